//! The most that an input may be. Past a limit the error has the code `over_limit`. A later release may raise any.

/// Shares in an order.
pub const SIZE: u64 = 1_000_000_000;
/// Shares in an order after a split.
pub const ADJUSTED_SIZE: u64 = 1_000_000_000_000_000;
/// A price.
pub const PRICE_DOLLARS: u64 = 10_000_000;
/// Significant digits, and decimals too, in a dividend, an offset or a ratio's term.
pub const AMOUNT_DIGITS: u32 = 18;
/// Digits in a JSON number. A longer one may already have lost some in the sender's floats.
pub const JSON_NUMBER_DIGITS: u32 = 15;
/// Corporate actions in a request, and in one symbol of a book.
pub const ACTIONS: usize = 100;
/// Halts and other suspensions in one security on one day.
pub const SUSPENSIONS: usize = 1000;
/// A request's JSON.
pub const REQUEST_BYTES: usize = 256 << 20;
/// An id or a symbol, which every execution repeats.
pub const NAME_CHARACTERS: usize = 256;
/// Executions in a cross. One huge order becomes a thousand, so a small request could otherwise fill the memory.
pub const EXECUTIONS: usize = 5_000_000;
/// Errors listed for one request; the last entry then says that there are more.
pub const ERRORS: usize = 1000;
