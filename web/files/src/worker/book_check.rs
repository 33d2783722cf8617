//! The job of holding a book against the same book on the ex-date.

use roundlot::Detail::FiguresOnly;
use roundlot::text::counted;
use roundlot::{ExDate, ExDateAnswer, Keyword, Observed, Verdict};
use roundlot_formats::ex_date::{BookCheck, BookDay, BookOrder, CheckedRow, Verdicts};
use roundlot_formats::{Outcome, Report, Row, Setting, Settings, Source};

use super::exceptions::{Exceptions, likeliest_cause};
use super::explanation::{calculator_link, explanation_of};
use super::store::RowStore;
use crate::page::slot_title;
use crate::protocol::{CheckedBook, Job, JobResult, RunSummary};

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
    (job, settings): (&Job, &Settings),
    files: (&Source, &[Source]),
    after: &Source,
    store: &mut RowStore,
    report: &mut Report,
) -> JobResult {
    let mut book = BookCheck::open(files, after, settings, FiguresOnly, report)?;
    let mut exceptions = Exceptions::default();
    let mut orders = Vec::new();
    while let Some(checked) = book.next(report)? {
        exceptions.add(store.len(), &checked);
        store.push(&checked);
        store.checks.push(checked.check().map(|check| (check.verdict, likeliest_cause(check))));
        orders.push(CheckedOrder::of(checked));
    }
    let Verdicts { differ, uncertain, matching, .. } = report.verdicts;
    let counts = [(Verdict::Differs, differ), (Verdict::Uncertain, uncertain), (Verdict::Matches, matching)];
    let day = book.day().clone();
    let groups = exceptions.finish(|row| {
        let (input, answer) = orders.get(row)?.as_ref()?.explain(&day)?;
        Some((*answer.check?, input.and_then(|input| calculator_link(&input.into()))))
    });
    let check = CheckedBook {
        inputs: inputs(job),
        date: day.dates(),
        outcomes: store.tally.of_orders(),
        verdicts: counts.iter().map(|&(verdict, count)| (verdict.name().into(), count)).collect(),
        not_checked: report.verdicts.unchecked_in_words(),
        groups,
        only_afterwards: std::mem::take(&mut report.only_afterwards),
    };
    let summary = RunSummary {
        headline: headline(&report.verdicts, store),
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

fn headline(verdicts: &Verdicts, store: &RowStore) -> String {
    let errors = store.tally.0.iter().find(|(outcome, _)| *outcome == Outcome::ERROR);
    let unread = errors.map(|&(_, count)| format!("; {} could not be read", counted(count, "row")));
    format!("{verdicts}{}", unread.unwrap_or_default())
}

/// All that the user gave, each under the page's name for it.
fn inputs(job: &Job) -> Vec<(String, String)> {
    let files = job.files.iter().map(|(slot, name)| (slot_title(job.kind, *slot).into(), name.clone()));
    let typed = job
        .actions
        .iter()
        .map(|(kind, terms)| ("Typed action".into(), format!("{} {terms}", kind.label().to_ascii_lowercase())));
    // The report names the rule and the day for itself.
    let given = job
        .settings
        .iter()
        .filter(|(setting, _)| !matches!(setting, Setting::Rulebook | Setting::Date | Setting::Through));
    let given = given.map(|(setting, value)| (setting.label().into(), value.clone()));
    let columns = job.answers.iter().map(|it| ("Answer".into(), format!("{} {it}", it.topic.flag())));
    files.chain(typed).chain(given).chain(columns).collect()
}
