use roundlot_formats::{Column, ColumnChoice, Mapping, Target};
use roundlot_web::view::{Disclosure, Select};
use yew::prelude::*;

use super::state::Change;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub mapping: Mapping,
    /// The columns that the user has chosen, of any file.
    pub chosen: Vec<ColumnChoice>,
    pub open: bool,
    pub on_change: Callback<Change>,
}

/// Which of a file's columns was taken for what, with a select to change each.
#[component]
pub fn ColumnMapping(Props { mapping, chosen, open, on_change }: &Props) -> Html {
    let taken = |column: &Column| Some(format!("{} → {}", name_at(&mapping.headers, column.place?), column.label));
    let select = |column: &Column| {
        let target = Target::new(Some(&mapping.file), &column.field);
        let value = value_of(column, &target, chosen);
        let on_change = on_change.reform(move |place: String| Change::SetColumns(vec![target.clone().headed(place)]));
        html! { <Select {value} options={options(&mapping.headers)} {on_change} /> }
    };
    html! {
        <fieldset class="mapping">
            <legend>{format!("Columns in {}", mapping.file)}</legend>
            <ul class="taken">
                for text in mapping.columns.iter().filter_map(taken) { <li>{text}</li> }
            </ul>
            if let Some(unused) = mapping.unused_in_words() { <p class="echo">{format!("Not used: {unused}")}</p> }
            <Disclosure class="more" {open}>
                <summary>{"Change"}<span class="unseen">{format!(" the columns of {}", mapping.file)}</span></summary>
                <div class="fields">
                    for column in &mapping.columns {
                        <label class="field"><span>{&column.label}</span>{select(column)}</label>
                    }
                </div>
            </Disclosure>
        </fieldset>
    }
}

fn value_of(column: &Column, target: &Target, chosen: &[ColumnChoice]) -> String {
    match chosen.iter().find(|it| it.target == *target) {
        // A question's answer may name the header, which the mapping has since turned into a place.
        Some(ColumnChoice { header, .. }) if header.is_empty() || header.starts_with('#') => header.clone(),
        _ => column.place.map(|place| format!("#{}", place + 1)).unwrap_or_default(),
    }
}

fn name_at(headers: &[String], place: usize) -> String {
    headers.get(place).filter(|header| !header.is_empty()).cloned().unwrap_or_else(|| format!("Column {}", place + 1))
}

fn options(headers: &[String]) -> Vec<(AttrValue, AttrValue)> {
    let columns = (0..headers.len()).map(|place| (format!("#{}", place + 1).into(), name_at(headers, place).into()));
    [("".into(), "None".into())].into_iter().chain(columns).collect()
}
