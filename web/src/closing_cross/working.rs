use roundlot::internal::{Count, Word};
use roundlot::{ClosingCrossAnswer, Cross, Fill};
use yew::prelude::*;

use super::queues::queues;
use crate::calculator::Scene;
use crate::view::{all, el, figures, steps, table, toggle};

/// One security at a time: its figures, queues, fills, steps and executions.
pub fn working(answer: &ClosingCrossAnswer, scene: &Scene) -> Html {
    let selected = scene.selected.filter(|&index| index < answer.crosses.len()).unwrap_or(0);
    let Some(cross) = answer.crosses.get(selected) else { return Html::default() };
    let choice = |(index, cross): (usize, &Cross)| {
        toggle("", cross.symbol.as_str(), index == selected, scene.select.reform(move |()| index))
    };
    let symbols = (answer.crosses.len() > 1)
        .then(|| el("div", "chips", answer.crosses.iter().enumerate().map(choice).collect::<Html>()));
    let imbalance =
        cross.imbalance.map_or("None".into(), |imbalance| format!("{} to {}", Count(imbalance.size), imbalance.side));
    let standing = [
        ("Official Closing Price", cross.price.map_or("None".into(), |price| format!("${price}"))),
        ("Shares paired", Count(cross.paired).to_string()),
        ("Imbalance before IO orders", imbalance),
    ];
    all([
        symbols.unwrap_or_default(),
        figures("figures", standing.map(|(label, value)| (label.to_owned(), value.into()))),
        queues(cross),
        el("h2", "", format!("Fills in {}", cross.symbol)),
        table("fills", "Fills", &["Order", "Filled", "Why"], cross.orders.iter().map(fill).collect()),
        el("h2", "", "Steps"),
        steps(&cross.steps, scene.version, scene.home),
        executions(cross),
    ])
}

fn fill(fill: &Fill) -> Html {
    let order = all([
        fill.id.as_str().into(),
        el("small", "", format!("{} {}", fill.side.label(), fill.kind.name().to_ascii_uppercase())),
    ]);
    let reason = fill.reason.map(|reason| el("b", "", format!("{}. ", reason.label()))).unwrap_or_default();
    el(
        "tr",
        "",
        all([
            el("th", "", order),
            el(
                "td",
                if fill.filled > 0 { "moved" } else { "quiet" },
                format!("{} of {}", Count(fill.filled), Count(fill.size)),
            ),
            el("td", "why", all([reason, fill.text.as_str().into()])),
        ]),
    )
}

/// One very large order makes a thousand executions.
const MOST_SHOWN: usize = 200;

fn executions(cross: &Cross) -> Html {
    if cross.executions.is_empty() {
        return Html::default();
    }
    let rows = cross.executions.iter().take(MOST_SHOWN).map(|each| {
        let cells = [each.number.to_string(), each.buy.clone(), each.sell.clone(), Count(each.size).to_string()];
        el("tr", "", all(cells.map(|cell| el("td", "", cell))))
    });
    let rest = cross
        .executions
        .len()
        .checked_sub(MOST_SHOWN + 1)
        .map(|rest| el("p", "quiet", format!("And {} more, which Copy JSON includes.", rest + 1)));
    all([
        el("h2", "", "Executions"),
        table("executions", "Executions", &["Match", "Buyer", "Seller", "Shares"], rows.collect()),
        rest.unwrap_or_default(),
    ])
}
