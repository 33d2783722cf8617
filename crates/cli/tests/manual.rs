//! The manual's examples run as printed, and its links lead somewhere.
#![cfg(unix)]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn pages() -> Vec<(PathBuf, String)> {
    let docs = ["docs", "docs/rules"].into_iter().flat_map(|folder| fs::read_dir(root().join(folder)).unwrap());
    let paths = docs.map(|entry| entry.unwrap().path()).chain([root().join("README.md")]);
    let pages = paths.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n')).collect()
}

/// Whether the line is the pattern, in which `…` stands for any text.
fn fits(line: &str, pattern: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('…') else { return line == pattern };
    line.strip_prefix(start)
        .is_some_and(|line| (0..=line.len()).filter_map(|at| line.get(at..)).any(|end| fits(end, rest)))
}

#[test]
fn each_console_example_prints_what_it_shows() {
    let binaries = Path::new(env!("CARGO_BIN_EXE_roundlot")).parent().unwrap();
    let search_path = format!("{}:{}", binaries.display(), std::env::var("PATH").unwrap());
    let folder = tempfile::tempdir().unwrap();
    for sample in fs::read_dir(root().join("crates/formats/samples")).unwrap().map(Result::unwrap) {
        fs::copy(sample.path(), folder.path().join(sample.file_name())).unwrap();
    }
    let (mut printed, mut shown) = (String::new(), 0);
    for (path, page) in pages() {
        for line in blocks(&page, "console").into_iter().flat_map(str::lines) {
            let Some(command) = line.strip_prefix("$ ") else {
                assert!(printed.lines().any(|it| fits(it, line)), "{}: {line} is not in\n{printed}", path.display());
                shown += 1;
                continue;
            };
            let mut shell = Command::new("sh");
            shell.args(["-c", &format!("exec 2>&1; {command}")]).env("PATH", &search_path).current_dir(&folder);
            let output = shell.output().unwrap();
            printed = String::from_utf8(output.stdout).unwrap();
            assert!(matches!(output.status.code(), Some(0 | 3)), "{command}\n{printed}");
        }
    }
    assert!(shown > 15 && !fits("4.87", "…4.86") && !fits("4.861", "4.86"));
}

#[test]
fn each_request_is_answered() {
    let pages = pages();
    let requests: Vec<_> =
        pages.iter().flat_map(|(_, page)| blocks(page, "json")).filter(|it| it.contains("\"kind\"")).collect();
    assert!(!requests.is_empty());
    for json in requests {
        roundlot::evaluate(&roundlot::Request::from_json(json).unwrap()).unwrap();
    }
}

#[test]
fn each_link_leads_to_a_page_and_its_heading() {
    let anchor = |heading: &str| {
        heading
            .trim_start_matches(['#', ' '])
            .to_lowercase()
            .replace(' ', "-")
            .replace(|c: char| !c.is_alphanumeric() && c != '-', "")
    };
    for (path, page) in pages() {
        for link in page.split("](").skip(1).filter_map(|rest| rest.split(')').next()) {
            let (file, heading) = link.split_once('#').unwrap_or((link, ""));
            let target = fs::read(if file.is_empty() { path.clone() } else { path.with_file_name(file) });
            let has_heading = |bytes: Vec<u8>| {
                heading.is_empty()
                    || String::from_utf8_lossy(&bytes).lines().any(|it| it.starts_with('#') && anchor(it) == heading)
            };
            assert!(target.is_ok_and(has_heading), "{}: {link}", path.display());
        }
    }
}
