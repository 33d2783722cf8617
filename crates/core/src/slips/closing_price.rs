use super::{Effect, Mistake, Mistakes, Slip};
use crate::closing_price::{Basis, ClosingPrice};
use crate::explain::Detail;

/// Every slip that could be made with this input.
pub fn mistakes(input: &ClosingPrice) -> Vec<Mistake> {
    let mut found = Mistakes::default();
    let Ok(right) = input.answer(Detail::FiguresOnly) else { return found.0 };
    let mut misread = |slip, change: &dyn Fn(&mut ClosingPrice)| {
        let mut changed = input.clone();
        change(&mut changed);
        found.add(slip, right.basis, changed.answer(Detail::FiguresOnly).ok().as_ref().map(Effect::from));
    };
    let hours = input.hours();
    let (session, minutes) = (hours.regular_session(), hours.last_five_minutes());
    if right.basis == Basis::Vwap {
        misread(Slip::SimpleAverage, &|it| it.trades.iter_mut().for_each(|trade| trade.size = 1));
        misread(Slip::EarlyTradeAveraged, &|it| {
            it.trades.iter_mut().for_each(|trade| trade.time = trade.time.max(minutes.start))
        });
        misread(Slip::LastSaleUsed, &|it| {
            let counting =
                it.trades.iter().filter(|trade| trade.regular_way != Some(false) && session.contains(&trade.time));
            it.trades = counting.max_by_key(|trade| trade.time).cloned().into_iter().collect();
        });
    }
    let other_time = if right.basis == Basis::AlternateExchange { minutes.start } else { session.start };
    misread(Slip::WrongDeadline, &|it| it.decided_at = other_time);
    found.0
}
