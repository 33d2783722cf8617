//! A row's split or stock dividend. Vendors write ratios both ways up, so where a file does not show which, it
//! is asked.

use roundlot::text::quoted;
use roundlot::{Action, ActionType, Decimal, Keyword, ValueError, parse};

use super::terms::{SHARE_TERMS, is_given, kind_in_words, with_figure};
use super::typed::stock_dividend;
use crate::cell::mentions;
use crate::container::Format;
use crate::layout::Field::{self, Additional, Amount, Description, New, Old, Per, Ratio, StockDividend};
use crate::layout::{Quirk, key};
use crate::report::{FileError, Remedy};
use crate::settings::{RatioOrder, Setting};
use crate::table::{CellError, Table};

/// What one file has shown about the direction of its ratios.
#[derive(Debug, Default)]
pub struct RatioEvidence {
    /// What the user has said, if it bears on this file.
    pub told: Option<RatioOrder>,
    /// What is in doubt about the current row's ratio.
    pub doubt: Option<Doubt>,
    /// Some lone number is under one: the file may hold price factors, where 0.5 is a 2-for-1 split.
    pub lone_fraction: bool,
}

#[derive(Debug)]
pub enum Doubt {
    /// It could go either way. The question is asked if the row counts.
    EitherWay(FileError),
    /// It is a lone number, under a header that does not say what it counts. With its file, line and text.
    LoneNumber(String),
}

/// What a row calls its split.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Called {
    Forward,
    Reverse,
}

pub fn ask(table: &Table, example: &str) -> FileError {
    table
        .choose(Setting::Ratio, RatioOrder::ALL)
        .asking(format!("{example} could give new shares or old shares first."))
}

/// `kind` is what the row's type says, if it has one.
pub fn shares(table: &mut Table, kind: Option<ActionType>, evidence: &mut RatioEvidence) -> Result<Action, CellError> {
    let is_stock_dividend = kind == Some(ActionType::StockDividend);
    // A stock dividend can be stated twice over. On any other row, two sets of terms may be two actions.
    let stated: Vec<_> = SHARE_TERMS.iter().filter_map(|terms| with_figure(table, terms)).collect();
    if let (&[first, second, ..], false) = (&stated[..], is_stock_dividend) {
        let header = quoted(table.header(first));
        let message = format!("The row also has a figure under {header}. Put each action on its own row.");
        return Err(table.fail(second, ValueError::new("conflict", message)));
    }
    if is_given(table, Additional) || is_given(table, Per) {
        let (additional, per) = pair(table, [Additional, Per])?;
        return Action::stock_dividend(additional, per).map_err(|error| table.fail(Additional, error.into()));
    }
    // Whole-number terms come before a ratio beside them, which has usually been rounded.
    let has_one_cell_terms = [Ratio, Amount, StockDividend].iter().any(|&field| table.has(field));
    let (field, (new, old)) = if is_given(table, New) || is_given(table, Old) {
        (New, pair(table, [New, Old])?)
    } else if is_given(table, Field::From) && is_given(table, Field::To) {
        (Field::From, from_and_to(table, is_stock_dividend, evidence)?)
    } else if has_one_cell_terms {
        return in_one_cell(table, is_stock_dividend, evidence);
    } else {
        let fields = if table.has(New) || !table.has(Field::From) { [New, Old] } else { [Field::From, Field::To] };
        (fields[0], pair(table, fields)?)
    };
    let action = if is_stock_dividend { Action::stock_dividend_to(new, old) } else { Action::split(new, old) };
    let action = action.map_err(ValueError::from).and_then(|action| as_labelled(action, table));
    action.map_err(|error| table.fail(field, error))
}

fn pair(table: &mut Table, fields: [Field; 2]) -> Result<(Decimal, Decimal), CellError> {
    let [first, second] =
        fields.map(|field| table.required(field, |text, table| table.number(field, text)?.to_amount()));
    Ok((first?.into(), second?.into()))
}

/// New and old shares. Vendors use "from" and "to" in opposite senses, so only the row's own words can settle it.
fn from_and_to(
    table: &mut Table,
    is_stock_dividend: bool,
    evidence: &mut RatioEvidence,
) -> Result<(Decimal, Decimal), CellError> {
    let (from, to) = pair(table, [Field::From, Field::To])?;
    let called = called(table).or(is_stock_dividend.then_some(Called::Forward));
    if called.is_none() {
        let [first, second] = [Field::From, Field::To].map(|field| table.header(field));
        let choices = [(second, first), (first, second)].map(|(new, old)| {
            (format!("{} is the new shares", quoted(new)), vec![table.answer(New, new), table.answer(Old, old)])
        });
        let message =
            format!("{}: either of {} and {} could be the new shares.", table.name(), quoted(first), quoted(second));
        evidence.doubt = Some(Doubt::EitherWay(Remedy::Pick(choices.into()).asking(message)));
    }
    Ok(if called == Some(Called::Reverse) { (from.min(to), from.max(to)) } else { (from.max(to), from.min(to)) })
}

