use roundlot::text::with_separators;
use roundlot_drills::{Mark, Record, RecordFile, SELF_REPORTED, Sitting, Test};
use roundlot_web::browser;
use roundlot_web::view::Figures;
use yew::prelude::*;

use crate::statement::BrokenQuestion;
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub test: Test,
    pub sitting: Sitting,
    /// Which of the learner's attempts it is, from 1.
    #[prop_or(1)]
    pub attempt: u32,
    /// More buttons.
    #[prop_or_default]
    pub children: Html,
}

/// A learner's record of a finished test, to print or download.
#[component]
pub fn TrainingRecord(Props { test, sitting, attempt, children }: &Props) -> Html {
    let own = test.on_attempt(*attempt);
    let record = match Record::new(&own, sitting) {
        Ok(record) => record,
        Err(errors) => return html! { <BrokenQuestion {errors} /> },
    };
    let file = RecordFile { test: test.clone(), attempt: *attempt, sitting: sitting.clone() };
    let download = |ending: &str, text: String| {
        let name = format!("{}.{ending}", file.file_stem());
        move |_: MouseEvent| browser::download_text(&name, &text)
    };
    let figures: Vec<_> = record.particulars().into_iter().map(|(label, value)| (label.to_owned(), value)).collect();
    let score = record.score(None);
    let class = |mark: Option<&Mark>| if mark.is_some_and(|mark| mark.is_right) { "ask" } else { "ask failed" };
    html! {
        <>
            <Title text="Training record" />
            <div class={classes!("verdict", (record.has_passed() != Some(false)).then_some("right"))}>
                <h2>{record.result()}</h2>
                <p>{format!("{score} right ({}%), at attempt {attempt}.", score.percent())}</p>
            </div>
            <p class="quiet">{SELF_REPORTED}</p>
            <p class="tools">
                <button type="button" class="primary" onclick={download("json", file.to_json())}>
                    {"Download for your trainer"}
                </button>
                <button type="button" onclick={download("txt", with_separators(&record.to_string()))}>
                    {"Download as text"}
                </button>
                <button type="button" onclick={|_| browser::print()}>{"Print"}</button>
                {children.clone()}
            </p>
            <div class="card">
                <Figures class="parameters" {figures} />
                <ol class="sheet">
                    for (question, mark) in &record.answers {
                        <li>
                            <p>{with_separators(&question.text())}</p>
                            <p class={class(mark.as_ref())}>
                                {with_separators(&Record::verdict(question, mark.as_ref()))}
                            </p>
                        </li>
                    }
                </ol>
            </div>
        </>
    }
}
