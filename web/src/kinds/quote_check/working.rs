use roundlot::{Answer, Input, Keyword, Lapse, PegSide};
use yew::prelude::*;

use crate::kinds::Working;
use crate::kinds::peg::{Chart, Legend, Line, Marker, Point, dollars};
use crate::view::{ShownStep, Steps, Table};

const LEGEND: Legend = Legend {
    description: "The market, the allowed band and the firm's quote through the day. The table lists the lapses.",
    reference: "Best bid and offer",
    line: "Your bid",
    offer_line: "Your offer",
    band: "Allowed band",
    dots: "A lapse starts",
};

/// The day and its lapses, if there is more than a moment, and the steps of the chosen lapse or the last moment.
pub fn working(&Working { input, answer, version, selected, on_select, .. }: &Working) -> Option<Html> {
    let (Input::QuoteCheck(input), Answer::QuoteCheck(answer)) = (input, answer) else { return None };
    let standings = input.standings();
    let chosen = selected.and_then(|place| answer.lapses.get(place));
    let of_lapse = chosen.and_then(|lapse| input.obligation().at(&lapse.standing).evaluate().ok());
    let time = chosen.map(|lapse| lapse.from).or(standings.last().map(|[bid, _]| bid.time));
    let line = |side: PegSide| {
        let marker = |(id, lapse): (usize, &Lapse)| Marker { id, point: Point::of_own_quote(&lapse.standing, None) };
        let markers = answer.lapses.iter().enumerate().filter(|(_, lapse)| lapse.side == side).map(marker).collect();
        (Point::of_own_quotes(&standings, side), markers)
    };
    Some(html! {
        <>
            if standings.len() > 1 {
                {day_chart([PegSide::Bid, PegSide::Offer].map(line), selected, on_select)}
                if !answer.lapses.is_empty() { {lapses(&answer.lapses, selected, on_select)} }
            }
            <h2>{time.map_or("Steps".into(), |time| format!("Steps at {time}"))}</h2>
            <Steps steps={ShownStep::all(&of_lapse.as_ref().unwrap_or(answer).steps)} {version} />
        </>
    })
}

/// The bid's points and markers, and then the offer's.
pub fn day_chart(lines: [(Vec<Point>, Vec<Marker>); 2], selected: Option<usize>, on_select: &Callback<usize>) -> Html {
    let [Line { points, markers }, offer] = lines.map(|(points, markers)| Line { points: points.into(), markers });
    html! { <div class="own-quotes"><Chart {points} {markers} {offer} legend={LEGEND} {selected} {on_select} /></div> }
}

fn lapses(lapses: &[Lapse], selected: Option<usize>, on_select: &Callback<usize>) -> Html {
    let headings = ["From", "Seconds", "Price", "Lapse"].map(AttrValue::Static).to_vec();
    html! {
        <Table class="events" name="Lapses; choose one to see its steps" {headings}>
            for (place, lapse) in lapses.iter().enumerate() {
                <tr class={(selected == Some(place)).then_some("selected")}>
                    <th>
                        <button
                            type="button" class="link" aria-pressed={(selected == Some(place)).to_string()}
                            onclick={on_select.reform(move |_| place)}
                        >
                            {lapse.from.to_string()}
                        </button>
                    </th>
                    <td>{&lapse.seconds}{lapse.to.is_none().then_some(" so far")}</td>
                    <td>{dollars(lapse.price)}</td>
                    <td>{format!("{}: {}", lapse.side.label(), lapse.reason.label())}</td>
                </tr>
            }
        </Table>
    }
}
