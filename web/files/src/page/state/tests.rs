use roundlot::{ActionType, Kind};

use roundlot_web::{kinds, to_json};

use super::*;
use crate::protocol::RunSummary;

fn after(state: State, actions: impl IntoIterator<Item = Action>) -> State {
    Rc::unwrap_or_clone(actions.into_iter().fold(Rc::new(state), State::reduce))
}

fn changed(state: State, changes: impl IntoIterator<Item = Change>) -> State {
    after(state, changes.into_iter().map(Action::Change))
}

fn file(name: &str) -> NamedFile {
    (name.into(), Contents::Text("".into()))
}

fn with_book() -> State {
    changed(State::new(JobKind::ExDate), [Change::AddAnywhere(vec![file("orders.csv"), file("dt=1.csv")])])
}

fn job(state: &State) -> &Job {
    &state.run.as_ref().unwrap().0.0
}

fn finished() -> String {
    let report = RunReport { mappings: vec![], remarks: vec![], warnings: vec![], result: Ok(RunSummary::default()) };
    to_json(&WorkerResponse::Finished(Box::new(report)))
}

#[test]
fn every_kind_with_a_file_view_has_a_job() {
    for &kind in Kind::ALL {
        assert_eq!(JobKind::of(kind).is_some(), kinds::page(kind).has_file_view, "{kind}");
    }
}

#[test]
fn a_run_starts_once_nothing_is_missing() {
    let state = changed(State::new(JobKind::ExDate), [Change::Choose(0, vec![file("orders.csv")])]);
    assert!(!job(&state).is_complete && state.prompt().unwrap().contains("corporate actions"));
    let row = Draft::record(&[("type", "split")]);
    let state = changed(state, [Change::EditActions(Edit::Add { list: "actions", row, focus: "ratio" })]);
    assert!(!job(&state).is_complete && state.prompt().unwrap().contains("action 1"));
    let state = changed(state, [Change::EditActions(Edit::set("actions[0].ratio", " 3:2 "))]);
    assert_eq!(job(&state).actions, [(ActionType::Split, "3:2".into())]);
    assert!(state.phase == Phase::Running(0));
}

#[test]
fn no_two_files_share_a_name_and_a_slot_for_one_holds_the_last() {
    let state = changed(with_book(), [Change::Choose(2, vec![file("a.csv"), file("orders.csv")])]);
    assert_eq!(state.files_in(2), [("orders.csv (2)".into(), None)]);
    assert_eq!(job(&state).files.len(), 3);
}

#[test]
fn what_was_said_of_a_file_goes_with_it() {
    let column = |file, header| Topic::column("date").answered(file, header);
    let comma = Topic::Setting(Setting::Decimal).answered("orders.csv", "comma");
    let answers = [
        Change::Answer(vec![column("dt=1.csv", "A"), comma.clone()]),
        Change::Answer(vec![column("dt=1.csv", "C"), column("dt=1.csv:splits", "D")]),
    ];
    let state = changed(with_book(), answers);
    assert_eq!(job(&state).answers, [comma.clone(), column("dt=1.csv", "C"), column("dt=1.csv:splits", "D")]);

    let state = changed(state, [Change::Remove("dt=1.csv".into()), Change::Choose(1, vec![file("dt=1.csv")])]);
    assert_eq!(job(&state).answers, [comma]);
}

#[test]
fn a_book_that_is_here_keeps_its_rule() {
    let recalled = |state| after(state, [Action::Recall(Some(Rulebook::Psx))]).options.text("rulebook") == "psx";
    assert!(recalled(State::new(JobKind::ExDate)) && !recalled(with_book()));
}

#[test]
fn only_the_current_run_is_heard() {
    let state = with_book();
    let old = state.run.clone().unwrap();
    let state = after(changed(state, [Change::RunAgain]), [Action::Receive(old, WorkerResponse::read(&finished()))]);
    assert!(state.phase == Phase::Running(0));
    let current = state.run.clone().unwrap();
    let state = after(state, [Action::Receive(current, WorkerResponse::read(&finished()))]);
    assert!(matches!(state.phase, Phase::Finished(_)));
}

#[test]
fn notes_that_cannot_be_read_stop_the_run() {
    let state = with_book();
    let damaged = finished().replace(r#""notes":[]"#, r#""notes":[{"id":"cash_first"}]"#);
    let receive = Action::Receive(state.run.clone().unwrap(), WorkerResponse::read(&damaged));
    assert!(matches!(after(state, [receive]).phase, Phase::Stopped(why) if why.contains("could not be read")));
}

#[test]
fn a_corrected_file_takes_the_place_of_the_last_unless_it_is_added() {
    let names = |change| changed(with_book(), [change]).files_in(1).into_iter().map(|it| it.0).collect::<Vec<_>>();
    assert_eq!(names(Change::Choose(1, vec![file("new.csv")])), ["new.csv"]);
    assert_eq!(names(Change::AddAnywhere(vec![file("a.csv"), file("b.csv")])), ["a.csv", "b.csv"]);
    assert_eq!(names(Change::AddAnother(1, vec![file("new.csv")])), ["dt=1.csv", "new.csv"]);
    assert_eq!(names(Change::Choose(1, vec![])), ["dt=1.csv"]);
}
