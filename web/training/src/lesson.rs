use std::rc::Rc;

use roundlot::{Keyword, Request};
use roundlot_drills::{Topic, lesson};
use roundlot_web::view::SiteAddress;
use roundlot_web::{Calculator, Draft, link};
use yew::prelude::*;

use crate::card::Card;
use crate::statement::BrokenQuestion;
use crate::store::{Action, StoreHandle};
use crate::title::Title;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub topic: Topic,
    /// Which of the topic's ideas.
    pub index: usize,
    pub store: StoreHandle,
}

/// One idea of a lesson: the teaching, a prediction, and then the live calculator.
#[component]
pub fn Lesson(&Props { topic, index, ref store }: &Props) -> Html {
    let ideas = use_memo(topic, |&topic| lesson(topic));
    let has_predicted = use_state(|| false);
    let ideas = match &*ideas {
        Ok(ideas) => ideas,
        Err(errors) => return html! { <BrokenQuestion errors={errors.clone()} /> },
    };
    let Some(idea) = ideas.get(index) else {
        return html! {
            <>
                <Title text={topic.label()} />
                <p class="alert" role="alert">{"This lesson has no such part."}</p>
            </>
        };
    };
    let reveal = store.dispatcher().to_callback().reform({
        let has_predicted = has_predicted.setter();
        move |()| {
            has_predicted.set(true);
            Action::update(move |progress| progress.finish_idea(topic, index))
        }
    });
    let (next_path, next_label) = match Topic::ALL.get(topic as usize + 1) {
        _ if index + 1 < ideas.len() => (format!("lesson/{topic}/{}", index + 2), "Next".into()),
        Some(next) => (format!("lesson/{next}"), format!("Next lesson: {}", next.label().to_ascii_lowercase())),
        None => ("practice".into(), "Finish, and practise".into()),
    };
    html! {
        <>
            <p class="quiet">{format!("{}, {} of {}", topic.label(), index + 1, ideas.len())}</p>
            <Title text={idea.title} />
            <p class="teaching">
                // Terms that are being defined stand between stars.
                for (place, part) in idea.text.split('*').enumerate() {
                    if place % 2 == 1 { <dfn>{part}</dfn> } else { {part} }
                }
            </p>
            <h2>{"Predict"}</h2>
            <Card question={Rc::new(idea.question.clone())} on_marked={reveal.reform(drop)} on_skip={&reveal} />
            <div class="live">
                if *has_predicted {
                    <h2>{"See it live"}</h2>
                    <p>{format!("Try this: {}", idea.try_next)}</p>
                    <LiveCalculator request={idea.question.request.clone()} />
                    <p class="tools next">
                        <a class="button primary" href={format!("#/learn/{next_path}")}>{next_label}</a>
                    </p>
                }
            </div>
        </>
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
