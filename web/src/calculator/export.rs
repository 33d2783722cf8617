//! The forms in which an answer can be taken away.

use super::snippets;
use crate::calculation::Calculation;
use crate::{browser, inputs};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Export {
    Link,
    Text,
    Json,
    Element,
    Iframe,
}

impl Export {
    /// `None` if it needs a link, and the inputs are too long for one.
    pub fn text(self, calculation: &Calculation) -> Option<String> {
        let address = browser::address();
        let page = address.split(['#', '?']).next()?;
        let site = &page[..=page.rfind('/')?];
        let answer = calculation.answer()?;
        Some(match self {
            Self::Link => format!("{page}{}", calculation.fragment()?),
            Self::Json => calculation.result_json(),
            Self::Element => snippets::element(site, &calculation.inputs_json()),
            Self::Iframe => snippets::iframe(site, &calculation.fragment()?, answer.summary()),
            Self::Text => {
                let inputs = inputs::listed(&calculation.draft);
                let lines: String = inputs.iter().map(|(label, value)| format!("- {label}: {value}\n")).collect();
                format!("{answer}\nInputs\n{lines}")
            }
        })
    }
}
