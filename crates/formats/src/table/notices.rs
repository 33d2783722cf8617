//! What there is to say of many rows alike. Each thing is said once, at the end, with a count of its rows.

use roundlot::text::counted;

use crate::report::{Remedy, Report, Warning};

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
    remedy: Option<Remedy>,
    rows: u64,
    /// Rows that turned out to have no bearing on the results.
    excused: u64,
    /// The symbols that some of its rows are about, and how many rows those are.
    symbols: (Vec<String>, u64),
    first_line: u64,
    last_line: u64,
}

impl Notices {
    pub fn add(&mut self, level: Level, text: &str, line: u64, remedy: impl FnOnce() -> Option<Remedy>) {
        let is_full = self.0.len() >= MOST_NOTICES && level == Level::Warning;
        let known = self.0.iter().position(|notice| notice.text == text);
        match known.or_else(|| self.0.iter().position(|notice| is_full && notice.text == THE_REST)) {
            Some(index) => {
                let notice = &mut self.0[index];
                notice.first_line = if notice.rows == 0 { line } else { notice.first_line };
                notice.rows += u64::from(notice.last_line != line || notice.rows == 0);
                notice.last_line = line;
            }
            None => {
                let (text, remedy) = if is_full { (THE_REST, None) } else { (text, remedy()) };
                let text = text.into();
                self.0.push(Notice {
                    level,
                    text,
                    remedy,
                    rows: 1,
                    excused: 0,
                    symbols: (Vec::new(), 0),
                    first_line: line,
                    last_line: line,
                });
            }
        }
    }

    /// Takes this line out of the warnings.
    pub fn excuse(&mut self, line: u64) {
        for notice in self.warnings_of(line) {
            notice.rows -= 1;
            notice.excused += 1;
        }
    }

    /// Says that this line matters only to one symbol.
    pub fn confine(&mut self, line: u64, symbol: &str) {
        for Notice { symbols: (symbols, rows), .. } in self.warnings_of(line) {
            symbols.extend(symbols.last().is_none_or(|last| last != symbol).then(|| symbol.into()));
            *rows += 1;
        }
    }

    fn warnings_of(&mut self, line: u64) -> impl Iterator<Item = &mut Notice> {
        self.0.iter_mut().filter(move |it| it.level == Level::Warning && it.last_line == line && it.rows > 0)
    }

    /// A warning whose rows were all confined is only a remark, and is given back with their symbols.
    pub fn report(&mut self, file: &str, report: &mut Report) -> Vec<(Vec<String>, Warning)> {
        let mut confined = Vec::new();
        for Notice { level, text, remedy, rows, excused, symbols, first_line, .. } in self.0.drain(..) {
            let place = if rows == 1 { "on" } else { "the first on" };
            let line = format!("{file}: {text} ({}, {place} line {first_line}).", counted(rows, "row"));
            match level {
                Level::Warning if rows == 0 => {
                    report.remark(format!("{file}: {text} (only in {} that did not count).", counted(excused, "row")));
                }
                Level::Warning if rows == symbols.1 => {
                    report.remark(line.clone());
                    confined.push((symbols.0, Warning { message: line, remedy }));
                }
                Level::Warning => report.advise(line, remedy),
                Level::Remark => report.remark(line),
            }
        }
        confined
    }
}
