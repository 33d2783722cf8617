//! Hooks that the calculators, the file views and the training share.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Calls the first render's `listener` at each such event, for as long as the component lives.
#[hook]
pub fn use_window_event<F>(name: &'static str, listener: F)
where
    F: Fn() + 'static,
{
    // Not an effect, which may run late enough to miss an event.
    use_memo(name, |&name| EventListener::new(&window(), name, move |_| listener()));
}

/// Asks for the focus to move to an `id`. Each new request moves it, even to the same place.
#[derive(Clone, Debug, Eq)]
pub struct FocusRequest(Rc<str>);

impl FocusRequest {
    pub fn new(id: &str) -> Self {
        Self(id.into())
    }

    fn target(&self, root: &Element) -> Option<Element> {
        let find = |selector: String| root.query_selector(&selector).ok().flatten();
        let id = &self.0;
        // A row that has reached the end of its list has lost the arrow that moved it.
        let button_in_row = || find(format!("button[id^='{}.']", id.rsplit_once('.')?.0));
        find(format!("[id='{id}']")).or_else(button_in_row)
    }
}

impl PartialEq for FocusRequest {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// Carries out `request` after the render. The id is looked for inside the element that is given the returned ref.
#[hook]
pub fn use_focus(request: Option<FocusRequest>) -> NodeRef {
    let root = use_node_ref();
    use_effect_with((request, root.clone()), |(request, root)| {
        if let Some(target) = request.as_ref().and_then(|request| request.target(&root.cast()?)) {
            let _ = target.unchecked_into::<HtmlElement>().focus();
        }
    });
    root
}
