//! This component shows a table of text that can scroll sideways.

use leptos::prelude::*;

#[component]
pub fn Table(
    #[prop(into)] label: String,
    #[prop(optional)] look: &'static str,
    head: Vec<String>,
    /// The rows, each headed by its first cell. A line feed starts a cell's second line.
    rows: Vec<Vec<String>>,
) -> impl IntoView {
    let head = head.into_iter().map(|name| view! { <th scope="col">{name}</th> });
    let rows = rows.into_iter().map(|cells| {
        let mut cells = cells.into_iter();
        let name = cells.next();
        view! {
            <tr>
                <th scope="row">{name}</th>
                {cells.map(|cell| view! { <td>{cell}</td> }).collect_view()}
            </tr>
        }
    });
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=label>
            <table class=look>
                <thead>
                    <tr>{head.collect_view()}</tr>
                </thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        </div>
    }
}
