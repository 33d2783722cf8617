//! The HTML that puts a result in somebody else's page.

/// One script tag, and an element for each request's JSON. `site` ends in a slash.
/// The div keeps Markdown from reading a request as text.
pub fn elements(site: &str, requests: &[String]) -> String {
    let site = escaped(site);
    let mut html = format!("<script type='module' src='{site}element.js'></script>");
    for request in requests {
        let request = escaped(request);
        html += &format!("\n<div><roundlot-calculator site='{site}' request='{request}'></roundlot-calculator></div>");
    }
    html
}

pub fn iframe(site: &str, fragment: &str, title: &str) -> String {
    format!(
        "<iframe src='{}embed.html{fragment}' title='{}' width='100%' height='720' loading='lazy'></iframe>",
        escaped(site),
        escaped(title)
    )
}

/// For an attribute in single quotes, which leaves JSON readable.
/// `{{` and `{%` would start a site generator's template.
fn escaped(text: &str) -> String {
    let mut html = String::new();
    for letter in text.chars() {
        match letter {
            '&' | '\'' | '<' | '>' => html += &format!("&#{};", u32::from(letter)),
            '{' | '%' | '#' if html.ends_with('{') => html += &format!("&#{};", u32::from(letter)),
            _ => html.push(letter),
        }
    }
    html
}
