//! The list that goes back to the office: its own table, with the results in its empty columns and in
//! further ones on the right.

mod added;
mod targets;

use self::targets::FreeRows;
use export::cells::MAX_ROWS;
use std::collections::BTreeMap;

use export::Export;
use export::cells::{Cell, MAX_COLUMNS, Position};
use export::workbook::Filling;
use protocol::Decimal;
use strum::VariantArray;

pub use self::added::AddedColumn;
pub use self::targets::Remark;
use super::list::LeftOut;
use super::{Progress, Round, StopState};

/// The words for the added columns, in the user's language.
pub struct Wording {
    /// Gives a column's heading.
    pub heading: fn(AddedColumn) -> String,
    /// Gives the text for [`AddedColumn::Outcome`].
    pub outcome: fn(&StopState) -> String,
    /// Gives the text for [`AddedColumn::Attention`].
    pub attention: fn(&StopState) -> String,
    /// Gives the text for [`AddedColumn::TypedOrRead`].
    pub typed_or_read: fn(&StopState) -> String,
    /// Puts a remark on the office's own cells into words.
    pub remark: fn(Remark) -> String,
    /// Gives a unit's name.
    pub unit: fn(&str) -> String,
    /// Gives the text for [`AddedColumn::DoneBy`].
    pub done_by: fn(&StopState) -> String,
    /// Describes one of [`AddedColumn::OtherResults`].
    pub other_result: fn(&StopState) -> String,
    /// Gives the outcome of a row whose tenant had moved out before this round.
    pub former_tenant: fn() -> String,
}

/// A round's results, ready to be written into its list.
pub struct ReturnedList<'a> {
    /// The round with its list.
    pub round: &'a Round,
    /// The state of its stops.
    pub progress: &'a Progress,
    /// The words in the user's language.
    pub wording: &'a Wording,
    /// The readings' labels.
    pub export: &'a Export,
    /// Gives the device's minutes ahead of UTC at a Unix time.
    pub offset_at: fn(i64) -> i16,
}

fn year_cell(year: u16) -> Cell {
    Decimal::new(year.into(), 0).into()
}

/// Lists the file name and the id of each photo of a stop. A name is made of the row, the meter's
/// number and a count.
fn photo_names(state: &StopState) -> impl Iterator<Item = (String, &String)> {
    let row = state
        .stop
        .row
        .map_or_else(|| format!("added-{}", state.stop.id), |row| (row + 1).to_string());
    let number: String = state
        .number
        .iter()
        .flat_map(|number| number.chars())
        .filter(char::is_ascii_alphanumeric)
        .take(20)
        .collect();
    state.photos().zip(1..).map(move |(id, count)| (format!("{row}-{number}-{count}.jpg"), id))
}

impl Progress {
    /// Lists the file name and the id of every photo of the round.
    pub fn photos(&self) -> Vec<(String, String)> {
        self.listed().flat_map(photo_names).map(|(name, id)| (name, id.clone())).collect()
    }
}

