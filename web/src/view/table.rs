use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: &'static str,
    /// What a screen reader calls it.
    pub name: &'static str,
    pub headings: Vec<AttrValue>,
    /// The rows.
    pub children: Html,
}

/// A table that scrolls sideways in a narrow container, and can then be reached by keyboard.
#[component]
pub fn Table(Props { class, name, headings, children }: &Props) -> Html {
    html! {
        <div class="scroller" role="group" aria-label={*name} tabindex="0">
            <table class={*class}>
                <thead>
                    <tr>for heading in headings { <th>{heading}</th> }</tr>
                </thead>
                <tbody>{children.clone()}</tbody>
            </table>
        </div>
    }
}
