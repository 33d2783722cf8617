//! Do Not Reduce and Do Not Increase, from their own columns or from a list of instructions.

use roundlot::text::quoted;
use roundlot::{ValueError, parse};

use crate::cells::is_among;
use crate::table::{CellError, Field, Table};

crate::table::fields! {
    DO_NOT_REDUCE = "do_not_reduce", "Do Not Reduce mark", Text, "donotreduce dnr";
    DO_NOT_INCREASE = "do_not_increase", "Do Not Increase mark", Text, "donotincrease dni";
    INSTRUCTIONS = "instructions", "instructions", Text, "execinst | instructions instruction specialinstructions 18";
}

pub struct Instruction {
    field: &'static Field,
    fix_letter: char,
    names: &'static str,
    verb: &'static str,
}

pub static REDUCE: Instruction =
    Instruction { field: &DO_NOT_REDUCE, fix_letter: 'F', names: "dnr donotreduce", verb: "reduce" };
pub static INCREASE: Instruction =
    Instruction { field: &DO_NOT_INCREASE, fix_letter: 'E', names: "dni donotincrease", verb: "increase" };

impl Instruction {
    pub fn read(&self, table: &mut Table) -> Result<Option<bool>, CellError> {
        let listed = table.optional(&INSTRUCTIONS, |list, _| self.is_in(list));
        let own = table
            .optional(self.field, |text, _| if is_among(text, self.names) { Ok(true) } else { parse::flag(text) })?;
        Ok(if listed? == Some(true) { Some(true) } else { own })
    }

    fn is_in(&self, list: &str) -> Result<bool, ValueError> {
        let words: Vec<_> = list.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        if list.len() <= 2 || words.iter().all(|word| word.len() == 1) {
            return Ok(list.contains(self.fix_letter));
        }
        let is_name = |text: &str| is_among(text, self.names);
        let start = (0..words.len())
            .find(|&at| is_name(words[at]) || words.get(at..at + 3).is_some_and(|three| is_name(&three.concat())));
        // "No DNR", "DNR=N" and "Do Not Reduce/Increase" mention it, and a guess could cost a cent.
        let is_plain = match start {
            Some(at) => {
                let is_negated = at.checked_sub(1).is_some_and(|before| is_among(words[before], "no non not without"));
                !is_negated
                    && !list.contains(['=', ':'])
                    && !words[at..].iter().any(|word| is_among(word, "no n false off"))
            }
            None => !words.iter().any(|word| is_among(word, self.verb)),
        };
        if is_plain {
            return Ok(start.is_some());
        }
        let message = format!(
            "{} leaves the {} in doubt. List only the instructions that apply, as in DNR, DNI.",
            quoted(list),
            self.field.label
        );
        Err(ValueError::new("ambiguous", message))
    }
}
