//! Any bytes as a file. Its seeds are delimited text.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roundlot_fuzz::read(input, <[u8]>::to_vec));
