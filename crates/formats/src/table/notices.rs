//! What there is to say of many rows alike. Each thing is said once, at the end, with a count of its rows.

use roundlot::text::counted;

use crate::report::Report;

/// A column of a million different words must not bury the summary.
const MOST_NOTICES: usize = 25;
const THE_REST: &str = "more words are not known, too many to list";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Remark,
    Warning,
}

#[derive(Default)]
pub struct Notices(Vec<Notice>);

struct Notice {
    level: Level,
    text: String,
    rows: u64,
    first_line: u64,
    last_line: u64,
}

impl Notices {
    pub fn add(&mut self, level: Level, text: &str, line: u64) {
        let is_full = self.0.len() >= MOST_NOTICES;
        let known = self.0.iter().position(|notice| notice.text == text);
        match known.or_else(|| self.0.iter().position(|notice| is_full && notice.text == THE_REST)) {
            Some(index) => {
                let notice = &mut self.0[index];
                notice.rows += u64::from(notice.last_line != line);
                notice.last_line = line;
            }
            None => {
                let (level, text) = if is_full { (Level::Warning, THE_REST) } else { (level, text) };
                self.0.push(Notice { level, text: text.into(), rows: 1, first_line: line, last_line: line });
            }
        }
    }

    pub fn report(&mut self, file: &str, report: &mut Report) {
        for Notice { level, text, rows, first_line, .. } in self.0.drain(..) {
            let place = if rows == 1 { "on" } else { "the first on" };
            let line = format!("{file}: {text} ({}, {place} line {first_line}).", counted(rows, "row"));
            match level {
                Level::Remark => report.remark(line),
                Level::Warning => report.warn(line),
            }
        }
    }
}
