//! One calculator: the headline, the inputs and the working.

use std::rc::Rc;

use roundlot::internal::{Kind, Question, Version, compare, reference};
use roundlot::{Answer, Request};
use yew::prelude::*;

use crate::draft::Draft;
use crate::form::{Form, after_render};
use crate::state::{Edit, State};
use crate::view::{Home, Tools, all, el, figures, headline, notes, set, side_by_side, switch_to_finra, toggle};
use crate::{closing_cross, ex_date, inputs, link, peg};

/// What an author can choose about an embedded calculator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Manner {
    pub editable: bool,
    pub steps_open: bool,
}

#[derive(Properties)]
pub struct Props {
    /// Handing over a new `Rc` starts afresh, even with equal inputs.
    pub start: Rc<Draft>,
    pub home: Home,
    pub manner: Manner,
    /// Called with each new state, and the edit that made it.
    pub on_change: Callback<(Rc<State>, Option<Edit>)>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.start, &other.start) && self.home == other.home && self.manner == other.manner
    }
}

/// What a calculator's own view of its answer has to draw with.
pub struct Scene<'a> {
    pub version: &'static Version,
    pub home: &'a Home,
    pub selected: Option<usize>,
    pub select: Callback<usize>,
}

pub struct Calculator {
    state: Rc<State>,
    root: NodeRef,
    focus: Option<String>,
}

impl Component for Calculator {
    type Message = Edit;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let state = Rc::new(State::new(Draft::clone(&context.props().start)));
        context.props().on_change.emit((state.clone(), None));
        Self { state, root: NodeRef::default(), focus: None }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if !Rc::ptr_eq(&context.props().start, &old.start) {
            let side_by_side = self.state.side_by_side;
            self.state = <Self as Component>::create(context).state;
            Rc::make_mut(&mut self.state).side_by_side = side_by_side;
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, edit: Edit) -> bool {
        let state = Rc::make_mut(&mut self.state);
        if state.apply(edit.clone()) {
            self.focus = state.focus.take();
            context.props().on_change.emit((self.state.clone(), Some(edit)));
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (state, edit, props) = (&*self.state, context.link().callback(|edit| edit), context.props());
        let answered = state.result.as_ref().ok();
        let form = Form { draft: &state.draft, errors: state.errors(), edit: &edit };
        let listed =
            figures("listed", inputs::listed(&state.draft).into_iter().map(|(label, value)| (label, value.into())));
        // Beside a form, the list is only for print.
        let (inputs, printed) = match state.kind() {
            _ if !props.manner.editable => (listed, Html::default()),
            Kind::ExDate => (ex_date::form(&form), listed),
            Kind::Peg => (peg::form(&form), listed),
            Kind::ClosingCross => (closing_cross::form(&form, answered.map(|(_, answer)| answer)), listed),
        };
        let details = answered.and_then(|(request, answer)| self.details(request, answer, props, &edit));
        let details = details.unwrap_or_else(|| el("div", "details", problems(state)));
        html! {
            <div class={classes!("calculator", link::route(state.kind()))} ref={&self.root}>
                {all([headline(state, &props.home), el("div", "inputs", inputs), printed, details])}
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        after_render(&self.root, self.focus.take());
    }
}

impl Calculator {
    fn details(&self, request: &Request, answer: &Answer, props: &Props, edit: &Callback<Edit>) -> Option<Html> {
        let (home, embedded) = (&props.home, props.home != Home::Here);
        let version = reference::version(answer.version())?;
        let scene = Scene { version, home, selected: self.state.selected, select: edit.reform(Edit::Select) };
        let working = match (request.question(), answer) {
            (Question::ExDate(request), Answer::ExDate(answer)) => ex_date::working(request, answer, &scene),
            (Question::Peg(request), Answer::Peg(answer)) => peg::working(request, answer, &scene),
            (_, Answer::ClosingCross(answer)) => closing_cross::working(answer, &scene),
            _ => Html::default(),
        };
        let comparing = self.state.side_by_side;
        let compare_button = (self.state.kind() != Kind::ClosingCross)
            .then(|| toggle("", "Side by side", comparing, edit.reform(move |()| Edit::SideBySide(!comparing))));
        let tools = html! { <Tools state={self.state.clone()} home={home.clone()} /> };
        let comparison = comparing
            .then(|| compare(request))
            .flatten()
            .map(|comparison| side_by_side(&comparison, answer.notes(), home));
        let switch = switch_to_finra(version.rule, &edit.reform(|(path, text)| Edit::Set { path, text }))
            .filter(|_| props.manner.editable);
        let notes = notes(answer.notes(), version.rule, home, switch.unwrap_or_default());
        // The cross's tables take half the width, so its notes go under them and not beside the steps.
        let (beside, under) = match self.state.kind() {
            Kind::ClosingCross if !embedded => (Html::default(), el("div", "card", notes)),
            _ => (notes, Html::default()),
        };
        let details = all([
            el("div", "tools", all([compare_button.unwrap_or_default(), tools])),
            comparison.unwrap_or_default(),
            el("div", "columns", all([el("div", "workings", working), beside])),
        ]);
        let details = if embedded { framed(details, &self.state, props) } else { details };
        Some(all([el("div", "details", details), under]))
    }
}

/// In somebody else's page the working can fold away, and the site's footer is not there to say whose it is.
fn framed(details: Html, state: &State, props: &Props) -> Html {
    let mut folded = el("details", "folded", all([el("summary", "", "Steps and notes"), details]));
    set(&mut folded, [("data-open", props.manner.steps_open.then(String::new))]);
    let full_site = state
        .fragment()
        .filter(|_| props.home != Home::Unknown)
        .map(|fragment| props.home.link(&fragment, "", "Open in Roundlot"));
    all([
        folded,
        el(
            "p",
            "credit",
            all([
                "Roundlot is independent of the exchanges and FINRA, and is not advice. ".into(),
                full_site.unwrap_or_default(),
            ]),
        ),
    ])
}

fn problems(state: &State) -> Html {
    let problem = |error: &roundlot::FieldError| {
        el(
            "li",
            "",
            all([el("b", "", inputs::label(&state.draft, &error.field)), " ".into(), error.message.as_str().into()]),
        )
    };
    el("ul", "problems", state.errors().iter().map(problem).collect::<Html>())
}
