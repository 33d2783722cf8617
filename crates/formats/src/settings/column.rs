use std::fmt;

use roundlot::Keyword;
use serde::{Deserialize, Serialize};

use crate::layout::Field;

/// A field of every file, or of one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Target {
    /// A file's name, or a kind of table such as `orders`.
    pub scope: Option<String>,
    pub field: String,
}

/// The column to take a field from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ColumnChoice {
    pub target: Target,
    /// A name, `#3` for a place, or nothing for no column.
    pub header: String,
}

impl Target {
    pub fn new(scope: Option<&str>, field: impl ToString) -> Self {
        Self { scope: scope.map(String::from), field: field.to_string() }
    }

    pub fn headed(self, header: impl Into<String>) -> ColumnChoice {
        ColumnChoice { target: self, header: header.into() }
    }

    pub(crate) fn covers(&self, table: &str, file: &str) -> bool {
        self.scope.as_ref().is_none_or(|scope| scope == table || scope == file)
    }
}

impl ColumnChoice {
    /// Reads `size=Qty` or `FILE.size=Qty`. The file's name and the header may have equals signs of their own.
    pub fn parse(text: &str) -> Option<Self> {
        let at = |place: usize| {
            let target = text[..place].trim();
            let (scope, field) = target.rsplit_once('.').map_or((None, target), |(scope, field)| (Some(scope), field));
            Target::new(scope, field).headed(text[place + 1..].trim())
        };
        let mut readings = text.match_indices('=').map(|(place, _)| at(place));
        let is_scoped = |it: &Self| it.target.scope.is_some() && Field::named(&it.target.field).is_some();
        readings.clone().find(is_scoped).or_else(|| readings.next())
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.scope.iter().try_for_each(|scope| write!(f, "{scope}."))?;
        f.write_str(&self.field)
    }
}

impl fmt::Display for ColumnChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}={}", self.target, self.header)
    }
}
