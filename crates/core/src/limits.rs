//! The most that an input may be. Past a limit the error has the code `over_limit`.

pub const SIZE: u64 = 1_000_000_000;
pub const ADJUSTED_SIZE: u64 = 1_000_000_000_000_000;
pub const PRICE_DOLLARS: u64 = 10_000_000;
/// Significant digits, and decimals too, in a dividend, an offset or a ratio's term.
pub const AMOUNT_DIGITS: u32 = 18;
/// A longer JSON number may already have lost digits in the sender's floats.
pub const JSON_NUMBER_DIGITS: u32 = 15;
pub const ACTIONS: usize = 100;
pub const REQUEST_BYTES: usize = 256 << 20;
/// An id or a symbol, which every execution repeats.
pub const NAME_CHARACTERS: usize = 256;
/// One huge order becomes a thousand executions, so a small request could otherwise fill the memory.
pub const EXECUTIONS: usize = 5_000_000;
/// Problems listed for one request; the last entry then says that there are more.
pub const ERRORS: usize = 1000;
