//! One row of a list of corporate actions.

use roundlot::parse::{self, Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Action, ActionType, Decimal, ValueError};

use super::ratio::{self, RatioEvidence};
use crate::cells::{CURRENCY, STATUS, SYMBOL, in_dollars, is_among, is_blank_mark, number};
use crate::table::{CellError, Field, Layout, RowOrigin, Table, key};

crate::table::fields! {
    EX_DATE = "date", "ex-date", Day, "exdate exdivdate exdividenddate exeffdate exdt dividendexdate splitexdate | executiondate effectivedate splitdate | date datetime";
    TYPE = "type", "kind of action", Text, "actiontype action corporateaction event eventtype catype | type kind";
    AMOUNT = "amount", "cash dividend", Money, "amount cashamount cash cashdividend dividend dividends dividendamount divamount divcash dividendpershare amountpershare dps | rate value";
    RATIO = "ratio", "split ratio", Ratio, "ratio splitratio stocksplits stocksplit splits split terms | splitfactor factor splitcoefficient";
    NEW = "new", "new shares", Money, "new newshares newrate splitto sharesafter postsplitshares rationew newratio";
    OLD = "old", "old shares", Money, "old oldshares oldrate splitfrom sharesbefore presplitshares ratioold oldratio";
    STOCK_DIVIDEND = "stock_dividend", "stock dividend in percent", Ratio, "stockdividend stockdividendpercent stockdividendpct percent pct";
    ADDITIONAL = "additional", "additional shares", Money, "additional additionalshares";
    PER = "per", "shares held for those", Money, "per pershares perheld";
}

pub static LAYOUT: Layout = Layout {
    name: "actions",
    row_origin: RowOrigin::Gathered,
    fields: &[
        &SYMBOL,
        &EX_DATE,
        &TYPE,
        &AMOUNT,
        &RATIO,
        &NEW,
        &OLD,
        &STOCK_DIVIDEND,
        &ADDITIONAL,
        &PER,
        &CURRENCY,
        &STATUS,
    ],
    needs: &[&[&AMOUNT, &RATIO, &NEW, &OLD, &STOCK_DIVIDEND, &ADDITIONAL, &TYPE]],
};

/// The row's actions in the order of their columns: none on a day of a price history when nothing happened.
pub fn read(table: &mut Table, doubt: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let kind = table.optional(&TYPE, |text, _| {
        parse::keyword::<ActionType>(text, Syntax::Typed).or_else(|problem| {
            if is_among(text, "regular quarterly monthly annual final interim capitalgain lt st") {
                Ok(ActionType::CashDividend)
            } else {
                Err(problem)
            }
        })
    })?;
    let single = match kind {
        Some(ActionType::SymbolChange) => Action::SymbolChange,
        Some(ActionType::ListingChange) => Action::ListingChange,
        Some(ActionType::Other) => Action::Other,
        Some(ActionType::CashDividend) => cash(table)?,
        Some(kind) => ratio::shares(table, Some(kind), doubt)?,
        None => return untyped(table, doubt),
    };
    Ok(vec![single])
}

fn untyped(table: &mut Table, doubt: &mut RatioEvidence) -> Result<Vec<Action>, CellError> {
    let share_columns = [&NEW, &OLD, &ADDITIONAL, &PER, &STOCK_DIVIDEND, &RATIO];
    let cash = is_given(table, &AMOUNT).then(|| cash(table));
    let share_place = share_columns.iter().find(|field| is_given(table, field)).and_then(|field| table.place(field));
    let shares = share_place.map(|_| ratio::shares(table, None, doubt));
    let in_order = if share_place < table.place(&AMOUNT) { [shares, cash] } else { [cash, shares] };
    let actions = in_order.into_iter().flatten().collect::<Result<Vec<_>, _>>()?;
    if actions.is_empty() && ![&AMOUNT, &RATIO].iter().any(|field| says_no_event(table, field)) {
        let field = [&AMOUNT].into_iter().chain(share_columns).find(|field| table.has(field)).unwrap_or(&TYPE);
        return Err(
            table.fail(field, ValueError::new("required", "The row gives no dividend, ratio or kind of action."))
        );
    }
    Ok(actions)
}

/// The columns that can each give a share action.
pub static SHARE_TERMS: [&[&Field]; 3] = [&[&NEW, &OLD, &RATIO], &[&STOCK_DIVIDEND], &[&ADDITIONAL, &PER]];

/// The first of these cells that says something. Vendors fill the rest of a row with 0, or a ratio with 1.
pub fn with_figure(table: &Table, fields: &[&'static Field]) -> Option<&'static Field> {
    fields.iter().copied().filter(|field| is_given(table, field)).find(|&field| {
        let is_ratio = SHARE_TERMS[0].iter().any(|&term| std::ptr::eq(term, field));
        let is_filler = |number: Number| {
            number.is_zero() || (is_ratio && number.to_amount().map(Decimal::from) == Ok(Decimal::ONE))
        };
        table.text(field) != "1:1" && !number(table.text(field), table).is_ok_and(is_filler)
    })
}

/// A row's type picks one action, so a figure for another kind would otherwise be dropped without a word.
pub fn left_unread(table: &Table, actions: &[Action]) -> Option<String> {
    let cash = with_figure(table, &[&AMOUNT])?;
    let shares = SHARE_TERMS.iter().find_map(|terms| with_figure(table, terms))?;
    let unread = match actions {
        [Action::CashDividend { .. }] => shares,
        [action] if action.changes_shares() => cash,
        _ => return None,
    };
    Some(format!(
        "{}, line {}: the row says {}, so its {} was not used. If that is a second action, give it a row of its own.",
        table.name,
        table.line(),
        quoted(table.text(&TYPE)),
        quoted(table.header(unread))
    ))
}

pub fn is_given(table: &Table, field: &'static Field) -> bool {
    let text = table.text(field);
    !text.is_empty() && !is_blank_mark(text) && !says_no_event(table, field)
}

/// A price history has a zero for each day with no event. In a plain list of dividends, a zero is a fault.
fn says_no_event(table: &Table, field: &'static Field) -> bool {
    let is_history = (table.has(&AMOUNT) && table.has(&RATIO))
        || ["dividends", "stocksplits"].contains(&key(table.header(field)).as_str());
    number(table.text(field), table).is_ok_and(|number| number.is_zero()) && is_history
}

fn cash(table: &mut Table) -> Result<Action, CellError> {
    let currency = in_dollars(table);
    let amount = table.required(&AMOUNT, |text, table| number(text, table)?.to_amount());
    Action::cash_dividend(currency.and(amount)?).map_err(|error| table.fail(&AMOUNT, error.into()))
}
