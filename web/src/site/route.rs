//! What the address's fragment asks for.

use roundlot::Kind;

use crate::kinds;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Route {
    /// A calculator, with whatever it last held.
    Calculator(Kind),
    /// A calculator, with the inputs in the fragment.
    Link(Kind),
    /// A calculator's file view, which the loader draws below its heading.
    Files(Kind),
    /// The training or the rule reference, which have their own wasm.
    Separate,
    Unknown,
}

impl Route {
    pub fn of(fragment: &str) -> Self {
        let path = fragment.trim_start_matches('#').trim_matches('/');
        let (page, rest) = path.split_once('/').unwrap_or((path, ""));
        match (page, kinds::kind_at(page)) {
            ("", _) => Self::Calculator(Kind::ExDate),
            ("learn" | "rules", _) => Self::Separate,
            (_, Some(kind)) if rest.is_empty() => Self::Calculator(kind),
            (_, Some(kind)) if rest == "file" && kinds::page(kind).has_file_view => Self::Files(kind),
            (_, Some(kind)) => Self::Link(kind),
            _ => Self::Unknown,
        }
    }
}
