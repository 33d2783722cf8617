use std::rc::Rc;

use roundlot::Cross;
use roundlot::text::Count;
use yew::prelude::*;

use crate::view::Table;

/// One very large order makes a thousand executions.
const MOST_SHOWN: usize = 200;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub cross: Rc<Cross>,
}

/// Who traded with whom.
#[component]
pub fn Executions(Props { cross }: &Props) -> Html {
    let headings = ["Match", "Buyer", "Seller", "Shares"].map(AttrValue::Static).to_vec();
    let not_shown = cross.executions.len().saturating_sub(MOST_SHOWN);
    html! {
        <>
            <Table class="executions" name="Executions" {headings}>
                for execution in cross.executions.iter().take(MOST_SHOWN) {
                    <tr>
                        <td>{execution.number.to_string()}</td>
                        <td>{&execution.buy}</td>
                        <td>{&execution.sell}</td>
                        <td>{Count(execution.size).to_string()}</td>
                    </tr>
                }
            </Table>
            if not_shown > 0 {
                <p class="quiet">{format!("And {not_shown} more, which Copy JSON includes.")}</p>
            }
        </>
    }
}
