use roundlot::Keyword;
use roundlot_formats::{Blank, FileAnswer, Remedy, Setting};
use web_sys::Element;
use yew::prelude::*;

use super::state::Change;

const MOST_BUTTONS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub remedy: Remedy,
    pub on_change: Callback<Change>,
}

/// The answers to a question that a file has raised.
#[component]
pub fn RemedyControl(Props { remedy, on_change }: &Props) -> Html {
    let offers: Vec<(String, Change)> = match remedy.clone() {
        Remedy::Give(setting) => {
            let set = move |values: Vec<String>| Some(Change::Follow(setting, values.concat()));
            return form([(setting.label(), &[][..])], on_change, set);
        }
        Remedy::Fill(blanks) => {
            let controls = blanks.iter().map(|it| (it.label.as_str(), &it.options[..]));
            let answers: Vec<_> = blanks.iter().map(|Blank { answer, .. }| answer.clone()).collect();
            return form(controls, on_change, move |values| {
                let filled = answers.iter().cloned().zip(values).map(|(answer, value)| FileAnswer { value, ..answer });
                Some(Change::Answer(filled.collect()))
            });
        }
        Remedy::Move { file, table } => vec![("Swap the files".into(), Change::Move { file, table })],
        Remedy::Pick(offers) => offers.into_iter().map(|(label, answers)| (label, Change::Answer(answers))).collect(),
        Remedy::Choose(setting, mut values) => {
            let is_alone = values.len() == 1;
            // Of many days, the latest is likeliest.
            if values.len() > MOST_BUTTONS && setting == Setting::Date {
                values.reverse();
            }
            let label = |value: &str| match setting {
                Setting::Rulebook => "Use the broker's rule".into(),
                _ if is_alone => format!("{} {value}", setting.label()),
                _ => setting.label_of(value).into(),
            };
            let change = if is_alone { Change::Follow } else { Change::Set };
            values.into_iter().map(|value| (label(&value), change(setting, value))).collect()
        }
    };
    if offers.len() > MOST_BUTTONS {
        let options: Vec<_> = offers.iter().enumerate().map(|(place, it)| (place.to_string(), it.0.clone())).collect();
        let chosen = move |values: Vec<String>| Some(offers.get(values.concat().parse::<usize>().ok()?)?.1.clone());
        return form([("Your answer", &options[..])], on_change, chosen);
    }
    html! {
        <div class="remedy">
            for (label, change) in offers {
                <button type="button" class="primary" onclick={on_change.reform(move |_| change.clone())}>
                    {label}
                </button>
            }
        </div>
    }
}

/// A box or a select for each label. A button applies them, since arrow keys change a closed select one step at a time.
fn form<'a>(
    controls: impl IntoIterator<Item = (&'a str, &'a [(String, String)])>,
    on_change: &Callback<Change>,
    change: impl Fn(Vec<String>) -> Option<Change> + 'static,
) -> Html {
    let submit = on_change.filter_reform(move |event: SubmitEvent| {
        event.prevent_default();
        let controls = event.target_unchecked_into::<Element>().query_selector_all("input, select").ok()?;
        let value = |place| js_sys::Reflect::get(controls.item(place)?.as_ref(), &"value".into()).ok()?.as_string();
        change((0..controls.length()).filter_map(value).collect())
    });
    let onsubmit = move |event| _ = submit.emit(event);
    html! {
        <form class="remedy" {onsubmit}>
            for (label, options) in controls {
                <label class="field">
                    <span>{label}</span>
                    if options.is_empty() {
                        <input type="text" required=true />
                    } else {
                        <select required=true>
                            <option value="" selected=true disabled=true>{"Choose"}</option>
                            for (value, label) in options { <option value={value.clone()}>{label}</option> }
                        </select>
                    }
                </label>
            }
            <button type="submit" class="primary">{"Use this"}</button>
        </form>
    }
}
