//! The forms in which an answer can be taken away.

use super::iframe_height::iframe_height;
use super::snippets::{self, Layout, Theme};
use crate::calculation::Calculation;
use crate::{browser, inputs};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Export {
    Link,
    Text,
    Json,
    Element(Layout),
    Iframe(Layout, Theme),
}

impl Export {
    /// `None` if it needs a link, and the inputs are too long for one.
    pub fn text(self, calculation: &Calculation) -> Option<String> {
        let address = browser::address();
        let page = address.split(['#', '?']).next()?;
        let site = &page[..=page.rfind('/')?];
        let summary = calculation.summary()?;
        Some(match self {
            Self::Link => format!("{page}{}", calculation.fragment()?),
            Self::Json => calculation.result_json(),
            Self::Element(layout) => snippets::elements(site, calculation.answered(), layout),
            Self::Iframe(layout, theme) => {
                let height = if layout == Layout::Compact { iframe_height(calculation) } else { snippets::FULL_HEIGHT };
                snippets::iframe(site, &calculation.fragment()?, &summary, (layout, theme), height)
            }
            Self::Text => {
                let inputs = inputs::listed(&calculation.draft);
                let lines: String = inputs.iter().map(|(label, value)| format!("- {label}: {value}\n")).collect();
                let answers: String = calculation.answered().map(|(_, answer)| format!("{answer}\n")).collect();
                format!("{answers}Inputs\n{lines}")
            }
        })
    }
}
