//! Dates and times as files have them, brought to US Eastern.

use jiff::tz::{Offset, TimeZone};
use jiff::{Span, Timestamp, civil};
use roundlot::parse::{self, DayOrder, Syntax};
use roundlot::text::quoted;
use roundlot::{Date, Time, ValueError};

use crate::settings::TimeDigits;

static EASTERN: TimeZone = jiff::tz::get!("America/New_York");
const SECOND: u64 = 1_000_000_000;
const DAY: u64 = 86_400 * SECOND;

/// In US Eastern time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Moment {
    pub date: Option<Date>,
    pub time: Time,
}

/// What the rest of the file, or the user, says of a time.
#[derive(Clone, Copy)]
pub struct Context {
    pub date_order: DayOrder,
    pub digits: TimeDigits,
    /// Whether a program wrote it, on a 24-hour clock.
    pub is_logged: bool,
    /// The offset of a time that names no zone; `None` for Eastern.
    pub offset: Option<Offset>,
    /// From a date column.
    pub own_day: Option<Date>,
    /// The user's, which serves only to place a zoned time.
    pub given_day: Option<Date>,
}

impl Context {
    /// For a time that a program wrote in UTC.
    pub const UTC: Self = Self {
        date_order: DayOrder::MonthFirst,
        digits: TimeDigits::Clock,
        is_logged: true,
        offset: Some(Offset::UTC),
        own_day: None,
        given_day: None,
    };
}

/// A calendar day. A time after it is only a program's midnight, so the day stays as it is written.
pub fn day(text: &str, order: DayOrder) -> Result<Date, ValueError> {
    let text = split(text).0.unwrap_or(text);
    serial_day(text).or_else(|| epoch_day(text)).map_or_else(|| parse::date_in_order(text, order), Ok)
}

/// A spreadsheet's count of days, which is what a date shows as when its format is lost.
fn serial_day(text: &str) -> Option<Date> {
    let days = text.parse::<i32>().ok().filter(|days| text.len() == 5 && (25_000..80_000).contains(days))?;
    from_civil(civil::date(1899, 12, 30).checked_add(Span::new().days(days)).ok()?)
}

/// Midnight UTC stands for that day, though in New York it is still the evening before.
fn epoch_day(text: &str) -> Option<Date> {
    let (whole, fraction) = digits(text)?;
    // One digit fewer is a day before September 2001, as a long history has.
    let nanos = epoch(whole, fraction).or_else(|| epoch(&format!("0{whole}"), fraction))?;
    eastern(if nanos.is_multiple_of(DAY) { nanos + DAY / 2 } else { nanos })?.date
}

fn from_civil(date: civil::Date) -> Option<Date> {
    Date::new(date.year().try_into().ok()?, date.month().try_into().ok()?, date.day().try_into().ok()?)
}

/// The date before a clock time, if there is one, and the rest.
fn split(text: &str) -> (Option<&str>, &str) {
    let hour_starts = text.find(':').and_then(|colon| text[..colon].rfind([' ', 'T', '-']));
    hour_starts.map_or((None, text), |at| (Some(text[..at].trim_end_matches([' ', ','])), &text[at + 1..]))
}

/// The digits before and after a point, if the text has nothing else.
fn digits(text: &str) -> Option<(&str, &str)> {
    let (whole, fraction) = text.split_once(['.', ',']).unwrap_or((text, ""));
    whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit()).then_some((whole, fraction))
}

pub fn read(text: &str, context: &Context) -> Result<Moment, ValueError> {
    // Most tapes have plain clock times, which need none of what follows.
    if let (None, Some(time)) = (context.offset, parse::plain_time(text)) {
        return Ok(Moment { date: context.own_day, time });
    }
    let (local, offset) = match digits(text) {
        Some((whole, fraction)) => {
            if let Some(nanos) = epoch(whole, fraction) {
                return eastern(nanos).ok_or_else(|| unreadable(text));
            }
            (packed(whole, fraction, context.digits).ok_or_else(|| unreadable(text))?, context.offset)
        }
        None => written(text, context)?,
    };
    let date = local.date.or(context.own_day);
    let Some(offset) = offset else { return Ok(Moment { date, ..local }) };
    let Some(day) = date.or(context.given_day) else {
        let message = format!(
            "{} needs a date, since daylight saving time decides its Eastern hour. Enter the file's date.",
            quoted(text)
        );
        return Err(ValueError::new("required", message));
    };
    let days = Date::new(1970, 1, 1).map_or(0, |start| day.days_since(start));
    let seconds = i128::from(days) * 86_400 - i128::from(offset.seconds());
    let nanos = u64::try_from(seconds * i128::from(SECOND) + i128::from(local.time.nanos()));
    nanos.ok().and_then(eastern).ok_or_else(|| unreadable(text))
}

/// A clock time with colons, perhaps after a date and before a zone.
fn written(text: &str, context: &Context) -> Result<(Moment, Option<Offset>), ValueError> {
    let (date, clock) = split(text);
    let (clock, own_offset) = without_zone(clock).ok_or_else(|| unreadable(text))?;
    // A program wrote it, on a 24-hour clock, and a spreadsheet has dropped the first zero.
    let is_logged = date.is_some() || own_offset.is_some() || context.is_logged;
    let padded = (is_logged && clock.find(':') == Some(1)).then(|| format!("0{clock}"));
    let clock = padded.as_deref().unwrap_or(clock);
    let names_eastern = clock.ends_with(['T', 't']);
    let date = date.map(|date| parse::date_in_order(date, context.date_order).map_err(|_| unreadable(text)));
    let time = parse::time(clock, Syntax::Typed);
    let time = time.map_err(|error| if error.code == "ambiguous" { error } else { unreadable(text) })?;
    Ok((Moment { date: date.transpose()?, time }, own_offset.or(context.offset.filter(|_| !names_eastern))))
}

