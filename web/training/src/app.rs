//! The training's pages, by address.

use roundlot::parse::{self, Syntax};
use roundlot_drills::{Test, Topic};
use roundlot_web::browser;
use roundlot_web::hooks::use_window_event;
use yew::prelude::*;

use crate::front_page::FrontPage;
use crate::lesson::Lesson;
use crate::practice::Practice;
use crate::sheet::{Sheet, SheetKind};
use crate::storage_notice::StorageNotice;
use crate::store::{Action, Store, StoreHandle};
use crate::take_test::TakeTest;
use crate::title::Title;
use crate::trainer::Trainer;

#[component]
pub fn App() -> Html {
    let store = use_reducer(Store::open);
    let fragment = use_state(browser::fragment);
    use_window_event("hashchange", {
        let fragment = fragment.setter();
        move || fragment.set(browser::fragment())
    });
    use_window_event("storage", {
        let store = store.dispatcher();
        move || store.dispatch(Action::Reload)
    });
    let Some(path) = fragment.strip_prefix("#/learn") else { return html! {} };
    html! {
        <div class="training prose">
            if !path.trim_matches('/').is_empty() {
                <p class="crumb no-print"><a href="#/learn">{"← All training"}</a></p>
            }
            <StorageNotice store={&store} />
            {page(path, &store)}
        </div>
    }
}

/// Each is keyed by its path, so that it starts afresh at a new address.
fn page(path: &str, store: &StoreHandle) -> Html {
    let mut parts = path.split('/').skip(1);
    let name = parts.next().unwrap_or_default();
    let subject = parts.next().unwrap_or_default();
    let topic = parse::keyword::<Topic>(subject, Syntax::Plain).ok();
    match (name, topic, Test::from_code(subject)) {
        ("", ..) => html! { <FrontPage key={path} {store} /> },
        ("lesson", Some(topic), _) => {
            let number = parts.next().and_then(|number| number.parse::<usize>().ok()).unwrap_or(1);
            html! { <Lesson key={path} {topic} index={number.saturating_sub(1)} {store} /> }
        }
        ("practice", only, _) => html! { <Practice key={path} {only} {store} /> },
        ("trainer", _, test) => html! { <Trainer key={path} {test} /> },
        ("test", _, Some(test)) => html! { <TakeTest key={path} {test} {store} /> },
        ("worksheet", _, Some(test)) => html! { <Sheet key={path} {test} kind={SheetKind::Worksheet} /> },
        ("key", _, Some(test)) => html! { <Sheet key={path} {test} kind={SheetKind::AnswerKey} /> },
        _ => html! {
            <>
                <Title text="This link cannot be opened" />
                <p class="alert" role="alert">
                    {"It is damaged, or from a newer version of Roundlot. Ask for it again, and copy all of it."}
                </p>
            </>
        },
    }
}
