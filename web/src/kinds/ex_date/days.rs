//! The form's actions, in groups by ex-date. Each row has its group's `day` and `date`, as in a request.

use roundlot::FieldError;

use super::fields::{ACTIONS, DAY, EX_DATE, VERSION};
use crate::draft::Draft;
use crate::form::{self, Edit};

/// The rows of each ex-date. There is always a first group, even with no rows.
pub fn groups(draft: &Draft) -> Vec<Vec<usize>> {
    let rows = draft.rows(ACTIONS.name);
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        match groups.iter_mut().find(|group| rows[group[0]].text(DAY.name) == row.text(DAY.name)) {
            Some(group) => group.push(index),
            None => groups.push(vec![index]),
        }
    }
    groups.resize(groups.len().max(1), Vec::new());
    groups
}

/// Whether the actions have days of their own, in place of the request's one date.
pub fn are_own(draft: &Draft) -> bool {
    draft.rows(ACTIONS.name).iter().any(|row| !row.text(DAY.name).is_empty())
}

/// The `day` for a new group.
pub fn next(rows: &[Draft]) -> String {
    let last = rows.iter().filter_map(|row| row.text(DAY.name).parse::<u64>().ok()).max();
    last.unwrap_or(1).saturating_add(1).to_string()
}

/// Gives every row its group's `day`, which goes into the request only if there are several and none has a date.
pub fn arrange(draft: &mut Draft) {
    let is_dated = draft.rows(ACTIONS.name).iter().any(|row| !row.text(EX_DATE.name).trim().is_empty());
    if !is_dated && groups(draft).len() == 1 {
        draft.list_mut(ACTIONS.name).into_iter().flatten().for_each(|row| row.set(DAY.name, ""));
        return;
    }
    let Some(rows) = draft.list_mut(ACTIONS.name) else { return };
    for index in 0..rows.len() {
        let same_date = rows[..index].iter().find(|row| row.text(EX_DATE.name) == rows[index].text(EX_DATE.name));
        let day = match (rows[index].text(DAY.name), same_date) {
            ("", _) if index == 0 => "1".into(),
            ("", Some(earlier)) => earlier.text(DAY.name).into(),
            ("", None) => next(rows),
            (day, _) => day.to_owned(),
        };
        if is_dated { rows[index].set_form_only(DAY.name, &day) } else { rows[index].set(DAY.name, &day) }
    }
    // The one date becomes that of the first of several days.
    let date = draft.text(EX_DATE.name).trim().to_owned();
    if !is_dated && !date.is_empty() {
        draft.set(EX_DATE.name, "");
        set_date(draft, 0, &date);
        arrange(draft);
    }
}

/// The row whose date is at this path.
pub fn dated_row(path: &str) -> Option<usize> {
    path.strip_prefix("actions[")?.strip_suffix("].date")?.parse().ok()
}

pub fn set_date(draft: &mut Draft, row: usize, text: &str) {
    for index in groups(draft).into_iter().find(|group| group.contains(&row)).unwrap_or_default() {
        form::set(draft, &format!("{}.{}", ACTIONS.row_path(index), EX_DATE.name), text);
    }
    draft.set(VERSION.name, "");
}

/// A group has one box for its date, so only its first row's error counts.
pub fn is_repeat(draft: &Draft, error: &FieldError) -> bool {
    dated_row(&error.field).is_some_and(|row| groups(draft).iter().all(|group| group.first() != Some(&row)))
}

/// Puts each action on a day of its own.
pub fn one_a_day(draft: &Draft) -> Edit {
    let mut rows = draft.rows(ACTIONS.name).to_vec();
    rows.iter_mut().zip(1u64..).for_each(|(row, day)| row.set(DAY.name, &day.to_string()));
    Edit::Replace { path: ACTIONS.name, record: Draft::List(rows), focus: Some("actions[0].date") }
}
