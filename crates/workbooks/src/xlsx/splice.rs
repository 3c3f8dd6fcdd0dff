//! Changes pieces of an XML text, and leaves every other byte as it is.

use std::ops::Range;

use quick_xml::escape::escape;
use roxmltree::{Document, Node};

/// The changes to one document. They must not overlap.
pub struct Splices<'input> {
    xml: &'input str,
    changes: Vec<(Range<usize>, String)>,
}

/// Returns an element's name as it is written, with the prefix of its namespace.
fn written_name<'input>(element: Node<'_, 'input>) -> &'input str {
    let tag = &element.document().input_text()[element.range().start + 1..];
    tag.split(|mark: char| mark.is_whitespace() || mark == '/' || mark == '>').next().unwrap_or("")
}

/// Returns what a new element's name must begin with to be in the namespace of `element`.
pub fn prefix_of<'input>(element: Node<'_, 'input>) -> &'input str {
    let name = written_name(element);
    &name[..name.find(':').map_or(0, |colon| colon + 1)]
}

/// Writes an element again with some attributes set to other values.
pub fn copy_with(element: Node, attributes: &[(&str, String)]) -> String {
    let mut splices = Splices::new(element.document());
    for (name, value) in attributes {
        splices.set_attribute(element, name, value);
    }
    splices.apply_to(element.range())
}

impl<'input> Splices<'input> {
    pub fn new(document: &Document<'input>) -> Self {
        Self::of_text(document.input_text())
    }

    pub fn of_text(xml: &'input str) -> Self {
        Self { xml, changes: Vec::new() }
    }

    pub fn replace(&mut self, range: Range<usize>, text: String) {
        self.changes.push((range, text));
    }

    pub fn insert_before(&mut self, element: Node, text: String) {
        self.replace(element.range().start..element.range().start, text);
    }

    pub fn insert_after(&mut self, element: Node, text: String) {
        self.replace(element.range().end..element.range().end, text);
    }

    /// Adds `text` as the end of an element's content. It may be called only once for an element.
    pub fn append(&mut self, element: Node, text: String) {
        let Range { start, end } = element.range();
        if self.xml[start..end].ends_with("/>") {
            self.replace(end - 2..end, format!(">{text}</{}>", written_name(element)));
        } else if let Some(end_tag) = self.xml[start..end].rfind('<') {
            self.replace(start + end_tag..start + end_tag, text);
        }
    }

    pub fn set_attribute(&mut self, element: Node, name: &str, value: &str) {
        let written = format!("{name}=\"{}\"", escape(value));
        match element.attribute_node(name) {
            Some(attribute) => self.replace(attribute.range(), written),
            None => {
                let after_name = element.range().start + 1 + written_name(element).len();
                self.replace(after_name..after_name, format!(" {written}"));
            }
        }
    }

    pub fn remove_attribute(&mut self, element: Node, name: &str) {
        if let Some(attribute) = element.attribute_node(name) {
            self.replace(attribute.range(), String::new());
        }
    }

    /// Returns the changed document, or `None` if nothing has changed.
    pub fn finish(self) -> Option<String> {
        let whole = 0..self.xml.len();
        (!self.changes.is_empty()).then(|| self.apply_to(whole))
    }

    fn apply_to(mut self, part: Range<usize>) -> String {
        self.changes.sort_by_key(|(range, _)| (range.start, range.end));
        let (mut changed, mut copied) = (String::new(), part.start);
        for (range, text) in &self.changes {
            changed.push_str(self.xml.get(copied..range.start).unwrap_or_default());
            changed.push_str(text);
            copied = range.end;
        }
        changed + &self.xml[copied..part.end]
    }
}
