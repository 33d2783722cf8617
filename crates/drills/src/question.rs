use roundlot::internal::PegStep;
use roundlot::text::uncapitalized;
use roundlot::{Answer, Errors, Input, NoteKind, PegSide, Request, Step, ValueError, Verdict};

use crate::solution::{Blank, Choice, Solution};
use crate::topic::{Edition, Topic};
use crate::wording::{self, Wording};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub topic: Topic,
    edition: Edition,
    pub request: Request,
    pub answer: Answer,
    /// The rule, its version, and whether it still stands.
    pub rule: String,
    /// A sentence each.
    pub facts: Vec<String>,
    /// What the learner is told to assume, by the id of the note that says the rule leaves it open.
    pub assumptions: Vec<(&'static str, String)>,
    pub ask: &'static str,
    pub right: Solution,
}

impl Question {
    pub(crate) fn new(topic: Topic, edition: Edition, request: Request) -> Result<Self, Errors> {
        let answer = roundlot::evaluate(&request)?;
        let Wording { facts, mut assumptions, ask } = wording::of(request.input());
        // Whatever else the answer turns out to rest on is stated too. The port is always among the facts.
        let assumed = answer.notes().iter().filter(|note| note.kind == NoteKind::Assumption);
        for note in assumed.filter(|note| note.id != "port_assumed_opted_in") {
            if assumptions.iter().all(|(id, _)| *id != note.id) {
                assumptions.push((note.id, format!("Assume this: {}.", uncapitalized(note.title))));
            }
        }
        let no_answer = || ValueError::new("not_a_question", "The rule gives no answer to ask for here.").at("");
        let right = match (&answer, answer.check().map(|check| check.verdict)) {
            (_, Some(Verdict::Matches)) => Choice::Right.into(),
            (_, Some(Verdict::Differs)) => Choice::Wrong.into(),
            (_, Some(_)) => Choice::Allowed.into(),
            (Answer::FindExDate(found), _) => Solution::on(found.ex_date),
            (Answer::ExDate(it), _) if it.notify_customer && edition != Edition::First => Choice::Told.into(),
            (Answer::ExDate(it), _) => Solution::of(request.input(), it.into()),
            (Answer::Peg(it), _) => Solution::of(request.input(), it.into()),
            (Answer::ClosingCross(it), _) => Solution::of(request.input(), it.into()),
            (Answer::ClosingPrice(it), _) => Solution::of(request.input(), it.into()),
            (Answer::QuoteCheck(it), _) => match request.input() {
                Input::QuoteCheck(input) => Solution::of_quotes(input, it).ok_or_else(no_answer)?,
                _ => return Err(no_answer().into()),
            },
            _ => return Err(no_answer().into()),
        };
        let rule = wording::rule(request.input().version(), edition);
        Ok(Self { topic, edition, request, answer, rule, facts, assumptions, ask, right })
    }

    /// The same announcement, asking who gets the distribution.
    pub(crate) fn on_who_gets_it(self) -> Self {
        let Answer::FindExDate(found) = &self.answer else { return self };
        Self { ask: wording::LAST_DAY_TO_BUY, right: Solution::on(found.last_day_to_buy), ..self }
    }

    pub(crate) fn asks_who_gets_it(&self) -> bool {
        self.ask == wording::LAST_DAY_TO_BUY
    }

    /// The outcomes to choose from; none where the question does not ask for one.
    pub fn outcomes(&self) -> &'static [Choice] {
        use Choice::*;
        match self.request.input() {
            _ if self.right.outcome.is_none() => &[],
            _ if self.answer.check().is_some() => &[Right, Wrong, Allowed],
            Input::ExDate(input) if input.rule().is_broker() && self.edition != Edition::First => {
                &[Adjusted, Unchanged, Told, Cancelled, Expired, Reconfirm]
            }
            Input::ExDate(_) => &[Adjusted, Unchanged, Cancelled, Expired],
            Input::QuoteCheck(_) => &[Complies, Lapsed],
            _ if self.topic == Topic::Own => &[Repriced, Holds, Cancelled],
            _ => &[Repriced, Holds],
        }
    }

    /// The boxes that go with this outcome, each with its label.
    pub fn boxes(&self, outcome: Option<Choice>) -> Vec<(Blank, &'static str)> {
        let size = (Blank::Size, "New size");
        match self.request.input() {
            _ if self.answer.check().is_some() || outcome == Some(Choice::Cancelled) => Vec::new(),
            Input::ExDate(_) if outcome != Some(Choice::Adjusted) => Vec::new(),
            Input::ExDate(input) => match (input.order().price(), input.order().stop_price()) {
                (Some(_), Some(_)) => {
                    vec![size, (Blank::StopPrice, "New stop price"), (Blank::Price, "New limit price")]
                }
                (None, _) => vec![size, (Blank::Price, "New stop price")],
                (_, None) => vec![size, (Blank::Price, "New price")],
            },
            Input::Peg(_) => vec![(Blank::Price, "Its price")],
            Input::QuoteCheck(input) if self.right.figures.price.is_some() => {
                let is_bid = input.obligation().side() == Some(PegSide::Bid);
                vec![(Blank::Price, if is_bid { "Lowest bid allowed" } else { "Highest offer allowed" })]
            }
            Input::QuoteCheck(_) => Vec::new(),
            Input::ClosingPrice(_) => vec![(Blank::Price, "Closing price")],
            Input::FindExDate(_) if self.asks_who_gets_it() => vec![(Blank::Date, "Last day to buy")],
            Input::FindExDate(_) => vec![(Blank::Date, "Ex-date")],
            _ => vec![(Blank::Size, "Shares paired"), (Blank::Price, "Closing price")],
        }
    }

    /// The working, from first to last.
    pub fn steps(&self) -> Vec<Step> {
        match &self.answer {
            Answer::Peg(answer) => {
                let earlier = answer.events.iter().filter(|event| !answer.steps.starts_with(&event.steps));
                // Each earlier moment says when it was, so that they do not run together.
                let dated = earlier.flat_map(|event| {
                    let mut steps = event.steps.clone();
                    steps.iter_mut().for_each(|step| step.text = format!("At {}: {}", event.time, step.text));
                    steps
                });
                dated.chain(answer.steps.iter().filter(|step| !step.is(PegStep::StandingTerms)).cloned()).collect()
            }
            Answer::ClosingCross(answer) => answer.crosses.iter().flat_map(|cross| &cross.steps).cloned().collect(),
            answer => answer.steps().to_vec(),
        }
    }

    /// The whole question as one paragraph.
    pub fn text(&self) -> String {
        let assumptions = self.assumptions.iter().map(|(_, text)| text.as_str());
        let sentences: Vec<_> = self.facts.iter().map(String::as_str).chain(assumptions).chain([self.ask]).collect();
        format!("{}. {}", self.rule, sentences.join(" "))
    }
}
