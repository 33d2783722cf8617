//! The HTML that puts a result in somebody else's page.

/// One script tag and one element. `site` ends in a slash. The div keeps Markdown from reading the request as text.
pub fn element(site: &str, request_json: &str) -> String {
    let site = escaped(site);
    let request = escaped(request_json);
    format!(
        "<script type='module' src='{site}element.js'></script>\n\
         <div><roundlot-calculator site='{site}' request='{request}'></roundlot-calculator></div>"
    )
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
