//! The exception report. It is drawn once, unseen on the screen: printing shows it, and a download copies it.

use std::rc::Rc;

use gloo::utils::document;
use roundlot::text::{Count, with_separators};
use roundlot::{Keyword, NoteKind, Version, reference};
use roundlot_web::browser;
use yew::prelude::*;

use super::findings::Findings;
use crate::protocol::{CheckedBook, RunReport};

const ID: &str = "exception-report";
const TITLE: &str = "Ex-date exception report";
const STYLE: &str = include_str!("../../../../crates/formats/src/exception_report/style.css");

/// Saves the report as one file that needs no other. The browser escapes users' text as it writes the markup.
pub fn download() {
    let Some(report) = document().get_element_by_id(ID) else { return };
    let page = format!(
        "<!doctype html>\n<html lang=\"en-US\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{TITLE}</title>\n<style>\n{STYLE}</style>\n<main>{}</main>\n</html>\n",
        report.outer_html()
    );
    browser::download_text("exception-report.html", &page);
}

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    pub run: Rc<RunReport>,
}

#[component]
pub fn ExceptionReport(Props { run }: &Props) -> Html {
    let Ok(summary) = &run.result else { return html! {} };
    let Some(check) = &summary.check else { return html! {} };
    let Some(version) = reference::version(&summary.version) else { return html! {} };
    let warnings: Vec<_> = run.warnings.iter().map(|it| it.message.clone()).collect();
    let notes = NoteKind::ALL.iter().flat_map(|kind| summary.notes.iter().filter(move |note| note.kind == *kind));
    html! {
        <article id={ID} class="report">
            <h1>{TITLE}</h1>
            <p class="counts">{&summary.headline}</p>
            {particulars(check, version)}
            if let Some(text) = cap(check) { <p class="left-out">{text}</p> }
            {list("Warnings", &warnings)}
            <Findings {run} />
            <h2>{"Assumptions and cautions"}</h2>
            if summary.notes.is_empty() { <p>{"None: these results rest on the rule's text alone."}</p> }
            <ul>
                for note in notes {
                    <li><b>{format!("{}: {}. ", note.kind.label(), note.title)}</b>{with_separators(&note.text)}</li>
                }
            </ul>
            {list("How the files were read", &run.remarks)}
        </article>
    }
}

fn particulars(check: &CheckedBook, version: &Version) -> Html {
    let entry = |name: &str, value: &str| html! { <><dt>{name}</dt><dd>{value}</dd></> };
    html! {
        <dl>
            {entry("Ex-date", check.date.as_deref().unwrap_or("Not given"))}
            {entry("Rule", &format!("{}. {}", version.name(), version.summary))}
            {entry("Source", &format!("{}, {}", version.filing, version.filing.url))}
            {for check.inputs.iter().map(|(name, value)| entry(name, value))}
            {entry("Under the rule", &check.outcomes)}
            {entry("Not checked", check.not_checked.as_deref().unwrap_or("None"))}
            {entry("Made with", concat!("Roundlot ", env!("CARGO_PKG_VERSION")))}
        </dl>
    }
}

/// Says so if the report has not every exception.
fn cap(check: &CheckedBook) -> Option<String> {
    let total: u64 = check.groups.iter().map(|group| group.count).sum();
    let listed: u64 = check.groups.iter().map(|group| group.first.len() as u64).sum();
    (listed < total).then(|| {
        format!(
            "This report lists {} of the {} exceptions. The results file, ex-date-results.csv, has every row: \
             file it with this report.",
            Count(listed),
            Count(total)
        )
    })
}

fn list(title: &str, lines: &[String]) -> Html {
    html! {
        if !lines.is_empty() {
            <h2>{title}</h2>
            <ul>for line in lines { <li>{line}</li> }</ul>
        }
    }
}
