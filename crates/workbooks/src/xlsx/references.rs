//! Finds the cells that a formula reads, without understanding the formula.

use std::collections::BTreeMap;

use export::cells::Position;

/// The deepest chain of defined names that is followed.
const MAX_DEPTH: usize = 4;
const LAST: usize = usize::MAX / 2;

/// Some cells that a formula reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reference {
    /// A block of cells, on the sheet with this lower-case name or else on the formula's own.
    Block(Option<String>, Position, Position),
    /// Cells that only a spreadsheet program can work out, such as a table's column.
    Unknown,
}

/// Splits a formula into its names and references. A function's name keeps its bracket, and texts in
/// quotes are dropped.
fn tokens(formula: &str) -> Vec<String> {
    let (mut tokens, mut token) = (Vec::new(), String::new());
    let mut marks = formula.chars().peekable();
    while let Some(mark) = marks.next() {
        match mark {
            '"' => _ = marks.find(|mark| *mark == '"'),
            '\'' => {
                token.extend(marks.by_ref().take_while(|mark| *mark != '\''));
                token.extend(marks.peek().filter(|mark| **mark == '\''));
            }
            _ if mark.is_alphanumeric() || "$:!._[]#".contains(mark) => token.push(mark),
            '(' => tokens.push(std::mem::take(&mut token) + "("),
            _ => tokens.push(std::mem::take(&mut token)),
        }
    }
    tokens.push(token);
    tokens
}

/// Parses `B7`, `A1:C3`, `A:C` or `1:3`.
fn block(text: &str) -> Option<(Position, Position)> {
    let text = text.replace('$', "").to_uppercase();
    let Some((first, last)) = text.split_once(':') else {
        return Position::parse(&text).map(|only| (only, only));
    };
    let corner = |name: &str, edge: usize| {
        let whole_column = || Some(Position { row: edge, ..Position::parse(&format!("{name}1"))? });
        let whole_row = || Some(Position { column: edge, ..Position::parse(&format!("A{name}"))? });
        Position::parse(name).or_else(whole_column).or_else(whole_row)
    };
    corner(first, 0).zip(corner(last, LAST))
}

/// Lists what a formula reads. `names` has the formula of each defined name, in lower case.
pub fn of(formula: &str, names: &BTreeMap<String, String>) -> Vec<Reference> {
    at_depth(formula, names, 0)
}

fn at_depth(formula: &str, names: &BTreeMap<String, String>, depth: usize) -> Vec<Reference> {
    let mut references = Vec::new();
    for token in tokens(&formula.to_lowercase()) {
        let (sheet, name) =
            token.rsplit_once('!').map_or((None, &*token), |(sheet, name)| (Some(sheet), name));
        let is_constant = matches!(name, "" | "true" | "false")
            || name.starts_with('#')
            || !name.contains(':') && name.starts_with(|mark: char| mark.is_ascii_digit());
        let is_in_other_file = sheet.is_some_and(|sheet| sheet.starts_with('['));
        let is_plain_function = name.ends_with('(') && !matches!(name, "indirect(" | "offset(");
        if is_constant || is_in_other_file || is_plain_function {
            continue;
        }
        let is_of_one_sheet = sheet.is_none_or(|sheet| !sheet.contains(':'));
        match (
            names.get(name).filter(|_| depth < MAX_DEPTH),
            block(name).filter(|_| is_of_one_sheet),
        ) {
            (Some(formula), _) => references.extend(at_depth(formula, names, depth + 1)),
            (None, Some((first, last))) => {
                references.push(Reference::Block(sheet.map(str::to_owned), first, last))
            }
            (None, None) => references.push(Reference::Unknown),
        }
    }
    references
}
