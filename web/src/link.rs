//! Share links: `#/ex-date/v1.<the request's JSON in base64url>.<check>`.
//!
//! Links that people have saved must open for ever. Never change what `v1` means; add a `v2` beside it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use roundlot::Request;
use roundlot::internal::{Kind, Word};

use crate::draft::{Draft, to_json};

pub const LIMIT_BYTES: usize = 64 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Damage {
    TooLong,
    UnknownFormat,
    Garbled,
}

impl Damage {
    pub fn message(self) -> String {
        match self {
            Self::TooLong => format!("This link is over the limit of {} KB.", LIMIT_BYTES >> 10),
            Self::UnknownFormat => {
                "This link is in a format that this copy of Roundlot does not know. It may be from a newer one.".into()
            }
            Self::Garbled => {
                "This link is damaged: part of it is missing or changed. Ask for it again, and copy all of it.".into()
            }
        }
    }
}

pub const fn route(kind: Kind) -> &'static str {
    match kind {
        Kind::ExDate => "ex-date",
        Kind::Peg => "peg",
        Kind::ClosingCross => "closing-cross",
    }
}

pub fn kind_at(page: &str) -> Option<Kind> {
    Kind::ALL.iter().copied().find(|&kind| route(kind) == page)
}

/// The request's JSON with the version that answered it, so that the answer never drifts.
pub fn pinned(request: &Request) -> String {
    to_json(&request.pinned())
}

/// The fragment for a request's JSON, from `#` on. `None` over the limit.
pub fn encode(kind: Kind, json: &str) -> Option<String> {
    let fragment = format!("#/{}/v1.{}.{:08x}", route(kind), BASE64.encode(json), check(json.as_bytes()));
    (fragment.len() <= LIMIT_BYTES).then_some(fragment)
}

/// Reads a whole fragment that has something after its route.
pub fn decode(fragment: &str) -> Result<Draft, Damage> {
    if fragment.len() > LIMIT_BYTES {
        return Err(Damage::TooLong);
    }
    let mut parts = fragment.splitn(3, '/').nth(2).unwrap_or_default().split('.');
    match parts.next().and_then(|format| format.strip_prefix('v')?.parse::<u32>().ok()) {
        Some(1) => {}
        Some(_) => return Err(Damage::UnknownFormat),
        None => return Err(Damage::Garbled),
    }
    let bytes = parts.next().and_then(|data| BASE64.decode(data).ok());
    // Whatever follows the check is a sentence's punctuation, which mail programs take into a link.
    let bytes = bytes.filter(|bytes| parts.next().is_some_and(|end| end.starts_with(&format!("{:08x}", check(bytes)))));
    bytes.and_then(|bytes| Draft::from_json(str::from_utf8(&bytes).ok()?)).map(unpinned).ok_or(Damage::Garbled)
}

/// Drops the recorded version while the other inputs still pick it, so that the form is as its sender left it.
pub(crate) fn unpinned(draft: Draft) -> Draft {
    let mut free = draft.clone();
    free.set("version", "");
    if free.request().is_ok_and(|request| request.version() == draft.text("version")) { free } else { draft }
}

/// FNV-1a. One changed character could otherwise open as a different, valid price.
fn check(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
