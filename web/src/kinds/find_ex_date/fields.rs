//! The inputs from which an ex-date is found.

use roundlot::Rule;

use crate::draft::Draft;
use crate::form::Control::{Choice, Number, Text};
use crate::form::{Field, FormSchema, versions};
use crate::kinds::ex_date::fields::{AMOUNT, RATIO, TYPE};
use crate::kinds::ex_date::set_action;

pub const RECORD_DATE: Field = Field::new("record_date", "Record date", Text("YYYY-MM-DD"));
pub const PAYABLE_DATE: Field = Field::new("payable_date", "Payable date", Text("If known"));
pub const PRICE: Field = Field::new("price", "Stock price", Number("If known"));
pub const VERSION: Field = Field::new("version", "Version", Choice(|_| versions(Rule::FindExDate)));
pub const ACTION: Field = Field { name: "action", ..TYPE };
pub const ACTION_TYPE: Field = Field { name: "action.type", ..TYPE };

pub static SCHEMA: FormSchema = FormSchema {
    fields: &[
        ACTION,
        ACTION_TYPE,
        Field { name: "action.amount", ..AMOUNT },
        Field { name: "action.ratio", ..RATIO },
        RECORD_DATE,
        PAYABLE_DATE,
        PRICE,
        VERSION,
    ],
    set,
    ..FormSchema::EMPTY
};

fn set(draft: &mut Draft, path: &str, text: &str) {
    set_action(draft, path, text);
    if path == RECORD_DATE.name {
        draft.set(VERSION.name, "");
    }
}
