use std::rc::Rc;

use yew::prelude::*;

use super::plot::{Marker, Plot, Point};
use crate::view::percent;

const DESCRIPTION: &str = "The reference and the order's price through the day. The table below lists the events.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub points: Rc<[Point]>,
    pub markers: Vec<Marker>,
    /// A marker's id.
    pub selected: Option<usize>,
    pub on_select: Callback<usize>,
}

/// The reference, the order's price and the band between the triggers, through the day.
#[component]
pub fn Chart(Props { points, markers, selected, on_select }: &Props) -> Html {
    let Some(plot) = Plot::fit(points) else { return html! {} };
    let dot = |&Marker { id, point }: &Marker| {
        let cx = percent(plot.x(point.nanos));
        let cy = percent(plot.y(point.price.or(point.reference)?));
        let class = (*selected == Some(id)).then_some("selected");
        Some(html! { <circle {class} {cx} {cy} r="4" onclick={on_select.reform(move |_| id)} /> })
    };
    html! {
        <figure class="chart">
            <svg role="img" aria-label={DESCRIPTION}>
                <svg viewBox="0 0 1000 1000" preserveAspectRatio="none">
                    <path class="band" d={plot.band_path()} />
                    <path class="rule" d={plot.rules_path()} />
                    <path class="reference" d={plot.line_path(|point| point.reference)} />
                    <path class="order" d={plot.line_path(|point| point.price)} />
                </svg>
                for level in plot.levels() {
                    <text class="price-label" x="0.0%" y={percent(plot.y(level))}>{plot.price_label(level)}</text>
                }
                for nanos in plot.labelled_times() {
                    <text class="time-label" x={percent(plot.x(nanos))} y="100.0%">{Plot::time_label(nanos)}</text>
                }
                {for markers.iter().filter_map(dot)}
            </svg>
            <figcaption>
                <span class="key-reference">{"Reference"}</span>
                <span class="key-order">{"Order's price"}</span>
                if points.iter().any(|point| point.band.is_some()) {
                    <span class="key-band">{"The order holds while the reference is here"}</span>
                }
            </figcaption>
        </figure>
    }
}
