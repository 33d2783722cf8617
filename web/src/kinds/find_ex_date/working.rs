use roundlot::{Answer, Input};
use yew::prelude::*;

use super::calendar::Calendar;
use crate::kinds::Working;
use crate::view::{ShownStep, Steps};

/// The days on a calendar, then the steps.
pub fn working(&Working { input, answer, .. }: &Working) -> Option<Html> {
    let (Input::FindExDate(notice), Answer::FindExDate(answer)) = (input, answer) else { return None };
    let ex_date = answer.ex_date;
    Some(html! {
        <>
            <Calendar record_date={notice.record_date()} payable_date={notice.payable_date()} {ex_date} />
            <h2>{"Steps"}</h2>
            <Steps steps={ShownStep::all(&answer.steps)} version={notice.version()} />
        </>
    })
}
