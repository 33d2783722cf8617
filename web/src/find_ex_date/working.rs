use roundlot::{FindExDate, FindExDateAnswer};
use yew::prelude::*;

use super::calendar::Calendar;
use crate::view::Steps;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notice: FindExDate,
    pub answer: FindExDateAnswer,
}

/// The days on a calendar, then the steps.
#[component]
pub fn FindExDateWorking(Props { notice, answer }: &Props) -> Html {
    let ex_date = answer.ex_date;
    html! {
        <>
            <Calendar record_date={notice.record_date()} payable_date={notice.payable_date()} {ex_date} />
            <h2>{"Steps"}</h2>
            <Steps steps={answer.steps.clone()} version={notice.version()} />
        </>
    }
}
