//! A row's split or stock dividend. Vendors write ratios both ways up, so where a file does not show which, it is asked about.

use roundlot::parse::{self, squeezed};
use roundlot::text::quoted;
use roundlot::{Action, ActionType, Decimal, Keyword, ValueError};

use super::actions::{
    ADDITIONAL, AMOUNT, NEW, OLD, PER, RATIO, SHARE_TERMS, STOCK_DIVIDEND, TYPE, is_given, with_figure,
};
use crate::cells::{number, pointed};
use crate::report::FileError;
use crate::settings::{RatioOrder, Setting};
use crate::table::{CellError, Field, Table, TableBuilder, key};

/// What one file has shown about the direction of its ratios.
#[derive(Debug, Default)]
pub struct RatioEvidence {
    /// What the user has said, if it bears on this file.
    pub told: Option<RatioOrder>,
    /// The current row's ratio could go either way.
    pub row: Option<String>,
    /// The current row's ratio is a lone number under a header that does not say what it counts.
    pub lone: Option<String>,
    /// Some such number is under one: the file may hold price factors, where 0.5 is a 2-for-1 split.
    pub lone_fraction: bool,
}

pub fn ask(example: &str) -> FileError {
    FileError::asking(Setting::Ratio, RatioOrder::ALL, format!("{example} could give new shares or old shares first."))
}

/// Asks about a pair of columns such as `from` and `to`, which vendors use in opposite senses.
pub fn check_pair(file: &TableBuilder) -> Result<(), FileError> {
    const PAIRS: [[&str; 2]; 6] = [
        ["from", "to"],
        ["fromfactor", "tofactor"],
        ["forfactor", "tofactor"],
        ["ratiofrom", "ratioto"],
        ["fromshares", "toshares"],
        ["numerator", "denominator"],
    ];
    let find = |wanted: &str| file.headers().iter().find(|header| key(header) == wanted);
    match PAIRS.iter().find_map(|[first, second]| find(first).zip(find(second))) {
        Some((first, second)) if !(file.has(&NEW) && file.has(&OLD)) => {
            let choices = [(second, first), (first, second)].map(|(new, old)| format!("new={new}\told={old}"));
            let message =
                format!("{}: either of {} and {} could be the new shares.", file.name(), quoted(first), quoted(second));
            Err(FileError::asking(Setting::Column, choices, message))
        }
        _ => Ok(()),
    }
}

/// `kind` is what the row's type says, if it has one.
pub fn shares(table: &mut Table, kind: Option<ActionType>, doubt: &mut RatioEvidence) -> Result<Action, CellError> {
    let pair = |table: &mut Table, fields: [&'static Field; 2]| {
        let [first, second] = fields.map(|field| table.required(field, |text, table| number(text, table)?.to_amount()));
        Ok((first?, second?))
    };
    // A stock dividend can be stated twice over. On any other row, two sets of terms may be two actions.
    let stated: Vec<_> = SHARE_TERMS.iter().filter_map(|terms| with_figure(table, terms)).collect();
    if let ([first, second, ..], false) = (&stated[..], kind == Some(ActionType::StockDividend)) {
        let message = format!(
            "The row also has a figure under {}. Give each action a row of its own.",
            quoted(table.header(first))
        );
        return Err(table.fail(second, ValueError::new("conflict", message)));
    }
    let stock_dividend = |(additional, per)| Action::stock_dividend(additional, per).map_err(ValueError::from);
    if is_given(table, &ADDITIONAL) || is_given(table, &PER) {
        return stock_dividend(pair(table, [&ADDITIONAL, &PER])?).map_err(|error| table.fail(&ADDITIONAL, error));
    }
    // Whole-number terms come before a ratio beside them, which has usually been rounded.
    if is_given(table, &NEW)
        || is_given(table, &OLD)
        || !(table.has(&RATIO) || table.has(&AMOUNT) || table.has(&STOCK_DIVIDEND))
    {
        let (new, old) = pair(table, [&NEW, &OLD])?;
        let action = if kind == Some(ActionType::StockDividend) {
            Action::stock_dividend_to(new, old)
        } else {
            Action::split(new, old)
        };
        return action
            .map_err(ValueError::from)
            .and_then(|action| as_labelled(action, table))
            .map_err(|problem| table.fail(&NEW, problem));
    }
    let field = [&STOCK_DIVIDEND, &RATIO, &AMOUNT].into_iter().find(|field| is_given(table, field)).unwrap_or(&RATIO);
    table.required(field, |text, table| {
        let header = table.header(field);
        let text = pointed(text, table);
        if ["%", "percent", "pct"].iter().any(|mark| header.to_ascii_lowercase().contains(mark)) && !text.contains('%')
        {
            parse::stock_dividend(&format!("{text}%")).and_then(stock_dividend)
        } else if text.contains('%') || kind == Some(ActionType::StockDividend) || std::ptr::eq(field, &STOCK_DIVIDEND)
        {
            parse::stock_dividend(&text).and_then(stock_dividend)
        } else {
            split(&text, header, table, doubt)
        }
    })
}

