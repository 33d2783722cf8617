//! Gathers a checked book's exceptions by their likeliest cause.

use roundlot::internal::Figures;
use roundlot::text::Count;
use roundlot::{Check, Keyword, OrderStatus, Verdict};
use roundlot_formats::RowError;
use roundlot_formats::ex_date::{CheckedRow, Observation, RowResult};

use crate::protocol::{Exception, ExceptionGroup, Finding, MOST_REPORTED, SHOWN_OF_A_GROUP};

const NO_CAUSE: &str = "no_known_slip";
const NOT_OPEN: &str = "Not open";

#[derive(Default)]
pub struct Exceptions(Vec<ExceptionGroup>);

/// The id under which a check is grouped.
pub fn likeliest_cause(check: &Check) -> &'static str {
    check.causes.first().map_or(NO_CAUSE, |cause| cause.id)
}

impl Exceptions {
    /// Counts the row if it is an exception, and keeps it while a report could have room for it.
    pub fn add(&mut self, row: usize, checked: &CheckedRow) {
        let Some(finding) = finding_of(checked) else { return };
        let cause = checked.check().map(likeliest_cause);
        let known = self.0.iter().position(|group| group.finding == finding && group.cause.as_deref() == cause);
        let place = known.unwrap_or_else(|| {
            self.0.push(empty_group(finding, cause));
            self.0.len() - 1
        });
        let group = &mut self.0[place];
        group.count += 1;
        if group.first.len() < MOST_REPORTED {
            group.first.push(exception(row, checked));
        }
    }

    /// The groups, gravest and then largest first. `explain` gives a row's check in words, and its link.
    pub fn finish(self, explain: impl Fn(usize) -> Option<(Check, Option<String>)>) -> Vec<ExceptionGroup> {
        let mut groups = self.0;
        groups.sort_by_key(|group| (group.finding, std::cmp::Reverse(group.count)));
        let mut room = MOST_REPORTED;
        for group in &mut groups {
            group.first.truncate(room.max(SHOWN_OF_A_GROUP));
            room = room.saturating_sub(group.first.len());
            for exception in group.first.iter_mut().take(SHOWN_OF_A_GROUP) {
                let Some((check, link)) = explain(exception.row) else { continue };
                exception.link = link;
                if let Some(cause) = check.causes.first() {
                    group.title = cause.title.into();
                    group.text = cause.text.into();
                }
            }
        }
        groups
    }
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
        Finding::Unreadable => ("Rows that could not be read", "Nothing is known of these until the file is mended."),
        _ => ("No known slip", "None of the usual mistakes gives exactly what was observed."),
    };
    let cause = cause.map(String::from);
    ExceptionGroup { finding, cause, title: title.into(), text: text.into(), count: 0, first: Vec::new() }
}

fn exception(row: usize, checked: &CheckedRow) -> Exception {
    let order = checked.row.order.map(|it| it.order);
    let before = order.map(|order| format!("{} {}", order.side().label(), figures(order.figures())));
    let caveat = checked.observation.and_then(|it| it.caveat);
    let mut exception = Exception {
        row,
        id: checked.row.id.to_string(),
        symbol: checked.row.symbol.to_string(),
        before: before.unwrap_or_default(),
        observed: checked.observation.map(observed).unwrap_or_default(),
        remark: caveat.map(|caveat| format!("{}.", caveat.label())).unwrap_or_default(),
        ..Exception::default()
    };
    match &checked.row.result {
        RowResult::Answer(answer) if answer.size.is_some() => {
            exception.expected = figures(answer.figures());
        }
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
            figures(observed.figures()) + &kind
        }
        _ if caveat.is_some() => NOT_OPEN.into(),
        status => status.label().into(),
    }
}

/// "300 at $66.66, stop $67.00".
fn figures(Figures { size, price, stop_price }: Figures) -> String {
    let size = size.map_or_else(|| "Open".into(), |size| Count(size).to_string());
    let price = price.map(|price| format!(" at ${price}")).unwrap_or_default();
    let stop_price = stop_price.map(|price| format!(", stop ${price}")).unwrap_or_default();
    format!("{size}{price}{stop_price}")
}
