//! Typed values: none panics, and each reads back from how it prints.
#![no_main]

use roundlot::Side;
use roundlot::internal::parse::{self, Spelling};

libfuzzer_sys::fuzz_target!(|text: &str| {
    macro_rules! round_trips {
        ($($parse:expr),+) => {$(
            for spelling in [Spelling::Plain, Spelling::JsonNumber, Spelling::Typed] {
                if let Ok(value) = $parse(text, spelling) {
                    assert_eq!($parse(&value.to_string(), Spelling::Plain), Ok(value));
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
        parse::word::<Side>,
        parse::symbol
    );
    let _ = (parse::split(text), parse::stock_dividend(text), parse::flag(text));
});