impl ReturnedList<'_> {
    /// Returns the first row and the first column that the sheet does not use. A formula uses its cell
    /// even if it shows nothing.
    fn free_corner(&self) -> Position {
        let (list, layout) = (&self.round.list, &self.round.list.layout);
        let blocks = layout.merged.iter().filter(|(_, last)| {
            last.column < MAX_COLUMNS
                && last.row < MAX_ROWS
                && list.header.is_none_or(|header| last.row >= header)
        });
        let used = layout.formulas.iter().chain(blocks.map(|(_, last)| last));
        used.fold(Position { row: list.rows.len(), column: list.width() }, |corner, at| Position {
            row: corner.row.max(at.row + 1),
            column: corner.column.max(at.column + 1),
        })
    }

    /// Chooses the column for each kind of result. A list that has come back before has its own.
    fn place_columns(
        &self,
        results: &[(usize, Vec<Cell>)],
        mut free: usize,
    ) -> BTreeMap<AddedColumn, usize> {
        let known = self.round.columns.last_results.as_ref();
        let mut columns = known.map(|results| results.columns.clone()).unwrap_or_default();
        for (index, added) in AddedColumn::VARIANTS.iter().enumerate() {
            let is_always_there = known.is_none() && *added <= AddedColumn::SiteNote;
            let has_content = || results.iter().any(|(_, cells)| !cells[index].text().is_empty());
            if !columns.contains_key(added) && (is_always_there || has_content()) {
                columns.insert(*added, free);
                free += 1;
            }
        }
        columns
    }

    /// Lists the cells that change. Of two entries for one cell, the later counts. Stops without a row, and unlisted meters, follow below the office's
    /// rows. If the list has no header, the headings go into `heading_row`, or else below all the rest.
    fn changes(&self, heading_row: Option<usize>) -> Filling {
        let (list, columns, corner) = (&self.round.list, &self.round.columns, self.free_corner());
        let mut cells: Vec<(Position, Cell)> =
            self.outdated_results().map(|at| (at, Cell::default())).collect();
        let mut results = Vec::new();
        let mut next_row = corner.row;
        let written = columns.targets.iter().map(|(_, column)| *column).chain(columns.previous);
        let free_rows: FreeRows = written.map(|column| (column, list.free_rows(column))).collect();
        for state in self.progress.all() {
            let row = state.stop.row.unwrap_or(next_row);
            if state.stop.row.is_none() {
                cells.extend(self.own_cells(state, row));
                next_row += 1;
            }
            cells.extend(self.office_cells(state, &free_rows));
            let remarks = self.remarks(state, &free_rows);
            let added = AddedColumn::VARIANTS.iter().map(|column| match column {
                AddedColumn::Attention => self.attention(state, &remarks),
                _ => self.added_cell(state, *column).unwrap_or_default(),
            });
            results.push((row, added.collect()));
        }
        let placed = self.place_columns(&results, corner.column);
        let mut put = |row: usize, added: AddedColumn, cell: Cell| {
            let at = placed.get(&added).map(|column| Position { row, column: *column });
            let changes =
                |at: &Position| !cell.text().is_empty() || !list.text(row, at.column).is_empty();
            cells.extend(at.filter(changes).map(|at| (at, cell.clone())));
        };
        for (row, added) in results {
            AddedColumn::VARIANTS
                .iter()
                .zip(added)
                .for_each(|(column, cell)| put(row, *column, cell));
        }
        // Last year's figures must not be added to this year's. The meter's numbers stay, since they
        // show next time whose row it was.
        let former = list
            .left_out
            .iter()
            .filter(|(row, why)| **why == LeftOut::FormerTenant && !list.included.contains(row));
        for (row, _) in former {
            for added in AddedColumn::VARIANTS {
                match added {
                    AddedColumn::Outcome => {
                        put(*row, *added, Cell::Text((self.wording.former_tenant)()))
                    }
                    AddedColumn::MeterNumber | AddedColumn::ReplacedMeter => {}
                    _ => put(*row, *added, Cell::default()),
                }
            }
        }
        let heading_row = list.header.or(heading_row).unwrap_or(next_row);
        for (added, _) in placed.iter().filter(|(_, column)| **column >= corner.column) {
            put(heading_row, *added, Cell::Text((self.wording.heading)(*added)));
        }
        let last_heading = list.header.and_then(|row| {
            Some(Position { row, column: list.rows.get(row)?.len().checked_sub(1)? })
        });
        Filling {
            sheet: list.sheet().unwrap_or_default().to_owned(),
            cells,
            first_new_column: corner.column,
            last_heading,
        }
    }

    /// Describes a stop that has no row in the list's own columns.
    fn own_cells(&self, state: &StopState, row: usize) -> Vec<(Position, Cell)> {
        let (stop, columns) = (&state.stop, &self.round.columns);
        let place =
            if columns.room.is_empty() { stop.place_and_room() } else { stop.place.clone() };
        let known = [
            (Some(&columns.number), stop.written_number().unwrap_or_default()),
            (columns.address.first(), &stop.address),
            (columns.place.first(), &place),
            (columns.room.first(), &stop.room),
            (columns.tenant.first(), &stop.tenant),
        ];
        let filled = known.into_iter().filter(|(_, text)| !text.is_empty());
        filled
            .filter_map(|(column, text)| Some((Position { row, column: *column? }, text.into())))
            .collect()
    }

    /// Returns the changes to make to the office's workbook.
    pub fn filling(&self) -> Filling {
        self.changes(self.round.list.stop_rows().next().and_then(|first| first.checked_sub(1)))
    }

    /// Builds the whole table, for a list that has no workbook to be written into.
    pub fn rows(&self) -> Vec<Vec<Cell>> {
        let (list, Filling { cells, .. }) = (&self.round.list, self.changes(None));
        let mut rows = list.rows.clone();
        let width = cells.iter().map(|(at, _)| at.column + 1).max().unwrap_or(0).max(list.width());
        for (at, cell) in cells {
            rows.resize(rows.len().max(at.row + 1), Vec::new());
            rows[at.row].resize(width, Cell::default());
            rows[at.row][at.column] = cell;
        }
        if list.header.is_none() {
            rows.rotate_right(1);
        }
        rows
    }
}
