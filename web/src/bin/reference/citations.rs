//! Links the citations in the core's sentences.

use roundlot::{Filing, reference};
use roundlot_web::view::document_link;
use yew::prelude::*;

/// The sentence, with a link wherever it gives a known filing's file number, release or Federal Register page.
pub fn with_links(text: &str) -> Html {
    let found = names().filter_map(|(name, url)| Some((text.find(&name)?, name, url)));
    // Of two that start together the longer is taken, so that a file number and its release make one link.
    let first = found.min_by_key(|(start, name, _)| (*start, std::cmp::Reverse(name.len())));
    let Some((start, name, url)) = first else { return html! { {text} } };
    let rest = &text[start + name.len()..];
    html! { <>{&text[..start]}{document_link(url, name)}{with_links(rest)}</> }
}

/// Each way to cite each filing, with its address.
fn names() -> impl Iterator<Item = (String, &'static str)> {
    let filings =
        reference::versions().flat_map(|version| version.rule.later_filings().iter().chain([&version.filing]));
    filings.flat_map(|filing: &Filing| {
        [filing.to_string(), filing.file.into(), filing.release.into()].map(|name| (name, filing.url))
    })
}
