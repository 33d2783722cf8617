//! Setting a test.

use std::rc::Rc;

use roundlot::{Keyword, Request};
use roundlot_drills::{Audience, Edition, Feedback, Test, Track};
use roundlot_web::form::{Control, Edit, Field, FieldProblem, Fields, Form};
use roundlot_web::{Draft, browser};
use yew::prelude::*;

use crate::lms::DownloadForLms;
use crate::own_questions::OwnQuestions;
use crate::test_draft::{
    COUNT, FEEDBACK, NEW_FIGURES, PASS_MARK, RETAKES, SEED, choose_topics, draft_of, feedback_of, test_of,
};
use crate::test_links::TestLinks;
use crate::title::Title;

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    /// The test in the address, so that Back from its worksheet finds it again.
    pub test: Option<Test>,
}

#[component]
pub fn Trainer(props: &Props) -> Html {
    let draft = use_state(|| Rc::new(draft_of(props.test.as_ref())));
    let own = use_state(|| props.test.as_ref().map_or_else(Vec::<Request>::new, |test| test.own().to_vec()));
    // An earlier edition's test keeps its questions until something is changed.
    let is_as_opened = |test: &Test| *own == test.own() && **draft == draft_of(Some(test));
    let earlier = props.test.clone().filter(|test| test.edition() != Edition::Third && is_as_opened(test));
    let test = earlier.clone().map_or_else(|| test_of(&draft, &own), Ok);
    use_effect_with(test.as_ref().ok().map(Test::code), |code| {
        if let Some(code) = code {
            browser::replace_fragment(&format!("#/learn/trainer/{code}"));
        }
    });
    let on_edit = Callback::from({
        let draft = draft.clone();
        move |edit| {
            if let Edit::Set { path, text } = edit {
                let mut edited = Draft::clone(&draft);
                edited.set(&path, &text);
                draft.set(edited.into());
            }
        }
    });
    let choose = |audience: Option<Audience>| {
        let draft = draft.clone();
        let onclick = move |_| {
            let mut edited = Draft::clone(&draft);
            choose_topics(&mut edited, &Track::Today.topics_for(audience));
            draft.set(edited.into());
        };
        html! { <button type="button" {onclick}>{audience.map_or("Both", Keyword::label)}</button> }
    };
    let errors = test.clone().err().unwrap_or_default().into();
    let form = Form { draft: Rc::clone(&draft), errors, on_edit: on_edit.clone(), ..Form::default() };
    html! {
        <ContextProvider<Form> context={form}>
            <Title text="Set a test" />
            <p class="teaching">
                {"The same topics, count and seed always give the same questions. \
                  Anyone with the link can also work out the key, so supervise a test that must count."}
            </p>
            if earlier.is_some() {
                <p class="quiet">
                    {"This test is from an earlier edition. Any change makes it a new test, with other questions."}
                </p>
            }
            <div class="card setting">
                <p class="tools">
                    <span>{"Choose the topics for"}</span>
                    for &audience in Audience::ALL { {choose(Some(audience))} }
                    {choose(None)}
                </p>
                for &track in Track::ALL { {topics(track)} }
                <FieldProblem path="topics" />
                <Fields fields={vec![COUNT, SEED, PASS_MARK, RETAKES]} />
                <Fields fields={vec![NEW_FIGURES]} />
                {feedback_choice(feedback_of(&draft), &on_edit)}
            </div>
            <h2>{"Your own questions"}</h2>
            <OwnQuestions requests={Vec::clone(&own)} on_change={move |requests| own.set(requests)} />
            <h2>{"Hand it out"}</h2>
            <div class="card">
                if let Ok(test) = test {
                    <p>{format!("{test}.")}</p>
                    <TestLinks code={test.code()} />
                    {lessons_link(&test)}
                    <DownloadForLms {test} />
                } else {
                    <p class="quiet">{"The link appears once the choices above are fixed."}</p>
                }
            </div>
            <p class="tools">
                <a class="button" href="#/learn/class">{"Class results"}</a>
                <span class="quiet">{"Turn the records that learners send you into one table."}</span>
            </p>
        </ContextProvider<Form>>
    }
}

fn lessons_link(test: &Test) -> Html {
    let is_theirs = |&&audience: &&Audience| test.topics().iter().all(|topic| topic.audience() == Some(audience));
    html! {
        if let Some(audience) = Audience::ALL.iter().find(is_theirs).filter(|_| !test.topics().is_empty()) {
            <p>
                <a href={format!("#/learn/for/{audience}")}>
                    {format!("Lessons for {}", audience.label().to_lowercase())}
                </a>
                {": send learners this link to prepare."}
            </p>
        }
    }
}

fn topics(track: Track) -> Html {
    let boxes =
        track.topics().into_iter().map(|topic| Field::new(topic.name(), topic.label(), Control::Checkbox(true)));
    html! {
        <fieldset>
            <legend>
                {track.label()}
                if track != Track::Today { <span class="badge warning">{"Ended"}</span> }
            </legend>
            <div class="topics"><Fields fields={boxes.collect::<Vec<_>>()} /></div>
        </fieldset>
    }
}

fn feedback_choice(chosen: Feedback, on_edit: &Callback<Edit>) -> Html {
    html! {
        <fieldset>
            <legend>{"Show the answers"}</legend>
            <div class="outcomes">
                for &feedback in Feedback::ALL {
                    <label>
                        <input
                            type="radio" name={FEEDBACK} checked={feedback == chosen}
                            onchange={on_edit.reform(move |_| Edit::set(FEEDBACK, feedback.name()))}
                        />
                        {feedback.label()}
                    </label>
                }
            </div>
        </fieldset>
    }
}
