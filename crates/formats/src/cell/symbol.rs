//! Which security a symbol names.

use std::borrow::Cow;

use compact_str::CompactString;
use roundlot::ValueError;
use roundlot::parse::{self, Syntax};
use roundlot::text::quoted;

/// A symbol with a stray mark in it would match nothing, and its orders would pass as unchanged.
pub fn read(text: &str, suffix: &str) -> Result<CompactString, ValueError> {
    if suffix.is_empty() && (1..=8).contains(&text.len()) && is_bare(text) {
        return Ok(text.into());
    }
    let whole: Cow<str> = if suffix.is_empty() { text.into() } else { format!("{text}.{suffix}").into() };
    let is_plain = whole.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" ./-^$+=*#_:'@&()".contains(&byte));
    if !is_plain || whole.ends_with('.') || whole.starts_with('#') {
        let message = format!("{} is not a symbol. Use plain letters and digits, as in ABCD or BRK.B.", quoted(&whole));
        return Err(ValueError::new("not_a_symbol", message));
    }
    parse::symbol(&whole, Syntax::Typed).map(Into::into)
}

/// As nearly every symbol is: capitals, with no mark.
fn is_bare(symbol: &str) -> bool {
    symbol.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
}

/// A symbol that is itself at fault most likely means its letters.
pub fn likely(text: &str) -> CompactString {
    parse::symbol(text.trim_matches(|c: char| !c.is_ascii_alphanumeric()), Syntax::Typed).unwrap_or_default().into()
}

/// One spelling for each security: `BRK.B` for `BRK-B`, `BRK/B` and `BRK B`, and `AB.PRC` for `ABpC`, `AB^C`
/// and `AB-PC`.
pub fn identity(symbol: &str) -> Cow<'_, str> {
    if is_bare(symbol) {
        return symbol.into();
    }
    let symbol = without_market(symbol);
    let Some(end) = symbol.find(['.', '-', '/', ' ', '_', '^', '+', 'p', 'r', 'w']).filter(|&end| end > 0) else {
        return symbol.into();
    };
    let (root, rest) = symbol.split_at(end);
    let suffix = match rest.as_bytes() {
        [b'-', b'P', series @ ..] if series.len() <= 1 && series != b"R" => format!("PR{}", &rest[2..]),
        _ => {
            rest.replace(['.', '-', '/', ' ', '_'], "").replace(['p', '^'], "PR").replace('r', "RT").replace('w', "WI")
        }
    };
    match suffix.as_str() {
        "+" | "WT" => format!("{root}.WS").into(),
        "UN" => format!("{root}.U").into(),
        _ => format!("{root}.{suffix}").into(),
    }
}

/// Vendors name the market before or after a US symbol.
fn without_market(symbol: &str) -> &str {
    let before = ["NYSE:", "NASDAQ:", "AMEX:", "NYSEARCA:", "US:"].iter().find_map(|it| symbol.strip_prefix(it));
    let after = || [".US", ":US", " US", " US EQUITY"].iter().find_map(|it| symbol.strip_suffix(it));
    before.or_else(after).unwrap_or(symbol)
}

/// Up to five capitals, and perhaps a suffix.
pub fn is_ticker(text: &str) -> bool {
    let (root, suffix) = text.split_once(['.', '-', '/']).unwrap_or((text, ""));
    let is_capitals = |part: &str| part.len() <= 5 && part.bytes().all(|byte| byte.is_ascii_uppercase());
    !root.is_empty() && is_capitals(root) && suffix.split('.').all(is_capitals)
}

/// Whether the suffix makes it a preferred issue, a warrant, a right or a unit, and so certainly not the common stock.
pub fn is_other_issue(identity: &str) -> bool {
    let suffix = identity.split_once('.').map_or("", |(_, suffix)| suffix);
    suffix == "U" || ["PR", "WS", "RT", "WI"].iter().any(|kind| suffix.starts_with(kind))
}

/// The identities that another file's spelling of this security may have, but that could also be other securities.
pub fn likenesses(identity: &str) -> Vec<String> {
    let mut likenesses = Vec::new();
    let (root, suffix) = identity.split_once('.').unwrap_or((identity, ""));
    if !suffix.is_empty() {
        likenesses.push(identity.replace('.', ""));
    }
    match suffix.as_bytes() {
        [b'P', b'R', _] => likenesses.push(format!("{root}.P{}", &suffix[2..])),
        [b'P', _] => likenesses.push(format!("{root}.PR{}", &suffix[1..])),
        // A share class is not its company's other stock.
        [b'A'..=b'C'] => {}
        _ if is_other_issue(identity) => {}
        // With a market's name or some other mark: ABCD.N, BATS:ABCD.
        _ => {
            let parts = identity.rsplit(':').next().unwrap_or(identity).split(|c: char| !c.is_ascii_alphanumeric());
            likenesses.extend(parts.filter(|part| !part.is_empty()).take(1).map(String::from));
        }
    }
    likenesses.retain(|likeness| likeness != identity);
    likenesses
}

/// An option's symbol: `ABCD251017P00040000`, `.ABCD251017P40`, `ABCD 10/17/2025 40.00 P` or `ABCD 17 OCT 25 40 PUT`.
pub fn is_option(text: &str) -> bool {
    if text.len() < 9 || !text.contains(|c: char| c.is_ascii_digit()) {
        return false;
    }
    let is_packed = text
        .as_bytes()
        .windows(8)
        .any(|part| part[..6].iter().all(u8::is_ascii_digit) && b"CPcp".contains(&part[6]) && part[7].is_ascii_digit());
    let is_right = |word: &str| super::is_among(word, &["c", "p", "call", "put", "calls", "puts"]);
    is_packed || (text.split(' ').count() >= 3 && text.split(' ').skip(1).any(is_right))
}
