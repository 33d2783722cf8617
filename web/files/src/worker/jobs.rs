//! Each calculator's job. Rows are kept as figures, and explained one at a time when opened.

use std::rc::Rc;

use roundlot::internal::Detail::{Explained, FiguresOnly};
use roundlot::internal::closing_cross::ClosingCrossRequest;
use roundlot::internal::{Kind, Question};
use roundlot_formats::closing_cross::{Close, FillRow};
use roundlot_formats::ex_date::{Book, OrderRow, Verdict};
use roundlot_formats::peg::{self, Seen, TapeRow};
use roundlot_formats::{Report, Row, Source, Stuck};
use roundlot_web::peg::{Marker, Point};
use roundlot_web::{link, to_json};

use super::held::Held;
use super::outline::Outline;
use crate::protocol::{Detail, Done, Job};

/// More dots than this would hide the lines. The chosen row still gets its own.
const MOST_MARKERS: usize = 300;

pub fn run(job: &Job, slots: &[Vec<Source>; 2], held: &mut Held, report: &mut Report) -> Result<Done, Stuck> {
    let first = |slot: usize| slots[slot].first().ok_or_else(|| Stuck::new("A file is missing."));
    let done = match job.kind {
        Kind::ExDate => ex_date(job, (first(0)?, &slots[1]), held, report),
        Kind::Peg => peg(job, first(0)?, held, report),
        Kind::ClosingCross => closing_cross(job, (first(0)?, first(1)?), held, report),
    };
    Ok(Done {
        notes: to_json(&report.notes),
        headers: held.headers.iter().map(|&header| header.into()).collect(),
        tally: held.tally.0.iter().map(|&(outcome, count)| (outcome.into(), count)).collect(),
        ..done?
    })
}

fn ex_date(job: &Job, files: (&Source, &[Source]), held: &mut Held, report: &mut Report) -> Result<Done, Stuck> {
    let (options, settings) = (job.ex_date()?, job.settings()?);
    let mut book = Book::open(files, (&options, &settings), FiguresOnly, report)?;
    let mut answered = Vec::new();
    while let Some(row) = book.next(report)? {
        held.push(&row);
        answered.push(
            row.order.filter(|_| matches!(row.verdict, Verdict::Answer(_))).map(|order| Box::new((row.symbol, order))),
        );
    }
    let day = book.day;
    let done =
        Done { summary: day.summary(&held.tally), version: day.chosen.edition.version.id.into(), ..Done::default() };
    held.headers = OrderRow::HEADERS;
    held.explain = Some(Box::new(move |row| {
        let (symbol, order) = answered.get(row)?.as_deref()?;
        let (request, answer) = day.explain(symbol, *order)?;
        let link = link::encode(Kind::ExDate, &link::pinned(&Question::ExDate(request).into()));
        Some(Detail {
            heading: answer.summary,
            steps: to_json(&answer.steps),
            notes: to_json(&answer.notes),
            link,
            ..Detail::default()
        })
    }));
    Ok(done)
}

fn peg(job: &Job, tape: &Source, held: &mut Held, report: &mut Report) -> Result<Done, Stuck> {
    let (mut outline, mut events) = (Outline::default(), Vec::new());
    let ending = peg::run(tape, job.peg()?, &job.settings()?, report, |seen| {
        if let Seen::Check(order, check) = seen {
            outline.push(Point::of(check, order));
            events.extend(check.change.map(|_| (held.len(), *check)));
        }
        TapeRow::of(seen, FiguresOnly).inspect(|row| held.push(row));
    })?;
    let order = ending.order;
    let marker = move |(id, check): &(usize, _)| Marker { id: *id, point: Point::of(check, &order) };
    let markers = events.iter().filter(|_| events.len() <= MOST_MARKERS).map(marker).collect();
    held.headers = TapeRow::HEADERS;
    held.explain = Some(Box::new(move |row| {
        let found = &events[events.binary_search_by_key(&row, |(row, _)| *row).ok()?];
        let event = found.1.event(&order, Explained)?;
        Some(Detail {
            heading: event.to_string(),
            steps: to_json(&event.steps),
            marker: Some(marker(found)),
            ..Detail::default()
        })
    }));
    Ok(Done {
        summary: ending.summary(),
        version: ending.answer.version.into(),
        chart: Some((outline.finish(), markers)),
        ..Done::default()
    })
}

fn closing_cross(job: &Job, files: (&Source, &Source), held: &mut Held, report: &mut Report) -> Result<Done, Stuck> {
    let close = Rc::new(Close::run(files, &job.settings()?, FiguresOnly, report)?);
    close.rows().for_each(|row| held.push(&row));
    let done = Done {
        summary: close.summary(&held.tally),
        version: close.answer.version.into(),
        drop: Some(close.check_drop()),
        ..Done::default()
    };
    (held.headers, held.close) = (FillRow::HEADERS, Some(close.clone()));
    held.explain = Some(Box::new(move |row| {
        let FillRow::Fill(cross, fill) = close.rows().nth(row)? else { return None };
        let ClosingCrossRequest { chosen, trades, orders } = &close.request;
        let trades = trades.iter().filter(|trade| trade.symbol == cross.symbol).cloned().collect();
        let own = ClosingCrossRequest {
            chosen: *chosen,
            trades,
            orders: cross.orders.iter().map(|fill| orders[fill.index].clone()).collect(),
        };
        let answer = own.evaluate(Explained).ok()?;
        Some(Detail {
            heading: format!("Order {}: {}", fill.id, answer.summary),
            text: fill.describe(&orders[fill.index], cross.price),
            steps: to_json(&answer.crosses.first()?.steps),
            link: link::encode(Kind::ClosingCross, &link::pinned(&Question::ClosingCross(own).into())),
            ..Detail::default()
        })
    }));
    Ok(done)
}
