//! A calculator's state, and every way in which it can change.

use roundlot::internal::Kind;
use roundlot::{Answer, Errors, FieldError, Request};

use crate::draft::{Draft, to_json};
use crate::link;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Set {
        path: String,
        text: String,
    },
    Add {
        list: &'static str,
        row: Draft,
        focus: &'static str,
    },
    Remove {
        list: &'static str,
        index: usize,
    },
    Swap {
        list: &'static str,
        from: usize,
        to: usize,
    },
    /// A peg check, or a security of a cross, to show the steps of.
    Select(usize),
    SideBySide(bool),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct State {
    pub draft: Draft,
    /// Always that of the draft as it stands, so an old answer is never on show.
    pub result: Result<(Request, Answer), Errors>,
    pub selected: Option<usize>,
    pub side_by_side: bool,
    /// The `id` of the control that should take the focus after this change.
    pub focus: Option<String>,
}

impl State {
    pub fn new(draft: Draft) -> Self {
        Self { result: evaluate(&draft), draft, selected: None, side_by_side: false, focus: None }
    }

    pub fn kind(&self) -> Kind {
        self.draft.kind().unwrap_or(Kind::ExDate)
    }

    pub fn errors(&self) -> &[FieldError] {
        self.result.as_ref().err().map_or(&[], |errors| &errors.errors)
    }

    /// The inputs as JSON: the clean request if there is one, otherwise what was typed.
    pub fn inputs_json(&self) -> String {
        self.result.as_ref().map_or_else(|_| self.draft.to_json(), |(request, _)| link::pinned(request))
    }

    pub fn result_json(&self) -> String {
        self.result.as_ref().map_or_else(to_json, |(_, answer)| to_json(answer))
    }

    pub fn fragment(&self) -> Option<String> {
        link::encode(self.kind(), &self.inputs_json())
    }

    /// Returns whether the inputs changed.
    pub fn apply(&mut self, edit: Edit) -> bool {
        match edit {
            Edit::Select(index) => self.selected = Some(index),
            Edit::SideBySide(open) => self.side_by_side = open,
            edit => {
                self.focus = self.change_inputs(edit);
                self.result = evaluate(&self.draft);
                self.selected = None;
                return true;
            }
        }
        false
    }

    fn change_inputs(&mut self, edit: Edit) -> Option<String> {
        match edit {
            Edit::Set { path, text } => {
                self.set(&path, &text);
                // The one-click switch vanishes with its note, so the focus goes to what it changed.
                (path == "rulebook").then_some(path)
            }
            Edit::Add { list, row, focus } => {
                self.draft.push_row(list, row);
                Some(format!("{list}[{}].{focus}", self.draft.rows(list).len() - 1))
            }
            Edit::Remove { list, index } => {
                self.draft.list_mut(list).filter(|rows| index < rows.len())?.remove(index);
                Some(format!("{list}.add"))
            }
            Edit::Swap { list, from, to } => {
                self.draft.list_mut(list).filter(|rows| from.max(to) < rows.len())?.swap(from, to);
                Some(format!("{list}[{to}].{}", if to < from { "up" } else { "down" }))
            }
            Edit::Select(_) | Edit::SideBySide(_) => None,
        }
    }

    /// Also clears what the change makes meaningless.
    fn set(&mut self, path: &str, text: &str) {
        self.draft.set(path, text);
        match path.rsplit_once('.').unwrap_or(("", path)) {
            ("", "date" | "rulebook") => self.draft.set("version", ""),
            (row, "type") if row.starts_with("actions") => {
                ["amount", "ratio"].iter().for_each(|term| self.draft.set(&format!("{row}.{term}"), ""))
            }
            (row, "type") if text == "moc" => self.draft.set(&format!("{row}.price"), ""),
            _ => {}
        }
    }
}

fn evaluate(draft: &Draft) -> Result<(Request, Answer), Errors> {
    let request = draft.request()?;
    roundlot::evaluate(&request).map(|answer| (request, answer))
}
