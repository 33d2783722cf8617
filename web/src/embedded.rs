//! A calculator outside the site: in the custom element, or in the bare view.

use std::rc::Rc;

use roundlot::internal::{Problem, one_of, quoted};
use roundlot::{Errors, Request};
use yew::prelude::*;

use crate::calculator::{Calculator, Manner};
use crate::draft::{Draft, to_json};
use crate::state::State;
use crate::view::{Home, all, el, status};
use crate::{examples, link};

/// Where the inputs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Start {
    Request(String),
    Example(String),
    Link(String),
    /// Inputs that this calculator reported before it was taken off the page.
    Kept(String),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub start: Start,
    pub home: Home,
    pub manner: Manner,
    /// Gets the inputs, if there are any, and the result, both as JSON.
    pub on_result: Callback<(Option<String>, String)>,
}

pub struct Embedded(Result<Rc<Draft>, Errors>);

impl Component for Embedded {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let draft = draft(&context.props().start);
        if let Err(errors) = &draft {
            context.props().on_result.emit((None, to_json(errors)));
        }
        Self(draft.map(Rc::new))
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { home, manner, on_result, .. } = context.props();
        match &self.0 {
            Ok(start) => {
                let on_change =
                    on_result.reform(|(state, _): (Rc<State>, _)| (Some(state.inputs_json()), state.result_json()));
                html! { <Calculator start={start.clone()} home={home.clone()} manner={*manner} {on_change} /> }
            }
            Err(errors) => {
                let problems = errors.errors.iter().map(|error| el("li", "", error.to_string())).collect::<Html>();
                el(
                    "div",
                    "headline invalid",
                    all([status("This example cannot be shown"), el("ul", "problems", problems)]),
                )
            }
        }
    }
}

fn draft(start: &Start) -> Result<Draft, Errors> {
    let problem = |code, message: String, field: &str| Errors::from(Problem::new(code, message).at(field));
    match start {
        Start::Request(json) if json.trim().is_empty() => {
            Err(problem("required", "Give it a request or the name of an example.".into(), ""))
        }
        Start::Request(json) => Request::from_json(json).map(|request| link::unpinned(Draft::of(&request))),
        Start::Example(name) => {
            examples::all().find(|example| example.name == *name).map(|example| example.draft).ok_or_else(|| {
                let names = one_of(examples::all().map(|example| example.name));
                problem("not_a_choice", format!("{} is not an example. Use {names}.", quoted(name)), "example")
            })
        }
        Start::Link(fragment) => link::decode(fragment).map_err(|damage| problem("not_json", damage.message(), "")),
        Start::Kept(json) => Draft::from_json(json)
            .map(link::unpinned)
            .ok_or_else(|| problem("not_json", "The inputs were lost.".into(), "")),
    }
}
