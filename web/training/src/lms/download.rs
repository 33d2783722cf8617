use gloo::file::Blob;
use js_sys::Uint8Array;
use roundlot_drills::Test;
use roundlot_web::browser;
use wasm_bindgen::prelude::*;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::package::{self, PLAYER_FILES};

// The path is from target/bindings, where the bindings are bundled.
#[wasm_bindgen(raw_module = "../../web/js/lms-files.ts")]
extern "C" {
    #[wasm_bindgen(catch, js_name = playerFile)]
    async fn player_file(name: &str) -> Result<JsValue, JsValue>;
}

const WORKING: &str = "Making the package…";

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    pub test: Test,
}

#[component]
pub fn DownloadForLms(Props { test }: &Props) -> Html {
    let status = use_state_eq(|| "");
    use_effect_with((test.clone(), status.setter()), |(_, status)| status.set(""));
    let onclick = {
        let test = test.clone();
        let status = status.clone();
        move |_| {
            if *status != WORKING {
                status.set(WORKING);
                spawn_local(download(test.clone(), status.setter()));
            }
        }
    };
    html! {
        <p class="tools">
            <button type="button" {onclick}>{"Download for your LMS"}</button>
            <span class="quiet" aria-live="polite">
                {if status.is_empty() { "A SCORM 1.2 zip that reports each learner's score." } else { *status }}
            </span>
        </p>
    }
}

async fn download(test: Test, status: UseStateSetter<&'static str>) {
    let Some(zip) = make(&test).await else {
        return status.set("The package could not be made. Check your connection, reload the page and try again.");
    };
    let name = format!("roundlot-test-{}-scorm12.zip", test.short_code());
    browser::download(&name, Blob::new_with_options(zip.as_slice(), Some("application/zip")));
    status.set("Upload the zip to your LMS as SCORM 1.2, without unzipping it.");
}

async fn make(test: &Test) -> Option<Vec<u8>> {
    let mut files = Vec::new();
    for name in PLAYER_FILES {
        files.push((name, Uint8Array::new(&player_file(name).await.ok()?).to_vec()));
    }
    package::zip(test, &files).ok()
}
