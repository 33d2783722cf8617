//! Questions without end, coming back to what was missed.

use std::rc::Rc;

use roundlot::internal::Word;
use roundlot_drills::{Mark, Topic};
use roundlot_web::view::{all, button, el};
use yew::prelude::*;

use crate::app::{arrive, broken, title};
use crate::card::Card;
use crate::store::{self, Handle};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub only: Option<Topic>,
    pub store: Handle,
}

#[component]
pub fn Practice(Props { only, store }: &Props) -> Html {
    // Drawn once a round, or answering would swap the question under its own feedback.
    let round = use_state(|| 0);
    let question = use_memo(*round, |_| store.progress.practice(*only).map(Rc::new));
    use_effect_with(*round, |_| arrive());
    let question = match &*question {
        Ok(question) => question.clone(),
        Err(errors) => return broken(errors.clone()),
    };
    let (topic, standing, store) = (question.topic, store.progress.standing(question.topic), store.clone());
    let on_marked =
        move |(_, mark): (_, Mark)| store::update(&store, move |progress| progress.count(topic, mark.is_right));
    let (key, next) = (*round, Callback::from(move |()| round.set(*round + 1)));
    all([
        el("p", "quiet", format!("Practice. In this topic so far: {} right of {}.", standing.right, standing.asked)),
        title(topic.label()),
        html! { <Card {key} {question} {on_marked}>{el("p", "tools next", button("primary", "Next question", next))}</Card> },
    ])
}
