use std::rc::Rc;

use roundlot::Keyword;
use roundlot_drills::{Mark, Topic, Track};
use yew::prelude::*;

use crate::card::Card;
use crate::statement::BrokenQuestion;
use crate::store::{Action, StoreHandle};
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub track: Track,
    pub topics: Vec<Topic>,
    pub store: StoreHandle,
}

/// Questions without end, coming back to what was missed.
#[component]
pub fn Practice(Props { track, topics, store }: &Props) -> Html {
    // Drawn once a round, or answering would swap the question under its own feedback.
    let round = use_state(|| 0);
    let question = use_memo(*round, |_| store.progress.practice(topics).map(Rc::new));
    let question = match &*question {
        Ok(question) => question,
        Err(errors) => return html! { <BrokenQuestion errors={errors.clone()} /> },
    };
    let topic = question.topic;
    let standing = store.progress.standing(topic);
    let count = move |(_, mark): (_, Mark)| Action::update(move |progress| progress.count(topic, mark.is_right));
    let on_marked = store.dispatcher().to_callback().reform(count);
    let key = *round;
    let next = move |_| round.set(key + 1);
    html! {
        <div {key}>
            <p class="quiet">
                {format!("{} · Practice. ", track.label())}
                {format!("In this topic so far: {} right of {}.", standing.right, standing.asked)}
            </p>
            <Title text={topic.label()} />
            <Card {question} {on_marked}>
                <p class="tools next">
                    <button type="button" class="primary" onclick={next}>{"Next question"}</button>
                </p>
            </Card>
        </div>
    }
}
