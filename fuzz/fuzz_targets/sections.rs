//! A long statement, with the table below a title and a section of another kind.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    roundlot_fuzz::read(input, |bytes| {
        [b"Account Statement\n\nCash Balance\nDATE,AMOUNT\n1/2/25,10\n\n", bytes].concat()
    })
});
