use roundlot_web::browser;
use roundlot_web::view::FromDiskNote;
use yew::platform::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The test's code.
    pub code: AttrValue,
}

/// The ways to hand a test out.
#[component]
pub fn TestLinks(Props { code }: &Props) -> Html {
    let status = use_state_eq(|| "");
    use_effect_with((code.clone(), status.setter()), |(_, status)| status.set(""));
    let page = browser::address();
    let address = format!("{}#/learn/test/{code}", page.split('#').next().unwrap_or_default());
    let onclick = {
        let address = address.clone();
        let status = status.setter();
        move |_| spawn_local(copy(address.clone(), status.clone()))
    };
    html! {
        <>
            <div class="fields">
                <div class="field">
                    <label for="test-link">{"Link for learners"}</label>
                    <input id="test-link" readonly=true value={address} />
                    <FromDiskNote />
                </div>
            </div>
            <p class="tools">
                <button type="button" class="primary" {onclick}>{"Copy link"}</button>
                <a class="button" href={format!("#/learn/test/{code}")}>{"Take it"}</a>
                <a class="button" href={format!("#/learn/worksheet/{code}")}>{"Worksheet"}</a>
                <a class="button" href={format!("#/learn/key/{code}")}>{"Answer key"}</a>
                <span class="quiet" aria-live="polite">{*status}</span>
            </p>
        </>
    }
}

async fn copy(address: String, status: UseStateSetter<&'static str>) {
    let is_copied = browser::copy_text(&address).await;
    status.set(if is_copied { "Copied" } else { "The browser would not copy. Select the link above." });
}
