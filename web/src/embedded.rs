//! A calculator outside the site: in the custom element, or in the bare view.

use std::rc::Rc;

use roundlot::text::{one_of, quoted};
use roundlot::{Errors, Request, ValueError};
use yew::prelude::*;

use crate::calculator::{Calculator, Change};
use crate::draft::{Draft, to_json};
use crate::view::SiteAddress;
use crate::{examples, link};

/// Where the inputs come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum InputSource {
    Request(String),
    Example(String),
    Link(String),
    /// Inputs that this calculator reported before it was taken off the page.
    Kept(String),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub source: InputSource,
    pub site: SiteAddress,
    pub editable: bool,
    pub steps_open: bool,
    pub compact: bool,
    /// Gets the inputs, if there are any, and the result, both as JSON.
    pub on_result: Callback<(Option<String>, String)>,
}

#[component]
pub fn Embedded(Props { source, site, editable, steps_open, compact, on_result }: &Props) -> Html {
    let start = use_memo(source.clone(), |source| source.draft().map(Rc::new));
    use_effect_with((start.as_ref().clone().err(), on_result.clone()), |(errors, on_result)| {
        if let Some(errors) = errors {
            on_result.emit((None, to_json(errors)));
        }
    });
    let on_change =
        on_result.reform(|Change { calculation, .. }| (Some(calculation.inputs_json()), calculation.result_json()));
    match &*start {
        Ok(start) => html! {
            <ContextProvider<SiteAddress> context={site.clone()}>
                <Calculator {start} {editable} {steps_open} {compact} {on_change} />
            </ContextProvider<SiteAddress>>
        },
        Err(errors) => html! {
            <div class="headline invalid">
                <p class="summary" role="status">{"This example cannot be shown"}</p>
                <ul class="problems">
                    for error in &errors.errors { <li>{error.to_string()}</li> }
                </ul>
            </div>
        },
    }
}

impl InputSource {
    fn draft(&self) -> Result<Draft, Errors> {
        match self {
            Self::Request(json) if json.trim().is_empty() => {
                Err(refusal("required", "Enter a request or the name of an example.".into(), ""))
            }
            Self::Request(json) => Ok(link::unpinned(Draft::of(&Request::from_json(json)?))),
            Self::Example(name) => example(name),
            Self::Link(fragment) => link::decode(fragment).map_err(|error| refusal("not_json", error.to_string(), "")),
            Self::Kept(json) => match Draft::from_json(json) {
                Some(draft) => Ok(link::unpinned(draft)),
                None => Err(refusal("not_json", "The inputs were lost.".into(), "")),
            },
        }
    }
}

fn example(name: &str) -> Result<Draft, Errors> {
    if let Some(example) = examples::all().find(|example| example.name == name) {
        return Ok(example.draft);
    }
    let names = one_of(examples::all().map(|example| example.name));
    Err(refusal("not_a_choice", format!("{} is not an example. Use {names}.", quoted(name)), "example"))
}

fn refusal(code: &'static str, message: String, field: &str) -> Errors {
    ValueError::new(code, message).at(field).into()
}