fn in_one_cell(table: &mut Table, is_stock_dividend: bool, evidence: &mut RatioEvidence) -> Result<Action, CellError> {
    let field = [StockDividend, Ratio, Amount].into_iter().find(|&field| is_given(table, field)).unwrap_or(Ratio);
    table.required(field, |_, table| {
        let text = table.pointed(field);
        let header = table.header(field).to_ascii_lowercase();
        if ["%", "percent", "pct"].iter().any(|mark| header.contains(mark)) && !text.contains('%') {
            if table.format() == Format::Xls && table.is_number(field) && text.starts_with("0.") {
                let message = format!("In an .xls workbook {text} may be shown as a percentage. Save it as .xlsx.");
                return Err(ValueError::new("ambiguous", message));
            }
            stock_dividend(&format!("{text}%"))
        } else if is_stock_dividend && header == "rate" && text.starts_with("0.") && !text.contains('%') {
            stock_dividend(&format!("{text} per 1"))
        } else if text.contains('%') || is_stock_dividend || field == StockDividend {
            stock_dividend(&text)
        } else {
            split(&text, &header, table, evidence)
        }
    })
}

/// `header` is in small letters.
fn split(text: &str, header: &str, table: &Table, evidence: &mut RatioEvidence) -> Result<Action, ValueError> {
    if text.matches(':').count() == 2 || text.matches(['-', '/']).count() == 2 && !text.contains(['f', 'F', 't', 'T']) {
        let message = format!(
            "{} looks like a ratio that a spreadsheet turned into a time or a date. Write it as 3-for-2.",
            quoted(text)
        );
        return Err(ValueError::new("not_a_ratio", message));
    }
    let example = || format!("{}, line {}: the ratio {}", table.name(), table.line(), quoted(text));
    let lower = text.to_ascii_lowercase();
    let colon_form = lower.replace('/', ":").replace("-to-", ":").replace("to", ":");
    let is_one_number = !colon_form.contains(':');
    let (first, second) = parse::split(&colon_form).map_err(|error| parse::split(text).err().unwrap_or(error))?;
    let new_first_if = |is_so| if is_so { RatioOrder::NewFirst } else { RatioOrder::OldFirst };
    let by_header = header.find("new").zip(header.find("old")).map(|(new, old)| new_first_if(new < old));
    let by_layout = (is_one_number && table.layout().has(Quirk::RatioIsNewPerOld)).then_some(RatioOrder::NewFirst);
    let is_rising = Decimal::from(first) > Decimal::from(second);
    let by_description = described(table).map(|(new, old)| new_first_if((new > old) == is_rising));
    // "3-for-2" says which way it goes, whatever the rest of the file does.
    let by_word = lower.contains("for").then_some(RatioOrder::NewFirst);
    let order = by_word.or(by_layout).or(evidence.told).or(by_header).or(by_description);
    let action =
        if order == Some(RatioOrder::OldFirst) { Action::split(second, first) } else { Action::split(first, second) }?;
    let labelled = as_labelled(action, table);
    let is_lone = is_one_number && key(header) != "stocksplits" && called(table).is_none();
    if order.is_none() && (colon_form != lower || labelled.is_err() || (is_lone && header.contains("factor"))) {
        evidence.doubt = Some(Doubt::EitherWay(ask(table, &example())));
        return Ok(action);
    }
    if order.is_none() && is_lone {
        evidence.doubt = Some(Doubt::LoneNumber(example()));
        evidence.lone_fraction |= !is_rising;
    }
    labelled
}

/// The new and old shares in a description such as "7-for-1 split".
fn described(table: &Table) -> Option<(Decimal, Decimal)> {
    let text = table.text(Description).to_ascii_lowercase();
    let figure = |word: Option<&str>| word?.parse::<Decimal>().ok();
    let (before, after) = text.split_once("for")?;
    let is_gap = |c: char| c == '-' || c == '(' || c == ')' || c.is_whitespace();
    let new = figure(before.trim_end_matches(is_gap).rsplit(is_gap).next())?;
    Some((new, figure(after.trim_start_matches(is_gap).split(is_gap).next())?)).filter(|_| text.contains("split"))
}

/// By its type, or else its description, if either says.
fn called(table: &Table) -> Option<Called> {
    let says = |word| mentions(kind_in_words(table), word);
    if says("forward") && !says("reverse") {
        return Some(Called::Forward);
    }
    if says("reverse") && !says("forward") || table.text(Description).to_ascii_lowercase().contains("reverse") {
        return Some(Called::Reverse);
    }
    described(table).map(|(new, old)| if new < old { Called::Reverse } else { Called::Forward })
}

fn as_labelled(action: Action, table: &Table) -> Result<Action, ValueError> {
    if called(table).is_some_and(|called| (called == Called::Reverse) != action.is_reverse_split()) {
        let label = quoted(format!("{} {}", kind_in_words(table), table.text(Description)).trim());
        let words = action.ratio_in_words().unwrap_or_default();
        return Err(ValueError::new("conflict", format!("The row says {label}, but its ratio is {words}.")));
    }
    Ok(action)
}

/// Whether a split's ratio is so odd that it is more likely a price factor for a spin-off: 1253-for-1000.
pub fn is_odd(action: &Action) -> bool {
    let Action::Split { new, old, .. } = *action else { return false };
    let (new, old) = (Decimal::from(new), Decimal::from(old));
    // A stock dividend of a whole percent is listed as a split too.
    let is_whole_in =
        |shares: i32| new.checked_mul(shares.into()).and_then(|it| it.checked_rem(old)).is_some_and(|it| it.is_zero());
    let is_small = new.checked_mul(10.into()).zip(old.checked_mul(11.into())).is_some_and(|(new, old)| new <= old);
    new > old && !(1..=20).any(is_whole_in) && !(is_small && is_whole_in(100))
}
