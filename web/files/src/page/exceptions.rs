use roundlot::text::{Count, with_separators};
use roundlot_formats::ex_date::{Exception, ExceptionGroup, Finding};
use yew::prelude::*;

use crate::protocol::Filter;

#[derive(PartialEq, Properties)]
pub struct GroupProps {
    pub group: ExceptionGroup,
    /// Narrows the full table to the group.
    pub on_list: Callback<Filter>,
}

/// The exceptions that share a likeliest cause.
#[component]
pub fn Group(GroupProps { group, on_list }: &GroupProps) -> Html {
    let is_read = group.finding != Finding::Unreadable;
    let filter =
        Filter { outcome: Some(group.finding.outcome().into()), cause: group.cause.clone(), ..Filter::default() };
    html! {
        <section class={classes!("exceptions", group.finding.outcome())}>
            <h3>
                <span class="finding">{group.finding.label()}</span>{" "}
                {&group.title}{" "}
                <span class="count">{group.counted()}</span>
            </h3>
            <p>{group.explanation()}</p>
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
                <tbody>{for group.first.iter().map(|exception| row(exception, is_read))}</tbody>
            </table>
            if group.count > group.first.len() as u64 {
                <button type="button" class="link" onclick={on_list.reform(move |_| filter.clone())}>
                    {format!("List all {} in the table", Count(group.count))}
                </button>
            }
        </section>
    }
}

fn row(exception: &Exception, is_read: bool) -> Html {
    let name = exception.name();
    html! {
        <tr>
            <th scope="row">
                if let Some(link) = exception.link.clone() {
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
