use super::record::{Field, Parser, Record, json_text};
use super::{observed, version};
use crate::error::ValueError;
use crate::ex_date::{Action, ActionList, ActionType, ExDate, ExDateRule, Order, Rulebook, Schedule, VERSIONS, When};
use crate::explain::LATEST;
use crate::limits;
use crate::parse;
use crate::value::{Amount, Keyword, OrderKind, Price};

pub fn read(record: &Record) -> Field<ExDate> {
    record.allow(&["kind", "id", "rulebook", "date", "version", "round_lot", "order", "actions", "observed"]);
    let rulebook = match record.optional("rulebook", parse::keyword) {
        Ok(None)
            if record.raw("version").is_none_or(|json| json_text(json).is_some_and(|name| name.trim() == LATEST)) =>
        {
            Err(record.missing("rulebook", "the rulebook: nasdaq, psx or finra"))
        }
        rulebook => rulebook,
    };
    let choice = version::read(record, &VERSIONS, rulebook.map(|rulebook| rulebook.map(Rulebook::rule)));
    let on_exchange = match choice {
        Ok(choice) => !choice.terms().is_broker(),
        Err(_) => matches!(rulebook, Ok(Some(rulebook)) if !rulebook.is_broker()),
    };
    let round_lot = record.optional("round_lot", parse::size);
    let order = record.record("order", "the order, with its side, size and price");
    let order = order.and_then(|record| read_order(&record, on_exchange));
    let actions = record.list("actions", limits::ACTIONS, read_dated_action);
    let actions = actions.and_then(|actions| record.not_empty("actions", "at least one corporate action", actions));
    let observed = observed::read(record, observed::OF_AN_OPEN_ORDER);
    let rule = ExDateRule { rulebook: rulebook?, choice: choice?, round_lot: round_lot? };
    let mut list = ActionList::default();
    actions?.into_iter().for_each(|(action, when)| list.push(action, when));
    Schedule::new(rule, &list).map_err(|error| record.report_field(error))?;
    Ok(ExDate { rule, order: order?, actions: list, observed: observed? })
}

fn read_dated_action(record: &Record) -> Field<(Action, When)> {
    let action = read_action(record, &["date", "day"]);
    let date = record.optional("date", parse::date);
    let day = record.optional("day", |text, syntax| {
        parse::size(text, syntax)
            .map_err(|error| ValueError::new(error.code, "Use 1 for the first ex-date, 2 for the next."))
    });
    Ok((action?, When { date: date?, day: day? }))
}

fn read_order(record: &Record, on_exchange: bool) -> Field<Order> {
    record.allow(&[
        "side", "type", "size", "price", "stop_price", "time_in_force", "port_opted_in", "do_not_reduce",
        "do_not_increase",
    ]);
    let side = record.required("side", "the side: buy, sell, sell_short or sell_short_exempt", parse::keyword);
    let size_at_a_broker: Parser<u64> = |text, syntax| {
        parse::size(text, syntax).map_err(|error| ExDateRule::new(Rulebook::Finra).explain_size_error(error))
    };
    let parse_size = if on_exchange { parse::size } else { size_at_a_broker };
    let size = record.required("size", "the number of shares, such as 375", parse_size);
    let kind = read_kind(record, on_exchange);
    let price = read_price(record, "price", "limit", kind.map(OrderKind::has_limit));
    let stop_price = if on_exchange && (record.has("stop_price") || kind.is_ok_and(OrderKind::has_stop)) {
        Err(record.report("stop_price", Order::stop_on_exchange()))
    } else {
        read_price(record, "stop_price", "stop", kind.map(OrderKind::has_stop))
    };
    let time_in_force = record.optional("time_in_force", parse::keyword);
    let port_opted_in = record.flag("port_opted_in");
    let do_not_reduce = record.flag("do_not_reduce");
    let do_not_increase = record.flag("do_not_increase");
    Ok(Order {
        side: side?,
        kind: kind?,
        size: size?,
        price: price?,
        stop_price: stop_price?,
        time_in_force: time_in_force?,
        port_opted_in: port_opted_in?,
        do_not_reduce: do_not_reduce?,
        do_not_increase: do_not_increase?,
    })
}

