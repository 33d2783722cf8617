//! What a user can say about a job and its files. The flags, the page's controls and the parsing all come from here.

mod answer;
mod choices;
mod saved_layout;

use roundlot::Kind::{ClosingCross, ClosingPrice, ExDate, Peg, QuoteCheck};
use roundlot::internal::keywords;
use roundlot::parse::{self, DayOrder, Syntax};
use roundlot::{
    Action, Amount, Class, Date, Decimal, Keyword, Kind, PegRounding, PegSide, Price, Rulebook, Time, Trigger,
    ValueError,
};

use self::Entry::{Choice, List, Number, Switch, Text};
use self::Group::{Rare, Reading, Usual};
pub use self::answer::{FileAnswer, Topic};
pub use self::choices::{DecimalMark, RatioOrder, TimeDigits, Zone};
pub use self::saved_layout::SavedLayout;

/// Where a setting is offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Usual,
    Rare,
    /// How a file is read, which may be said of one file alone.
    Reading,
}

/// How a setting is given. The first text names its value in the help, and the last says what leaving it out means.
#[derive(Clone, Copy)]
pub enum Entry {
    Text(&'static str, &'static str),
    Number(&'static str, &'static str),
    /// With commas between.
    List(&'static str, &'static str),
    /// Each choice's name and label. With no text, the first is as good as none.
    Choice(fn() -> Vec<(&'static str, &'static str)>, &'static str),
    Switch,
}

macro_rules! settings {
    ($(#[doc = $help:literal] $variant:ident, $field:ident: $value:ty = $parse:expr,
        $flag:literal, $label:literal, $kinds:expr, $group:ident, $entry:expr;)+) => {
        keywords! {
            /// Its name is that of the flag.
            #[derive(PartialOrd, Ord)]
            Setting { $($variant = $flag, $label;)+ }
        }

        #[derive(Clone, Debug, Default)]
        pub struct Settings {
            /// Of two on one topic, the later wins.
            pub answers: Vec<FileAnswer>,
            /// Each with its name.
            pub layouts: Vec<(String, SavedLayout)>,
            /// Typed actions, for `symbol` or else the book's only one.
            pub actions: Vec<Action>,
            /// Also counts the orders that a broker would treat otherwise today, which takes a second answer for each.
            pub compare_with_broker: bool,
            /// Also keeps what it takes to draw each symbol's day.
            pub keeps_charts: bool,
            /// Each setting as it was typed, for a report.
            pub given: Vec<(Setting, String)>,
            $(#[doc = $help] pub $field: Option<$value>,)+
        }

        impl Setting {
            /// Those that a kind of job takes.
            pub fn of(kind: Kind) -> impl Iterator<Item = Self> {
                [$($kinds.contains(&kind).then_some(Self::$variant)),+].into_iter().flatten()
            }

            pub const fn help(self) -> &'static str {
                match self { $(Self::$variant => $help.trim_ascii(),)+ }
            }

            pub const fn group(self) -> Group {
                match self { $(Self::$variant => $group,)+ }
            }

            pub const fn entry(self) -> Entry {
                match self { $(Self::$variant => $entry,)+ }
            }
        }

        impl Settings {
            /// Reads a value as it was typed.
            pub fn set(&mut self, setting: Setting, text: &str) -> Result<(), ValueError> {
                match setting { $(Setting::$variant => self.$field = Some($parse(text, Syntax::Typed)?),)+ }
                self.given.push((setting, text.into()));
                Ok(())
            }
        }
    };
}

const EVERY: [Kind; 5] = [ExDate, Peg, ClosingCross, ClosingPrice, QuoteCheck];
const AS_SHOWN: &str = "As the file shows";

settings! {
    /// Whose rule to apply; nasdaq unless given. An order at a broker today meets finra
    Rulebook, rulebook: Rulebook = parse::keyword, "rulebook", "Rulebook", [ExDate], Usual, Choice(all::<Rulebook>, "");
    /// When Nasdaq decided that the closing cross could not run
    DecidedAt, decided_at: Time = parse::time,
        "decided-at", "Nasdaq decided at", [ClosingPrice], Usual, Text("TIME", "e.g. 15:20");
    /// The security's class: A is Tier 1, B is Tier 2 at $1 or more, and C is Tier 2 under $1
    Class, class: Class = parse::keyword, "class", "Class of security", [Peg, QuoteCheck], Usual,
        Choice(all::<Class>, "");
    /// The order's side
    Side, side: PegSide = parse::keyword, "side", "Side", [Peg], Usual, Choice(all::<PegSide>, "");
    /// The day: it picks that day's rows, and the version of the rule
    Date, date: Date = parse::date, "date", "Date", EVERY, Usual, Text("DATE", "From file");
    /// Apply every ex-date from --date through this day, for a book that has stayed open
    Through, through: Date = parse::date, "through", "Through", [ExDate], Usual, Text("DATE", "Same day");
    /// The symbol, for typed actions, a file without that column or a tape of several
    Symbol, symbol: String = parse::symbol, "symbol", "Symbol", EVERY, Usual, Text("SYMBOL", "From file");
    /// Enter the order at this time, on the market as it stands then; at the tape's first row unless given
    EnterAt, enter_at: Time = parse::time,
        "enter-at", "Enter the order at", [Peg], Usual, Text("TIME", "The tape's start");

    /// Leave lapses shorter than this out of the list. They are still counted
    MinSeconds, min_seconds: Decimal = seconds,
        "min-seconds", "Hide lapses under (seconds)", [QuoteCheck], Usual, Number("SECONDS", "Show all");
    /// Halts, with commas between: 11:01-11:06 for every symbol, or ABCD=11:01-11:06 for one. Or a file of them
    Suspended, suspended: Vec<String> = list,
        "suspended", "Halts", [QuoteCheck], Rare, List("HALTS", "e.g. ABCD=11:01-11:06");
    /// The ports that opted in to adjustment, with commas between. Orders on any other are canceled
    AdjustPorts, adjust_ports: Vec<String> = list,
        "adjust-ports", "Ports opted in", [ExDate], Rare, List("PORTS", "e.g. P1, P2");
    /// Whether the port opted in, for orders whose row does not say; assumed otherwise
    PortOptedIn, port_opted_in: bool = flag, "port-opted-in", "Or every port", [ExDate], Rare,
        Choice(|| vec![("yes", "Opted in"), ("no", "Not opted in")], "Not known");
    /// Shares in a round lot, where a row does not say
    RoundLot, round_lot: u64 = parse::size, "round-lot", "Round lot", [ExDate, QuoteCheck], Rare,
        Number("SHARES", "Usual");
    /// Apply only the first of two actions that look like one listed twice
    SkipDuplicates, skip_duplicates: bool = flag,
        "skip-duplicates", "Skip duplicates of an action", [ExDate], Rare, Switch;
    /// The price of an order that is already on the book
    RestingPrice, resting_price: Price = parse::order_price,
        "resting-price", "Already resting at", [Peg], Rare, Number("PRICE", "New order");
    /// The order's limit
    LimitPrice, limit_price: Price = parse::order_price,
        "limit-price", "Limit price", [Peg], Rare, Number("PRICE", "None");
    /// The previous close, which today's rule uses if there is no quote and no sale
    PreviousClose, previous_close: Price = parse::price,
        "previous-close", "Previous close", [Peg], Rare, Number("PRICE", "None");
    /// A tighter offset, in percent
    OffsetPercent, offset_percent: Amount = parse::percent,
        "offset-percent", "Offset in %", [Peg], Rare, Number("PERCENT", "None");
    /// A tighter offset, in dollars
    OffsetAmount, offset_amount: Amount = parse::amount,
        "offset-amount", "Offset in $", [Peg], Rare, Number("DOLLARS", "None");
    /// A version of the rule, whatever the day: latest for today's, or a name such as nasdaq-2013-08
    Version, version: String = parse::name, "version", "Version", EVERY, Rare, Text("VERSION", "By date");
    /// The reading of the too-close trigger; examples unless given
    Trigger, trigger: Trigger = parse::keyword, "trigger", "Too close follows", [Peg], Rare, Choice(all::<Trigger>, "");
    /// How the price is brought onto a tick; nearest unless given
    Rounding, rounding: PegRounding = parse::keyword,
        "rounding", "Round the price to", [Peg], Rare, Choice(all::<PegRounding>, "");

    /// The decimal mark, where the file does not show it
    Decimal, decimal: DecimalMark = parse::keyword,
        "decimal", "Decimal mark", EVERY, Reading, Choice(all::<DecimalMark>, AS_SHOWN);
    /// How to read 03/02/2015; month first unless the file shows otherwise
    DateOrder, date_order: DayOrder = parse::keyword,
        "date-order", "Dates with slashes", EVERY, Reading, Choice(all::<DayOrder>, AS_SHOWN);
    /// The zone of times that name none; Eastern unless the header says UTC
    Zone, zone: Zone = parse::keyword, "zone", "Times with no zone", EVERY, Reading, Choice(all::<Zone>, AS_SHOWN);
    /// What a time of 14 digits counts, where the file does not show it
    TimeDigits, time_digits: TimeDigits = parse::keyword,
        "time-digits", "Times of 14 digits", EVERY, Reading, Choice(all::<TimeDigits>, AS_SHOWN);
    /// A workbook's sheet, a statement's section or a JSON file's list, where several would fit
    Sheet, sheet: String = parse::name,
        "sheet", "Sheet, section or list", EVERY, Reading, Text("SHEET", "The one that fits");
    /// Which way round ratios such as 1/2 or 0.5 are written
    Ratio, ratio: RatioOrder = parse::keyword,
        "ratio", "Ratios", [ExDate], Reading, Choice(all::<RatioOrder>, AS_SHOWN);
}

impl Setting {
    /// A choice's label, or else the value itself.
    pub fn label_of(self, value: &str) -> &str {
        let Choice(choices, _) = self.entry() else { return value };
        choices().into_iter().find(|(name, _)| *name == value).map_or(value, |(_, label)| label)
    }
}

fn all<K: Keyword>() -> Vec<(&'static str, &'static str)> {
    K::ALL.iter().map(|word| (word.name(), word.label())).collect()
}

fn flag(text: &str, _: Syntax) -> Result<bool, ValueError> {
    parse::flag(text)
}

/// A name in it may have a space.
fn list(text: &str, _: Syntax) -> Result<Vec<String>, ValueError> {
    Ok(text.split([',', ';']).map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect())
}

fn seconds(text: &str, syntax: Syntax) -> Result<Decimal, ValueError> {
    let number = parse::Number::read(text, syntax, "1.5")?;
    if number.is_zero() { Ok(Decimal::ZERO) } else { number.to_amount().map(Decimal::from) }
}
