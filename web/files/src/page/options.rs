use std::rc::Rc;

use roundlot::Kind;
use roundlot_web::Draft;
use roundlot_web::form::{Edit, Fields, FoldedFields, Form};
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
    let on_change = on_change.clone();
    let on_edit = Callback::from(move |edit| {
        if let Edit::Set { path, text } = edit {
            on_change.emit(Change::SetOption(path, text));
        }
    });
    let form = Form { draft: options.clone(), on_edit, ..Form::default() };
    let reading = READING.into_iter().filter(|field| field.name != "ratio" || *kind == Kind::ExDate);
    let rare: Vec<_> = schema.rare_options.iter().copied().chain(reading).collect();
    html! {
        <ContextProvider<Form> context={form}>
            <fieldset>
                <legend>{"Options"}</legend>
                <Fields fields={schema.options.to_vec()} />
                <FoldedFields title="More options" fields={rare} />
            </fieldset>
        </ContextProvider<Form>>
    }
}
