//! One calculator's file view.

mod columns;
mod connection;
mod layout;
mod results;
mod slots;
mod state;
mod table;

pub(crate) use layout::label_of;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use js_sys::Array;
use roundlot::internal::Kind;
use roundlot_web::form::{Form, after_render};
use roundlot_web::view::{all, el};
use roundlot_web::{Edit, link, save};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DataTransfer, HtmlElement};
use yew::prelude::*;

use self::connection::Connection;
use self::state::{Change, Opened, Phase, State, revived};
use crate::protocol::{Ask, Download, Filter, Reply};

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    pub kind: Kind,
    /// The address of the worker's script.
    pub worker: String,
}

pub enum Message {
    Change(Change),
    /// Files or cells that arrived on the page at large, not on a slot.
    Offered(Option<DataTransfer>),
    Cancel,
    Filter(Filter),
    Ask(Ask),
    Close,
    Heard(Reply, JsValue),
}

pub struct Files {
    state: State,
    connection: Option<Connection>,
    root: NodeRef,
    focus: Option<String>,
    _listeners: [EventListener; 2],
}

impl Component for Files {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let root = NodeRef::default();
        let listeners = ["drop", "paste"].map(|name| {
            let (offer, root) = (context.link().callback(Message::Offered), root.clone());
            EventListener::new_with_options(
                &document(),
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let is_shown = root.cast::<HtmlElement>().is_some_and(|root| root.offset_parent().is_some());
                    let in_a_box = event
                        .target_dyn_into::<HtmlElement>()
                        .is_some_and(|target| target.matches("input[type=text], textarea") == Ok(true));
                    if is_shown && !in_a_box && !event.default_prevented() {
                        event.prevent_default();
                        offer.emit(match name {
                            "drop" => event.unchecked_ref::<DragEvent>().data_transfer(),
                            _ => event.unchecked_ref::<web_sys::ClipboardEvent>().clipboard_data(),
                        });
                    }
                },
            )
        });
        Self { state: State::new(context.props().kind), connection: None, root, focus: None, _listeners: listeners }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Change(change) => self.change(context, change),
            Message::Offered(data) => {
                for file in slots::contents(data) {
                    let slot = self.state.first_empty_slot().unwrap_or(self.state.layout.slots.len() - 1);
                    self.change(context, Change::Add(slot, vec![file]));
                }
            }
            Message::Cancel => (self.connection, self.state.phase) = (None, Phase::Stopped("Cancelled".into())),
            Message::Filter(filter) => {
                self.ask(&Ask::Rows(filter.clone()));
                self.state.filter = filter;
            }
            Message::Ask(ask) => self.ask(&ask),
            Message::Close => self.focus = self.state.opened.take().map(|opened| format!("row-{}", opened.detail.row)),
            Message::Heard(reply, blob) => self.hear(reply, blob),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (state, send) = (&self.state, context.link().callback(|message| message));
        let change = send.reform(Message::Change);
        let edit =
            change.reform(
                |edit| if let Edit::Set { path, text } = edit { Change::Option(path, text) } else { Change::Again },
            );
        let form = Form { draft: &state.options, errors: &[], edit: &edit };
        let reading = &layout::READING[..layout::READING.len() - usize::from(state.kind != Kind::ExDate)];
        let rare: Vec<_> = state.layout.rare_options.iter().chain(reading).copied().collect();
        let inputs = all([
            slots::slots(state, &change),
            form.group("Options", all([form.fields(state.layout.options), form.folded("More options", &rare)])),
            columns::columns(state, &change),
        ]);
        let parts = all([results::headline(state, &send), el("div", "inputs", inputs), results::details(state, &send)]);
        html! { <div class="calculator files" ref={&self.root}>{parts}</div> }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        after_render(&self.root, self.focus.take());
    }
}

impl Files {
    fn change(&mut self, context: &Context<Self>, change: Change) {
        // A new worker each time: the old one may be deep in a run, and wasm never gives memory back.
        self.connection = None;
        if let Some((job, files)) = self.state.apply(change) {
            self.connection = Connection::open(
                &context.props().worker,
                context.link().callback(|(reply, blob)| Message::Heard(reply, blob)),
            );
            match &self.connection {
                Some(connection) => connection.ask(&Ask::Run(job), &files),
                None => self.hear(Reply::NotLoaded, JsValue::UNDEFINED),
            }
        }
    }

    fn ask(&self, ask: &Ask) {
        self.connection.iter().for_each(|connection| connection.ask(ask, &Array::new()));
    }

    fn hear(&mut self, reply: Reply, blob: JsValue) {
        match reply {
            Reply::Progress(percent) => self.state.phase = Phase::Running(percent),
            Reply::Ran(mut ran) => {
                let notes = ran.result.as_ref().map(|done| revived(&done.notes)).unwrap_or_default();
                self.state.mappings = std::mem::take(&mut ran.mappings);
                self.state.phase = Phase::Ran(ran, notes);
                self.ask(&Ask::Rows(Filter::default()));
            }
            Reply::Rows(rows) => self.state.rows = rows,
            Reply::Detail(detail) => {
                self.state.opened =
                    Some(Opened { steps: revived(&detail.steps), notes: revived(&detail.notes), detail });
                self.focus = Some("opened".into());
            }
            Reply::Download(Download::Results) => {
                save(&format!("{}-results.csv", link::route(self.state.kind)), &blob.unchecked_into())
            }
            Reply::Download(Download::Drop) => save("executions.drop", &blob.unchecked_into()),
            Reply::NotLoaded => {
                let why = "The file reader could not be loaded. Check your connection and try again.";
                self.hear(Reply::Broken(why.into()), blob);
            }
            Reply::Broken(why) => (self.connection, self.state.phase) = (None, Phase::Stopped(why)),
        }
    }
}
