use std::rc::Rc;

use roundlot::{FieldError, Keyword, ValueError};
use roundlot_drills::{Edition, Test, Topic, USUAL_QUESTIONS};
use roundlot_web::form::{Control, Edit, Field, FieldProblem, Fields, Form};
use roundlot_web::{Draft, browser};
use yew::prelude::*;

use crate::store::random;
use crate::test_links::TestLinks;
use crate::title::Title;

const COUNT: Field = Field::new("count", "Questions", Control::Number(""));
const SEED: Field = Field::new("seed", "Seed", Control::Number(""));

#[derive(PartialEq, Eq, Properties)]
pub struct Props {
    /// The test in the address, so that Back from its worksheet finds it again.
    pub test: Option<Test>,
}

/// Setting a test.
#[component]
pub fn Trainer(props: &Props) -> Html {
    let draft = use_state(|| Rc::new(draft_of(props.test.as_ref())));
    let test = test_of(&draft);
    let code = test.as_ref().ok().map(Test::code);
    use_effect_with(code.clone(), |code| {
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
    let errors = test.err().unwrap_or_default().into();
    let form = Form { draft: Rc::clone(&draft), errors, on_edit, ..Form::default() };
    let topics =
        Edition::Second.topics().iter().map(|topic| Field::new(topic.name(), topic.label(), Control::Checkbox(true)));
    html! {
        <ContextProvider<Form> context={form}>
            <Title text="Set a test" />
            <p class="teaching">
                {"The same topics, count and seed always give the same questions. \
                  Anyone with the link can also work out the key, so supervise a test that must count."}
            </p>
            <div class="card">
                <fieldset>
                    <legend>{"Topics"}</legend>
                    <div class="topics"><Fields fields={topics.collect::<Vec<_>>()} /></div>
                    <FieldProblem path="topics" />
                </fieldset>
                <Fields fields={vec![COUNT, SEED]} />
                if let Some(code) = code { <TestLinks {code} /> }
            </div>
        </ContextProvider<Form>>
    }
}

fn draft_of(test: Option<&Test>) -> Draft {
    let count = test.map_or(USUAL_QUESTIONS as usize, Test::count);
    let seed = test.map_or_else(|| u64::from(random() % 9000 + 1000), Test::seed);
    let mut draft = Draft::record(&[(COUNT.name, &count.to_string()), (SEED.name, &seed.to_string())]);
    for topic in Topic::ALL {
        if test.is_some_and(|test| !test.topics().contains(topic)) {
            draft.set(topic.name(), "false");
        }
    }
    draft
}

fn test_of(draft: &Draft) -> Result<Test, Vec<FieldError>> {
    let topics: Vec<_> =
        Edition::Second.topics().iter().copied().filter(|topic| draft.text(topic.name()) != "false").collect();
    let number = |field: Field| {
        let refusal = |_| ValueError::new("not_a_number", "Give a whole number, such as 12.").at(field.name);
        draft.text(field.name).trim().parse().map_err(refusal)
    };
    match (number(COUNT), number(SEED)) {
        (Ok(count), Ok(seed)) => Test::new(Edition::Second, &topics, count, seed).map_err(|error| vec![error]),
        (count, seed) => Err([count.err(), seed.err()].into_iter().flatten().collect()),
    }
}
