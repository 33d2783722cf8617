use roundlot_formats::quote_check::SymbolDay;
use roundlot_web::view::{Disclosure, Table};
use yew::prelude::*;

/// The rest fold away.
const MOST_UNFOLDED: usize = 12;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub symbols: Vec<(usize, [String; 5])>,
    pub on_open: Callback<usize>,
}

/// Each symbol's share of the day in compliance, worst first.
#[component]
pub fn Symbols(Props { symbols, on_open }: &Props) -> Html {
    let open = |place: usize| on_open.reform(move |_| place);
    let table = |name, symbols: &[(usize, [String; 5])]| {
        let headings = SymbolDay::HEADINGS.map(AttrValue::Static).to_vec();
        html! {
            <Table class="symbols" {name} {headings} figures={vec![1, 2, 3, 4]}>
                for (place, [symbol, cells @ ..]) in symbols {
                    <tr>
                        <th>
                            <button type="button" class="link" onclick={open(*place)}>
                                {if symbol.is_empty() { "The stock" } else { symbol }}
                            </button>
                        </th>
                        for cell in cells { <td>{cell}</td> }
                    </tr>
                }
            </Table>
        }
    };
    let (worst, rest) = symbols.split_at(MOST_UNFOLDED.min(symbols.len()));
    html! {
        <>
            <h2>{"Symbols, worst first"}</h2>
            {table("Symbols; choose one to see its day", worst)}
            if !rest.is_empty() {
                <Disclosure class="more" open=false>
                    <summary>{format!("The other {}", rest.len())}</summary>
                    {table("The other symbols", rest)}
                </Disclosure>
            }
        </>
    }
}
