use std::rc::Rc;

use yew::platform::spawn_local;
use yew::prelude::*;

use super::embed_panel::EmbedPanel;
use super::export::Export;
use crate::browser;
use crate::calculation::Calculation;
use crate::link::LIMIT_BYTES;
use crate::view::{FromDiskNote, SiteAddress, use_site_address};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub calculation: Rc<Calculation>,
}

#[derive(PartialEq)]
enum CopyStatus {
    Idle,
    Copied,
    TooLong,
    /// The browser would not copy, so the text is shown to be copied by hand.
    Refused(String),
}

/// Taking an answer away: as a link, as text, as JSON, as HTML to embed, or on paper.
#[component]
pub fn Tools(Props { calculation }: &Props) -> Html {
    let is_on_site = use_site_address() == SiteAddress::ThisPage;
    let embedding = use_state(|| false);
    let status = use_state_eq(|| CopyStatus::Idle);
    let last_export = use_state_eq(|| None);
    use_effect_with((calculation.clone(), *embedding), {
        let status = status.setter();
        move |_| status.set(CopyStatus::Idle)
    });
    let on_copy = Callback::from({
        let calculation = calculation.clone();
        let status = status.setter();
        let last_export = last_export.setter();
        move |export: Export| {
            last_export.set(Some(export));
            spawn_local(copy(export.text(&calculation), status.clone()));
        }
    });
    let toggle_embedding = {
        let embedding = embedding.clone();
        move |_| embedding.set(!*embedding)
    };
    let message = match *status {
        CopyStatus::Idle => String::new(),
        CopyStatus::Copied => "Copied".into(),
        CopyStatus::TooLong => format!("These inputs are over a link's limit of {} KB.", LIMIT_BYTES >> 10),
        CopyStatus::Refused(_) => "The browser would not copy. Copy it from here:".into(),
    };
    html! {
        <>
            if is_on_site {
                <button type="button" onclick={on_copy.reform(|_| Export::Link)}>{"Copy link"}</button>
            }
            <button type="button" onclick={on_copy.reform(|_| Export::Text)}>{"Copy text"}</button>
            <button type="button" onclick={on_copy.reform(|_| Export::Json)}>{"Copy JSON"}</button>
            if is_on_site {
                <button type="button" onclick={|_| browser::print()}>{"Print"}</button>
                <button type="button" aria-pressed={embedding.to_string()} onclick={toggle_embedding}>{"Embed"}</button>
            }
            <span class="quiet" aria-live="polite">{message}</span>
            if let CopyStatus::Refused(text) = &*status {
                <textarea readonly=true aria-label="Text to copy" value={text.clone()} />
            }
            if *embedding || *last_export == Some(Export::Link) { <FromDiskNote /> }
            if *embedding { <EmbedPanel {calculation} {on_copy} /> }
        </>
    }
}

async fn copy(text: Option<String>, status: UseStateSetter<CopyStatus>) {
    // Cleared first, so that a second copy is announced too.
    status.set(CopyStatus::Idle);
    status.set(match text {
        None => CopyStatus::TooLong,
        Some(text) if browser::copy_text(&text).await => CopyStatus::Copied,
        Some(text) => CopyStatus::Refused(text),
    });
}
