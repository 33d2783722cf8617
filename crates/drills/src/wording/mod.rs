//! A request as a question. It is worded from the inputs alone, so that nothing in it gives the answer away.

mod market_making;

use std::iter::successors;

use roundlot::text::Count;
use roundlot::{
    Action, Class, ClosingCross, Date, ExDate, FindExDate, Input, Keyword, MarketHours, OrderType, Peg, PegOrder,
    PegRounding, PegSide, TimeInForce, Trigger, Version, reference,
};

pub use self::market_making::is_one_quote;
use crate::topic::Edition;

#[derive(Default)]
pub struct Wording {
    pub facts: Vec<String>,
    pub assumptions: Vec<(&'static str, String)>,
    pub ask: &'static str,
}

pub const LAST_DAY_TO_BUY: &str = "What is the last day to buy the stock and receive the distribution?";
const WAS_IT_RIGHT: &str = "Was it handled correctly?";

pub fn of(input: &Input) -> Wording {
    match input {
        Input::ExDate(request) => ex_date(request),
        Input::FindExDate(request) => find_ex_date(request),
        Input::Peg(request) => peg(request),
        Input::ClosingCross(request) => closing_cross(request),
        Input::QuoteCheck(request) => market_making::quotes(request),
        Input::ClosingPrice(request) => market_making::closing_price(request),
        _ => Wording::default(),
    }
}

/// The rule, its version, and whether it still stands.
pub fn rule(version: &Version, edition: Edition) -> String {
    let is_replaced = version.rule.versions().last() != Some(version);
    let is_superseded = version.has_ended() || is_replaced;
    let name = version.title();
    match edition {
        Edition::First if is_superseded => format!("{name}, version {}, since superseded", version.id),
        Edition::First => format!("{name}, version {}, partly based on secondary sources", version.id),
        _ if is_superseded => format!("{}, since superseded", version.name()),
        // Not by its label, which for one rule is the name of a topic.
        _ => format!("{}, in force today", version.filing.file),
    }
}

fn with_article(action: &Action) -> String {
    if *action == Action::Other {
        return "another kind of distribution".into();
    }
    let action = action.to_string();
    let number: String = action.chars().take_while(char::is_ascii_digit).collect();
    format!("{} {action}", if number.starts_with('8') || number == "11" || number == "18" { "an" } else { "a" })
}

fn assuming(id: &'static str, text: &str) -> (&'static str, String) {
    (id, text.into())
}

fn ex_date(request: &ExDate) -> Wording {
    let order = request.order();
    let actions = request.actions();
    let at_broker = request.rule().is_broker();
    let lasts = if order.time_in_force() == TimeInForce::Day { "day" } else { "good-till-canceled" };
    let price = [(order.stop_price(), "stop"), (order.price(), "limit")]
        .map(|(price, kind)| Some(format!("a {kind} price of ${}", price?)));
    let terms = format!(
        "{lasts} order to {} {} shares with {}",
        order.side().label().to_ascii_lowercase(),
        Count(order.size()),
        price.into_iter().flatten().collect::<Vec<_>>().join(" and ")
    );
    let mut facts = vec![match order.port_opted_in() {
        _ if at_broker => format!("A broker holds a {terms}."),
        Some(false) => format!("A {terms} came through a port that has not opted in to adjustment."),
        _ => format!("A {terms} came through a port that has opted in to adjustment."),
    }];
    for (marked, name) in [(order.do_not_reduce(), "Do Not Reduce"), (order.do_not_increase(), "Do Not Increase")] {
        facts.extend(marked.then(|| format!("It is marked {name}.")));
    }
    facts.extend(order.kind().is_trailing().then(|| "It is a trailing stop. Treat it as an ordinary one.".into()));
    let days = request.days();
    for (place, day) in days.iter().enumerate() {
        let listed = day.actions().iter().map(with_article).collect::<Vec<_>>().join(", then ");
        facts.push(match (day.rule().date(), place) {
            _ if days.len() == 1 => format!("The issuer's notice for the next day lists {listed}."),
            (Some(date), _) => format!("The stock goes ex on {date} for {listed}."),
            (None, 0) => format!("The first ex-date is for {listed}."),
            (None, _) => format!("A later ex-date is for {listed}."),
        });
    }

    let has_cash = actions.iter().any(|action| action.cash().is_some());
    let has_shares = actions.iter().any(Action::changes_shares);
    if has_shares && !at_broker {
        facts.push(format!("A round lot is {} shares.", request.rule().round_lot()));
    }
    let mut assumptions = Vec::new();
    if at_broker && has_shares {
        assumptions.push(assuming("size_to_whole_share", "Assume that any new size goes down to a whole share."));
    }
    if at_broker && has_shares && has_cash {
        assumptions.push(assuming("cash_first", "Assume that a broker applies cash before shares."));
    }
    facts.extend(request.observed().map(|observed| {
        format!("On the {}ex-date the order shows as {observed}.", if days.len() > 1 { "last " } else { "" })
    }));
    let ask = if request.observed().is_some() {
        WAS_IT_RIGHT
    } else if days.len() > 1 {
        "Where does the order stand after the last ex-date?"
    } else {
        "What happens to the order on the ex-date?"
    };
    Wording { facts, assumptions, ask }
}

fn find_ex_date(request: &FindExDate) -> Wording {
    let record_date = request.record_date();
    let mut facts = vec![format!("A company announces {}.", with_article(request.action()))];
    facts.extend(request.price().map(|price| format!("Its stock trades at ${price}.")));
    facts.push(format!("The record date is {}.", record_date.in_words()));
    facts.extend(request.payable_date().map(|day| format!("The payable date is {}.", day.in_words())));

    // Every holiday that either count could meet, so that naming one gives nothing away.
    let mut near: Vec<_> = successors(Some(record_date), |day| day.previous()).take(7).collect();
    near.reverse();
    near.extend(successors(request.payable_date().and_then(Date::next), |day| day.next()).take(5));
    let mut assumptions = Vec::new();
    for day in near.into_iter().filter(|day| (1..=5).contains(&day.days_from_sunday())) {
        facts.extend(
            reference::market_closure(day).map(|why| format!("The market is closed on {}, for {why}.", day.in_words())),
        );
        if let Some(holiday) = reference::bank_holiday(day) {
            let text = format!("Assume that {holiday}, {}, is a business day but not a delivery day.", day.in_words());
            assumptions.push(("delivery_days_assumed", text));
        }
    }
    Wording { facts, assumptions, ask: "What ex-date does the rule give?" }
}

fn peg(request: &Peg) -> Wording {
    let order = request.order();
    let side = order.side();
    let class = order.class();
    let is_todays = !order.version().has_ended();
    let stock = if is_todays { market_making::security(class).into() } else { format!("a class {class} stock") };
    let mut facts = vec![match order.resting_price() {
        Some(price) => format!("A market maker has a peg {side} resting at ${price} in {stock}."),
        None => format!("A market maker enters a peg {side} in {stock}."),
    }];
    facts.extend(order.date().map(|date| format!("The day is {date}.")));
    facts.extend(order.limit_price().map(|price| format!("Its limit is ${price}.")));
    facts.extend(order.offset_percent().map(|percent| format!("It has an offset of {percent}%.")));
    facts.extend(order.offset_amount().map(|dollars| format!("It has an offset of ${dollars}.")));
    let reading = if order.trigger() == Trigger::RuleText { "the rule text" } else { "the filing's examples" };
    let is_plain = PegOrder::new(class, side).with_version(order.version().id) == Ok(*order);
    facts.extend(order.previous_close().map(|price| format!("The previous close was ${price}.")));
    facts.extend((!is_plain && !is_todays).then(|| format!("Follow {reading} on when the market is too close.")));
    for (index, quote) in request.market().iter().enumerate() {
        let best = (if side == PegSide::Bid { quote.bid } else { quote.offer }).map(|best| format!("${best}"));
        let when = if index == 0 && order.resting_price().is_none() { "At entry, at" } else { "At" };
        facts.push(format!("{when} {}, the national best {side} is {}.", quote.time, best.unwrap_or("absent".into())));
        facts.extend(quote.last_sale.map(|sale| format!("A sale prints at ${sale}.")));
    }
    facts.extend(request.observed().map(|observed| format!("After that the order shows as {observed}.")));
    let ask = match request.market() {
        _ if request.observed().is_some() => WAS_IT_RIGHT,
        [_] if order.resting_price().is_none() => "At what price is it placed?",
        _ => "Has it been repriced by then, and what is its price?",
    };
    let rounding = match order.rounding() {
        PegRounding::Toward => "Assume that its price rounds toward the reference.",
        PegRounding::Away => "Assume that its price rounds away from the reference.",
        _ if class == Class::C => "Assume that prices round to the nearest tick.",
        _ => "Assume that prices round to the nearest cent.",
    };
    let assumptions = (!is_todays).then(|| assuming("peg_rounding_assumed", rounding)).into_iter().collect();
    Wording { facts, assumptions, ask }
}

fn closing_cross(request: &ClosingCross) -> Wording {
    let trades = request.trades().iter().map(|trade| {
        let way = if !trade.is_regular_way() { "not regular-way" } else { "regular-way" };
        format!("Trade at {}: ${}, {way}.", trade.time(), trade.price())
    });
    let orders = request.orders().iter().map(|order| {
        let limit = order.price().map(|price| format!(" at ${price}")).unwrap_or_default();
        let cancel = order.cancelled_at().map(|time| format!(" and canceled at {time}")).unwrap_or_default();
        format!(
            "{} {}{limit}, {}, entered at {}{cancel}.",
            order.side().label(),
            Count(order.size()),
            order.kind().label().to_ascii_lowercase(),
            order.time()
        )
    });
    let has_io = request.orders().iter().any(|order| order.kind() == OrderType::Io);
    let io = has_io.then(|| assuming("io_not_repriced", "Assume that an imbalance-only order keeps its own limit."));
    let early =
        (request.hours() != MarketHours::REGULAR).then(|| format!("The market closes at {}.", request.hours().close()));
    Wording {
        facts: early.into_iter().chain(trades).chain(orders).collect(),
        assumptions: io.into_iter().collect(),
        ask: "How many shares are paired, and at what price?",
    }
}
