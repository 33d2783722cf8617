use super::outline::{Body, Outline, Section, arithmetic, for_a_page, pointer, with_sources};
use crate::explain::{Note, Source, Step};
use crate::text;
use crate::value::Keyword;

pub fn write(outline: &Outline) -> String {
    let mut lines = vec!["<div>".into(), heading(outline.summary)];
    lines.extend(outline.standing.into_iter().chain(outline.rule().as_deref()).map(|text| tag("p", text)));
    if let Some(check) = outline.check {
        lines.push(format!(
            "<p>{} {}</p>",
            tag("strong", &format!("{}.", check.verdict.label())),
            escaped(&check.summary)
        ));
        list(&mut lines, "ul", check.causes.iter().map(|cause| tag("li", &format!("{}. {}", cause.title, cause.text))));
    }
    for Section { heading: text, body } in &outline.sections {
        lines.push(heading(text));
        match body {
            Body::Steps(steps) => list(&mut lines, "ol", with_sources(steps).map(step)),
            Body::List(items) => list(&mut lines, "ul", items.iter().map(|item| tag("li", item))),
            Body::Numbered(items) => {
                let item = |(number, text): &(u64, String)| format!(r#"<li value="{number}">{}</li>"#, escaped(text));
                list(&mut lines, "ol", items.iter().map(item));
            }
        }
    }
    lines.extend((!outline.notes.is_empty()).then(|| heading("Notes")));
    list(&mut lines, "ul", outline.notes.iter().map(note));
    lines.join("\n") + "\n</div>\n"
}

fn list(lines: &mut Vec<String>, name: &str, items: impl Iterator<Item = String>) {
    let items: Vec<_> = items.collect();
    if !items.is_empty() {
        lines.push(format!("<{name}>\n{}\n</{name}>", items.join("\n")));
    }
}

fn step((step, source): (&Step, Option<&Source>)) -> String {
    let note = pointer(step).map(|note| format!(" See {note}.")).unwrap_or_default();
    let formula = arithmetic(step).map(|line| format!("<br />{}", tag("code", &line))).unwrap_or_default();
    let source = source.map(|it| format!("<br /><small>Source: {}</small>", link(it.url, &it.to_string())));
    format!("<li>{}{note}{formula}{}</li>", escaped(&step.text), source.unwrap_or_default())
}

fn note(note: &Note) -> String {
    let title = tag("strong", &format!("{}: {}.", note.kind.label(), note.title));
    let filing = note.url.map(|url| format!(" {}", link(url, "Read the filing."))).unwrap_or_default();
    format!("<li>{title} {}{filing}</li>", escaped(&note.text))
}

/// Not an `h2`, which would enter the host's table of contents.
fn heading(text: &str) -> String {
    format!("<p>{}</p>", tag("strong", text))
}

fn link(url: &'static str, text: &str) -> String {
    format!(r#"<a href="{url}">{}</a>"#, escaped(text))
}

fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>", escaped(text))
}

/// Beyond HTML's own, it escapes what MDX and page templates would act on inside a tag.
fn escaped(text: &str) -> String {
    text::escaped(&for_a_page(text), "\"{}*_`[\\~")
}
