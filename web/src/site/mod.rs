//! The site: keeps the address and the calculator in step.

mod address;
mod introduction;
mod lost;
mod route;

use std::rc::Rc;

use roundlot::{Keyword, Kind};
use yew::prelude::*;

use self::address::AddressWriter;
use self::introduction::Introduction;
use self::lost::LostPage;
use self::route::Route;
use crate::calculator::{Calculator, Change};
use crate::draft::Draft;
use crate::form::Edit;
use crate::hooks::use_window_event;
use crate::kinds::find_ex_date::OpenOrder;
use crate::{browser, examples, link, remembered};

enum Page {
    Calculator(Kind, Rc<Draft>),
    Files(Kind),
    Separate,
    Lost(String),
}

/// What each calculator last held, for coming back to it.
#[derive(Default)]
struct LastDrafts(Vec<Rc<Draft>>);

impl LastDrafts {
    fn keep(&mut self, draft: Rc<Draft>) {
        self.0.retain(|kept| kept.kind() != draft.kind());
        self.0.push(draft);
    }

    fn get_or_example(&self, kind: Kind) -> Draft {
        let kept = self.0.iter().find(|kept| kept.kind() == Some(kind)).map(|kept| Draft::clone(kept));
        let first_example = || examples::of(kind).next().map(|example| example.draft);
        let as_remembered = || remembered::rulebook().filter(|_| kind == Kind::ExDate).and_then(examples::held_at);
        kept.or_else(as_remembered).or_else(first_example).unwrap_or_else(|| Draft::record(&[("kind", kind.name())]))
    }
}

#[component]
pub fn Site() -> Html {
    let drafts = use_mut_ref(LastDrafts::default);
    let address = use_mut_ref(AddressWriter::default);
    let page = use_state(|| current_page(&drafts.borrow()));
    let too_long = use_state_eq(|| false);
    use_window_event("hashchange", {
        let drafts = drafts.clone();
        let address = address.clone();
        let page = page.setter();
        move || {
            address.take();
            page.set(current_page(&drafts.borrow()));
        }
    });
    let order = OpenOrder(drafts.borrow().get_or_example(Kind::ExDate).into());
    let on_change = use_callback(too_long.setter(), move |Change { calculation, edit }, too_long| {
        // An untouched opening example is not kept, so that it follows a choice made in the file view.
        if edit.is_some() || matches!(Route::of(&browser::fragment()), Route::Link(_)) {
            drafts.borrow_mut().keep(calculation.draft.clone());
        }
        match &edit {
            Some(Edit::Set { path, text }) => remembered::note_choice(path, text),
            Some(Edit::Fill { path, text }) => remembered::note_choice(path, text),
            _ => {}
        }
        let fragment = calculation.fragment();
        too_long.set(fragment.is_none());
        address.borrow_mut().record(&calculation, fragment, edit);
    });
    let calculator_page = |kind: Kind, start: Option<&Rc<Draft>>| {
        let limit = link::LIMIT_BYTES >> 10;
        html! {
            <>
                <Introduction {kind} in_files={start.is_none()} />
                if let Some(start) = start {
                    if *too_long {
                        <p class="alert" role="alert">
                            {format!("These inputs are over a link's limit of {limit} KB, ")}
                            {"so a reload would lose them."}
                        </p>
                    }
                    <ContextProvider<OpenOrder> context={order}>
                        <Calculator {start} {on_change} />
                    </ContextProvider<OpenOrder>>
                }
            </>
        }
    };
    match &*page {
        Page::Calculator(kind, start) => calculator_page(*kind, Some(start)),
        Page::Files(kind) => calculator_page(*kind, None),
        Page::Separate => html! {},
        Page::Lost(why) => html! { <LostPage why={why.clone()} /> },
    }
}

fn current_page(drafts: &LastDrafts) -> Page {
    let fragment = browser::fragment();
    match Route::of(&fragment) {
        Route::Calculator(kind) => Page::Calculator(kind, drafts.get_or_example(kind).into()),
        Route::Link(kind) => match link::decode(&fragment) {
            Ok(draft) => Page::Calculator(draft.kind().unwrap_or(kind), draft.into()),
            Err(error) => Page::Lost(error.to_string()),
        },
        Route::Files(kind) => Page::Files(kind),
        Route::Separate => Page::Separate,
        Route::Unknown => Page::Lost("This link is damaged: it names no page of Roundlot.".into()),
    }
}
