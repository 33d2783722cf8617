//! The job of holding a book against the same book on the ex-date.

use roundlot::Detail::FiguresOnly;
use roundlot::{ExDate, ExDateAnswer, Keyword, Observed, Verdict};
use roundlot_formats::ex_date::{
    BookCheck, BookDay, BookOrder, CheckedRow, Exceptions, SHOWN_OF_A_GROUP, Verdicts, likeliest_cause,
};
use roundlot_formats::exception_report::Inputs;
use roundlot_formats::{Report, Row, Source};

use super::explanation::{calculator_link, explanation_of};
use super::store::RowStore;
use crate::protocol::{CheckedBook, JobResult, RunSummary};

/// What it takes to explain a checked row.
struct CheckedOrder {
    symbol: String,
    order: BookOrder,
    observed: Observed,
}

impl CheckedOrder {
    fn of(checked: CheckedRow) -> Option<Self> {
        let observed = checked.observation?.observed;
        Some(Self { symbol: checked.row.symbol.into(), order: checked.row.order?, observed })
    }

    fn explain(&self, day: &BookDay) -> Option<(Option<ExDate>, ExDateAnswer)> {
        day.explain_check(&self.symbol, self.order, self.observed)
    }
}

pub fn run(
    inputs: &Inputs,
    files: (&Source, &[Source]),
    after: &Source,
    store: &mut RowStore,
    report: &mut Report,
) -> JobResult {
    let mut book = BookCheck::open(files, after, inputs.settings, FiguresOnly, report)?;
    let mut exceptions = Exceptions::default();
    let mut orders = Vec::new();
    while let Some(checked) = book.next(report)? {
        exceptions.add(&checked);
        store.push(&checked);
        store.checks.push(checked.check().map(|check| (check.verdict, likeliest_cause(check))));
        orders.push(CheckedOrder::of(checked));
    }
    let Verdicts { differ, uncertain, matching, .. } = report.verdicts;
    let counts = [(Verdict::Differs, differ), (Verdict::Uncertain, uncertain), (Verdict::Matches, matching)];
    let day = book.day().clone();
    exceptions.finish(&day, |input| calculator_link(&input.into()));
    store.report = Some(exceptions.report(&day, &store.tally, inputs, report)?);
    let mut groups = exceptions.groups;
    groups.iter_mut().for_each(|group| group.first.truncate(SHOWN_OF_A_GROUP));
    let check = CheckedBook {
        verdicts: counts.iter().map(|&(verdict, count)| (verdict.name().into(), count)).collect(),
        not_checked: report.verdicts.unchecked_in_words(),
        groups,
        only_afterwards: std::mem::take(&mut report.only_afterwards),
    };
    let summary = RunSummary {
        headline: report.verdicts.headline(),
        version: day.version().id.into(),
        check: Some(check),
        ..RunSummary::default()
    };
    store.headers = CheckedRow::HEADERS;
    store.explain = Some(Box::new(move |row| {
        let (input, answer) = orders.get(row)?.as_ref()?.explain(&day)?;
        Some(explanation_of(input, answer))
    }));
    Ok(summary)
}
