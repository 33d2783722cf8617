//! A FIX log, which its first tag keeps it to.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roundlot_fuzz::read(input, |bytes| [b"8=FIX.4.2|35=", bytes].concat()));
