use std::rc::Rc;

use roundlot::text::Count;
use roundlot_formats::Outcome;
use roundlot_web::view::Table;
use yew::prelude::*;

use crate::protocol::RowPage;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub headers: Vec<String>,
    pub words: Vec<(String, String)>,
    pub page: Rc<RowPage>,
    pub opened: Option<usize>,
    pub on_open: Callback<usize>,
    pub on_close: Callback<()>,
}

/// One page of result rows.
#[component]
pub fn ResultsTable(Props { headers, words, page, opened, on_open, on_close }: &Props) -> Html {
    // Notes are in the opened row, and a column that is empty on this page is only clutter.
    let has_text = |column: usize| page.rows.iter().any(|(_, cells)| !cells[column].is_empty());
    let is_shown = |&column: &usize| column == 0 || (headers[column] != "notes" && has_text(column));
    let mut columns: Vec<_> = (0..headers.len()).filter(is_shown).collect();
    columns.sort_by_key(|&column| column > 0 && !matches!(&*headers[column], "check" | "cause"));
    let headings: Vec<AttrValue> = columns.iter().map(|&column| headers[column].replace('_', " ").into()).collect();
    let figures: Vec<_> = (0..columns.len()).filter(|&place| is_figure(&headers[columns[place]])).collect();
    let row = |&(row, ref cells): &(usize, Vec<String>)| {
        let is_open = *opened == Some(row);
        let onclick = if is_open { on_close.reform(drop) } else { on_open.reform(move |_| row) };
        let id = format!("row-{row}");
        let name = if cells[0].is_empty() { format!("Row {}", row + 1) } else { cells[0].clone() };
        html! {
            <tr class={is_open.then_some("selected")}>
                <th>
                    <button type="button" class="link" {id} aria-expanded={is_open.to_string()} {onclick}>
                        {name}
                    </button>
                </th>
                for &column in &columns[1..] { {cell(&headers[column], &cells[column], &cells[column - 1], words)} }
            </tr>
        }
    };
    html! {
        <Table class="results" name="Results; choose a row to see its steps" {headings} {figures}>
            {for page.rows.iter().map(row)}
        </Table>
    }
}

/// A `new_` column stands just after the figure that it replaces, which is `previous`.
fn cell(header: &str, text: &str, previous: &str, words: &[(String, String)]) -> Html {
    let in_words =
        |id: &str| words.iter().find(|(known, _)| known == id).map_or_else(|| Outcome::in_words(id), |it| it.1.clone());
    match header {
        "outcome" | "action" if text == "error" => html! { <td class="failed">{text}</td> },
        "check" if text == "differs" => html! { <td class="failed">{text}</td> },
        // The row's steps give the less likely causes.
        "cause" => html! { <td class="why">{in_words(text.split(' ').next().unwrap_or(text))}</td> },
        "outcome" | "action" => html! { <td>{Outcome::in_words(text)}</td> },
        "reason" if text.contains(' ') => html! { <td class="why">{text}</td> },
        "reason" | "basis" => html! { <td class="why">{in_words(text)}</td> },
        _ if is_figure(header) => {
            let has_moved = header.starts_with("new_") && text != previous;
            html! { <td class={classes!("figure", has_moved.then_some("moved"))}>{grouped(text)}</td> }
        }
        _ => html! { <td>{text}</td> },
    }
}

fn is_figure(header: &str) -> bool {
    header.ends_with("price")
        || header.ends_with("size")
        || matches!(header, "filled" | "reference" | "shares" | "trades")
}

/// "1203.50" as "1,203.50". A cell that could not be read stays as it was written.
fn grouped(text: &str) -> String {
    let (whole, decimals) = text.split_at(text.find('.').unwrap_or(text.len()));
    match whole.parse() {
        Ok(number) if !whole.starts_with(['0', '+']) => format!("{}{decimals}", Count(number)),
        _ => text.into(),
    }
}
