use roundlot::Keyword;

use super::Field;
use crate::container::Record;

/// One row of a table, with its cells found by field. A layout's `rewrite` puts them into the usual words.
pub struct Row {
    pub record: Record,
    /// The table's headers, each as its [`key`](super::key).
    keys: Vec<String>,
    /// Each field's column, by the field's number.
    places: [Option<usize>; Field::ALL.len()],
    /// Fields whose column the user chose, which a layout leaves as they stand.
    chosen: Vec<Field>,
    rewritten: Vec<(Field, String)>,
    /// What the layout is unsure of in this row. Each becomes one warning, with a count of its rows.
    pub doubts: Vec<&'static str>,
    /// Why the layout says that this row is not data.
    pub not_data: Option<&'static str>,
}

impl Row {
    pub fn new(keys: Vec<String>, columns: &[(Field, usize)], chosen: Vec<Field>) -> Self {
        let mut places = [None; Field::ALL.len()];
        for &(field, place) in columns {
            places[field as usize] = Some(place);
        }
        Self {
            record: Record::default(),
            keys,
            places,
            chosen,
            rewritten: Vec::new(),
            doubts: Vec::new(),
            not_data: None,
        }
    }

    /// Forgets what was said of the last record.
    pub fn reset(&mut self) {
        self.rewritten.clear();
        self.doubts.clear();
        self.not_data = None;
    }

    #[inline]
    pub fn place(&self, field: Field) -> Option<usize> {
        self.places[field as usize]
    }

    /// Empty if the table has no such column.
    #[inline]
    pub fn get(&self, field: Field) -> &str {
        if self.rewritten.is_empty() { self.cell_of(&self.record, field) } else { self.as_rewritten(field) }
    }

    /// Out of line, so that a file with no layout pays nothing for it.
    #[inline(never)]
    fn as_rewritten(&self, field: Field) -> &str {
        match self.rewritten.iter().rfind(|(known, _)| *known == field) {
            Some((_, text)) => text,
            None => self.cell_of(&self.record, field),
        }
    }

    /// A field's cell in another record of the same table.
    #[inline]
    pub fn cell_of<'a>(&self, record: &'a Record, field: Field) -> &'a str {
        self.place(field).map_or("", |place| record.get(place))
    }

    /// The cell in a column that is no field's. `key` is its header in small letters, without spaces or punctuation.
    pub fn under(&self, key: &str) -> Option<&str> {
        self.keys.iter().position(|known| known == key).map(|place| self.record.get(place))
    }

    /// Whether the container holds the field's cell as a number.
    pub fn is_number(&self, field: Field) -> bool {
        self.place(field).is_some_and(|place| self.record.is_number(place))
    }

    pub fn set(&mut self, field: Field, text: impl Into<String>) {
        if !self.chosen.contains(&field) {
            self.overrule(field, text.into());
        }
    }

    /// For the user's own word, which holds whoever chose the column.
    pub fn overrule(&mut self, field: Field, text: String) {
        self.rewritten.push((field, text));
    }
}
