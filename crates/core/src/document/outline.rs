//! What a document says and in which order, whatever its markup.

use crate::closing_cross::Cross;
use crate::explain::{Check, Note, Source, Step, Version};
use crate::kinds::Answer;
use crate::peg::{PegAnswer, PegEvent};
use crate::quote_check::{Lapse, QuoteCheckAnswer};
use crate::reference;
use crate::text::{Count, with_separators};
use crate::value::Keyword;

pub struct Outline<'a> {
    pub summary: &'a str,
    /// A line under the summary: where a resting peg order stood, or who gets a distribution.
    pub standing: Option<&'a str>,
    pub version: Option<&'static Version>,
    pub check: Option<&'a Check>,
    pub sections: Vec<Section<'a>>,
    pub notes: &'a [Note],
}

pub struct Section<'a> {
    pub heading: String,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Steps(&'a [Step]),
    List(Vec<String>),
    /// Each line with its number.
    Numbered(Vec<(u64, String)>),
}

impl<'a> Outline<'a> {
    pub fn of(answer: &'a Answer) -> Self {
        let mut sections = match answer {
            Answer::Peg(answer) => peg(answer),
            Answer::ClosingCross(answer) => answer.crosses.iter().flat_map(cross).collect(),
            Answer::ExDate(answer) if !answer.days.is_empty() => {
                answer.steps_by_day().map(|(day, its)| steps(&day.summary, its)).collect()
            }
            Answer::QuoteCheck(answer) => quote_check(answer),
            _ => vec![steps("Steps", answer.steps())],
        };
        sections.retain(|section| !section.body.is_empty());
        Self {
            summary: answer.summary(),
            standing: match answer {
                Answer::Peg(answer) => answer.resting.as_ref().map(|resting| resting.text.as_str()),
                Answer::FindExDate(answer) => Some(&answer.text),
                _ => None,
            },
            version: reference::version(answer.version()),
            check: answer.check(),
            sections,
            notes: answer.notes(),
        }
    }

    /// The rule by name, and whether it still stands.
    pub fn rule(&self) -> Option<String> {
        let has_ended = self.version?.has_ended();
        Some(format!("{}{}", self.version?.name(), if has_ended { ", since superseded" } else { "" }))
    }
}

impl Body<'_> {
    const fn is_empty(&self) -> bool {
        match self {
            Self::Steps(steps) => steps.is_empty(),
            Self::List(lines) => lines.is_empty(),
            Self::Numbered(lines) => lines.is_empty(),
        }
    }
}

/// "10.95 × 1 ÷ 2.25 = 4.866666… → 4.86 (rounded down)".
pub fn arithmetic(step: &Step) -> Option<String> {
    let mut line = step.formula.clone()?;
    let exact = step.exact.as_ref()?;
    if line != *exact {
        line += &format!(" = {exact}");
    }
    if let Some((rounding, result)) = step.rounding.as_ref().zip(step.result.as_ref()).filter(|(_, it)| *it != exact) {
        line += &format!(" → {result} (rounded {})", rounding.direction.label());
    }
    Some(line)
}

/// With thousands separators, and nothing that could start a new line.
pub fn for_a_page(text: &str) -> String {
    with_separators(text).replace(char::is_control, "\u{fffd}")
}

/// Each step, with its source if it is the last of a run that has the same one.
pub fn with_sources(steps: &[Step]) -> impl Iterator<Item = (&Step, Option<&Source>)> {
    steps.iter().enumerate().map(|(place, step)| {
        let goes_on = steps.get(place + 1).is_some_and(|next| next.source == step.source);
        (step, (!goes_on).then_some(&step.source))
    })
}

/// "the assumption below", for a step that rests on a note.
pub fn pointer(step: &Step) -> Option<String> {
    step.note.and_then(reference::note).map(|note| format!("the {} below", note.kind))
}

fn steps<'a>(heading: &str, steps: &'a [Step]) -> Section<'a> {
    Section { heading: heading.into(), body: Body::Steps(steps) }
}

fn peg(answer: &PegAnswer) -> Vec<Section<'_>> {
    // The last check is given in any case, so an event that it repeats is only named.
    let is_last_check = |event: &&PegEvent| answer.steps.starts_with(&event.steps);
    let earlier = answer.events.iter().filter(|event| !is_last_check(event));
    let last =
        answer.events.last().filter(is_last_check).map_or("At the last quote it holds".into(), PegEvent::to_string);
    let closing = [steps(&last, &answer.steps), steps("When it would reprice", &answer.next_steps)];
    earlier.map(|event| steps(&event.to_string(), &event.steps)).chain(closing).collect()
}

fn cross(cross: &Cross) -> [Section<'_>; 3] {
    let symbol = &cross.symbol;
    let orders = cross
        .orders
        .iter()
        .map(|fill| format!("{} ({} {} {}): {}", fill.id, fill.side.label(), Count(fill.size), fill.kind, fill.text));
    let executions =
        cross.executions.iter().map(|it| (it.number, format!("{} buys {} from {}", it.buy, Count(it.size), it.sell)));
    [
        steps(&format!("Steps for {symbol}"), &cross.steps),
        Section { heading: format!("Orders in {symbol}"), body: Body::List(orders.collect()) },
        Section { heading: format!("Executions in {symbol}"), body: Body::Numbered(executions.collect()) },
    ]
}

fn quote_check(answer: &QuoteCheckAnswer) -> Vec<Section<'_>> {
    let lapse = |Lapse { side, reason, from, seconds, .. }: &Lapse| {
        format!("{} from {from}, for {seconds} seconds: {}", side.label(), reason.label())
    };
    let sides = answer.bid.iter().chain(&answer.offer).map(|side| side.text.clone());
    vec![
        Section { heading: "Lapses".into(), body: Body::List(answer.lapses.iter().map(lapse).collect()) },
        Section { heading: "At the last moment".into(), body: Body::List(sides.collect()) },
        steps("Steps", &answer.steps),
    ]
}
