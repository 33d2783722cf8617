//! SCORM 1.2's JavaScript API. It is the LMS's code, so any call may be missing, refuse or throw.

use gloo::utils::window;
use js_sys::{Array, Function, Object, Reflect};
use wasm_bindgen::prelude::*;

/// The standard's own limit on the search through parent frames.
const MOST_FRAMES: usize = 500;
const NO_ERROR: &str = "0";
const NOT_IMPLEMENTED: &str = "401";

#[wasm_bindgen]
extern "C" {
    /// An LMS may answer with a boolean or a number where the standard asks for a string.
    #[wasm_bindgen(catch, js_name = String)]
    fn as_text(value: &JsValue) -> Result<String, JsValue>;
}

/// The call that failed and why, for whoever looks after the LMS.
pub type Failure = String;

pub struct Api(JsValue);

impl Api {
    /// Looks in this window and its parents, and then in the window that opened them and its parents.
    pub fn find() -> Option<Self> {
        let own = with_parents(window().into());
        let openers = own.iter().filter_map(|frame| property(frame, "opener")).flat_map(with_parents);
        own.iter().cloned().chain(openers).find_map(|frame| {
            // An element or a frame named "API" is a property of its window too.
            property(&frame, "API").filter(|api| property(api, "LMSInitialize").is_some()).map(Self)
        })
    }

    pub fn initialize(&self) -> Result<(), Failure> {
        self.command("LMSInitialize", &[""])
    }

    /// Empty if it is one of the optional elements and this LMS does not have it.
    pub fn get(&self, element: &str) -> Result<String, Failure> {
        let value = self.call("LMSGetValue", &[element])?;
        if !value.is_empty() {
            return Ok(value);
        }
        match self.call("LMSGetLastError", &[])?.as_str() {
            "" | NO_ERROR | NOT_IMPLEMENTED => Ok(value),
            code => Err(format!("LMSGetValue {element}: error {code}")),
        }
    }

    pub fn set(&self, element: &str, value: &str) -> Result<(), Failure> {
        self.command("LMSSetValue", &[element, value])
    }

    pub fn commit(&self) -> Result<(), Failure> {
        self.command("LMSCommit", &[""])
    }

    pub fn finish(&self) -> Result<(), Failure> {
        self.command("LMSFinish", &[""])
    }

    fn command(&self, name: &str, arguments: &[&str]) -> Result<(), Failure> {
        if self.call(name, arguments)? == "true" {
            return Ok(());
        }
        let code = self.call("LMSGetLastError", &[]).unwrap_or_else(|_| "unknown".into());
        Err(format!("{}: error {code}", call_name(name, arguments)))
    }

    fn call(&self, name: &str, arguments: &[&str]) -> Result<String, Failure> {
        let function = property(&self.0, name).ok_or_else(|| format!("{name} is missing"))?;
        let list: Array = arguments.iter().copied().map(JsValue::from).collect();
        // Not a checked cast: a function from another frame is no instance of this frame's `Function`.
        let result = Reflect::apply(function.unchecked_ref::<Function>(), &self.0, &list);
        let text = result.and_then(|value| if is_absent(&value) { Ok(String::new()) } else { as_text(&value) });
        text.map_err(|_| format!("{} threw an error", call_name(name, arguments)))
    }
}

fn call_name(name: &str, arguments: &[&str]) -> String {
    format!("{name} {}", arguments.first().unwrap_or(&"")).trim_end().into()
}

fn is_absent(value: &JsValue) -> bool {
    value.is_null() || value.is_undefined()
}

/// `None` too where a frame of another origin refuses to be read.
fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok().filter(|value| !is_absent(value))
}

fn with_parents(frame: JsValue) -> Vec<JsValue> {
    let parent = |frame: &JsValue| property(frame, "parent").filter(|parent| !Object::is(parent, frame));
    std::iter::successors(Some(frame), parent).take(MOST_FRAMES).collect()
}
