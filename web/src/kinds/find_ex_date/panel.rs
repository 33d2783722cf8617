//! The finder inside another form. It keeps a draft of its own, and hands back only the date.

use std::rc::Rc;

use roundlot::{Answer, Date, FindExDate, FindExDateAnswer, Input, Keyword, Kind, Rule};
use yew::prelude::*;

use super::calendar::{self, Calendar};
use super::fields::{ACTION, RECORD_DATE, SCHEMA};
use super::form::AnnouncementFields;
use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::form::{Edit, Form, apply_edit};
use crate::view::{Disclosure, Notes, ShownNote, ShownStep, Steps};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The action to start from.
    pub action: Draft,
    pub on_found: Callback<Date>,
}

#[derive(PartialEq)]
struct Typed(Rc<Draft>);

impl Typed {
    fn new(action: &Draft) -> Self {
        let mut draft = Draft::record(&[("kind", Kind::FindExDate.name())]);
        draft.put(ACTION.name, Some(action.clone()));
        Self(draft.into())
    }
}

impl Reducible for Typed {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        let mut draft = Draft::clone(&self.0);
        apply_edit(&mut draft, edit, SCHEMA.set);
        Rc::new(Self(draft.into()))
    }
}

#[component]
pub fn FindExDatePanel(Props { action, on_found }: &Props) -> Html {
    let typed = use_reducer(|| Typed::new(action));
    let on_edit = use_callback(typed.dispatcher(), |edit, typed| typed.dispatch(edit));
    // It follows the action above, so that it never finds the date of one that has been replaced.
    use_effect_with((action.clone(), on_edit.clone()), |(action, on_edit)| {
        on_edit.emit(Edit::Replace { path: ACTION.name, record: action.clone(), focus: None });
    });
    let calculation = Calculation::new(typed.0.clone());
    let form = calculation.form(on_edit);
    let waiting = match form.prompts.first() {
        Some(prompt) if prompt.field == RECORD_DATE.name => "Give the record date.",
        _ => "No ex-date yet: see the message above.",
    };
    html! {
        <div class="finder" role="group" aria-label="Find the ex-date">
            <ContextProvider<Form> context={form}><AnnouncementFields /></ContextProvider<Form>>
            <p class="finding" aria-live="polite">
                if let Some(answer) = calculation.answer() { <b>{answer.summary()}</b> } else { {waiting} }
            </p>
            if let Ok((request, Answer::FindExDate(answer))) = &calculation.result {
                if let Input::FindExDate(notice) = request.input() { {found(notice, answer, on_found)} }
            }
        </div>
    }
}

fn found(notice: &FindExDate, answer: &FindExDateAnswer, on_found: &Callback<Date>) -> Html {
    let ex_date = answer.ex_date;
    html! {
        <>
            <button type="button" class="primary" onclick={on_found.reform(move |_| ex_date)}>
                {format!("Use {ex_date}")}
            </button>
            <p>{&answer.text}</p>
            <Calendar ..calendar::Props::of(notice, answer) />
            <Notes notes={ShownNote::all(&answer.notes)} rule={Rule::FindExDate} />
            <Disclosure class="more" open=true>
                <summary>{"Steps to this date"}</summary>
                <Steps steps={ShownStep::all(&answer.steps)} version={notice.version()} />
            </Disclosure>
        </>
    }
}
