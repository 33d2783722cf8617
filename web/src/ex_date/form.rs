use roundlot::Side;
use roundlot::internal::ex_date::{Action, ActionType, Rulebook, TimeInForce};
use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::{Word, reference};
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::Control::{Choice, Number, Text, Tick};
use crate::form::{DATE, Field, Form, Layout, List, versions, words};
use crate::state::Edit;
use crate::view::{all, el};

const SIDE: Field = Field::new("order.side", "Side", Choice(words::<Side>));
const SIZE: Field = Field::new("order.size", "Shares", Number(""));
const PRICE: Field = Field::new("order.price", "Limit price", Number(""));
const STOP: Field = Field::new("order.stop_price", "Stop price", Number("None"));
const DO_NOT_REDUCE: Field = Field::new("order.do_not_reduce", "Do Not Reduce", Tick(false));
const DO_NOT_INCREASE: Field = Field::new("order.do_not_increase", "Do Not Increase", Tick(false));
const RULEBOOK: Field = Field::new("rulebook", "Rulebook", Choice(words::<Rulebook>));
const EX_DATE: Field = Field { label: "Ex-date", ..DATE };
const PORT: Field = Field::new(
    "order.port_opted_in",
    "Port opted in to adjustment",
    Choice(|_| vec![("", "Not known (assume yes)"), ("true", "Yes"), ("false", "No")]),
);
const TIME_IN_FORCE: Field = Field::new("order.time_in_force", "Time in force", Choice(words::<TimeInForce>));
const ROUND_LOT: Field = Field::new("round_lot", "Round lot", Number("Usual"));
const VERSION: Field = Field::new("version", "Version", Choice(|draft| versions(rulebook(draft).rule())));

const TYPE: Field = Field::new("type", "Action", Choice(words::<ActionType>));
const AMOUNT: Field = Field::new("amount", "Dollars a share", Number(""));
const RATIO: Field = Field::new("ratio", "Ratio", Text("e.g. 3-for-2"));
const ACTIONS: List = List { name: "actions", noun: "Action", fields: &[TYPE, AMOUNT, RATIO] };

pub static LAYOUT: Layout = Layout {
    fields: &[
        SIDE,
        SIZE,
        PRICE,
        STOP,
        DO_NOT_REDUCE,
        DO_NOT_INCREASE,
        TIME_IN_FORCE,
        RULEBOOK,
        EX_DATE,
        PORT,
        ROUND_LOT,
        VERSION,
    ],
    lists: &[ACTIONS],
};

fn rulebook(draft: &Draft) -> Rulebook {
    let of_version = || Rulebook::of(reference::version(draft.text("version"))?.rule);
    parse::word(draft.text("rulebook"), Spelling::Typed).ok().or_else(of_version).unwrap_or(Rulebook::Nasdaq)
}

pub fn form(form: &Form) -> Html {
    let draft = form.draft;
    let at_broker = rulebook(draft).is_broker();
    // A broker's input that is still filled in stays in view on an exchange, beside what the rule says of it.
    let brokers = [STOP, DO_NOT_REDUCE, DO_NOT_INCREASE].into_iter().filter(|field| at_broker || form.has(field));
    let order: Vec<_> = [SIDE, SIZE, PRICE].into_iter().chain(brokers).collect();
    let rule: &[Field] = if at_broker { &[RULEBOOK, EX_DATE] } else { &[RULEBOOK, EX_DATE, PORT] };
    let count = draft.rows(ACTIONS.name).len();
    let actions = el("ol", "actions", (0..count).map(|index| action(form, index, count)).collect::<Html>());
    let add = form.add(&ACTIONS, Draft::record(&[("type", ActionType::CashDividend.name())]), "type");
    all([
        form.group("Open order", form.fields(&order)),
        form.group("Corporate actions, in the notice's order", all([actions, add])),
        form.group(
            "Rule",
            all([
                form.fields(rule),
                form.folded("Time in force, round lot, version", &[TIME_IN_FORCE, ROUND_LOT, VERSION]),
            ]),
        ),
    ])
}

fn action(form: &Form, index: usize, count: usize) -> Html {
    let row = format!("actions[{index}].");
    let text = |field: Field| form.draft.text(&format!("{row}{}", field.name));
    let in_words = |action: Option<Action>| action?.ratio_in_words();
    let terms = match parse::word(text(TYPE), Spelling::Typed) {
        Ok(ActionType::CashDividend) => form.field(&row, &AMOUNT, None),
        Ok(ActionType::Split) => {
            let split = parse::split(text(RATIO)).map(|(new, old)| Action::Split { new, old });
            form.field(&row, &Field { label: "Ratio, new for old", ..RATIO }, in_words(split.ok()))
        }
        Ok(ActionType::StockDividend) => {
            let dividend =
                parse::stock_dividend(text(RATIO)).map(|(additional, per)| Action::StockDividend { additional, per });
            form.field(&row, &Field::new(RATIO.name, "Extra shares", Text("e.g. 5%")), in_words(dividend.ok()))
        }
        _ => Html::default(),
    };
    let arrow = |way: &str, mark, to: Option<usize>| {
        let (name, swap) =
            (format!("Move action {} {way}", index + 1), |to| Edit::Swap { list: ACTIONS.name, from: index, to });
        to.filter(|&to| to < count)
            .map(|to| form.button("icon", format!("{row}{way}"), Some(name), mark, swap(to)))
            .unwrap_or_default()
    };
    let tools = all([
        arrow("up", "↑", index.checked_sub(1)),
        arrow("down", "↓", Some(index + 1)),
        form.remove(&ACTIONS, index),
    ]);
    let fields = el("div", "fields", all([form.field(&row, &TYPE, None), terms]));
    el(
        "li",
        "",
        all([fields, el("div", "row-tools", tools), form.problem(row.trim_end_matches('.')).unwrap_or_default()]),
    )
}
