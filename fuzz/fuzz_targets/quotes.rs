//! `roundlot quotes`: the tape, the firm's quotes and any halts, with a `~` between files.
#![no_main]

libfuzzer_sys::fuzz_target!(|input: &[u8]| roundlot_fuzz::read_files(input, roundlot_fuzz::quotes));
