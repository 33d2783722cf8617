//! Every note that a result can carry.

use super::NoteEntry;
use super::NoteKind::{Assumption, Caution, Superseded};
use super::Rule::{ClosingCross, ClosingPrice, FindExDate, Finra, Nasdaq, Peg, Psx, Quoting};

macro_rules! notes {
    ($($name:ident = $id:literal, $kind:ident, $rules:expr, $title:literal, $reason:literal;)+) => {
        $(pub static $name: NoteEntry =
            NoteEntry { id: $id, kind: $kind, rules: &$rules, title: $title, reason: $reason };)+
        pub static ALL: &[&NoteEntry] = &[$(&$name),+];
    };
}

notes! {
    SUPERSEDED = "superseded", Superseded, [Nasdaq, Psx, Peg, ClosingCross],
        "This is not today's rule",
        "Later filings changed or ended the rule. A result says so when it has no date, or a date from that change \
         on.";
    LATER_FILING_NOT_MODELLED = "later_filing_not_modelled", Superseded, [Psx],
        "PSX may adjust stock dividends from 2015",
        "A filing published in January 2015 (80 FR 1544) probably brought PSX into line with Nasdaq, which adjusts \
         for stock dividends. Roundlot applies the earlier rule.";
    OPERATIVE_DATE_UNCERTAIN = "operative_date_uncertain", Caution, [Nasdaq, Psx, Peg, ClosingPrice, Quoting],
        "This version may not have begun yet",
        "Most filings name no first day. Such a version is counted from its release, or from the end of the 30-day \
         wait, and for 60 days after that the one before it may still have been in use.";
    VERSION_NOT_IN_FORCE = "version_not_in_force", Caution, [Nasdaq, Psx, Peg, FindExDate],
        "Another version applied on that day",
        "A request may give both a date and a version, as a share link does. The version decides, even where the date \
         would have picked another.";
    LATER_TEXT = "later_text", Caution, [Peg, ClosingPrice, Quoting],
        "The rule may have read differently then",
        "This answer follows Nasdaq's rulebook of November 2026. The rule may have been worded differently on your \
         date.";
    MARKET_CLOSED = "market_closed", Caution, [Nasdaq, Psx, Finra, Peg, ClosingCross, ClosingPrice, Quoting],
        "The market is closed that day",
        "The date is a weekend or a market holiday. It is answered like any other day, but check it.";
    EARLY_CLOSE = "early_close", Assumption, [Peg, ClosingCross, ClosingPrice, Quoting],
        "The market closes at 13:00 that day",
        "The filings give clock times for a 16:00 close and do not cover early closes. Every time that counts from \
         the close is taken to come three hours sooner.";
    PORT_ASSUMED_OPTED_IN = "port_assumed_opted_in", Assumption, [Nasdaq, Psx],
        "Port taken as opted in",
        "The exchange cancels the order unless the member has designated its port for adjustment. Nothing was said \
         about the port, so it is taken as designated, in order to show the adjustment.";
    NOT_YET_COVERED = "not_yet_covered", Assumption, [Nasdaq, Psx],
        "Symbol and listing changes were outside the rule",
        "They were brought under the rule in August 2013. No filing says what happened to an order before then, so it \
         is not adjusted.";
    EXACTLY_ONE_ROUND_LOT = "exactly_one_round_lot", Assumption, [Nasdaq, Psx],
        "Exactly one round lot is adjusted",
        "The filings cancel an order below one round lot and adjust one above it, and are silent on exactly one. It \
         is not an odd lot, so it is adjusted.";
    DIVIDENDS_SUMMED_AT_FIRST = "dividends_summed_at_first", Assumption, [Nasdaq, Psx],
        "All the cash applies at the first dividend",
        "The filings round one sum of all dividends, yet follow the notice's order. With a split or stock dividend \
         between two cash dividends both cannot hold, so the whole sum takes the first one's place.";
    ROUNDED_AFTER_EACH = "rounded_after_each", Assumption, [Nasdaq, Psx, Finra],
        "Rounded after each share action",
        "No source works through two share actions on one day. Each is applied in full, rounding included, before the \
         next. Rounding once at the end could give another size or price.";
    WHOLE_CENT_BELOW_ONE_DOLLAR = "whole_cent_below_one_dollar", Caution, [Nasdaq, Psx],
        "Rounded to a whole cent below $1",
        "Orders below $1.00 may be priced in steps of $0.0001, but the filing rounds to a whole cent and makes no \
         exception. At a low price that is a large move.";
    PRICE_NOT_POSITIVE = "price_not_positive", Assumption, [Nasdaq, Psx, Finra, Peg],
        "A price of zero or less ends the order",
        "No source covers a price that falls to zero or below. Such an order could not rest on a book, so it is \
         canceled, or rejected at entry.";
    INSTRUCTION_IGNORED = "instruction_ignored", Caution, [Nasdaq, Psx],
        "Do Not Reduce and Do Not Increase have no effect",
        "These are instructions to a broker under FINRA Rule 5330. The exchange treats every order from a port alike.";
    DIVIDEND_PRECISION = "dividend_precision", Caution, [Nasdaq, Psx, Finra],
        "The dividend may have a floating-point error",
        "A sum within $0.000001 of a whole cent has usually been through binary floating point, and the stray digits \
         can cost a cent. It is used as written, and the note says what the round figure would give.";
    RATIO_PRECISION = "ratio_precision", Caution, [Nasdaq, Psx, Finra],
        "The ratio looks rounded",
        "A term such as 1.3333 is usually a simple fraction cut short, which can cost a share. It is used as written, \
         and the note says what the fraction would give.";
    POSSIBLE_DUPLICATE = "possible_duplicate", Caution, [Nasdaq, Psx, Finra],
        "An action may be listed twice",
        "Two of the symbol's actions in the files are alike. A regular and a special dividend can be equal, so both \
         are applied unless duplicates are skipped.";
    SOURCE_NOT_READ_IN_FULL = "source_not_read_in_full", Caution, [Finra],
        "Partly based on secondary sources",
        "Parts of this answer follow NASD Rule 3220 and other secondary sources. Check FINRA's own text before you \
         rely on it.";
    CASH_FIRST = "cash_first", Assumption, [Finra],
        "Cash is applied before shares",
        "The cash is deducted first, whatever the order of the notice. This is not confirmed by the rule's text.";
    SIZE_TO_WHOLE_SHARE = "size_to_whole_share", Assumption, [Finra],
        "The size goes down to a whole share",
        "This is not confirmed by the rule's text. The earlier NASD Rule 3220 went down to a round \
         lot, which would give a smaller order here.";
    SPLIT_AS_DIVIDEND = "split_as_dividend", Caution, [Finra],
        "This stock dividend works like a split",
        "A stock dividend of 25% or more is often a split by another name. The order is still at its pre-split price, \
         and the broker's duty to notify the customer probably applies.";
    TRAIL_NOT_COVERED = "trail_not_covered", Caution, [Finra],
        "The rule does not mention trailing stops",
        "The order is treated as a stop at its present stop price. That price also moves with the market, and brokers \
         differ on the trail amount, so ask yours.";
    NEAR_25_PERCENT = "near_25_percent", Caution, [FindExDate],
        "The dividend is close to 25% of the price",
        "From 20% to 30% of the price, an ordinary move in the stock could put the dividend on the other side of the \
         25% line, which changes the ex-date.";
    ANNOUNCED_DATE_WINS = "announced_date_wins", Caution, [FindExDate],
        "An announced ex-date wins",
        "A listed stock's exchange announces its ex-date under a rule of its own, and that date is the one that \
         counts. FINRA's formula also leaves out the splits and stock dividends of ADRs and foreign securities.";
    DELIVERY_DAYS_ASSUMED = "delivery_days_assumed", Assumption, [FindExDate],
        "A bank holiday is not a delivery day",
        "Columbus Day and Veterans Day, when the market is open and banks are not, are assumed to be the only such \
         days.";
    UNDER_25_PERCENT_ASSUMED = "under_25_percent_assumed", Assumption, [FindExDate],
        "The dividend is taken as under 25% of the price",
        "No price was given. A dividend of a quarter of the price or more goes ex after its payable date instead.";
    PEG_ROUNDING_ASSUMED = "peg_rounding_assumed", Assumption, [Peg],
        "The filing names no rounding",
        "Only rounding to the nearest tick fits all five rounded figures in the filing's examples, so that is the \
         default. The price can be rounded toward or away from the reference instead.";
    TABLE_RECONSTRUCTED = "table_reconstructed", Assumption, [Peg],
        "Early and late percentages are assumed",
        "Our copy of the filing is incomplete on the percentages before 9:45 and from 15:35. Classes B and C are \
         assumed to keep their midday figures.";
    WARRANT_LIMIT_ASSUMED = "warrant_limit_assumed", Assumption, [Peg],
        "The Defined Limit for warrants is assumed",
        "The filing gives rights and warrants a Designated Percentage but no Defined Limit. They take that of class \
         C, whose Designated Percentage they share.";
    OUTSIDE_REGULAR_HOURS = "outside_regular_hours", Assumption, [Peg],
        "Outside regular hours",
        "The rule gives no percentages before 9:30 or from the close. Those of the first and last minutes of the day \
         are used.";
    TRIGGER_READINGS_DIFFER = "trigger_readings_differ", Caution, [Peg],
        "The two readings of the trigger disagree",
        "The filing's examples reprice when the market comes within 4% of the order. Its rule text reprices when the \
         distance has shrunk by 4 percentage points. Only the first gives the printed figures, so it is the default.";
    SYSTEM_DIFFERED_FROM_TEXT = "system_differed_from_text", Caution, [Peg],
        "Nasdaq's system did not follow this text",
        "When Nasdaq changed the text in 2013, it said that its system already used a flat 4%. This result follows \
         the older text, so a real order may have moved later.";
    MAY_BE_OWN_QUOTE = "may_be_own_quote", Caution, [Peg],
        "The order may be following itself",
        "It was repriced on a best price equal to its own, which may be the order itself. The filing guards against \
         that only for an order priced from the last sale.";
    CROSSED_QUOTE = "crossed_quote", Caution, [Peg],
        "A quote is crossed",
        "A bid is above its offer, which is rare and often a typo. The order's own side is used as given.";
    OFFSET_NOT_TIGHTER = "offset_not_tighter", Assumption, [Peg],
        "An offset that is not tighter is rejected",
        "The rule allows an offset only if it is closer to the market than the Designated Percentage. It does not say \
         what happens to any other, so the order is rejected.";
    OFFSET_CAPPED = "offset_capped", Assumption, [Peg],
        "The offset is capped at the Designated Percentage",
        "The offset has become the wider of the two, which the filing does not cover. The order exists to meet the \
         quoting obligation, so the tighter figure is used.";
    LIMIT_PRICE = "limit_price", Assumption, [Peg],
        "A price past the limit ends the order",
        "An order that would be priced past its limit is taken to be canceled, or rejected at entry. Today's rule \
         says that it is sent back. The 2013 filing does not say.";
    OFFER_ROUNDING_INFERRED = "offer_rounding_inferred", Assumption, [Peg],
        "An offer is rounded down",
        "The rule rounds so that the price stays inside the Designated Percentage, and shows a bid rounded up. It has \
         no example of an offer, which is taken to round down.";
    ROUND_LOT_ASSUMED = "round_lot_assumed", Assumption, [Peg],
        "The order is assumed to be a round lot",
        "A peg of a round lot holds while it is the best price itself. A smaller one does not set the best price, and \
         may be repriced.";
    CLOCK_ASSUMED = "clock_assumed", Assumption, [Peg, Quoting],
        "The clock alone is enough",
        "The percentages change at 9:45 and 15:35, but the rule mentions only moves in the market. A price is taken \
         to be tested at those times too.";
    SETTING_IGNORED = "setting_ignored", Caution, [Peg],
        "A setting has no effect under this version",
        "The trigger and the rounding are choices only under the 2013 rule. The previous close counts only under \
         today's.";
    CLASS_AGAINST_PRICE = "class_against_price", Caution, [Peg, Quoting],
        "The tier does not fit the price",
        "Tier 2 has one set of percentages at $1 or more, and another under $1. The reference is on the other side of \
         $1 from the tier that you chose.";
    NO_GRACE_STATED = "no_grace_stated", Caution, [Quoting],
        "A lapse is not a finding of a violation",
        "The rule does not say how long a market maker has to react. A short lapse may not be a violation.";
    NO_HALTS_ASSUMED = "no_halts_assumed", Assumption, [Quoting],
        "No halts were given",
        "The pricing duty starts with the day's first trade on the listing market, and stops during a halt. It is \
         taken to run from 9:30 without a break.";
    VWAP_ROUNDING_ASSUMED = "vwap_rounding_assumed", Assumption, [ClosingPrice],
        "The average is rounded to the nearest tick",
        "The rule does not say how to round it. Half a tick goes up.";
    LATE_CANCEL_IGNORED = "late_cancel_ignored", Assumption, [ClosingCross],
        "A cancel from 15:50 on is ignored",
        "The filing removes orders canceled before 15:50 and does not cover later cancels, so such an order stays \
         in.";
    IO_NOT_REPRICED = "io_not_repriced", Assumption, [ClosingCross],
        "Imbalance-only orders keep their own limit",
        "The filing mentions no repricing, and this cross runs apart from the live book, so each is taken at the \
         limit it was entered with.";
    LAST_SALE_ELIGIBLE = "last_sale_eligible", Assumption, [Peg, ClosingCross, ClosingPrice, Quoting],
        "A trade counts if it updates the last sale",
        "The filings do not define regular way by sale condition. A trade in a file is taken to count if its \
         conditions let it update the consolidated last sale, so an odd lot or an average price does not.";
    MOC_RANKS_FIRST = "moc_ranks_first", Assumption, [ClosingCross],
        "Market-on-close orders rank first",
        "The filing ranks by price and then time, and a market-on-close order has no price. It accepts any, so it \
         goes ahead of every limit.";
}

pub fn find(id: &str) -> Option<&'static NoteEntry> {
    ALL.iter().copied().find(|note| note.id == id)
}
