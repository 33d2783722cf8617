//! The training's front page.

use roundlot::internal::Word;
use roundlot_drills::{Topic, lesson};
use roundlot_web::view::{Home, all, el};
use yew::prelude::*;

use crate::app::title;
use crate::keeping::Keeping;
use crate::store::Handle;

pub fn page(store: &Handle) -> Html {
    let link = |to: String, class, text: String| Home::Here.link(&format!("#/learn/{to}"), class, text);
    let ideas = |topic: Topic| 0..lesson(topic).map_or(0, |ideas| ideas.len());
    let row = |&topic: &Topic| {
        let (standing, count) = (store.progress.standing(topic), ideas(topic).len());
        let done = ideas(topic).filter(|&idea| standing.has_finished(idea)).count();
        let read = if done >= count { "Lesson done".into() } else { format!("{done} of {count} ideas") };
        let practised = if standing.asked > 0 {
            format!(" · {} right of {}", standing.right, standing.asked)
        } else {
            String::new()
        };
        let again = if standing.owed > 0 { el("span", "badge warning", "To revisit") } else { Html::default() };
        let practise = all(["Practise".into(), el("span", "unseen", format!(" {}", topic.label()))]);
        el(
            "li",
            "",
            all([
                el(
                    "div",
                    "",
                    all([
                        link(format!("lesson/{topic}"), "", topic.label().into()),
                        el("small", "", format!("{read}{practised}")),
                    ]),
                ),
                again,
                Home::Here.link(&format!("#/learn/practice/{topic}"), "button", practise),
            ]),
        )
    };
    let mut path = Topic::ALL.iter().flat_map(|&topic| ideas(topic).map(move |idea| (topic, idea)));
    let resume = path.find(|&(topic, idea)| !store.progress.standing(topic).has_finished(idea)).map(|(topic, idea)| {
        let label = if (topic, idea) == (Topic::Cash, 0) { "Start the lessons" } else { "Continue the lessons" };
        link(format!("lesson/{topic}/{}", idea + 1), "button primary", label.into())
    });
    let tests: Vec<_> = store.progress.sittings().collect();
    let tests = tests.iter().map(|(test, sitting)| {
        let state = if sitting.responses.len() < test.count() {
            format!("{} answered", sitting.responses.len())
        } else {
            format!("Finished on {}", sitting.date)
        };
        el(
            "li",
            "",
            el("div", "", all([link(format!("test/{}", test.code()), "", test.to_string()), el("small", "", state)])),
        )
    });
    let tests =
        (tests.len() > 0).then(|| all([el("h2", "", "Your tests"), el("ul", "card path", tests.collect::<Html>())]));
    all([
        title("Learn the rules"),
        el(
            "p",
            "teaching",
            "Six short lessons, about half an hour in all. You predict each answer before you see it, and a wrong one is traced to the slip that caused it.",
        ),
        el(
            "p",
            "tools",
            all([
                resume.unwrap_or_default(),
                link("practice".into(), "button", "Practise all topics".into()),
                link("trainer".into(), "button", "Set a test".into()),
            ]),
        ),
        el("ol", "card path", Topic::ALL.iter().map(row).collect::<Html>()),
        tests.unwrap_or_default(),
        html! { <Keeping store={store.clone()} /> },
    ])
}
