//! Do Not Reduce and Do Not Increase, from their own columns or from a list of instructions.

use roundlot::text::quoted;
use roundlot::{Keyword, ValueError, parse};

use crate::cell::is_among;
use crate::layout::Field;
use crate::table::{CellError, Table};

pub struct Instruction {
    field: Field,
    fix_letter: char,
    names: &'static [&'static str],
    verb: &'static str,
}

pub static REDUCE: Instruction =
    Instruction { field: Field::DoNotReduce, fix_letter: 'F', names: &["dnr", "do not reduce"], verb: "reduce" };
pub static INCREASE: Instruction =
    Instruction { field: Field::DoNotIncrease, fix_letter: 'E', names: &["dni", "do not increase"], verb: "increase" };

impl Instruction {
    pub fn read(&self, table: &mut Table) -> Result<Option<bool>, CellError> {
        if !table.has(Field::Instructions) && table.text(self.field).is_empty() {
            return Ok(None);
        }
        let listed = table.optional(Field::Instructions, |list, _| self.is_in(list));
        let own = table
            .optional(self.field, |text, _| if is_among(text, self.names) { Ok(true) } else { parse::flag(text) })?;
        Ok(if listed? == Some(true) { Some(true) } else { own })
    }

    fn is_in(&self, list: &str) -> Result<bool, ValueError> {
        let words: Vec<_> = list.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        // FIX parts its letters with spaces, so EH is some other word.
        if words.iter().all(|word| word.len() == 1) {
            return Ok(list.contains(self.fix_letter));
        }
        let is_name = |text: &str| is_among(text, self.names);
        let start = (0..words.len())
            .find(|&at| is_name(words[at]) || words.get(at..at + 3).is_some_and(|three| is_name(&three.concat())));
        // "No DNR", "DNR=N" and "Do Not Reduce/Increase" mention it, and a guess could cost a cent.
        let is_plain = match start {
            Some(at) => {
                let is_negated =
                    at.checked_sub(1).is_some_and(|before| is_among(words[before], &["no", "non", "not", "without"]));
                !is_negated
                    && !list.contains(['=', ':'])
                    && !words[at..].iter().any(|word| is_among(word, &["no", "n", "false", "off"]))
            }
            None => !words.iter().any(|word| is_among(word, &[self.verb])),
        };
        if is_plain {
            return Ok(start.is_some());
        }
        let message = format!(
            "{} leaves the {} in doubt. List only the instructions that apply, as in DNR, DNI.",
            quoted(list),
            self.field.label()
        );
        Err(ValueError::new("ambiguous", message))
    }
}

/// Instructions that are known to have no bearing on the ex-date, word by word.
const HARMLESS: &[&str] = &[
    "aon", "all", "or", "none", "not", "held", "nh", "fok", "ioc", "ext", "extended", "hours", "and", "do", "dnr",
    "dni", "reduce", "increase",
];

/// Warns of a word in the list that could be some broker's way to say Do Not Reduce or Do Not Increase.
pub fn check_words(table: &mut Table) {
    let mut words = table.text(Field::Instructions).split(|c: char| !c.is_alphanumeric());
    if let Some(word) = words.find(|word| word.len() > 1 && !is_among(word, HARMLESS)).map(String::from) {
        table.warn_of_word(Field::Instructions, &word, "it was taken to change nothing");
    }
}
