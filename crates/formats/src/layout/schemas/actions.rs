use super::{CURRENCY, OPEN_ORDERS, STATUS, SUFFIX, SYMBOL_RANKS};
use crate::layout::Field::*;
use crate::layout::{RowOrder, Schema, vendors};

pub static ACTIONS: Schema = Schema {
    name: "actions",
    order_of_rows: RowOrder::Gathered,
    columns: &[
        Symbol.headed(&[SYMBOL_RANKS[0], SYMBOL_RANKS[1], "source symbol, acquiree symbol, old symbol"]),
        Date.headed(&[
            "ex date, ex div date, ex dividend date, ex eff date, ex dt, dividend ex date, split ex date",
            "execution date, effective date, split date",
            "date, datetime",
        ]),
        Type.headed(&[
            "action type, action, corporate action, event, event type, ca type",
            "type, kind",
            "dividend type, distribution type",
        ]),
        Amount.headed(&[
            "amount, cash amount, cash, cash dividend, dividend, dividends, dividend amount, div amount, div cash, \
             dividend per share, amount per share, dps, income, dividend income, income dividend, ordinary income",
            "rate, value, dividend rate",
        ]),
        ShortTermGain.headed(&[
            "st cap gain, st cap gains, st capital gain, st capital gains, short term capital gain, short term \
             capital gains, short term cap gain, short term cap gains, short term gain, short term gains, stcg",
        ]),
        LongTermGain
            .headed(&["lt cap gain, lt cap gains, lt capital gain, lt capital gains, long term capital gain, \
             long term capital gains, long term cap gain, long term cap gains, long term gain, long term gains, ltcg"]),
        CapitalGain.headed(&["capital gain, capital gains, cap gain, cap gains"]),
        Ratio.headed(&[
            "ratio, split ratio, stock splits, stock split, splits, split, terms",
            "split factor, factor, split coefficient",
        ]),
        New.headed(&["new, new shares, new rate, split to, shares after, post split shares, ratio new, new ratio"]),
        Old.headed(&["old, old shares, old rate, split from, shares before, pre split shares, ratio old, old ratio"]),
        From.headed(&["from, from factor, for factor, ratio from, from shares, numerator"]),
        To.headed(&["to, to factor, ratio to, to shares, denominator"]),
        StockDividend.headed(&["stock dividend, stock dividend percent, stock dividend pct, percent, pct"]),
        Additional.headed(&["additional, additional shares"]),
        Per.headed(&["per, per shares, per held"]),
        Description.headed(&["description, event description, details"]),
        RecordDate.headed(&["record date, rec date, date of record, holders of record", "record"]),
        PayableDate.headed(&["payable date, pay date, payment date", "distribution date, payable"]),
        CURRENCY,
        STATUS,
        SUFFIX,
    ],
    needs: &[&[
        Amount, Ratio, New, Old, From, StockDividend, Additional, Type, ShortTermGain, LongTermGain, CapitalGain,
    ]],
    labels: &[(Date, "ex-date"), (Type, "kind of action")],
    telling_headers: &["special", "extra", "gain", "returnof", "spin", "cancel", "reverse", "unit"],
    assumed: &[(&[Type], "an amount is cash and a ratio is a split")],
    beside: || vec![&OPEN_ORDERS],
    layouts: vendors::LAYOUTS,
};
