use roundlot::text::counted;

use crate::report::{FileError, Report, RowError};

/// How many of a file's rows could be read.
#[derive(Default)]
pub struct RowCount {
    pub good: u64,
    pub bad: u64,
    /// The first bad row's errors, in words.
    pub first_bad: String,
}

impl RowCount {
    pub fn add_bad(&mut self, errors: &[RowError]) {
        self.bad += 1;
        if self.bad == 1 {
            self.first_bad = RowError::joined(errors);
        }
    }

    /// The same for a row that has no place in the results to say so.
    pub fn warn_of_bad(&mut self, errors: &[RowError], report: &mut Report) {
        self.add_bad(errors);
        report.warn_of_row(RowError::joined(errors));
    }

    /// A file in which every row is bad is of some other kind, and one message says more than one a row.
    pub fn finish(&self, file: &str, report: &mut Report) -> Result<(), FileError> {
        const FEWEST_BAD_ROWS: u64 = 3;
        if self.good == 0 && self.bad >= FEWEST_BAD_ROWS {
            let rows = counted(self.bad, "row");
            return Err(FileError::new(format!(
                "{file}: none of its {rows} can be read. The first: {}",
                self.first_bad
            )));
        }
        report.bad_rows += self.bad;
        Ok(())
    }
}
