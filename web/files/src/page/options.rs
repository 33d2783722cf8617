use std::rc::Rc;

use roundlot::Keyword;
use roundlot_formats::{Group, Setting};
use roundlot_web::Draft;
use roundlot_web::form::{Edit, Fields, FoldedFields, Form};
use yew::prelude::*;

use super::schema::fields;
use super::state::Change;
use crate::protocol::JobKind;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub kind: JobKind,
    pub options: Rc<Draft>,
    pub on_change: Callback<Change>,
}

#[component]
pub fn OptionsForm(Props { kind, options, on_change }: &Props) -> Html {
    let form = form_of(options, on_change);
    let usual = fields(*kind, |setting| setting.group() == Group::Usual && setting != Setting::Rulebook);
    let rare = fields(*kind, |setting| setting.group() == Group::Rare);
    html! {
        <ContextProvider<Form> context={form}>
            <fieldset>
                <legend>{"Options"}</legend>
                <Fields fields={usual} />
                if !rare.is_empty() { <FoldedFields title="More options" fields={rare} /> }
            </fieldset>
        </ContextProvider<Form>>
    }
}

/// The one option that comes before the files.
pub fn held_at_question(options: &Rc<Draft>, on_change: &Callback<Change>) -> Html {
    let fields = fields(JobKind::ExDate, |setting| setting == Setting::Rulebook);
    html! {
        <ContextProvider<Form> context={form_of(options, on_change)}>
            <div class="held-at"><Fields {fields} /></div>
        </ContextProvider<Form>>
    }
}

fn form_of(options: &Rc<Draft>, on_change: &Callback<Change>) -> Form {
    let on_change = on_change.clone();
    let on_edit = Callback::from(move |edit| {
        if let Edit::Set { path, text } = edit
            && let Some(setting) = Setting::named(&path)
        {
            on_change.emit(Change::Set(setting, text));
        }
    });
    Form { draft: options.clone(), on_edit, ..Form::default() }
}
