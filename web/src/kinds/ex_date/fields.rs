//! The ex-date calculator's inputs.

use roundlot::parse::{self, Syntax};
use roundlot::{ActionType, Keyword, Rulebook, Side, TimeInForce, reference};

use crate::draft::Draft;
use crate::form::Control::{Checkbox, Choice, Number, Text};
use crate::form::{Choices, DATE, Field, List, keywords, versions};

pub const SIDE: Field = Field::new("order.side", "Side", Choice(keywords::<Side>));
pub const SIZE: Field = Field::new("order.size", "Shares", Number(""));
pub const PRICE: Field = Field::new("order.price", "Limit price", Number(""));
pub const STOP: Field = Field::new("order.stop_price", "Stop price", Number(""));
pub const DO_NOT_REDUCE: Field = Field::new("order.do_not_reduce", "Do Not Reduce", Checkbox(false));
pub const DO_NOT_INCREASE: Field = Field::new("order.do_not_increase", "Do Not Increase", Checkbox(false));
pub const RULEBOOK: Field = Field::new("rulebook", "Rulebook", Choice(keywords::<Rulebook>));
pub const EX_DATE: Field = Field { label: "Ex-date (optional)", control: Text("YYYY-MM-DD"), ..DATE };
pub const OWN_DATE: Field = Field { label: "Ex-date", control: Text("Date, if you know it"), ..DATE };
pub const DAY: Field = Field::new("day", "Day", Number(""));
pub const PORT: Field = Field::new(
    "order.port_opted_in",
    "Port opted in to adjustment",
    Choice(|_| vec![("", "Not known (assume yes)"), ("true", "Yes"), ("false", "No")]),
);
pub const TIME_IN_FORCE: Field = Field::new("order.time_in_force", "Time in force", Choice(keywords::<TimeInForce>));
pub const ROUND_LOT: Field = Field::new("round_lot", "Round lot", Number("Usual"));
pub const VERSION: Field = Field::new("version", "Version", Choice(|draft| versions(rulebook(draft).rule())));

pub const TYPE: Field = Field::new("type", "Action", Choice(action_types));
pub const AMOUNT: Field = Field::new("amount", "Amount per share", Number(""));
pub const RATIO: Field = Field::new("ratio", "Ratio", Text("e.g. 3-for-2"));
pub const SPLIT_RATIO: Field = Field { label: "Ratio, new for old", ..RATIO };
pub const EXTRA_SHARES: Field = Field::new(RATIO.name, "Extra shares", Text("e.g. 5%"));
pub const ACTIONS: List =
    List { name: "actions", noun: "Action", headers: &[], fields: &[TYPE, AMOUNT, RATIO, OWN_DATE, DAY] };

/// The catch-all comes last.
fn action_types(draft: &Draft) -> Choices {
    let (other, named): (Choices, _) =
        keywords::<ActionType>(draft).into_iter().partition(|it| it.0 == ActionType::Other.name());
    [named, other].concat()
}

pub fn rulebook(draft: &Draft) -> Rulebook {
    let of_version = || Rulebook::of(reference::version(draft.text("version"))?.rule);
    parse::keyword(draft.text("rulebook"), Syntax::Typed).ok().or_else(of_version).unwrap_or(Rulebook::Nasdaq)
}
