//! JSON, which the brace keeps it to.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roundlot_fuzz::read(input, |bytes| [b"{\"", bytes].concat()));
