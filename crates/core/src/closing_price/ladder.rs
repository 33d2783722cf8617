//! The rule itself. Paragraph (A) is for a decision by 3:00 p.m., and (B) is the same without its first step.

use super::{Basis, ClosingPrice, ClosingPriceAnswer, TradeTally};
use crate::explain::{Clause, Detail, Headline, Round, Trace, filings, notes};
use crate::text::{Count, counted, uncapitalized};
use crate::value::{Direction, Exact, Keyword, Price, keywords};

keywords! {
    /// The steps beside those that are named for a [`Basis`].
    StepId {
        Decision = "decision";
        OrdersCancelled = "orders_cancelled";
        AfterHours = "after_hours";
    }
}

/// Each step's place in (A) and in (B), in the order of [`Basis`].
const PLACES: [[&str; 2]; 5] = [
    ["Rule 4754(b)(8)(A)(i)", "Rule 4754(b)(8)(B)"],
    ["Rule 4754(b)(8)(A)(ii)", "Rule 4754(b)(8)(B)(i)"],
    ["Rule 4754(b)(8)(A)(iii)", "Rule 4754(b)(8)(B)(ii)"],
    ["Rule 4754(b)(8)(A)(iv)", "Rule 4754(b)(8)(B)(iii)"],
    ["Rule 4754(b)(8)(A)(v)", "Rule 4754(b)(8)(B)(iv)"],
];

struct Ladder<'a> {
    input: &'a ClosingPrice,
    tally: &'a TradeTally,
    trace: Trace,
}

pub fn answer(input: &ClosingPrice, tally: &TradeTally, detail: Detail) -> ClosingPriceAnswer {
    let mut ladder = Ladder { input, tally, trace: Trace::new(detail) };
    input.choice.note(&mut ladder.trace);
    ladder.say(StepId::Decision, "Rule 4754(b)(8)", || {
        let at = input.decided_at;
        format!("At {at}, Nasdaq's President or a designated senior executive decides that the cross cannot run.")
    });
    let (basis, price) = ladder.first_price();
    ladder.say(StepId::OrdersCancelled, "Rule 4754(b)(8)(C)", || {
        "Nasdaq cancels every order for the close, so that members can route it elsewhere.".into()
    });
    ladder.say(StepId::AfterHours, "Rule 4754(b)(8)(D)", || {
        format!("After-hours trading starts at {}, or when the disruption ends.", input.hours().close())
    });
    let headline = ladder.trace.words(|| match price {
        Some(price) => Headline::change(basis.label().into(), format!("closes at ${price}")),
        None => format!("There is {} to publish", uncapitalized(basis.label())).into(),
    });
    let Trace { steps, notes, .. } = ladder.trace;
    let if_averaged = |count| (basis == Basis::Vwap).then_some(count);
    ClosingPriceAnswer {
        id: None,
        version: input.version().id,
        summary: headline.to_line(),
        headline,
        basis,
        price,
        shares: if_averaged(tally.shares),
        trades: if_averaged(tally.trades),
        steps,
        check: None,
        notes,
    }
}

impl Ladder<'_> {
    fn first_price(&mut self) -> (Basis, Option<Price>) {
        let steps = [Self::alternate_exchange, Self::vwap, Self::last_sale, Self::prior_close];
        for (&basis, step) in Basis::ALL.iter().zip(steps) {
            if let Some(price) = step(self, self.clause(basis)) {
                return (basis, Some(price));
            }
        }
        self.trace.apply(self.clause(Basis::None), || "No step gives a price, so Nasdaq publishes none.".into());
        (Basis::None, None)
    }

    fn is_early(&self) -> bool {
        self.input.decided_at <= self.input.hours().last_hour().start
    }

    fn clause(&self, basis: Basis) -> Clause {
        Clause::new(basis, filings::NASDAQ_EQUITY_4.at(PLACES[basis as usize][usize::from(!self.is_early())]))
    }

    fn say(&mut self, id: StepId, place: &'static str, text: impl FnOnce() -> String) {
        self.trace.apply(Clause::new(id, filings::NASDAQ_EQUITY_4.at(place)), text);
    }

    /// The official closing price on the designated alternate exchange.
    fn alternate_exchange(&mut self, clause: Clause) -> Option<Price> {
        let (is_early, deadline) = (self.is_early(), self.input.hours().last_hour().start);
        let price = self.input.alternate_close.filter(|_| is_early);
        self.trace.check(clause, price.is_some(), || match price {
            Some(price) => {
                format!("Nasdaq decided by {deadline}, so the alternate exchange's close of ${price} is used.")
            }
            None if is_early => "No closing price was given for the alternate exchange.".into(),
            None => format!("Nasdaq decided after {deadline}, too late to use an alternate exchange."),
        });
        price
    }

    /// The volume-weighted average of the last five minutes, with any exchange's closing trades.
    fn vwap(&mut self, mut clause: Clause) -> Option<Price> {
        let TradeTally { shares, trades, .. } = *self.tally;
        let minutes = self.input.hours().last_five_minutes();
        let (start, end) = (minutes.start, minutes.end);
        if trades == 0 {
            self.trace
                .pass(clause, || format!("No trade counts from {start} until {end}, and there is no closing trade."));
            return None;
        }
        let dollars = self.tally.dollars();
        let mut round = Round::to_tick(dollars / Exact::from(shares), Direction::Nearest);
        if round.result() == Exact::ZERO {
            // The nearest tick that is a price.
            round.direction = Direction::Up;
        }
        if round.result() != round.value {
            clause = clause.resting_on(&notes::VWAP_ROUNDING_ASSUMED);
            self.trace.note(&notes::VWAP_ROUNDING_ASSUMED, &["trades"]);
        }
        let average = self.trace.round(clause, round, |average| {
            let (trades, average, dollars) = (counted(trades, "trade"), average.to_text(2), dollars.to_text(2));
            let text = format!(
                "From {start} until {end}, with any closing trades, {} shares changed hands for ${dollars} in \
                 {trades}. Their volume-weighted average is ${average}.",
                Count(shares)
            );
            (text, format!("{dollars} ÷ {shares}"))
        });
        average.to_price()
    }

    /// The last eligible trade of regular hours.
    fn last_sale(&mut self, clause: Clause) -> Option<Price> {
        let last = self.tally.last_sale();
        self.trace.check(clause, last.is_some(), || match last {
            Some((time, price)) => format!("The last trade that counts in regular hours was at {time}, for ${price}."),
            None => "No trade counts in regular hours.".into(),
        });
        last.map(|(_, price)| price)
    }

    /// The prior day's Nasdaq Official Closing Price.
    fn prior_close(&mut self, clause: Clause) -> Option<Price> {
        let prior = self.input.prior_close;
        self.trace.check(clause, prior.is_some(), || match prior {
            Some(price) => format!("The prior day's official closing price, ${price}, is used again."),
            None => "No prior close was given.".into(),
        });
        prior
    }
}
