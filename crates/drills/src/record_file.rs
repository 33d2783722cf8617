//! A learner's record as a data file. It holds answers and no marks, so whoever reads it marks them afresh.
//!
//! Saved records must open in every later release. Never change what version 1 means: add a version.

use serde::{Deserialize, Serialize};

use crate::record::Sitting;
use crate::solution::Response;
use crate::test::Test;

pub const RECORD_BYTES: usize = 1 << 20;
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RecordFile {
    pub test: Test,
    /// Which of the learner's attempts it is, from 1.
    pub attempt: u32,
    pub sitting: Sitting,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Version1 {
    roundlot_record: u32,
    name: String,
    date: String,
    attempt: u32,
    test: String,
    responses: Vec<Response>,
}

impl RecordFile {
    pub fn to_json(&self) -> String {
        let Sitting { name, date, responses } = self.sitting.clone();
        let file =
            Version1 { roundlot_record: VERSION, name, date, attempt: self.attempt, test: self.test.code(), responses };
        serde_json::to_string_pretty(&file).unwrap_or_default()
    }

    /// The error follows the file's name.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, &'static str> {
        #[derive(Deserialize)]
        struct Stamp {
            roundlot_record: Option<u32>,
        }
        const DAMAGED: &str = "is damaged";
        const FOREIGN: &str = "is not a Roundlot record. Use the data file, not the printable one";
        if bytes.len() > RECORD_BYTES {
            return Err("is over the limit of 1 MB for a record");
        }
        let json = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        match serde_json::from_slice::<Stamp>(json).map(|stamp| stamp.roundlot_record) {
            Ok(Some(VERSION)) => {}
            Ok(Some(VERSION..)) => return Err("is from a newer version of Roundlot"),
            _ if String::from_utf8_lossy(json).contains("roundlot_record") => return Err(DAMAGED),
            _ => return Err(FOREIGN),
        }
        let Version1 { name, date, attempt, test, responses, .. } =
            serde_json::from_slice(json).map_err(|_| DAMAGED)?;
        let test = Test::from_code(&test).filter(|test| responses.len() <= test.count()).ok_or(DAMAGED)?;
        Ok(Self { test, attempt, sitting: Sitting { name, date, responses } })
    }

    /// Its name without an ending. Only letters and digits of the learner's name go in, so any system can save it.
    pub fn file_stem(&self) -> String {
        let words = self.sitting.name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
        let name: String = words.flat_map(|word| word.chars().chain(['-'])).take(60).collect();
        let dash = if name.is_empty() || name.ends_with('-') { "" } else { "-" };
        format!("roundlot-record-{name}{dash}{}-{}", self.test.short_code(), self.attempt)
    }
}
