//! Finds a cell style that shows a new value as what it is, and adds one where there is none.

use export::cells::{Cell, TIME_FORMAT};
use roxmltree::{Document, Node};

use super::splice::{Splices, copy_with};
use super::{child, children, index_in};

// These are the ids of built-in number formats.
const GENERAL: usize = 0;
const DATE: usize = 14;
const DATE_AND_TIME: usize = 22;
const TEXT: usize = 49;

pub struct Styles<'a, 'input> {
    root: Option<Node<'a, 'input>>,
    existing: Vec<Node<'a, 'input>>,
    /// The styles to add, each as the style that it copies and its number format.
    added: Vec<(usize, usize)>,
}

/// Tells whether a format code has a letter for a part of a date, outside quotes and brackets.
fn is_date_code(code: &str) -> bool {
    let mut marks = code.chars();
    while let Some(mark) = marks.next() {
        match mark.to_ascii_lowercase() {
            '"' => _ = marks.find(|mark| *mark == '"'),
            '[' => _ = marks.find(|mark| *mark == ']'),
            '\\' | '_' | '*' => _ = marks.next(),
            'y' | 'd' => return true,
            _ => {}
        }
    }
    false
}

impl<'a, 'input> Styles<'a, 'input> {
    pub fn new(document: Option<&'a Document<'input>>) -> Self {
        let root = document.map(Document::root_element);
        let list = root.and_then(|root| child(root, "cellXfs"));
        Self {
            root,
            existing: list.into_iter().flat_map(|list| children(list, "xf")).collect(),
            added: Vec::new(),
        }
    }

    fn code_of(&self, format: usize) -> Option<&'a str> {
        let mut codes = children(child(self.root?, "numFmts")?, "numFmt");
        codes.find(|code| index_in(*code, "numFmtId") == Some(format))?.attribute("formatCode")
    }

    /// Returns a style that looks like `style` and suits `cell`, or `None` if the file has no styles.
    pub fn for_cell(&mut self, style: usize, cell: &Cell) -> Option<usize> {
        let format = index_in(*self.existing.get(style)?, "numFmtId").unwrap_or(GENERAL);
        let code = self.code_of(format);
        let shows_date =
            code.map_or(matches!(format, 14..=17 | 22 | 27..=31 | 50..=58), is_date_code);
        let shows_text = code.map_or(format == TEXT, |code| code == "@");
        let wanted = match cell {
            Cell::Number { format, .. } if cell.date().is_some() && !shows_date => {
                if format == TIME_FORMAT { DATE_AND_TIME } else { DATE }
            }
            Cell::Number { .. } if cell.date().is_none() && (shows_date || shows_text) => GENERAL,
            _ => return Some(style),
        };
        if !self.added.contains(&(style, wanted)) {
            self.added.push((style, wanted));
        }
        Some(self.existing.len() + self.added.iter().position(|added| *added == (style, wanted))?)
    }

    /// Returns the part with the added styles at the end of its list, if there are any.
    pub fn changed_xml(&self) -> Option<String> {
        let list = child(self.root?, "cellXfs").filter(|_| !self.added.is_empty())?;
        let copies = self.added.iter().map(|(style, format)| {
            let attributes =
                [("numFmtId", format.to_string()), ("applyNumberFormat", "1".to_owned())];
            copy_with(self.existing[*style], &attributes)
        });
        let mut splices = Splices::new(list.document());
        splices.set_attribute(list, "count", &(self.existing.len() + self.added.len()).to_string());
        splices.append(list, copies.collect());
        splices.finish()
    }
}
