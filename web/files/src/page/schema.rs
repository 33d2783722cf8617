//! Each calculator's files and options. Options are named as the command line's flags.

use roundlot::parse::DayOrder;
use roundlot::{Keyword, Kind, Rulebook};
use roundlot_formats::{DecimalMark, RatioOrder, TimeDigits, Zone};
use roundlot_web::Draft;
use roundlot_web::form::Control::{Checkbox, Choice, Number, Text};
use roundlot_web::form::{Choices, Field, keywords};
use roundlot_web::peg::fields as peg;

/// A place for one kind of file.
#[derive(PartialEq, Eq)]
pub struct Slot {
    pub title: &'static str,
    pub hint: &'static str,
    pub takes_several: bool,
    /// Typed actions can stand in for its files.
    pub can_be_typed: bool,
    pub is_optional: bool,
    /// Its name and its text.
    pub sample: (&'static str, &'static str),
}

pub struct FileSchema {
    pub slots: &'static [Slot],
    pub options: &'static [Field],
    pub rare_options: &'static [Field],
    /// What a select shows before it is touched.
    pub defaults: &'static [(&'static str, &'static str)],
}

macro_rules! sample {
    ($name:literal) => {
        ($name, include_str!(concat!("../../../../crates/formats/samples/", $name)))
    };
}

fn from_file<K: Keyword>(draft: &Draft) -> Choices {
    [("", "As the file shows")].into_iter().chain(keywords::<K>(draft)).collect()
}

const DATE: Field = Field::new("date", "Date", Text("From file"));
const SYMBOL: Field = Field::new("symbol", "Symbol", Text("From file"));

/// Answers about one file, which must not outlive it.
pub const READING: [Field; 6] = [
    Field::new("decimal", "Decimal mark", Choice(from_file::<DecimalMark>)),
    Field::new("date-order", "Dates with slashes", Choice(from_file::<DayOrder>)),
    Field::new("zone", "Times with no zone", Choice(from_file::<Zone>)),
    Field::new("time-digits", "Times of 14 digits", Choice(from_file::<TimeDigits>)),
    Field::new("sheet", "Sheet, section or list", Text("The one that fits")),
    Field::new("ratio", "Ratios", Choice(from_file::<RatioOrder>)),
];

static EX_DATE: FileSchema = FileSchema {
    slots: &[
        Slot {
            title: "Open orders",
            hint: "Symbol, side, size and price: a broker's export or a FIX log will do.",
            takes_several: false,
            can_be_typed: false,
            is_optional: false,
            sample: sample!("orders.csv"),
        },
        Slot {
            title: "Corporate actions",
            hint: "Symbol, ex-date, and an amount or ratio.",
            takes_several: true,
            can_be_typed: true,
            is_optional: false,
            sample: sample!("actions.csv"),
        },
        Slot {
            title: "Book on the ex-date",
            hint: "To check what really happened: the same orders afterward, with the same ids.",
            takes_several: false,
            can_be_typed: false,
            is_optional: true,
            sample: sample!("orders-after.csv"),
        },
    ],
    options: &[
        Field::new("rulebook", "Rulebook", Choice(keywords::<Rulebook>)),
        Field { label: "Ex-date", ..DATE },
        SYMBOL,
    ],
    rare_options: &[
        Field::new("adjust-ports", "Ports opted in", Text("e.g. P1, P2")),
        Field::new(
            "port-opted-in",
            "Or every port",
            Choice(|_| vec![("", "Not known"), ("yes", "Opted in"), ("no", "Not opted in")]),
        ),
        Field::new("round-lot", "Round lot", Number("Usual")),
        Field::new("skip-duplicates", "Skip duplicates of an action", Checkbox(false)),
    ],
    defaults: &[("rulebook", "nasdaq")],
};

static PEG: FileSchema = FileSchema {
    slots: &[Slot {
        title: "Quote tape",
        hint: "Time, bid and offer, oldest or newest first.",
        takes_several: false,
        can_be_typed: false,
        is_optional: false,
        sample: sample!("tape.csv"),
    }],
    options: &[
        peg::CLASS,
        peg::SIDE,
        DATE,
        SYMBOL,
        Field::new("enter-at", "Enter the order at", Text("The tape's start")),
    ],
    rare_options: &[
        Field { name: "resting-price", ..peg::RESTING_PRICE },
        Field { name: "limit-price", ..peg::LIMIT_PRICE },
        Field { name: "offset-percent", ..peg::OFFSET_PERCENT },
        Field { name: "offset-amount", ..peg::OFFSET_AMOUNT },
        peg::VERSION,
        peg::TRIGGER,
        peg::ROUNDING,
    ],
    defaults: &[("class", "A"), ("side", "bid")],
};

static CLOSING_CROSS: FileSchema = FileSchema {
    slots: &[
        Slot {
            title: "Closing book",
            hint: "Id, symbol, side, type, size, price and time.",
            takes_several: false,
            can_be_typed: false,
            is_optional: false,
            sample: sample!("book.csv"),
        },
        Slot {
            title: "Trades",
            hint: "Symbol, time and price.",
            takes_several: false,
            can_be_typed: false,
            is_optional: false,
            sample: sample!("trades.csv"),
        },
    ],
    options: &[DATE, SYMBOL],
    rare_options: &[],
    defaults: &[],
};

pub const fn of(kind: Kind) -> &'static FileSchema {
    match kind {
        Kind::Peg => &PEG,
        Kind::ClosingCross => &CLOSING_CROSS,
        _ => &EX_DATE,
    }
}

pub fn slot_title(kind: Kind, slot: usize) -> &'static str {
    of(kind).slots.get(slot).map_or("", |slot| slot.title)
}

pub fn label_of(name: &str) -> &str {
    let fields = [&PEG, &EX_DATE].into_iter().flat_map(|schema| schema.options.iter().chain(schema.rare_options));
    fields.chain(&READING).find(|field| field.name == name).map_or(name, |field| field.label)
}
