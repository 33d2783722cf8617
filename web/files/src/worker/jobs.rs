//! Each calculator's job. Rows are kept as figures, and explained one at a time when opened.

use std::rc::Rc;

use roundlot::Detail::{Explained, FiguresOnly};
use roundlot::{ExDate, ExDateAnswer, Kind, PegCheck, PegOrder, Request};
use roundlot_formats::closing_cross::{CrossRun, FillRow};
use roundlot_formats::ex_date::{Book, OrderRow, RowResult};
use roundlot_formats::peg::{self, TapeItem, TapeRow};
use roundlot_formats::{FileError, Report, Row, Source};
use roundlot_web::peg::{Marker, Point};
use roundlot_web::{link, to_json};

use super::book_check;
use super::downsample::Downsampler;
use super::store::RowStore;
use crate::protocol::{Job, RowExplanation, RunSummary};

/// More dots than this would hide the lines. The chosen row still gets its own.
const MOST_MARKERS: usize = 300;

pub type JobResult = Result<RunSummary, FileError>;

pub fn run(job: &Job, slots: &[Vec<Source>; 3], store: &mut RowStore, report: &mut Report) -> JobResult {
    let first = |slot: usize| slots[slot].first().ok_or_else(|| FileError::new("A file is missing."));
    let summary = match job.kind {
        Kind::Peg => peg(job, first(0)?, store, report),
        Kind::ClosingCross => closing_cross(job, (first(0)?, first(1)?), store, report),
        _ => match slots[2].first() {
            Some(after) => book_check::run(job, (first(0)?, &slots[1]), after, store, report),
            None => ex_date(job, (first(0)?, &slots[1]), store, report),
        },
    }?;
    Ok(RunSummary {
        notes: to_json(&report.notes),
        headers: store.headers.iter().map(|&header| header.into()).collect(),
        tally: store.tally.0.iter().map(|&(outcome, count)| (outcome.into(), count)).collect(),
        differ_at_a_broker: report.differ_at_a_broker,
        to_notify: std::mem::take(&mut report.to_notify),
        ..summary
    })
}

pub fn calculator_link(request: &Request) -> Option<String> {
    link::encode(request.kind(), &link::pinned(request))
}

fn ex_date(job: &Job, files: (&Source, &[Source]), store: &mut RowStore, report: &mut Report) -> JobResult {
    let options = job.ex_date()?;
    let settings = job.settings()?;
    let mut book = Book::open(files, (&options, &settings), FiguresOnly, report)?;
    let mut answered = Vec::new();
    while let Some(row) = book.next(report)? {
        store.push(&row);
        let order = row.order.filter(|_| matches!(row.result, RowResult::Answer(_)));
        answered.push(order.map(|order| Box::new((row.symbol, order))));
    }
    let day = book.day;
    let headline = day.summary(&store.tally);
    let version = day.version().id.into();
    store.headers = OrderRow::HEADERS;
    store.explain = Some(Box::new(move |row| {
        let (symbol, order) = answered.get(row)?.as_deref()?;
        let (input, answer) = day.explain(symbol, *order)?;
        Some(explanation_of(input, answer))
    }));
    Ok(RunSummary { headline, version, ..RunSummary::default() })
}

pub fn explanation_of(input: ExDate, answer: ExDateAnswer) -> RowExplanation {
    RowExplanation {
        heading: answer.summary,
        steps: to_json(&answer.steps),
        notes: to_json(&answer.notes),
        link: calculator_link(&input.into()),
        ..RowExplanation::default()
    }
}

fn peg(job: &Job, tape: &Source, store: &mut RowStore, report: &mut Report) -> JobResult {
    let mut points = Downsampler::default();
    // The checks that changed the order, each with its row.
    let mut events = Vec::new();
    let run = peg::run(tape, (job.peg()?, job.enter_at()?), &job.settings()?, report, |item| {
        if let TapeItem::Check(order, check) = item {
            points.push(Point::of(check, order));
            events.extend(check.change.map(|_| (store.len(), *check)));
        }
        if let Some(row) = TapeRow::of(item, FiguresOnly) {
            store.push(&row);
        }
    })?;
    let order = run.order;
    let marked = if events.len() <= MOST_MARKERS { &events[..] } else { &[] };
    let markers = marked.iter().map(|(row, check)| Marker { id: *row, point: Point::of(check, &order) }).collect();
    store.headers = TapeRow::HEADERS;
    store.explain = Some(Box::new(move |row| {
        let place = events.binary_search_by_key(&row, |(row, _)| *row).ok()?;
        explain_event(row, &events[place].1, &order)
    }));
    Ok(RunSummary {
        headline: run.summary(),
        version: run.answer.version.into(),
        chart: Some((points.finish(), markers)),
        ..RunSummary::default()
    })
}

fn explain_event(row: usize, check: &PegCheck, order: &PegOrder) -> Option<RowExplanation> {
    let event = check.event(order, Explained)?;
    Some(RowExplanation {
        heading: event.to_string(),
        steps: to_json(&event.steps),
        marker: Some(Marker { id: row, point: Point::of(check, order) }),
        ..RowExplanation::default()
    })
}

fn closing_cross(job: &Job, files: (&Source, &Source), store: &mut RowStore, report: &mut Report) -> JobResult {
    let run = Rc::new(CrossRun::run(files, &job.settings()?, FiguresOnly, report)?);
    run.rows().for_each(|row| store.push(&row));
    let summary = RunSummary {
        headline: run.summary(&store.tally),
        version: run.answer.version.into(),
        drop: Some(run.check_drop()),
        ..RunSummary::default()
    };
    store.headers = FillRow::HEADERS;
    store.cross = Some(run.clone());
    store.explain = Some(Box::new(move |row| explain_fill(&run, row)));
    Ok(summary)
}

fn explain_fill(run: &CrossRun, row: usize) -> Option<RowExplanation> {
    let FillRow::Fill { order, .. } = run.rows().nth(row)? else { return None };
    let security = run.input.only(order.symbol());
    let answer = security.evaluate().ok()?;
    let cross = answer.crosses.first()?;
    let fill = cross.orders.iter().find(|fill| fill.id == order.id())?;
    Some(RowExplanation {
        heading: format!("Order {}: {}", fill.id, answer.summary),
        text: fill.text.clone(),
        steps: to_json(&cross.steps),
        link: calculator_link(&security.into()),
        ..RowExplanation::default()
    })
}
