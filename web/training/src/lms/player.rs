//! The page inside a package.

use std::cell::RefCell;
use std::rc::Rc;

use roundlot_drills::{RecordFile, Test};
use roundlot_web::hooks::use_window_event;
use roundlot_web::view::SiteAddress;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

use super::notice::{LmsNotice, Notice};
use super::session::{Session, Standing};
use crate::record::TrainingRecord;
use crate::runner::{Answered, Runner};
use crate::start_form::StartForm;
use crate::title::Title;

#[wasm_bindgen(js_name = mountInLms)]
pub fn mount_in_lms(root: Element, code: &str) -> Result<(), JsError> {
    let test = Test::from_code(code).ok_or_else(|| JsError::new("the test's code in index.html is damaged"))?;
    yew::Renderer::<Player>::with_root_and_props(root, Props { test }).render();
    Ok(())
}

#[derive(PartialEq, Eq, Properties)]
struct Props {
    test: Test,
}

/// Not a reducer, whose actions may wait: the LMS must be told before the page goes.
struct SessionHandle {
    session: Rc<RefCell<Session>>,
    redraw: UseForceUpdateHandle,
}

impl SessionHandle {
    fn callback<T>(&self, change: impl Fn(&mut Session, T) + 'static) -> Callback<T> {
        let session = Rc::clone(&self.session);
        let redraw = self.redraw.clone();
        Callback::from(move |input| {
            // An LMS may take the page away from inside one of its calls, which brings a second event.
            let Ok(mut session) = session.try_borrow_mut() else { return };
            change(&mut session, input);
            drop(session);
            redraw.force_update();
        })
    }
}

#[component]
fn Player(Props { test }: &Props) -> Html {
    let session = use_mut_ref(|| Session::open(test.clone()));
    let handle = SessionHandle { session, redraw: use_force_update() };
    let on_close = handle.callback(|session, ()| session.close());
    use_window_event("pagehide", {
        let on_close = on_close.clone();
        move || on_close.emit(())
    });
    let session = handle.session.borrow();
    html! {
        <ContextProvider<SiteAddress> context={SiteAddress::Unknown}>
            <div class="training prose">
                <div class="lms-bar no-print">
                    <LmsNotice
                        notice={Notice::of(&session)}
                        on_replace={handle.callback(|session, ()| session.replace_unreadable())}
                        on_retry={handle.callback(|session, ()| session.report())}
                    />
                    if session.is_connected() {
                        <button type="button" onclick={on_close.reform(|_| ())}>{"Exit"}</button>
                    }
                </div>
                {page(&session, &handle)}
            </div>
        </ContextProvider<SiteAddress>>
    }
}

fn page(session: &Session, handle: &SessionHandle) -> Html {
    let RecordFile { test, attempt, sitting } = session.attempt.clone();
    let has_left = session.standing == Standing::Closed && session.failure.is_none();
    if has_left && !session.is_finished() {
        return html! { <Title text="Open the test from your LMS to go on" /> };
    }
    if sitting.name.is_empty() {
        let on_start = handle.callback(|session, name| session.attempt.sitting.name = name);
        return html! { <StartForm {test} {on_start} is_saved={session.standing == Standing::Reporting} /> };
    }
    let on_answer = handle.callback(|session, answered: Answered| {
        if answered.add_to(&mut session.attempt.sitting) {
            session.report();
        }
    });
    // A result that the LMS may lack, perhaps a pass, must not be lost to a new attempt.
    let can_retake = !session.is_behind && !matches!(session.standing, Standing::Closed | Standing::LookingOnly);
    html! {
        <Runner test={session.test()} sitting={sitting.clone()} {on_answer}>
            <TrainingRecord {test} {sitting} {attempt}>
                if can_retake && !session.has_retakes_left() {
                    <span class="quiet">{"No retakes are left."}</span>
                } else if can_retake {
                    <button type="button" onclick={handle.callback(|session, _| session.retake())}>{"Retake"}</button>
                }
            </TrainingRecord>
        </Runner>
    }
}
