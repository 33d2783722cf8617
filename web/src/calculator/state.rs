//! A calculator's state, and every way in which it can change.

use std::rc::Rc;

use yew::Reducible;

use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::form::{Edit, apply_edit};
use crate::hooks::FocusRequest;
use crate::kinds;
use crate::kinds::find_ex_date::typed_dates;

#[derive(Clone)]
pub struct State {
    start: Rc<Draft>,
    pub calculation: Rc<Calculation>,
    /// The last answer, which stays up while a date is being typed.
    pub earlier: Option<Rc<Calculation>>,
    /// The peg check, or the security of a cross, whose steps are on show.
    pub selected: Option<usize>,
    pub side_by_side: bool,
    pub focus: Option<FocusRequest>,
}

pub enum Action {
    Restart(Rc<Draft>),
    Edit(Edit),
    Select(usize),
    ToggleSideBySide,
}

impl State {
    pub fn new(start: Rc<Draft>) -> Self {
        let mut draft = Draft::clone(&start);
        (kinds::schema(&start).complete)(&mut draft);
        let calculation = Rc::new(Calculation::new(draft.into()));
        Self { start, calculation, earlier: None, selected: None, side_by_side: false, focus: None }
    }

    pub fn started_from(&self, draft: &Rc<Draft>) -> bool {
        Rc::ptr_eq(&self.start, draft)
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            Action::Restart(start) => state = Self { side_by_side: state.side_by_side, ..Self::new(start) },
            Action::Edit(edit) => {
                let mut draft = Draft::clone(&state.calculation.draft);
                let schema = kinds::schema(&state.start);
                state.focus = apply_edit(&mut draft, edit, schema.set).map(|id| FocusRequest::new(&id));
                (schema.complete)(&mut draft);
                let last = std::mem::replace(&mut state.calculation, Rc::new(Calculation::new(draft.into())));
                let earlier = Some(last).filter(|last| last.result.is_ok()).or(state.earlier);
                state.earlier = earlier.filter(|_| typed_dates::is_unfinished(&state.calculation));
                state.selected = None;
            }
            Action::Select(index) => state.selected = Some(index),
            Action::ToggleSideBySide => state.side_by_side = !state.side_by_side,
        }
        Rc::new(state)
    }
}