/// A time of digits alone that is no epoch time.
fn packed(whole: &str, fraction: &str, digits: TimeDigits) -> Option<Moment> {
    let (date, clock) = match whole.len() {
        14 if whole.starts_with("20") && digits == TimeDigits::Clock => {
            (Some(parse::date(&whole[..8], Syntax::Typed).ok()?), whole[8..].to_owned())
        }
        14 if digits == TimeDigits::Nanoseconds => {
            return Some(Moment { date: None, time: Time::from_nanos(whole.parse().ok()?)? });
        }
        // TAQ's HHMMSS and nine digits, after a spreadsheet has dropped its first zero.
        14 if whole >= "4" => (None, format!("0{whole}")),
        6 | 9 | 12 | 15 => (None, whole.to_owned()),
        _ => return None,
    };
    let clock = format!("{}:{}:{}.{}{fraction}", &clock[..2], &clock[2..4], &clock[4..6], &clock[6..]);
    Some(Moment { date, time: parse::plain_time(clock.trim_end_matches('.'))? })
}

/// The ways in which a time of 14 or 15 digits can be read. Empty for any other cell.
pub fn readings(text: &str) -> Vec<TimeDigits> {
    let is_long = (14..=15).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit());
    let fits = |&digits: &TimeDigits| {
        is_long && (digits == TimeDigits::Clock || text.len() == 14) && packed(text, "", digits).is_some()
    };
    let mut readings: Vec<_> = [TimeDigits::Clock, TimeDigits::Nanoseconds].into_iter().filter(fits).collect();
    // A whole date and time that happens to be a count of nanoseconds too is beyond doubt.
    readings.truncate(if text.starts_with("20") { 1 } else { 2 });
    readings
}

/// Seconds, milli-, micro- or nanoseconds, as nanoseconds. The count of digits tells which, for any day from
/// 2001 to 2286.
fn epoch(whole: &str, fraction: &str) -> Option<u64> {
    let digits = whole.bytes().chain(fraction.bytes()).chain(std::iter::repeat(b'0')).take(19);
    matches!(whole.len(), 10 | 13 | 16 | 19)
        .then(|| digits.fold(0, |nanos, digit| nanos * 10 + u64::from(digit - b'0')))
}

fn eastern(nanos: u64) -> Option<Moment> {
    let local = EASTERN.to_datetime(Timestamp::from_second((nanos / SECOND).try_into().ok()?).ok()?);
    let seconds = (i64::from(local.hour()) * 60 + i64::from(local.minute())) * 60 + i64::from(local.second());
    let time = Time::from_nanos(u64::try_from(seconds).ok()? * SECOND + nanos % SECOND)?;
    Some(Moment { date: Some(from_civil(local.date())?), time })
}

/// Takes `Z`, `UTC`, `-05:00`, `-0500` or `GMT-5` off a clock time. `None` if the offset is not one.
fn without_zone(clock: &str) -> Option<(&str, Option<Offset>)> {
    let without_utc = |clock| {
        ["Z", "z", "UTC", "utc", "GMT"].iter().find_map(|zone| str::strip_suffix(clock, zone)).map(str::trim_end)
    };
    if let Some(clock) = without_utc(clock) {
        return Some((clock, Some(Offset::UTC)));
    }
    let Some(at) = clock.find(['+', '-']) else { return Some((clock, None)) };
    let bare = clock[..at].trim_end();
    Some((without_utc(bare).unwrap_or(bare), Some(offset(&clock[at..])?)))
}

/// `-5`, `-05`, `+5:30` or `+0530`.
fn offset(text: &str) -> Option<Offset> {
    let digits = text.strip_prefix(['+', '-', '−'])?.trim_start().replace(':', "");
    let number: i32 = digits.parse().ok().filter(|_| digits.len() <= 4 && !digits.starts_with(['+', '-']))?;
    let (hours, minutes) = if digits.len() <= 2 { (number, 0) } else { (number / 100, number % 100) };
    let seconds = (hours * 60 + minutes) * if text.starts_with('+') { 60 } else { -60 };
    Offset::from_seconds(seconds).ok().filter(|_| minutes < 60)
}

/// The zone that a header or a zone column names, as in `Time (GMT-5)`: `Ok(None)` for Eastern, or for no zone.
pub fn named_offset(text: &str) -> Result<Option<Offset>, ValueError> {
    let lower = text.to_ascii_lowercase();
    // Windows calls the zone "(UTC-05:00) Eastern Time" all year.
    if lower.contains("eastern") || lower.contains("new york") {
        return Ok(None);
    }
    let after_name = ["utc", "gmt"].iter().find_map(|name| Some(lower.split_once(name)?.1.trim_start()));
    let in_brackets = || lower.split(['(', '[']).map(str::trim).find(|part| part.starts_with(['+', '-', '−']));
    match after_name.or_else(in_brackets) {
        Some(rest) if rest.starts_with(['+', '-', '−']) && rest.contains(|c: char| c.is_ascii_digit()) => {
            let end = rest.find(|c: char| c.is_alphabetic() || ")]".contains(c)).unwrap_or(rest.len());
            let error = || ValueError::new("not_a_time", format!("{} has no offset that can be read.", quoted(text)));
            offset(rest[..end].trim_end()).map(Some).ok_or_else(error)
        }
        _ => Ok(after_name.map(|_| Offset::UTC)),
    }
}

fn unreadable(text: &str) -> ValueError {
    let advice = "Write one such as 15:45:00, 2026-01-13T20:45:00Z or an epoch time.";
    ValueError::new("not_a_time", format!("{} is not a time. {advice}", quoted(text)))
}
