//! Opens the files of a command, with a progress bar on a terminal.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};
use roundlot_formats::Source;

use crate::failure::Failure;

/// Quick work never shows a bar.
const PATIENCE: Duration = Duration::from_millis(400);

/// A file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Source, Failure> {
    let is_stdin = path.as_os_str() == "-";
    let name = if is_stdin { "standard input".into() } else { path.display().to_string() };
    let file = (|| {
        let mut pipe: Box<dyn Read> = match is_stdin {
            true => Box::new(io::stdin()),
            false if fs::metadata(path)?.is_file() => return File::open(path),
            false => Box::new(File::open(path)?),
        };
        // A table is read twice, and a pipe only gives it once.
        let mut copy = tempfile::tempfile()?;
        io::copy(&mut pipe, &mut copy).map(|_| copy)
    })();
    let file = file.map_err(|error| Failure::reading(&name, &error))?;
    Ok(Source::new(name.clone(), move || {
        let bar = ProgressBar::with_draw_target(Some(file.metadata()?.len()), ProgressDrawTarget::hidden());
        let bar = bar.with_message(name.clone()).with_finish(ProgressFinish::AndClear);
        bar.set_style(
            ProgressStyle::with_template("{msg} {wide_bar} {percent}%, {eta} left").map_err(io::Error::other)?,
        );
        Ok(Box::new(ProgressReader { file: file.try_clone()?, position: 0, bar }))
    }))
}

/// Refuses to write over an input.
pub fn check_not_among<'a>(output: &Path, mut inputs: impl Iterator<Item = &'a str>) -> Result<(), Failure> {
    let own = fs::canonicalize(output).ok();
    if own.is_some() && inputs.any(|input| fs::canonicalize(input).ok() == own) {
        return Err(Failure(format!("{} is one of the input files, and would be overwritten.", output.display())));
    }
    Ok(())
}

/// Clones of a file share one position, so each keeps its own.
struct ProgressReader {
    file: File,
    position: u64,
    bar: ProgressBar,
}

impl Read for ProgressReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.seek(SeekFrom::Start(self.position))?;
        let count = self.file.read(buffer)?;
        self.position += count as u64;
        self.bar.set_position(self.position);
        if count == 0 {
            self.bar.finish_and_clear();
        } else if self.bar.is_hidden() && self.bar.elapsed() > PATIENCE {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        Ok(count)
    }
}

impl Seek for ProgressReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(SeekFrom::Start(self.position))?;
        self.position = self.file.seek(to)?;
        Ok(self.position)
    }
}
