use roundlot::text::{Count, counted, with_separators};
use yew::prelude::*;

use crate::protocol::{Exception, ExceptionGroup, Filter, Finding, SHOWN_OF_A_GROUP};

#[derive(PartialEq, Properties)]
pub struct GroupProps {
    pub group: ExceptionGroup,
    /// Narrows the full table to the group. Without it the group is a report's: all its rows, and no controls.
    #[prop_or_default]
    pub on_list: Option<Callback<Filter>>,
}

/// The exceptions that share a likeliest cause.
#[component]
pub fn Group(GroupProps { group, on_list }: &GroupProps) -> Html {
    let most = if on_list.is_some() { SHOWN_OF_A_GROUP } else { group.first.len() };
    let shown = &group.first[..most.min(group.first.len())];
    let left_out = group.count - shown.len() as u64;
    let is_read = group.finding != Finding::Unreadable;
    let filter =
        Filter { outcome: Some(group.finding.outcome().into()), cause: group.cause.clone(), ..Filter::default() };
    html! {
        <section class={classes!("exceptions", group.finding.outcome())}>
            <h3>
                <span class="finding">{group.finding.label()}</span>{" "}
                {&group.title}{" "}
                <span class="count">{counted(group.count, if is_read { "order" } else { "row" })}</span>
            </h3>
            <p>{&group.text}</p>
            if group.finding == Finding::Uncertain {
                <p>{"This is not a finding of error: the sources leave room for what was observed."}</p>
            }
            <table>
                <thead>
                    <tr>
                        <th>{"Order"}</th>
                        if is_read {
                            <th>{"Before"}</th><th>{"Expected"}</th><th>{"Observed"}</th>
                        } else {
                            <th colspan="3">{"Problem"}</th>
                        }
                    </tr>
                </thead>
                <tbody>{for shown.iter().map(|exception| row(exception, is_read, on_list.is_some()))}</tbody>
            </table>
            if let Some(on_list) = on_list.as_ref().filter(|_| left_out > 0) {
                <button type="button" class="link" onclick={on_list.reform(move |_| filter.clone())}>
                    {format!("List all {} in the table", Count(group.count))}
                </button>
            } else if left_out > 0 {
                <p class="left-out">{format!("Not listed here: {} more.", Count(left_out))}</p>
            }
        </section>
    }
}

fn row(exception: &Exception, is_read: bool, has_link: bool) -> Html {
    let name = if exception.id.is_empty() { format!("Row {}", exception.row + 1) } else { exception.id.clone() };
    html! {
        <tr>
            <th scope="row">
                if let Some(link) = exception.link.clone().filter(|_| has_link) {
                    <a href={link} aria-label={format!("{name}: open in the calculator")}>{&name}</a>
                } else {
                    {&name}
                }
                {" "}<span class="symbol">{&exception.symbol}</span>
            </th>
            if is_read {
                <td data-label="Before">{with_separators(&exception.before)}</td>
                <td data-label="Expected">{with_separators(&exception.expected)}</td>
                <td data-label="Observed">
                    <b>{with_separators(&exception.observed)}</b>
                    if !exception.remark.is_empty() { <small>{&exception.remark}</small> }
                </td>
            } else {
                <td colspan="3">{&exception.remark}</td>
            }
        </tr>
    }
}
