//! A workbook's cell as the text that was typed into it.

use calamine::{Data, ExcelDateTime};
use jiff::civil::Date;

const MICROS_IN_A_DAY: u128 = 86_400_000_000;
/// The digits of a float that a spreadsheet shows, and the fewest that it saves.
const DIGITS: usize = 15;

/// The text, and whether the workbook holds it as a number.
pub fn shown(value: &Data, is_percent: bool) -> (String, bool) {
    match value {
        Data::Empty => (String::new(), false),
        Data::String(text) | Data::DateTimeIso(text) => (text.replace(['\r', '\n'], " "), false),
        Data::DurationIso(text) => (clock_of_duration(text).unwrap_or_else(|| text.clone()), false),
        Data::Bool(yes) => (yes.to_string(), false),
        Data::Int(number) if is_percent => (format!("{number}00%"), true),
        Data::Int(number) => (number.to_string(), true),
        Data::Float(number) if is_percent => (as_typed(*number, 2) + "%", true),
        Data::Float(number) => (as_typed(*number, 0), true),
        Data::DateTime(moment) => (date_and_time(moment).unwrap_or_else(|| moment.as_f64().to_string()), false),
        Data::Error(error) => (error.to_string(), false),
    }
}

/// A percent sign that is quoted, escaped, or there as padding or fill does not scale the value.
pub fn is_percent(format: &str) -> bool {
    let mut in_quotes = false;
    let mut marks = format.chars();
    while let Some(mark) = marks.next() {
        match mark {
            '"' => in_quotes = !in_quotes,
            '\\' | '_' | '*' if !in_quotes => _ = marks.next(),
            '[' if !in_quotes => _ = marks.find(|&mark| mark == ']'),
            '%' if !in_quotes => return true,
            // Later sections are for negative numbers, zero and text.
            ';' if !in_quotes => break,
            _ => {}
        }
    }
    false
}

/// A workbook keeps binary floats and shows 15 digits of them. What it shows is what was typed.
fn as_typed(number: f64, places_shifted: i32) -> String {
    let rounded = format!("{number:.*e}", DIGITS - 1);
    let Some((digits, power)) = rounded.split_once('e') else { return rounded };
    let shifted = format!("{digits}e{}", power.parse::<i32>().unwrap_or(0) + places_shifted);
    shifted.parse::<f64>().map_or(shifted, |number| number.to_string())
}

/// To the microsecond.
fn date_and_time(moment: &ExcelDateTime) -> Option<String> {
    // Past the year 9999 it is no date.
    let serial = Some(moment.as_f64()).filter(|serial| (0.0..2_958_465.0).contains(serial))?;
    let micros = micros_past_midnight(serial)?;
    let seconds = micros % MICROS_IN_A_DAY / 1_000_000;
    let clock = format!("{:02}:{:02}:{:02}.{:06}", seconds / 3600, seconds / 60 % 60, seconds % 60, micros % 1_000_000);
    if serial < 1.0 {
        return Some(clock);
    }
    // calamine rounds to the millisecond, which may have carried its day over midnight.
    let (year, month, day, hour, ..) = moment.to_ymd_hms_milli();
    let date = Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()?;
    let date = if hour == 0 && seconds >= 86_399 { date.yesterday().ok()? } else { date };
    Some(format!("{date} {clock}"))
}

/// A saved serial is cut to 15 digits or so, which moves a time by up to 4 microseconds: enough to put 15:50:00 before
/// the cutoff. So a whole millisecond is taken wherever the saved digits could stand for one.
fn micros_past_midnight(serial: f64) -> Option<u128> {
    let text = serial.to_string();
    let (days, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let places = fraction.len().max(DIGITS.saturating_sub(days.len())).min(20);
    let scale = 10u128.pow(places as u32);
    let scaled = format!("{fraction:0<places$.places$}").parse::<u128>().ok()? * MICROS_IN_A_DAY;
    let nearest = |unit: u128| (scaled + unit * scale / 2) / (unit * scale) * unit;
    let is_within_last_digit = (nearest(1000) * scale).abs_diff(scaled) <= MICROS_IN_A_DAY / 2;
    Some(if is_within_last_digit { nearest(1000) } else { nearest(1) })
}

/// OpenDocument writes a time of day as `PT15H59M59.5S`.
fn clock_of_duration(text: &str) -> Option<String> {
    let (hours, rest) = text.strip_prefix("PT")?.split_once('H')?;
    let (minutes, seconds) = rest.strip_suffix('S')?.split_once('M')?;
    let (seconds, fraction) = seconds.split_once('.').unwrap_or((seconds, "0"));
    Some(format!("{hours:0>2}:{minutes:0>2}:{seconds:0>2}.{fraction}"))
}
