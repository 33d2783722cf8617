//! The training's pages, by address.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use roundlot::internal::parse::{self, Spelling};
use roundlot_drills::{Test, Topic};
use roundlot_web::view::{Home, alert, all, el, set, set_title};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::lesson::Lesson;
use crate::practice::Practice;
use crate::sitting::Sit;
use crate::store::{Action, Store};
use crate::trainer::Trainer;
use crate::{home, keeping, paper};

fn address() -> String {
    window().location().hash().unwrap_or_default()
}

#[component]
pub fn App() -> Html {
    let (store, fragment) = (use_reducer(Store::open), use_state(address));
    let (dispatcher, set_fragment) = (store.dispatcher(), fragment.setter());
    use_effect_with((), move |()| {
        let navigated = EventListener::new(&window(), "hashchange", move |_| set_fragment.set(address()));
        let stored = EventListener::new(&window(), "storage", move |_| dispatcher.dispatch(Action::Reload));
        move || drop((navigated, stored))
    });
    use_effect_with((*fragment).clone(), |_| arrive());

    let Some(path) = fragment.strip_prefix("#/learn") else { return Html::default() };
    let mut parts = path.split('/').skip(1);
    let (page, first, second) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default(), parts.next());
    let topic = parse::word::<Topic>(first, Spelling::Plain).ok();
    let page = match (page, topic, Test::from_code(first)) {
        ("", ..) => home::page(&store),
        ("lesson", Some(topic), _) => {
            let idea = second.and_then(|number| number.parse::<usize>().ok()).unwrap_or(1).saturating_sub(1);
            html! { <Lesson key={path} {topic} {idea} store={store.clone()} /> }
        }
        ("practice", only, _) => html! { <Practice key={path} {only} store={store.clone()} /> },
        ("trainer", _, test) => html! { <Trainer {test} /> },
        ("test", _, Some(test)) => html! { <Sit key={path} {test} store={store.clone()} /> },
        ("worksheet", _, Some(test)) => paper::worksheet(&test),
        ("key", _, Some(test)) => paper::answer_key(&test),
        _ => all([
            title("This link cannot be opened"),
            alert("It is damaged, or from a newer version of Roundlot. Ask for it again, and copy all of it."),
        ]),
    };
    let back = (!path.trim_matches('/').is_empty())
        .then(|| el("p", "crumb no-print", Home::Here.link("#/learn", "", "← All training")));
    el("div", "training prose", all([back.unwrap_or_default(), keeping::notice(&store), page]))
}

/// A page's heading, which takes the focus on arrival so that a screen reader starts there.
pub fn title(text: impl Into<Html>) -> Html {
    let mut title = el("h1", "", text);
    set(&mut title, [("id", Some("training-title".into())), ("tabindex", Some("-1".into()))]);
    title
}

pub fn arrive() {
    if let Some(title) = document().get_element_by_id("training-title") {
        set_title(&title.text_content().unwrap_or_default());
        let _ = title.unchecked_into::<HtmlElement>().focus();
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}

/// Every question is tested to be valid, so this is only in place of a panic.
pub fn broken(errors: roundlot::Errors) -> Html {
    alert(format!("This question could not be made: {errors}"))
}
