//! Where the order is held, which picks the rulebook, and what a headline says of it.

use std::sync::LazyLock;

use roundlot::{Keyword, Rulebook, Version};
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::Control::Choice;
use crate::form::{Choices, Field};
use crate::view::OtherAnswer;

pub const HELD_AT: Field = Field::new("rulebook", "Where is the order held?", Choice(places));

/// The rule in force comes first.
const RULEBOOKS: [Rulebook; 3] = [Rulebook::Finra, Rulebook::Nasdaq, Rulebook::Psx];

fn places(_: &Draft) -> Choices {
    static LABELS: LazyLock<[String; 3]> = LazyLock::new(|| RULEBOOKS.map(place));
    RULEBOOKS.iter().zip(&*LABELS).map(|(rulebook, label)| (rulebook.name(), label.as_str())).collect()
}

fn place(rulebook: Rulebook) -> String {
    match rulebook {
        Rulebook::Nasdaq => format!("On Nasdaq's book, {}", years(rulebook)),
        Rulebook::Psx => format!("On PSX's book, {}", years(rulebook)),
        _ => format!("At a broker: {}, in force", rulebook.label()),
    }
}

/// Those in which an ended rule was in force.
fn years(rulebook: Rulebook) -> String {
    let rule = rulebook.rule();
    let first = rule.versions().map(|version| version.starts.year()).min().unwrap_or_default();
    let last = rule.what_came_later().map(|(end, _)| end.year()).unwrap_or_default();
    format!("{first}–{last}")
}

/// The line over an answer from an exchange's rule that has ended. Any other has none.
pub fn ended_rule(version: &Version) -> Html {
    let Some(rulebook) = Rulebook::of(version.rule).filter(|_| version.has_ended()) else { return Html::default() };
    html! { <p class="ended">{format!("Ended rule: {}, {}", rulebook.label(), years(rulebook))}</p> }
}

/// What a broker would do today, with the button that switches to that rule if the inputs can be changed.
pub fn broker_offer(finding: &str, on_switch: Option<&Callback<Rulebook>>) -> Html {
    let on_switch = on_switch.map(|on_switch| on_switch.reform(|()| Rulebook::Finra));
    let finding = finding.to_owned();
    html! { <OtherAnswer lead="At a broker today" {finding} switch_to="the broker's rule" {on_switch} /> }
}
