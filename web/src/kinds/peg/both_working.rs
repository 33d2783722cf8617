use std::rc::Rc;

use roundlot::{Answer, Input, Keyword, Peg, PegAnswer, PegCheck, Version};
use yew::prelude::*;

use super::Chart;
use super::chart::{Legend, Line, OF_A_PEG};
use super::working::PegWorking;
use crate::kinds::Working;

/// Two sides' bands would lie on top of each other, so neither is drawn.
const OF_BOTH: Legend = Legend { reference: "References", line: "Pegged bid", band: "", ..OF_A_PEG };

pub fn working(&Working { input, answer, offer, version, selected, on_select }: &Working) -> Option<Html> {
    let (Input::Peg(input), Answer::Peg(answer)) = (input, answer) else { return None };
    if let Some((Input::Peg(offer), Answer::Peg(offer_answer))) = offer {
        return Some(both_working([(input, answer), (offer, offer_answer)], version, selected, on_select));
    }
    Some(html! { <PegWorking input={input.clone()} answer={answer.clone()} {version} {selected} {on_select} /> })
}

/// One chart of the bid and the offer, then each one's working.
/// Events are numbered through the bid's, then the offer's.
fn both_working(
    sides: [(&Peg, &PegAnswer); 2],
    version: &'static Version,
    selected: Option<usize>,
    on_select: &Callback<usize>,
) -> Html {
    let checks: [Rc<[PegCheck]>; 2] = sides.map(|(input, _)| input.checks().into());
    let first_ids = [0, checks[0].len()];
    let chosen = selected.and_then(|id| checks.iter().flat_map(|checks| checks.iter()).nth(id));
    // The side that was not clicked shows the same moment.
    let shown = |side: usize| {
        let own = selected?.checked_sub(first_ids[side]).filter(|&index| index < checks[side].len());
        let time = chosen?.time();
        own.or(checks[side].iter().rposition(|check| check.time() <= time))
    };
    let line = |side: usize| Line::of(&checks[side], sides[side].0.order(), first_ids[side], selected);
    let Line { points, markers } = line(0);
    let working = |side: usize| {
        let (input, answer) = sides[side];
        let first_id = first_ids[side];
        html! {
            <div class={classes!("peg-side", input.order().side().name())}>
                <h2>{format!("The {}", input.order().side())}</h2>
                <PegWorking
                    input={input.clone()} answer={answer.clone()} {version} is_one_of_two=true
                    selected={shown(side)} on_select={on_select.reform(move |index| first_id + index)}
                />
            </div>
        }
    };
    html! {
        <>
            if checks.iter().any(|checks| checks.len() > 1) {
                <Chart {points} {markers} offer={line(1)} legend={OF_BOTH} {selected} {on_select} />
            }
            {working(0)}
            {working(1)}
        </>
    }
}
