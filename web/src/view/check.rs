//! How what really happened stands to the rule.

use roundlot::text::with_separators;
use roundlot::{Keyword, Verdict};
use yew::prelude::*;

use super::ShownCheck;

#[derive(PartialEq, Properties)]
pub struct BadgeProps {
    pub verdict: Verdict,
}

/// A verdict in words, with a sign of its own.
#[component]
pub fn VerdictBadge(&BadgeProps { verdict }: &BadgeProps) -> Html {
    let sign = match verdict {
        Verdict::Matches => "✓ ",
        Verdict::Differs => "≠ ",
        _ => "? ",
    };
    html! {
        <span class={classes!("verdict-badge", verdict.name())}>
            <span aria-hidden="true">{sign}</span>{verdict.label()}
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub check: ShownCheck,
}

/// The verdict, its summary and its causes.
#[component]
pub fn CheckDetails(Props { check }: &Props) -> Html {
    html! { <><VerdictLine check={check.clone()} /><Causes check={check.clone()} /></> }
}

#[component]
pub fn VerdictLine(Props { check }: &Props) -> Html {
    html! { <p class="verdict-line"><VerdictBadge verdict={check.verdict} />{" "}{with_separators(&check.summary)}</p> }
}

/// Each way to arrive at what was observed, likeliest first.
#[component]
pub fn Causes(Props { check }: &Props) -> Html {
    let heading = match (check.verdict, check.causes.len()) {
        (_, 0) => return html! {},
        (Verdict::Differs, 1) => "The likely cause",
        (Verdict::Differs, _) => "Possible causes, most likely first",
        _ => "Why it may be right",
    };
    html! {
        <div class={classes!("causes", check.verdict.name())}>
            <p class="kind">{heading}</p>
            <ul>
                for (title, text) in &check.causes { <li><b>{&**title}</b><p>{&**text}</p></li> }
            </ul>
        </div>
    }
}
