//! Dates and times as files have them, brought to US Eastern.

use jiff::tz::{Offset, TimeZone};
use jiff::{Span, Timestamp, civil};
use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;
use roundlot::{Date, Time, ValueError};

use crate::settings::Zone;
use crate::table::{CellError, Field, RowOrigin, Table};

crate::table::fields! {
    DATE = "date", "date", Day, "date day tradedate quotedate";
    ZONE = "zone", "time zone", Text, "timezone tz zone";
}

static EASTERN: TimeZone = jiff::tz::get!("America/New_York");
const SECOND: u64 = 1_000_000_000;

/// A calendar day. A time after it is only a program's midnight, so the day stays as it is written.
pub fn day(text: &str, table: &Table) -> Result<Date, ValueError> {
    let text = split(text).0.unwrap_or(text);
    serial_day(text).map_or_else(|| parse::date_in_order(text, table.conventions.date_order), Ok)
}

/// A spreadsheet's count of days, which is what a date shows as when its format is lost.
fn serial_day(text: &str) -> Option<Date> {
    let days = text.parse::<i32>().ok().filter(|days| text.len() == 5 && (25_000..80_000).contains(days))?;
    from_civil(civil::date(1899, 12, 30).checked_add(Span::new().days(days)).ok()?)
}

fn from_civil(date: civil::Date) -> Option<Date> {
    Date::new(date.year().try_into().ok()?, date.month().try_into().ok()?, date.day().try_into().ok()?)
}

/// The date before a clock time, if there is one, and the rest.
fn split(text: &str) -> (Option<&str>, &str) {
    let hour_starts = text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T', '-']));
    hour_starts.map_or((None, text), |at| (Some(text[..at].trim_end_matches([' ', ','])), &text[at + 1..]))
}

/// The row's moment in Eastern time, with its day if the row has one in this column or in a date column.
pub fn moment(table: &mut Table, field: &'static Field) -> Result<Option<(Option<Date>, Time)>, CellError> {
    let own_day = if table.place(&DATE) == table.place(field) { None } else { table.optional(&DATE, day)? };
    let own_zone = table.optional(&ZONE, |text, _| parse::keyword::<Zone>(text, Syntax::Typed))?;
    table.optional(field, |text, table| {
        let header = table.header(field).as_bytes();
        let says_utc =
            || header.windows(3).any(|word| word.eq_ignore_ascii_case(b"utc") || word.eq_ignore_ascii_case(b"gmt"));
        // FIX's own form, 20260113-15:00:00, is UTC by its standard.
        let is_fix = || text.get(8..9) == Some("-") && text.get(11..12) == Some(":");
        let in_utc = own_zone.or(table.settings.zone).map_or_else(|| says_utc() || is_fix(), |zone| zone == Zone::Utc);
        read(text, own_day, in_utc.then_some(Offset::UTC), table)
    })
}

pub fn required_moment(table: &mut Table, field: &'static Field) -> Result<(Option<Date>, Time), CellError> {
    moment(table, field)?.ok_or_else(|| table.missing(field))
}

