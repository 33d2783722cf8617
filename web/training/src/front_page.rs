use roundlot::Keyword;
use roundlot::text::counted;
use roundlot_drills::{Audience, Sitting, Test, Track};
use yew::prelude::*;

use crate::progress_tools::ProgressTools;
use crate::store::StoreHandle;
use crate::title::Title;
use crate::track::TrackSection;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// Shows only their lessons and topics.
    pub audience: Option<Audience>,
    pub store: StoreHandle,
}

#[component]
pub fn FrontPage(&Props { audience, ref store }: &Props) -> Html {
    let current = |choice| (audience == choice).then_some("true");
    let tests: Vec<_> = store.progress.tests().collect();
    html! {
        <>
            <Title text="Learn the rules" />
            <p class="teaching">
                {"Short lessons, practice and tests. You predict each answer before you see it, \
                  and a wrong one is traced to the error that caused it."}
            </p>
            <nav class="modes" aria-label="Whose lessons">
                <a href="#/learn" aria-current={current(None)}>{"Everyone"}</a>
                for &choice in Audience::ALL {
                    <a href={format!("#/learn/for/{choice}")} aria-current={current(Some(choice))}>
                        {choice.label()}
                    </a>
                }
            </nav>
            <TrackSection track={Track::Today} {audience} {store} />
            if audience.is_none() { <TrackSection track={Track::Exchange} {audience} {store} /> }
            if !tests.is_empty() {
                <h2>{"Tests taken in this browser"}</h2>
                <ul class="card path">
                    for (test, attempts) in &tests {
                        <li>
                            <div>
                                <a href={format!("#/learn/test/{}", test.code())}>{test.to_string()}</a>
                                <small>{how_far(test, attempts)}</small>
                            </div>
                        </li>
                    }
                </ul>
            }
            <h2>{"For trainers"}</h2>
            <p class="tools">
                <a class="button" href="#/learn/trainer">{"Set a test"}</a>
                <a class="button" href="#/learn/class">{"Class results"}</a>
            </p>
            <ProgressTools {store} />
        </>
    }
}

fn how_far(test: &Test, attempts: &[Sitting]) -> String {
    let all = counted(attempts.len() as u64, "attempt");
    match attempts.iter().filter(|sitting| sitting.responses.len() < test.count()).count() {
        0 => all,
        unfinished => format!("{all}, {unfinished} unfinished"),
    }
}
