//! The working for one moment.

use super::{LapseReason, Obligation, QuoteSide, Standing};
use crate::explain::{Clause, Round, Source, Trace, filings};
use crate::peg::{PERCENTAGES, Percent, Percentages};
use crate::text::Count;
use crate::value::{Direction, Exact, Keyword, Price, Time, Unit, keywords};

keywords! {
    /// The steps that an answer can have.
    StepId {
        OutsideRegularHours = "outside_regular_hours";
        Suspended = "suspended";
        Percentages = "percentages";
        TwoSided = "two_sided";
        Reference = "reference";
        FurthestNewPrice = "furthest_new_price";
        FurthestRestingPrice = "furthest_resting_price";
        Distance = "distance";
    }
}

const TWO_SIDED: Source = filings::NASDAQ_EQUITY_2.at("Section 5(a)(1)");
const PRICING: Source = filings::NASDAQ_EQUITY_2.at("Section 5(a)(2)");
const BIDS: Source = filings::NASDAQ_EQUITY_2.at("Section 5(a)(2)(A)");
const OFFERS: Source = filings::NASDAQ_EQUITY_2.at("Section 5(a)(2)(B)");

/// The bid and the offer, as far as they are checked.
pub fn explain(obligation: &Obligation, standings: Option<[Standing; 2]>, trace: &mut Trace) -> [Option<QuoteSide>; 2] {
    let hours = obligation.choice.hours;
    let Some(standings) = standings else {
        trace.apply(Clause::new(StepId::OutsideRegularHours, TWO_SIDED), || {
            let session = hours.regular_session();
            format!(
                "The duty runs from {} until {}, and the market's rows do not reach that time.",
                session.start, session.end
            )
        });
        return [None, None];
    };
    let Standing { time, is_suspended, percentages: Percentages { designated, defined_limit, .. }, .. } = standings[0];
    if is_suspended {
        trace.apply(Clause::new(StepId::Suspended, PRICING), || format!("At {time} the duty is suspended."));
    }
    trace.apply(Clause::new(StepId::Percentages, PERCENTAGES), || {
        let row = obligation.class.row(time, hours, true);
        format!("{row} has a Designated Percentage of {designated} and a Defined Limit of {defined_limit}.")
    });
    standings.map(|it| obligation.side.is_none_or(|only| only == it.side).then(|| one_side(obligation, &it, trace)))
}

fn one_side(obligation: &Obligation, standing: &Standing, trace: &mut Trace) -> QuoteSide {
    let Standing { side, price, size, reference, percentages, .. } = *standing;
    let lapse = standing.lapse(obligation);
    let source = side.choose(BIDS, OFFERS);
    let is_short = matches!(lapse, Some(LapseReason::NoQuote | LapseReason::UnderRoundLot));
    trace.check(Clause::new(StepId::TwoSided, TWO_SIDED), is_short, || {
        let lot = Count(obligation.round_lot());
        match (price, size) {
            (None, _) => format!("There is no {side}. A market maker must show both sides."),
            (_, None) => {
                format!("The {side}'s size was not given, so it was not checked against a round lot of {lot}.")
            }
            (_, Some(size)) => format!("The {side} is for {} shares, and must be for at least {lot}.", Count(size)),
        }
    });
    trace.apply(Clause::new(StepId::Reference, source), || match reference {
        None => format!("There is no best {side} and no last sale, so no {side} is too far."),
        Some(sale) if standing.is_from_sale => {
            format!("There is no best {side}, so the reference is the last sale, ${sale}.")
        }
        Some(best) => format!("The {side}'s reference is the national best {side}, ${best}."),
    });
    let mut furthest = |id, kind: &str, percent: Percent| {
        let round = standing.furthest(percent)?;
        let (least, sign) = side.choose(("lowest", '−'), ("highest", '+'));
        let formula = format!("{} × (1 {sign} {percent})", reference?);
        let text =
            |at: Exact| format!("The {least} {kind} {side} is ${}, rounded toward the reference.", at.to_text(2));
        trace.round(Clause::new(id, source), round, |at| (text(at), formula)).to_price()
    };
    let furthest_new_price = furthest(StepId::FurthestNewPrice, "new", percentages.designated);
    let furthest_resting_price = furthest(StepId::FurthestRestingPrice, "resting", percentages.defined_limit);
    let distance_percent = say_distance(standing, source, trace);
    let lapses_at = lapses_at_945(obligation, standing).filter(|_| lapse.is_none());
    let found = QuoteSide {
        price,
        reference,
        distance_percent,
        lapse,
        furthest_new_price,
        furthest_resting_price,
        lapses_at: lapses_at.map(|(time, _)| time),
        text: String::new(),
    };
    QuoteSide { text: trace.words(|| in_words(standing, &found, lapses_at)), ..found }
}

/// Rounded up, so that a distance just past a limit never prints as the limit.
fn say_distance(standing: &Standing, source: Source, trace: &mut Trace) -> Option<String> {
    let Standing { side, is_new, percentages, .. } = *standing;
    let (price, reference, exact) = (standing.price?, standing.reference?, standing.distance()? * Exact::from(100));
    let shown = Round::new(exact, Direction::Up, Unit::Cent).result().to_text(0);
    trace.compute(Clause::new(StepId::Distance, source), true, exact, Unit::Share, || {
        let (kind, name, limit) = match is_new {
            true => ("new", "Designated Percentage", percentages.designated),
            false => ("resting", "Defined Limit", percentages.defined_limit),
        };
        let place = if standing.is_beyond(limit) { "beyond" } else { "within" };
        let (high, low) = side.choose((reference, price), (price, reference));
        let is_between = is_new && standing.is_beyond(limit) && !standing.is_beyond(percentages.defined_limit);
        let slip =
            if is_between { " Using the Defined Limit is a common error: it is only for a resting quote." } else { "" };
        let text = format!("The {kind} {side} of ${price} is {place} the {name} of {limit}.{slip}");
        (text, format!("({high} − {low}) ÷ {reference} × 100"))
    });
    Some(shown)
}

/// The time at which the band narrows and the furthest price then, if this quote would be left outside it.
fn lapses_at_945(obligation: &Obligation, standing: &Standing) -> Option<(Time, Price)> {
    let hours = obligation.choice.hours;
    let time = hours.pause_hours().start;
    let then = Standing { percentages: obligation.class.percentages(time, hours), ..*standing };
    let will_lapse = standing.time < time && then.is_beyond(then.percentages.defined_limit);
    Some(time).zip(then.furthest_resting_price()).filter(|_| will_lapse)
}

fn in_words(standing: &Standing, found: &QuoteSide, lapses_at: Option<(Time, Price)>) -> String {
    let (side, name) = (standing.side, standing.side.label());
    let (Some(reference), Some(new), Some(resting)) =
        (found.reference, found.furthest_new_price, found.furthest_resting_price)
    else {
        return format!("{name}: there is no market to measure it from.");
    };
    let (least, beyond) = side.choose(("Lowest", "below"), ("Highest", "above"));
    let distance = match found.distance_percent.as_deref() {
        Some(percent) if standing.distance() > Some(Exact::ZERO) => {
            format!("{name} is {percent}% {beyond} ${reference}. ")
        }
        Some(_) => format!("{name} is at or better than ${reference}. "),
        None => String::new(),
    };
    let warning = lapses_at
        .map(|(time, price)| format!(" At {time} the limit narrows to ${price}, and this {side} will be too far."));
    format!("{distance}{least} {side} allowed: ${new} if new, ${resting} if resting.{}", warning.unwrap_or_default())
}
