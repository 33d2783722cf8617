//! An order's ex-dates, a line each. A line opens to its steps.

use roundlot::Version;
use roundlot::text::with_separators;
use yew::prelude::*;

use super::{ShownCheck, ShownDay, ShownStep, Steps};

#[derive(PartialEq, Properties)]
pub struct Props {
    /// With none, the steps stand by themselves.
    pub days: Vec<ShownDay>,
    pub steps: Vec<ShownStep>,
    pub version: &'static Version,
    #[prop_or_default]
    pub check: Option<ShownCheck>,
}

#[component]
pub fn History(Props { days, steps, version, check }: &Props) -> Html {
    if days.is_empty() {
        return html! { <Steps steps={steps.clone()} {version} check={check.clone()} /> };
    }
    let line = |(day, number): (&ShownDay, usize)| {
        let steps: Vec<_> = steps.iter().filter(|step| step.day == Some(number)).cloned().collect();
        let is_parting = check.iter().flat_map(|check| &check.partings).any(|(_, day)| *day == Some(number));
        html! { <Day day={day.clone()} {is_parting}><Steps {steps} {version} check={check.clone()} /></Day> }
    };
    html! { <ol class="history">{for days.iter().zip(1..).map(line)}</ol> }
}

#[derive(PartialEq, Properties)]
struct DayProps {
    day: ShownDay,
    /// The day on which the order parts from the rule stands open.
    is_parting: bool,
    children: Html,
}

/// Not a `details`, whose contents would not print while it is closed.
#[component]
fn Day(DayProps { day, is_parting, children }: &DayProps) -> Html {
    let chosen = use_state(|| None);
    let is_open = chosen.unwrap_or(*is_parting);
    let onclick = move |_| chosen.set(Some(!is_open));
    html! {
        <li>
            <button type="button" class="day fold" aria-expanded={is_open.to_string()} {onclick}>
                <span>{with_separators(&day.actions)}</span>{" "}<b>{with_separators(&day.result)}</b>
            </button>
            <div class={(!is_open).then_some("folded-away")}>{children.clone()}</div>
        </li>
    }
}
