//! `roundlot eval`, run as a user runs it.

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

const SPLIT: &str = r#"{"kind": "ex_date", "rulebook": "nasdaq", "order": {"side": "buy", "size": 375, "price": "10.95"}, "actions": [{"type": "split", "new": "2.25", "old": "1"}]}"#;

/// The exit code, and each line's price or first error code.
fn eval(input: impl Into<Vec<u8>>) -> (i32, Vec<String>) {
    let output = cargo_bin_cmd!("roundlot").arg("eval").write_stdin(input).output().unwrap();
    let gist = |line: &str| {
        let result: Value = serde_json::from_str(line).unwrap();
        result["price"].as_str().or(result["errors"][0]["code"].as_str()).unwrap().to_owned()
    };
    (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap().lines().map(gist).collect())
}

fn expect(input: impl Into<Vec<u8>>, code: i32, lines: &[&str]) {
    assert_eq!(eval(input), (code, lines.iter().map(|&line| line.to_owned()).collect()));
}

#[test]
fn a_request_may_span_lines_and_so_may_several() {
    let indented = SPLIT.replace(", ", ",\n  ");
    expect(indented.clone(), 0, &["4.86"]);
    expect(format!("\n{indented}\n{indented}"), 0, &["4.86", "4.86"]);
    expect(indented.replace("375", "375 375"), 1, &["not_json"]);
}

#[test]
fn a_bad_line_gets_its_errors_and_the_rest_go_on() {
    expect(
        format!("{SPLIT}\r\n\r\n{{\"kind\": \r\n{}\r\n{SPLIT}", SPLIT.replace("375", "0")),
        1,
        &["4.86", "not_json", "not_positive", "4.86"],
    );
    expect(format!("{{\"kind\": \"peg\",\n{SPLIT}\n"), 1, &["not_json", "4.86"]);
}

#[test]
fn what_windows_saves_reads_the_same() {
    expect(format!("\u{feff}{SPLIT}\r\n"), 0, &["4.86"]);
    expect(format!("\u{feff}{SPLIT}\r\n").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(), 0, &["4.86"]);
}

#[test]
fn text_shows_the_working_and_its_source() {
    let output = cargo_bin_cmd!("roundlot").args(["eval", "--text", "-"]).write_stdin(SPLIT).assert().success();
    let text = String::from_utf8_lossy(&output.get_output().stdout).into_owned();
    assert!(text.starts_with("Buy 375 at $10.95 → 843 at $4.86\n"));
    for part in ["10.95 × 1 ÷ 2.25 = 4.866666… → 4.86 (rounded down)", "SR-NASDAQ-2013-096 (34-70113)", "Superseded: "]
    {
        assert!(text.contains(part), "{part} is missing from {text}");
    }
}

#[test]
fn text_keeps_escape_codes_away_from_the_terminal() {
    let request = SPLIT.replacen('{', r#"{"id": "\u001b[2J", "#, 1);
    let output = cargo_bin_cmd!("roundlot").args(["eval", "--text"]).write_stdin(request).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().starts_with("Request 1 (\u{fffd}[2J)"));
}

#[test]
fn wrong_usage_exits_with_2() {
    for args in [&["eval", "--txet"][..], &["eval", "no-such-file.json"], &["eval", "."], &["eval"], &[]] {
        let output = cargo_bin_cmd!("roundlot").args(args).assert().code(2).stdout("");
        assert!(!output.get_output().stderr.is_empty());
    }
}

#[test]
fn a_document_holds_the_answers_and_never_an_error() {
    let input = r#"{"kind": "peg", "class": "A", "side": "bid", "market": [{"time": "11:00:00", "bid": "10.00"}]}
{"kind": "peg"}"#;
    for (flag, start) in
        [("--html", "<div>\n<p><strong>Bid placed at $9.20"), ("--markdown", "**Bid placed at $9.20**")]
    {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_roundlot"));
        let output = command.args(["eval", flag]).write_stdin(input).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(out.starts_with(start) && !out.contains("Request 2"), "{out}");
        assert!(err.starts_with("Request 2: class:"), "{err}");
        assert_eq!(output.status.code(), Some(1));
    }
}
