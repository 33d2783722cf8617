use std::rc::Rc;

use roundlot::reference;
use roundlot_web::browser;
use roundlot_web::kinds::peg::{Chart, Marker};
use roundlot_web::view::Notes;
use yew::prelude::*;

use super::filters::Filters;
use super::findings::Findings;
use super::pager::Pager;
use super::results_table::ResultsTable;
use super::row_panel::RowPanel;
use super::state::{Action, Change};
use super::symbols::Symbols;
use super::warnings::Warnings;
use crate::protocol::{Download, Filter, RowExplanation, RowPage, RunReport, WorkerRequest};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Rc<RunReport>,
    pub filter: Filter,
    pub page: Rc<RowPage>,
    pub opened: Option<Rc<RowExplanation>>,
    pub on_request: Callback<WorkerRequest>,
    pub dispatch: Callback<Action>,
}

/// All that a run gave, if it gave anything.
#[component]
pub fn Results(Props { run, filter, page, opened, on_request, dispatch }: &Props) -> Html {
    let Ok(summary) = &run.result else { return html! {} };
    let Some(version) = reference::version(&summary.version) else { return html! {} };

    let download = |download| on_request.reform(move |_| WorkerRequest::Download(download));
    let on_open = &on_request.reform(WorkerRequest::Explain);
    let on_close = &dispatch.reform(|()| Action::CloseRow);
    let on_switch = dispatch.reform(|rulebook| Action::Change(Change::switch_to(rulebook)));
    let filtering = |action: fn(Filter) -> Action| {
        let on_request = on_request.clone();
        dispatch.reform(move |filter: Filter| {
            on_request.emit(WorkerRequest::Page(filter.clone()));
            action(filter)
        })
    };
    let on_filter = &filtering(Action::Filter);
    let check = summary.check.as_ref();
    let mut groups = check.into_iter().flat_map(|check| &check.groups);
    let listed_group = groups.find(|group| group.cause.is_some() && group.cause == filter.cause);
    let [of_a_symbol, of_a_row] = [true, false].map(|is_day| opened.as_ref().filter(|it| it.day.is_some() == is_day));
    let chosen = opened.as_ref().and_then(|opened| opened.marker);
    html! {
        <div class="details">
            <Warnings warnings={run.warnings.clone()} on_change={dispatch.reform(Action::Change)} />
            <div class="tools">
                if summary.report.is_some() {
                    <button type="button" onclick={|_| browser::print()}>{"Print report"}</button>
                    <button type="button" onclick={download(Download::Report)}>{"Download report"}</button>
                }
                <button type="button" onclick={download(Download::Results)}>{"Download results"}</button>
                if let Some(Ok(())) = &summary.drop {
                    <button type="button" onclick={download(Download::Drop)}>{"Download DROP file"}</button>
                } else if let Some(Err(why)) = &summary.drop {
                    <p class="problem">{format!("No DROP file can be made. {why}")}</p>
                }
            </div>
            if let Some((points, markers)) = &summary.chart {
                <Chart
                    points={Rc::<[_]>::from(points.as_slice())} markers={with_on_top(markers, chosen)}
                    selected={chosen.map(|marker| marker.id)} on_select={on_open}
                />
            }
            if !summary.symbols.is_empty() {
                <Symbols symbols={summary.symbols.clone()} on_open={on_request.reform(WorkerRequest::OpenSymbol)} />
                if let Some(explanation) = of_a_symbol { <RowPanel {explanation} {version} {on_open} {on_close} /> }
                <h2>{"Lapses"}</h2>
            }
            <Findings {run} on_list={filtering(Action::ShowRows)} />
            if check.is_some() || summary.to_notify.count > 0 {
                <h2 id="all-orders" tabindex="-1">{"All orders"}</h2>
            }
            <Filters
                tally={summary.tally.clone()} verdicts={check.map(|check| check.verdicts.clone()).unwrap_or_default()}
                cause_title={listed_group.map(|group| group.title.clone())} filter={filter.clone()} {on_filter}
            />
            <ResultsTable
                headers={summary.headers.clone()} words={summary.words.clone()}
                {page} opened={opened.as_ref().map(|opened| opened.row)}
                {on_open} {on_close}
            />
            <Pager {page} filter={filter.clone()} {on_filter} />
            if let Some(explanation) = of_a_row { <RowPanel {explanation} {version} {on_open} {on_close} /> }
            if !run.remarks.is_empty() {
                <h2>{"How the files were read"}</h2>
                <ul class="remarks">
                    for remark in &run.remarks { <li>{remark}</li> }
                </ul>
            }
            <h2>{"Notes on these results"}</h2>
            <Notes notes={summary.notes.clone()} rule={version.rule} {on_switch} />
        </div>
    }
}

fn with_on_top(markers: &[Marker], chosen: Option<Marker>) -> Vec<Marker> {
    markers.iter().copied().filter(|marker| Some(*marker) != chosen).chain(chosen).collect()
}
