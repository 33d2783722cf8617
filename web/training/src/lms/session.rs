//! One launch from the LMS: what it had kept, and what it is told.
//!
//! Nothing is kept in the browser, so the next learner at it sees none of this one's answers.

use roundlot_drills::{Record, RecordFile, Sitting, Test, suspended_attempt};

use super::api::{Api, Failure};

const STATUS: &str = "cmi.core.lesson_status";
const ANSWERS: &str = "cmi.suspend_data";
/// Holds `1;ATTEMPT;DATE`, for the record. Never change what version 1 means: add a version.
const BOOKMARK: &str = "cmi.core.lesson_location";

/// Whether answers go to the LMS, and if not, why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Reporting,
    NoLms,
    NotConnected,
    /// Launched to review or browse.
    LookingOnly,
    /// The LMS holds a pass, which no later attempt may undo.
    Passed,
    /// What the LMS holds stays untouched until the learner lets it go.
    Unreadable,
    Closed,
}

pub struct Session {
    /// Only between `LMSInitialize` and `LMSFinish`.
    api: Option<Api>,
    started_at: u64,
    pub standing: Standing,
    /// The first failure of the latest exchange with the LMS.
    pub failure: Option<Failure>,
    /// The LMS lacks some answers or the result, because the latest report failed.
    pub is_behind: bool,
    /// The attempt on show is the one that the LMS holds.
    pub is_reported: bool,
    pub attempt: RecordFile,
}

impl Session {
    pub fn open(test: Test) -> Self {
        let mut session = Self {
            api: None,
            started_at: now(),
            standing: Standing::NoLms,
            failure: None,
            is_behind: false,
            is_reported: false,
            attempt: RecordFile { test, attempt: 1, sitting: Sitting::default() },
        };
        let Some(api) = Api::find() else { return session };
        session.failure = api.initialize().err();
        if session.failure.is_some() {
            session.standing = Standing::NotConnected;
            return session;
        }
        session.api = Some(api);
        session.resume();
        session
    }

    fn resume(&mut self) {
        self.attempt.sitting.name = first_name_first(&self.get("cmi.core.student_name").unwrap_or_default());
        let mode = self.get("cmi.core.lesson_mode").unwrap_or_default();
        let status = self.get(STATUS);
        let data = self.get(ANSWERS);
        let responses = data.as_ref().and_then(|data| match data.trim() {
            "" => Some(Vec::new()),
            data => self.attempt.test.resume(data),
        });
        self.standing = match status.as_deref() {
            _ if matches!(mode.as_str(), "review" | "browse") => Standing::LookingOnly,
            Some("passed") if responses.is_some() => Standing::Passed,
            Some(_) if responses.is_some() => Standing::Reporting,
            _ => Standing::Unreadable,
        };
        if let Some(responses) = responses.filter(|responses| !responses.is_empty()) {
            self.attempt.sitting.responses = responses;
            self.is_reported = true;
            if let Some((attempt, date)) = self.get(BOOKMARK).as_deref().and_then(read_bookmark) {
                self.attempt.attempt = attempt;
                self.attempt.sitting.date = date;
            }
            self.attempt.attempt = data.as_deref().and_then(suspended_attempt).unwrap_or(self.attempt.attempt);
        }
        if self.standing == Standing::LookingOnly {
            return;
        }
        // Without these, an LMS takes a learner who leaves at once to have completed it, and may drop their answers.
        self.set("cmi.core.exit", "suspend");
        if self.standing != Standing::Reporting {
            return;
        }
        // The answers tell the result where the LMS lost it, or like Open edX does not give it back.
        let test = self.test();
        let result =
            Record::new(&test, &self.attempt.sitting).ok().filter(Record::is_finished).map(|it| lesson_status(&it));
        match result {
            Some(result) if status.as_deref() != Some(result) => self.report(),
            None if matches!(status.as_deref(), Some("" | "not attempted" | "browsed")) => {
                self.set(STATUS, "incomplete")
            }
            _ => {}
        }
    }

    /// With the figures of the attempt on show.
    pub fn test(&self) -> Test {
        self.attempt.test.on_attempt(self.attempt.attempt)
    }

    pub fn has_retakes_left(&self) -> bool {
        self.attempt.test.retakes().most.is_none_or(|most| u64::from(self.attempt.attempt) <= most)
    }

    pub fn is_finished(&self) -> bool {
        self.attempt.sitting.responses.len() == self.attempt.test.count()
    }

    pub fn is_connected(&self) -> bool {
        self.api.is_some()
    }

    /// The LMS keeps the earlier attempt until the new one has an answer.
    pub fn retake(&mut self) {
        self.attempt.attempt = self.attempt.attempt.saturating_add(1);
        self.attempt.sitting.responses.clear();
        self.is_reported = false;
    }

