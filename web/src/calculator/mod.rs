//! One calculator: the headline, the inputs and the working.

mod at_a_broker;
mod compact;
mod details;
mod embed_panel;
mod export;
mod folded_details;
mod headline;
mod iframe_height;
mod problems;
mod side_by_side;
mod snippets;
mod state;
mod tools;
mod variant_row;

use std::rc::Rc;

use roundlot::{Keyword, Rulebook};
use yew::prelude::*;

use self::compact::CompactDetails;
use self::details::Details;
use self::headline::Headline;
use self::problems::problems;
use self::state::{Action, State};
use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::form::{Edit, Form};
use crate::hooks::use_focus;
use crate::inputs;
use crate::kinds::ex_date::fields::RULEBOOK;
use crate::view::{Disclosure, Figures};

pub struct Change {
    pub calculation: Rc<Calculation>,
    /// What made it; `None` for the starting inputs.
    pub edit: Option<Edit>,
}

#[derive(Properties)]
pub struct Props {
    /// Handing over a new `Rc` starts afresh, even with equal inputs.
    pub start: Rc<Draft>,
    #[prop_or(true)]
    pub editable: bool,
    /// Outside the site the working can fold away. This says how it starts.
    #[prop_or(true)]
    pub steps_open: bool,
    /// For a paragraph of prose: the inputs fold away, and the working is cut down.
    #[prop_or_default]
    pub compact: bool,
    #[prop_or_default]
    pub on_change: Callback<Change>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.start, &other.start)
            && self.editable == other.editable
            && self.steps_open == other.steps_open
            && self.compact == other.compact
            && self.on_change == other.on_change
    }
}

#[component]
pub fn Calculator(Props { start, editable, steps_open, compact, on_change }: &Props) -> Html {
    let (state, on_edit) = use_calculator(start, on_change);
    let root = use_focus(state.focus.clone());
    let form = state.calculation.form(on_edit.clone());
    let calculation = state.earlier.as_ref().unwrap_or(&state.calculation);
    // The button vanishes, so the focus goes to what it changed.
    let switch = |rulebook: Rulebook| Edit::Fill { path: RULEBOOK.name, text: rulebook.name().into() };
    let on_switch = editable.then(|| on_edit.reform(switch));
    let dispatch = state.dispatcher().to_callback();
    let listed = html! { <Figures class="listed" figures={inputs::listed(&calculation.draft)} /> };
    let fields = calculation.page().map(|page| (page.form)(calculation.answer()));
    let inputs = html! {
        <div class="inputs">
            if *editable {
                <ContextProvider<Form> context={form}>{fields}</ContextProvider<Form>>
            } else {
                {listed.clone()}
            }
        </div>
    };
    let class = classes!("calculator", calculation.page().map(|page| page.route), compact.then_some("compact"));
    html! {
        <div {class} ref={root}>
            <Headline
                {calculation} is_earlier={state.earlier.is_some()}
                on_switch={on_switch.clone()} on_edit={editable.then_some(on_edit)}
            />
            if *compact {
                <Disclosure class="change" open=false>
                    <summary>{if *editable { "Change the figures" } else { "Show the figures" }}</summary>
                    {inputs}
                </Disclosure>
            } else {
                {inputs}
            }
            // This list is only for print.
            if *editable || *compact { {listed} }
            if calculation.result.is_err() {
                {problems(calculation)}
            } else if *compact {
                <CompactDetails {calculation} />
            } else {
                <Details
                    {calculation} {steps_open} {on_switch}
                    selected={state.selected} on_select={dispatch.reform(Action::Select)}
                    side_by_side={state.side_by_side} on_side_by_side={dispatch.reform(|()| Action::ToggleSideBySide)}
                />
            }
        </div>
    }
}

/// The state, and the callback that edits it. `on_change` hears of every start and every edit.
#[hook]
fn use_calculator(start: &Rc<Draft>, on_change: &Callback<Change>) -> (UseReducerHandle<State>, Callback<Edit>) {
    let state = use_reducer(|| State::new(start.clone()));
    use_effect_with(Rc::as_ptr(start), {
        let state = state.clone();
        let start = start.clone();
        let on_change = on_change.clone();
        move |_| {
            if !state.started_from(&start) {
                state.dispatch(Action::Restart(start));
            }
            on_change.emit(Change { calculation: latest(&state), edit: None });
        }
    });
    // Reported here and not in an effect, which would see two quick edits as one.
    let on_edit = use_callback(on_change.clone(), {
        let state = state.clone();
        move |edit: Edit, on_change| {
            state.dispatch(Action::Edit(edit.clone()));
            on_change.emit(Change { calculation: latest(&state), edit: Some(edit) });
        }
    });
    (state, on_edit)
}

/// Reads through a fresh handle, since a handle keeps alive every state that has been read through it.
fn latest(state: &UseReducerHandle<State>) -> Rc<Calculation> {
    UseReducerHandle::clone(state).calculation.clone()
}
