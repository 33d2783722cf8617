//! Taking an answer away: as a link, as text, as JSON or on paper.

use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::{all, button, el, set};
use crate::inputs;
use crate::link::LIMIT_BYTES;
use crate::state::State;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
}

#[derive(Clone, Copy)]
pub enum Form {
    Link,
    Text,
    Json,
}

pub enum Message {
    Copy(Form),
    Copied,
    /// The browser would not copy, so the text is shown to be copied by hand.
    Refused(String),
}

#[derive(Default)]
pub struct Tools {
    status: String,
    by_hand: Option<String>,
}

impl Component for Tools {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, _: &Context<Self>, _: &Props) -> bool {
        *self = Self::default();
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        *self = Self::default();
        match message {
            Message::Copy(form) => match written(&context.props().state, form) {
                Some(text) => context.link().send_future(copy(text)),
                None => self.status = format!("These inputs are over a link's limit of {} KB.", LIMIT_BYTES >> 10),
            },
            Message::Copied => self.status = "Copied".into(),
            Message::Refused(text) => {
                *self = Self { status: "The browser would not copy. Copy it from here:".into(), by_hand: Some(text) }
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let copy = |label, form| button("", label, context.link().callback(move |()| Message::Copy(form)));
        let mut status = el("span", "quiet", self.status.as_str());
        set(&mut status, [("aria-live", Some("polite".into()))]);
        all([
            copy("Copy link", Form::Link),
            copy("Copy text", Form::Text),
            copy("Copy JSON", Form::Json),
            button("", "Print", Callback::from(|()| _ = window().print())),
            status,
            self.by_hand
                .clone()
                .map(|value| html! { <textarea readonly=true aria-label="Text to copy" {value} /> })
                .unwrap_or_default(),
        ])
    }
}

fn written(state: &State, form: Form) -> Option<String> {
    Some(match form {
        Form::Link => format!("{}{}", window().location().href().ok()?.split('#').next()?, state.fragment()?),
        Form::Json => state.result_json(),
        Form::Text => {
            let inputs: String =
                inputs::listed(&state.draft).iter().map(|(label, value)| format!("- {label}: {value}\n")).collect();
            format!("{}\nInputs\n{inputs}", state.result.as_ref().ok()?.1)
        }
    })
}

async fn copy(text: String) -> Message {
    // There is no clipboard at all on a page served over plain HTTP.
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&text)).await.is_ok() {
        Message::Copied
    } else {
        Message::Refused(text)
    }
}
