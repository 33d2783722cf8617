use roundlot::{ExDate, ExDateAnswer, Request};
use roundlot_web::link;
use roundlot_web::view::{ShownCheck, ShownDay, ShownNote, ShownStep};

use crate::protocol::RowExplanation;

pub fn calculator_link(request: &Request) -> Option<String> {
    link::encode(request.kind(), &link::pinned(request))
}

pub fn explanation_of(input: Option<ExDate>, answer: ExDateAnswer) -> RowExplanation {
    RowExplanation {
        days: ShownDay::all(&answer),
        heading: answer.summary,
        steps: ShownStep::all(&answer.steps),
        notes: ShownNote::all(&answer.notes),
        check: answer.check.as_deref().map(ShownCheck::of),
        link: input.and_then(|input| calculator_link(&input.into())),
        ..RowExplanation::default()
    }
}
