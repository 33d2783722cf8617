//! A question, with the form to answer it and then its feedback.

use std::rc::Rc;

use roundlot::FieldError;
use roundlot::internal::Word;
use roundlot::internal::parse::{self, Spelling};
use roundlot_drills::{Mark, Question, Response};
use roundlot_web::form::{Control, Field, Form, after_render};
use roundlot_web::view::{all, button, el};
use roundlot_web::{Draft, Edit};
use yew::prelude::*;

use crate::feedback::feedback;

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

pub enum Message {
    Edit(Edit),
    Check,
    Skip,
}

pub struct Card {
    typed: Draft,
    errors: Vec<FieldError>,
    mark: Option<Mark>,
    skipped: bool,
    root: NodeRef,
    focus: Option<String>,
}

impl Component for Card {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self {
            typed: Draft::record(&[]),
            errors: Vec::new(),
            mark: None,
            skipped: false,
            root: NodeRef::default(),
            focus: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Edit(Edit::Set { path, text }) => {
                self.typed.set(&path, &text);
                self.errors.retain(|error| error.field != path);
            }
            Message::Check if self.mark.is_none() => {
                let [outcome, size, price] =
                    ["outcome", "size", "price"].map(|field| self.typed.text(field).chars().take(40).collect());
                let response = Response { outcome, size, price };
                match context.props().question.mark(&response) {
                    Ok(mark) => {
                        (self.mark, self.focus) = (Some(mark.clone()), Some("verdict".into()));
                        context.props().on_marked.emit((response, mark));
                    }
                    Err(errors) => {
                        (self.focus, self.errors) = (errors.first().map(|error| error.field.clone()), errors)
                    }
                }
            }
            Message::Skip => {
                (self.skipped, self.focus) = (true, Some("verdict".into()));
                context.props().on_skip.iter().for_each(|skip| skip.emit(()));
            }
            _ => {}
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Props { question, children, .. } = context.props();
        let below = match &self.mark {
            Some(mark) => feedback(question, mark, children.clone()),
            None if self.skipped => {
                html! { <p class="verdict right" id="verdict" tabindex="-1">{format!("The rule gives {}.", question.right)}</p> }
            }
            None => self.form(context),
        };
        html! { <div class="card question" ref={&self.root}>{all([statement(question), below])}</div> }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        after_render(&self.root, self.focus.take());
    }
}

impl Card {
    fn form(&self, context: &Context<Self>) -> Html {
        let (question, edit) = (&context.props().question, context.link().callback(Message::Edit));
        let form = Form { draft: &self.typed, errors: &self.errors, edit: &edit };
        let chosen = parse::word(self.typed.text("outcome"), Spelling::Plain).ok();
        let choices = question.outcomes().iter().enumerate().map(|(index, &outcome)| {
            let onchange = edit.reform(move |_| Edit::Set { path: "outcome".into(), text: outcome.name().into() });
            html! { <label><input type="radio" name="outcome" id={(index == 0).then_some("outcome")} checked={chosen == Some(outcome)} {onchange} />{outcome.label()}</label> }
        });
        let outcomes = (!question.outcomes().is_empty()).then(|| {
            form.group(
                "Outcome",
                all([el("div", "outcomes", choices.collect::<Html>()), form.problem("outcome").unwrap_or_default()]),
            )
        });
        let boxes = question.boxes(chosen).into_iter().zip(["size", "price"]);
        let boxes: Vec<_> =
            boxes.filter_map(|(label, name)| Some(Field::new(name, label?, Control::Number("")))).collect();
        let skip = context
            .props()
            .on_skip
            .as_ref()
            .map(|_| button("link", "Just show me", context.link().callback(|()| Message::Skip)));
        let onsubmit = context.link().callback(|event: SubmitEvent| {
            event.prevent_default();
            Message::Check
        });
        let check =
            el("div", "tools", all([html! { <button class="primary">{"Check"}</button> }, skip.unwrap_or_default()]));
        html! { <form {onsubmit}>{all([outcomes.unwrap_or_default(), form.fields(&boxes), check])}</form> }
    }
}

pub fn statement(question: &Question) -> Html {
    all([
        el("p", "quiet rule", question.rule.as_str()),
        el("ul", "facts", question.facts.iter().map(|fact| el("li", "", fact.as_str())).collect::<Html>()),
        question.assumptions.iter().map(|&(_, text)| el("p", "quiet", text)).collect(),
        el("p", "ask", question.ask),
    ])
}
