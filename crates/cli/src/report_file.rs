//! `--report`

use std::fs;
use std::path::Path;
use std::time::{SystemTime, UNIX_EPOCH};

use roundlot_formats::exception_report::{ExceptionReport, Inputs};
use roundlot_formats::{FileError, Settings, Source};

use crate::failure::Failure;
use crate::inputs;

pub fn write(
    path: &Path,
    files: Vec<(&'static str, &Source)>,
    settings: &Settings,
    report: impl FnOnce(&Inputs) -> Result<ExceptionReport, FileError>,
) -> Result<(), Failure> {
    inputs::check_not_among(path, files.iter().map(|(_, file)| file.name.as_str()))?;
    let run_at_millis = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |since| since.as_millis() as i64);
    let page = report(&Inputs { run_at_millis, files, settings })?.page();
    fs::write(path, page).map_err(|error| Failure::writing(path.display(), &error))
}
