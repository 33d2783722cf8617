use roundlot::{ExDate, ExDateAnswer, Request};
use roundlot_web::link;
use roundlot_web::view::{ShownNote, ShownStep};

use crate::protocol::RowExplanation;

pub fn calculator_link(request: &Request) -> Option<String> {
    link::encode(request.kind(), &link::pinned(request))
}

pub fn explanation_of(input: ExDate, answer: ExDateAnswer) -> RowExplanation {
    RowExplanation {
        heading: answer.summary,
        steps: ShownStep::all(&answer.steps),
        notes: ShownNote::all(&answer.notes),
        link: calculator_link(&input.into()),
        ..RowExplanation::default()
    }
}
