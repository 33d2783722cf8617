//! One idea of a lesson: the teaching, a prediction, and then the live calculator.

use std::rc::Rc;

use roundlot::internal::Word;
use roundlot_drills::{Topic, lesson};
use roundlot_web::to_json;
use roundlot_web::view::{Home, alert, all, el};
use yew::prelude::*;

use crate::app::{broken, title};
use crate::card::Card;
use crate::store::{self, Handle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub topic: Topic,
    pub idea: usize,
    pub store: Handle,
}

#[component]
pub fn Lesson(props: &Props) -> Html {
    let (topic, index, shown) = (props.topic, props.idea, use_state(|| false));
    let ideas = match lesson(topic) {
        Ok(ideas) => ideas,
        Err(errors) => return broken(errors),
    };
    let Some(idea) = ideas.get(index) else {
        return all([title(topic.label()), alert("This lesson has no such part.")]);
    };
    let (store, show) = (props.store.clone(), shown.setter());
    let reveal = Callback::from(move |()| {
        show.set(true);
        store::update(&store, move |progress| progress.finish_idea(topic, index));
    });
    let (to, label) = match Topic::ALL.get(topic as usize + 1) {
        _ if index + 1 < ideas.len() => (format!("lesson/{topic}/{}", index + 2), "Next".into()),
        Some(next) => (format!("lesson/{next}"), format!("Next lesson: {}", next.label().to_ascii_lowercase())),
        None => ("practice".into(), "Finish, and practise".into()),
    };
    let next = el("p", "tools next", Home::Here.link(&format!("#/learn/{to}"), "button primary", label));
    let live = shown.then(|| {
        let calculator = html! { <roundlot-calculator request={to_json(&idea.question.request)} site="./" /> };
        all([el("h2", "", "See it live"), el("p", "", format!("Try this: {}", idea.try_next)), calculator, next])
    });
    let text = idea
        .text
        .split('*')
        .enumerate()
        .map(|(place, part)| if place % 2 == 1 { el("dfn", "", part) } else { part.into() });
    all([
        el("p", "quiet", format!("{}, {} of {}", topic.label(), index + 1, ideas.len())),
        title(idea.title),
        el("p", "teaching", text.collect::<Html>()),
        el("h2", "", "Predict"),
        html! { <Card question={Rc::new(idea.question.clone())} on_marked={reveal.reform(|_| ())} on_skip={reveal.clone()} /> },
        el("div", "live", live.unwrap_or_default()),
    ])
}
