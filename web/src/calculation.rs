//! A draft with its result.

use std::rc::Rc;

use roundlot::{Answer, Errors, FieldError, Kind, Request};

use crate::draft::{Draft, to_json};
use crate::link;

/// The two are only ever made together, so an old answer is never on show.
#[derive(Debug, PartialEq, Eq)]
pub struct Calculation {
    pub draft: Rc<Draft>,
    pub result: Result<(Request, Answer), Errors>,
}

impl Calculation {
    pub fn new(draft: Rc<Draft>) -> Self {
        Self { result: evaluate(&draft), draft }
    }

    pub fn kind(&self) -> Kind {
        self.draft.kind().unwrap_or(Kind::ExDate)
    }

    pub fn answer(&self) -> Option<&Answer> {
        self.result.as_ref().ok().map(|(_, answer)| answer)
    }

    pub fn errors(&self) -> &[FieldError] {
        self.result.as_ref().err().map_or(&[], |errors| &errors.errors)
    }

    /// The inputs as JSON: the clean request if there is one, otherwise what was typed.
    pub fn inputs_json(&self) -> String {
        match &self.result {
            Ok((request, _)) => link::pinned(request),
            Err(_) => self.draft.to_json(),
        }
    }

    pub fn result_json(&self) -> String {
        match &self.result {
            Ok((_, answer)) => to_json(answer),
            Err(errors) => to_json(errors),
        }
    }

    /// Its share link from `#` on, unless that would be over the limit.
    pub fn fragment(&self) -> Option<String> {
        link::encode(self.kind(), &self.inputs_json())
    }
}

fn evaluate(draft: &Draft) -> Result<(Request, Answer), Errors> {
    let request = draft.request()?;
    let answer = roundlot::evaluate(&request)?;
    Ok((request, answer))
}
