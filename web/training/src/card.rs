use std::rc::Rc;

use roundlot::text::with_separators;
use roundlot_drills::{Mark, Question, Response};
use roundlot_web::hooks::{FocusRequest, use_focus};
use yew::prelude::*;

use crate::answer_form::AnswerForm;
use crate::feedback::Feedback;
use crate::statement::Statement;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub question: Rc<Question>,
    pub on_marked: Callback<(Response, Mark)>,
    /// Offers to show the answer without a try.
    #[prop_or_default]
    pub on_skip: Option<Callback<()>>,
    /// What comes next, once it is answered.
    #[prop_or_default]
    pub children: Html,
}

enum Stage {
    Asking,
    Marked(Rc<Mark>),
    Skipped,
}

/// A question, with the form to answer it and then its feedback.
#[component]
pub fn Card(Props { question, on_marked, on_skip, children }: &Props) -> Html {
    let stage = use_state(|| Stage::Asking);
    let focus =
        use_memo(matches!(*stage, Stage::Asking), |is_asking| (!is_asking).then(|| FocusRequest::new("verdict")));
    let root = use_focus(Option::clone(&focus));
    let on_marked = Callback::from({
        let stage = stage.clone();
        let on_marked = on_marked.clone();
        move |(response, mark): (Response, Mark)| {
            // A second Enter can come before the form has gone.
            if matches!(*stage, Stage::Asking) {
                stage.set(Stage::Marked(mark.clone().into()));
                on_marked.emit((response, mark));
            }
        }
    });
    let on_skip = on_skip.as_ref().map(|on_skip| {
        let stage = stage.setter();
        on_skip.reform(move |()| stage.set(Stage::Skipped))
    });
    let below = match &*stage {
        Stage::Asking => html! { <AnswerForm {question} {on_marked} {on_skip} /> },
        Stage::Marked(mark) => html! { <Feedback {question} {mark}>{children.clone()}</Feedback> },
        Stage::Skipped => html! {
            <>
                <p class="verdict right" id="verdict" tabindex="-1">
                    {with_separators(&format!("The rule gives {}.", question.right))}
                </p>
                {children.clone()}
            </>
        },
    };
    html! {
        <div class="card question" ref={root}>
            <Statement {question} />
            {below}
        </div>
    }
}
