//! This component shows a list whose views stay for as long as their keys do.

use std::hash::{DefaultHasher, Hash, Hasher};

use leptos::prelude::*;

/// The hash of an item's key, and the function that builds its view.
type Item = (u64, Box<dyn FnOnce() -> AnyView + Send>);

/// Works like Leptos's `For`, which is compiled anew for every use. Sharing one copy makes the
/// download some 20 kB smaller.
#[component]
pub fn Keyed<Items, T, Key, View>(
    each: impl Fn() -> Items + Send + 'static,
    key: impl Fn(&T) -> Key + Send + 'static,
    children: impl Fn(T) -> View + Clone + Send + 'static,
) -> impl IntoView
where
    Items: IntoIterator<Item = T>,
    T: Send + 'static,
    Key: Hash,
    View: IntoView + 'static,
{
    let items = move || {
        let mut items: Vec<Item> = Vec::new();
        for item in each() {
            let (mut hasher, children) = (DefaultHasher::new(), children.clone());
            key(&item).hash(&mut hasher);
            items.push((hasher.finish(), Box::new(move || children(item).into_any())));
        }
        items
    };
    list(Box::new(items))
}

fn list(items: Box<dyn Fn() -> Vec<Item> + Send>) -> AnyView {
    // What a row reads while it is built must not subscribe the list, nor unsubscribe it when it goes.
    view! { <For each=items key=|(hash, _)| *hash children=|(_, build): Item| untrack(build) /> }
        .into_any()
}
