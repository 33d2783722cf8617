//! `roundlot close`: the trades and any other closes, with a `~` between files.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roundlot_fuzz::read_files(input, roundlot_fuzz::close));
