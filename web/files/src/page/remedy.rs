use roundlot::Keyword;
use roundlot::parse::{self, DayOrder, Syntax};
use roundlot_formats::{DecimalMark, RatioOrder, Setting, TimeDigits};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

use super::state::Change;

const MOST_BUTTONS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub setting: Setting,
    pub choices: Vec<String>,
    pub on_change: Callback<Change>,
}

/// The answers to a question that a file has raised.
#[component]
pub fn Remedy(&Props { setting, ref choices, ref on_change }: &Props) -> Html {
    let select = use_node_ref();
    let choose = |choice: String| on_change.reform(move |_| change_for(setting, &choice));
    // Applied by a button, since arrow keys change a closed select's value one step at a time.
    let choose_selected = on_change.reform({
        let select = select.clone();
        move |_| {
            let choice = select.cast::<HtmlSelectElement>().map(|select| select.value());
            change_for(setting, &choice.unwrap_or_default())
        }
    });
    match &choices[..] {
        [only] if only.ends_with("=HEADER") || only.ends_with("=#N") => {
            let fields: Vec<_> = column_pairs(only).map(|(field, _)| field_in_words(field)).collect();
            html! { {format!("Under Columns, choose: {}.", fields.join(", "))} }
        }
        [only] if only == "SYMBOL" => html! { {"Type it under Options."} },
        few if few.len() <= MOST_BUTTONS => html! {
            for choice in few {
                <button type="button" class="primary" onclick={choose(choice.clone())}>
                    {in_words(setting, choice)}
                </button>
            }
        },
        many => html! {
            <>
                <select ref={select} aria-label={format!("Choose the {}", setting.label().to_ascii_lowercase())}>
                    for choice in many.iter().rev() { <option>{choice}</option> }
                </select>
                <button type="button" class="primary" onclick={choose_selected}>{"Use this"}</button>
            </>
        },
    }
}

/// A choice of columns is `file.field=header` pairs, with tabs between.
fn column_pairs(choice: &str) -> impl Iterator<Item = (&str, &str)> {
    choice.split('\t').filter_map(|pair| pair.split_once('='))
}

/// Two books have the same fields, so a question about one of them says which.
fn field_in_words(target: &str) -> String {
    let words = match target.split_once('.') {
        Some(("orders", field)) => format!("{field}, for the open orders"),
        Some(("after", field)) => format!("{field}, for the book on the ex-date"),
        _ => target.into(),
    };
    words.replace('_', " ")
}

fn change_for(setting: Setting, choice: &str) -> Change {
    if setting == Setting::Column {
        Change::SetColumns(column_pairs(choice).map(|(target, header)| (target.into(), header.into())).collect())
    } else {
        Change::SetOption(setting.name().into(), choice.into())
    }
}

fn in_words(setting: Setting, choice: &str) -> String {
    match setting {
        Setting::Ratio => label::<RatioOrder>(choice),
        Setting::Decimal => label::<DecimalMark>(choice),
        Setting::DateOrder => label::<DayOrder>(choice),
        Setting::TimeDigits => label::<TimeDigits>(choice),
        Setting::Column if choice.ends_with('=') => "There is none".into(),
        Setting::Column => {
            let pairs = column_pairs(choice).map(|(target, header)| {
                // The question has named the file.
                let field = target.rsplit('.').next().unwrap_or(target);
                format!("{field}: {header}")
            });
            pairs.collect::<Vec<_>>().join(", ")
        }
        _ => choice.into(),
    }
}

fn label<K: Keyword>(choice: &str) -> String {
    parse::keyword::<K>(choice, Syntax::Plain).map_or(choice, |keyword| keyword.label()).into()
}
