//! The inputs in words, wherever there is no form: in print, in copied text, and in a list of errors.

use roundlot::internal::Kind;

use crate::draft::Draft;
use crate::form::{Control, Field, Layout};
use crate::{closing_cross, ex_date, peg};

fn layout(draft: &Draft) -> &'static Layout {
    match draft.kind() {
        Some(Kind::Peg) => &peg::LAYOUT,
        Some(Kind::ClosingCross) => &closing_cross::LAYOUT,
        _ => &ex_date::LAYOUT,
    }
}

/// Every input that is given, as a label and a value.
pub fn listed(draft: &Draft) -> Vec<(String, String)> {
    let value = |within: &Draft, field: &Field| match (field.control, within.text(field.name)) {
        (_, "") => None,
        (Control::Choice(choices), text) => {
            Some(choices(draft).iter().find(|(name, _)| *name == text).map_or(text, |(_, label)| label).to_owned())
        }
        (Control::Tick(_), text) => Some(if text == "true" { "yes" } else { "no" }.to_owned()),
        (_, text) => Some(text.to_owned()),
    };
    let Layout { fields, lists } = layout(draft);
    let mut lines: Vec<_> =
        fields.iter().filter_map(|field| Some((field.label.to_owned(), value(draft, field)?))).collect();
    for list in *lists {
        for (index, row) in draft.rows(list.name).iter().enumerate() {
            let part = |field: &Field| match field.control {
                Control::Choice(_) => value(row, field),
                _ => Some(format!("{} {}", field.label.to_ascii_lowercase(), value(row, field)?)),
            };
            lines.push((
                format!("{} {}", list.noun, index + 1),
                list.fields.iter().filter_map(part).collect::<Vec<_>>().join(", "),
            ));
        }
    }
    lines
}

/// What the form calls the input at a path; the path itself if the form has no such input.
pub fn label(draft: &Draft, path: &str) -> String {
    let Layout { fields, lists } = layout(draft);
    let named = |fields: &[Field], name: &str| fields.iter().find(|field| field.name == name).map(|field| field.label);
    let in_list = lists.iter().find_map(|list| {
        let Some((index, name)) = path.strip_prefix(list.name)?.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        else {
            return Some(format!("{}s", list.noun));
        };
        let field =
            named(list.fields, name.trim_start_matches('.')).map(|label| format!(", {}", label.to_ascii_lowercase()));
        Some(format!("{} {}{}", list.noun, index.parse::<usize>().ok()? + 1, field.unwrap_or_default()))
    });
    named(fields, path).map(String::from).or(in_list).unwrap_or_else(|| path.to_owned())
}
