use roundlot::text::counted;
use roundlot::{Detail, Keyword, Lapse, LapseReason, QuoteVerdict};

use super::{LapseRow, QuoteRun, SymbolDay};
use crate::exception_report::{ExceptionReport, Inputs, MOST_LISTED, Section};
use crate::report::{FileError, Report};

impl QuoteRun {
    pub fn report(&self, inputs: &Inputs, report: &Report) -> Result<ExceptionReport, FileError> {
        let facts = [("Trading day", self.date.map_or("Not given".into(), |date| date.to_string()))];
        let mut page =
            ExceptionReport::new("Quoting obligation report", &self.summary(), self.version, &facts, inputs)?;
        page.paragraph(
            "A lapse is not a finding of a violation: the rule does not say how long a market maker has to react.",
        );
        page.warnings(report);
        page.section(Section {
            title: "Symbols, worst first",
            count: counted(self.symbols.len() as u64, "symbol"),
            headings: &SymbolDay::HEADINGS,
            rows: self.worst_first().into_iter().map(|place| self.symbols[place].cells().into()).collect(),
            ..Section::default()
        });
        let mut room = MOST_LISTED;
        for &reason in LapseReason::ALL {
            let of_reason = || self.rows().filter(|row| row.lapse.reason == reason);
            let count = of_reason().count() as u64;
            let rows: Vec<_> = of_reason().take(room.max(5)).map(cells).collect();
            room = room.saturating_sub(rows.len());
            let (verdict, noun) = if reason == LapseReason::NotChecked {
                (QuoteVerdict::NotChecked, "gap")
            } else {
                (QuoteVerdict::Lapsed, "lapse")
            };
            if count > 0 {
                page.section(Section {
                    class: verdict.name(),
                    finding: verdict.label(),
                    title: title(reason),
                    count: counted(count, noun),
                    headings: &["Symbol", "Time", "Seconds", "Quote"],
                    left_out: count - rows.len() as u64,
                    rows,
                    ..Section::default()
                });
            }
        }
        Ok(page.finish(report))
    }
}

const fn title(reason: LapseReason) -> &'static str {
    match reason {
        LapseReason::NoQuote => "No quote",
        LapseReason::UnderRoundLot => "Under a round lot",
        LapseReason::EnteredTooFar => "Entered beyond the Designated Percentage",
        LapseReason::BeyondDefinedLimit => "Beyond the Defined Limit",
        _ => "A row could not be read",
    }
}

fn cells(row: LapseRow) -> Vec<String> {
    let Lapse { side, from, to, ref seconds, price, standing, .. } = *row.lapse;
    let answer = row.input().and_then(|input| input.evaluate_with(Detail::Explained).ok());
    let working = answer.and_then(|answer| answer.bid.or(answer.offer)).map(|side| side.text).unwrap_or_default();
    let size = standing.size.map(|size| format!(" for {size}")).unwrap_or_default();
    let quote =
        price.filter(|_| row.is_a_lapse()).map(|price| format!(" ${price}{size}\n{working}")).unwrap_or_default();
    let to = to.map_or("the last row".into(), |to| to.to_string());
    vec![row.day.symbol.clone(), format!("{from} to {to}"), seconds.clone(), format!("{}{quote}", side.label())]
}
