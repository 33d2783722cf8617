//! Controls bound to a draft. Each calculator lists its fields as data, and this draws them with their errors.

use roundlot::FieldError;
use roundlot::internal::{Rule, Word};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::draft::Draft;
use crate::state::Edit;
use crate::view::{all, button, el};

pub type Choices = Vec<(&'static str, &'static str)>;

#[derive(Clone, Copy)]
pub enum Control {
    /// With its placeholder.
    Text(&'static str),
    Number(&'static str),
    Choice(fn(&Draft) -> Choices),
    /// With the value that leaving it out stands for.
    Tick(bool),
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub control: Control,
}

/// A list of rows in a request.
pub struct List {
    pub name: &'static str,
    /// One row, capitalised.
    pub noun: &'static str,
    pub fields: &'static [Field],
}

/// All of a calculator's inputs, for labelling errors and for listing them in print.
pub struct Layout {
    pub fields: &'static [Field],
    pub lists: &'static [List],
}

pub const DATE: Field = Field::new("date", "Date", Control::Text("Latest"));

impl Field {
    pub const fn new(name: &'static str, label: &'static str, control: Control) -> Self {
        Self { name, label, control }
    }
}

pub fn words<W: Word>(_: &Draft) -> Choices {
    W::ALL.iter().map(|word| (word.name(), word.label())).collect()
}

pub fn versions(rule: Rule) -> Choices {
    [("", "By date")].into_iter().chain(rule.versions().map(|version| (version.id, version.id))).collect()
}

pub struct Form<'a> {
    pub draft: &'a Draft,
    pub errors: &'a [FieldError],
    pub edit: &'a Callback<Edit>,
}

impl Form<'_> {
    pub fn has(&self, field: &Field) -> bool {
        !matches!(self.draft.text(field.name), "" | "false")
    }

    pub fn fields(&self, fields: &[Field]) -> Html {
        el("div", "fields", fields.iter().map(|field| self.field("", field, None)).collect::<Html>())
    }

    /// A labelled control. `row` is the path of its row with the dot, and `echo` says how the text was read.
    pub fn field(&self, row: &str, field: &Field, echo: Option<String>) -> Html {
        let path = format!("{row}{}", field.name);
        let label = html! { <label for={path.clone()}>{field.label}</label> };
        let class = match field.control {
            Control::Tick(_) => "field tick",
            Control::Choice(_) => "field choice",
            _ => "field",
        };
        let below = match self.problem(&path) {
            None => echo.map(|echo| html! { <p class="echo" id={format!("{path}.about")}>{echo}</p> }),
            problem => problem,
        };
        html! { <div key={path.clone()} {class}>{all([label, self.control(&path, field, None, below.is_some()), below.unwrap_or_default()])}</div> }
    }

    pub fn problem(&self, path: &str) -> Option<Html> {
        let error = self.errors.iter().find(|error| error.field == path)?;
        Some(html! { <p class="problem" id={format!("{path}.about")}>{&error.message}</p> })
    }

    fn control(&self, path: &str, field: &Field, name: Option<String>, described: bool) -> Html {
        let (id, value) = (AttrValue::from(path.to_owned()), self.draft.text(path).to_owned());
        let invalid = self.errors.iter().any(|error| error.field == path).then_some("true");
        let about = described.then(|| format!("{path}.about"));
        let (edit, path, control) = (self.edit.clone(), path.to_owned(), field.control);
        let changed = Callback::from(move |event: Event| {
            edit.emit(Edit::Set { path: path.clone(), text: value_of(&event, control) })
        });
        if let Control::Choice(choices) = control {
            let option =
                |(choice, label): (&'static str, &'static str)| html! { <option value={choice}>{label}</option> };
            let options = choices(self.draft).into_iter().map(option).collect::<Html>();
            return html! {
                <select {id} data-value={value} aria-label={name} aria-invalid={invalid} aria-describedby={about} onchange={changed}>{options}</select>
            };
        }
        let (kind, placeholder, checked) = match control {
            Control::Tick(default) => ("checkbox", None, if value.is_empty() { default } else { value == "true" }),
            Control::Text(placeholder) | Control::Number(placeholder) => ("text", Some(placeholder), false),
            Control::Choice(_) => ("text", None, false),
        };
        html! {
            <input type={kind} {id} {value} {checked} {placeholder} inputmode={matches!(control, Control::Number(_)).then_some("decimal")}
                autocomplete="off" spellcheck="false" aria-label={name} aria-invalid={invalid} aria-describedby={about}
                oninput={changed.reform(Event::from)} />
        }
    }

    /// Rarely used inputs. They start open if any of them is in use.
    pub fn folded(&self, title: &'static str, fields: &[Field]) -> Html {
        let in_use = fields.iter().any(|field| self.has(field));
        html! { <details class="more" data-open={in_use.then_some("")}><summary>{title}</summary>{self.fields(fields)}</details> }
    }

