use std::io;

use gloo::file::Blob;
use roundlot_drills::Class;
use roundlot_formats::CsvWriter;
use roundlot_web::browser;
use yew::prelude::*;

use super::{attempts, slips, topics};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Class,
}

/// Which test it is, and how the class did.
#[component]
pub fn Results(Props { class }: &Props) -> Html {
    let Some(test) = &class.test else { return html! {} };
    let download = {
        let name = format!("roundlot-class-{}.csv", test.short_code());
        let table = class.table();
        move |_| {
            // Writing to memory cannot fail.
            if let Ok(bytes) = csv(&table) {
                browser::download(&name, Blob::new_with_options(bytes.as_slice(), Some("text/csv")));
            }
        }
    };
    let pass_mark = test.pass_mark().map_or("No pass mark".into(), |percent| format!("Pass mark {percent}%"));
    html! {
        <>
            <p class="which-test">
                <a href={format!("#/learn/trainer/{}", test.code())}>{format!("Test {}", test.short_code())}</a>
                {format!(": {test}. {pass_mark}.")}
            </p>
            <p class="self-reported">
                <b>{"These results are self-reported. "}</b>
                {"Each record was made in the learner's own browser, and nothing has checked the names, the dates or "}
                {"how the answers were found. A learner may have left out an attempt."}
            </p>
            <p class="tools">
                <button type="button" class="primary" onclick={download}>{"Download CSV"}</button>
                <button type="button" onclick={|_| browser::print()}>{"Print"}</button>
            </p>
            {attempts::section(class)}
            {topics::section(class)}
            {slips::section(class)}
        </>
    }
}

fn csv(table: &[Vec<String>]) -> io::Result<Vec<u8>> {
    let headers: Vec<_> = table.first().into_iter().flatten().map(String::as_str).collect();
    let mut bytes = Vec::new();
    let mut csv = CsvWriter::for_excel(&mut bytes, &headers)?;
    for row in table.iter().skip(1) {
        csv.cells(row.iter().map(String::as_str))?;
    }
    csv.finish()?;
    Ok(bytes)
}
