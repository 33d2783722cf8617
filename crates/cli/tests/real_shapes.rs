//! Runs the commands in `tests/files/cases.jsonl`, each in its folder of files.

use std::collections::HashMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Case {
    folder: String,
    command: String,
    /// The cells that each row of the output must have.
    rows: Vec<HashMap<String, String>>,
    #[serde(default)]
    exit: i32,
    warns: Option<bool>,
    /// Part of what it prints, on either stream.
    says: Option<String>,
}

#[test]
fn every_case_prints_its_rows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/files");
    let cases = fs::read_to_string(root.join("cases.jsonl")).unwrap();
    assert!(!cases.is_empty());
    for line in cases.lines() {
        let case: Case = serde_json::from_str(line).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_roundlot"));
        let output = command.args(case.command.split(' ')).current_dir(root.join(&case.folder)).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        let context = format!("{line}\n{out}{err}");
        assert_eq!(output.status.code(), Some(case.exit), "{context}");
        assert!(case.warns.is_none_or(|warns| warns == err.contains("Warning:")), "{context}");
        assert!(case.says.is_none_or(|words| out.contains(&words) || err.contains(&words)), "{context}");
        let rows: Vec<HashMap<String, String>> =
            csv::Reader::from_reader(out.as_bytes()).deserialize().map(Result::unwrap).collect();
        assert_eq!(rows.len(), case.rows.len(), "{context}");
        for (row, wanted) in rows.iter().zip(&case.rows) {
            assert!(wanted.iter().all(|(column, value)| row[column] == *value), "{context}");
        }
    }
}
