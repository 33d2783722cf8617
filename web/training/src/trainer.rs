//! Setting a test.

use gloo::utils::window;
use roundlot::FieldError;
use roundlot::internal::{Problem, Word};
use roundlot_drills::{Test, Topic, USUAL_QUESTIONS};
use roundlot_web::form::{Control, Field, Form};
use roundlot_web::view::{Home, all, button, copy_text, el};
use roundlot_web::{Draft, Edit};
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::app::title;
use crate::store::random;

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    /// The test in the address, so that Back from its worksheet finds it again.
    pub test: Option<Test>,
}

const NUMBERS: [Field; 2] =
    [Field::new("count", "Questions", Control::Number("")), Field::new("seed", "Seed", Control::Number(""))];

#[component]
pub fn Trainer(props: &Props) -> Html {
    let typed = use_state(|| draft(props.test.as_ref()));
    let copied = use_state(|| None);
    let test = read(&typed);
    use_effect_with(test.clone().ok(), |test| {
        if let (Some(test), Ok(history)) = (test, window().history()) {
            let _ =
                history.replace_state_with_url(&JsValue::NULL, "", Some(&format!("#/learn/trainer/{}", test.code())));
        }
    });
    let (state, forget) = (typed.clone(), copied.setter());
    let edit = Callback::from(move |edit| {
        if let Edit::Set { path, text } = edit {
            let mut draft = (*state).clone();
            draft.set(&path, &text);
            state.set(draft);
            forget.set(None);
        }
    });
    let form = Form { draft: &typed, errors: test.as_ref().err().map_or(&[], Vec::as_slice), edit: &edit };
    let topics: Vec<_> =
        Topic::ALL.iter().map(|topic| Field::new(topic.name(), topic.label(), Control::Tick(true))).collect();
    let links = test.as_ref().ok().map(|test| {
        let page = window().location().href().unwrap_or_default();
        let address = format!("{}#/learn/test/{}", page.split('#').next().unwrap_or_default(), test.code());
        let (text, tell) = (address.clone(), copied.setter());
        let copy = Callback::from(move |()| {
            let (text, tell) = (text.clone(), tell.clone());
            wasm_bindgen_futures::spawn_local(async move { tell.set(Some(copy_text(&text).await)) });
        });
        let to = |page: &str, label| Home::Here.link(&format!("#/learn/{page}/{}", test.code()), "button", label);
        let status = copied.map(|done| if done { "Copied" } else { "The browser would not copy. Select the link above." });
        html! {
            <>
                <div class="fields"><div class="field"><label for="test-link">{"Link for learners"}</label><input id="test-link" readonly=true value={address} /></div></div>
                <p class="tools">
                    {all([button("primary", "Copy link", copy), to("test", "Take it"), to("worksheet", "Worksheet"), to("key", "Answer key")])}
                    <span class="quiet" aria-live="polite">{status}</span>
                </p>
            </>
        }
    });
    all([
        title("Set a test"),
        el(
            "p",
            "teaching",
            "The same topics, count and seed always give the same questions. Anyone with the link can also work out the key, so supervise a test that must count.",
        ),
        el(
            "div",
            "card",
            all([
                form.group(
                    "Topics",
                    all([el("div", "topics", form.fields(&topics)), form.problem("topics").unwrap_or_default()]),
                ),
                form.fields(&NUMBERS),
                links.unwrap_or_default(),
            ]),
        ),
    ])
}

fn draft(test: Option<&Test>) -> Draft {
    let (count, seed) =
        test.map_or((USUAL_QUESTIONS as usize, u64::from(random() % 9000 + 1000)), |test| (test.count(), test.seed()));
    let mut draft = Draft::record(&[("count", &count.to_string()), ("seed", &seed.to_string())]);
    Topic::ALL
        .iter()
        .filter(|topic| test.is_some_and(|test| !test.topics().contains(topic)))
        .for_each(|topic| draft.set(topic.name(), "false"));
    draft
}

fn read(draft: &Draft) -> Result<Test, Vec<FieldError>> {
    let topics: Vec<_> = Topic::ALL.iter().copied().filter(|topic| draft.text(topic.name()) != "false").collect();
    let number = |field: &str| {
        draft
            .text(field)
            .trim()
            .parse()
            .map_err(|_| Problem::new("not_a_number", "Give a whole number, such as 12.").at(field))
    };
    match (number("count"), number("seed")) {
        (Ok(count), Ok(seed)) => Test::new(&topics, count, seed).map_err(|(field, problem)| vec![problem.at(field)]),
        (count, seed) => Err([count.err(), seed.err()].into_iter().flatten().collect()),
    }
}
