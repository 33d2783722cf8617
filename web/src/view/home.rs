use roundlot::internal::Rule;
use yew::prelude::*;

use super::{el, set};

/// Where the full site is, for links to its rule reference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Home {
    /// This page is the site.
    Here,
    At(AttrValue),
    Unknown,
}

impl Home {
    /// A link to a fragment of the site, or plain text if nobody has said where that is.
    pub fn link(&self, fragment: &str, class: &'static str, text: impl Into<Html>) -> Html {
        let (site, target) = match self {
            Self::Here => ("", None),
            Self::At(site) => (site.as_str(), Some("_blank".to_owned())),
            Self::Unknown => return el("span", class, text),
        };
        let mut link = el("a", class, text);
        set(&mut link, [("href", Some(format!("{site}{fragment}"))), ("target", target)]);
        link
    }

    /// A link to a version or a note in the rule reference.
    pub fn reference(&self, rule: Rule, entry: &str, class: &'static str, text: impl Into<Html>) -> Html {
        self.link(&format!("#/rules/{rule}/{entry}"), class, text)
    }
}
