use yew::prelude::*;

use super::session::{Session, Standing};

const KEEP_RECORD: &str = "Download your record at the end, and give it to your trainer.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub notice: Notice,
    pub on_replace: Callback<()>,
    pub on_retry: Callback<()>,
}

/// What the learner must know about the LMS.
#[derive(Clone, PartialEq, Eq)]
pub struct Notice {
    text: String,
    failure: Option<String>,
    is_trouble: bool,
    can_replace: bool,
    can_retry: bool,
}

impl Notice {
    pub fn of(session: &Session) -> Self {
        let Session { standing, failure, is_behind, .. } = session;
        let is_cut_off = matches!(standing, Standing::NoLms | Standing::Unreadable);
        Self {
            text: in_words(session),
            failure: failure.clone(),
            is_trouble: is_cut_off || failure.is_some() || *is_behind,
            can_replace: *standing == Standing::Unreadable,
            can_retry: *standing == Standing::Reporting && *is_behind,
        }
    }
}

fn in_words(session: &Session) -> String {
    let has_failed = session.failure.is_some() || session.is_behind;
    let is_result_reported = session.is_finished() && session.is_reported;
    match session.standing {
        Standing::NoLms => format!("No LMS was found, so nothing is saved or reported. {KEEP_RECORD}"),
        Standing::NotConnected => format!("The LMS would not connect, so nothing is saved or reported. {KEEP_RECORD}"),
        Standing::LookingOnly => "The LMS opened this test for review or browsing, so nothing is reported. To take it \
                                  for credit, exit and start a new attempt in the LMS."
            .into(),
        Standing::Unreadable => "What the LMS saved earlier cannot be read: it is damaged, unavailable or from \
                                 another test. Nothing is reported unless you replace it, along with any earlier \
                                 score or pass."
            .into(),
        Standing::Passed if is_result_reported => "The LMS has your pass.".into(),
        Standing::Passed => "The LMS already has your pass, and it stands. This attempt is not reported.".into(),
        Standing::Reporting | Standing::Closed if has_failed => {
            format!("A call to the LMS failed, so it may not have your answers or your result. {KEEP_RECORD}")
        }
        Standing::Reporting if is_result_reported && !session.has_retakes_left() => "The LMS has your result.".into(),
        Standing::Reporting if is_result_reported => "The LMS has your result. Another attempt replaces it.".into(),
        Standing::Reporting => {
            let pass_mark = session.attempt.test.pass_mark().map(|percent| format!("The pass mark is {percent}%. "));
            pass_mark.unwrap_or_default() + "Each answer is saved in the LMS, so you can leave and come back."
        }
        Standing::Closed => "You have left the LMS, and nothing more is reported. You can close this window.".into(),
    }
}

#[component]
pub fn LmsNotice(Props { notice, on_replace, on_retry }: &Props) -> Html {
    html! {
        <div class="lms-notice">
            if notice.is_trouble {
                <div class="alert" role="alert">
                    <p>{&notice.text}</p>
                    if let Some(failure) = &notice.failure {
                        <p class="quiet">{format!("For your LMS administrator: {failure}.")}</p>
                    }
                    if notice.can_replace {
                        <button type="button" onclick={on_replace.reform(|_| ())}>
                            {"Replace it with this attempt"}
                        </button>
                    }
                    if notice.can_retry {
                        <button type="button" onclick={on_retry.reform(|_| ())}>{"Send again"}</button>
                    }
                </div>
            } else {
                <p class="quiet" role="status">{&notice.text}</p>
            }
        </div>
    }
}
