//! Share links: `#/ex-date/v1.<the request's JSON in base64url>.<check>`.
//!
//! Links that people have saved must open for ever. Never change what `v1` means; add a version beside it.
//! `v2` is written in the same way, and is only for a peg with both sides, which is not one request.

use std::fmt;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use roundlot::{Kind, PegSide, Request};

use crate::draft::{Draft, to_json};
use crate::kinds::peg::both_sides::{BOTH, is_both, one_side};
use crate::kinds::route;

pub const LIMIT_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkError {
    TooLong,
    UnknownFormat,
    Garbled,
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::TooLong => write!(f, "This link is over the limit of {} KB.", LIMIT_BYTES >> 10),
            Self::UnknownFormat => f.write_str(
                "This link is in a format that this copy of Roundlot does not know. It may be from a newer one.",
            ),
            Self::Garbled => f.write_str(
                "This link is damaged: part of it is missing or changed. Ask for it again, and copy all of it.",
            ),
        }
    }
}

/// The request's JSON with the version that answered it, so that the answer never drifts.
pub fn pinned(request: &Request) -> String {
    to_json(&request.pinned())
}

/// The fragment for a request's JSON, from `#` on. `None` over the limit.
pub fn encode(kind: Kind, json: &str) -> Option<String> {
    encode_as(1, kind, json)
}

/// The fragment for the JSON of a peg with both sides.
pub(crate) fn encode_both(json: &str) -> Option<String> {
    encode_as(2, Kind::Peg, json)
}

fn encode_as(format: u32, kind: Kind, json: &str) -> Option<String> {
    let fragment = format!("#/{}/v{format}.{}.{:08x}", route(kind), BASE64.encode(json), check(json.as_bytes()));
    (fragment.len() <= LIMIT_BYTES).then_some(fragment)
}

/// Reads a whole fragment that has something after its route.
pub fn decode(fragment: &str) -> Result<Draft, LinkError> {
    if fragment.len() > LIMIT_BYTES {
        return Err(LinkError::TooLong);
    }
    let mut parts = fragment.splitn(3, '/').nth(2).unwrap_or_default().split('.');
    let may_have_both = match parts.next().and_then(|format| format.strip_prefix('v')?.parse::<u32>().ok()) {
        Some(1) => false,
        Some(2) => true,
        Some(_) => return Err(LinkError::UnknownFormat),
        None => return Err(LinkError::Garbled),
    };
    let data = parts.next().unwrap_or_default();
    let ending = parts.next().unwrap_or_default();
    let mut draft = read(data, ending).ok_or(LinkError::Garbled)?;
    if is_both(&draft) && !may_have_both {
        // In `v1` it is a side that the core refuses, so it goes to the core as it was written.
        draft.put("side", Some(Draft::Literal(to_json(&BOTH))));
    }
    Ok(draft)
}

fn read(data: &str, ending: &str) -> Option<Draft> {
    let bytes = BASE64.decode(data).ok()?;
    // Whatever follows the check is a sentence's punctuation, which mail programs take into a link.
    if !ending.starts_with(&format!("{:08x}", check(&bytes))) {
        return None;
    }
    Draft::from_json(str::from_utf8(&bytes).ok()?).map(unpinned)
}

/// Drops the recorded version while the other inputs still pick it, so that the form is as its sender left it.
pub fn unpinned(draft: Draft) -> Draft {
    let mut free = draft.clone();
    free.set("version", "");
    let request = if is_both(&free) { one_side(&free, PegSide::Bid).request() } else { free.request() };
    if request.is_ok_and(|request| request.version() == draft.text("version")) { free } else { draft }
}

/// FNV-1a. One changed character could otherwise open as a different, valid price.
fn check(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
