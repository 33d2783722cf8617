//! Links into the full site, which an embedded calculator may not be part of.

use roundlot::Rule;
use yew::prelude::*;

/// Where the full site is. Outside the site, give it with a `ContextProvider`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SiteAddress {
    ThisPage,
    Url(AttrValue),
    Unknown,
}

#[hook]
pub fn use_site_address() -> SiteAddress {
    use_context().unwrap_or(SiteAddress::ThisPage)
}

#[derive(PartialEq, Properties)]
pub struct SiteLinkProps {
    pub fragment: AttrValue,
    #[prop_or_default]
    pub class: Option<&'static str>,
    pub children: Html,
}

/// A link to a fragment of the site, or plain text if nobody has said where that is.
#[component]
pub fn SiteLink(SiteLinkProps { fragment, class, children }: &SiteLinkProps) -> Html {
    match use_site_address() {
        SiteAddress::ThisPage => html! { <a class={*class} href={fragment}>{children.clone()}</a> },
        SiteAddress::Url(site) => html! {
            <a class={*class} href={format!("{site}{fragment}")} target="_blank">{children.clone()}</a>
        },
        SiteAddress::Unknown => html! { <span class={*class}>{children.clone()}</span> },
    }
}

#[derive(PartialEq, Properties)]
pub struct RuleLinkProps {
    pub rule: Rule,
    /// The id of a version or a note.
    pub entry: AttrValue,
    #[prop_or_default]
    pub class: Option<&'static str>,
    pub children: Html,
}

/// A link to an entry of the rule reference.
#[component]
pub fn RuleLink(RuleLinkProps { rule, entry, class, children }: &RuleLinkProps) -> Html {
    html! { <SiteLink fragment={format!("#/rules/{rule}/{entry}")} class={*class}>{children.clone()}</SiteLink> }
}

/// A link to a cited document. It opens beside the page, which may hold files that a reload would lose.
pub fn document_link(url: &str, text: String) -> Html {
    html! { <a href={url.to_owned()} target="_blank" rel="noreferrer">{text}</a> }
}