/// As given, or else as the prices show.
fn read_kind(record: &Record, on_exchange: bool) -> Field<OrderKind> {
    let by_prices = OrderKind::with_prices(record.has("price"), record.has("stop_price"));
    match (record.optional("type", parse::keyword)?, by_prices) {
        (Some(OrderKind::Market), _) => {
            Err(record.report("type", ValueError::new("not_in_rulebook", "A market order has no price to adjust.")))
        }
        (Some(kind), _) => Ok(kind),
        (None, OrderKind::Market) if on_exchange => Ok(OrderKind::Limit),
        (None, OrderKind::Market) => Err(record.missing("price", "a limit price, a stop price or both")),
        (None, kind) => Ok(kind),
    }
}

/// `is_wanted` says whether the order's type has this price.
fn read_price(record: &Record, field: &str, name: &str, is_wanted: Field<bool>) -> Field<Option<Price>> {
    match is_wanted {
        Ok(true) => record.required(field, &format!("the {name} price, such as 10.95"), parse::order_price).map(Some),
        Ok(false) if record.has(field) => {
            let message = format!("This type of order has no {name} price. Leave it out, or change the type.");
            Err(record.report(field, ValueError::new("conflict", message)))
        }
        _ => record.optional(field, parse::order_price),
    }
}

/// How a kind of action gives its two terms: in two fields, or in a form's one box.
struct RatioFields {
    /// Each field, and what to ask for if it is missing.
    terms: [(&'static str, &'static str); 2],
    wanted_in_one_box: &'static str,
    parse: Parser<(Amount, Amount)>,
}

const SPLIT: RatioFields = RatioFields {
    terms: [("new", "the new shares: 3 for 3-for-2"), ("old", "the old shares: 2 for 3-for-2")],
    wanted_in_one_box: "the ratio, such as 3:2",
    parse: |text, _| parse::split(text),
};

const STOCK_DIVIDEND: RatioFields = RatioFields {
    terms: [("additional", "the extra shares: 5 for 5%"), ("per", "the shares held: 100 for 5%")],
    wanted_in_one_box: "the rate, such as 5% or 1 per 20",
    parse: |text, _| parse::stock_dividend(text),
};

impl RatioFields {
    fn is_in_one_box(&self, record: &Record) -> bool {
        record.is_typed() && (record.has("ratio") || !self.terms.iter().any(|(field, _)| record.has(field)))
    }

    fn read(&self, record: &Record) -> Field<(Amount, Amount)> {
        if self.is_in_one_box(record) {
            return record.required("ratio", self.wanted_in_one_box, self.parse);
        }
        let [first, second] = self.terms.map(|(field, wanted)| record.required(field, wanted, parse::amount));
        Ok((first?, second?))
    }
}

/// `more` are the fields that the caller reads.
pub fn read_action(record: &Record, more: &[&str]) -> Field<Action> {
    const FIELDS: [&str; 7] = ["type", "amount", "new", "old", "additional", "per", "ratio"];
    let known = if record.is_typed() { &FIELDS[..] } else { &FIELDS[..6] };
    record.allow(&[known, more].concat());
    let kind = record.required("type", "the action's type, such as cash_dividend or split", parse::keyword)?;
    let own: &[&str] = match kind {
        ActionType::CashDividend => &["amount"],
        ActionType::Split | ActionType::StockDividend if record.is_typed() && record.has("ratio") => &["ratio"],
        ActionType::Split => &["new", "old"],
        ActionType::StockDividend => &["additional", "per"],
        _ => &[],
    };
    for stray in known[1..].iter().filter(|field| !own.contains(field) && record.has(field)) {
        let message = format!("The type “{}” has no such field. Leave it out.", kind.name());
        record.report(stray, ValueError::new("unknown_field", message));
    }
    Ok(match kind {
        ActionType::CashDividend => {
            let amount = record.required("amount", "the dividend per share, such as 0.381", parse::amount)?;
            Action::CashDividend { amount }
        }
        ActionType::Split => {
            let (new, old) = SPLIT.read(record)?;
            let field = if SPLIT.is_in_one_box(record) { "ratio" } else { "new" };
            Action::split(new, old).map_err(|error| record.report(field, error.into()))?
        }
        ActionType::StockDividend => {
            let (additional, per) = STOCK_DIVIDEND.read(record)?;
            Action::StockDividend { additional, per }
        }
        ActionType::SymbolChange => Action::SymbolChange,
        ActionType::ListingChange => Action::ListingChange,
        ActionType::Other => Action::Other,
        ActionType::SpinOff => Action::SpinOff,
    })
}
