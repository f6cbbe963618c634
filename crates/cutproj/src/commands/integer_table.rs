//! A table of integers of any size, held whole, as the commands on words report them.

use cap_arith::{BigInt, Task, abbreviate, memory};
use num_traits::ToPrimitive;
use serde_json::Value;

use crate::failure::{Failure, Result};
use crate::output::table::{Cell, Table};
use crate::output::text::Columns;
use crate::output::{Format, Output, json, npy};

pub(super) struct IntegerTable {
    names: Vec<&'static str>,
    /// Row by row.
    cells: Vec<BigInt>,
}

impl IntegerTable {
    pub(super) fn new<const COLUMNS: usize>(
        names: [&'static str; COLUMNS],
        rows: impl ExactSizeIterator<Item = Result<[BigInt; COLUMNS]>>,
    ) -> Result<Self> {
        let task = Task::start("rows", Some(rows.len() as u64));
        let mut cells = memory::with_capacity(rows.len() * COLUMNS)?;
        for row in rows {
            cells.extend(row?);
            task.advance(1)?;
        }
        Ok(Self { names: names.into(), cells })
    }

    fn rows(&self) -> std::slice::Chunks<'_, BigInt> {
        self.cells.chunks(self.names.len())
    }

    /// A list with an object for each row.
    pub(super) fn json(&self) -> Value {
        let object = |row: &[BigInt]| {
            self.names.iter().copied().zip(row.iter().map(json::int)).collect::<Value>()
        };
        self.rows().map(object).collect()
    }

    /// Aligned columns under their names.
    pub(super) fn text(&self) -> String {
        let mut columns = Columns::default();
        columns.row(self.names.iter().map(|name| name.replace('_', " ")));
        self.rows().for_each(|row| columns.row(row));
        columns.finish()
    }

    /// Writes the table alone. In JSON it is the list `rows`.
    pub(super) fn write(&self, output: &Output) -> Result<()> {
        match output.format {
            Format::Text => output.line(self.text().trim_end()),
            Format::Npy => self.write_npy(output),
            format => output.write(|out| {
                let columns: Vec<(&str, usize)> =
                    self.names.iter().map(|&name| (name, 0)).collect();
                let mut table = Table::new(out, format, "rows", &columns);
                for row in self.rows() {
                    table.row(&row.iter().map(Cell::Int).collect::<Vec<_>>())?;
                }
                table.finish()
            }),
        }
    }

    fn write_npy(&self, output: &Output) -> Result<()> {
        let word = |cell: &BigInt| {
            cell.to_i64().ok_or_else(|| {
                Failure::limit(format!(
                    "{} does not fit the 64 bits of npy; use csv",
                    abbreviate(cell)
                ))
            })
        };
        let words = self.cells.iter().map(word).collect::<Result<Vec<i64>>>()?;
        let shape = [self.rows().len() as u64, self.names.len() as u64];
        output.write(|out| {
            npy::write(out, &shape, |done, chunk| {
                chunk.copy_from_slice(&words[done as usize..][..chunk.len()]);
                Ok(())
            })
        })
    }
}
