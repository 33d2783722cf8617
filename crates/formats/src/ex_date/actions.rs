//! One row of a list of corporate actions.

use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{Action, ActionType, ValueError};

use super::ratio::{self, RatioEvidence};
use super::terms::{SHARE_TERMS, is_given, says_no_event, with_figure};
use crate::cell::is_among;
use crate::layout::Field::{Amount, Ratio, Type};
use crate::table::{CellError, Table};

/// What vendors call a kind of cash dividend.
const CASH_KINDS: &[&str] =
    &["regular", "quarterly", "monthly", "annual", "final", "interim", "irregular", "capital gain", "lt", "st"];

/// The row's actions in the order of their columns: none on a day of a price history when nothing happened.
pub fn read(table: &mut Table, evidence: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let kind = table.optional(Type, |text, table| {
        let word = table.layout().usual_word(Type, text).unwrap_or(text);
        let as_cash = |error| if is_among(word, CASH_KINDS) { Ok(ActionType::CashDividend) } else { Err(error) };
        parse::keyword(word, Syntax::Typed).or_else(as_cash)
    })?;
    let single = match kind {
        Some(ActionType::SymbolChange) => Action::SymbolChange,
        Some(ActionType::ListingChange) => Action::ListingChange,
        Some(ActionType::Other) => Action::Other,
        Some(ActionType::SpinOff) => Action::SpinOff,
        Some(ActionType::CashDividend) => cash(table)?,
        Some(kind) => ratio::shares(table, Some(kind), evidence)?,
        None => return untyped(table, evidence),
    };
    Ok(vec![single])
}

fn untyped(table: &mut Table, evidence: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let share_fields = || SHARE_TERMS.into_iter().flatten().copied();
    let cash = is_given(table, Amount).then(|| cash(table));
    let share_place = share_fields().find(|&field| is_given(table, field)).and_then(|field| table.place(field));
    let shares = share_place.map(|_| ratio::shares(table, None, evidence));
    let in_order = if share_place < table.place(Amount) { [shares, cash] } else { [cash, shares] };
    let actions = in_order.into_iter().flatten().collect::<Result<Vec<_>, _>>()?;
    if actions.is_empty() && !says_no_event(table, Amount) && !says_no_event(table, Ratio) {
        let field = [Amount].into_iter().chain(share_fields()).find(|&field| table.has(field)).unwrap_or(Type);
        return Err(
            table.fail(field, ValueError::new("required", "The row gives no dividend, ratio or kind of action."))
        );
    }
    Ok(actions)
}

/// A row's type picks one action, so a figure for another kind would otherwise be dropped without a word.
pub fn left_unread(table: &Table, actions: &[Action]) -> Option<String> {
    let cash = with_figure(table, &[Amount])?;
    let shares = SHARE_TERMS.iter().find_map(|terms| with_figure(table, terms))?;
    let unread = match actions {
        [Action::CashDividend { .. }] => shares,
        [action] if action.changes_shares() => cash,
        _ => return None,
    };
    Some(format!(
        "{}, line {}: the row says {}, so its {} was not used. If that is a second action, give it a row of its own.",
        table.name(),
        table.line(),
        quoted(table.text(Type)),
        quoted(table.header(unread))
    ))
}

fn cash(table: &mut Table) -> Result<Action, CellError> {
    let currency = table.check_dollars();
    let action =
        table.required(Amount, |text, table| Ok(Action::cash_dividend(table.number(Amount, text)?.to_amount()?)?));
    currency.and(action)
}
