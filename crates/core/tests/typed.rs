//! What people type, and what they are told when it cannot be read.

use roundlot::parse::{self, DayOrder, Syntax::Typed};
use roundlot::{Amount, Request, Side, ValueError, evaluate};

fn shown<T: ToString>(result: Result<T, ValueError>) -> String {
    result.map_or_else(|problem| problem.code.to_owned(), |value| value.to_string())
}

fn terms(result: Result<(Amount, Amount), ValueError>) -> String {
    shown(result.map(|(first, second)| format!("{first}:{second}")))
}

/// Each row is the expected value or error code, then the spellings that must give it.
fn check(read: impl Fn(&str) -> String, rows: &[(&str, &[&str])]) {
    for (expected, spellings) in rows {
        for text in *spellings {
            assert_eq!(read(text), *expected, "{text:?}");
        }
    }
}

#[test]
fn prices() {
    check(
        |text| shown(parse::price(text, Typed)),
        &[
            (
                "1234.50",
                &[
                    "$1,234.50",
                    " 1234.5 ",
                    "$ 1234.500000000000000000000",
                    "1\u{a0}234.50",
                    "USD 1234.5",
                    "1.2345E+03",
                    "+1234.5",
                ],
            ),
            ("0.38", &[".38", "$.38", "00.380", "38e-2"]),
            ("10.00", &["10", "10."]),
            ("0.000001", &["1e-6"]),
            ("10000000.00", &["10,000,000"]),
            (
                "not_a_number",
                &[
                    "10,95", "0,381", "1,23,456", "1.234,50", "", ".", "$", "ten", "1.2.3", "NaN", "1e", "10 95",
                    "€10", "5%", "１０",
                ],
            ),
            ("not_positive", &["0", "-1", "−1", "(1.00)", "-$1", "$-1", "0e999999999"]),
            ("too_many_decimals", &["1.0000001", "1e-999999999"]),
            ("over_limit", &["10000000.000001", "1e999999999", "99999999999999999999999999999999999999999"]),
        ],
    );
}

#[test]
fn sizes() {
    check(
        |text| shown(parse::size(text, Typed)),
        &[
            ("1000", &["1,000", "1000.00", "1 000", "1e3"]),
            ("not_whole", &["10.5"]),
            ("over_limit", &["1,000,000,001"]),
        ],
    );
}

#[test]
fn amounts_keep_their_written_decimals_while_they_fit() {
    check(
        |text| shown(parse::amount(text, Typed)),
        &[
            ("1.5000", &["1.5000"]),
            ("1.50000000000000000", &["1.5000000000000000000000000"]),
            ("999999999999999999", &["999999999999999999.0"]),
            ("over_limit", &["1e18", "1e-19", "1.000000000000000001"]),
        ],
    );
}

#[test]
fn splits() {
    check(
        |text| terms(parse::split(text)),
        &[
            ("3:2", &["3:2", "3 : 2", "3-for-2", "3 FOR 2", "3–for–2"]),
            ("2.25:1", &["2.25", "2.25x", "2.25:1"]),
            ("1:1000", &["1-for-1,000"]),
            ("ambiguous", &["1/2", "3 / 2", "3 to 2"]),
            ("not_a_ratio", &["5%", "3:", "for", "3:2:1", "$2"]),
            ("not_positive", &["0:1", "-3:2", "3:-2"]),
        ],
    );
}

#[test]
fn stock_dividends() {
    check(
        |text| terms(parse::stock_dividend(text)),
        &[
            ("5:100", &["5%", " 5 % "]),
            ("1:20", &["1 per 20", "1:20", "1-for-20"]),
            ("3:2", &["3 per 2"]),
            ("1:1", &["1:1"]),
            ("ambiguous", &["5", "0.05", "1/20", "3-for-2", "21:20"]),
        ],
    );
}

