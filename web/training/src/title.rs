use roundlot_web::browser;
use web_sys::HtmlElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: AttrValue,
}

/// A page's heading. It names the tab, and takes the focus on arrival so that a screen reader starts there.
#[component]
pub fn Title(Props { text }: &Props) -> Html {
    let heading = use_node_ref();
    use_effect_with((text.clone(), heading.clone()), |(text, heading)| {
        browser::set_title(text);
        if let Some(heading) = heading.cast::<HtmlElement>() {
            let _ = heading.focus();
        }
        browser::scroll_to_top();
    });
    html! { <h1 ref={heading} id="training-title" tabindex="-1">{text}</h1> }
}
