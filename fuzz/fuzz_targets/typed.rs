//! Typed values: none panics, and each reads back from how it prints.
#![no_main]

use roundlot::Side;
use roundlot::parse::{self, Syntax};

libfuzzer_sys::fuzz_target!(|text: &str| {
    macro_rules! round_trips {
        ($($parse:expr),+) => {$(
            for syntax in [Syntax::Plain, Syntax::JsonNumber, Syntax::Typed] {
                if let Ok(value) = $parse(text, syntax) {
                    assert_eq!($parse(&value.to_string(), Syntax::Plain), Ok(value));
                }
            }
        )+};
    }
    round_trips!(
        parse::size,
        parse::price,
        parse::order_price,
        parse::amount,
        parse::percent,
        parse::time,
        parse::date,
        parse::keyword::<Side>,
        parse::symbol
    );
    let _ = (parse::split(text), parse::stock_dividend(text), parse::flag(text));
});
