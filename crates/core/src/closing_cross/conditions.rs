//! Sale conditions, as the consolidated feeds code them: UTP's specification 3.0c and CTS's 2.11b.

/// Whether a trade updates the consolidated last sale. Of a trade's several conditions, the least decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum LastSale {
    /// It never does.
    Never,
    /// It does on UTP, the feed of Nasdaq-listed stocks, and not on CTS.
    UtpOnly,
    /// Only as the security's first trade that does.
    IfFirst,
    /// It always does.
    Always,
}

/// What a sale condition's code means for the last sale; `None` for one that is not known.
///
/// `L`, `E`, `8` and `9` have exceptions in the specifications, which are left out.
pub const fn last_sale(code: char) -> Option<LastSale> {
    Some(match code {
        '@' | 'A' | 'D' | 'E' | 'F' | 'K' | 'L' | 'O' | 'S' | 'X' | 'Y' | '1' | '5' | '6' => LastSale::Always,
        'G' | 'P' | 'Z' | '4' => LastSale::IfFirst,
        'C' | 'H' | 'I' | 'M' | 'N' | 'Q' | 'R' | 'T' | 'U' | 'V' | 'W' | '7' | '8' | '9' => LastSale::Never,
        'B' => LastSale::UtpOnly,
        _ => return None,
    })
}
