//! `--layout` and `--save-layout`

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use roundlot_formats::{LAYOUT_BYTES, Mapping, SavedLayout, decoded};

use crate::failure::Failure;

/// With its name.
pub fn read(path: &Path) -> Result<(String, SavedLayout), String> {
    let name = format!("the layout {}", path.display());
    let mut bytes = Vec::new();
    let read =
        File::open(path).and_then(decoded).and_then(|file| file.take(LAYOUT_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| Failure::reading(&name, &error).0)?;
    SavedLayout::read(&name, &String::from_utf8_lossy(&bytes)).map(|layout| (name, layout))
}

pub fn write(path: &Path, mappings: &[Mapping]) -> Result<(), Failure> {
    crate::inputs::check_not_among(path, mappings.iter().map(|mapping| mapping.file.as_str()))?;
    let mut layout = SavedLayout::default();
    for mapping in mappings.iter().filter(|mapping| !mapping.answers.is_empty()) {
        layout.keep(&mapping.table, &mapping.headers, &mapping.answers);
    }
    fs::write(path, layout.to_json()).map_err(|error| Failure::writing(path.display(), &error))
}
