//! Taking an answer away: as a link, as text, as JSON, as HTML to embed, or on paper.

use std::rc::Rc;

use gloo::utils::window;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::{Home, all, button, el, set, snippets, toggle};
use crate::inputs;
use crate::link::LIMIT_BYTES;
use crate::state::State;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub home: Home,
}

#[derive(Clone, Copy)]
pub enum Export {
    Link,
    Text,
    Json,
    Element,
    Iframe,
}

pub enum Message {
    Copy(Export),
    Copied,
    /// The browser would not copy, so the text is shown to be copied by hand.
    Refused(String),
    Embed,
}

#[derive(Default)]
pub struct Tools {
    status: String,
    by_hand: Option<String>,
    embedding: bool,
}

impl Component for Tools {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn changed(&mut self, _: &Context<Self>, _: &Props) -> bool {
        (self.status, self.by_hand) = Default::default();
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        (self.status, self.by_hand) = Default::default();
        match message {
            Message::Copy(export) => match written(&context.props().state, export) {
                Some(text) => context.link().send_future(async {
                    if copy_text(&text).await { Message::Copied } else { Message::Refused(text) }
                }),
                None => self.status = format!("These inputs are over a link's limit of {} KB.", LIMIT_BYTES >> 10),
            },
            Message::Copied => self.status = "Copied".into(),
            Message::Refused(text) => {
                (self.status, self.by_hand) = ("The browser would not copy. Copy it from here:".into(), Some(text))
            }
            Message::Embed => self.embedding = !self.embedding,
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { state, home } = context.props();
        let copy = |label, export| button("", label, context.link().callback(move |()| Message::Copy(export)));
        let text_box =
            |name: &'static str, value: String| html! { <textarea readonly=true aria-label={name} {value} /> };
        let (first, last) = match home {
            Home::Here => {
                let embed = toggle("", "Embed", self.embedding, context.link().callback(|()| Message::Embed));
                (
                    copy("Copy link", Export::Link),
                    all([button("", "Print", Callback::from(|()| _ = window().print())), embed]),
                )
            }
            _ => Default::default(),
        };
        let snippet = |about, name, label, export| {
            written(state, export)
                .map(|html| all([el("p", "", about), text_box(name, html), copy(label, export)]))
                .unwrap_or_default()
        };
        let embed = self.embedding.then(|| {
            el(
                "div",
                "snippets",
                all([
                    snippet(
                        "For a page or a docs site. From another origin, this site must allow CORS.",
                        "Element snippet",
                        "Copy element",
                        Export::Element,
                    ),
                    snippet("For a wiki that allows only iframes.", "Iframe snippet", "Copy iframe", Export::Iframe),
                ]),
            )
        });
        let mut status = el("span", "quiet", self.status.as_str());
        set(&mut status, [("aria-live", Some("polite".into()))]);
        let by_hand = self.by_hand.clone().map(|text| text_box("Text to copy", text));
        all([
            first,
            copy("Copy text", Export::Text),
            copy("Copy JSON", Export::Json),
            last,
            status,
            by_hand.unwrap_or_default(),
            embed.unwrap_or_default(),
        ])
    }
}

fn written(state: &State, export: Export) -> Option<String> {
    let address = window().location().href().ok()?;
    let page = address.split(['#', '?']).next()?;
    let (site, answer) = (&page[..=page.rfind('/')?], &state.result.as_ref().ok()?.1);
    Some(match export {
        Export::Link => format!("{page}{}", state.fragment()?),
        Export::Json => state.result_json(),
        Export::Element => snippets::element(site, &state.inputs_json()),
        Export::Iframe => snippets::iframe(site, &state.fragment()?, answer.summary()),
        Export::Text => {
            let inputs: String =
                inputs::listed(&state.draft).iter().map(|(label, value)| format!("- {label}: {value}\n")).collect();
            format!("{answer}\nInputs\n{inputs}")
        }
    })
}

/// Says whether the browser did copy it.
pub async fn copy_text(text: &str) -> bool {
    // There is no clipboard at all on a page served over plain HTTP.
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}
