//! Phrases that were retired from what users read stay out of the source and the manual.

use std::fs;
use std::path::{Path, PathBuf};

const RETIRED: &[&str] = &[
    "what it became", "rightly", "known slip", "likely slip", "commonest slip", "left as it was", "customers to tell",
    "tell the customer", "must be told", "dollars a share", "dividend a share", "\"give ", "mended", "passed over",
    "moves at or", "the filing's split", "and what follows", "not read in full", "at first hand",
    "a third party quotes", "afresh", "summer time", "set it off", "parts from the rule", "till cancelled",
    "till-cancelled", "is cancelled", "was cancelled", " a other",
];
const READ_BY_USERS: &[&str] = &[
    "README.md", "index.html", "docs", "crates/core/src", "crates/formats/src", "crates/drills/src", "crates/cli/src",
    "web/src", "web/files/src", "web/training/src", "web/js",
];

fn files(path: PathBuf) -> Vec<PathBuf> {
    match fs::read_dir(&path) {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// In one line, without comments or the breaks inside long strings.
fn words(text: &str) -> String {
    let lines = text.lines().map(str::trim).filter(|line| !line.starts_with("//") && !line.starts_with("/*"));
    lines.map(|line| line.trim_end_matches('\\').trim_end()).collect::<Vec<_>>().join(" ").to_lowercase()
}

#[test]
fn retired_phrases_stay_out() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut found = Vec::new();
    for path in READ_BY_USERS.iter().flat_map(|place| files(root.join(place))) {
        let words = words(&String::from_utf8_lossy(&fs::read(&path).unwrap()));
        let is_there = |phrase: &&&str| {
            words
                .match_indices(**phrase)
                .any(|(at, _)| !phrase.starts_with(char::is_alphabetic) || !words[..at].ends_with(char::is_alphabetic))
        };
        found.extend(RETIRED.iter().filter(is_there).map(|phrase| format!("{}: {phrase}", path.display())));
    }
    assert!(found.is_empty(), "{found:#?}");
}
