use roundlot_drills::{Mark, Record, SELF_REPORTED, Sitting, Test};
use roundlot_web::browser;
use roundlot_web::view::Figures;
use yew::prelude::*;

use crate::statement::BrokenQuestion;
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub sitting: Sitting,
}

/// A learner's record of a finished test, to print or download.
#[component]
pub fn TrainingRecord(Props { test, sitting }: &Props) -> Html {
    let record = match Record::new(test, sitting) {
        Ok(record) => record,
        Err(errors) => return html! { <BrokenQuestion {errors} /> },
    };
    let text = record.to_string();
    let download = move |_| browser::download_text("roundlot-record.txt", &text);
    let class = |mark: Option<&Mark>| if mark.is_some_and(|mark| mark.is_right) { "ask" } else { "ask failed" };
    html! {
        <>
            <Title text="Training record" />
            <p class="teaching">{SELF_REPORTED}</p>
            <p class="tools">
                <button type="button" class="primary" onclick={|_| browser::print()}>{"Print"}</button>
                <button type="button" onclick={download}>{"Download"}</button>
            </p>
            <div class="card">
                <Figures class="parameters" figures={record.particulars()} />
                <ol class="sheet">
                    for (question, mark) in &record.answers {
                        <li>
                            <p>{question.text()}</p>
                            <p class={class(mark.as_ref())}>{Record::verdict(question, mark.as_ref())}</p>
                        </li>
                    }
                </ol>
            </div>
        </>
    }
}
