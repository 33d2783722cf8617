//! What is asked when a table lacks a column, or has two.

use roundlot::text::one_of;

use super::TableBuilder;
use super::sample::Values;
use crate::cell::mentions;
use crate::container::Format;
use crate::layout::{Field, RowOrder, Schema, words};
use crate::report::{Blank, FileError, Remedy};
use crate::settings::{Setting, Topic};

/// Parts of a header that names a security some other way than by its symbol.
pub const OTHER_NAMES: &str = "instrument securityid permno cusip isin conid figi sedol";

impl TableBuilder<'_> {
    pub(super) fn check_columns(&self) -> Result<(), FileError> {
        let Self { header, schema, .. } = self;
        let file = self.name();
        self.check_kind()?;
        if let Some((field, places)) = header.candidates.iter().find(|(_, places)| places.len() > 1) {
            let choice = |&place: &usize| {
                (self.with_values(place), vec![Topic::column(field).answered(&self.scope, header.reference_to(place))])
            };
            let columns = one_of(places.iter().map(|&place| self.with_values(place)));
            let message = format!("{file}: the {} could be {columns}.", schema.label(*field));
            return Err(Remedy::Pick(places.iter().map(choice).collect()).asking(message));
        }
        let mut missing: Vec<_> = header.missing(schema).filter(|&field| !self.can_do_without(field)).collect();
        // A side can be told from signed sizes, but few files with no header have those.
        if header.is_absent() && !missing.is_empty() && header.lacks(Field::Side) {
            missing.insert(0, Field::Side);
        }
        if missing.is_empty() { Ok(()) } else { Err(self.no_columns(&missing)) }
    }

    fn can_do_without(&self, field: Field) -> bool {
        let mut types = self.header.places(Field::Type).iter().map(|&place| &self.sample.columns[place]).peekable();
        match field {
            // JSON leaves out a key that no row has.
            Field::Price if self.header.part.format == Format::Json && types.peek().is_some() => {
                let is_unpriced =
                    |text| matches!(words::meaning(self.schema, Field::Type, text), Some("market" | "moc"));
                types.flat_map(Values::texts).all(is_unpriced)
            }
            Field::Amount => {
                let kind = words::meaning(self.schema, Field::Type, self.header.part.last_name());
                matches!(kind, Some("spin_off" | "symbol_change" | "other"))
            }
            _ => false,
        }
    }

    /// The table beside it that its headers fit far better, if there is one.
    pub(super) fn looks_like(&self) -> Option<&'static Schema> {
        let Self { header, schema, .. } = self;
        let is_gathered = schema.order_of_rows == RowOrder::Gathered;
        // A list of orders has a "type", which is all that a list of actions needs.
        let has_terms = schema.needs[0].iter().any(|&field| field != Field::Type && !header.places(field).is_empty());
        let is_rather = |other: &&Schema| {
            let mut theirs = header.clone();
            theirs.place_fields(other, &[]);
            theirs.plainly_fits() && theirs.fields_named > header.fields_named + usize::from(header.fits)
        };
        let is_in_doubt = header.chosen.is_empty() && (!header.fits || is_gathered && !has_terms);

        (schema.beside)().into_iter().filter(|_| is_in_doubt).find(is_rather)
    }

    /// Refuses a file that no choice of columns would put right.
    fn check_kind(&self) -> Result<(), FileError> {
        let Self { header, schema, sample, .. } = self;
        let file = self.name();
        let is_gathered = schema.order_of_rows == RowOrder::Gathered;
        if let Some(other) = self.looks_like() {
            let message = format!("{file} was given as the {}, but looks like the {}.", schema.name, other.name);
            return Err(Remedy::Move { file: file.into(), table: other.name.into() }.asking(message));
        }
        let first_row: Vec<_> = sample.columns.iter().filter_map(|values| values.texts().next()).collect();
        if header.is_absent() && schema.needs.contains(&&[Field::Time][..]) && are_scaled_ticks(&first_row) {
            return Err(FileError::new(format!(
                "{file} has no header, and looks like scaled ticks: times counted from midnight, and prices as whole \
                 numbers. Nothing in it gives the scale. Export it with clock times and prices in dollars."
            )));
        }
        let is_cumulative = |name: &String| mentions(name, "factor") && mentions(name, "cum adj price");
        let is_of_factors = match header.is_absent() {
            true => sample.columns.iter().filter(|values| are_factors(values)).count() >= 2,
            false => !header.fits && header.names.iter().any(is_cumulative),
        };
        if is_gathered && is_of_factors {
            return Err(FileError::new(format!(
                "{file} looks like factors that adjust a price history. They do not give the dividends and ratios \
                 exactly. Use a list of the corporate actions themselves."
            )));
        }
        Ok(())
    }

    pub(super) fn no_columns(&self, fields: &[Field]) -> FileError {
        let blanks = fields.iter().map(|&field| self.blank_for(field)).collect();
        let labels: Vec<_> = fields.iter().map(|&field| self.schema.label(field)).collect();
        let (file, labels) = (self.name(), one_of(labels));
        let message = match self.header.is_absent() {
            true => format!("{file} has no header, so no column is known as the {labels}."),
            false => format!("{file}: no column is headed as the {labels}."),
        };
        Remedy::Fill(blanks).asking(message)
    }

    fn blank_for(&self, field: Field) -> Blank {
        let option = |place| (self.header.reference_to(place), self.with_values(place));
        // The user may know better that no column has the symbols.
        let none = (field == Field::Symbol).then(|| (String::new(), "none of these".into()));
        Blank {
            label: format!("Column for the {}", self.schema.label(field)),
            answer: Topic::column(field).answered(&self.scope, if self.header.is_absent() { "#N" } else { "HEADER" }),
            options: self.likeliest_for(field).into_iter().map(option).chain(none).collect(),
        }
    }

    /// Every column that has a name or a value.
    fn likeliest_for(&self, field: Field) -> Vec<usize> {
        let Self { header, schema, sample, .. } = self;
        let is_shown =
            |&it: &usize| (sample.columns[it].filled > 0 || !header.names[it].is_empty()) && !header.is_count(it);
        let mut places: Vec<_> = (0..header.names.len()).filter(is_shown).collect();
        places.sort_by_cached_key(|&place| {
            let could_be = sample.columns[place].could_be(schema, field);
            let mut usual = schema.columns.iter().filter(|headers| headers.field == field);
            (!header.is_spare(place), !could_be, !usual.any(|headers| headers.resemble(&header.keys[place])))
        });
        places
    }

    /// `--symbol` stands for every row, so it is offered only if nothing shows that the rows may differ.
    pub(super) fn no_symbol(&self) -> FileError {
        let Self { header, schema, sample, .. } = self;
        let file = self.name();
        let mut spare = (0..header.names.len()).filter(|&place| header.is_spare(place) && header.lacks(Field::Symbol));
        let may_hold_symbols = |place: usize| {
            let values = &sample.columns[place];
            // One letter in every row is more often a flag.
            let is_a_flag = values.texts().all(|text| text.len() == 1) && values.distinct.len() == 1;
            values.could_be(schema, Field::Symbol) && !is_a_flag && !mentions(&header.keys[place], "freq qualif flag")
                || values.filled > 0 && mentions(&header.keys[place], "symbol ticker")
        };
        if spare.clone().any(may_hold_symbols) {
            return self.no_columns(&[Field::Symbol]);
        }
        let names_several = |&place: &usize| {
            let key = &header.keys[place];
            sample.columns[place].distinct.len() > 1
                && (mentions(key, OTHER_NAMES) || mentions(key, "name company issuer"))
        };
        if let Some(place) = spare.find(names_several) {
            let column = self.column_name(place);
            return FileError::new(format!(
                "{file} is about several securities, as {column} shows. Add a column of their symbols."
            ));
        }
        let answer = Topic::Setting(Setting::Symbol).answered(&self.scope, "SYMBOL");
        let message = format!("{file} has no symbol column, so say which security it is about.");
        Remedy::Fill(vec![Blank { label: format!("Symbol for {file}"), answer, options: Vec::new() }]).asking(message)
    }

    pub(super) fn column_name(&self, place: usize) -> String {
        let name = &self.header.names[place];
        if name.is_empty() || self.header.is_absent() { format!("#{}", place + 1) } else { format!("“{name}”") }
    }

    fn with_values(&self, place: usize) -> String {
        format!("{} ({})", self.column_name(place), self.sample.columns[place].in_words())
    }
}

/// Seconds or milliseconds since midnight, and then whole numbers of which one is large.
fn are_scaled_ticks(row: &[&str]) -> bool {
    let is_whole = |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
    let Some((time, rest)) = row.split_first() else { return false };
    let count = time.split('.').next().unwrap_or_default();
    is_whole(count)
        && matches!(count.len(), 5 | 8)
        && !rest.iter().any(|cell| cell.contains(['.', ':']))
        && rest.iter().any(|cell| is_whole(cell) && cell.len() >= 5)
}

/// Fractions that rise toward 1, and never pass it.
fn are_factors(values: &Values) -> bool {
    let texts: Vec<_> = values.texts().collect();
    values.filled > 1
        && texts.is_sorted()
        && texts
            .iter()
            .all(|it| it.starts_with("0.") || it.trim_end_matches(['0', '.']) == "1" && !it.starts_with("10"))
}
