//! The HTML that puts a result in somebody else's page.

use roundlot::{Answer, Request, text};

use crate::link;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Compact,
    Full,
}

/// `light` or `dark`. Without one, an iframe follows the reader's system.
pub type Theme = Option<&'static str>;

/// One script tag, and an element for each request, with its worked answer inside. `site` ends in a slash.
/// The outer div, with no blank line in it, keeps Markdown from reading any of it as text.
pub fn elements<'a>(site: &str, answered: impl Iterator<Item = &'a (Request, Answer)>, layout: Layout) -> String {
    let site = escaped(site);
    let compact = if layout == Layout::Compact { " compact" } else { "" };
    let mut html = format!("<script type='module' src='{site}element.js'></script>");
    for (request, answer) in answered {
        let request = escaped(&link::pinned(request));
        html += &format!("\n<div>\n<roundlot-calculator{compact} site='{site}' request='{request}'>\n");
        html += &answer.to_html();
        html += "</roundlot-calculator>\n</div>";
    }
    html
}

/// The full form's height depends too much on its width to be worked out. This suits a column of prose.
pub const FULL_HEIGHT: usize = 1600;

pub fn iframe(site: &str, fragment: &str, title: &str, (layout, theme): (Layout, Theme), height: usize) -> String {
    let options = [(layout == Layout::Compact).then(|| "compact".into()), theme.map(|theme| format!("theme={theme}"))];
    let query = options.into_iter().flatten().collect::<Vec<_>>().join("&amp;");
    let address = format!("{}embed.html{}{query}{fragment}", escaped(site), if query.is_empty() { "" } else { "?" });
    let title = escaped(title);
    // Not a style, which wikis strip and a strict CSP blocks.
    format!(
        "<iframe src='{address}' title='{title}' width='100%' height='{height}' frameborder='0' \
             loading='lazy'></iframe>"
    )
}

/// For an attribute in single quotes, which leaves JSON readable.
/// `{{` and `{%` would start a site generator's template.
fn escaped(text: &str) -> String {
    text::escaped(text, "'").replace("{{", "{&#123;").replace("{%", "{&#37;").replace("{#", "{&#35;")
}
