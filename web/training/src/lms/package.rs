//! The zip: a manifest, a launch page that names the test, and the files that run it.

use std::io::{Cursor, Write};

use roundlot::text::escaped;
use roundlot_drills::Test;
use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

/// As web/js/lms-files.ts and the launch page name them.
pub const PLAYER_FILES: [&str; 3] = ["player.js", "player.css", "player.wasm"];
const LAUNCH_PAGE: &str = "index.html";
/// SCORM 1.2's limit.
const TITLE_CHARACTERS: usize = 200;

pub fn zip(test: &Test, player_files: &[(&str, Vec<u8>)]) -> ZipResult<Vec<u8>> {
    let written = [("imsmanifest.xml", manifest(test).into_bytes()), (LAUNCH_PAGE, launch_page(test).into_bytes())];
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in written.iter().chain(player_files) {
        // A fast level, since the page waits for it.
        zip.start_file(*name, SimpleFileOptions::default().compression_level(Some(2)))?;
        zip.write_all(bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// It has no mastery score. With one, Moodle fails an unfinished retake on the last attempt's score.
fn manifest(test: &Test) -> String {
    let title: String = format!("Roundlot test: {test}").chars().take(TITLE_CHARACTERS).collect();
    let files = PLAYER_FILES.map(|name| format!(r#"<file href="{name}"/>"#));
    format!(
        include_str!("imsmanifest.xml"),
        id = test.short_code(),
        title = escaped(&title, ""),
        launch_page = LAUNCH_PAGE,
        files = files.join("\n      "),
    )
}

fn launch_page(test: &Test) -> String {
    format!(include_str!("launch.html"), code = escaped(&test.code(), "\""))
}
