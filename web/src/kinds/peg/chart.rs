use std::rc::Rc;

use roundlot::{PegCheck, PegOrder};
use yew::prelude::*;

use super::plot::{Marker, Plot, Point};
use crate::view::percent;

/// What a chart's parts are called. One with no name is not in the legend.
#[derive(Clone, Copy, PartialEq)]
pub struct Legend {
    pub description: &'static str,
    pub reference: &'static str,
    pub line: &'static str,
    /// With two sides, the line above is the bid's.
    pub offer_line: &'static str,
    pub band: &'static str,
    pub dots: &'static str,
}

pub(super) const OF_A_PEG: Legend = Legend {
    description: "The reference and the order's price through the day. The table below lists the events.",
    reference: "Reference",
    line: "Order's price",
    offer_line: "Pegged offer",
    band: "The order holds while the reference is here",
    dots: "",
};

/// One order through the day.
#[derive(Clone, PartialEq)]
pub struct Line {
    pub points: Rc<[Point]>,
    pub markers: Vec<Marker>,
}

impl Line {
    /// Marks each change, and the selected check. The checks' ids count up from `first_id`.
    pub(super) fn of(checks: &[PegCheck], order: &PegOrder, first_id: usize, selected: Option<usize>) -> Self {
        let points: Rc<[Point]> = checks.iter().map(|check| Point::of(check, order)).collect();
        let is_marked = |&index: &usize| checks[index].change.is_some() || Some(first_id + index) == selected;
        let marker = |index: usize| Marker { id: first_id + index, point: points[index] };
        let markers = (0..checks.len()).filter(is_marked).map(marker).collect();
        Self { points, markers }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub points: Rc<[Point]>,
    pub markers: Vec<Marker>,
    /// With two sides, the points and markers above are the bid's.
    #[prop_or_default]
    pub offer: Option<Line>,
    #[prop_or(OF_A_PEG)]
    pub legend: Legend,
    /// A marker's id.
    pub selected: Option<usize>,
    pub on_select: Callback<usize>,
}

/// The reference, the order's price and the band between the triggers, through the day.

#[component]
pub fn Chart(Props { points, markers, offer, legend, selected, on_select }: &Props) -> Html {
    let offer_points = offer.as_ref().map_or(&[][..], |offer| &offer.points);
    let others: Vec<_> = offer_points.iter().copied().chain(markers.iter().map(|marker| marker.point)).collect();
    let Some(plot) = Plot::fit(points, &others) else { return html! {} };
    let has_band = !legend.band.is_empty() && points.iter().any(|point| point.band.is_some());
    let paths = |class: Option<&'static str>, points: &[Point]| {
        html! {
            <g {class}>
                <path class="reference" d={plot.line_path(points, |point| point.reference)} />
                <path class="order" d={plot.line_path(points, |point| point.price)} />
            </g>
        }
    };
    let dot = |&Marker { id, point }: &Marker| {
        let cx = percent(plot.x(point.nanos));
        let cy = percent(plot.y(point.price.or(point.reference)?));
        let class = (*selected == Some(id)).then_some("selected");
        Some(html! { <circle {class} {cx} {cy} r="4" onclick={on_select.reform(move |_| id)} /> })
    };
    html! {
        <figure class="chart">
            <svg role="img" aria-label={legend.description}>
                <svg viewBox="0 0 1000 1000" preserveAspectRatio="none">
                    if has_band { <path class="band" d={plot.band_path(points)} /> }
                    <path class="rule" d={plot.rules_path()} />
                    {paths(None, points)}
                    if offer.is_some() { {paths(Some("offer"), offer_points)} }
                </svg>
                for level in plot.levels() {
                    <text class="price-label" x="0.0%" y={percent(plot.y(level))}>{plot.price_label(level)}</text>
                }
                for nanos in plot.labelled_times() {
                    <text class="time-label" x={percent(plot.x(nanos))} y="100.0%">{Plot::time_label(nanos)}</text>
                }
                {for markers.iter().filter_map(dot)}
                if let Some(offer) = offer { <g class="offer">{for offer.markers.iter().filter_map(dot)}</g> }
            </svg>
            <figcaption>
                if !legend.reference.is_empty() {
                    <span class="key-reference">{legend.reference}</span>
                }
                <span class="key-order">{legend.line}</span>
                if offer.is_some() { <span class="key-order offer">{legend.offer_line}</span> }
                if has_band { <span class="key-band">{legend.band}</span> }
                if !legend.dots.is_empty() { <span class="key-dots">{legend.dots}</span> }
            </figcaption>
        </figure>
    }
}
