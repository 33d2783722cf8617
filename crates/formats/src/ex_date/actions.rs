//! One row of a list of corporate actions.

use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{Action, ActionType, Decimal, ValueError};

use super::ratio::{self, RatioEvidence};
use super::terms::{GAINS, SHARE_TERMS, is_given, says_no_event, with_figure};
use crate::cell::{mentions, vocabulary};
use crate::container::Format;
use crate::layout::Field::{Amount, Ratio, Type};
use crate::layout::{Quirk, words};
use crate::table::{CellError, Table};

/// The row's actions in the order of their columns: none on a day of a price history when nothing happened.
pub fn read(table: &mut Table, evidence: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let kind = table.optional(Type, |text, table| {
        let word = table.layout().usual_word(Type, text).unwrap_or(text);
        vocabulary::action_type(word).map_or_else(|| parse::keyword(word, Syntax::Typed), Ok)
    })?;
    let kind = kind.or_else(|| kind_of_list(table));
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

/// A sheet of "dividends" or "splits" may hold both, so there the row's own figures decide if they can.
fn kind_of_list(table: &Table) -> Option<ActionType> {
    let name = table.last_name();
    let has_share_terms = SHARE_TERMS.iter().any(|terms| terms.iter().any(|&field| table.has(field)));
    let is_of_one_kind = table.format() == Format::Json || !mentions(name, "and & , +");
    vocabulary::action_type(name).filter(|kind| match kind {
        ActionType::CashDividend => false,
        ActionType::Split => is_of_one_kind && !has_share_terms && !mentions(table.header(Amount), "div cash"),
        _ => is_of_one_kind && !table.has(Type) && !words::is_faint(name),
    })
}

fn untyped(table: &mut Table, evidence: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let share_fields = || SHARE_TERMS.into_iter().flatten().copied();
    let cash = [Amount].iter().chain(&GAINS).any(|&field| is_given(table, field)).then(|| cash(table));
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
        "{}, line {}: the row says {}, so its {} was not used. If that is a second action, put it on its own row.",
        table.name(),
        table.line(),
        quoted(table.text(Type)),
        quoted(table.header(unread))
    ))
}

fn cash(table: &mut Table) -> Result<Action, CellError> {
    let currency = table.check_dollars();
    let gains: Vec<_> = GAINS.into_iter().filter(|&gain| with_figure(table, &[gain]).is_some()).collect();
    let gains = gains.strip_suffix(&GAINS[2..]).filter(|parts| !parts.is_empty()).unwrap_or(&gains);
    let has_dividend = gains.is_empty() || with_figure(table, &[Amount]).is_some();
    if has_dividend && !gains.is_empty() && !mentions(table.header(Amount), "div income") {
        let message = "This may already include the row's capital gains. Choose a column for only one of them.";
        return Err(table.fail(Amount, ValueError::new("ambiguous", message)));
    }
    if has_dividend && !gains.is_empty() && table.layout().has(Quirk::RestatedDividends) {
        table.warn(
            "a dividend and a capital gain were added together. Check that the dividend does not include the gain",
        );
    }
    let mut total = Decimal::ZERO;
    for &field in has_dividend.then_some(&Amount).into_iter().chain(gains) {
        total += Decimal::from(table.required(field, |text, table| table.number(field, text)?.to_amount())?);
    }
    currency.and(Action::cash_dividend(total).map_err(|error| table.fail(Amount, error.into())))
}
