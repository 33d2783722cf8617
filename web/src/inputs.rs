//! The inputs in words, wherever there is no form: in print, in copied text, and in a list of errors.

use crate::draft::Draft;
use crate::form::{Control, Field, List};
use crate::kinds;

/// Every input that is given, as a label and a value.
pub fn listed(draft: &Draft) -> Vec<(String, String)> {
    let schema = kinds::schema(draft);
    let mut lines = Vec::new();
    for field in schema.fields {
        if let Some(value) = value_in_words(draft, field, draft.text(field.name)) {
            lines.push((field.label.to_owned(), value));
        }
    }
    for list in schema.lists {
        for (index, row) in draft.rows(list.name).iter().enumerate() {
            lines.push((format!("{} {}", list.noun, index + 1), row_in_words(draft, list, row)));
        }
    }
    lines
}

fn value_in_words(draft: &Draft, field: &Field, text: &str) -> Option<String> {
    let words = match field.control {
        _ if text.is_empty() => return None,
        Control::Choice(_) | Control::Listed(..) => {
            field.control.choices(draft).into_iter().find(|(name, _)| *name == text).map_or(text, |(_, label)| label)
        }
        Control::Checkbox(_) if text == "true" => "yes",
        Control::Checkbox(_) => "no",
        Control::Text(_) | Control::Number(_) => text,
    };
    Some(words.to_owned())
}

fn row_in_words(draft: &Draft, list: &List, row: &Draft) -> String {
    let parts = list.fields.iter().filter_map(|field| {
        let value = value_in_words(draft, field, row.text(field.name))?;
        Some(match field.control {
            Control::Choice(_) => value,
            _ => format!("{} {value}", field.label.to_ascii_lowercase()),
        })
    });
    parts.collect::<Vec<_>>().join(", ")
}

/// What the form calls the input at a path; the path itself if the form has no such input.
pub fn label(draft: &Draft, path: &str) -> String {
    let schema = kinds::schema(draft);
    match schema.fields.iter().find(|field| field.name == path) {
        Some(field) => field.label.to_owned(),
        None => schema.lists.iter().find_map(|list| label_in_list(list, path)).unwrap_or_else(|| path.to_owned()),
    }
}

fn label_in_list(list: &List, path: &str) -> Option<String> {
    let rest = path.strip_prefix(list.name)?;
    let Some((index, name)) = rest.strip_prefix('[').and_then(|rest| rest.split_once(']')) else {
        return Some(format!("{}s", list.noun));
    };
    let row = format!("{} {}", list.noun, index.parse::<usize>().ok()? + 1);
    Some(match list.field(name.trim_start_matches('.')) {
        Some(field) => format!("{row}, {}", field.label.to_ascii_lowercase()),
        None => row,
    })
}
