//! The rule reference, drawn from the tables that the rules compute with.

use crate::closing_cross::LARGEST_EXECUTION;
pub use crate::closing_cross::{LastSale, last_sale};
pub use crate::ex_date::ROUND_LOT;
use crate::ex_date::{self, Terms};
use crate::explain::{NoteEntry, Rule, Version, notes};
use crate::find_ex_date::{self, LARGE_PERCENT};
pub use crate::kinds::versions;
use crate::peg;
pub use crate::peg::FLAT_TRIGGER;
use crate::text::{Count, counted};
pub use crate::value::calendar::{bank_holiday, closure as market_closure};
use crate::value::{Exact, MarketHours, Unit};

/// A version by its id.
pub fn version(id: &str) -> Option<&'static Version> {
    versions().find(|version| version.id == id)
}

/// A note by its id.
pub fn note(id: &str) -> Option<&'static NoteEntry> {
    notes::find(id)
}

impl Rule {
    /// The rule's versions, oldest first.
    pub fn versions(self) -> impl Iterator<Item = &'static Version> {
        versions().filter(move |version| version.rule == self)
    }

    /// Every note that the rule's results can carry.
    pub fn notes(self) -> impl Iterator<Item = &'static NoteEntry> {
        notes::ALL.iter().copied().filter(move |note| note.rules.contains(&self))
    }

    /// What the rule is for.
    pub const fn purpose(self) -> &'static str {
        match self {
            Self::Nasdaq | Self::Psx => {
                "Adjusts or cancels an order left on the exchange's book overnight, when its stock goes ex-dividend \
                 or splits."
            }
            Self::Finra => {
                "Has a broker adjust a customer's open order on the ex-date. A good-till-canceled order meets this \
                 rule today."
            }
            Self::Peg => {
                "Keeps a market maker's quote a set distance from the market, and reprices it when the market moves \
                 too far either way."
            }
            Self::ClosingCross => {
                "Sets the closing price and pairs the on-close orders when Nasdaq's normal closing cross cannot run."
            }
            Self::Quoting => {
                "Has a Nasdaq market maker keep a bid and an offer near the market all through regular hours."
            }
            Self::ClosingPrice => {
                "Sets a Nasdaq-listed stock's official closing price when the closing cross cannot run."
            }
            Self::FindExDate => "Sets the ex-date of a dividend or a split, from the dates that its issuer announces.",
        }
    }

    /// What the rule does, in order.
    pub const fn outline(self) -> &'static [&'static str] {
        match self {
            Self::Nasdaq | Self::Psx => &[
                "The first versions cancel every order, as Nasdaq has again since January 2026. The others adjust it.",
                "The order is canceled if the version does not adjust for one of the actions, if its port has not \
                 opted in, or if a split or stock dividend meets an odd lot.",
                "The day's cash dividends are summed, rounded up to a cent and taken off a buy. A sell keeps its \
                 price.",
                "A split multiplies the size by new ÷ old, down to a whole share, and the price by old ÷ new: down to \
                 a cent for a buy, up for a sell.",
                "Several actions apply in the order of the issuer's notice.",
            ],
            Self::Finra => &[
                "A reverse split cancels any order. Otherwise only buy limits and sell stops are adjusted.",
                "A sell limit or buy stop that meets a split keeps its old price, and the broker must notify the \
                 customer.",
                "Cash is deducted first, and the price goes down to its tick, unless the order is Do Not Reduce.",
                "A split multiplies the price by old ÷ new, down to the tick, and the size by new ÷ old, unless it is \
                 Do Not Increase.",
            ],
            Self::Peg => &[
                "The order is priced the Designated Percentage away from the best price on its side, or else from the \
                 last sale, or today from the previous close.",
                "It is repriced when its distance exceeds the Defined Limit, or when the market comes within 4% of \
                 it.",
                "Today it rounds toward the market, and holds while it is the best price itself.",
                "In 2013 it also moved exactly at the Defined Limit, and could follow the market at a tighter offset.",
            ],
            Self::Quoting => &[
                "Each side must be quoted, for at least a round lot.",
                "A new quote must be within the Designated Percentage of the best price on its side, or else of the \
                 last sale.",
                "A resting quote may drift out to the Defined Limit. Quoting closer is always allowed.",
                "The pricing duty starts with the first trade on the listing market, and stops during a halt.",
            ],
            Self::ClosingPrice => &[
                "If Nasdaq decides by 3:00 p.m., an alternate exchange's official close is used.",
                "Otherwise it is the volume-weighted average of the last five minutes, with any exchange's closing \
                 trades.",
                "Failing that it is the last sale of regular hours, and then the prior close. With none, no price is \
                 published.",
                "Every order for the close is canceled.",
            ],
            Self::ClosingCross => &[
                "The last regular-way trade before the close sets the price.",
                "Eligible on-close orders that accept that price are paired, by price and then time.",
                "Imbalance-only orders make up the short side.",
            ],
            Self::FindExDate => &[
                "A distribution of 25% of the security's value or more goes ex on the first business day after its \
                 payable date.",
                "A smaller one is counted back from its record date, in delivery days. Today the count is none.",
                "If the record date is not a delivery day, the count is one more.",
            ],
        }
    }

    /// The figures that the rule computes with, by name.
    pub fn parameters(self) -> Vec<(String, String)> {
        let row = |name: &str, value: String| (name.to_owned(), value);
        let tick = row("Tick", format!("${} from $1.00, ${} below", Unit::Cent.text(), Unit::HundredthOfCent.text()));
        let mut rows = Vec::new();
        match self {
            Self::Nasdaq | Self::Psx | Self::Finra => {
                let newest = ex_date::VERSIONS.iter().rfind(|row| row.version.rule == self);
                if let Some(Terms::Exchange(terms)) = newest.map(|row| &row.terms) {
                    rows.push(row("Takes effect", format!("Just before {}", terms.opens_at)));
                }
                rows.push(row("Smallest dividend that counts", format!("${}", Exact::CENT.to_text(2))));
                rows.push(row("Round lot", format!("{ROUND_LOT} shares unless given")));
            }
            Self::Peg => {
                for (class, figures) in peg::table() {
                    let [older, newer] = [0, 1].map(|row| peg::VERSIONS[row].terms.closeness(figures));
                    let before = if older == newer { String::new() } else { format!(" ({older} in 2012)") };
                    let pause =
                        figures.pause_trigger.map(|pause| format!("; pause trigger {pause}")).unwrap_or_default();
                    let designated = figures.designated;
                    let limit = figures.defined_limit;
                    let bounds = format!("Designated Percentage {designated}; Defined Limit {limit}");
                    rows.push((class, format!("{bounds}; too close {newer}{before}{pause}")));
                }
            }
            Self::ClosingCross => {
                rows.push(row("On-close orders and cancels", format!("Before {}", MarketHours::REGULAR.cutoff())));
                rows.push(row("Imbalance-only orders and trades", format!("Before {}", MarketHours::REGULAR.close())));
                rows.push(row(
                    "Largest execution",
                    format!("{} shares, to fit the DROP file", Count(LARGEST_EXECUTION)),
                ));
            }
            Self::Quoting => {
                for (class, it) in peg::table() {
                    rows.push((
                        class,
                        format!("Designated Percentage {}; Defined Limit {}", it.designated, it.defined_limit),
                    ));
                }
                rows.push(row("Round lot", format!("{ROUND_LOT} shares unless given")));
            }
            Self::ClosingPrice => {
                let minutes = MarketHours::REGULAR.last_five_minutes();
                rows.push(row("Alternate exchange", format!("Decided by {}", MarketHours::REGULAR.last_hour().start)));
                rows.push(row("Trades in the average", format!("From {} until {}", minutes.start, minutes.end)));
            }
            Self::FindExDate => {
                rows.push(row("Waits for the payable date", format!("From {LARGE_PERCENT}% of the value up")));
                for it in &find_ex_date::VERSIONS {
                    let count = counted(it.terms.days_back as u64, "delivery day");
                    rows.push((format!("Record dates from {}", it.version.starts), format!("{count} back")));
                }
                return rows;
            }
        }
        rows.push(tick);
        rows
    }

    /// Choices too small for a note on each result.
    pub const fn readings(self) -> &'static [&'static str] {
        match self {
            Self::Nasdaq | Self::Psx => &[
                "A short sale is a sell.",
                "The first check that applies decides: day order, then the kind of action, then the port, then the \
                 odd lot.",
                "The odd-lot test uses the size before any action.",
                "A split with fewer new shares than old is a reverse split.",
            ],
            Self::Finra => &[
                "A short sale is a sell.",
                "Only the opening of paragraph (a) comes from FINRA's own text. Paragraphs (a)(1) and (b) to (e) come \
                 from third-party quotations and summaries, and (a)(2) to (5) from NASD Rule 3220 and study guides.",
                "A stop-limit order counts as a stop, and both its prices move alike.",
                "The tick is judged on the price before it is rounded.",
                "Odd lots are adjusted like any other order.",
            ],
            Self::Peg => &[
                "The midday figures apply from exactly 9:45:00 and end at exactly 15:35:00. The order is checked at \
                 both moments.",
                "Today's classes are tiers of the Limit Up-Limit Down Plan: A is Tier 1, and B and C are Tier 2.",
                "In 2013, reaching the Defined Limit reprices, as the rule text has it; the filing's description says \
                 exceeding it.",
                "In 2013, a tie in rounding goes up for a bid and down for an offer.",
                "A reprice that lands on the same price is a hold.",
                "Under the older text, classes B and C use a quarter of their pause trigger all day.",
                "The class is fixed for the day, even if the price crosses $1.",
            ],
            Self::ClosingCross => &[
                "A short sale is a sell.",
                "Every deadline is strict: 15:50:00 and 16:00:00 are themselves too late.",
                "Of two trades at one time, the later in the input sets the price. Of two equal orders, the earlier \
                 ranks first.",
                "Imbalance-only orders rank after all others on their side, and never meet each other.",
            ],
            Self::Quoting => &[
                "The period runs from 9:30:00, or the first market row, to the close, or the last row of either list.",
                "All the rows of one moment apply before it is judged.",
                "A quote is new from when its price changes until it is first within the Designated Percentage, has \
                 no reference, or meets a halt.",
                "Neither side is required during a halt.",
            ],
            Self::ClosingPrice => &[
                "The five minutes include 15:55:00 and exclude 16:00:00.",
                "A closing trade is one with sale condition 6. It makes an average even if it is the only trade in \
                 it.",
                "Of two last trades at one time, the later in the input sets the price.",
            ],
            Self::FindExDate => &[
                "A split or a stock dividend is measured by its extra shares for each one held, so 5-for-4 is exactly \
                 25%.",
                "Veterans Day moves to the Monday if it falls on a Sunday, and does not move from a Saturday.",
            ],
        }
    }

    /// What Roundlot leaves out.
    pub const fn not_modelled(self) -> &'static [&'static str] {
        match self {
            Self::Nasdaq => &[
                "The rule before April 2013, which adjusted for more kinds of action.",
                "The order among re-entered orders, which the filing leaves to chance.",
            ],
            Self::Psx => {
                &["The filing at 80 FR 1544.", "The order among re-entered orders, which the filing leaves to chance."]
            }
            Self::Finra => &[
                "Any formula in the rule that differs from NASD Rule 3220.",
                "Fractional shares.",
                "A broker's own policies. Several cancel an order on a split, and do not adjust it.",
            ],
            Self::Peg => &[
                "The texts of 2015 to 2020, and other exchanges' peg orders.",
                "Executions against the order, trading halts and its size.",
            ],
            Self::ClosingCross => &["The normal closing cross."],
            Self::Quoting => &["Excused withdrawals, executions against a quote, and other exchanges' obligations."],
            Self::ClosingPrice => &["The normal closing cross, and other exchanges' procedures."],
            Self::FindExDate => &[
                "The exchanges' own rules, under which they announce a listed stock's ex-date.",
                "Reverse splits, other kinds of action, and the splits and stock dividends of ADRs and foreign \
                 securities.",
            ],
        }
    }
}
