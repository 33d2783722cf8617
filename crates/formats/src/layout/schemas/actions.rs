use super::{CURRENCY, STATUS, SUFFIX, SYMBOL};
use crate::layout::Field::*;
use crate::layout::{RowOrder, Schema, vendors};

pub static ACTIONS: Schema = Schema {
    name: "actions",
    order_of_rows: RowOrder::Gathered,
    columns: &[
        SYMBOL,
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
             dividend per share, amount per share, dps",
            "rate, value, dividend rate",
        ]),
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
    needs: &[&[Amount, Ratio, New, Old, From, StockDividend, Additional, Type]],
    labels: &[(Date, "ex-date"), (Type, "kind of action")],
    telling_headers: &["special", "extra", "capitalgain", "capgain", "spin", "cancel", "reverse", "unit"],
    layouts: vendors::LAYOUTS,
};
