//! The peg order's inputs, for the calculator and its file view.

use roundlot::internal::Rule;
use roundlot::internal::peg::{Class, PegRounding, PegSide, Trigger};

use crate::form::Control::{Choice, Number};
use crate::form::{Field, versions, words};

pub const CLASS: Field = Field::new("class", "Class of security", Choice(words::<Class>));
pub const SIDE: Field = Field::new("side", "Side", Choice(words::<PegSide>));
pub const RESTING_PRICE: Field = Field::new("resting_price", "Already resting at", Number("New order"));
pub const LIMIT_PRICE: Field = Field::new("limit_price", "Limit price", Number("None"));
pub const OFFSET_PERCENT: Field = Field::new("offset_percent", "Offset in %", Number("None"));
pub const OFFSET_AMOUNT: Field = Field::new("offset_amount", "Offset in $", Number("None"));
pub const VERSION: Field = Field::new("version", "Version", Choice(|_| versions(Rule::Peg)));
pub const TRIGGER: Field = Field::new("trigger", "Too close follows", Choice(words::<Trigger>));
pub const ROUNDING: Field = Field::new("rounding", "Round the price to", Choice(words::<PegRounding>));