    pub fn group(&self, title: &'static str, contents: Html) -> Html {
        el("fieldset", "", all([el("legend", "", title), contents]))
    }

    /// An editable table. Each row's mark and errors stand under it.
    pub fn table(&self, list: &List, mark: impl Fn(usize) -> Html) -> Html {
        let fields = list.fields;
        let row = |index| {
            let row = format!("{}[{index}]", list.name);
            let cell = |field: &Field| {
                let (path, name) =
                    (format!("{row}.{}", field.name), format!("{} {} {}", list.noun, index + 1, field.label));
                let control = self.control(&path, field, Some(name), self.problem(&path).is_some());
                html! { <td data-label={field.label} class={field.name}>{control}</td> }
            };
            let problems = self.errors.iter().filter(|error| error.field.starts_with(&row)).map(|error| {
                let label = list.fields.iter().find(|field| error.field.strip_suffix(field.name) == Some(&format!("{row}.")));
                html! { <p class="problem" id={format!("{}.about", error.field)}>{label.map(|field| format!("{}: ", field.label))}{&error.message}</p> }
            });
            let (problems, mark) = (problems.collect::<Vec<_>>(), mark(index));
            let remarks = (!problems.is_empty() || mark != Html::default())
                .then(|| html! { <tr class="remarks"><td colspan={(fields.len() + 1).to_string()}>{mark}{for problems}</td></tr> });
            let cells = all([fields.iter().map(cell).collect(), el("td", "row-tools", self.remove(list, index))]);
            all([el("tr", "", cells), remarks.unwrap_or_default()])
        };
        let headings = fields.iter().map(|field| el("th", field.name, field.label)).collect::<Html>();
        let head = el("thead", "", el("tr", "", all([headings, el("td", "row-tools", "")])));
        let body = el("tbody", "", (0..self.draft.rows(list.name).len()).map(row).collect::<Html>());
        html! { <table class={classes!("grid", list.name)}>{head}{body}</table> }
    }

    pub fn add(&self, list: &List, row: Draft, focus: &'static str) -> Html {
        let label = format!("Add {}", list.noun.to_ascii_lowercase());
        let add =
            self.button("add", format!("{}.add", list.name), None, &label, Edit::Add { list: list.name, row, focus });
        all([self.problem(list.name).unwrap_or_default(), add])
    }

    pub fn remove(&self, list: &List, index: usize) -> Html {
        let name = format!("Remove {} {}", list.noun.to_ascii_lowercase(), index + 1);
        self.button(
            "icon",
            format!("{}[{index}].remove", list.name),
            Some(name),
            "×",
            Edit::Remove { list: list.name, index },
        )
    }

    pub fn button(&self, class: &'static str, id: String, name: Option<String>, text: &str, edit: Edit) -> Html {
        let mut button = button(class, text, self.edit.reform(move |()| edit.clone()));
        crate::view::set(&mut button, [("id", Some(id)), ("title", name.clone()), ("aria-label", name)]);
        button
    }
}

fn value_of(event: &Event, control: Control) -> String {
    let Some(target) = event.target() else { return String::new() };
    match control {
        Control::Choice(_) => target.unchecked_into::<HtmlSelectElement>().value(),
        Control::Tick(default) if target.unchecked_ref::<HtmlInputElement>().checked() == default => String::new(),
        Control::Tick(default) => (!default).to_string(),
        Control::Text(_) | Control::Number(_) => target.unchecked_into::<HtmlInputElement>().value(),
    }
}

/// What a render cannot do by attributes: sets selects, unfolds inputs in use, and moves the focus to an `id`.
pub fn after_render(root: &NodeRef, focus: Option<String>) {
    let Some(root) = root.cast::<Element>() else { return };
    let each = |selector: &str| {
        let nodes = root.query_selector_all(selector).ok();
        (0..).map_while(move |index| nodes.as_ref()?.item(index)).map(JsCast::unchecked_into::<HtmlElement>)
    };
    // A select that has been touched no longer follows its options' attributes.
    for select in each("select[data-value]") {
        select.unchecked_ref::<HtmlSelectElement>().set_value(&select.get_attribute("data-value").unwrap_or_default());
        if select.unchecked_ref::<HtmlSelectElement>().selected_index() < 0
            && select.get_attribute("aria-invalid").is_none()
        {
            select.unchecked_ref::<HtmlSelectElement>().set_selected_index(0);
        }
    }
    // Opened here and never closed, or emptying a box would fold it away mid-edit.
    for details in each("details[data-open='']") {
        let _ = (details.set_attribute("open", ""), details.set_attribute("data-open", "done"));
    }
    if let Some(id) = focus {
        // A row that has reached the end of its list has lost the arrow that moved it.
        let row = id.rsplit_once('.').map_or("", |(row, _)| row);
        let target = each(&format!("[id='{id}']")).chain(each(&format!("button[id^='{row}.']"))).next();
        let _ = target.map(|target| target.focus());
    }
}
