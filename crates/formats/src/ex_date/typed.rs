//! An action as a person types it for a whole book.

use roundlot::parse::{self, Syntax};
use roundlot::{Action, ValueError};

pub fn split(text: &str) -> Result<Action, ValueError> {
    let (new, old) = parse::split(text)?;
    Ok(Action::split(new, old)?)
}

pub fn dividend(text: &str) -> Result<Action, ValueError> {
    Ok(Action::cash_dividend(parse::amount(text, Syntax::Typed)?)?)
}

pub fn stock_dividend(text: &str) -> Result<Action, ValueError> {
    let (additional, per) = parse::stock_dividend(text)?;
    Ok(Action::stock_dividend(additional, per)?)
}
