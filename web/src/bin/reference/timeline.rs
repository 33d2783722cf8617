use roundlot::{Rule, Version};
use roundlot_web::view::document_link;
use yew::prelude::*;

use crate::citations::with_links;

/// A rule's versions, oldest first, and what came after them.
pub fn timeline(rule: Rule) -> Html {
    html! {
        <ol class="timeline">
            {for rule.versions().filter(|version| version.has_ended()).map(entry)}
            if let Some((date, what)) = rule.what_came_later() {
                <li class="superseded">
                    <b>{date.to_string()}</b>
                    <p><span class="badge warning">{"Superseded"}</span>{" "}{with_links(what)}</p>
                </li>
            }
            {for rule.versions().filter(|version| !version.has_ended()).map(entry)}
        </ol>
    }
}

fn entry(version: &Version) -> Html {
    let or_later = if version.start_is_exact { "" } else { " or soon after" };
    let caveat = if version.read_at_first_hand { "" } else { ", partly based on secondary sources" };
    html! {
        <li id={format!("rules/{}/{}", version.rule, version.id)} tabindex="-1">
            <b>{version.month()}</b>
            <span class="quiet">{format!(" · from {}{or_later}", version.starts)}</span>
            <p>{with_links(version.summary)}</p>
            <p class="quiet">
                {"Source: "}{document_link(version.filing.url, version.filing.to_string())}{caveat}
                {". For programs: "}<code>{version.id}</code>
            </p>
        </li>
    }
}
