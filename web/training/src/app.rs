//! The training's pages, by address.

use roundlot::Keyword;
use roundlot::parse::{self, Syntax};
use roundlot_drills::{Audience, Lesson, Test, Topic, Track};
use roundlot_web::browser;
use roundlot_web::hooks::use_window_event;
use yew::prelude::*;

use crate::class::{ClassPage, FilesHandle, use_record_files};
use crate::front_page::FrontPage;
use crate::lesson::LessonPage;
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
    let files = use_record_files();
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
            {page(path, &store, &files)}
        </div>
    }
}

/// Each is keyed by its path, so that it starts afresh at a new address.
fn page(path: &str, store: &StoreHandle, files: &FilesHandle) -> Html {
    let mut parts = path.split('/').skip(1);
    let name = parts.next().unwrap_or_default();
    let subject = parts.next().unwrap_or_default();
    let topic = parse::keyword::<Topic>(subject, Syntax::Plain).ok();
    let track = parse::keyword(subject, Syntax::Plain).ok().or(topic.and_then(Topic::track));
    let lesson = parse::keyword::<Lesson>(subject, Syntax::Plain).ok();
    let number = parts.next().and_then(|number| number.parse::<usize>().ok());
    let attempt = number.and_then(|number| number.try_into().ok()).unwrap_or(1_u32).max(1);
    let audience = parse::keyword::<Audience>(subject, Syntax::Plain).ok();
    match (name, lesson.or(topic.and_then(lesson_on)), Test::from_code(subject)) {
        ("" | "for", ..) => html! { <FrontPage key={path} {audience} {store} /> },
        ("lesson", Some(lesson), _) => {
            html! { <LessonPage key={path} {lesson} index={number.unwrap_or(1).saturating_sub(1)} {store} /> }
        }
        ("practice", ..) => {
            let track = track.unwrap_or(Track::Today);
            let only = topic.filter(|topic| topic.track().is_some());
            let topics = only.map_or_else(|| track.topics_for(audience), |topic| vec![topic]);
            html! { <Practice key={path} {track} {topics} {store} /> }
        }
        ("class", ..) => html! { <ClassPage key={path} {files} /> },
        ("trainer", _, test) => html! { <Trainer key={path} {test} /> },
        ("test", _, Some(test)) => html! { <TakeTest key={path} {test} {number} {store} /> },
        ("worksheet", _, Some(test)) => html! { <Sheet key={path} {test} {attempt} kind={SheetKind::Worksheet} /> },
        ("key", _, Some(test)) => html! { <Sheet key={path} {test} {attempt} kind={SheetKind::AnswerKey} /> },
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

/// A lesson's address may use another name for its topic, such as `finra`.
fn lesson_on(topic: Topic) -> Option<Lesson> {
    Lesson::ALL.iter().copied().find(|lesson| lesson.name() == topic.name())
}
