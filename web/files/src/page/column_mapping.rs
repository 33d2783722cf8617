use roundlot::Keyword;
use roundlot_formats::{Column, Entry, FileAnswer, Group, Mapping, SavedLayout, Setting, Topic};
use roundlot_web::browser;
use roundlot_web::view::{Disclosure, Select};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::state::Change;
use crate::protocol::JobKind;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: JobKind,
    pub mapping: Mapping,
    pub on_change: Callback<Change>,
}

/// How a file was read: its first rows, its columns, and a control to change each answer.
#[component]
pub fn ColumnMapping(Props { kind, mapping, on_change }: &Props) -> Html {
    let answering = |topic: Topic| {
        let scope = mapping.scope.clone();
        on_change.reform(move |value: String| Change::Answer(vec![topic.clone().answered(&scope, value)]))
    };
    let taken = |column: &Column| Some(format!("{} → {}", name_at(&mapping.headers, column.place?), column.label));
    let select = |column: &Column| {
        let value = column.place.map(|place| format!("#{}", place + 1)).unwrap_or_default();
        let on_change = answering(Topic::column(&column.field));
        html! { <Select {value} options={options(&mapping.headers)} {on_change} /> }
    };
    let control = |setting: Setting| {
        let answer = mapping.answers.iter().rfind(|it| it.topic == Topic::Setting(setting));
        let value = answer.map(|it| it.value.clone()).unwrap_or_default();
        let on_change = answering(Topic::Setting(setting));
        let Entry::Choice(choices, none) = setting.entry() else {
            let onchange = on_change.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
            return html! { <input type="text" {value} {onchange} /> };
        };
        let options: Vec<_> =
            [("", none)].into_iter().chain(choices()).map(|(name, label)| (name.into(), label.into())).collect();
        html! { <Select {value} {options} {on_change} /> }
    };
    let said = |FileAnswer { topic, value, .. }: &FileAnswer| match topic {
        Topic::Column(_) => None,
        Topic::Word(_, word) => Some(format!("“{word}” means {}", value.replace('_', " "))),
        Topic::Setting(setting) => Some(format!("{}: {}", setting.label(), setting.label_of(value))),
    };
    let mut layout = SavedLayout::default();
    layout.keep(&mapping.table, &mapping.headers, &mapping.answers);
    let scope = mapping.scope.clone();
    let on_forget = on_change.reform(move |_| Change::Forget(scope.clone()));
    let json = (!layout.is_empty()).then(|| layout.to_json());
    let on_save = json.map(|json| move |_| browser::download_text("roundlot-layout.json", &json));
    html! {
        <fieldset class="mapping">
            <legend>{format!("How {} was read", mapping.scope)}</legend>
            <ul class="first-rows">for row in &mapping.first_rows { <li>{row}</li> }</ul>
            <ul class="taken">
                for text in mapping.columns.iter().filter_map(taken).chain(mapping.answers.iter().filter_map(said)) {
                    <li>{text}</li>
                }
            </ul>
            if let Some(unused) = mapping.unused_in_words() { <p class="echo">{format!("Not used: {unused}")}</p> }
            if !mapping.answers.is_empty() {
                <p class="saved">
                    <button type="button" class="link" onclick={on_forget}>{"Forget my answers"}</button>
                    if let Some(onclick) = on_save {
                        <button type="button" class="link" {onclick}>{"Save as a layout file"}</button>
                    }
                </p>
            }
            <Disclosure class="more" open=false>
                <summary>{"Change"}<span class="unseen">{format!(" how {} is read", mapping.scope)}</span></summary>
                <div class="fields">
                    for column in &mapping.columns {
                        <label class="field"><span>{&column.label}</span>{select(column)}</label>
                    }
                    for setting in Setting::of(kind.kind()).filter(|setting| setting.group() == Group::Reading) {
                        <label class="field"><span>{setting.label()}</span>{control(setting)}</label>
                    }
                </div>
            </Disclosure>
        </fieldset>
    }
}

fn name_at(headers: &[String], place: usize) -> String {
    headers.get(place).filter(|header| !header.is_empty()).cloned().unwrap_or_else(|| format!("Column {}", place + 1))
}

fn options(headers: &[String]) -> Vec<(AttrValue, AttrValue)> {
    let columns = (0..headers.len()).map(|place| (format!("#{}", place + 1).into(), name_at(headers, place).into()));
    [("".into(), "None".into())].into_iter().chain(columns).collect()
}
