//! The wrong answers that common errors lead to. The core knows those that its own checks can meet.

use std::iter::successors;

use roundlot::internal::{FindExDateStep, QuoteStep, close_mistakes, cross_mistakes, ex_date_mistakes, peg_mistakes};
use roundlot::reference::{bank_holiday, market_closure};
use roundlot::{Answer, Class, Date, FindExDate, FindExDateAnswer, Input, Keyword, Obligation, QuoteCheck, Slip, Time};

use crate::question::Question;
use crate::solution::{Choice, Solution};

pub struct WrongAnswer {
    pub slip: Slip,
    /// The id of the step at which it parts from the rule.
    pub step: &'static str,
    pub solution: Solution,
}

impl Question {
    /// The slips that change this question's answer, likeliest first.
    pub(crate) fn wrong_answers(&self) -> impl Iterator<Item = WrongAnswer> {
        let input = self.request.input();
        // A question on what was observed has a verdict for its answer, which no slip gives.
        let mistakes = match input {
            _ if self.answer.check().is_some() => Vec::new(),
            Input::ExDate(input) => ex_date_mistakes(input),
            Input::Peg(input) => peg_mistakes(input),
            Input::ClosingCross(input) => cross_mistakes(input),
            Input::ClosingPrice(input) => close_mistakes(input),
            _ => Vec::new(),
        };
        let answers = mistakes.into_iter().map(|mistake| WrongAnswer {
            slip: mistake.slip,
            step: mistake.step,
            solution: Solution::of(input, mistake.effect),
        });
        let others = match (input, &self.answer) {
            (Input::FindExDate(notice), Answer::FindExDate(found)) => {
                wrong_dates(notice, found, self.asks_who_gets_it())
            }
            (Input::QuoteCheck(input), _) if self.right.figures.price.is_some() => wrong_limits(input),
            _ => Vec::new(),
        };
        let is_told = self.right.outcome == Some(Choice::Told);
        answers.chain(others).filter(move |wrong| {
            wrong.solution != self.right && !(is_told && wrong.solution == Choice::Unchanged.into())
        })
    }
}

fn wrong_dates(notice: &FindExDate, found: &FindExDateAnswer, asks_who_gets_it: bool) -> Vec<WrongAnswer> {
    let business_day = |from: Option<Date>, step: fn(Date) -> Option<Date>| {
        successors(from.and_then(step), |&day| step(day)).find(|&day| market_closure(day).is_none())
    };
    let (record, payable) = (notice.record_date(), notice.payable_date());
    let is_holiday = market_closure(record).or(bank_holiday(record)).is_some();
    let is_todays = notice.version().rule.versions().last() == Some(notice.version());
    let ex_dates = if found.due_bills {
        [
            (Slip::SizeOfDistributionMissed, Some(record)),
            (Slip::PayableDateUsed, payable),
            (Slip::HolidayCounted, payable.and_then(Date::next)),
        ]
    } else {
        [
            (Slip::HolidayCounted, is_holiday.then_some(record)),
            (Slip::DayBeforeRecordDate, business_day(is_todays.then_some(record), Date::previous)),
            (Slip::SizeOfDistributionMissed, business_day(payable, Date::next)),
        ]
    };
    let mut dates = Vec::from(ex_dates);
    if asks_who_gets_it {
        dates.iter_mut().for_each(|(_, date)| *date = business_day(*date, Date::previous));
        dates.insert(0, (Slip::BoughtOnExDate, Some(found.ex_date)));
    }
    let wrong = |(slip, date): (Slip, Option<Date>)| {
        let is_of_size = slip == Slip::SizeOfDistributionMissed;
        let step = if is_of_size { FindExDateStep::SizeOfDistribution } else { FindExDateStep::ExDate };
        Some(WrongAnswer { slip, step: step.name(), solution: Solution::on(date?) })
    };
    dates.into_iter().filter_map(wrong).collect()
}

/// For one quote on one side.
fn wrong_limits(input: &QuoteCheck) -> Vec<WrongAnswer> {
    let obligation = input.obligation();
    let (class, is_resting) = (obligation.class(), obligation.is_already_resting());
    let misread = |(slip, class, is_resting, time): (Slip, Class, bool, Option<Time>)| {
        let (mut market, mut quote) = (*input.market().first()?, *input.quotes().first()?);
        market.time = time.unwrap_or(market.time.max(quote.time));
        quote.time = market.time;
        let other = Obligation::new(class).with_side(obligation.side());
        let other =
            QuoteCheck::new(if is_resting { other.already_resting() } else { other }, [market], [quote]).ok()?;
        let solution = Solution::of_quotes(&other, &other.evaluate().ok()?)?;
        Some(WrongAnswer { slip, step: QuoteStep::Percentages.name(), solution })
    };
    let other_limit = if is_resting { Slip::DesignatedForRestingQuote } else { Slip::DefinedLimitForNewQuote };
    let times = [Time::new(9, 30, 0), Time::new(12, 0, 0)].map(|time| (Slip::WrongTimeOfDay, class, is_resting, time));
    let tiers = [Class::A, Class::B, Class::C].map(|class| (Slip::WrongClass, class, is_resting, None));
    [(other_limit, class, !is_resting, None)].into_iter().chain(times).chain(tiers).filter_map(misread).collect()
}
