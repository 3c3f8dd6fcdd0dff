//! Cells to XLSX. Text is always written as text, so it is never a formula.
//!
//! rust_xlsxwriter would take the site past its size, and these few parts are all that is needed.

use std::io::{Cursor, Write};

use export::cells::{Cell, DATE_FORMAT, TIME_FORMAT, Worksheet};
use quick_xml::escape::escape;
use wasm_bindgen::prelude::wasm_bindgen;
use zip::write::{SimpleFileOptions, ZipWriter};

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const PACKAGE: &str = "http://schemas.openxmlformats.org/package/2006";
const RELATIONS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPES: &str = "application/vnd.openxmlformats-officedocument.spreadsheetml";
/// Excel's limits for one cell and for a sheet's name.
const MAX_CHARACTERS: usize = 32_767;
const MAX_NAME: usize = 31;
const WIDEST_COLUMN: usize = 45;
/// Those below are built in.
const FIRST_OWN_FORMAT: usize = 164;

/// `sheets` is a `Vec<Worksheet>` as JSON.
#[wasm_bindgen]
pub fn write(sheets: &str) -> Option<Vec<u8>> {
    let mut file = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, xml) in parts(&serde_json::from_str::<Vec<Worksheet>>(sheets).ok()?) {
        file.start_file(name, SimpleFileOptions::default()).ok()?;
        write!(file, "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n{xml}")
            .ok()?;
    }
    Some(file.finish().ok()?.into_inner())
}

fn parts(sheets: &[Worksheet]) -> Vec<(String, String)> {
    let relation = |id: &str, kind: &str, target: &str| {
        format!(r#"<Relationship Id="{id}" Type="{RELATIONS}/{kind}" Target="{target}"/>"#)
    };
    let relations = |all: String| {
        format!(r#"<Relationships xmlns="{PACKAGE}/relationships">{all}</Relationships>"#)
    };
    let part_type = |path: &str, kind: &str| {
        format!(r#"<Override PartName="/xl/{path}" ContentType="{TYPES}.{kind}+xml"/>"#)
    };
    let mut types = part_type("workbook.xml", "sheet.main") + &part_type("styles.xml", "styles");
    let mut links = relation("styles", "styles", "styles.xml");
    let mut names = String::new();
    let mut formats = vec![""];
    let mut parts = Vec::new();
    for (sheet, number) in sheets.iter().zip(1..) {
        let path = format!("worksheets/sheet{number}.xml");
        types += &part_type(&path, "worksheet");
        links += &relation(&format!("rId{number}"), "worksheet", &path);
        names += &format!(
            r#"<sheet name="{}" sheetId="{number}" r:id="rId{number}"/>"#,
            text(&sheet_name(&sheet.name))
        );
        parts.push((format!("xl/{path}"), worksheet(&sheet.rows, &mut formats)));
    }
    let defaults = r#"<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>"#;
    let fixed = [
        (
            "[Content_Types].xml",
            format!(r#"<Types xmlns="{PACKAGE}/content-types">{defaults}{types}</Types>"#),
        ),
        ("_rels/.rels", relations(relation("rId1", "officeDocument", "xl/workbook.xml"))),
        (
            "xl/workbook.xml",
            format!(
                r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONS}"><sheets>{names}</sheets></workbook>"#
            ),
        ),
        ("xl/_rels/workbook.xml.rels", relations(links)),
        ("xl/styles.xml", styles(&formats)),
    ];
    fixed.into_iter().map(|(name, xml)| (name.to_owned(), xml)).chain(parts).collect()
}

/// ODS allows names that Excel does not.
fn sheet_name(name: &str) -> String {
    let allowed: String = name
        .chars()
        .filter(|mark| !"[]:*?/\\".contains(*mark) && !mark.is_control())
        .take(MAX_NAME)
        .collect();
    match allowed.trim_matches('\'') {
        "" => "List".to_owned(),
        name => name.to_owned(),
    }
}

/// XML cannot hold control characters; Excel writes them as `_x000B_`.
fn text(text: &str) -> String {
    let mut written = String::new();
    for (at, character) in text.char_indices().take(MAX_CHARACTERS) {
        let is_forbidden = character < ' ' && !matches!(character, '\n' | '\t')
            || matches!(character, '\u{FFFE}' | '\u{FFFF}');
        let looks_encoded =
            text[at..].starts_with("_x") && text.as_bytes().get(at + 6) == Some(&b'_');
        if is_forbidden || looks_encoded {
            written += &format!("_x{:04X}_", u32::from(character));
        } else {
            written.push(character);
        }
    }
    escape(written).into_owned()
}

/// A, B, … Z, AA.
fn column_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", column_name(index / 26 - 1)) }
}

/// A cell's style is the place of its format in `formats`.
fn worksheet<'a>(rows: &'a [Vec<Cell>], formats: &mut Vec<&'a str>) -> String {
    let mut data = String::new();
    let mut widths: Vec<usize> = Vec::new();
    for (cells, row) in rows.iter().zip(1..) {
        widths.resize(widths.len().max(cells.len()), 8);
        data += &format!(r#"<row r="{row}">"#);
        for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.text().is_empty()) {
            widths[column] = widths[column].max(cell.text().chars().count());
            let place = format!("{}{row}", column_name(column));
            data += &match cell {
                Cell::Truth(truth) => {
                    format!(r#"<c r="{place}" t="b"><v>{}</v></c>"#, u8::from(*truth))
                }
                Cell::Number { number, format, .. } if number.parse().is_ok_and(f64::is_finite) => {
                    let style =
                        formats.iter().position(|known| known == format).unwrap_or(formats.len());
                    if style == formats.len() {
                        formats.push(format);
                    }
                    format!(r#"<c r="{place}" s="{style}"><v>{number}</v></c>"#)
                }
                _ => format!(
                    r#"<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{}</t></is></c>"#,
                    text(cell.text())
                ),
            };
        }
        data += "</row>";
    }
    let column = |(width, number): (usize, usize)| {
        format!(
            r#"<col min="{number}" max="{number}" width="{}" customWidth="1"/>"#,
            width.min(WIDEST_COLUMN) + 3
        )
    };
    let columns: String = widths.into_iter().zip(1..).map(column).collect();
    format!(
        r#"<worksheet xmlns="{MAIN}"><cols>{columns}</cols><sheetData>{data}</sheetData></worksheet>"#
    )
}

fn styles(formats: &[&str]) -> String {
    let (mut own, mut styles) = (String::new(), String::new());
    for (index, format) in formats.iter().enumerate() {
        let id = match *format {
            "" => 0,
            DATE_FORMAT => 14,
            TIME_FORMAT => 22,
            _ => FIRST_OWN_FORMAT + index,
        };
        if id >= FIRST_OWN_FORMAT {
            own += &format!(r#"<numFmt numFmtId="{id}" formatCode="{}"/>"#, text(format));
        }
        styles += &format!(
            r#"<xf numFmtId="{id}" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>"#
        );
    }
    let plain = concat!(
        r#"<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>"#,
        r#"<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>"#,
        r#"<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"#,
        r#"<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>"#,
    );
    let own = if own.is_empty() { own } else { format!("<numFmts>{own}</numFmts>") };
    let normal =
        r#"<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>"#;
    format!(
        r#"<styleSheet xmlns="{MAIN}">{own}{plain}<cellXfs count="{}">{styles}</cellXfs>{normal}</styleSheet>"#,
        formats.len()
    )
}
