//! Which version of the peg a form is under, and what today's would do if that is an older one.

use roundlot::parse::{self, Syntax};
use roundlot::text::with_separators;
use roundlot::{Class, Input, Keyword, PegOrder, PegSide, Request, Rule, Version};
use yew::prelude::*;

use super::fields::VERSION;
use crate::calculation::Calculation;
use crate::draft::Draft;
use crate::form::{Choices, DATE, Edit, keywords, versions};
use crate::view::OtherAnswer;

fn id() -> &'static str {
    Rule::Peg.versions().last().map_or("", |version| version.id)
}

/// The one that the draft's date and version pick, whatever its other inputs.
fn version(draft: &Draft) -> Option<&'static Version> {
    let mut order = PegOrder::new(Class::A, PegSide::Bid);
    if let Ok(date) = parse::date(draft.text(DATE.name), Syntax::Typed) {
        order = order.with_date(date).ok()?;
    }
    match draft.text(VERSION.name) {
        "" => Some(order.version()),
        name => Some(order.with_version(name).ok()?.version()),
    }
}

pub fn is_todays(draft: &Draft) -> bool {
    version(draft).is_none_or(|version| !version.has_ended())
}

/// With no date, the form shows the version by name.
pub fn name_version(draft: &mut Draft) {
    if draft.text(VERSION.name) == "latest" || draft.text(DATE.name).trim().is_empty() {
        version(draft).into_iter().for_each(|version| draft.set(VERSION.name, version.id));
    }
}

/// A date that is taken away leaves today's rule.
pub fn on_date(draft: &mut Draft, text: &str) {
    if text.trim().is_empty() {
        draft.set(VERSION.name, id());
    }
}

pub fn version_choices(draft: &Draft) -> Choices {
    // The file view has no kind, and a tape may have dates of its own.
    let can_go_by_date = draft.kind().is_none() || !draft.text(DATE.name).is_empty();
    let offered = versions(Rule::Peg).into_iter().rev().filter(|(name, _)| can_go_by_date || !name.is_empty());
    offered.map(|(name, label)| (name, if name == id() { "Today's: Nasdaq 4702(b)(7)" } else { label })).collect()
}

pub fn tiers() -> Choices {
    Class::ALL.iter().map(|class| (class.name(), class.tier())).collect()
}

pub fn class_choices(draft: &Draft) -> Choices {
    if is_todays(draft) { tiers() } else { keywords::<Class>(draft) }
}

/// Nothing, unless today's rule would do something else.
pub fn todays_answer(calculation: &Calculation, on_edit: Option<&Callback<Edit>>) -> Html {
    let today = |(request, _): &(Request, _)| match request.input() {
        Input::Peg(peg) => Some(with_separators(&peg.today_if_other()?.summary)),
        _ => None,
    };
    let findings: Vec<_> = calculation.answered().filter_map(today).collect();
    let on_switch = on_edit.map(|on_edit| on_edit.reform(|()| Edit::Fill { path: VERSION.name, text: id().into() }));
    html! {
        if !findings.is_empty() {
            <OtherAnswer lead="Under today's rule" finding={findings.join("; ")} switch_to="today's rule" {on_switch} />
        }
    }
}
