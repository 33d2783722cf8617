use std::fmt;

use roundlot::Keyword;
use serde::{Deserialize, Serialize};

use super::Setting;
use crate::layout::Field;

/// What a user has said about how a file is to be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FileAnswer {
    /// A file's name, `FILE:LIST` for one of its lists, or a kind of table such as `orders`. `None` for every file.
    pub scope: Option<String>,
    pub topic: Topic,
    pub value: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Topic {
    /// A field's column: its header, `#3` for a place, or nothing for no column.
    Column(String),
    /// What a word in a field means.
    Word(Field, String),
    Setting(Setting),
}

impl Topic {
    pub fn column(field: impl ToString) -> Self {
        Self::Column(field.to_string())
    }

    pub fn answered(self, scope: &str, value: impl ToString) -> FileAnswer {
        FileAnswer { scope: Some(scope.into()), topic: self, value: value.to_string() }
    }

    /// Without its dashes.
    pub fn flag(&self) -> &'static str {
        match self {
            Self::Column(_) => "column",
            Self::Word(..) => "word",
            Self::Setting(setting) => setting.name(),
        }
    }
}

impl FileAnswer {
    /// Reads `size=Qty` or `FILE.size=Qty`. The file's name and the header may have equals signs of their own.
    pub fn column(text: &str) -> Option<Self> {
        let at = |place: usize| {
            let target = text[..place].trim();
            let (scope, field) = target.rsplit_once('.').map_or((None, target), |(scope, field)| (Some(scope), field));
            (scope, field, text[place + 1..].trim())
        };
        let mut readings = text.match_indices('=').map(|(place, _)| at(place));
        let scoped = readings.clone().find(|(scope, field, _)| scope.is_some() && Field::named(field).is_some());
        let (scope, field, header) = scoped.or_else(|| readings.next())?;
        Some(Self { scope: scope.map(String::from), topic: Topic::column(field), value: header.into() })
    }

    /// Reads `status.FLL=filled` or `FILE.status.FLL=filled`.
    pub fn word(text: &str) -> Option<Self> {
        let (target, meaning) = text.rsplit_once('=')?;
        let parts: Vec<_> = target.trim().split('.').collect();
        let (place, field) = (0..parts.len() - 1).rev().find_map(|at| Some((at, Field::named(parts[at])?)))?;
        let word = Some(parts[place + 1..].join(".")).filter(|word| !word.is_empty())?;
        let scope = (place > 0).then(|| parts[..place].join("."));
        Some(Self { scope, topic: Topic::Word(field, word), value: meaning.trim().into() })
    }

    pub(crate) fn covers(&self, scopes: [&str; 3]) -> bool {
        self.scope.as_deref().is_none_or(|scope| scopes.contains(&scope))
    }
}

/// As its flag takes it.
impl fmt::Display for FileAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scope = |mark| self.scope.as_ref().map(|scope| format!("{scope}{mark}")).unwrap_or_default();
        match &self.topic {
            Topic::Column(field) => write!(f, "{}{field}={}", scope('.'), self.value),
            Topic::Word(field, word) => write!(f, "{}{field}.{word}={}", scope('.'), self.value),
            Topic::Setting(_) => write!(f, "{}{}", scope('='), self.value),
        }
    }
}
