//! Runs the rule cases in `tests/cases`, whose README gives the format.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use roundlot::{Answer, Errors, Keyword, Request, Rule, evaluate, evaluate_unexplained, reference};
use serde_json::{Value, json};

fn cases_in(folder: &Path) -> Vec<Value> {
    let read = |path: &Path| match path.extension() {
        None => cases_in(path),
        Some(ending) if ending == "jsonl" => {
            fs::read_to_string(path).unwrap().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
        }
        Some(_) => Vec::new(),
    };
    fs::read_dir(folder).unwrap().flat_map(|entry| read(&entry.unwrap().path())).collect()
}

fn cases() -> Vec<Value> {
    let cases = cases_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/cases"));
    assert!(!cases.is_empty());
    cases
}

fn requests() -> impl Iterator<Item = Request> {
    cases().into_iter().filter_map(|case| Request::from_json(&case["request"].to_string()).ok())
}

fn as_json(result: Result<Answer, Errors>) -> Value {
    result.map_or_else(|errors| json!(errors), |answer| json!(answer))
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn matches(expected: &Value, actual: &Value) -> bool {
    match expected {
        Value::Object(fields) => {
            actual.is_object()
                && fields.iter().all(|(key, value)| actual.get(key).is_some_and(|actual| matches(value, actual)))
        }
        Value::Array(items) => actual
            .as_array()
            .is_some_and(|actual| items.len() == actual.len() && items.iter().zip(actual).all(|(a, b)| matches(a, b))),
        _ => expected == actual,
    }
}

fn path(result: &Value) -> String {
    let name = |step: &Value| {
        let (mark, note) =
            (if step["applied"] == true { "" } else { "-" }, step["note"].as_str().map(|note| format!(":{note}")));
        format!("{mark}{}{}", step["id"].as_str().unwrap(), note.unwrap_or_default())
    };
    list(result.get("steps").unwrap_or(&result["crosses"][0]["steps"])).iter().map(name).collect::<Vec<_>>().join(" ")
}

fn holds(key: &str, expected: &Value, result: &Value) -> bool {
    let find = |among: &str, id: &str| list(&result[among]).iter().rfind(|each| each["id"] == id).cloned();
    let has_note = |id: &Value| find("notes", id.as_str().unwrap()).is_some();
    let of_errors = |part: &str| list(&result["errors"]).iter().map(|error| error[part].clone()).collect::<Value>();
    let is_said = |words: &Value| result.to_string().contains(words.as_str().unwrap());
    let mut by_id = expected.as_object().into_iter().flatten();
    match key {
        // An expectation of the wrong shape, or an empty one, would hold of any result.
        "note_says" | "step" if expected.as_object().is_none_or(|by_id| by_id.is_empty()) => false,
        "notes" | "without_notes" | "says" | "never_says" if list(expected).is_empty() => false,
        "causes" if result.get("check").is_none() => false,
        "notes" => list(expected).iter().all(has_note),
        "without_notes" => !list(expected).iter().any(has_note),
        "note_says" => by_id.all(|(id, words)| {
            find("notes", id).is_some_and(|note| note["text"].as_str().unwrap().contains(words.as_str().unwrap()))
        }),
        "step" => by_id.all(|(id, step)| find("steps", id).is_some_and(|actual| matches(step, &actual))),
        "path" => *expected == path(result),
        "says" => list(expected).iter().all(is_said),
        "never_says" => !list(expected).iter().any(is_said),
        "verdict" if result.get(key).is_none() => *expected == result["check"]["verdict"],
        "causes" => *expected == list(&result["check"]["causes"]).iter().map(|it| it["id"].clone()).collect::<Value>(),
        "errors" => *expected == of_errors("field"),
        "codes" => *expected == of_errors("code"),
        _ => result.get(key).is_some_and(|actual| matches(expected, actual)),
    }
}

#[test]
fn a_wrong_or_malformed_expectation_fails() {
    let result = json!({"price": "1.00", "events": [], "steps": [{"id": "a", "applied": true}], "notes": []});
    assert!(holds("events", &json!([]), &result) && holds("step", &json!({"a": {"applied": true}}), &result));
    for (key, expected) in [
        ("price", json!([])),
        ("price", json!({})),
        ("step", json!("a")),
        ("step", json!([{"id": "b"}])),
        ("step", json!({})),
        ("notes", json!("superseded")),
        ("never_says", json!("1.00")),
        ("causes", json!([])),
    ] {
        assert!(!holds(key, &expected, &result), "{key} {expected}");
    }
}

#[test]
fn every_case_holds() {
    let mut failures = Vec::new();
    for case in cases() {
        let result = as_json(Request::from_json(&case["request"].to_string()).and_then(|request| evaluate(&request)));
        for (key, expected) in case["expect"].as_object().unwrap() {
            if !holds(key, expected, &result) {
                let actual = if key == "path" { &json!(path(&result)) } else { result.get(key).unwrap_or(&result) };
                failures.push(format!("{}: expected {key} {expected}, got {actual}", case["name"]));
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn a_request_reads_back_from_its_own_json() {
    for request in requests() {
        assert_eq!(Request::from_json(&json!(request).to_string()), Ok(request));
    }
}

fn without_words(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(without_words),
        Value::Object(fields) => {
            fields.remove("url");
            for (key, value) in fields {
                match key.as_str() {
                    "summary" | "text" | "title" => *value = json!(""),
                    "steps" | "next_steps" | "fields" => *value = json!([]),
                    _ => without_words(value),
                }
            }
        }
        _ => {}
    }
}

#[test]
fn explanations_off_gives_the_same_figures_and_notes() {
    for request in requests() {
        let mut explained = as_json(evaluate(&request));
        without_words(&mut explained);
        assert_eq!(as_json(evaluate_unexplained(&request)), explained);
    }
}

#[test]
fn the_reference_lists_exactly_the_notes_that_each_rule_gives() {
    // No request gives these, only files.
    let mut given = BTreeSet::from(["possible_duplicate", "last_sale_eligible"]);
    for answer in requests().filter_map(|request| evaluate(&request).ok()) {
        let rule = reference::version(answer.version()).unwrap().rule;
        for note in answer.notes() {
            assert!(rule.notes().any(|entry| entry.id == note.id), "{} is not listed under {rule}", note.id);
            given.insert(note.id);
        }
    }
    let listed: BTreeSet<_> = Rule::ALL.iter().flat_map(|rule| rule.notes()).map(|entry| entry.id).collect();
    assert_eq!(given, listed);
}

#[test]
fn a_step_that_rests_on_a_note_comes_with_that_note() {
    fn rests_on(value: &Value) -> Vec<&str> {
        match value {
            Value::Array(items) => items.iter().flat_map(rests_on).collect(),
            Value::Object(fields) => {
                fields.values().flat_map(rests_on).chain(fields.get("note").and_then(Value::as_str)).collect()
            }
            _ => Vec::new(),
        }
    }
    for answer in requests().filter_map(|request| evaluate(&request).ok()) {
        for id in rests_on(&json!(answer)) {
            assert!(answer.notes().iter().any(|note| note.id == id), "{id} is missing from {answer}");
        }
    }
}

#[test]
fn a_cause_names_a_step_that_an_open_orders_answer_has() {
    for answer in requests().filter_map(|request| evaluate(&request).ok()) {
        let Answer::ExDate(answer) = answer else { continue };
        for step in answer.check.iter().flat_map(|check| &check.causes).filter_map(|cause| cause.step) {
            assert!(answer.steps.iter().any(|it| it.id == step), "{step} is missing from {}", answer.summary);
        }
    }
}
