use roundlot::{Keyword, Kind};
use yew::prelude::*;

use crate::examples::{self, Example};
use crate::kinds::{self, KindPage};
use crate::{browser, link};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: Kind,
    pub in_files: bool,
}

/// A calculator's heading, the choice between typing and files, and the examples.
#[component]
pub fn Introduction(&Props { kind, in_files }: &Props) -> Html {
    // A calculator names the tab after its answer.
    use_effect_with((kind, in_files), |&(kind, in_files)| {
        if in_files {
            browser::set_title(kind.label());
        }
    });
    let (ended, current): (Vec<_>, _) = examples::of(kind).partition(Example::has_ended);
    let (official, others) = ended.into_iter().partition(|example| example.is_official);
    let &KindPage { title, route, has_file_view, see_also, .. } = kinds::page(kind);
    html! {
        <div class="introduction">
            <h1>{title}</h1>
            if has_file_view {
                <div class="modes">
                    <a href={format!("#/{route}")} aria-current={(!in_files).then_some("true")}>{"Type it in"}</a>
                    <a href={format!("#/{route}/file")} aria-current={in_files.then_some("true")}>{"From a file"}</a>
                </div>
            }
            if let Some((text, words, other)) = see_also {
                <p class="see-also quiet">{text}{" "}<a href={format!("#/{}", kinds::route(other))}>{words}</a></p>
            }
            if !in_files {
                <div class="examples">
                    {chips(kind, "Examples", current)}
                    {chips(kind, "Nasdaq's own examples (ended rule)", official)}
                    {chips(kind, "Under the ended rule", others)}
                </div>
            }
        </div>
    }
}

fn chips(kind: Kind, heading: &'static str, examples: Vec<Example>) -> Html {
    html! {
        if !examples.is_empty() {
            <nav class="chips" aria-label={heading}>
                <span class="quiet">{heading}</span>
                for example in examples {
                    <a href={link::encode(kind, &example.draft.to_json())}>{&example.title}</a>
                }
            </nav>
        }
    }
}
