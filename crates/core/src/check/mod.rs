//! What really happened to an order, held against the rule. Nobody is accused on an assumption of ours.

mod comparison;
mod evaluate;
mod ex_date_doubts;
mod peg_doubts;

use self::comparison::{differences, gives, gives_unrounded};
pub use self::ex_date_doubts::SEPARATE_EX_DATES;
use crate::closing_price::{Basis, ClosingPrice, ClosingPriceAnswer, TradeTally};
use crate::ex_date::{ExDate, ExDateAnswer, ExDateOutcome, Order, StepId};
use crate::explain::{Cause, Check, Detail, Difference, Note, NoteEntry, NoteKind, Round, Verdict, notes};
use crate::peg::{Peg, PegAnswer, distance};
use crate::slips::{self, Effect, Mistake, Slip, careless};
use crate::text::uncapitalized;
use crate::value::{Direction, Exact, Keyword, Observed, Price, Unit};

const RECONFIRM: Cause = Cause::new(
    "reconfirm",
    "The customer decides",
    "The distribution has no value to adjust by, so the order becomes whatever the customer reconfirms.",
);
const TERMS_CHANGED: Cause = Cause::new(
    "terms_changed",
    "The order's type changed, or it lost a price",
    "An adjustment changes only the size and the prices. The order keeps its type and every price that it had.",
);
const CHANGED_WITH_NO_ACTION: Cause = Cause::new(
    "changed_with_no_action",
    "Changed with no corporate action",
    "The customer may have changed the order. If not, an action is missing from the list, or was applied to the wrong \
     stock.",
);

pub fn ex_date(input: &ExDate, answer: &ExDateAnswer, observed: &Observed, detail: Detail) -> Check {
    let case = Case { expected: answer.into(), observed, notes: &answer.notes, detail };
    if answer.outcome == ExDateOutcome::Reconfirm {
        return case.check(
            Verdict::Uncertain,
            Vec::new(),
            vec![Cause { step: Some(StepId::Reconfirm.name()), ..RECONFIRM }],
        );
    }
    if let Some(changed) = comparison::of_type(input.order.kind, observed) {
        let differences = [vec![changed], differences(&case.expected, observed)].concat();
        return case.check(Verdict::Differs, differences, vec![TERMS_CHANGED]);
    }
    // An exchange rounds to the cent at any price.
    let unit = (!input.rule.is_broker()).then_some(Unit::Cent);
    let slips = || {
        let likely = case.slips_among(slips::days::all_mistakes(input), unit);
        if likely.is_empty() { case.slips_among(slips::days::on_one_day(input), unit) } else { likely }
    };
    case.judge(|| ex_date_doubts::find(input, &case), slips)
}

/// For an order in a symbol with no action. `None` unless it has other prices or a larger size, since a fill makes it
/// smaller.
pub fn changed_with_no_action(order: &Order, observed: &Observed, detail: Detail) -> Option<Check> {
    let case = Case { expected: Effect::of_change(order, order.figures()), observed, notes: &[], detail };
    let mut differences = differences(&case.expected, observed);
    differences.retain(|it| it.field != "status" && (it.field != "size" || observed.size() > Some(order.size)));
    differences.extend(comparison::of_type(order.kind, observed));
    (!differences.is_empty()).then(|| case.check(Verdict::Uncertain, differences, vec![CHANGED_WITH_NO_ACTION]))
}

pub fn peg(input: &Peg, answer: &PegAnswer, observed: &Observed, detail: Detail) -> Check {
    let case = Case { expected: answer.into(), observed, notes: &answer.notes, detail };
    let slips = || case.slips_among([careless::peg(input), slips::peg::mistakes(input)].concat(), None);
    let mut check = case.judge(|| peg_doubts::find(input, &case), slips);
    if detail == Detail::Explained && check.verdict != Verdict::Matches {
        check.summary += observed.price().and_then(|price| as_an_own_quote(input, price)).unwrap_or_default();
    }
    check
}

pub fn closing_price(input: &ClosingPrice, answer: &ClosingPriceAnswer, observed: &Observed, detail: Detail) -> Check {
    let case = Case { expected: answer.into(), observed, notes: &answer.notes, detail };
    let Some((price, seen)) = answer.price.zip(observed.price()) else {
        return case.check(Verdict::Uncertain, Vec::new(), Vec::new());
    };
    // The rule does not say how to round the average, so any price that is less than a tick from it may be right.
    let doubts = || {
        let mut tally = TradeTally::default();
        input.trades.iter().for_each(|trade| tally.add(trade, input.hours()));
        let average = (answer.basis == Basis::Vwap).then(|| tally.dollars() / Exact::from(answer.shares.unwrap_or(1)));
        let [low, high] =
            [Direction::Down, Direction::Up].map(|way| Round::to_tick(average.unwrap_or(price.into()), way).result());
        let is_near = average.is_some() && (low..=high).contains(&seen.into());
        is_near.then(|| doubt(&notes::VWAP_ROUNDING_ASSUMED, Basis::Vwap)).into_iter().collect()
    };
    case.judge(doubts, || case.slips_among(slips::closing_price::mistakes(input), None))
}

