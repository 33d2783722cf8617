use std::rc::Rc;

use roundlot::parse::{self, Syntax};
use roundlot::{FieldError, Keyword};
use roundlot_drills::{Blank, Mark, Question, Response};
use roundlot_web::Draft;
use roundlot_web::form::{Control, Edit, Field, FieldProblem, Fields, Form};
use roundlot_web::hooks::{FocusRequest, use_focus};
use yew::prelude::*;

const LONGEST_ANSWER: usize = 40;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Rc<Question>,
    pub on_marked: Callback<(Response, Mark)>,
    #[prop_or_default]
    pub on_skip: Option<Callback<()>>,
    #[prop_or("Check")]
    pub submit_label: &'static str,
}

#[derive(Clone, Default)]
struct State {
    typed: Rc<Draft>,
    errors: Vec<FieldError>,
    focus: Option<FocusRequest>,
}

enum Action {
    Edit(Edit),
    Refuse(Vec<FieldError>),
}

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = Rc::unwrap_or_clone(self);
        match action {
            Action::Edit(Edit::Set { path, text }) => {
                Rc::make_mut(&mut state.typed).set(&path, &text);
                state.errors.retain(|error| error.field != path);
            }
            Action::Edit(_) => {}
            Action::Refuse(errors) => {
                state.focus = errors.first().map(|error| FocusRequest::new(&error.field));
                state.errors = errors;
            }
        }
        Rc::new(state)
    }
}

impl State {
    fn response(&self) -> Response {
        let text = |field| self.typed.text(field).chars().take(LONGEST_ANSWER).collect();
        let mut response = Response { outcome: text("outcome"), ..Response::default() };
        for &blank in Blank::ALL {
            response.set(blank, text(blank.name()));
        }
        response
    }
}

/// Takes an answer, and has it marked once it can be read.
#[component]
pub fn AnswerForm(Props { question, on_marked, on_skip, submit_label }: &Props) -> Html {
    let state = use_reducer(State::default);
    let root = use_focus(state.focus.clone());
    let on_edit = state.dispatcher().to_callback().reform(Action::Edit);
    let onsubmit = {
        let state = state.clone();
        let question = question.clone();
        let on_marked = on_marked.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            let response = state.response();
            match question.mark(&response) {
                Ok(mark) => on_marked.emit((response, mark)),
                Err(errors) => state.dispatch(Action::Refuse(errors)),
            }
        }
    };
    let chosen = parse::keyword(state.typed.text("outcome"), Syntax::Plain).ok();
    let fields: Vec<_> = question.boxes(chosen).into_iter().map(field).collect();
    let errors = state.errors.as_slice().into();
    let form = Form { draft: state.typed.clone(), errors, on_edit: on_edit.clone(), ..Form::default() };
    html! {
        <form ref={root} {onsubmit}>
            <ContextProvider<Form> context={form}>
                if !question.outcomes().is_empty() {
                    <fieldset>
                        <legend>{"Your answer"}</legend>
                        <div class="outcomes">
                            for (index, &outcome) in question.outcomes().iter().enumerate() {
                                <label>
                                    <input
                                        type="radio" name="outcome" id={(index == 0).then_some("outcome")}
                                        checked={chosen == Some(outcome)}
                                        onchange={on_edit.reform(move |_| Edit::set("outcome", outcome.name()))}
                                    />
                                    {outcome.label()}
                                </label>
                            }
                        </div>
                        <FieldProblem path="outcome" />
                    </fieldset>
                }
                <Fields {fields} />
            </ContextProvider<Form>>
            <div class="tools">
                <button class="primary">{*submit_label}</button>
                if let Some(on_skip) = on_skip {
                    <button type="button" class="link" onclick={on_skip.reform(drop)}>{"Just show me"}</button>
                }
            </div>
        </form>
    }
}

fn field((blank, label): (Blank, &'static str)) -> Field {
    let control = if blank == Blank::Date { Control::Text("YYYY-MM-DD") } else { Control::Number("") };
    Field::new(blank.name(), label, control)
}
