use super::outline::{Body, Outline, Section, arithmetic, for_a_page, pointer, with_sources};
use crate::explain::{Note, Source, Step};
use crate::text;
use crate::value::Keyword;

pub fn write(outline: &Outline) -> String {
    let mut blocks = vec![bold(outline.summary)];
    blocks.extend(outline.standing.into_iter().chain(outline.rule().as_deref()).map(escaped));
    if let Some(check) = outline.check {
        blocks.push(format!("{} {}", bold(&format!("{}.", check.verdict.label())), escaped(&check.summary)));
        blocks.push(lines(check.causes.iter().map(|cause| format!("- {}. {}", cause.title, cause.text))));
    }
    for Section { heading, body } in &outline.sections {
        blocks.push(bold(heading));
        blocks.push(match body {
            Body::Steps(steps) => {
                lines(with_sources(steps).zip(1..).map(|(it, number)| format!("{number}. {}", step(it))))
            }
            // A user's id never opens an item, where it could start a list or a heading of its own.
            Body::List(items) => lines(items.iter().map(|item| format!("- Order {}", escaped(item)))),
            Body::Numbered(items) => {
                lines(items.iter().map(|(number, item)| format!("- Match {number}: {}", escaped(item))))
            }
        });
    }
    if !outline.notes.is_empty() {
        blocks.extend([bold("Notes"), lines(outline.notes.iter().map(note))]);
    }
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n\n") + "\n"
}

fn lines(lines: impl Iterator<Item = String>) -> String {
    lines.collect::<Vec<_>>().join("\n")
}

fn step((step, source): (&Step, Option<&Source>)) -> String {
    let note = pointer(step).map(|note| format!(" See {note}.")).unwrap_or_default();
    let formula = arithmetic(step).map(|line| format!(" `{line}`")).unwrap_or_default();
    let source = source.map(|it| format!(" Source: [{}]({}).", escaped(&it.to_string()), it.url));
    format!("{}{note}{formula}{}", escaped(&step.text), source.unwrap_or_default())
}

fn note(note: &Note) -> String {
    let filing = note.url.map(|url| format!(" [Read the filing]({url}).")).unwrap_or_default();
    format!("- {} {}{filing}", bold(&format!("{}: {}.", note.kind.label(), note.title)), escaped(&note.text))
}

fn bold(text: &str) -> String {
    format!("**{}**", escaped(text.trim()))
}

/// With character references, which every dialect reads alike. They differ on what a backslash escapes.
fn escaped(text: &str) -> String {
    let markdown = text::escaped(&for_a_page(text), "\\`*_{}[]#~|@^=/");
    // Some dialects make a link of a bare address.
    markdown.replace("www.", "www&#46;")
}
