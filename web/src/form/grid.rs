use yew::prelude::*;

use super::grid_row::GridRow;
use super::{List, use_form};

/// A line under one row of a grid.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct RowRemark {
    pub index: usize,
    pub class: &'static str,
    pub text: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub list: List,
    #[prop_or_default]
    pub remarks: Vec<RowRemark>,
}

/// An editable table.
#[component]
pub fn Grid(Props { list, remarks }: &Props) -> Html {
    let form = use_form();
    let remark_at = |index| remarks.iter().copied().find(|remark| remark.index == index);
    html! {
        <table class={classes!("grid", list.name)}>
            <thead>
                <tr>
                    for field in list.fields { <th class={field.name}>{field.label}</th> }
                    <td class="row-tools"></td>
                </tr>
            </thead>
            <tbody>
                for index in 0..form.draft.rows(list.name).len() {
                    <GridRow key={index} list={*list} {index} remark={remark_at(index)} />
                }
            </tbody>
        </table>
    }
}
