//! A track on the front page: its lessons and its practice, and how far the learner has got.

use roundlot::Keyword;
use roundlot_drills::{Audience, Lesson, Progress, Topic, Track};
use yew::prelude::*;

use crate::store::StoreHandle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub track: Track,
    pub audience: Option<Audience>,
    pub store: StoreHandle,
}

#[component]
pub fn TrackSection(&Props { track, audience, ref store }: &Props) -> Html {
    let progress = &store.progress;
    let is_today = track == Track::Today;
    let lessons = track.lessons(audience);
    let has_begun = lessons.iter().any(|&lesson| progress.ideas_finished(lesson) > 0);
    let heading = format!("track-{track}");
    html! {
        <section class="track" aria-labelledby={heading.clone()}>
            <h2 id={heading}>
                {track.label()}
                if !is_today { <span class="badge warning">{"Ended"}</span> }
            </h2>
            <p class="quiet">{description(track)}</p>
            <p class="tools">
                if let Some((lesson, idea)) = first_unfinished_idea(&lessons, progress) {
                    <a
                        class={classes!("button", is_today.then_some("primary"))}
                        href={format!("#/learn/lesson/{lesson}/{}", idea + 1)}
                    >
                        {if has_begun { "Continue the " } else { "Start the " }}
                        {if is_today { "lessons" } else { "history" }}
                    </a>
                }
                <a class="button" href={format!("#/learn/practice/{}", audience.map_or(track.name(), Keyword::name))}>
                    {if is_today { "Practice today's rules" } else { "Practice the ended rules" }}
                </a>
            </p>
            <div class="lists">
                <div class="card">
                    <h3>{"Lessons"}</h3>
                    <ol class="path">for &lesson in &lessons { {lesson_row(lesson, progress)} }</ol>
                </div>
                <div class="card">
                    <h3>{"Practice one topic"}</h3>
                    <ul class="path">for topic in track.topics_for(audience) { {topic_row(topic, progress)} }</ul>
                </div>
            </div>
        </section>
    }
}

/// Whether a track's rules still hold.
const fn description(track: Track) -> &'static str {
    match track {
        Track::Today => "FINRA's rules on open orders and ex-dates, and Nasdaq's on market making and the close.",
        Track::Exchange => "These rules have ended. Learn them to review past orders, not to handle today's.",
    }
}

fn lesson_row(lesson: Lesson, progress: &Progress) -> Html {
    let finished = progress.ideas_finished(lesson);
    html! {
        <li>
            <div><a href={format!("#/learn/lesson/{lesson}")}>{lesson.label()}</a></div>
            if finished == Lesson::IDEAS {
                <span class="badge">{"Done"}</span>
            } else {
                <small>{format!("{finished} of {}", Lesson::IDEAS)}</small>
            }
        </li>
    }
}

fn topic_row(topic: Topic, progress: &Progress) -> Html {
    let standing = progress.standing(topic);
    html! {
        <li>
            <div>
                <a href={format!("#/learn/practice/{topic}")}>
                    <span class="unseen">{"Practice: "}</span>{topic.label()}
                </a>
                if standing.asked > 0 { <small>{format!("{} right of {}", standing.right, standing.asked)}</small> }
            </div>
            if standing.owed > 0 { <span class="badge warning">{"To revisit"}</span> }
        </li>
    }
}

fn first_unfinished_idea(lessons: &[Lesson], progress: &Progress) -> Option<(Lesson, usize)> {
    let mut ideas = lessons.iter().flat_map(|&lesson| (0..Lesson::IDEAS).map(move |idea| (lesson, idea)));
    ideas.find(|&(lesson, idea)| !progress.has_finished(lesson, idea))
}
