use roundlot::Direction;
use roundlot::internal::peg::{Class, PAUSE_HOURS, PegRequest, PegRounding};
use roundlot::internal::{Exact, Question, Round, Word};

use super::{Add, Slip, answer_to};
use crate::marking::{Figures, Outcome};

pub fn slips(request: &PegRequest, right: Figures, add: &mut Add) {
    let changed = |change: &dyn Fn(&mut PegRequest)| {
        let mut request = request.clone();
        change(&mut request);
        answer_to(Question::Peg(request))
    };
    for time in [PAUSE_HOURS.start, PAUSE_HOURS.end] {
        add(
            Slip::WrongTimeOfDay,
            "percentages",
            changed(&|request| request.market.iter_mut().for_each(|quote| quote.time = time)),
        );
    }
    for rounding in [PegRounding::Toward, PegRounding::Away] {
        add(Slip::RoundedWrongWay, "peg_price", changed(&|request| request.order.rounding = Some(rounding)));
    }
    let priced_from = |index: usize| changed(&|request| request.market = request.market[index..=index].to_vec());
    match right.outcome {
        Some(Outcome::Holds) => {
            let followed = priced_from(request.market.len() - 1)
                .map(|figures| Figures { outcome: Some(Outcome::Repriced), ..figures });
            add(Slip::FollowedEveryMove, "too_close", followed);
        }
        Some(_) => {
            let reason =
                request.checks().iter().rev().find_map(|check| check.change).map_or("", |(_, reason)| reason.name());
            add(
                Slip::TriggerMissed,
                reason,
                priced_from(0).map(|figures| Figures { outcome: Some(Outcome::Holds), ..figures }),
            );
        }
        None => {}
    }
    if let Some((check, (reference, _))) =
        request.checks().iter().rfind(|check| check.change.is_some()).and_then(|check| Some((check, check.reference?)))
    {
        let gap = Exact::from(reference) * request.order.class.percentages(check.time()).defined_limit.into();
        let price =
            Round::to_tick(request.order.side.outward(reference.into(), gap), Direction::Nearest).result().to_price();
        add(Slip::DefinedLimitUsed, "percentages", Some(Figures { price, ..right }));
    }
    for class in [Class::A, Class::B, Class::C] {
        add(Slip::WrongClass, "percentages", changed(&|request| request.order.class = class));
    }
}
