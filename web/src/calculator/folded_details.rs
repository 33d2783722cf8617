use yew::prelude::*;

use crate::view::{Disclosure, SiteAddress, SiteLink, use_site_address};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: bool,
    /// The same inputs in the full site.
    pub fragment: Option<AttrValue>,
    pub children: Html,
}

/// In somebody else's page the working can fold away.
#[component]
pub fn FoldedDetails(Props { open, fragment, children }: &Props) -> Html {
    html! {
        <>
            <Disclosure class="folded" {open}>
                <summary>{"Steps and notes"}</summary>
                {children.clone()}
            </Disclosure>
            <Credit {fragment} />
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct CreditProps {
    pub fragment: Option<AttrValue>,
}

/// The site's footer is not there to say whose this is.
#[component]
pub fn Credit(CreditProps { fragment }: &CreditProps) -> Html {
    let is_site_known = use_site_address() != SiteAddress::Unknown;
    html! {
        <p class="credit">
            {"Roundlot is independent of the exchanges and FINRA, and is not advice. "}
            if let Some(fragment) = fragment.as_ref().filter(|_| is_site_known) {
                <SiteLink {fragment}>{"Open in Roundlot"}</SiteLink>
            }
        </p>
    }
}
