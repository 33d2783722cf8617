//! What a form remembers about a box. It is kept beside the box in the draft, so that it moves with the box's row.

use crate::draft::Draft;

/// Takes a box's text out of the request. `owner` tells apart the types that share one box.
pub fn set_aside(draft: &mut Draft, path: &str, owner: &str) {
    let text = draft.text(path).to_owned();
    if !text.is_empty() {
        draft.set_form_only(&aside_path(path, owner), &text);
        draft.set(path, "");
    }
}

/// Undoes [`set_aside`], unless something else has been typed there since.
pub fn bring_back(draft: &mut Draft, path: &str, owner: &str) {
    let aside = aside_path(path, owner);
    let text = draft.text(&aside).to_owned();
    if text.is_empty() {
        return;
    }
    draft.set_form_only(&aside, "");
    if draft.text(path).is_empty() {
        draft.set(path, &text);
    }
}

pub fn show_if(is_shown: bool, draft: &mut Draft, path: &str) {
    if is_shown { bring_back(draft, path, "") } else { set_aside(draft, path, "") }
}

fn aside_path(path: &str, owner: &str) -> String {
    format!("{path} aside {owner}")
}

pub fn mark_emptied(draft: &mut Draft, path: &str) {
    draft.set_form_only(&emptied_path(path), "true");
}

pub fn was_emptied(draft: &Draft, path: &str) -> bool {
    !draft.text(&emptied_path(path)).is_empty()
}

fn emptied_path(path: &str) -> String {
    format!("{path} emptied")
}