#[test]
fn times() {
    check(
        |text| shown(parse::time(text, Typed)),
        &[
            ("15:45:00", &["3:45 pm", "3:45PM", "3:45 p.m. ET", "15:45", " 15:45:00.000 ", "3:45\u{202f}PM"]),
            ("09:30:00.25", &["9:30:00.25", "9:30:00,250 am"]),
            ("12:00:00", &["12 pm"]),
            ("03:55:00", &["03:55", "3:55 am"]),
            ("07:00:00", &["7:00"]),
            ("ambiguous", &["3:55", "1:00:00", "6:59 ET"]),
            ("00:05:00", &["12:05 am"]),
            (
                "not_a_time",
                &[
                    "24:00", "13:00 pm", "0:30 am", "9:60", "9:5", "9", "9:30:60", "9:30:00.1234567891", "9:30 PT",
                    "9:30:00.",
                ],
            ),
        ],
    );
}

#[test]
fn dates() {
    check(
        |text| shown(parse::date(text, Typed)),
        &[
            (
                "2015-03-02",
                &[
                    "2015-03-02", "3/2/2015", "03/02/15", "20150302", "2015/3/2", "Mar 2, 2015", "2 March 2015",
                    "02-Mar-15", "2.3.2015",
                ],
            ),
            ("2000-02-29", &["2/29/2000"]),
            ("1999-12-31", &["12/31/99"]),
            (
                "not_a_date",
                &[
                    "2/29/1900", "13/2/2015", "2015-04-31", "2015-03", "2015-03-02-01", "0000-01-01", "3/2/201",
                    "Ma 2 2015",
                ],
            ),
        ],
    );
    assert_eq!(shown(parse::date_in_order("3/2/2015", DayOrder::DayFirst)), "2015-02-03");
}

#[test]
fn sides() {
    check(
        |text| shown(parse::keyword::<Side>(text, Typed)),
        &[
            ("buy", &["BUY", " b ", "1", "Buy to Cover"]),
            ("sell_short", &["Sell Short", "SS", "5"]),
            ("not_a_choice", &["hold", "", "-1"]),
        ],
    );
}

#[test]
fn a_form_may_give_a_ratio_in_one_box_and_leave_boxes_empty() {
    let form = r#"{"kind": "ex_date", "rulebook": "nasdaq", "date": " ", "actions": [{"type": "split", "ratio": "3-for-2", "amount": ""}],
                   "order": {"side": "buy", "size": "1,000", "price": "$1,234.50", "port_opted_in": "true"}}"#;
    let answer = evaluate(&Request::from_typed_json(form).unwrap()).unwrap();
    assert_eq!(answer.summary(), "Buy 1,000 at $1234.50 → 1,500 at $823.00");
}

#[test]
fn errors_say_what_would_be_accepted() {
    let request = r#"{"kind": "ex_date", "rulebook": "nyse", "order": {"side": "buy", "size": 1, "size": 2, "price": "10.955"},
                      "actions": [{"type": "cash_dividend", "amount": "$1"}]}"#;
    assert_eq!(
        Request::from_json(request).unwrap_err().to_string(),
        "rulebook: “nyse” is not one of the choices. Use nasdaq, psx or finra.\n\
         order.size: This field is given twice. Keep one.\n\
         order.price: From $1.00 up, an order's price moves in steps of $0.01. Try 10.95 or 10.96.\n\
         actions[0].amount: “$1” cannot be read as a number. In JSON, write digits and a point alone, such as 0.25."
    );
}

#[test]
fn what_is_not_a_request_is_an_error_at_no_field() {
    let deep = "[".repeat(100_000);
    for (text, code) in [
        ("", "not_json"),
        ("{", "not_json"),
        ("{} {}", "not_json"),
        (&deep, "not_json"),
        ("[]", "wrong_type"),
        ("7", "wrong_type"),
    ] {
        let errors = Request::from_json(text).unwrap_err().errors;
        assert_eq!((errors.len(), errors[0].field.as_str(), errors[0].code), (1, "", code));
    }
}
