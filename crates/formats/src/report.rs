//! What there is to say about a run, beside its rows.

use std::fmt;

use roundlot::text::{Count, counted};
use roundlot::{FieldError, Note, ValueError};
use serde::{Deserialize, Serialize};

use crate::ex_date::Verdicts;
use crate::settings::{FileAnswer, Setting, Topic};

/// Why a file cannot be used at all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileError {
    pub message: String,
    pub remedy: Option<Remedy>,
}

/// What the user could say to settle a question. The command line prints it as flags, and the page draws controls.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    /// One of these values.
    Choose(Setting, Vec<String>),
    /// A value that the files do not hold.
    Give(Setting),
    /// One of these sets of answers about a file, each with its label.
    Pick(Vec<(String, Vec<FileAnswer>)>),
    /// All of these answers about a file.
    Fill(Vec<Blank>),
    /// The file was given as the wrong kind of table, and is this kind.
    Move { file: String, table: String },
}

/// An answer whose value is still to be given.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Blank {
    pub label: String,
    /// With a placeholder for its value.
    pub answer: FileAnswer,
    /// Each value and its label, likeliest first. With none, it is typed.
    pub options: Vec<(String, String)>,
}

impl Remedy {
    pub(crate) fn choose(setting: Setting, values: impl IntoIterator<Item = impl ToString>) -> Self {
        Self::Choose(setting, values.into_iter().map(|value| value.to_string()).collect())
    }

    /// The same for one file or list alone.
    pub(crate) fn choose_for(scope: &str, setting: Setting, values: impl IntoIterator<Item = impl ToString>) -> Self {
        let offer =
            |value: String| (setting.label_of(&value).into(), vec![Topic::Setting(setting).answered(scope, value)]);
        Self::Pick(values.into_iter().map(|value| offer(value.to_string())).collect())
    }

    pub(crate) const fn asking(self, message: String) -> FileError {
        FileError { message, remedy: Some(self) }
    }
}

impl FileError {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), remedy: None }
    }

    pub(crate) fn reading(name: &str, error: impl fmt::Display) -> Self {
        Self::new(format!("cannot read {name}: {error}"))
    }
}

/// A refusal by the rule itself, such as a day before its first version.
impl From<FieldError> for FileError {
    fn from(error: FieldError) -> Self {
        Self::new(error.message)
    }
}

/// Something to look at before relying on the rows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Warning {
    pub message: String,
    pub remedy: Option<Remedy>,
}

impl From<String> for Warning {
    fn from(message: String) -> Self {
        Self { message, remedy: None }
    }
}

impl AsRef<str> for Warning {
    fn as_ref(&self) -> &str {
        &self.message
    }
}

/// A row that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct RowError {
    pub file: String,
    pub line: u64,
    /// The column's header; empty for the row as a whole.
    pub field: String,
    pub code: &'static str,
    pub message: String,
}

impl RowError {
    pub(crate) fn new(file: &str, line: u64, field: &str, ValueError { code, message, .. }: ValueError) -> Self {
        Self { file: file.into(), line, field: field.into(), code, message }
    }

    /// A row's errors in one cell.
    pub fn joined(errors: &[Self]) -> String {
        errors.iter().map(Self::to_string).collect::<Vec<_>>().join(" ")
    }
}

impl fmt::Display for RowError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}, line {}", self.file, self.line)?;
        if !self.field.is_empty() {
            write!(f, ", column {}", self.field)?;
        }
        write!(f, ": {}", self.message)
    }
}

/// Which column of a file was taken for what.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mapping {
    /// Its kind, such as `orders` or `tape`.
    pub table: String,
    pub file: String,
    /// What an answer about this table alone is given for: its file, or one list in it.
    pub scope: String,
    /// The names that `--sheet` could choose it by: its section's title, and its sheet's or list's name.
    pub sheets: Vec<String>,
    pub headers: Vec<String>,
    pub columns: Vec<Column>,
    /// Whether it looks like another of the job's tables.
    pub is_misplaced: bool,
    /// All that was said about it.
    pub answers: Vec<FileAnswer>,
    /// The name of the saved layout that some of those came from.
    pub layout: Option<String>,
    /// As they were understood.
    pub first_rows: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Column {
    pub field: String,
    pub label: String,
    pub place: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    pub mappings: Vec<Mapping>,
    /// How the files were read.
    pub remarks: Vec<String>,
    pub warnings: Vec<Warning>,
    /// The first of each note that the results carry, in words.
    pub notes: Vec<Note>,
    pub bad_rows: u64,
    /// Under an exchange's rule, the orders that a broker would treat otherwise today.
    pub differ_at_a_broker: u64,
    /// Orders that a split or a large stock dividend left at their old price, whose customers must be notified.
    pub to_notify: OrderList,
    /// Open orders that only the book on the ex-date has.
    pub only_afterwards: OrderList,
    pub verdicts: Verdicts,
}

