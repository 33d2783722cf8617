//! A class's results, from the record files that its learners handed in.

mod attempts;
mod files;
mod picker;
mod results;
mod slips;
mod topics;

use roundlot_drills::Class;
use yew::prelude::*;

pub use files::{FilesHandle, use_record_files};
use picker::Picker;
use results::Results;

use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub files: FilesHandle,
}

#[component]
pub fn ClassPage(Props { files }: &Props) -> Html {
    let marked = use_memo(files.list.clone(), |list| files::mark(list));
    let class = marked.as_ref().as_ref();
    html! {
        <div class="class">
            <Title text="Class results" />
            <p class="teaching no-print">
                {"Add the data file that each learner downloads at the end of a test. "}
                {"Their answers are graded again here, and nothing leaves your browser."}
            </p>
            <Picker {files} />
            <p class="outcome" role="status">{class.map(attempts::summary).unwrap_or_default()}</p>
            <div aria-live="polite">{class.map(left_out).unwrap_or_default()}</div>
            if let Ok(class) = class { <Results class={class.clone()} /> }
            if let Err(errors) = class {
                <p class="alert" role="alert">{format!("These records cannot be graded. {errors}")}</p>
            }
        </div>
    }
}

fn left_out(class: &Class) -> Html {
    html! {
        if !class.left_out.is_empty() {
            <section class="unused-files">
                <h2>{"Left out"}</h2>
                <ul>for why in &class.left_out { <li>{why}</li> }</ul>
            </section>
        }
    }
}
