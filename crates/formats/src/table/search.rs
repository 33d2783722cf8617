//! Finds a table in a file: its separator, its sheet, list or section, and its header below any title.

use std::io;

use super::header::{Header, as_title, is_closed_title, looks_like_a_header};
use crate::cell::{looks_like_data, vocabulary};
use crate::container::{Format, Part, Record, Source, nesting};
use crate::layout::{RowOrder, Schema};
use crate::report::{FileError, Remedy};
use crate::settings::{Setting, Settings, Topic};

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
    let scopes = [schema.name, &source.name, &source.name];
    let own = settings.answers.iter().rfind(|it| it.topic == Topic::Setting(Setting::Sheet) && it.covers(scopes));
    let sheet = own.map(|it| it.value.as_str()).or(settings.sheet.as_deref());
    let is_chosen = |header: &Header| {
        let mut labels = header.title.as_deref().into_iter().chain(header.part.name());
        sheet.or(header.saved_sheet()).is_some_and(|name| labels.any(|label| label.eq_ignore_ascii_case(name)))
    };
    if sheet.is_some() && has_several_named && !found.iter().any(is_chosen) {
        let message = format!("{} has no sheet of that name.", source.name);
        return Err(
            Remedy::choose_for(&source.name, Setting::Sheet, parts.iter().filter_map(Part::name)).asking(message)
        );
    }
    let is_json = parts.first().is_some_and(|part| part.format == Format::Json);
    let takes_every_list = is_json && schema.order_of_rows == RowOrder::Gathered;
    let is_wanted = |header: &Header| header.fits || header.saved.is_some() || takes_every_list && names_a_kind(header);
    // A sheet that is chosen for this file alone is asked about, rather than given up for another.
    narrow(&mut found, |header| own.is_some() && is_chosen(header));
    narrow(&mut found, is_wanted);
    narrow(&mut found, is_chosen);
    if takes_every_list && found.iter().any(is_wanted) {
        // A wrapper may have a "type" or a "value" of its own.
        narrow(&mut found, |header| header.fields_named >= 2 || names_a_kind(header));
        drop_wrappers(&mut found, |header| header.part.is_one_row() || borrows(header, schema));
        return Ok(found);
    }
    if is_json {
        narrow(&mut found, |header| !(schema.is_of_orders() && header.part.name().is_some_and(nesting::is_history)));
        drop_wrappers(&mut found, |header| header.fits && borrows(header, schema) && header.layout.is_general());
    }
    narrow(&mut found, |header| header.saved.is_some());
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
        return Err(
            Remedy::choose_for(&source.name, Setting::Sheet, found.iter().filter_map(Header::label)).asking(message)
        );
    }
    if found.iter().all(|header| !header.fits) {
        found.sort_by_key(|header| std::cmp::Reverse(header.score()));
    }
    found.truncate(1);
    if found.is_empty() { Err(FileError::new(format!("{} is empty.", source.name))) } else { Ok(found) }
}

fn names_a_kind(header: &Header) -> bool {
    let name = header.part.last_name();
    vocabulary::action_type(name).is_some() || vocabulary::is_beyond_the_rule(name)
}

/// Whether it has some field that it needs only from the first entry of a list inside it.
fn borrows(header: &Header, schema: &Schema) -> bool {
    let is_own = |&field: &_| header.places(field).iter().any(|&place| header.lender(place).is_none());
    !schema.needs.iter().all(|group| group.iter().any(is_own))
}

/// Drops each list that may be a wrapper, and has another of these inside it.
fn drop_wrappers(found: &mut Vec<Header>, may_wrap: impl Fn(&Header) -> bool) {
    let paths: Vec<_> = found.iter().filter_map(|header| header.part.name()).collect();
    let is_above = |own: &str, path: &str| own != path && (own == "top" || path.starts_with(&format!("{own}.")));
    found
        .retain(|it| !(may_wrap(it) && it.part.name().is_some_and(|own| paths.iter().any(|path| is_above(own, path)))));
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
            if found[0].title.is_none()
                && settings.sheet.is_none()
                && settings.answers.iter().all(|it| it.topic != Topic::Setting(Setting::Sheet))
            {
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
        && found.iter().all(|header| header.fields_named < 2 && header.saved.is_none())
    {
        return Ok(vec![Header::absent(&row, index, part, schema, settings)]);
    }
    Ok(found)
}
