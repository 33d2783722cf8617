//! A test as it stands in the trainer's form.

use roundlot::parse::{self, Syntax};
use roundlot::{FieldError, Keyword, Request, ValueError};
use roundlot_drills::{Audience, Edition, Feedback, Plan, Retakes, Test, Topic, Track, USUAL_QUESTIONS};
use roundlot_web::Draft;
use roundlot_web::form::{Control, Field};

use crate::store::random;

pub const COUNT: Field = Field::new("count", "Questions", Control::Number(""));
pub const SEED: Field = Field::new("seed", "Seed", Control::Number(""));
pub const PASS_MARK: Field = Field::new("pass_mark", "Pass mark, %", Control::Number("None"));
pub const NEW_FIGURES: Field = Field::new("new_figures", "New figures on each retake", Control::Checkbox(true));
pub const RETAKES: Field = Field::new("retakes", "Retakes in an LMS", Control::Number("No limit"));
pub const FEEDBACK: &str = "feedback";

pub fn draft_of(test: Option<&Test>) -> Draft {
    let count = test.map_or(USUAL_QUESTIONS as usize, |test| test.count() - test.own().len());
    let seed = test.map_or_else(|| u64::from(random() % 9000 + 1000), Test::seed);
    let mut draft = Draft::record(&[(COUNT.name, &count.to_string()), (SEED.name, &seed.to_string())]);
    draft.set(FEEDBACK, test.map_or(Feedback::AfterEach, Test::feedback).name());
    if let Some(percent) = test.and_then(Test::pass_mark) {
        draft.set(PASS_MARK.name, &percent.to_string());
    }
    if let Some(Retakes { have_new_figures, most }) = test.map(Test::retakes) {
        draft.set(NEW_FIGURES.name, if have_new_figures { "" } else { "false" });
        draft.set(RETAKES.name, &most.map(|most| most.to_string()).unwrap_or_default());
    }
    let usual = Track::Today.topics_for(Some(Audience::Brokers));
    choose_topics(&mut draft, test.map_or(&usual, Test::topics));
    draft
}

pub fn choose_topics(draft: &mut Draft, chosen: &[Topic]) {
    for topic in Edition::Third.topics() {
        draft.set(topic.name(), if chosen.contains(topic) { "" } else { "false" });
    }
}

pub fn feedback_of(draft: &Draft) -> Feedback {
    parse::keyword(draft.text(FEEDBACK), Syntax::Plain).unwrap_or(Feedback::AfterEach)
}

pub fn test_of(draft: &Draft, own: &[Request]) -> Result<Test, Vec<FieldError>> {
    let topics = Edition::Third.topics().iter().copied().filter(|topic| draft.text(topic.name()) != "false").collect();
    let drawn = whole_number(draft.text(COUNT.name), COUNT, "12");
    let seed = whole_number(draft.text(SEED.name), SEED, "42");
    let percent = Some(draft.text(PASS_MARK.name).trim()).filter(|text| !text.is_empty());
    let pass_mark = percent.map(|text| whole_number(text.trim_end_matches('%'), PASS_MARK, "80")).transpose();
    let most = Some(draft.text(RETAKES.name).trim()).filter(|text| !text.is_empty());
    match (drawn, seed, pass_mark, most.map(|text| whole_number(text, RETAKES, "2")).transpose()) {
        (Ok(drawn), Ok(seed), Ok(pass_mark), Ok(most)) => {
            let retakes = Retakes { have_new_figures: draft.text(NEW_FIGURES.name) != "false", most };
            let plan =
                Plan { topics, drawn, seed, own: own.to_vec(), pass_mark, feedback: feedback_of(draft), retakes };
            Test::set(plan).map_err(|error| vec![error])
        }
        (drawn, seed, pass_mark, most) => {
            Err([drawn.err(), seed.err(), pass_mark.err(), most.err()].into_iter().flatten().collect())
        }
    }
}

fn whole_number(text: &str, field: Field, example: &str) -> Result<u64, FieldError> {
    let refusal =
        |_| ValueError::new("not_a_number", format!("Enter a whole number, such as {example}.")).at(field.name);
    text.trim().parse().map_err(refusal)
}