fn read(
    text: &str,
    own_day: Option<Date>,
    unnamed_zone: Option<Offset>,
    table: &Table,
) -> Result<(Option<Date>, Time), ValueError> {
    let unreadable = || {
        let advice = "Write one such as 15:45:00, 2026-01-13T20:45:00Z or an epoch time.";
        ValueError::new("not_a_time", format!("{} is not a time. {advice}", quoted(text)))
    };
    // Most tapes have plain clock times, which need none of what follows.
    if let (None, Some(time)) = (unnamed_zone, parse::plain_time(text)) {
        return Ok((own_day, time));
    }
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    let (date, time, zone) =
        if whole.bytes().all(|byte| byte.is_ascii_digit()) && fraction.bytes().all(|byte| byte.is_ascii_digit()) {
            // The count of digits tells the form, for any day from 2001 to 2286.
            let packed = match whole.len() {
                10 | 13 | 16 | 19 => return eastern(epoch(whole, fraction)).ok_or_else(unreadable),
                6 | 9 | 12 | 15 => whole.to_owned(),
                // TAQ's HHMMSS and nine digits, after a spreadsheet has dropped its first zero.
                14 if whole.starts_with(['4', '5', '6', '7', '8', '9']) => format!("0{whole}"),
                _ => return Err(unreadable()),
            };
            let clock = format!("{}:{}:{}.{}{fraction}", &packed[..2], &packed[2..4], &packed[4..6], &packed[6..]);
            (None, parse::time(clock.trim_end_matches('.'), Syntax::Typed).map_err(|_| unreadable())?, unnamed_zone)
        } else {
            let (date, clock) = split(text);
            let (clock, zone) = without_zone(clock).ok_or_else(unreadable)?;
            // A program wrote it, on a 24-hour clock, and a spreadsheet has dropped the first zero.
            let is_logged = date.is_some() || zone.is_some() || table.row_origin() == RowOrigin::Logged;
            let padded = (is_logged && clock.find(':') == Some(1)).then(|| format!("0{clock}"));
            let clock = padded.as_deref().unwrap_or(clock);
            let names_eastern = clock.ends_with(['T', 't']);
            let date = date
                .map(|date| parse::date_in_order(date, table.conventions.date_order))
                .transpose()
                .map_err(|_| unreadable())?;
            let time = parse::time(clock, Syntax::Typed)
                .map_err(|problem| if problem.code == "ambiguous" { problem } else { unreadable() })?;
            (date, time, zone.or(unnamed_zone.filter(|_| !names_eastern)))
        };
    let date = date.or(own_day);
    let Some(offset) = zone else { return Ok((date, time)) };
    let Some(day) = date.or(table.settings.date) else {
        return Err(ValueError::new(
            "required",
            format!("{} needs a date, since summer time decides its Eastern hour.", quoted(text)),
        ));
    };
    let days = i128::from(day.days_since(Date::new(1970, 1, 1).ok_or_else(unreadable)?));
    let nanos = (days * 86_400 - i128::from(offset.seconds())) * i128::from(SECOND) + i128::from(time.nanos());
    eastern(nanos).ok_or_else(unreadable)
}

/// Seconds, milli-, micro- or nanoseconds, as nanoseconds.
fn epoch(whole: &str, fraction: &str) -> i128 {
    let digits = whole.bytes().chain(fraction.bytes()).chain(std::iter::repeat(b'0')).take(19);
    digits.fold(0, |nanos, digit| nanos * 10 + i128::from(digit - b'0'))
}

fn eastern(nanos: i128) -> Option<(Option<Date>, Time)> {
    let nanos = u64::try_from(nanos).ok()?;
    let local = EASTERN.to_datetime(Timestamp::from_second((nanos / SECOND).try_into().ok()?).ok()?);
    let seconds = (i64::from(local.hour()) * 60 + i64::from(local.minute())) * 60 + i64::from(local.second());
    Some((Some(from_civil(local.date())?), Time::from_nanos(u64::try_from(seconds).ok()? * SECOND + nanos % SECOND)?))
}

/// Takes `Z`, `UTC`, `-05:00`, `-0500` or `-05` off a clock time. `None` if the offset is not one.
fn without_zone(clock: &str) -> Option<(&str, Option<Offset>)> {
    let without_utc = |clock| {
        ["Z", "z", "UTC", "utc", "GMT"].iter().find_map(|zone| str::strip_suffix(clock, zone)).map(str::trim_end)
    };
    if let Some(clock) = without_utc(clock) {
        return Some((clock, Some(Offset::UTC)));
    }
    let Some(at) = clock.find(['+', '-']) else { return Some((clock, None)) };
    let digits = clock[at + 1..].replace(':', "");
    let part = |range| {
        digits.get(range).filter(|part: &&str| part.bytes().all(|byte| byte.is_ascii_digit()))?.parse::<i32>().ok()
    };
    let minutes = match digits.len() {
        2 => part(0..2)? * 60,
        4 => part(0..2)? * 60 + part(2..4).filter(|&minutes| minutes < 60)?,
        _ => return None,
    };
    let offset = Offset::from_seconds(minutes * if clock[at..].starts_with('-') { -60 } else { 60 }).ok()?;
    let clock = clock[..at].trim_end();
    Some((without_utc(clock).unwrap_or(clock), Some(offset)))
}
