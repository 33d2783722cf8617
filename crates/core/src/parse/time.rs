use super::{Syntax, digits};
use crate::error::ValueError;
use crate::text::quoted;
use crate::value::Time;

/// A time of day: `15:45:00.25`, and when typed also `15:45`, `3:45 pm` or `4pm ET`.
pub fn time(text: &str, syntax: Syntax) -> Result<Time, ValueError> {
    // On a trading desk 3:55 is the afternoon, and on a 24-hour clock it is not.
    if let [b'1'..=b'6', b':', ..] = text.trim().as_bytes()
        && syntax == Syntax::Typed
        && !text.contains(['a', 'A', 'p', 'P'])
        && typed(text).is_some()
    {
        let text = text.trim();
        return Err(ValueError::new(
            "ambiguous",
            format!("Morning or afternoon? Write {text} pm, or 0{text} for the morning."),
        ));
    }
    let (time, examples) = match syntax {
        Syntax::Typed => (clock(text, None).or_else(|| typed(text)), "15:45:00 or 3:45 pm"),
        _ => (plain_time(text), "15:45:00 or 09:30:00.25"),
    };
    time.ok_or_else(|| {
        ValueError::new("not_a_time", format!("{} is not a time of day. Write one such as {examples}.", quoted(text)))
    })
}

/// `HH:MM:SS`, with or without a fraction, and nothing else.
pub fn plain_time(text: &str) -> Option<Time> {
    let fraction = match text.as_bytes() {
        [_, _, b':', _, _, b':', _, _] => "0",
        [_, _, b':', _, _, b':', _, _, b'.', ..] => text.get(9..)?,
        _ => return None,
    };
    assemble(digits(text.get(..2)?)?, text.get(3..5)?, text.get(6..8)?, fraction)
}

#[inline(always)]
fn assemble(hour: u32, minute: &str, second: &str, fraction: &str) -> Option<Time> {
    let sixtieth = |part: &str| digits(part).filter(|&value| part.len() == 2 && value < 60);
    let nanos = digits(fraction)? * 10u32.pow(9 - fraction.len() as u32);
    Time::from_nanos(
        u64::from((hour * 60 + sixtieth(minute)?) * 60 + sixtieth(second)?) * 1_000_000_000 + u64::from(nanos),
    )
}

fn typed(text: &str) -> Option<Time> {
    let lower = text.trim().to_ascii_lowercase();
    let zoneless = ["et", "est", "edt"].iter().find_map(|zone| lower.strip_suffix(zone)).unwrap_or(&lower).trim_end();
    let half_day = |marks: [&str; 3], afternoon| {
        let rest = marks.iter().find_map(|mark| zoneless.strip_suffix(mark))?;
        clock(rest.trim_end(), Some(afternoon))
    };
    half_day(["am", "a.m.", "a"], false)
        .or_else(|| half_day(["pm", "p.m.", "p"], true))
        .or_else(|| clock(zoneless, None))
}

/// `afternoon` is `None` on a 24-hour clock, where the minutes must be given.
fn clock(text: &str, afternoon: Option<bool>) -> Option<Time> {
    let mut parts = text.splitn(3, ':');
    let hour = parts.next().filter(|hour| hour.len() <= 2).and_then(digits)?;
    let minute = parts.next().or(afternoon.map(|_| "00"))?;
    let seconds = parts.next().unwrap_or("00");
    let (second, fraction) = seconds.split_once(['.', ',']).unwrap_or((seconds, "0"));
    let hour = match afternoon {
        None => hour,
        Some(afternoon) if (1..=12).contains(&hour) => hour % 12 + if afternoon { 12 } else { 0 },
        Some(_) => return None,
    };
    assemble(hour, minute, second, fraction)
}
