//! Each calculator's files and options. Options are named as the command line's flags.

use roundlot::internal::ex_date::Rulebook;
use roundlot::internal::parse::DayOrder;
use roundlot::internal::{Kind, Word};
use roundlot_formats::{DecimalMark, RatioOrder, Zone};
use roundlot_web::Draft;
use roundlot_web::form::Control::{Choice, Number, Text, Tick};
use roundlot_web::form::{Choices, Field, words};
use roundlot_web::peg::fields as peg;

pub struct Slot {
    pub title: &'static str,
    pub hint: &'static str,
    pub takes_several: bool,
    pub sample: (&'static str, &'static str),
}

pub struct Layout {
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

fn from_file<W: Word>(draft: &Draft) -> Choices {
    [("", "As the file shows")].into_iter().chain(words::<W>(draft)).collect()
}

const DATE: Field = Field::new("date", "Date", Text("From file"));
const SYMBOL: Field = Field::new("symbol", "Symbol", Text("From file"));

/// Answers about one file, which must not outlive it.
pub const READING: [Field; 5] = [
    Field::new("decimal", "Decimal mark", Choice(from_file::<DecimalMark>)),
    Field::new("date-order", "Dates with slashes", Choice(from_file::<DayOrder>)),
    Field::new("zone", "Times with no zone", Choice(from_file::<Zone>)),
    Field::new("sheet", "Sheet", Text("The one that fits")),
    Field::new("ratio", "Ratios", Choice(from_file::<RatioOrder>)),
];

static EX_DATE: Layout = Layout {
    slots: &[
        Slot {
            title: "Open orders",
            hint: "Symbol, side, size and price.",
            takes_several: false,
            sample: sample!("orders.csv"),
        },
        Slot {
            title: "Corporate actions",
            hint: "Symbol, ex-date, and an amount or ratio.",
            takes_several: true,
            sample: sample!("actions.csv"),
        },
    ],
    options: &[
        Field::new("rulebook", "Rulebook", Choice(words::<Rulebook>)),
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
        Field::new("skip-duplicates", "Skip duplicates of an action", Tick(false)),
    ],
    defaults: &[("rulebook", "nasdaq")],
};

static PEG: Layout = Layout {
    slots: &[Slot {
        title: "Quote tape",
        hint: "Time, bid and offer, oldest first.",
        takes_several: false,
        sample: sample!("tape.csv"),
    }],
    options: &[peg::CLASS, peg::SIDE, DATE, SYMBOL],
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

static CLOSING_CROSS: Layout = Layout {
    slots: &[
        Slot {
            title: "Closing book",
            hint: "Id, symbol, side, type, size, price and time.",
            takes_several: false,
            sample: sample!("book.csv"),
        },
        Slot { title: "Trades", hint: "Symbol, time and price.", takes_several: false, sample: sample!("trades.csv") },
    ],
    options: &[DATE, SYMBOL],
    rare_options: &[],
    defaults: &[],
};

pub const fn of(kind: Kind) -> &'static Layout {
    match kind {
        Kind::ExDate => &EX_DATE,
        Kind::Peg => &PEG,
        Kind::ClosingCross => &CLOSING_CROSS,
    }
}

pub fn label_of(name: &str) -> &str {
    let fields = [&PEG, &EX_DATE].into_iter().flat_map(|layout| layout.options.iter().chain(layout.rare_options));
    fields.chain(&READING).find(|field| field.name == name).map_or(name, |field| field.label)
}
