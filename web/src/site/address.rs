//! Writes the inputs into the address, so that Back undoes one input at a time.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use roundlot::internal::Word;
use wasm_bindgen::JsValue;
use web_sys::History;

use super::route::Route;
use crate::link;
use crate::state::{Edit, State};
use crate::view::set_title;

/// Long enough for the keystroke to be painted first: a write to the history takes a tenth of a frame.
const DELAY_MILLISECONDS: u32 = 40;

#[derive(Default)]
pub struct Address {
    /// The input being typed in. Its keystrokes share one entry in the history.
    typing_in: Option<String>,
    /// The last keystroke's entry, and the timer that writes it.
    delayed: Option<(Entry, Timeout)>,
}

#[derive(Clone)]
struct Entry {
    fragment: String,
    title: String,
}

impl Address {
    /// `link` is `None` for inputs that are too long for one.
    pub fn record(&mut self, state: &State, link: Option<String>, edit: Option<Edit>) {
        // Rendering is a moment behind the address, which may already have moved to another page.
        let here = fragment();
        if !matches!(Route::of(&here), Route::Calculator(_) | Route::Link(_)) {
            return;
        }
        let entry = Entry {
            fragment: link.unwrap_or_else(|| format!("#/{}", link::route(state.kind()))),
            title: state.result.as_ref().map_or(state.kind().label(), |(_, answer)| answer.summary()).into(),
        };
        let path = if let Some(Edit::Set { path, .. }) = &edit { Some(path.clone()) } else { None };
        let is_same_input = path.is_some() && path == self.typing_in;
        self.typing_in = path;
        let earlier = self.delayed.take();
        if is_same_input {
            let later = entry.clone();
            let write = move || {
                if fragment() == here {
                    later.write(false);
                }
            };
            self.delayed = Some((entry, Timeout::new(DELAY_MILLISECONDS, write)));
            return;
        }
        if let Some((earlier, _)) = earlier {
            earlier.write(false);
        }
        entry.write(edit.is_some());
    }
}

impl Entry {
    fn write(&self, is_new_step: bool) {
        if let Ok(history) = window().history() {
            let write = if is_new_step { History::push_state_with_url } else { History::replace_state_with_url };
            // Safari refuses more than a hundred of these in a few seconds; the next one catches up.
            let _ = write(&history, &JsValue::NULL, "", Some(&self.fragment));
        }
        set_title(&self.title);
    }
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}