    pub fn replace_unreadable(&mut self) {
        self.standing = Standing::Reporting;
        self.report();
    }

    /// Sends the whole attempt so far, so that one good report makes up for any that failed.
    pub fn report(&mut self) {
        if self.standing != Standing::Reporting || self.attempt.sitting.responses.is_empty() {
            self.is_reported = false;
            return;
        }
        let (test, RecordFile { attempt, sitting, .. }) = (self.test(), self.attempt.clone());
        let Ok(record) = Record::new(&test, &sitting) else { return };
        if self.is_behind {
            self.unsettle(&record);
        }
        self.failure = None;
        self.set(ANSWERS, &record.suspend());
        self.set(BOOKMARK, &format!("1;{attempt};{}", sitting.date));
        if record.is_finished() {
            self.set("cmi.core.score.min", "0");
            self.set("cmi.core.score.max", "100");
            self.set("cmi.core.score.raw", &record.score(None).percent().to_string());
        }
        self.set(STATUS, lesson_status(&record));
        // At the end too, so that the record is there to come back to.
        self.set("cmi.core.exit", "suspend");
        self.commit();
        self.is_behind = self.failure.is_some();
        self.is_reported = !self.is_behind;
        if self.is_reported && record.has_passed() == Some(true) {
            self.standing = Standing::Passed;
        }
    }

    /// Moodle posts only what has changed since its last try, even if that failed. So before a report is sent again,
    /// each value is changed to one that claims nothing and loses no answer.
    fn unsettle(&mut self, record: &Record) {
        self.set(ANSWERS, &(record.suspend() + " "));
        self.set(BOOKMARK, "");
        self.set("cmi.core.exit", "");
        self.set(STATUS, if record.is_finished() { "incomplete" } else { "browsed" });
        if record.is_finished() {
            self.set("cmi.core.score.raw", if record.score(None).percent() == 0 { "1" } else { "0" });
        }
        self.call(Api::commit);
    }

    /// Not called at the last answer, since some LMSs then close the window on the learner's record.
    pub fn close(&mut self) {
        if !self.is_connected() {
            return;
        }
        self.failure = None;
        if self.is_behind {
            self.report();
        }
        if self.standing != Standing::LookingOnly {
            self.commit();
        }
        self.call(Api::finish);
        self.api = None;
        self.standing = Standing::Closed;
    }

    fn commit(&mut self) {
        self.set("cmi.core.session_time", &timespan(now().saturating_sub(self.started_at)));
        self.call(Api::commit);
    }

    fn get(&mut self, element: &str) -> Option<String> {
        self.call(|api| api.get(element))
    }

    fn set(&mut self, element: &str, value: &str) {
        self.call(|api| api.set(element, value));
    }

    fn call<T>(&mut self, call: impl FnOnce(&Api) -> Result<T, Failure>) -> Option<T> {
        let result = call(self.api.as_ref()?);
        if self.failure.is_none() {
            self.failure = result.as_ref().err().cloned();
        }
        result.ok()
    }
}

fn lesson_status(record: &Record) -> &'static str {
    match record.has_passed() {
        Some(true) => "passed",
        Some(false) => "failed",
        None if record.is_finished() => "completed",
        None => "incomplete",
    }
}

fn read_bookmark(text: &str) -> Option<(u32, String)> {
    let (attempt, date) = text.strip_prefix("1;")?.split_once(';')?;
    Some((attempt.parse().ok()?, date.into()))
}

/// SCORM gives "Last, First". A name of any other shape is left as it is.
fn first_name_first(name: &str) -> String {
    match name.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [last, first] => format!("{first} {last}").trim().into(),
        _ => name.trim().into(),
    }
}

/// In seconds.
fn now() -> u64 {
    js_sys::Date::now() as u64 / 1000
}

fn timespan(seconds: u64) -> String {
    format!("{:04}:{:02}:{:02}", (seconds / 3600).min(9999), seconds / 60 % 60, seconds % 60)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_last_comma_first_is_turned_round() {
        assert_eq!(first_name_first("Last, First M."), "First M. Last");
        assert_eq!(first_name_first("Last,"), "Last");
        assert_eq!(first_name_first("Last, Jr., First"), "Last, Jr., First");
    }

    #[test]
    fn a_timespan_has_at_most_four_digits_of_hours() {
        assert_eq!(timespan(3723), "0001:02:03");
        assert_eq!(timespan(10_000 * 3600), "9999:00:00");
    }

    #[test]
    fn a_version_1_bookmark_opens() {
        assert_eq!(read_bookmark("1;2;2026-01-05"), Some((2, "2026-01-05".into())));
        assert_eq!(read_bookmark("page 4"), None);
    }
}