/// Orders that a summary names. All are counted, and the first are kept.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct OrderList {
    pub count: u64,
    /// Each one's id and symbol.
    pub first: Vec<(String, String)>,
}

impl OrderList {
    const MOST_KEPT: usize = 10_000;

    pub(crate) fn add(&mut self, id: &str, symbol: &str) {
        self.count += 1;
        if self.first.len() < Self::MOST_KEPT {
            self.first.push((id.into(), symbol.into()));
        }
    }

    /// "A1 (ABCD), A2 (ABCD) and 7 more".
    pub fn in_words(&self, most: usize) -> String {
        let named: Vec<_> = self.first.iter().take(most).map(|(id, symbol)| format!("{id} ({symbol})")).collect();
        match self.count - named.len() as u64 {
            0 => named.join(", "),
            more => format!("{} and {} more", named.join(", "), Count(more)),
        }
    }
}

/// A million bad rows must not bury the summary, or fill the memory.
const MOST_ABOUT_ROWS: usize = 50;
/// Leaves room after those for what is said of a whole file.
const MOST_LINES: usize = 150;

impl Report {
    /// Takes in what was said as the rows were answered, where that had a report of its own.
    pub fn merge_answers(&mut self, answers: Self) {
        answers.warnings.into_iter().for_each(|warning| add(&mut self.warnings, warning, MOST_LINES));
        self.note(answers.notes);
        self.bad_rows += answers.bad_rows;
        self.differ_at_a_broker = answers.differ_at_a_broker;
        self.to_notify = answers.to_notify;
        self.verdicts = answers.verdicts;
        self.warn_if_swapped();
    }

    pub(crate) fn warn_if_swapped(&mut self) {
        if self.verdicts.look_swapped() {
            self.warn(
                "The two books look swapped: the orders that differ would match with the later book first.".into(),
            );
        }
    }

    pub(crate) fn remark(&mut self, text: String) {
        add(&mut self.remarks, text, MOST_LINES);
    }

    pub(crate) fn remark_newest_first(&mut self, file: &str) {
        self.remark(format!("{file}: it runs newest first, and was read from the bottom up."));
    }

    pub(crate) fn remark_other_days(&mut self, rows: u64) {
        if rows > 0 {
            self.remark(format!("{} about other days skipped.", counted(rows, "row")));
        }
    }

    pub(crate) fn remark_on_row(&mut self, text: String) {
        add(&mut self.remarks, text, MOST_ABOUT_ROWS);
    }

    pub(crate) fn lacks(&self, notes: &[Note]) -> bool {
        notes.iter().any(|note| self.notes.iter().all(|known| known.id != note.id))
    }

    pub(crate) fn note(&mut self, notes: impl IntoIterator<Item = Note>) {
        for note in notes {
            if self.notes.iter().all(|known| known.id != note.id) {
                self.notes.push(note);
            }
        }
    }

    pub(crate) fn warn(&mut self, text: String) {
        add(&mut self.warnings, text.into(), MOST_LINES);
    }

    pub(crate) fn advise(&mut self, message: String, remedy: Option<Remedy>) {
        add(&mut self.warnings, Warning { message, remedy }, MOST_LINES);
    }

    /// A warning that one setting would put right, which leads the others.
    pub(crate) fn suggest(&mut self, message: String, setting: Setting, value: impl ToString) {
        self.warnings.insert(0, Warning { message, remedy: Some(Remedy::choose(setting, [value])) });
    }

    pub(crate) fn warn_of_row(&mut self, text: impl Into<Warning>) {
        add(&mut self.warnings, text.into(), MOST_ABOUT_ROWS);
    }
}

fn add<Line: AsRef<str> + From<String>>(lines: &mut Vec<Line>, text: Line, most: usize) {
    if lines.iter().any(|line| line.as_ref() == text.as_ref()) {
        return;
    }
    const MORE: &str = "There are more like these, too many to list.";
    if lines.len() < most {
        lines.push(text);
    } else if lines.iter().all(|line| line.as_ref() != MORE) {
        lines.push(MORE.to_owned().into());
    }
}
