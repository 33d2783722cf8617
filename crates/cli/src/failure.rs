//! How a command ends.

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

/// A command that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Done {
    Clean,
    WithBadInput,
}

impl Done {
    pub const fn with_bad(count: u64) -> Self {
        if count == 0 { Self::Clean } else { Self::WithBadInput }
    }
}

/// Why a command could not, in one line.
#[derive(Debug)]
pub struct Failure(pub String);

impl Failure {
    pub fn reading(name: impl Display, error: &io::Error) -> Self {
        Self(format!("cannot read {name}: {error}"))
    }

    pub fn writing(name: impl Display, error: &io::Error) -> Self {
        Self(format!("cannot write {name}: {error}"))
    }
}

/// A bare I/O error is always standard output's: every other stream names itself.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::writing("to standard output", &error)
    }
}

/// Prints a line on standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn tell(line: impl Display) {
    let _ = writeln!(io::stderr(), "{}", printable(&line.to_string()));
}

/// Users' text must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

pub fn exit_code(done: Result<Done, Failure>) -> ExitCode {
    match done {
        Ok(Done::Clean) => ExitCode::SUCCESS,
        Ok(Done::WithBadInput) => ExitCode::from(1),
        Err(Failure(message)) => {
            tell(format_args!("roundlot: {message}"));
            ExitCode::from(2)
        }
    }
}
