//! A form's fields, as data.

use std::sync::LazyLock;

use roundlot::{Keyword, Rule, Version, reference};
use roundlot_formats::Headers;

use super::edit::{self, Setter};
use crate::draft::Draft;

/// Each choice's value and label.
pub type Choices = Vec<(&'static str, &'static str)>;

#[derive(Clone, Copy)]
pub enum Control {
    /// With its placeholder.
    Text(&'static str),
    Number(&'static str),
    Choice(fn(&Draft) -> Choices),
    /// Choices that are declared elsewhere, with the label for choosing none if that can be done.
    Listed(fn() -> Choices, &'static str),
    /// With the value that leaving it out stands for.
    Checkbox(bool),
}

impl Control {
    /// Empty unless it is a select.
    pub fn choices(self, draft: &Draft) -> Choices {
        match self {
            Self::Choice(choices) => choices(draft),
            Self::Listed(choices, "") => choices(),
            Self::Listed(choices, none) => [("", none)].into_iter().chain(choices()).collect(),
            _ => Vec::new(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub control: Control,
}

impl Field {
    pub const fn new(name: &'static str, label: &'static str, control: Control) -> Self {
        Self { name, label, control }
    }
}

/// Functions cannot be compared, and within a form the name and the label decide the control.
impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.label == other.label
    }
}

/// A list of rows in a request.
#[derive(Clone, Copy, PartialEq)]
pub struct List {
    pub name: &'static str,
    /// One row, capitalised.
    pub noun: &'static str,
    /// The headings that pasted rows may have, which are those of a file.
    pub headers: &'static [Headers],
    pub fields: &'static [Field],
}

impl List {
    pub fn field(&self, name: &str) -> Option<&'static Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    pub fn row_path(&self, index: usize) -> String {
        format!("{}[{index}]", self.name)
    }
}

/// All of a calculator's inputs, for labelling errors and for listing them in print.
pub struct FormSchema {
    pub fields: &'static [Field],
    pub lists: &'static [List],
    pub set: Setter,
    /// Fills in what the form shows and a request may leave unsaid.
    pub complete: fn(&mut Draft),
}

impl FormSchema {
    pub const EMPTY: Self = Self { fields: &[], lists: &[], set: edit::set, complete: |_| {} };
}

pub const DATE: Field = Field::new("date", "Date", Control::Text("Optional"));

pub fn keywords<K: Keyword>(_: &Draft) -> Choices {
    K::ALL.iter().map(|keyword| (keyword.name(), keyword.label())).collect()
}

pub fn versions(rule: Rule) -> Choices {
    static MONTHS: LazyLock<Vec<(&Version, String)>> =
        LazyLock::new(|| reference::versions().map(|version| (version, version.month())).collect());
    let of_rule = MONTHS.iter().filter(|(version, _)| version.rule == rule);
    [("", "By date")].into_iter().chain(of_rule.map(|(version, month)| (version.id, month.as_str()))).collect()
}
