use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot::{Keyword, Request};
use roundlot_drills::{Lesson, Mark};
use roundlot_web::hooks::{FocusRequest, use_focus};
use roundlot_web::view::SiteAddress;
use roundlot_web::{Calculator, Draft, link};
use yew::prelude::*;

use crate::card::Card;
use crate::statement::BrokenQuestion;
use crate::store::{Action, StoreHandle};
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub lesson: Lesson,
    /// Which of the lesson's ideas.
    pub index: usize,
    pub store: StoreHandle,
}

/// One idea of a lesson: the teaching, a prediction, and then the live calculator.
#[component]
pub fn LessonPage(&Props { lesson, index, ref store }: &Props) -> Html {
    let ideas = use_memo(lesson, |lesson| lesson.ideas());
    let has_predicted = use_state(|| false);
    let tries = use_state(|| 0);
    let focus = use_memo(*tries, |&tries| (tries > 0).then(|| FocusRequest::new("predict")));
    let root = use_focus(Option::clone(&focus));
    let ideas = match &*ideas {
        Ok(ideas) => ideas,
        Err(errors) => return html! { <BrokenQuestion errors={errors.clone()} /> },
    };
    let Some(idea) = ideas.get(index) else {
        return html! {
            <>
                <Title text={lesson.label()} />
                <p class="alert" role="alert">{"This lesson has no such part."}</p>
            </>
        };
    };
    let reveal = Callback::from({
        let has_predicted = has_predicted.setter();
        move |()| has_predicted.set(true)
    });
    let on_marked = store.dispatcher().to_callback().reform({
        let reveal = reveal.clone();
        move |(_, mark): (_, Mark)| {
            reveal.emit(());
            Action::update(move |progress| progress.answer_idea(lesson, index, mark.is_right))
        }
    });
    let try_again = {
        let tries = tries.clone();
        let has_predicted = has_predicted.setter();
        move |_| {
            tries.set(*tries + 1);
            has_predicted.set(false);
        }
    };
    let (next_path, next_label) = next(lesson, index);
    html! {
        <div ref={root}>
            <p class="quiet">
                {format!("{} · {}, {} of {}", lesson.track().label(), lesson.label(), index + 1, ideas.len())}
            </p>
            <Title text={idea.title} />
            <p class="teaching">
                // Terms that are being defined stand between stars.
                for (place, part) in with_separators(&idea.text).split('*').enumerate() {
                    if place % 2 == 1 { <dfn>{part}</dfn> } else { {part} }
                }
            </p>
            <h2 id="predict" tabindex="-1">{"Predict"}</h2>
            <div>
                <Card key={*tries} question={Rc::new(idea.question.clone())} {on_marked} on_skip={reveal}>
                    <p class="tools next">
                        <a class="button primary" href={format!("#/learn/{next_path}")}>{next_label}</a>
                        if !store.progress.has_finished(lesson, index) {
                            <button type="button" onclick={try_again}>{"Try again"}</button>
                            <span class="quiet">{"This part counts once you answer it correctly."}</span>
                        }
                    </p>
                </Card>
            </div>
            <div class="live">
                if *has_predicted {
                    <h2>{"See it live"}</h2>
                    <p>{format!("Try this: {}", idea.try_next)}</p>
                    <LiveCalculator request={idea.question.request.clone()} />
                }
            </div>
        </div>
    }
}

/// The path and the label of what follows an idea. Each audience's lessons end in their own practice.
fn next(lesson: Lesson, index: usize) -> (String, String) {
    let track = lesson.track();
    let audience = lesson.audience();
    match track.lessons(audience).into_iter().skip_while(|&other| other != lesson).nth(1) {
        _ if index + 1 < Lesson::IDEAS => (format!("lesson/{lesson}/{}", index + 2), "Next".into()),
        Some(next) => (format!("lesson/{next}"), format!("Next lesson: {}", next.label())),
        None => (format!("practice/{}", audience.map_or(track.name(), Keyword::name)), "Finish, and practice".into()),
    }
}

#[derive(PartialEq, Properties)]
struct LiveProps {
    request: Request,
}

/// Drawn as if embedded, so that its links open in another tab and the lesson keeps its place.
#[component]
fn LiveCalculator(LiveProps { request }: &LiveProps) -> Html {
    let start = use_memo(request.clone(), |request| link::unpinned(Draft::of(request)));
    html! {
        <div class="frame">
            <ContextProvider<SiteAddress> context={SiteAddress::Url("./".into())}>
                <Calculator {start} />
            </ContextProvider<SiteAddress>>
        </div>
    }
}
