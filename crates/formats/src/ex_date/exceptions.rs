//! Gathers a checked book's exceptions by their likeliest cause.

use std::collections::BTreeSet;

use roundlot::{Check, ExDate, ExDateAnswer, Keyword, Observed, OrderStatus, Step, Verdict};
use serde::{Deserialize, Serialize};

use super::{BookDay, BookOrder, CheckedRow, Observation, RowResult};
use crate::exception_report::MOST_LISTED;
use crate::output::Outcome;
use crate::report::RowError;

/// The exceptions of one cause that are listed however many come before them.
pub const SHOWN_OF_A_GROUP: usize = 5;

const NO_CAUSE: &str = "no_known_slip";
const NOT_OPEN: &str = "Not open";

/// Why a row is an exception, in the order in which they are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Finding {
    Slip,
    Unexplained,
    Uncertain,
    Unreadable,
}

impl Finding {
    /// The verdict or outcome that its rows have.
    pub fn outcome(self) -> &'static str {
        match self {
            Self::Slip | Self::Unexplained => Verdict::Differs.name(),
            Self::Uncertain => Verdict::Uncertain.name(),
            Self::Unreadable => Outcome::ERROR,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Slip | Self::Unexplained => Verdict::Differs.label(),
            Self::Uncertain => Verdict::Uncertain.label(),
            Self::Unreadable => "Not checked",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExceptionGroup {
    pub finding: Finding,
    pub cause: Option<String>,
    pub title: String,
    pub text: String,
    pub count: u64,
    pub first: Vec<Exception>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exception {
    /// Its place among all the rows.
    pub row: usize,
    pub id: String,
    pub symbol: String,
    pub before: String,
    pub expected: String,
    pub observed: String,
    /// Its caveat, or why it could not be read.
    pub remark: String,
    /// To the calculator, for those that lead the page.
    pub link: Option<String>,
    /// Its actions, and then a line for each sum.
    pub working: String,
    /// What it takes to explain it.
    #[serde(skip)]
    checked: Option<(BookOrder, Observed)>,
}

#[derive(Default)]
pub struct Exceptions {
    rows: usize,
    pub groups: Vec<ExceptionGroup>,
    /// Those with both an order and an action.
    pub(super) symbols: BTreeSet<String>,
}

/// The id under which a check is grouped.
pub fn likeliest_cause(check: &Check) -> &'static str {
    check.causes.first().map_or(NO_CAUSE, |cause| cause.id)
}

impl Exceptions {
    /// Takes every row in turn, and keeps an exception while a report could have room for it.
    pub fn add(&mut self, checked: &CheckedRow) {
        let row = &checked.row;
        self.rows += 1;
        if matches!(row.result, RowResult::Answer(_)) && !self.symbols.contains(row.symbol.as_str()) {
            self.symbols.insert(row.symbol.to_string());
        }
        let Some(finding) = finding_of(checked) else { return };
        let cause = checked.check().map(likeliest_cause);
        let is_its_own = |group: &ExceptionGroup| group.finding == finding && group.cause.as_deref() == cause;
        let place = self.groups.iter().position(is_its_own).unwrap_or_else(|| {
            self.groups.push(empty_group(finding, cause));
            self.groups.len() - 1
        });
        let group = &mut self.groups[place];
        group.count += 1;
        if group.first.len() < MOST_LISTED {
            group.first.push(exception(self.rows - 1, checked));
        }
    }

    /// Sorts the groups, gravest and then largest first, and puts those that are listed into words.
    pub fn finish(&mut self, day: &BookDay, link: impl Fn(ExDate) -> Option<String>) {
        self.groups.sort_by_key(|group| (group.finding, std::cmp::Reverse(group.count)));
        let mut room = MOST_LISTED;
        for group in &mut self.groups {
            group.first.truncate(room.max(SHOWN_OF_A_GROUP));
            room = room.saturating_sub(group.first.len());
            for (place, exception) in group.first.iter_mut().enumerate() {
                let explained = exception.checked.and_then(|it| day.explain_check(&exception.symbol, it.0, it.1));
                let Some((input, answer)) = explained else { continue };
                exception.working = working(day.actions_in_words(&exception.symbol), &answer);
                exception.link = input.filter(|_| place < SHOWN_OF_A_GROUP).and_then(&link);
                if let Some(cause) = answer.check.as_ref().and_then(|check| check.causes.first()) {
                    group.title = cause.title.into();
                    group.text = cause.text.into();
                }
            }
        }
    }
}

/// Where there is no sum, the step that decided stands in its place.
fn working(actions: Option<String>, answer: &ExDateAnswer) -> String {
    let sum = |Step { formula, exact, result, .. }: &Step| {
        let rounded = result.as_ref().filter(|_| result != exact).map(|result| format!(" → {result}"));
        Some(format!("{} = {}{}", formula.as_ref()?, exact.as_ref()?, rounded.unwrap_or_default()))
    };
    let mut lines: Vec<_> = answer.steps.iter().filter_map(sum).collect();
    if lines.is_empty() {
        lines.extend(answer.steps.iter().find(|step| step.applied).map(|step| step.text.clone()));
    }
    lines.insert(0, actions.unwrap_or_else(|| "No action".into()));
    lines.join("\n")
}

fn finding_of(checked: &CheckedRow) -> Option<Finding> {
    if matches!(checked.row.result, RowResult::Error(_)) {
        return Some(Finding::Unreadable);
    }
    let check = checked.check()?;
    match check.verdict {
        Verdict::Matches => None,
        Verdict::Differs if check.causes.is_empty() => Some(Finding::Unexplained),
        Verdict::Differs => Some(Finding::Slip),
        _ => Some(Finding::Uncertain),
    }
}

/// A group with a cause takes that cause's words when it is finished.
fn empty_group(finding: Finding, cause: Option<&str>) -> ExceptionGroup {
    let (title, text) = match finding {
        Finding::Unreadable => ("Rows that could not be read", "These cannot be checked until the file is fixed."),
        _ => ("Cause unknown", "We could not match these to a common error."),
    };
    let cause = cause.map(String::from);
    ExceptionGroup { finding, cause, title: title.into(), text: text.into(), count: 0, first: Vec::new() }
}

fn exception(row: usize, checked: &CheckedRow) -> Exception {
    let order = checked.row.order.map(|it| it.order);
    let before = order.map(|order| format!("{} {}", order.side().label(), order.figures()));
    let caveat = checked.observation.and_then(|it| it.caveat);
    let mut exception = Exception {
        row,
        id: checked.row.id.to_string(),
        symbol: checked.row.symbol.to_string(),
        before: before.unwrap_or_default(),
        observed: checked.observation.map(observed).unwrap_or_default(),
        remark: caveat.map(|caveat| format!("{}.", caveat.label())).unwrap_or_default(),
        checked: checked.row.order.zip(checked.observation.map(|it| it.observed)),
        ..Exception::default()
    };
    match &checked.row.result {
        RowResult::Answer(answer) if answer.size.is_some() => exception.expected = answer.figures().to_string(),
        RowResult::Answer(answer) => exception.expected = answer.outcome.label().into(),
        RowResult::Error(errors) => exception.remark = RowError::joined(errors),
        RowResult::NoAction | RowResult::Skipped(_) => {}
    }
    exception
}

fn observed(Observation { observed, caveat }: Observation) -> String {
    match observed.status() {
        OrderStatus::Open => {
            let kind = observed.kind().map(|kind| format!(", {}", kind.label().to_lowercase())).unwrap_or_default();
            observed.to_string() + &kind
        }
        _ if caveat.is_some() => NOT_OPEN.into(),
        status => status.label().into(),
    }
}
