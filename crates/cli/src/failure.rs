//! How a command ends.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use roundlot::FieldError;
use roundlot::text::one_of;
use roundlot_formats::{ColumnChoice, FileError, Remedy};

use crate::terminal::tell;

/// A command that ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completion {
    Clean,
    WithBadInput,
    /// Some order did not become what the rule gives, or some quote lapsed.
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
        let columns = |choices: &[ColumnChoice]| {
            choices.iter().map(|it| format!("--column {}", for_a_shell(&it.to_string()))).collect::<Vec<_>>().join(" ")
        };
        let flags = match remedy {
            None => return Self(message),
            Some(Remedy::Choose(setting, values)) => match &values[..] {
                [first, _, _, _, .., last] => {
                    return Self(format!("{message} Choose with --{setting}, from {first} to {last}."));
                }
                _ => one_of(values.iter().map(|value| format!("--{setting} {}", for_a_shell(value)))),
            },
            Some(Remedy::Give(setting)) => format!("--{setting} {}", setting.to_string().to_ascii_uppercase()),
            Some(Remedy::ChooseColumns(choices)) => one_of(choices.iter().map(|choice| columns(choice))),
            Some(Remedy::NameColumns { targets, by_place }) => columns(
                &targets.into_iter().map(|it| it.headed(if by_place { "#N" } else { "HEADER" })).collect::<Vec<_>>(),
            ),
        };
        Self(format!("{message} Add {flags}."))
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
