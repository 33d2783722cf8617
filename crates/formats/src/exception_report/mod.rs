//! A report that can be filed, as HTML. The command line writes it, and the page prints and downloads the same.

use jiff::Timestamp;
use roundlot::text::{Count, escaped, with_separators};
use roundlot::{Keyword, NoteKind, Version};

use crate::container::Source;
use crate::report::{FileError, Report};
use crate::settings::Settings;

/// A report lists this many exceptions, and counts the rest.
pub const MOST_LISTED: usize = 5_000;

/// When a job was run, and on what.
pub struct Inputs<'a> {
    /// Since 1970. This crate reads no clock.
    pub run_at_millis: i64,
    /// Each file, with what it was for.
    pub files: Vec<(&'static str, &'a Source)>,
    pub settings: &'a Settings,
}

pub struct ExceptionReport {
    title: &'static str,
    body: String,
}

/// A table of exceptions under its heading.
#[derive(Default)]
pub struct Section<'a> {
    /// A verdict's name, for its color.
    pub class: &'a str,
    pub finding: &'a str,
    pub title: &'a str,
    pub count: String,
    pub text: &'a str,
    pub headings: &'a [&'a str],
    /// A cell's later lines are set small.
    pub rows: Vec<Vec<String>>,
    pub left_out: u64,
}

impl ExceptionReport {
    /// Begins with the result, and all that it takes to run the job again.
    pub fn new(
        title: &'static str,
        headline: &str,
        version: &Version,
        facts: &[(&str, String)],
        Inputs { run_at_millis, files, settings }: &Inputs,
    ) -> Result<Self, FileError> {
        let run_at = Timestamp::from_millisecond(*run_at_millis).unwrap_or_default().strftime("%Y-%m-%d %H:%M:%S UTC");
        let mut all = facts.to_vec();
        all.push(("Rule", format!("{}\n{}, {}", version.name(), version.filing, version.filing.url)));
        for (purpose, file) in files {
            all.push((purpose, format!("{}\nSHA-256 {}", one_line(&file.name), file.sha256()?)));
        }
        all.extend(settings.given.iter().map(|(setting, text)| (setting.label(), one_line(setting.label_of(text)))));
        all.extend(settings.answers.iter().map(|it| ("Answer", one_line(&format!("{} {it}", it.topic.flag())))));
        all.push(("Run", format!("{run_at}, with Roundlot {}", env!("CARGO_PKG_VERSION"))));
        let facts: String =
            all.iter().map(|(name, value)| tag("dt", name) + &format!("<dd>{}</dd>", lines(value))).collect();
        let headline = escaped(headline, "");
        Ok(Self { title, body: format!("{}<p class=\"counts\">{headline}</p>\n<dl>{facts}</dl>\n", tag("h1", title)) })
    }

    pub fn heading(&mut self, text: &str) {
        self.body += &tag("h2", text);
    }

    pub fn paragraph(&mut self, text: &str) {
        self.body += &tag("p", text);
    }

    /// Nothing, if there are no items.
    pub fn list(&mut self, heading: &str, items: impl IntoIterator<Item = impl AsRef<str>>) {
        let items: String = items.into_iter().map(|item| tag("li", item.as_ref())).collect();
        if !items.is_empty() {
            self.body += &format!("{}<ul>\n{items}</ul>\n", tag("h2", heading));
        }
    }

    pub fn warnings(&mut self, report: &Report) {
        self.list("Warnings", &report.warnings);
    }

    pub fn section(&mut self, Section { class, finding, title, count, text, headings, rows, left_out }: Section) {
        let [finding, title, count] = [finding, title, &count].map(|text| escaped(text, ""));
        let row = |cells: &Vec<String>| {
            let cell = |(cell, heading): (&String, &&str)| format!("<td data-label=\"{heading}\">{}</td>", lines(cell));
            format!("<tr>{}</tr>\n", cells.iter().zip(headings).map(cell).collect::<String>())
        };
        self.body += &format!(
            "<section class=\"exceptions {class}\">\n<h3><span class=\"finding\">{finding}</span> {title} <span \
             class=\"count\">{count}</span></h3>\n{}<table>\n<thead><tr>{}</tr></thead>\n<tbody>\n{}</tbody></table>\n",
            tag("p", text),
            headings.iter().map(|heading| tag("th", heading)).collect::<String>(),
            rows.iter().map(row).collect::<String>(),
        );
        if left_out > 0 {
            let more = Count(left_out);
            self.body +=
                &format!("<p class=\"left-out\">{more} more are in the results file. Keep it with this report.</p>\n");
        }
        self.body += "</section>\n";
    }

    /// Ends with what the results rest on, and the lines to sign.
    pub fn finish(mut self, report: &Report) -> Self {
        let notes = NoteKind::ALL.iter().flat_map(|kind| report.notes.iter().filter(move |note| note.kind == *kind));
        self.list("Assumptions and cautions", notes.map(|note| with_separators(&note.to_string())));
        self.list("How the files were read", &report.remarks);
        self.body += "<p class=\"sign-off\"><span>Reviewed by</span><span>Date</span></p>\n";
        self
    }

    /// To stand in a page that has the styles.
    pub fn article(&self) -> String {
        format!("<article class=\"report\">\n{}</article>", self.body)
    }

    /// One file that needs no other.
    pub fn page(&self) -> String {
        format!(
            "<!doctype html>\n<html lang=\"en-US\">\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{}</title>\n<style>\n{}</style>\n<main>{}</main>\n</html>\n",
            self.title,
            include_str!("style.css"),
            self.article()
        )
    }
}

fn tag(name: &str, text: &str) -> String {
    format!("<{name}>{}</{name}>\n", escaped(text, ""))
}

/// A user's text may not start a line of its own.
pub fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn lines(text: &str) -> String {
    let mut lines = text.lines().map(|line| escaped(line, ""));
    let first = lines.next().unwrap_or_default();
    lines.fold(first, |all, line| format!("{all} <small>{line}</small>"))
}
