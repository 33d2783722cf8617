use roundlot::Keyword;
use roundlot_drills::{Progress, Sitting, Test, Topic};
use yew::prelude::*;

use crate::progress_tools::ProgressTools;
use crate::store::StoreHandle;
use crate::title::Title;
use crate::topic_row::{TopicRow, idea_count};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: StoreHandle,
}

#[component]
pub fn FrontPage(Props { store }: &Props) -> Html {
    let tests: Vec<_> = store.progress.sittings().collect();
    html! {
        <>
            <Title text="Learn the rules" />
            <p class="teaching">
                {"Six short lessons, about half an hour in all. You predict each answer before you see it, \
                  and a wrong one is traced to the slip that caused it."}
            </p>
            <p class="tools">
                if let Some((topic, idea)) = first_unfinished_idea(&store.progress) {
                    <a class="button primary" href={format!("#/learn/lesson/{topic}/{}", idea + 1)}>
                        {if topic == Topic::Cash && idea == 0 { "Start the lessons" } else { "Continue the lessons" }}
                    </a>
                }
                <a class="button" href="#/learn/practice">{"Practise all topics"}</a>
                <a class="button" href="#/learn/trainer">{"Set a test"}</a>
            </p>
            <ol class="card path">
                for &topic in Topic::ALL { <TopicRow {topic} {store} /> }
            </ol>
            if !tests.is_empty() {
                <h2>{"Your tests"}</h2>
                <ul class="card path">
                    for (test, sitting) in &tests {
                        <li>
                            <div>
                                <a href={format!("#/learn/test/{}", test.code())}>{test.to_string()}</a>
                                <small>{how_far(test, sitting)}</small>
                            </div>
                        </li>
                    }
                </ul>
            }
            <ProgressTools {store} />
        </>
    }
}

fn first_unfinished_idea(progress: &Progress) -> Option<(Topic, usize)> {
    let mut ideas = Topic::ALL.iter().flat_map(|&topic| (0..idea_count(topic)).map(move |idea| (topic, idea)));
    ideas.find(|&(topic, idea)| !progress.standing(topic).has_finished(idea))
}

fn how_far(test: &Test, sitting: &Sitting) -> String {
    let answered = sitting.responses.len();
    if answered < test.count() { format!("{answered} answered") } else { format!("Finished on {}", sitting.date) }
}
