use roundlot::{Keyword, Rule, Version};
use yew::prelude::*;

/// Every rule, each with a link to its page.
pub fn index() -> Html {
    html! {
        <>
            <h1 id="reference-title" tabindex="-1">{"Rule reference"}</h1>
            <p>{"What each calculation follows, and where the sources run out and an assumption takes over."}</p>
            <ul class="rule-index">
                for &rule in Rule::ALL {
                    <li>
                        <h2><a href={format!("#/rules/{rule}")}>{rule.label()}</a></h2>
                        <p>{rule.purpose()}</p>
                        {standing(rule)}
                    </li>
                }
            </ul>
            <p class="quiet">
                {"Nasdaq's current rules follow a third party's copy of its rulebook from November 2026. \
                  Other exchanges' rules may differ."}
            </p>
            <p class="quiet">
                {"Each citation links to its document. The links have not been verified. If one fails, search for its \
                  file or release number."}
            </p>
        </>
    }
}

/// Whether the newest version here is still the rule.
pub fn standing(rule: Rule) -> Html {
    match rule.what_came_later().filter(|_| rule.versions().all(Version::has_ended)) {
        Some((date, _)) => html! { <span class="badge warning">{format!("Superseded in {}", date.year())}</span> },
        None => html! { <span class="badge">{"In force today"}</span> },
    }
}
