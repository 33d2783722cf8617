//! Finds a table in a file: its separator, its sheet, list or section, and its header below any title.

use std::io;

use super::header::{Header, as_title, is_closed_title, looks_like_a_header};
use crate::cell::looks_like_data;
use crate::container::{Format, Part, Record, Source};
use crate::layout::{RowOrder, Schema};
use crate::report::{FileError, Remedy};
use crate::settings::{Setting, Settings};

/// Any of the first so many filled lines may be the header. Further down, it must open a section.
const LINES_SEARCHED: usize = 50;
const SECTION_LINES_SEARCHED: usize = 100_000;
const MOST_SECTIONS: usize = 100;
/// How many cells make a whole row, until the header says.
pub const WIDTH_ABOVE_HEADER: usize = 3;

/// One header, except in a JSON file of actions, where each list that fits is read.
pub fn find<'a>(source: &'a Source, schema: &Schema, settings: &Settings) -> Result<Vec<Header<'a>>, FileError> {
    let parts = source.parts()?;
    let has_several_named = parts.iter().filter(|part| part.name().is_some()).count() > 1;
    let mut found: Vec<Header> = Vec::new();
    for &part in &parts {
        let headers = headers_in(part, schema, settings).map_err(|error| FileError::reading(&source.name, error))?;
        let best = |headers: &[Header]| headers.iter().map(Header::score).max();
        if part.separator().is_none() {
            found.extend(headers);
        } else if best(&headers) > best(&found) {
            found = headers;
        }
        if part.separator().is_some() && found.iter().any(Header::plainly_fits) {
            break;
        }
    }
    let is_chosen = |header: &Header| {
        let mut labels = header.title.as_deref().into_iter().chain(header.part.name());
        settings.sheet.as_ref().is_some_and(|name| labels.any(|label| label.eq_ignore_ascii_case(name)))
    };
    if settings.sheet.is_some() && has_several_named && !found.iter().any(is_chosen) {
        let message = format!("{} has no sheet of that name.", source.name);
        return Err(Remedy::choose(Setting::Sheet, parts.iter().filter_map(Part::name)).asking(message));
    }
    narrow(&mut found, |header| header.fits);
    narrow(&mut found, is_chosen);
    let is_json = parts.first().is_some_and(|part| part.format == Format::Json);
    if is_json && schema.order_of_rows == RowOrder::Gathered && found.iter().any(|header| header.fits) {
        // A wrapper may have a "type" or a "value" of its own.
        narrow(&mut found, |header| header.fields_named >= 2);
        narrow(&mut found, |header| header.part.name() != Some("top"));
        return Ok(found);
    }
    narrow(&mut found, |header| !header.title.as_deref().is_some_and(is_closed_title));
    if is_json || parts.first().is_some_and(|part| part.separator().is_some()) {
        narrow(&mut found, |header| !header.layout.is_general());
    }
    // The rows run on through a later section with the same columns.
    found.dedup_by(|later, first| later.part.name() == first.part.name() && later.names == first.names);
    if found.len() > 1 && found[0].fits && found.iter().all(|header| header.label().is_some()) {
        let what = match found[0].part.format {
            Format::Json => "lists",
            Format::Delimited => "sections",
            _ => "sheets",
        };
        let message = format!("{}: {} {what} could hold the {}.", source.name, found.len(), schema.name);
        return Err(Remedy::choose(Setting::Sheet, found.iter().filter_map(Header::label)).asking(message));
    }
    if found.iter().all(|header| !header.fits) {
        found.sort_by_key(|header| std::cmp::Reverse(header.score()));
    }
    found.truncate(1);
    if found.is_empty() { Err(FileError::new(format!("{} is empty.", source.name))) } else { Ok(found) }
}

/// Keeps those that pass, unless none does.
fn narrow(found: &mut Vec<Header>, passes: impl Fn(&Header) -> bool) {
    if found.iter().any(&passes) {
        found.retain(passes);
    }
}

/// The likeliest header near the top, and each later section's that plainly fits.
fn headers_in<'a>(part: Part<'a>, schema: &Schema, settings: &Settings) -> io::Result<Vec<Header<'a>>> {
    let mut records = part.records()?;
    let mut record = Record::default();
    if matches!(part.format, Format::Json | Format::FixLog) {
        records.read(&mut record, 0)?;
        return Ok(vec![Header::of(&record, 0, part, schema, settings)]);
    }
    let mut found: Vec<Header> = Vec::new();
    let mut first_data = None;
    let mut widest_header = 0;
    let mut title = None;
    let mut filled_lines = 0;
    let mut lines_since_gap = 0;
    let mut is_settled = false;
    for index in 0..SECTION_LINES_SEARCHED {
        if !records.read(&mut record, WIDTH_ABOVE_HEADER)? || found.len() == MOST_SECTIONS {
            break;
        }
        if record.filled().next().is_none() {
            lines_since_gap = 0;
            continue;
        }
        filled_lines += 1;
        lines_since_gap += 1;
        let is_near_top = filled_lines <= LINES_SEARCHED && !is_settled;
        if !is_near_top && lines_since_gap > 2 {
            title = None;
            continue;
        }
        let is_header_like = looks_like_a_header(&record);
        if is_near_top && !is_header_like && found.first().is_some_and(Header::plainly_fits) {
            is_settled = true;
            // A table with no title is no section of a statement.
            if found[0].title.is_none() && settings.sheet.is_none() {
                break;
            }
        } else if is_near_top || is_header_like {
            let header = Header { title: title.clone(), ..Header::of(&record, index, part, schema, settings) };
            let opens_a_section = lines_since_gap <= 2 && header.plainly_fits();
            match found.first_mut() {
                Some(first) if first.plainly_fits() && opens_a_section && header.title.is_some() => found.push(header),
                Some(first) if (is_near_top || opens_a_section) && header.score() > first.score() => *first = header,
                Some(_) => {}
                None => found.push(header),
            }
        }
        if is_near_top && is_header_like && first_data.is_none() {
            widest_header = widest_header.max(record.filled().count());
        }
        if first_data.is_none() && record.filled().nth(1).is_some() && record.filled().any(looks_like_data) {
            first_data = Some((record.clone(), index));
        }
        title = as_title(&record).map(String::from);
    }
    if let Some((row, index)) = first_data
        && widest_header * 2 <= row.filled().count()
        && found.iter().all(|header| header.fields_named < 2)
    {
        return Ok(vec![Header::absent(&row, index, part, schema, settings)]);
    }
    Ok(found)
}
