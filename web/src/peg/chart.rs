//! The reference, the order's price and the band between the triggers, through the day.

use std::fmt::Write;

use roundlot::Time;
use roundlot::internal::Exact;
use roundlot::internal::peg::{Check, PegOrder};
use yew::prelude::*;

use crate::view::{all, el, percent};

/// The state from one moment until the next point. Prices are in millionths of a dollar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Point {
    pub nanos: u64,
    pub reference: Option<u64>,
    pub price: Option<u64>,
    pub band: Option<(u64, u64)>,
}

/// An event that can be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Marker {
    pub id: usize,
    pub point: Point,
}

impl Point {
    pub fn of(check: &Check, order: &PegOrder) -> Self {
        let band = check.band(order);
        Self {
            nanos: check.time().nanos(),
            reference: check.reference.map(|(price, _)| price.micros()),
            price: check.price.map(|price| price.micros()),
            band: band.at_or_above.map(|above| (band.at_or_below.map_or(0, |below| below.micros()), above.micros())),
        }
    }
}

/// Maps times and prices to thousandths of the plot.
struct Scale {
    start: u64,
    span: u64,
    low: u64,
    step: u64,
    steps: u64,
}

/// The last point stands here, which leaves room to see the state that it ends in.
const LAST_X: u64 = 900;
const FIRST_X: u64 = 15;

impl Scale {
    fn fit(points: &[Point]) -> Option<Self> {
        let prices = || {
            points
                .iter()
                .flat_map(|point| {
                    [point.reference, point.price, point.band.map(|band| band.0), point.band.map(|band| band.1)]
                })
                .flatten()
        };
        let (low, high) = (prices().min()?, prices().max()?);
        let step = (2..14)
            .flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)))
            .find(|step| step * 5 >= high - low)?;
        let low = low.saturating_sub(step / 10) / step * step;
        let start = points.first()?.nanos;
        Some(Self {
            start,
            span: (points.last()?.nanos - start).max(1),
            low,
            step,
            steps: (high + step / 10 - low) / step + 1,
        })
    }

    fn x(&self, nanos: u64) -> u64 {
        FIRST_X + nanos.saturating_sub(self.start) * (LAST_X - FIRST_X) / self.span
    }

    fn y(&self, micros: u64) -> u64 {
        1000u64.saturating_sub(micros.saturating_sub(self.low) * 1000 / (self.step * self.steps))
    }
}

pub fn chart(points: &[Point], markers: &[Marker], selected: Option<usize>, select: &Callback<usize>) -> Html {
    let Some(scale) = Scale::fit(points) else { return Html::default() };
    let ends = || points.iter().skip(1).map(|point| scale.x(point.nanos)).chain([1000]);
    let line = |value: fn(&Point) -> Option<u64>| {
        let (mut path, mut drawing) = (String::new(), false);
        for (point, end) in points.iter().zip(ends()) {
            let _ = match value(point).map(|micros| scale.y(micros)) {
                Some(y) if drawing => write!(path, "V{y}H{end}"),
                Some(y) => write!(path, "M{} {y}H{end}", scale.x(point.nanos)),
                None => Ok(()),
            };
            drawing = value(point).is_some();
        }
        path
    };
    let band = points.iter().zip(ends()).filter_map(|(point, end)| {
        let ((below, above), x) = (point.band?, scale.x(point.nanos));
        Some(format!("M{x} {}H{end}V{}H{x}z", scale.y(above), scale.y(below)))
    });
    let levels = || (0..=scale.steps).map(|step| scale.low + step * scale.step);
    let path = |class: &'static str, d: String| html! { <path {class} {d} /> };
    let text = |class: &'static str, x: u64, y: u64, text: String| html! { <text {class} x={percent(x)} y={percent(y)}>{text}</text> };
    let decimals = if scale.step < 10_000 { 4 } else { 2 };
    let prices = levels().map(|level| {
        text("price-label", 0, scale.y(level), Exact::fraction(level.into(), 1_000_000).to_text(decimals))
    });
    let clock = |nanos: u64| {
        Time::from_nanos(nanos / 1_000_000_000 * 1_000_000_000).map(|time| time.to_string()).unwrap_or_default()
    };
    let times = [0, 1, 2]
        .map(|half| scale.start + scale.span * half / 2)
        .map(|nanos| text("time-label", scale.x(nanos), 1000, clock(nanos)));
    let dots = markers.iter().filter_map(|&Marker { id, point }| {
        let (cx, cy) = (percent(scale.x(point.nanos)), percent(scale.y(point.price.or(point.reference)?)));
        Some(html! { <circle class={(selected == Some(id)).then_some("selected")} {cx} {cy} r="4" onclick={select.reform(move |_| id)} /> })
    });
    let key = [
        ("key-reference", "Reference"),
        ("key-order", "Order's price"),
        ("key-band", "The order holds while the reference is here"),
    ];
    let key = key.into_iter().take(if points.iter().any(|point| point.band.is_some()) { 3 } else { 2 });
    let plot = html! {
        <svg role="img" aria-label="The reference and the order's price through the day. The table below lists the events.">
            <svg viewBox="0 0 1000 1000" preserveAspectRatio="none">{all([
                path("band", band.collect()),
                path("rule", levels().map(|level| format!("M0 {}H1000", scale.y(level))).collect()),
                path("reference", line(|point| point.reference)),
                path("order", line(|point| point.price)),
            ])}</svg>
            {all([prices.collect(), all(times), dots.collect()])}
        </svg>
    };
    el(
        "figure",
        "chart",
        all([plot, el("figcaption", "", key.map(|(class, name)| el("span", class, name)).collect::<Html>())]),
    )
}
