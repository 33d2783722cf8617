use std::rc::Rc;

use roundlot::Comparison;
use yew::prelude::*;

use super::variant_row::VariantRow;
use crate::view::Table;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub comparison: Comparison,
    /// The ids of the notes that are already on the page.
    pub shown_notes: Rc<[&'static str]>,
}

/// The same inputs under each version or reading.
#[component]
pub fn SideBySide(Props { comparison, shown_notes }: &Props) -> Html {
    let headings = ["Version"].iter().chain(comparison.headings).chain(&["Deciding step"]);
    let headings: Vec<_> = headings.copied().map(AttrValue::Static).collect();
    html! {
        <div class="side-by-side">
            <h2>{"Side by side"}</h2>
            <Table class="versions" name="Versions side by side" {headings}>
                for variant in &comparison.variants {
                    <VariantRow variant={variant.clone()} headings={comparison.headings} {shown_notes} />
                }
            </Table>
        </div>
    }
}
