use yew::prelude::*;

use crate::browser;

/// Says what a link is good for when the page has no web address to put in it.
#[component]
pub fn FromDiskNote() -> Html {
    html! {
        if browser::is_from_disk() {
            <small class="from-disk" role="note">
                {"This copy of Roundlot is a file, so its links are not web addresses. To follow one, open any copy "}
                {"and add the part from # on to its address. To embed, replace ./ with a hosted copy's address."}
            </small>
        }
    }
}