/// A price that is no peg's may still meet the quoting obligation.
fn as_an_own_quote(input: &Peg, price: Price) -> Option<&'static str> {
    let last = input.checks().pop()?;
    let distance = distance(input.order.side, price, last.reference?.0);
    let percentages = input.order.percentages(last.time());
    if distance <= percentages.designated.into() {
        return Some(" As a market maker's own quote, that price complies.");
    }
    (distance <= percentages.defined_limit.into())
        .then_some(" As a market maker's own quote, that price complies if it was already resting.")
}

/// What the rule gave, and what was seen.
struct Case<'a> {
    expected: Effect,
    observed: &'a Observed,
    notes: &'a [Note],
    detail: Detail,
}

impl Case<'_> {
    /// Doubts and slips are worked out only when needed.
    fn judge(&self, doubts: impl FnOnce() -> Vec<Cause>, slips: impl FnOnce() -> Vec<Cause>) -> Check {
        let differences = differences(&self.expected, self.observed);
        if differences.is_empty() {
            return self.check(Verdict::Matches, differences, Vec::new());
        }
        let doubts = doubts();
        if !doubts.is_empty() {
            return self.check(Verdict::Uncertain, differences, doubts);
        }
        self.check(Verdict::Differs, differences, slips())
    }

    /// Those that give what was observed. `unit` is what prices are rounded to, if not their tick.
    fn slips_among(&self, mistakes: Vec<Mistake>, unit: Option<Unit>) -> Vec<Cause> {
        let mut causes: Vec<Cause> = Vec::new();
        for Mistake { slip, step, day, effect } in mistakes {
            let fits = match slip {
                Slip::NotRounded => gives_unrounded(&effect, self.observed, unit),
                _ => gives(&effect, self.observed),
            };
            if fits && causes.iter().all(|cause| cause.id != slip.name()) {
                causes.push(Cause { id: slip.name(), title: slip.label(), text: slip.advice(), step: Some(step), day });
            }
        }
        causes
    }

    fn has_note(&self, entry: &NoteEntry) -> bool {
        self.notes.iter().any(|note| note.id == entry.id)
    }

    fn is_given_by(&self, effect: Option<Effect>) -> bool {
        effect.is_some_and(|effect| gives(&effect, self.observed))
    }

    fn check(&self, verdict: Verdict, differences: Vec<Difference>, mut causes: Vec<Cause>) -> Check {
        if self.detail == Detail::FiguresOnly {
            causes.iter_mut().for_each(|cause| *cause = Cause { title: "", text: "", ..*cause });
            return Check { verdict, summary: String::new(), differences, causes };
        }
        Check { verdict, summary: self.summary(verdict, &differences, &causes), differences, causes }
    }

    fn summary(&self, verdict: Verdict, differences: &[Difference], causes: &[Cause]) -> String {
        let found = differences.iter().map(comparison::in_words).collect::<Vec<_>>().join(" ");
        let is_assumed = self.notes.iter().any(|note| note.kind == NoteKind::Assumption);
        let caveat = if is_assumed { " The rule's figure rests on an assumption: read the notes." } else { "" };
        match (verdict, causes.first()) {
            (Verdict::Matches, _) => {
                let unseen = comparison::unseen(&self.expected, self.observed);
                format!("What was observed, {}, is what the rule gives.{unseen}", self.observed)
            }
            (Verdict::Uncertain, Some(cause)) if cause.id == CHANGED_WITH_NO_ACTION.id => found,
            (Verdict::Uncertain, _) if differences.is_empty() => "The rule gives no figures to check.".into(),
            (Verdict::Uncertain, _) => format!("{found} The sources allow for that, so it may be right."),
            (Verdict::Differs, Some(cause)) => format!("{found} The likely cause: {}.", uncapitalized(cause.title)),
            (Verdict::Differs, None) => format!("{found} We could not match this to a common error.{caveat}"),
        }
    }
}

/// An assumption that, made another way, gives what was observed.
fn doubt(note: &'static NoteEntry, step: impl Keyword) -> Cause {
    Cause { step: Some(step.name()), ..Cause::new(note.id, note.title, note.reason) }
}