fn split(text: &str, header: &str, table: &Table, doubt: &mut RatioEvidence) -> Result<Action, ValueError> {
    if text.matches(':').count() == 2 || text.matches(['-', '/']).count() == 2 && !text.contains(['f', 'F', 't', 'T']) {
        let message = format!(
            "{} looks like a ratio that a spreadsheet turned into a time or a date. Write it as 3-for-2.",
            quoted(text)
        );
        return Err(ValueError::new("not_a_ratio", message));
    }
    let example = || Some(format!("{}, line {}: the ratio {}", table.name, table.line(), quoted(text)));
    let lower = text.to_ascii_lowercase();
    let colon_form = lower.replace('/', ":").replace("-to-", ":").replace("to", ":");
    let (first, second) = parse::split(&colon_form).map_err(|problem| parse::split(text).err().unwrap_or(problem))?;
    let in_header = header.to_ascii_lowercase();
    let by_header = in_header
        .find("new")
        .zip(in_header.find("old"))
        .map(|(new, old)| if new < old { RatioOrder::NewFirst } else { RatioOrder::OldFirst });
    // "3-for-2" says which way it goes, whatever the rest of the file does.
    let order = if lower.contains("for") { Some(RatioOrder::NewFirst) } else { doubt.told.or(by_header) };
    let action =
        if order == Some(RatioOrder::OldFirst) { Action::split(second, first) } else { Action::split(first, second) }?;
    let labelled = as_labelled(action, table);
    let is_lone = !colon_form.contains(':') && key(header) != "stocksplits" && says_reverse(table).is_none();
    if order.is_none() && (colon_form != lower || labelled.is_err() || (is_lone && in_header.contains("factor"))) {
        doubt.row = example();
        return Ok(action);
    }
    if order.is_none() && is_lone {
        doubt.lone = example();
        doubt.lone_fraction |= Decimal::from(first) < Decimal::ONE;
    }
    labelled
}

/// Whether the row's type calls it a reverse split or a forward one, if it says.
fn says_reverse(table: &Table) -> Option<bool> {
    let starts = |word: &str| squeezed(table.text(&TYPE)).take(word.len()).eq(word.bytes());
    (starts("reverse") || starts("forward")).then(|| starts("reverse"))
}

fn as_labelled(action: Action, table: &Table) -> Result<Action, ValueError> {
    if says_reverse(table).is_some_and(|reverse| reverse != action.is_reverse_split()) {
        let label = quoted(table.text(&TYPE));
        let words = action.ratio_in_words().unwrap_or_default();
        return Err(ValueError::new("conflict", format!("The row says {label}, but its ratio is {words}.")));
    }
    Ok(action)
}
