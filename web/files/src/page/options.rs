use std::rc::Rc;

use roundlot::Kind;
use roundlot_web::Draft;
use roundlot_web::ex_date::held_at::HELD_AT;
use roundlot_web::form::{Edit, Field, Fields, FoldedFields, Form};
use yew::prelude::*;

use super::schema::{self, READING};
use super::state::Change;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: Kind,
    pub options: Rc<Draft>,
    pub on_change: Callback<Change>,
}

#[component]
pub fn OptionsForm(Props { kind, options, on_change }: &Props) -> Html {
    let schema = schema::of(*kind);
    let form = form_of(options, on_change);
    let usual: Vec<_> = schema.options.iter().copied().filter(|field| field.name != HELD_AT.name).collect();
    let reading = READING.into_iter().filter(|field| field.name != "ratio" || *kind == Kind::ExDate);
    let rare: Vec<_> = schema.rare_options.iter().copied().chain(reading).collect();
    html! {
        <ContextProvider<Form> context={form}>
            <fieldset>
                <legend>{"Options"}</legend>
                <Fields fields={usual} />
                <FoldedFields title="More options" fields={rare} />
            </fieldset>
        </ContextProvider<Form>>
    }
}

/// The one option that comes before the files.
pub fn held_at_question(options: &Rc<Draft>, on_change: &Callback<Change>) -> Html {
    let fields = vec![Field { label: "Where are the orders held?", ..HELD_AT }];
    html! {
        <ContextProvider<Form> context={form_of(options, on_change)}>
            <div class="held-at"><Fields {fields} /></div>
        </ContextProvider<Form>>
    }
}

fn form_of(options: &Rc<Draft>, on_change: &Callback<Change>) -> Form {
    let on_change = on_change.clone();
    let on_edit = Callback::from(move |edit| {
        if let Edit::Set { path, text } = edit {
            on_change.emit(Change::SetOption(path, text));
        }
    });
    Form { draft: options.clone(), on_edit, ..Form::default() }
}
