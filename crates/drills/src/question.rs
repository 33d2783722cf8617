use roundlot::internal::{Effect, Outcome, keywords};
use roundlot::{Answer, Errors, Input, Keyword, Request, Step, reference};

use crate::marking::Figures;
use crate::wording;

keywords! {
    /// What a lesson or a question is about. Links and saved progress hold these names, and seeds depend on this order.
    Topic {
        Cash = "cash", "Cash dividends";
        Splits = "splits", "Splits and stock dividends";
        Combinations = "combinations", "Combinations and cancellations";
        Broker = "broker", "Exchange against broker", ["finra"];
        Peg = "peg", "The peg";
        Cross = "cross", "The closing cross", ["closingcross"];
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Question {
    pub topic: Topic,
    pub request: Request,
    pub answer: Answer,
    /// The rule, its version, and whether it still stands.
    pub rule: String,
    /// A sentence each.
    pub facts: Vec<String>,
    /// What the learner is told to assume, by the id of the note that says the rule leaves it open.
    pub assumptions: Vec<(&'static str, &'static str)>,
    pub ask: &'static str,
    pub right: Figures,
}

impl Question {
    pub(crate) fn new(topic: Topic, request_json: &str) -> Result<Self, Errors> {
        let request = Request::from_json(request_json)?;
        let answer = roundlot::evaluate(&request)?;
        let rule = reference::version(answer.version()).map(|version| {
            let standing = match version.rule.what_came_later() {
                Some(_) => ", since superseded",
                None if !version.read_at_first_hand => ", as read through its predecessor",
                None => "",
            };
            format!("{}, version {}{standing}", version.rule.label(), version.id)
        });
        let (facts, assumptions, ask) = wording::of(request.input());
        Ok(Self {
            topic,
            right: Figures::of(request.input(), Effect::of(&answer)),
            rule: rule.unwrap_or_default(),
            facts,
            assumptions,
            ask,
            request,
            answer,
        })
    }

    /// The outcomes to choose from; none where the question does not ask for one.
    pub fn outcomes(&self) -> &'static [Outcome] {
        match (self.request.input(), self.right.outcome) {
            (_, None) => &[],
            (Input::ExDate(_), _) => &[Outcome::Adjusted, Outcome::Unchanged, Outcome::Cancelled, Outcome::Expired],
            _ => &[Outcome::Repriced, Outcome::Holds],
        }
    }

    /// The labels of the size and the price, for those that go with this outcome.
    pub fn boxes(&self, outcome: Option<Outcome>) -> [Option<&'static str>; 2] {
        match self.request.input() {
            Input::ExDate(_) if outcome != Some(Outcome::Adjusted) => [None, None],
            Input::ExDate(request) if request.order().stop_price().is_some() => {
                [Some("New size"), Some("New stop price")]
            }
            Input::ExDate(_) => [Some("New size"), Some("New price")],
            Input::Peg(_) => [None, Some("Its price")],
            _ => [Some("Shares paired"), Some("Closing price")],
        }
    }

    /// The working, from first to last.
    pub fn steps(&self) -> Vec<Step> {
        match &self.answer {
            Answer::ExDate(answer) => answer.steps.clone(),
            Answer::Peg(answer) => {
                let earlier = answer.events.iter().filter(|event| !answer.steps.starts_with(&event.steps));
                // Each earlier moment says when it was, so that they do not run together.
                let dated = earlier.flat_map(|event| {
                    let mut steps = event.steps.clone();
                    steps.iter_mut().for_each(|step| step.text = format!("At {}: {}", event.time, step.text));
                    steps
                });
                dated.chain(answer.steps.iter().filter(|step| step.id != "standing_terms").cloned()).collect()
            }
            Answer::ClosingCross(answer) => answer.crosses.iter().flat_map(|cross| &cross.steps).cloned().collect(),
            _ => Vec::new(),
        }
    }

    /// The whole question as one paragraph.
    pub fn text(&self) -> String {
        let assumptions = self.assumptions.iter().map(|(_, text)| *text);
        let sentences: Vec<_> = self.facts.iter().map(String::as_str).chain(assumptions).chain([self.ask]).collect();
        format!("{}. {}", self.rule, sentences.join(" "))
    }
}
