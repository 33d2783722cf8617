//! How high the compact form comes out, for an iframe whose host runs no script to resize it.
//! The figures are pixels, measured from compact.css in a column of 640.

use roundlot::reference;

use super::at_a_broker;
use super::compact::passages;
use crate::calculation::Calculation;
use crate::view::{ShownStep, share_a_source, unfolded};

/// The headline, the control, the credit, and a little to spare for a wider font.
const FRAME: usize = 190;
const LINE: usize = 21;
const LETTERS_IN_A_LINE: usize = 80;
const AROUND_A_STEP: usize = 8;
const FORMULA: usize = 32;
const SOURCE: usize = 36;
const NOTE: usize = 24;

pub fn iframe_height(calculation: &Calculation) -> usize {
    let Some(answer) = calculation.answer() else { return FRAME };
    let Some(version) = reference::version(answer.version()) else { return FRAME };
    let mut height = FRAME + NOTE * calculation.notes().len();
    height += at_a_broker::finding(calculation).map_or(0, |finding| LINE + text_height(&finding));
    for passage in passages(calculation) {
        let steps = ShownStep::all(passage.steps);
        let steps = unfolded(&steps);
        height += passage.heading.as_deref().map_or(0, text_height);
        height += steps.iter().map(|step| step_height(step)).sum::<usize>();
        height += SOURCE * steps.chunk_by(|step, next| share_a_source(step, next, version.rule)).count();
    }
    if let Some(check) = answer.check() {
        height += text_height(&check.summary);
        height += check.causes.iter().map(|cause| 2 * LINE + text_height(cause.text)).sum::<usize>();
    }
    height
}

fn step_height(step: &ShownStep) -> usize {
    AROUND_A_STEP + text_height(&step.text) + if step.arithmetic.is_some() { FORMULA } else { 0 }
}

fn text_height(text: &str) -> usize {
    LINE * text.chars().count().div_ceil(LETTERS_IN_A_LINE)
}
