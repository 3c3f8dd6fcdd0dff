//! Makes a spreadsheet program work out the formulas again when it opens the file.
//!
//! Excel obeys a flag in the workbook. LibreOffice shows a formula's saved result regardless, so the
//! results that the new values have outdated are removed too.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use export::cells::Position;
use export::workbook::{Filling, WorkbookError};
use roxmltree::Document;

use super::references::{self, Reference};
use super::splice::{Splices, prefix_of};
use super::{Package, child, children, grid, is_set, parse};

/// The elements that the schema puts before `calcPr`, from the last to the first.
const BEFORE_SETTINGS: [&str; 4] =
    ["definedNames", "externalReferences", "functionGroups", "sheets"];

/// Returns the workbook's own part with the flag, unless it has that already.
pub fn with_flag(package: &mut Package) -> Result<Option<String>, WorkbookError> {
    let xml = package.workbook()?;
    let document = parse(&xml)?;
    let (workbook, mut splices) = (document.root_element(), Splices::new(&document));
    match child(workbook, "calcPr") {
        Some(settings) if is_set(settings, "fullCalcOnLoad") => {}
        Some(settings) => splices.set_attribute(settings, "fullCalcOnLoad", "1"),
        None => {
            let before = BEFORE_SETTINGS.into_iter().find_map(|name| child(workbook, name));
            let settings = format!(r#"<{}calcPr fullCalcOnLoad="1"/>"#, prefix_of(workbook));
            splices.insert_after(before.ok_or(WorkbookError::Damaged)?, settings);
        }
    }
    Ok(splices.finish())
}

struct Formula {
    at: Position,
    references: Rc<[Reference]>,
    /// How far the cell is from the one that holds the text of a shared formula.
    shift: Position,
    /// Where the saved result is in the sheet's XML.
    result: Option<Range<usize>>,
    is_outdated: bool,
}

struct Sheet {
    /// The name in lower case.
    name: String,
    path: String,
    xml: String,
    formulas: Vec<Formula>,
}

/// The first and the last changed row of each column, by the sheet's name.
#[derive(Default)]
struct Changed(BTreeMap<String, BTreeMap<usize, (usize, usize)>>);

impl Changed {
    fn add(&mut self, sheet: &str, at: Position) {
        let rows = self
            .0
            .entry(sheet.to_owned())
            .or_default()
            .entry(at.column)
            .or_insert((at.row, at.row));
        *rows = (rows.0.min(at.row), rows.1.max(at.row));
    }

    fn affects(&self, formula: &Formula, own_sheet: &str) -> bool {
        formula.references.iter().any(|reference| {
            let Reference::Block(sheet, first, last) = reference else { return true };
            let (bottom, right) = (
                last.row.saturating_add(formula.shift.row),
                last.column.saturating_add(formula.shift.column),
            );
            let mut columns =
                self.0.get(sheet.as_deref().unwrap_or(own_sheet)).into_iter().flatten();
            columns.any(|(column, rows)| {
                (first.column..=right).contains(column) && rows.0 <= bottom && rows.1 >= first.row
            })
        })
    }
}

fn formulas(document: &Document, names: &BTreeMap<String, String>) -> Vec<Formula> {
    let (mut formulas, mut shared) = (Vec::new(), BTreeMap::new());
    for (row, element) in grid::rows(document.root_element()) {
        for (column, cell) in grid::cells(element) {
            let Some(formula) = child(cell, "f") else { continue };
            let at = Position { row, column };
            let own = || (at, Rc::from(references::of(formula.text().unwrap_or_default(), names)));
            let (origin, references) = match formula.attribute("si") {
                Some(index) => shared.entry(index).or_insert_with(own).clone(),
                None => own(),
            };
            let shift = Position {
                row: row.saturating_sub(origin.row),
                column: column.saturating_sub(origin.column),
            };
            let result = child(cell, "v").map(|result| result.range());
            formulas.push(Formula { at, references, shift, result, is_outdated: false });
        }
    }
    formulas
}

/// Removes the saved results that depend on the cells of `filling`. `filled` is the new XML of its
/// sheet. Returns the path and content of that sheet, and of every other that has changed.
pub fn without_outdated_results(
    package: &mut Package,
    filling: &Filling,
    filled: String,
) -> Result<Vec<(String, String)>, WorkbookError> {
    let xml = package.workbook()?;
    let document = parse(&xml)?;
    let listed = |list, item| {
        children(document.root_element(), list).flat_map(move |all| children(all, item))
    };
    let mut names = BTreeMap::<String, String>::new();
    for name in listed("definedNames", "definedName") {
        // Several sheets may each define a name of their own that is spelled alike.
        let formula =
            names.entry(name.attribute("name").unwrap_or_default().to_lowercase()).or_default();
        *formula = format!("{formula},{}", name.text().unwrap_or_default());
    }
    let (mut sheets, mut filled) = (Vec::new(), Some(filled));
    for name in listed("sheets", "sheet").filter_map(|sheet| sheet.attribute("name")) {
        let Ok(path) = package.sheet_path(name) else { continue };
        let Some(xml) =
            filled.take_if(|_| name == filling.sheet).or_else(|| package.part(&path).ok())
        else {
            continue;
        };
        let has_formulas = xml.contains("<f") || xml.contains(":f");
        let formulas = if has_formulas {
            parse(&xml).map(|sheet| formulas(&sheet, &names)).unwrap_or_default()
        } else {
            Vec::new()
        };
        sheets.push(Sheet { name: name.to_lowercase(), path, xml, formulas });
    }

    let (list, mut changed) = (filling.sheet.to_lowercase(), Changed::default());
    filling.cells.iter().for_each(|(at, _)| changed.add(&list, *at));
    let mut is_spreading = true;
    while std::mem::take(&mut is_spreading) {
        for Sheet { name, formulas, .. } in &mut sheets {
            for formula in formulas.iter_mut().filter(|formula| !formula.is_outdated) {
                if changed.affects(formula, name) {
                    changed.add(name, formula.at);
                    (formula.is_outdated, is_spreading) = (true, true);
                }
            }
        }
    }
    let part = |sheet: Sheet| {
        let mut splices = Splices::of_text(&sheet.xml);
        let outdated = sheet.formulas.into_iter().filter(|formula| formula.is_outdated);
        outdated
            .filter_map(|formula| formula.result)
            .for_each(|result| splices.replace(result, String::new()));
        let xml = splices.finish().or((sheet.name == list).then_some(sheet.xml))?;
        Some((sheet.path, xml))
    };
    Ok(sheets.into_iter().filter_map(part).collect())
}
