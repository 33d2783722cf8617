use roundlot::Answer;
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::Control::{Checkbox, Number, Text};
use crate::form::{AddRow, DATE, Field, Fields, FoldedFields, FormSchema, Grid, List};

const DECIDED_AT: Field = Field::new("decided_at", "Decided at", Text("e.g. 15:20"));
const ALTERNATE_CLOSE: Field = Field::new("alternate_close", "Alternate close", Number("None"));
const PRIOR_CLOSE: Field = Field::new("prior_close", "Prior close", Number("None"));

const PUBLISHED: Field = Field::new("observed.price", "Published price", Number(""));

const TRADES: List = List {
    name: "trades",
    noun: "Trade",
    headers: roundlot_formats::TRADE_HEADERS,
    fields: &[
        Field::new("time", "Time", Text("")),
        Field::new("price", "Price", Number("")),
        Field::new("size", "Shares", Number("")),
        Field::new("regular_way", "Regular way", Checkbox(true)),
        Field::new("closing", "Closing trade", Checkbox(false)),
    ],
};

pub static SCHEMA: FormSchema = FormSchema {
    fields: &[DECIDED_AT, ALTERNATE_CLOSE, PRIOR_CLOSE, PUBLISHED, DATE],
    lists: &[TRADES],
    ..FormSchema::EMPTY
};

pub fn form(_: Option<&Answer>) -> Html {
    html! {
        <>
            <fieldset>
                <legend>{"The closing cross cannot run"}</legend>
                <Fields fields={vec![DECIDED_AT, ALTERNATE_CLOSE, PRIOR_CLOSE]} />
                <p class="quiet">{"Enter when Nasdaq decided, and the close on any exchange that it named."}</p>
            </fieldset>
            <fieldset>
                <legend>{"Trades in the stock"}</legend>
                <Grid list={TRADES} />
                <AddRow list={TRADES} row={Draft::default()} focus="time" />
                <p class="quiet">{"Times are US Eastern. A closing trade is another exchange's closing auction."}</p>
            </fieldset>
            <FoldedFields title="Check a published price" fields={vec![PUBLISHED]} />
            <FoldedFields title="Date" fields={vec![DATE]} />
        </>
    }
}
