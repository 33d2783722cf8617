use std::rc::Rc;

use roundlot::Version;
use roundlot::text::with_separators;
use roundlot_web::kinds::quote_check::day_chart;
use roundlot_web::view::{CheckDetails, History, Notes};
use yew::prelude::*;

use crate::protocol::RowExplanation;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub explanation: Rc<RowExplanation>,
    pub version: &'static Version,
    /// Opens the row of a lapse that is chosen in a chart.
    pub on_open: Callback<usize>,
    pub on_close: Callback<()>,
}

/// The steps and notes of the opened row.
#[component]
pub fn RowPanel(Props { explanation, version, on_open, on_close }: &Props) -> Html {
    let RowExplanation { days, steps, notes, check, .. } = &**explanation;
    let onkeydown = {
        let on_close = on_close.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                on_close.emit(());
            }
        }
    };
    html! {
        <section class="opened" aria-labelledby="opened" {onkeydown}>
            <div class="tools">
                <button type="button" onclick={on_close.reform(drop)}>{"Close"}</button>
                if let Some(link) = &explanation.link {
                    <a class="button" href={link.clone()}>{"Open in the calculator"}</a>
                }
            </div>
            <h2 id="opened" tabindex="-1">{with_separators(&explanation.heading)}</h2>
            <p>{with_separators(&explanation.text)}</p>
            if let Some(lines) = explanation.day.clone() { {day_chart(lines, None, on_open)} }
            if let Some(check) = check { <CheckDetails check={check.clone()} /> }
            if !steps.is_empty() {
                <History days={days.clone()} steps={steps.clone()} version={*version} check={check.clone()} />
            }
            if !notes.is_empty() { <Notes notes={notes.to_vec()} rule={version.rule} /> }
        </section>
    }
}
