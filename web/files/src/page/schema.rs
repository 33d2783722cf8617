//! Each file view's slots, and the controls for its settings.

use roundlot::Keyword;
use roundlot_formats::{Entry, Setting};
use roundlot_web::form::{Control, Field};
use roundlot_web::kinds::ex_date::held_at::HELD_AT;
use roundlot_web::kinds::peg::{fields as peg, tiers};

use crate::protocol::JobKind;

/// A place for one kind of file.
#[derive(PartialEq, Eq)]
pub struct Slot {
    /// The kind of table that it takes.
    pub table: &'static str,
    pub title: &'static str,
    pub hint: &'static str,
    pub takes_several: bool,
    /// Typed actions can stand in for its files.
    pub can_be_typed: bool,
    pub is_optional: bool,
    /// Its name and its text.
    pub sample: (&'static str, &'static str),
}

impl Slot {
    const fn new(
        table: &'static str,
        title: &'static str,
        hint: &'static str,
        sample: (&'static str, &'static str),
    ) -> Self {
        Self { table, title, hint, sample, takes_several: false, can_be_typed: false, is_optional: false }
    }
}

pub struct FileSchema {
    pub slots: &'static [Slot],
    /// Labels and controls that differ here from the setting's own. `None` leaves it to the command line.
    adapt: fn(Setting, Field) -> Option<Field>,
    /// What a select shows before it is touched.
    pub defaults: &'static [(&'static str, &'static str)],
}

macro_rules! sample {
    ($name:literal) => {
        ($name, include_str!(concat!("../../../../crates/formats/samples/", $name)))
    };
}

static EX_DATE: FileSchema = FileSchema {
    slots: &[
        Slot::new(
            "orders",
            "Open orders",
            "Symbol, side, size and price: a broker's export or a FIX log will do.",
            sample!("orders.csv"),
        ),
        Slot {
            takes_several: true,
            can_be_typed: true,
            ..Slot::new(
                "actions",
                "Corporate actions",
                "Symbol, ex-date, and an amount or ratio.",
                sample!("actions.csv"),
            )
        },
        Slot {
            is_optional: true,
            ..Slot::new(
                "after",
                "Book on the ex-date",
                "To check what really happened: the same orders afterward, with the same ids.",
                sample!("orders-after.csv"),
            )
        },
    ],
    adapt: |setting, field| match setting {
        Setting::Rulebook => Some(Field { label: "Where are the orders held?", ..HELD_AT }),
        Setting::Date => Some(Field { label: "Ex-date", ..field }),
        _ => (setting != Setting::Version).then_some(field),
    },
    defaults: &[("rulebook", "finra")],
};

static PEG: FileSchema = FileSchema {
    slots: &[Slot::new("tape", "Quote tape", "Time, bid and offer, oldest or newest first.", sample!("tape.csv"))],
    adapt: |setting, field| match setting {
        Setting::Version => Some(peg::VERSION),
        Setting::Class => Some(peg::CLASS),
        _ => Some(field),
    },
    defaults: &[("class", "A"), ("side", "bid"), ("version", "nasdaq-peg-2021-02")],
};

static CLOSING_CROSS: FileSchema = FileSchema {
    slots: &[
        Slot::new("orders", "Closing book", "Id, symbol, side, type, size, price and time.", sample!("book.csv")),
        Slot::new("trades", "Trades", "Symbol, time and price.", sample!("trades.csv")),
    ],
    adapt: |setting, field| (setting != Setting::Version).then_some(field),
    defaults: &[],
};

static CLOSING_PRICE: FileSchema = FileSchema {
    slots: &[
        Slot::new(
            "trades",
            "Trades",
            "Symbol, time, price and size, and any sale conditions.",
            sample!("day-trades.csv"),
        ),
        Slot {
            is_optional: true,
            ..Slot::new(
                "closes",
                "Other closes",
                "Symbol, and the alternate exchange's close or the prior close.",
                sample!("closes.csv"),
            )
        },
    ],
    adapt: |setting, field| (setting != Setting::Version).then_some(field),
    defaults: &[("decided-at", "15:30")],
};

static QUOTE_CHECK: FileSchema = FileSchema {
    slots: &[
        Slot::new("tape", "Market tape", "Time, symbol, best bid and best offer.", sample!("day-tape.csv")),
        Slot::new(
            "quotes",
            "Your quotes",
            "Time, symbol, tier, and both sides on a row or one side per row.",
            sample!("own-quotes.csv"),
        ),
        Slot { is_optional: true, ..Slot::new("halts", "Halts", "Symbol, from and to.", sample!("halts.csv")) },
    ],
    adapt: |setting, field| match setting {
        Setting::Class => Some(Field { label: "Tier", control: Control::Listed(tiers, "From the file"), ..field }),
        _ => (setting != Setting::Version).then_some(field),
    },
    defaults: &[],
};

pub const fn of(kind: JobKind) -> &'static FileSchema {
    match kind {
        JobKind::ExDate => &EX_DATE,
        JobKind::Peg => &PEG,
        JobKind::ClosingCross => &CLOSING_CROSS,
        JobKind::ClosingPrice => &CLOSING_PRICE,
        JobKind::QuoteCheck => &QUOTE_CHECK,
    }
}

pub fn slot_title(kind: JobKind, slot: usize) -> &'static str {
    of(kind).slots.get(slot).map_or("", |slot| slot.title)
}

/// The controls for some of a view's settings.
pub fn fields(kind: JobKind, is_wanted: impl Fn(Setting) -> bool) -> Vec<Field> {
    Setting::of(kind.kind())
        .filter(|&setting| is_wanted(setting))
        .filter_map(|setting| (of(kind).adapt)(setting, field(setting)))
        .collect()
}

fn field(setting: Setting) -> Field {
    let control = match setting.entry() {
        Entry::Text(_, none) | Entry::List(_, none) => Control::Text(none),
        Entry::Number(_, none) => Control::Number(none),
        Entry::Choice(choices, none) => Control::Listed(choices, none),
        Entry::Switch => Control::Checkbox(false),
    };
    Field::new(setting.name(), setting.label(), control)
}
