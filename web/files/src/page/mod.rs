//! One calculator's file view.

mod column_mapping;
mod connection;
mod exceptions;
mod file_slot;
mod filters;
mod findings;
mod headline;
mod layouts;
mod options;
mod pager;
mod remedy;
mod results;
mod results_table;
mod row_panel;
mod schema;
mod state;
mod symbols;
mod transfer;
mod typed_actions;
mod warnings;

pub(crate) use schema::slot_title;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use roundlot::Keyword;
use roundlot_web::hooks::{use_focus, use_window_event};
use roundlot_web::remembered;
use yew::prelude::*;

use self::column_mapping::ColumnMapping;
use self::connection::use_worker;
use self::file_slot::FileSlot;
use self::headline::Headline;
use self::layouts::Layouts;
use self::options::{OptionsForm, held_at_question};
use self::results::Results;
use self::state::{Action, Change, Phase, State};
use self::transfer::use_page_transfers;
use self::typed_actions::TypedActions;
use crate::protocol::JobKind;

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    pub kind: JobKind,
    /// The address of the worker's script.
    pub worker: AttrValue,
}

#[component]
pub fn FileView(Props { kind, worker }: &Props) -> Html {
    let state = use_reducer(|| State::new(*kind).held_at(remembered::rulebook()).with_layout(layouts::remembered()));
    use_effect_with(state.layout_to_store.clone(), |layout| layout.iter().for_each(layouts::remember));
    let dispatch = state.dispatcher().to_callback().reform(|action| {
        if let Action::Change(Change::Set(setting, value) | Change::Follow(setting, value)) = &action {
            remembered::note_choice(setting.name(), value);
        }
        action
    });
    let on_change = dispatch.reform(Action::Change);
    let on_request = use_worker(worker, state.run.clone(), dispatch.clone());
    let root = use_focus(state.focus.clone());
    use_window_event("hashchange", {
        let dispatch = dispatch.clone();
        move || {
            dispatch.emit(Action::Recall(remembered::rulebook()));
            dispatch.emit(Action::RecallLayout(layouts::remembered()));
        }
    });
    use_effect_with(state.has_own_files(), |&has_own_files| {
        let active = EventListenerOptions::enable_prevent_default();
        let warn = || EventListener::new_with_options(&window(), "beforeunload", active, Event::prevent_default);
        let listener = has_own_files.then(warn);
        || drop(listener)
    });
    use_page_transfers(&root, on_change.reform(Change::AddAnywhere));
    let remembered: Vec<_> =
        state.mappings.iter().filter(|it| it.layout.is_some()).map(|it| it.scope.clone()).collect();
    html! {
        <div class="calculator files" ref={root}>
            <Headline
                phase={state.phase.clone()} prompt={state.prompt()}
                has_inputs={state.has_inputs()} on_change={&on_change}
                {remembered}
                can_check={*kind == JobKind::ExDate}
                on_cancel={dispatch.reform(|()| Action::Cancel)}
            />
            <div class="inputs">
                if *kind == JobKind::ExDate { {held_at_question(&state.options, &on_change)} }
                for (index, slot) in state.schema.slots.iter().enumerate() {
                    <FileSlot {index} {slot} files={state.files_in(index)} on_change={&on_change}>
                        if slot.can_be_typed {
                            <TypedActions draft={&state.actions} on_edit={on_change.reform(Change::EditActions)} />
                        }
                    </FileSlot>
                }
                <OptionsForm kind={*kind} options={&state.options} on_change={&on_change} />
                for mapping in &state.mappings {
                    <ColumnMapping kind={*kind} mapping={mapping.clone()} on_change={&on_change} />
                }
                <Layouts
                    has_saved={!state.layout.is_empty()} problem={state.layout_problem.clone()} on_change={&on_change}
                />
            </div>
            if let Phase::Finished(run) = &state.phase {
                <Results
                    {run} filter={state.filter.clone()} page={&state.page} opened={state.opened.clone()}
                    {on_request} {dispatch}
                />
                if let Some(report) = run.result.as_ref().ok().and_then(|summary| summary.report.clone()) {
                    {Html::from_html_unchecked(report.into())}
                }
            } else if state.phase == Phase::Waiting {
                <div class="details quiet">
                    <p>
                        {"Use a file as your broker, vendor or spreadsheet saved it: CSV or other delimited text, \
                          xlsx, xls, ods, JSON, JSON Lines or a FIX log. It may be gzipped, or alone in a zip."}
                    </p>
                    <p>{"Files are read in your browser and sent nowhere."}</p>
                </div>
            }
        </div>
    }
}
