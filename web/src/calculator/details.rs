use std::rc::Rc;

use roundlot::{Kind, Rulebook, compare, reference};
use yew::prelude::*;

use super::folded_details::FoldedDetails;
use super::side_by_side::SideBySide;
use super::tools::Tools;
use crate::calculation::Calculation;
use crate::kinds::{self, Working};
use crate::view::{Causes, Notes, ShownCheck, ShownNote, SiteAddress, use_site_address};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
    pub steps_open: bool,
    pub selected: Option<usize>,
    pub on_select: Callback<usize>,
    pub side_by_side: bool,
    pub on_side_by_side: Callback<()>,
    pub on_switch: Option<Callback<Rulebook>>,
}

/// All that stands behind the headline: the tools, the working and the notes.
#[component]
pub fn Details(props: &Props) -> Html {
    let Props { calculation, steps_open, selected, on_select, side_by_side, on_side_by_side, on_switch } = props;
    let is_embedded = use_site_address() != SiteAddress::ThisPage;
    let Ok((request, answer)) = &calculation.result else { return html! {} };
    let Some(version) = reference::version(answer.version()) else { return html! {} };

    let offer = calculation.offer.as_ref().map(|(request, answer)| (request.input(), answer));
    let page = kinds::page(request.kind());
    let working =
        (page.working)(&Working { input: request.input(), answer, offer, version, selected: *selected, on_select });
    let can_compare = page.has_side_by_side && offer.is_none();
    let comparison = if *side_by_side && can_compare { compare(request) } else { None };
    let is_cross = page.kind == Kind::ClosingCross;
    // The cross's tables take half the width, so its notes go under them and not beside the steps.
    let has_notes_under = is_cross && !is_embedded;
    let notes = ShownNote::all(&calculation.notes());
    let notes = html! { <Notes {notes} rule={version.rule} on_switch={on_switch.clone()} /> };
    let contents = html! {
        <>
            <div class="tools">
                if can_compare {
                    <button
                        type="button" aria-pressed={side_by_side.to_string()} onclick={on_side_by_side.reform(drop)}
                    >
                        {"Side by side"}
                    </button>
                }
                <Tools {calculation} />
            </div>
            if let Some(comparison) = comparison {
                <SideBySide {comparison} shown_notes={answer.notes().iter().map(|note| note.id).collect::<Rc<[_]>>()} />
            }
            <div class="columns">
                <div class="workings">{working}</div>
                if !has_notes_under { {notes.clone()} }
            </div>
        </>
    };
    html! {
        <>
            <div class="details">
                if let Some(check) = answer.check() { <Causes check={ShownCheck::of(check)} /> }
                if is_embedded {
                    <FoldedDetails open={*steps_open} fragment={calculation.fragment()}>{contents}</FoldedDetails>
                } else {
                    {contents}
                }
            </div>
            if has_notes_under { <div class="card">{notes}</div> }
        </>
    }
}
