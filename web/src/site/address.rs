//! Writes the inputs into the address, so that Back undoes one input at a time.

use gloo::timers::callback::Timeout;
use roundlot::Keyword;

use super::route::Route;
use crate::browser;
use crate::calculation::Calculation;
use crate::form::Edit;
use crate::kinds::KindPage;

/// Long enough for the keystroke to be painted first: a write to the history takes a tenth of a frame.
const DELAY_MILLISECONDS: u32 = 40;

#[derive(Default)]
pub struct AddressWriter {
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

impl AddressWriter {
    /// `link` is `None` for inputs that are too long for one.
    pub fn record(&mut self, calculation: &Calculation, link: Option<String>, edit: Option<Edit>) {
        // Rendering is a moment behind the address, which may already have moved to another page.
        let here = browser::fragment();
        if !matches!(Route::of(&here), Route::Calculator(_) | Route::Link(_)) {
            return;
        }
        let Some(&KindPage { kind, route, .. }) = calculation.page() else { return };
        let entry = Entry {
            fragment: link.unwrap_or_else(|| format!("#/{route}")),
            title: calculation.summary().unwrap_or_else(|| kind.label().into()),
        };
        let path = if let Some(Edit::Set { path, .. }) = &edit { Some(path.clone()) } else { None };
        let is_same_input = path.is_some() && path == self.typing_in;
        self.typing_in = path;
        let earlier = self.delayed.take();
        if is_same_input {
            let later = entry.clone();
            let write = move || {
                if browser::fragment() == here {
                    later.replace();
                }
            };
            self.delayed = Some((entry, Timeout::new(DELAY_MILLISECONDS, write)));
            return;
        }
        if let Some((earlier, _)) = earlier {
            earlier.replace();
        }
        if edit.is_some() { entry.push() } else { entry.replace() }
    }
}

impl Entry {
    fn push(&self) {
        browser::push_fragment(&self.fragment);
        browser::set_title(&self.title);
    }

    fn replace(&self) {
        browser::replace_fragment(&self.fragment);
        browser::set_title(&self.title);
    }
}
