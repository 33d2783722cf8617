use roundlot::internal::Word;
use roundlot::internal::peg::{Check, PegRequest};
use roundlot::{PegAnswer, Price};
use yew::prelude::*;

use super::{Marker, Point, chart};
use crate::calculator::Scene;
use crate::view::{all, el, figures, steps, table, toggle};

/// Where the order stands, how it got there, and the steps of the chosen check.
pub fn working(request: &PegRequest, answer: &PegAnswer, scene: &Scene) -> Html {
    let checks = request.checks();
    let last = checks.len().saturating_sub(1);
    let selected = scene.selected.unwrap_or(last).min(last);
    let Some(check) = checks.get(selected) else { return Html::default() };
    let shown = if selected == last { answer.steps.clone() } else { check.steps(&request.order) };

    let standing = [
        ("Order's price", answer.price),
        ("Moves at or below", answer.reprice_at_or_below),
        ("Moves at or above", answer.reprice_at_or_above),
    ];
    let standing = standing
        .into_iter()
        .filter(|(_, price)| price.is_some())
        .map(|(label, price)| (label.to_owned(), dollars(price).into()));
    let history = (checks.len() > 1).then(|| {
        let points: Vec<_> = checks.iter().map(|check| Point::of(check, &request.order)).collect();
        let changes =
            points.iter().enumerate().filter(|(index, _)| checks[*index].change.is_some() || *index == selected);
        let markers: Vec<_> = changes.map(|(id, &point)| Marker { id, point }).collect();
        let rows = checks
            .iter()
            .enumerate()
            .map(|(index, check)| row(check, index == selected, scene.select.reform(move |()| index)));
        all([
            chart(&points, &markers, Some(selected), &scene.select),
            table(
                "events",
                "Events; choose one to see its steps",
                &["Time", "Reference", "Order", "What happened"],
                rows.collect(),
            ),
        ])
    });
    let next = (!answer.next_steps.is_empty())
        .then(|| all([el("h2", "", "Where it would next move"), steps(&answer.next_steps, scene.version, scene.home)]));
    all([
        figures("figures", standing),
        history.unwrap_or_default(),
        el("h2", "", format!("Steps at {}", check.time())),
        steps(&shown, scene.version, scene.home),
        next.unwrap_or_default(),
    ])
}

fn dollars(price: Option<Price>) -> String {
    price.map_or("—".into(), |price| format!("${price}"))
}

fn row(check: &Check, selected: bool, select: Callback<()>) -> Html {
    let what =
        check.change.map_or("Holds".into(), |(action, reason)| format!("{}: {}", action.label(), reason.label()));
    let cells = all([
        el("th", "", toggle("link", check.time().to_string(), selected, select)),
        el("td", "", dollars(check.reference.map(|(price, _)| price))),
        el("td", "", dollars(check.price)),
        el(
            "td",
            if check.change.is_some() { "" } else { "quiet" },
            format!("{what}{}", if check.by_clock() { " (by the clock)" } else { "" }),
        ),
    ]);
    el("tr", if selected { "selected" } else { "" }, cells)
}
