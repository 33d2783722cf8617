use roundlot::{Answer, Input};
use yew::prelude::*;

use super::calendar::{self, Calendar};
use super::order_links::UseDateLink;
use crate::kinds::Working;
use crate::view::{ShownStep, Steps};

/// The days on a calendar, then the steps.
pub fn working(&Working { input, answer, .. }: &Working) -> Option<Html> {
    let (Input::FindExDate(notice), Answer::FindExDate(answer)) = (input, answer) else { return None };

    Some(html! {
        <>
            <UseDateLink ex_date={answer.ex_date} />
            <Calendar ..calendar::Props::of(notice, answer) />
            <h2>{"Steps"}</h2>
            <Steps steps={ShownStep::all(&answer.steps)} version={notice.version()} />
        </>
    })
}
