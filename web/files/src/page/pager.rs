use std::rc::Rc;

use roundlot::text::Count;
use yew::prelude::*;

use crate::protocol::{Filter, PAGE_ROWS, RowPage};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub page: Rc<RowPage>,
    pub filter: Filter,
    pub on_filter: Callback<Filter>,
}

/// Which rows are on show, and the way to the others.
#[component]
pub fn Pager(Props { page, filter, on_filter }: &Props) -> Html {
    let RowPage { start, total, .. } = **page;
    let last = total.saturating_sub(1) / PAGE_ROWS * PAGE_ROWS;
    let count = |rows: usize| Count(rows as u64);
    let place = match total {
        0 => "No rows".into(),
        _ => format!("Rows {} to {} of {}", count(start + 1), count(start + page.rows.len()), count(total)),
    };
    let go = |label: &'static str, to: usize| {
        let filter = Filter { start: to, ..filter.clone() };
        let onclick = on_filter.reform(move |_| filter.clone());
        // Not disabled outright, which would drop the focus at either end.
        html! { <button type="button" aria-disabled={(to == start).then_some("true")} {onclick}>{label}</button> }
    };
    html! {
        <div class="tools pages">
            <span class="quiet" aria-live="polite">{place}</span>
            if last > 0 {
                {go("First", 0)}
                {go("Previous", start.saturating_sub(PAGE_ROWS))}
                {go("Next", last.min(start + PAGE_ROWS))}
                {go("Last", last)}
            }
        </div>
    }
}
