//! Runs jobs on files in memory, and gives their CSV without its header.
#![allow(dead_code, reason = "each test file uses its own part")]

use roundlot::parse::{self, Syntax};
use roundlot::{Class, Detail, PegSide};
use roundlot_formats::closing_cross::CrossRun;
use roundlot_formats::ex_date::Book;
use roundlot_formats::peg::{self, TapeRow};
use roundlot_formats::{Cells, FileAnswer, FileError, Remedy, Report, Row, Settings, Source};

#[derive(Debug, Default)]
pub struct Job {
    pub settings: Settings,
    pub report: Report,
}

pub fn line(row: &impl Row, cells: std::ops::Range<usize>) -> String {
    Cells::of(row).iter().take(cells.end).skip(cells.start).collect::<Vec<_>>().join(",").trim_end_matches(',').into()
}

/// The flag and the choices of a question, without the file that they are about.
pub fn asked<T: std::fmt::Debug>(result: Result<T, FileError>) -> String {
    let bare = |answer: &FileAnswer| FileAnswer { scope: None, ..answer.clone() }.to_string();
    let joined = |answers: &[FileAnswer]| answers.iter().map(bare).collect::<Vec<_>>().join("\t");
    match result.unwrap_err().remedy.unwrap() {
        Remedy::Choose(setting, values) => format!("{setting} {}", values.join(" | ")),
        Remedy::Give(setting) => setting.to_string(),
        Remedy::Pick(offers) => {
            let choices: Vec<_> = offers.iter().map(|(_, answers)| joined(answers)).collect();
            format!("{} {}", offers[0].1[0].topic.flag(), choices.join(" | "))
        }
        Remedy::Fill(blanks) => {
            let answers: Vec<_> = blanks.into_iter().map(|blank| blank.answer).collect();
            format!("{} {}", answers[0].topic.flag(), joined(&answers))
        }
        Remedy::Move { file, table } => format!("move {file} to {table}"),
    }
}

impl Job {
    pub fn on(date: &str) -> Self {
        Self::with(|settings| settings.date = parse::date(date, Syntax::Plain).ok())
    }

    pub fn with(change: impl FnOnce(&mut Settings)) -> Self {
        let mut job = Self::default();
        change(&mut job.settings);
        job
    }

    pub fn columns(columns: &[(&str, &str)]) -> Self {
        Self::with(|settings| {
            settings.answers = columns
                .iter()
                .map(|&(field, header)| FileAnswer::column(&format!("{field}={header}")).unwrap())
                .collect()
        })
    }

    /// Each order from its `symbol` to its `reason`.
    pub fn ex_date(
        &mut self,
        orders: impl AsRef<[u8]>,
        actions: &[impl AsRef<[u8]>],
    ) -> Result<Vec<String>, FileError> {
        let actions: Vec<_> = actions
            .iter()
            .enumerate()
            .map(|(index, text)| Source::of_bytes(format!("actions{}", index + 1), text))
            .collect();
        let orders = Source::of_bytes("orders", orders);
        let mut book = Book::open((&orders, &actions), &self.settings, Detail::FiguresOnly, &mut self.report)?;
        std::iter::from_fn(|| book.next(&mut self.report).transpose()).map(|row| Ok(line(&row?, 1..9))).collect()
    }

    /// Each order's every cell.
    pub fn rows(&mut self, orders: impl AsRef<[u8]>, actions: &[&str]) -> Result<Vec<Vec<String>>, FileError> {
        let orders = Source::of_bytes("orders", orders);
        let actions = actions.iter().map(|text| Source::of_bytes("actions", text)).collect::<Vec<_>>();
        let mut book = Book::open((&orders, &actions), &self.settings, Detail::FiguresOnly, &mut self.report)?;
        let rows = std::iter::from_fn(|| book.next(&mut self.report).transpose());
        rows.map(|row| Ok(Cells::of(&row?).iter().map(String::from).collect())).collect()
    }

    /// For a class A bid.
    pub fn peg(&mut self, tape: impl AsRef<[u8]>) -> Result<Vec<String>, FileError> {
        let settings = Settings { class: Some(Class::A), side: Some(PegSide::Bid), ..self.settings.clone() };
        let mut rows = Vec::new();
        peg::run(&Source::of_bytes("tape", tape), &settings, &mut self.report, |seen| {
            rows.extend(TapeRow::of(seen, Detail::FiguresOnly).map(|row| line(&row, 0..5)));
        })?;
        Ok(rows)
    }

    pub fn cross(&mut self, orders: impl AsRef<[u8]>, trades: impl AsRef<[u8]>) -> Result<CrossRun, FileError> {
        let files = (&Source::of_bytes("orders", orders), &Source::of_bytes("trades", trades));
        CrossRun::run(files, &self.settings, Detail::FiguresOnly, &mut self.report)
    }

    pub fn warnings(&self) -> Vec<&str> {
        self.report.warnings.iter().map(|warning| warning.message.as_str()).collect()
    }

    pub fn warns(&self, words: &str) -> bool {
        self.warnings().iter().any(|line| line.contains(words))
    }

    pub fn says(&self, words: &str) -> bool {
        self.warns(words) || self.report.remarks.iter().any(|line| line.contains(words))
    }
}
