//! The answer side of a file view: progress, a question, or the results.

use roundlot::Note;
use roundlot::internal::parse::{self, DayOrder, Spelling};
use roundlot::internal::{Word, counted, reference};
use roundlot_formats::{DecimalMark, RatioOrder, Setting, Stuck};
use roundlot_web::peg::chart;
use roundlot_web::view::{Home, about, all, button, el, notes, status, switch_to_finra};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::Message;
use super::state::{Change, Phase, State};
use super::table::table;
use crate::protocol::{Ask, Done, Download, Ran};

pub fn headline(state: &State, send: &Callback<Message>) -> Html {
    let change = |label, change: fn() -> Change| button("", label, send.reform(move |()| Message::Change(change())));
    let (class, line, below) = match &state.phase {
        Phase::Waiting => {
            let wanted = state
                .first_empty_slot()
                .map_or("files".into(), |slot| state.layout.slots[slot].title.to_ascii_lowercase());
            let samples = if state.files.is_empty() {
                change("Try it with sample files", || Change::Samples)
            } else {
                Html::default()
            };
            ("headline", format!("Drop, choose or paste your {wanted}"), samples)
        }
        Phase::Running(percent) => {
            let bar = html! { <progress max="100" value={percent.to_string()} aria-label="Read so far" /> };
            ("headline", "Reading…".into(), all([bar, button("", "Cancel", send.reform(|()| Message::Cancel))]))
        }
        Phase::Stopped(why) => ("headline invalid", why.clone(), change("Run again", || Change::Again)),
        Phase::Ran(ran, notes) => match &ran.result {
            Ok(done) => {
                let warnings = (!ran.warnings.is_empty())
                    .then(|| el("span", "badge warning", counted(ran.warnings.len() as u64, "warning")));
                (
                    "headline",
                    done.summary.clone(),
                    all([about(&done.version, notes, &Home::Here), warnings.unwrap_or_default()]),
                )
            }
            Err(question) => ("headline question", sentence(&question.message), answers(question, send)),
        },
    };
    el("div", class, all([status(line), el("div", "about", below)]))
}

/// Messages are written to follow a command's name. A file's name keeps its case.
fn sentence(message: &str) -> String {
    let starts_with_word = ["the ", "no ", "cannot "].iter().any(|word| message.starts_with(word));
    if starts_with_word { message[..1].to_ascii_uppercase() + &message[1..] } else { message.into() }
}

fn answers(question: &Stuck, send: &Callback<Message>) -> Html {
    let Some((setting, choices)) = &question.ask else { return Html::default() };
    let setting = *setting;
    let choose = send.reform(move |choice: String| {
        Message::Change(match setting {
            Setting::Column => Change::Columns(
                choice
                    .split('\t')
                    .filter_map(|pair| pair.split_once('='))
                    .map(|(field, header)| (field.into(), header.into()))
                    .collect(),
            ),
            _ => Change::Option(setting.name().into(), choice),
        })
    });
    match &choices[..] {
        [only] if only.ends_with("=HEADER") => "Choose its column under Columns.".into(),
        [only] if only == "SYMBOL" => "Type it under Options.".into(),
        few if few.len() <= 8 => {
            let answer = |choice: &String| {
                button(
                    "primary",
                    in_words(setting, choice),
                    choose.reform({
                        let choice = choice.clone();
                        move |()| choice.clone()
                    }),
                )
            };
            few.iter().map(answer).collect()
        }
        many => {
            // Applied by a button, since arrow keys change a closed select's value one step at a time.
            let select = NodeRef::default();
            let options = many.iter().rev().map(|choice| el("option", "", choice.as_str())).collect::<Html>();
            let list = html! { <select ref={&select} aria-label={format!("Choose the {}", setting.label().to_ascii_lowercase())}>{options}</select> };
            all([
                list,
                button(
                    "primary",
                    "Use this",
                    choose.reform(move |()| {
                        select.cast::<HtmlSelectElement>().map(|select| select.value()).unwrap_or_default()
                    }),
                ),
            ])
        }
    }
}

fn in_words(setting: Setting, choice: &str) -> String {
    fn label<W: Word>(choice: &str) -> String {
        parse::word::<W>(choice, Spelling::Plain).map_or(choice, |word| word.label()).into()
    }
    match setting {
        Setting::Ratio => label::<RatioOrder>(choice),
        Setting::Decimal => label::<DecimalMark>(choice),
        Setting::DateOrder => label::<DayOrder>(choice),
        Setting::Column if choice.ends_with('=') => "There is none".into(),
        Setting::Column => {
            let pairs = choice.split('\t').filter_map(|pair| pair.split_once('='));
            // The question has named the file.
            let in_words =
                |(target, header): (&str, &str)| format!("{}: {header}", target.rsplit('.').next().unwrap_or(target));
            pairs.map(in_words).collect::<Vec<_>>().join(", ")
        }
        _ => choice.into(),
    }
}

pub fn details(state: &State, send: &Callback<Message>) -> Html {
    match &state.phase {
        Phase::Ran(ran, found) => {
            ran.result.as_ref().ok().and_then(|done| results(state, (ran, done, found), send)).unwrap_or_default()
        }
        Phase::Waiting => el(
            "div",
            "details quiet",
            "CSV, TSV and xlsx all work, as your broker, vendor or spreadsheet saved them. Files are read in your browser and sent nowhere.",
        ),
        _ => Html::default(),
    }
}

fn results(state: &State, (ran, done, found): (&Ran, &Done, &[Note]), send: &Callback<Message>) -> Option<Html> {
    let version = reference::version(&done.version)?;
    let download = |label, which| button("", label, send.reform(move |()| Message::Ask(Ask::Download(which))));
    let drop = done.drop.as_ref().map(|fits| match fits {
        Ok(()) => download("Download DROP file", Download::Drop),
        Err(why) => el("p", "problem", format!("No DROP file can be made. {why}")),
    });
    let list = |class, lines: &[String]| {
        el("ul", class, lines.iter().map(|line| el("li", "", line.as_str())).collect::<Html>())
    };
    let picture = done.chart.as_ref().map(|(points, markers)| {
        let chosen = state.opened.as_ref().and_then(|opened| opened.detail.marker);
        let markers: Vec<_> = markers.iter().copied().filter(|marker| Some(*marker) != chosen).chain(chosen).collect();
        chart(points, &markers, chosen.map(|marker| marker.id), &send.reform(|row| Message::Ask(Ask::Detail(row))))
    });
    let switch =
        switch_to_finra(version.rule, &send.reform(|(name, value)| Message::Change(Change::Option(name, value))));
    Some(el(
        "div",
        "details",
        all([
            list("warnings", &ran.warnings),
            el("div", "tools", all([download("Download results", Download::Results), drop.unwrap_or_default()])),
            picture.unwrap_or_default(),
            table(state, done, version, send),
            if ran.remarks.is_empty() {
                Html::default()
            } else {
                all([el("h2", "", "How the files were read"), list("remarks", &ran.remarks)])
            },
            el("h2", "", "Notes on these results"),
            notes(found, version.rule, &Home::Here, switch.unwrap_or_default()),
        ]),
    ))
}
