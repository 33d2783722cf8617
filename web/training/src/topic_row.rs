use roundlot::Keyword;
use roundlot_drills::{Topic, lesson};
use yew::prelude::*;

use crate::store::StoreHandle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub topic: Topic,
    pub store: StoreHandle,
}

/// A topic on the front page, and how far the learner has got with it.
#[component]
pub fn TopicRow(Props { topic, store }: &Props) -> Html {
    let standing = store.progress.standing(*topic);
    let count = idea_count(*topic);
    let finished = (0..count).filter(|&idea| standing.has_finished(idea)).count();
    html! {
        <li>
            <div>
                <a href={format!("#/learn/lesson/{topic}")}>{topic.label()}</a>
                <small>
                    if finished >= count { {"Lesson done"} } else { {format!("{finished} of {count} ideas")} }
                    if standing.asked > 0 { {format!(" · {} right of {}", standing.right, standing.asked)} }
                </small>
            </div>
            if standing.owed > 0 { <span class="badge warning">{"To revisit"}</span> }
            <a class="button" href={format!("#/learn/practice/{topic}")}>
                {"Practise"}<span class="unseen">{format!(" {}", topic.label())}</span>
            </a>
        </li>
    }
}

pub fn idea_count(topic: Topic) -> usize {
    lesson(topic).map_or(0, |ideas| ideas.len())
}
