//! One page of result rows, with its filters and the steps of the opened row.

use roundlot::internal::{Count, Version};
use roundlot_web::view::{self, Home, all, button, el, notes, set, steps, toggle};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::Message;
use super::state::{Opened, State};
use crate::protocol::{Ask, Done, Filter, PAGE_ROWS};

pub fn table(state: &State, done: &Done, version: &Version, send: &Callback<Message>) -> Html {
    // Notes are in the opened row, and a column that is empty on this page is only clutter.
    let has_text = |column: usize| state.rows.rows.iter().any(|(_, cells)| !cells[column].is_empty());
    let columns: Vec<_> = (0..done.headers.len())
        .filter(|&column| column == 0 || (done.headers[column] != "notes" && has_text(column)))
        .collect();
    let headings: Vec<_> = columns.iter().map(|&column| done.headers[column].replace('_', " ")).collect();
    let opened_row = state.opened.as_ref().map(|opened| opened.detail.row);
    let rows = state.rows.rows.iter().map(|(row, cells)| {
        let (row, is_open) = (*row, opened_row == Some(*row));
        let open = send.reform(move |()| if is_open { Message::Close } else { Message::Ask(Ask::Detail(row)) });
        let mut name =
            button("link", if cells[0].is_empty() { format!("Row {}", row + 1) } else { cells[0].clone() }, open);
        set(&mut name, [("id", Some(format!("row-{row}"))), ("aria-expanded", Some(is_open.to_string()))]);
        let cell = |&column: &usize| match (done.headers[column].as_str(), cells[column].as_str()) {
            ("outcome" | "action", "error") => el("td", "failed", "error"),
            ("reason", text) => el("td", "why", if text.contains(' ') { text.into() } else { text.replace('_', " ") }),
            (header, text) if header.starts_with("new_") && text != cells[column - 1] => el("td", "moved", text),
            (_, text) => el("td", "", text),
        };
        el(
            "tr",
            if is_open { "selected" } else { "" },
            all([el("th", "", name), columns[1..].iter().map(cell).collect()]),
        )
    });
    all([
        filters(state, done, send),
        view::table("results", "Results; choose a row to see its steps", &headings, rows.collect()),
        pages(state, send),
        state.opened.as_ref().map(|each| opened(each, version, send)).unwrap_or_default(),
    ])
}

fn filters(state: &State, done: &Done, send: &Callback<Message>) -> Html {
    let chip = |outcome: Option<&String>, count: u64| {
        let filter = Filter { outcome: outcome.cloned(), start: 0, text: state.filter.text.clone() };
        let label = format!("{} {}", outcome.map_or("all", String::as_str), Count(count));
        toggle(
            "",
            label,
            state.filter.outcome.as_ref() == outcome,
            send.reform(move |()| Message::Filter(filter.clone())),
        )
    };
    let outcome = state.filter.outcome.clone();
    let oninput = send.reform(move |event: InputEvent| {
        Message::Filter(Filter {
            outcome: outcome.clone(),
            start: 0,
            text: event.target_unchecked_into::<HtmlInputElement>().value(),
        })
    });
    el(
        "div",
        "chips filters",
        all([
            chip(None, done.tally.iter().map(|(_, count)| count).sum()),
            done.tally.iter().map(|(outcome, count)| chip(Some(outcome), *count)).collect(),
            html! { <input type="text" placeholder="Find" aria-label="Find in the results" value={state.filter.text.clone()} {oninput} /> },
        ]),
    )
}

fn pages(state: &State, send: &Callback<Message>) -> Html {
    let (start, total) = (state.rows.start, state.rows.total);
    let last = total.saturating_sub(1) / PAGE_ROWS * PAGE_ROWS;
    let go = |label: &'static str, to: usize| {
        let filter = Filter { start: to, ..state.filter.clone() };
        let mut go = button("", label, send.reform(move |()| Message::Filter(filter.clone())));
        // Not disabled outright, which would drop the focus at either end.
        set(&mut go, [("aria-disabled", (to == start).then(|| "true".into()))]);
        go
    };
    let [from, to, total] = [start + 1, start + state.rows.rows.len(), total].map(|count| Count(count as u64));
    let mut place =
        el("span", "quiet", if total.0 == 0 { "No rows".into() } else { format!("Rows {from} to {to} of {total}") });
    set(&mut place, [("aria-live", Some("polite".into()))]);
    let buttons = (last > 0).then(|| {
        all([
            go("First", 0),
            go("Previous", start.saturating_sub(PAGE_ROWS)),
            go("Next", last.min(start + PAGE_ROWS)),
            go("Last", last),
        ])
    });
    el("div", "tools pages", all([place, buttons.unwrap_or_default()]))
}

fn opened(opened: &Opened, version: &Version, send: &Callback<Message>) -> Html {
    let Opened { detail, steps: working, notes: found } = opened;
    let mut heading = el("h2", "", detail.heading.as_str());
    set(&mut heading, [("id", Some("opened".into())), ("tabindex", Some("-1".into()))]);
    let link = detail.link.as_ref().map(|link| Home::Here.link(link, "button", "Open in the calculator"));
    let contents = all([
        el("div", "tools", all([button("", "Close", send.reform(|()| Message::Close)), link.unwrap_or_default()])),
        heading,
        el("p", "", detail.text.as_str()),
        if working.is_empty() { Html::default() } else { steps(working, version, &Home::Here) },
        if found.is_empty() { Html::default() } else { notes(found, version.rule, &Home::Here, Html::default()) },
    ]);
    let send = send.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            send.emit(Message::Close);
        }
    };
    html! { <section class="opened" aria-labelledby="opened" {onkeydown}>{contents}</section> }
}
