//! What a spreadsheet's headings and words mean in a grid.

use roundlot::parse::{self, Syntax};
use roundlot::reference::LastSale;
use roundlot::{Keyword, OrderType, Side};

use crate::draft::Draft;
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

pub fn heads_sale_conditions(list: &List, heading: &str) -> bool {
    let field = roundlot_formats::field_headed(list.headers, heading);
    list.field("regular_way").is_some() && field.is_some_and(|(name, _)| name == "conditions")
}

/// Ticks each trade's boxes from its sale conditions. Codes that are not known are kept, for the core to report.
pub fn mark_trades<'a>(list: &List, trades: impl Iterator<Item = (&'a mut Draft, &'a str)>) {
    let mut has_one_counted = false;
    for (row, conditions) in trades {
        let counts = roundlot_formats::of_conditions(conditions)
            .map(|counts| counts == LastSale::Always || (counts == LastSale::IfFirst && !has_one_counted));
        has_one_counted |= counts == Some(true);
        row.set("regular_way", counts.map_or(conditions, |counts| if counts { "" } else { "false" }));
        if list.field("closing").is_some() && roundlot_formats::is_closing(conditions) {
            row.set("closing", "true");
        }
    }
}
