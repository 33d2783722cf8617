//! A request as a question. It is worded from the inputs alone, so that nothing in it gives the answer away.

use roundlot::text::Count;
use roundlot::{Action, ClosingCross, ExDate, Input, Keyword, OrderType, Peg, PegSide, TimeInForce};

/// The facts, the assumptions, and what is asked.
type Wording = (Vec<String>, Vec<(&'static str, &'static str)>, &'static str);

pub fn of(input: &Input) -> Wording {
    match input {
        Input::ExDate(request) => ex_date(request),
        Input::Peg(request) => peg(request),
        Input::ClosingCross(request) => closing_cross(request),
        _ => Wording::default(),
    }
}

fn ex_date(request: &ExDate) -> Wording {
    let order = request.order();
    let actions = request.actions();
    let at_broker = request.rule().is_broker();
    let lasts = if order.time_in_force() == TimeInForce::Day { "day" } else { "good-till-cancelled" };
    let price = [(order.stop_price(), "stop"), (order.price(), "limit")]
        .map(|(price, kind)| Some(format!("a {kind} price of ${}", price?)));
    let terms = format!(
        "{lasts} order to {} {} shares with {}",
        order.side(),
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
    let listed: Vec<_> = actions
        .iter()
        .map(ToString::to_string)
        .map(|action| format!("{} {action}", if action.starts_with(['8', 'o']) { "an" } else { "a" }))
        .collect();
    facts.push(format!("The issuer's notice for the next day lists {}.", listed.join(", then ")));

    let has_cash = actions.iter().any(|action| action.cash().is_some());
    let has_shares = actions.iter().any(Action::changes_shares);
    if has_shares && !at_broker {
        facts.push(format!("A round lot is {} shares.", request.rule().round_lot()));
    }
    let assumptions = [
        (at_broker && has_shares, ("size_to_whole_share", "Assume that any new size goes down to a whole share.")),
        (at_broker && has_shares && has_cash, ("cash_first", "Assume that a broker applies cash before shares.")),
    ];
    (
        facts,
        assumptions.into_iter().filter_map(|(needed, assumption)| needed.then_some(assumption)).collect(),
        "What happens to the order on the ex-date?",
    )
}

fn peg(request: &Peg) -> Wording {
    let side = request.order().side();
    let class = request.order().class();
    let mut facts = vec![format!("A market maker enters a peg {side} in a class {class} stock.")];
    for (index, quote) in request.market().iter().enumerate() {
        let best = (if side == PegSide::Bid { quote.bid } else { quote.offer }).map(|best| format!("${best}"));
        let when = if index == 0 { "At entry, at" } else { "At" };
        facts.push(format!("{when} {}, the national best {side} is {}.", quote.time, best.unwrap_or("absent".into())));
    }
    let ask = if request.market().len() == 1 {
        "At what price is it placed?"
    } else {
        "Has it been repriced by then, and what is its price?"
    };
    (facts, vec![("peg_rounding_assumed", "Assume that prices round to the nearest cent.")], ask)
}

fn closing_cross(request: &ClosingCross) -> Wording {
    let trades = request.trades().iter().map(|trade| {
        let way = if !trade.is_regular_way() { "not regular-way" } else { "regular-way" };
        format!("Trade at {}: ${}, {way}.", trade.time(), trade.price())
    });
    let orders = request.orders().iter().map(|order| {
        let limit = order.price().map(|price| format!(" at ${price}")).unwrap_or_default();
        format!(
            "{} {}{limit}, {}, entered at {}.",
            order.side().label(),
            Count(order.size()),
            order.kind().label().to_ascii_lowercase(),
            order.time()
        )
    });
    let has_io = request.orders().iter().any(|order| order.kind() == OrderType::Io);
    let assumptions = has_io.then_some(("io_not_repriced", "Assume that an imbalance-only order keeps its own limit."));
    (
        trades.chain(orders).collect(),
        assumptions.into_iter().collect(),
        "How many shares are paired, and at what price?",
    )
}
