//! How a command ends.

use std::fmt::Display;
use std::io;
use std::process::ExitCode;

use roundlot::FieldError;
use roundlot::text::one_of;
use roundlot_formats::{Blank, FileAnswer, FileError, Remedy, Topic};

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
        Self(with_advice(&message, remedy.as_ref()))
    }
}

pub fn with_advice(message: &str, remedy: Option<&Remedy>) -> String {
    let flag = |answer: &FileAnswer| format!("--{} {}", answer.topic.flag(), for_a_shell(&answer.to_string()));
    let flags = |answers: &[FileAnswer]| answers.iter().map(flag).collect::<Vec<_>>().join(" ");
    let blank = |Blank { answer, options, .. }: &Blank| match answer.topic {
        Topic::Word(..) => format!("{}, with {}", flag(answer), one_of(options.iter().map(|it| &it.0))),
        _ => flag(answer),
    };
    let flags = match remedy {
        None => return message.into(),
        Some(Remedy::Choose(setting, values)) => match &values[..] {
            [first, _, _, _, .., last] => return format!("{message} Choose with --{setting}, from {first} to {last}."),
            _ => one_of(values.iter().map(|value| format!("--{setting} {}", for_a_shell(value)))),
        },
        Some(Remedy::Give(setting)) => format!("--{setting} {}", setting.to_string().to_ascii_uppercase()),
        Some(Remedy::Pick(offers)) => one_of(offers.iter().map(|(_, answers)| flags(answers))),
        Some(Remedy::Fill(blanks)) => {
            let columns = blanks.first().filter(|blank| matches!(blank.answer.topic, Topic::Column(_)));
            let flags = blanks.iter().map(blank).collect::<Vec<_>>().join(" ");
            return format!("{message}{} Add {flags}.", columns.map(listed).unwrap_or_default());
        }
        Some(Remedy::Move { table, .. }) => return format!("{message} Swap the files, so that it follows --{table}."),
    };
    format!("{message} Add {flags}.")
}

/// Every column, and the values of the likeliest.
fn listed(Blank { options, .. }: &Blank) -> String {
    const MOST_WITH_VALUES: usize = 8;
    let shown = options.iter().enumerate().map(|(rank, (header, with_values))| match rank < MOST_WITH_VALUES {
        _ if header.is_empty() => "or leave the header out if it is none of these".into(),
        true => with_values.clone(),
        false => format!("“{header}”"),
    });
    format!(" Most likely first: {}.", shown.collect::<Vec<_>>().join(", "))
}

fn for_a_shell(word: &str) -> String {
    if word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"=:_-./".contains(&byte)) {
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
