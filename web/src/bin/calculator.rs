use wasm_bindgen::prelude::*;
use yew::prelude::*;
#[component]
fn A() -> Html {
    html! {<p>{"hello"}</p>}
}
#[wasm_bindgen]
pub fn mount_site(root: web_sys::Element) {
    yew::Renderer::<A>::with_root(root).render();
}
fn main() {}
