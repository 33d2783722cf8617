//! The report of a checked book.

use roundlot::text::{Count, counted, with_separators};

use super::{BookDay, Exception, ExceptionGroup, Exceptions, Finding};
use crate::exception_report::{ExceptionReport, Inputs, MOST_LISTED, Section, one_line};
use crate::output::Tally;
use crate::report::{FileError, Report};

/// A list's heading, and what it means.
pub const TO_NOTIFY: (&str, &str) = (
    "Customers to notify",
    "A split or a large stock dividend left these orders at a pre-split price. Notify each customer promptly.",
);
pub const ONLY_AFTERWARDS: (&str, &str) =
    ("Only in the later book", "No earlier order has these ids, so they were not checked.");
/// Most of a book has no action, and would bury the rest.
const MOST_NAMED_UNCHECKED: usize = 100;

impl Exceptions {
    /// Call [`Self::finish`] first.
    pub fn report(
        &self,
        day: &BookDay,
        tally: &Tally,
        inputs: &Inputs,
        report: &Report,
    ) -> Result<ExceptionReport, FileError> {
        let facts =
            [("Ex-date", day.dates().unwrap_or_else(|| "Not given".into())), ("Under the rule", tally.of_orders())];
        let headline = report.verdicts.headline();
        let mut page = ExceptionReport::new("Ex-date exception report", &headline, day.version(), &facts, inputs)?;
        let actions = |symbol: &String| Some(format!("{symbol}: {}", day.actions_in_words(symbol)?));
        page.list("Corporate actions", self.symbols.iter().filter_map(actions));
        page.warnings(report);
        page.heading("Exceptions");
        if self.groups.is_empty() {
            page.paragraph("None among the orders checked.");
        }
        self.groups.iter().for_each(|group| add_group(group, &mut page));
        for ((title, text), orders) in [(TO_NOTIFY, &report.to_notify), (ONLY_AFTERWARDS, &report.only_afterwards)] {
            if orders.count > 0 {
                page.heading(&format!("{title}: {}", Count(orders.count)));
                page.paragraph(text);
                page.paragraph(&orders.in_words(MOST_LISTED));
            }
        }
        let unchecked = report.verdicts.unchecked.iter();
        page.list(
            "Orders not checked",
            unchecked.map(|(why, orders)| {
                format!("{} {why}: {}", Count(orders.count), orders.in_words(MOST_NAMED_UNCHECKED))
            }),
        );
        Ok(page.finish(report))
    }
}

impl ExceptionGroup {
    /// "3 orders".
    pub fn counted(&self) -> String {
        counted(self.count, if self.finding == Finding::Unreadable { "row" } else { "order" })
    }

    /// What the cause means, and for an uncertain one that it is no accusation.
    pub fn explanation(&self) -> String {
        let doubt = " This is not a finding of error: the sources allow for what was observed.";
        format!("{}{}", self.text, if self.finding == Finding::Uncertain { doubt } else { "" })
    }
}

impl Exception {
    pub fn name(&self) -> String {
        if self.id.is_empty() { format!("Row {}", self.row + 1) } else { self.id.clone() }
    }
}

fn add_group(group: &ExceptionGroup, page: &mut ExceptionReport) {
    let is_read = group.finding != Finding::Unreadable;
    let cells = |it: &Exception| {
        let name = format!("{}\n{}", one_line(&it.name()), one_line(&it.symbol));
        if !is_read {
            return vec![name, one_line(&it.remark)];
        }
        let [before, expected, observed] = [&it.before, &it.expected, &it.observed].map(|text| with_separators(text));
        vec![name, before, it.working.clone(), expected, format!("{observed}\n{}", it.remark)]
    };
    page.section(Section {
        class: group.finding.outcome(),
        finding: group.finding.label(),
        title: &group.title,
        count: group.counted(),
        text: &group.explanation(),
        headings: if is_read { &["Order", "Before", "Action", "Expected", "Observed"] } else { &["Order", "Problem"] },
        rows: group.first.iter().map(cells).collect(),
        left_out: group.count - group.first.len() as u64,
    });
}
