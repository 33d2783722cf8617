//! The site: keeps the address and the calculator in step.

mod address;
mod reference;
mod route;

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use roundlot::internal::{Kind, Word};
use yew::prelude::*;

use self::address::Address;
use self::route::Route;
use crate::calculator::{Calculator, Manner};
use crate::draft::Draft;
use crate::state::{Edit, State};
use crate::view::{Home, alert, all, el, set, set_title};
use crate::{examples, link};

pub enum Message {
    Navigated,
    Changed(Rc<State>, Option<Edit>),
}

enum Page {
    Calculator(Kind, Rc<Draft>),
    Files(Kind),
    Training,
    Rules(String),
    /// An address that cannot be opened. No answer is shown, so none can be taken for the link's.
    Lost(String),
}

pub struct Site {
    page: Page,
    /// What each calculator last held, for coming back to it.
    drafts: [Option<Draft>; 3],
    too_long: bool,
    address: Address,
    _navigation: EventListener,
}

impl Component for Site {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let navigated = context.link().callback(|()| Message::Navigated);
        let listener = EventListener::new(&window(), "hashchange", move |_| navigated.emit(()));
        let drafts = Default::default();
        Self { page: open(&drafts), drafts, too_long: false, address: Address::default(), _navigation: listener }
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Navigated => {
                self.address = Address::default();
                self.page = open(&self.drafts);
                true
            }
            Message::Changed(state, edit) => {
                self.drafts[state.kind() as usize] = Some(state.draft.clone());
                let fragment = state.fragment();
                let was_too_long = std::mem::replace(&mut self.too_long, fragment.is_none());
                self.address.record(&state, fragment, edit);
                was_too_long != self.too_long
            }
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        match &self.page {
            Page::Calculator(kind, start) => {
                let on_change = context.link().callback(|(state, edit)| Message::Changed(state, edit));
                let warning = self.too_long.then(|| {
                    alert(format!(
                        "These inputs are over a link's limit of {} KB, so a reload would lose them.",
                        link::LIMIT_BYTES >> 10
                    ))
                });
                let calculator = html! { <Calculator start={start.clone()} home={Home::Here} manner={Manner { editable: true, steps_open: true }} {on_change} /> };
                all([introduction(*kind, false), warning.unwrap_or_default(), calculator])
            }
            Page::Files(kind) => all([introduction(*kind, true), Html::default(), Html::default()]),
            Page::Training => Html::default(),
            Page::Rules(_) => reference::page(),
            Page::Lost(why) => all([
                el("h1", "", "This link cannot be opened"),
                alert(why.clone()),
                el("p", "", Home::Here.link("#/ex-date", "", "Open the calculator")),
            ]),
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let title = match &self.page {
            Page::Calculator(..) | Page::Training => return,
            Page::Files(kind) => kind.label(),
            Page::Rules(entry) => {
                reference::reveal(entry);
                "Rule reference"
            }
            Page::Lost(_) => "Damaged link",
        };
        set_title(title);
    }
}

fn open(drafts: &[Option<Draft>; 3]) -> Page {
    let fragment = address::fragment();
    let calculator = |kind, draft| Page::Calculator(kind, Rc::new(draft));
    match Route::of(&fragment) {
        Route::Calculator(kind) => {
            let first_example = || examples::of(kind).next().map(|example| example.draft);
            calculator(
                kind,
                drafts[kind as usize].clone().or_else(first_example).unwrap_or(Draft::record(&[("kind", kind.name())])),
            )
        }
        Route::Link(kind) => match link::decode(&fragment) {
            Ok(draft) => calculator(draft.kind().unwrap_or(kind), draft),
            Err(damage) => Page::Lost(damage.message()),
        },
        Route::Files(kind) => Page::Files(kind),
        Route::Training => Page::Training,
        Route::Rules(entry) => Page::Rules(entry),
        Route::Unknown => Page::Lost("This link is damaged: it names no page of Roundlot.".into()),
    }
}

fn introduction(kind: Kind, in_files: bool) -> Html {
    let title = match kind {
        Kind::ExDate => "An open order on the ex-date",
        Kind::Peg => "Market Maker Peg Order",
        Kind::ClosingCross => "Contingency Closing Cross",
    };
    let example = |example: examples::Example| {
        Some(Home::Here.link(&link::encode(kind, &example.draft.to_json())?, "", example.title))
    };
    let mut chips = el(
        "nav",
        "chips examples",
        all([el("span", "quiet", "Examples"), examples::of(kind).filter_map(example).collect()]),
    );
    set(&mut chips, [("aria-label", Some("Examples".into()))]);
    let mode = |path: &str, label: &'static str, current: bool| {
        let mut mode = Home::Here.link(&format!("#/{}{path}", link::route(kind)), "", label);
        set(&mut mode, [("aria-current", current.then(|| "true".into()))]);
        mode
    };
    let modes = el("div", "modes", all([mode("", "Type it in", !in_files), mode("/file", "From a file", in_files)]));
    el("div", "introduction", all([el("h1", "", title), modes, if in_files { Html::default() } else { chips }]))
}
