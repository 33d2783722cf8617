//! CSV as Excel writes it, for the page's downloads.

use std::io::{self, Write};

use crate::output::CsvWriter;

/// Without it, Excel reads UTF-8 as the system's own code page.
const BYTE_ORDER_MARK: &str = "\u{feff}";

impl<W: Write> CsvWriter<Crlf<W>> {
    pub fn for_excel(mut out: W, headers: &[&str]) -> io::Result<Self> {
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
        Self::new(Crlf(out), headers)
    }
}

/// Ends each line as Excel does.
pub struct Crlf<W>(W);

impl<W: Write> Write for Crlf<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for (index, line) in bytes.split(|&byte| byte == b'\n').enumerate() {
            if index > 0 {
                self.0.write_all(b"\r\n")?;
            }
            self.0.write_all(line)?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
