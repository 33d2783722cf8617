//! How a command ends.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use roundlot::FieldError;
use roundlot::text::one_of;
use roundlot_formats::{FileError, Setting};

use crate::terminal::tell;

/// A command that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completion {
    Clean,
    WithBadInput,
    /// Some order did not become what the rule gives.
    WithDifferences,
}

impl Completion {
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

impl From<FieldError> for Failure {
    fn from(error: FieldError) -> Self {
        Self(format!("--{}: {}", error.field.replace('_', "-"), error.message))
    }
}

/// A bare I/O error is always standard output's: every other stream names itself.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::writing("to standard output", &error)
    }
}

/// Adds the flag that would settle the question.
impl From<FileError> for Failure {
    fn from(FileError { message, remedy }: FileError) -> Self {
        let Some((setting, choices)) = remedy else { return Self(message) };
        let flag = |choice: &String| match setting {
            Setting::Column => {
                choice.split('\t').map(|pair| format!("--column {}", for_a_shell(pair))).collect::<Vec<_>>().join(" ")
            }
            _ => format!("--{setting} {}", for_a_shell(choice)),
        };
        Self(match &choices[..] {
            [first, _, _, _, .., last] => format!("{message} Choose with --{setting}, from {first} to {last}."),
            _ => format!("{message} Add {}.", one_of(choices.iter().map(flag))),
        })
    }
}

fn for_a_shell(word: &str) -> String {
    if word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"=:_-.".contains(&byte)) {
        word.into()
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

pub fn exit_code(done: Result<Completion, Failure>) -> ExitCode {
    match done {
        Ok(Completion::Clean) => ExitCode::SUCCESS,
        Ok(Completion::WithBadInput) => ExitCode::from(1),
        Ok(Completion::WithDifferences) => ExitCode::from(3),
        Err(Failure(message)) => {
            tell(format_args!("roundlot: {message}"));
            ExitCode::from(2)
        }
    }
}
