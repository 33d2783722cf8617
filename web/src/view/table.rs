use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    /// What a screen reader calls it.
    pub name: &'static str,
    pub headings: Vec<AttrValue>,
    /// The columns whose headings are set flush right, where the stylesheet cannot know them.
    #[prop_or_default]
    pub figures: Vec<usize>,
    /// The rows.
    pub children: Html,
}

/// A table that scrolls sideways in a narrow container, and can then be reached by keyboard.
#[component]
pub fn Table(Props { class, name, headings, figures, children }: &Props) -> Html {
    html! {
        <div class="scroller" role="group" aria-label={*name} tabindex="0">
            <table class={*class}>
                <thead>
                    <tr>
                        for (column, heading) in headings.iter().enumerate() {
                            <th class={figures.contains(&column).then_some("figure")}>{heading}</th>
                        }
                    </tr>
                </thead>
                <tbody>{children.clone()}</tbody>
            </table>
        </div>
    }
}
