//! A draft with its result.

use std::borrow::Cow;
use std::rc::Rc;

use roundlot::{Answer, Errors, FieldError, Note, PegSide, Request};
use yew::Callback;

use crate::draft::{Draft, to_json};
use crate::form::{Edit, Form, was_emptied};
use crate::kinds::ex_date::{days, order_type};
use crate::kinds::find_ex_date::typed_dates;
use crate::kinds::peg::both_sides::{is_both, joined_errors, joined_notes, one_side};
use crate::kinds::{self, KindPage};
use crate::link;

/// The two are only ever made together, so an old answer is never on show.
#[derive(Debug, PartialEq, Eq)]
pub struct Calculation {
    pub draft: Rc<Draft>,
    /// For a peg with both sides: the bid's, or the errors of both.
    pub result: Result<(Request, Answer), Errors>,
    /// Only for a peg with both sides.
    pub offer: Option<(Request, Answer)>,
}

impl Calculation {
    pub fn new(draft: Rc<Draft>) -> Self {
        if !is_both(&draft) {
            return Self { result: evaluate(&draft), offer: None, draft };
        }
        let bid = evaluate(&one_side(&draft, PegSide::Bid));
        let offer = evaluate(&one_side(&draft, PegSide::Offer));
        match joined_errors(bid.as_ref().err().cloned(), offer.as_ref().err().cloned()) {
            Some(errors) => Self { result: Err(errors), offer: None, draft },
            None => Self { result: bid, offer: offer.ok(), draft },
        }
    }

    /// Each request with its answer: two for a peg with both sides, and otherwise one at most.
    pub fn answered(&self) -> impl Iterator<Item = &(Request, Answer)> {
        self.result.iter().chain(&self.offer)
    }

    pub fn summary(&self) -> Option<String> {
        let summaries: Vec<_> = self.answered().map(|(_, answer)| answer.summary()).collect();
        self.result.is_ok().then(|| summaries.join("; "))
    }

    pub fn notes(&self) -> Vec<Note> {
        let notes = self.answer().map_or(&[][..], Answer::notes);
        match &self.offer {
            Some((_, offer)) => joined_notes(notes, offer.notes()),
            None => notes.to_vec(),
        }
    }

    /// `None` for a draft with no kind, whose one error says so.
    pub fn page(&self) -> Option<&'static KindPage> {
        self.draft.kind().map(kinds::page)
    }

    pub fn answer(&self) -> Option<&Answer> {
        self.result.as_ref().ok().map(|(_, answer)| answer)
    }

    pub fn errors(&self) -> &[FieldError] {
        self.result.as_ref().err().map_or(&[], |errors| &errors.errors)
    }

    /// Whether an error is no mistake: an empty box that nobody has touched, or a stop that needs the broker's rule.
    pub fn is_prompt(&self, error: &FieldError) -> bool {
        let is_untouched = error.code == "required" && !was_emptied(&self.draft, &error.field);
        is_untouched || order_type::is_misplaced_stop(error)
    }

    pub fn form(&self, on_edit: Callback<Edit>) -> Form {
        let (prompts, errors): (Vec<_>, Vec<_>) =
            self.errors().iter().cloned().partition(|error| self.is_prompt(error));
        Form { draft: self.draft.clone(), errors: errors.into(), prompts: prompts.into(), on_edit }
    }

    /// The inputs as JSON: the clean request if there is one, otherwise what was typed.
    /// Two sides are not one request, so they are as typed, with the version that answered.
    pub fn inputs_json(&self) -> String {
        match &self.result {
            Ok((request, _)) if self.offer.is_some() => {
                let mut draft = Draft::clone(&self.draft);
                draft.set("version", request.version());
                draft.to_json()
            }
            Ok((request, _)) => link::pinned(request),
            Err(_) => self.draft.to_json(),
        }
    }

    /// Two sides make an array: the bid's result, then the offer's.
    pub fn result_json(&self) -> String {
        match (&self.result, &self.offer) {
            (Ok((_, bid)), Some((_, offer))) => format!("[{},{}]", to_json(bid), to_json(offer)),
            (Ok((_, answer)), None) => to_json(answer),
            (Err(errors), _) => to_json(errors),
        }
    }

    /// Its share link from `#` on, unless that would be over the limit.
    pub fn fragment(&self) -> Option<String> {
        let json = self.inputs_json();
        if is_both(&self.draft) { link::encode_both(&json) } else { link::encode(self.draft.kind()?, &json) }
    }
}

fn evaluate(draft: &Draft) -> Result<(Request, Answer), Errors> {
    let mut dated = Cow::Borrowed(draft);
    for (field, day) in typed_dates::with_no_year(draft) {
        dated.to_mut().set(field.name, &day.to_string());
    }
    let request = dated.request().map_err(|mut errors| {
        errors.errors.retain(|error| !days::is_repeat(draft, error));
        errors
    })?;
    let answer = roundlot::evaluate(&request)?;
    Ok((request, answer))
}
