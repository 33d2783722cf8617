//! The job of holding a firm's quotes against a day's tape.

use std::rc::Rc;

use roundlot::Detail::FiguresOnly;
use roundlot::{Keyword, PegSide};
use roundlot_formats::exception_report::Inputs;
use roundlot_formats::quote_check::{LapseRow, QuoteFiles, QuoteRun};
use roundlot_formats::{Report, Row};
use roundlot_web::kinds::peg::{Marker, Point};
use roundlot_web::view::{ShownNote, ShownStep};

use super::explanation::calculator_link;
use super::jobs::MOST_MARKERS;
use super::store::RowStore;
use crate::protocol::{JobResult, RowExplanation, RunSummary};

pub fn run(files: &QuoteFiles, inputs: &Inputs, store: &mut RowStore, report: &mut Report) -> JobResult {
    let run = Rc::new(QuoteRun::run(files, inputs.settings, FiguresOnly, report)?);
    run.rows().for_each(|row| store.push(&row));
    store.headers = LapseRow::HEADERS;
    store.report = Some(run.report(inputs, report)?);
    let summary = RunSummary {
        headline: run.summary(),
        version: run.version.id.into(),
        symbols: run.worst_first().into_iter().map(|place| (place, run.symbols[place].cells())).collect(),
        ..RunSummary::default()
    };
    let shared = run.clone();
    store.explain = Some(Box::new(move |row| explain_lapse(shared.rows().nth(row)?)));
    store.open_symbol = Some(Box::new(move |place| symbol_day(&run, place)));
    Ok(summary)
}

fn explain_lapse(row: LapseRow) -> Option<RowExplanation> {
    let (symbol, from) = (&row.day.symbol, row.lapse.from);
    let Some(input) = row.input() else {
        let text = "A row that affects this time could not be read. The warnings name it.".into();
        return Some(RowExplanation {
            heading: format!("{symbol} from {from}: not checked"),
            text,
            ..RowExplanation::default()
        });
    };
    let answer = input.evaluate().ok()?;
    Some(RowExplanation {
        heading: format!("{symbol} at {from}. {}", answer.summary),
        steps: ShownStep::all(&answer.steps),
        link: calculator_link(&input.into()),
        ..RowExplanation::default()
    })
}

fn symbol_day(run: &QuoteRun, place: usize) -> Option<RowExplanation> {
    let day = run.symbols.get(place)?;
    let line = |side: PegSide| {
        let is_marked =
            |(_, row): &(usize, LapseRow)| std::ptr::eq(row.day, day) && row.lapse.side == side && row.is_a_lapse();
        let marker =
            |(id, row): (usize, LapseRow)| Marker { id, point: Point::of_own_quote(&row.lapse.standing, None) };
        let markers = run.rows().enumerate().filter(is_marked).take(MOST_MARKERS).map(marker).collect();
        (Point::of_own_quotes(&day.samples, side), markers)
    };
    let answer = day.checked.as_ref().map(|(_, answer)| answer);
    let [symbol, share, ..] = day.cells();
    Some(RowExplanation {
        row: usize::MAX,
        heading: format!("{symbol}: {}", answer.map_or(day.verdict().label(), |answer| &answer.summary)),
        text: if answer.is_some() { format!("In compliance: {share}.") } else { format!("{share}.") },
        notes: answer.map(|answer| ShownNote::all(&answer.notes)).unwrap_or_default(),
        day: Some([PegSide::Bid, PegSide::Offer].map(line)),
        ..RowExplanation::default()
    })
}
