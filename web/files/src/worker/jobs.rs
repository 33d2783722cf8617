//! Each calculator's job. Rows are kept as figures, and explained one at a time when opened.

use std::rc::Rc;

use roundlot::Detail::{Explained, FiguresOnly};
use roundlot::{Basis, CrossReason, ExDateReason, Keyword, LapseReason, PegCheck, PegOrder, PegReason};
use roundlot_formats::closing_cross::{CrossRun, FillRow};
use roundlot_formats::closing_price::{CloseRow, CloseRun};
use roundlot_formats::ex_date::{Book, OrderRow, RowResult, Skip};
use roundlot_formats::exception_report::{ExceptionReport, Inputs};
use roundlot_formats::peg::{self, TapeItem, TapeRow};
use roundlot_formats::quote_check::QuoteFiles;
use roundlot_formats::{FileError, Report, Row, RowError, Settings, Source};
use roundlot_web::kinds::peg::{Marker, Point};
use roundlot_web::view::{ShownNote, ShownStep};

use super::downsample::Downsampler;
use super::explanation::{calculator_link, explanation_of};
use super::store::RowStore;
use super::{book_check, quote_check};
use crate::page::slot_title;
use crate::protocol::{CheckedBook, Job, JobKind, JobResult, RowExplanation, RunSummary};

/// More dots than this would hide the lines. The chosen row still gets its own.
pub const MOST_MARKERS: usize = 300;

pub fn run(job: &Job, slots: &[Vec<Source>; 3], store: &mut RowStore, report: &mut Report) -> JobResult {
    let first = |slot: usize| slots[slot].first().ok_or_else(|| FileError::new("A file is missing."));
    let settings = &job.settings()?;
    let files =
        slots.iter().enumerate().flat_map(|(slot, files)| files.iter().map(move |it| (slot_title(job.kind, slot), it)));
    let inputs = Inputs { run_at_millis: js_sys::Date::now() as i64, files: files.collect(), settings };
    let summary = match job.kind {
        JobKind::Peg => peg(settings, first(0)?, store, report),
        JobKind::ClosingCross => closing_cross(settings, (first(0)?, first(1)?), store, report),
        JobKind::ClosingPrice => closing_price(settings, (first(0)?, slots[1].first()), store, report),
        JobKind::QuoteCheck => {
            let files = QuoteFiles { tape: first(0)?, quotes: first(1)?, halts: &slots[2] };
            quote_check::run(&files, &inputs, store, report)
        }
        JobKind::ExDate => match slots[2].first() {
            Some(after) => book_check::run(&inputs, (first(0)?, &slots[1]), after, store, report),
            None => ex_date(settings, (first(0)?, &slots[1]), store, report),
        },
    }?;
    store.words = words(job.kind, summary.check.as_ref());
    Ok(RunSummary {
        notes: ShownNote::all(&report.notes),
        headers: store.headers.iter().map(|&header| header.into()).collect(),
        words: store.words.clone(),
        tally: store.tally.0.iter().map(|&(outcome, count)| (outcome.into(), count)).collect(),
        differ_at_a_broker: report.differ_at_a_broker,
        to_notify: std::mem::take(&mut report.to_notify),
        report: store.report.as_ref().map(ExceptionReport::article),
        ..summary
    })
}

fn words(kind: JobKind, check: Option<&CheckedBook>) -> Vec<(String, String)> {
    fn of<Id: Keyword>() -> Vec<(String, String)> {
        Id::ALL.iter().map(|id| (id.name().into(), id.label().into())).collect()
    }
    let groups = check.iter().flat_map(|check| &check.groups);
    let causes = groups.filter_map(|group| Some((group.cause.clone()?, group.title.clone()))).collect();
    match kind {
        JobKind::ExDate => [causes, of::<ExDateReason>(), of::<Skip>()].concat(),
        JobKind::Peg => of::<PegReason>(),
        JobKind::ClosingCross => of::<CrossReason>(),
        JobKind::ClosingPrice => of::<Basis>(),
        JobKind::QuoteCheck => of::<LapseReason>(),
    }
}

fn ex_date(settings: &Settings, files: (&Source, &[Source]), store: &mut RowStore, report: &mut Report) -> JobResult {
    let mut book = Book::open(files, settings, FiguresOnly, report)?;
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
        Some(explanation_of(Some(input), answer))
    }));
    Ok(RunSummary { headline, version, ..RunSummary::default() })
}

fn peg(settings: &Settings, tape: &Source, store: &mut RowStore, report: &mut Report) -> JobResult {
    let mut points = Downsampler::default();
    // The checks that changed the order, each with its row.
    let mut events = Vec::new();
    let run = peg::run(tape, settings, report, |item| {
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
        steps: ShownStep::all(&event.steps),
        marker: Some(Marker { id: row, point: Point::of(check, order) }),
        ..RowExplanation::default()
    })
}

fn closing_price(
    settings: &Settings,
    files: (&Source, Option<&Source>),
    store: &mut RowStore,
    report: &mut Report,
) -> JobResult {
    let run = CloseRun::run(files, settings, report)?;
    for row in run.rows(FiguresOnly) {
        store.push(&row?);
    }
    let summary =
        RunSummary { headline: store.tally.of("symbol"), version: run.version().id.into(), ..RunSummary::default() };
    store.headers = CloseRow::HEADERS;
    store.explain = Some(Box::new(move |place| {
        let CloseRow { symbol, answer } = run.row(place, Explained)?.ok()?;
        Some(match answer {
            Ok(answer) => RowExplanation {
                heading: format!("{symbol}: {}", answer.summary),
                steps: ShownStep::all(&answer.steps),
                notes: ShownNote::all(&answer.notes),
                ..RowExplanation::default()
            },
            Err(errors) => {
                let heading = format!("{symbol}: a bad row might have changed the price");
                RowExplanation { heading, text: RowError::joined(errors), ..RowExplanation::default() }
            }
        })
    }));
    Ok(summary)
}

fn closing_cross(
    settings: &Settings,
    files: (&Source, &Source),
    store: &mut RowStore,
    report: &mut Report,
) -> JobResult {
    let run = Rc::new(CrossRun::run(files, settings, FiguresOnly, report)?);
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
        steps: ShownStep::all(&cross.steps),
        link: calculator_link(&security.into()),
        ..RowExplanation::default()
    })
}
