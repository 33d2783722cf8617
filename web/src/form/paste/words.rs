//! What a spreadsheet's headings and words mean in a grid.

use roundlot::parse::{self, Syntax};
use roundlot::{Keyword, OrderType, Side};

use crate::form::{Control, Field, List};

/// The field that a heading names, and the heading's rank, from 0 for the best.
pub fn field_headed(list: &List, heading: &str) -> Option<(&'static Field, usize)> {
    let usual =
        roundlot_formats::field_headed(list.headers, heading).and_then(|(name, rank)| Some((list.field(name)?, rank)));
    let is_own =
        |field: &&Field| [field.name, field.label].iter().any(|own| parse::squeezed(own).eq(parse::squeezed(heading)));
    usual.or_else(|| Some((list.fields.iter().find(is_own)?, 0)))
}

/// A select or a checkbox shows only its own values. A word that is not understood is kept, for the core to report.
pub fn value_of<'a>(field: &Field, cell: &'a str) -> &'a str {
    match (field.control, field.name) {
        (Control::Choice(_), "side") => parse::keyword(cell, Syntax::Typed).map_or(cell, |side: Side| side.name()),
        (Control::Choice(_), "type") => parse::keyword(cell, Syntax::Typed).map_or(cell, |kind: OrderType| kind.name()),
        (Control::Checkbox(_), _) => parse::flag(cell).map_or(cell, |is_set| if is_set { "true" } else { "false" }),
        _ => cell,
    }
}
