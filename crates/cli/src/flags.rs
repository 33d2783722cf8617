//! A file command's flags. They come from its settings, so their values go through the same parser as the page's.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use roundlot::text::one_of;
use roundlot::{Keyword, Kind};
use roundlot_formats::{Entry, FileAnswer, Group, Setting, Settings, Topic};

use crate::summary::Summary;
use crate::{layout_file, typed_actions};

const READING: &str = "Reading files (put FILE= or FILE. before a value to say it of one file alone)";
const WORD_HELP: &str = "Say what a word means: status.FLL=filled. May be repeated";
const TABLES: [&str; 8] = ["orders", "after", "actions", "tape", "quotes", "halts", "trades", "closes"];
const COLUMN_HELP: &str =
    "Take a field from this column: size=Qty, actions.date=Ex, price=#4, or stop_price= for none. May be repeated";

/// The flags of the command for one [`Kind`], which is given by its number.
pub struct FileFlags<const KIND: usize> {
    pub settings: Settings,
    pub json: bool,
    pub summary: Summary,
}

impl<const KIND: usize> Args for FileFlags<KIND> {
    fn augment_args(command: Command) -> Command {
        let json = Arg::new("json").long("json").help("Print full results with their steps as JSON, instead of CSV");
        let read_column = |text: &str| {
            FileAnswer::column(text).ok_or("write the field, an equals sign and the header, as in size=Qty")
        };
        let column = Arg::new("column").long("column").value_name("FIELD=HEADER").value_parser(read_column);
        let read_word = |text: &str| {
            FileAnswer::word(text).ok_or("write the field, the word and its meaning, as in status.FLL=filled")
        };
        let word = Arg::new("word").long("word").value_name("FIELD.WORD=MEANING").value_parser(read_word);
        let file = |name: &'static str| {
            Arg::new(name).long(name).value_name("FILE").value_parser(clap::value_parser!(PathBuf))
        };
        let reading = [
            column.action(ArgAction::Append).help(COLUMN_HELP),
            word.action(ArgAction::Append).help(WORD_HELP),
            file("save-layout").help("Save these answers, for the next file with the same headers"),
            file("layout").action(ArgAction::Append).help("Use the answers that were saved. May be repeated"),
        ];
        command
            .args(Setting::of(Kind::ALL[KIND]).map(flag))
            .args(typed_actions::flags().into_iter().filter(|_| Kind::ALL[KIND] == Kind::ExDate))
            .arg(json.action(ArgAction::SetTrue))
            .args(reading.map(|flag| flag.help_heading(READING)))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

fn flag(setting: Setting) -> Arg {
    let flag = Arg::new(setting.name()).long(setting.name()).help(setting.help());
    let check = move |text: &str| Settings::default().set(setting, scoped(setting, text).1).map(|()| text.to_owned());
    let flag = if may_be_scoped(setting) { flag.action(ArgAction::Append) } else { flag }.value_parser(check);
    let flag = if setting.group() == Group::Reading { flag.help_heading(READING) } else { flag };
    match setting.entry() {
        Entry::Text(value, _) | Entry::Number(value, _) => flag.value_name(value),
        Entry::List(value, _) => flag.value_name(value).action(ArgAction::Append),
        Entry::Choice(choices, _) => {
            flag.value_name("CHOICE").help(format!("{} [{}]", setting.help(), one_of(choices().iter().map(|it| it.0))))
        }
        Entry::Switch => flag.action(ArgAction::Set).num_args(0).default_missing_value("yes"),
    }
}

fn may_be_scoped(setting: Setting) -> bool {
    setting.group() == Group::Reading || setting == Setting::Symbol
}

/// `orders.csv=comma` is about one file. A sheet's name or a symbol may have an equals sign of its own.
fn scoped(setting: Setting, text: &str) -> (Option<&str>, &str) {
    let is_a_file = |name: &str| Path::new(name).exists() || name == "standard input";
    let is_a_scope = |scope: &str| {
        let mut files = scope.match_indices(':').map(|(colon, _)| &scope[..colon]).chain([scope]);
        matches!(setting.entry(), Entry::Choice(..)) || TABLES.contains(&scope) || files.any(is_a_file)
    };
    let mut readings = text.rmatch_indices('=').map(|(at, _)| (&text[..at], &text[at + 1..]));
    let found = readings.find(|(scope, _)| may_be_scoped(setting) && is_a_scope(scope));
    found.map_or((None, text), |(scope, value)| (Some(scope), value))
}

impl<const KIND: usize> FromArgMatches for FileFlags<KIND> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let invalid = |error: String| clap::Error::raw(clap::error::ErrorKind::ValueValidation, error + "\n");
        let answers =
            ["column", "word"].into_iter().filter_map(|flag| matches.get_many(flag)).flatten().cloned().collect();
        let layouts = matches.get_many::<PathBuf>("layout").into_iter().flatten().map(|path| layout_file::read(path));
        let layouts: Vec<_> = layouts.collect::<Result<_, _>>().map_err(invalid)?;
        let summary = Summary {
            layouts: layouts.iter().map(|(name, _)| name.clone()).collect(),
            save_layout: matches.get_one("save-layout").cloned(),
        };
        let actions = if Kind::ALL[KIND] == Kind::ExDate { typed_actions::given(matches) } else { Vec::new() };
        let mut settings = Settings { answers, layouts, actions, ..Settings::default() };
        for setting in Setting::of(Kind::ALL[KIND]) {
            let mut for_all = Vec::new();
            for text in matches.get_many::<String>(setting.name()).into_iter().flatten() {
                match scoped(setting, text) {
                    (Some(scope), value) => settings.answers.push(Topic::Setting(setting).answered(scope, value)),
                    (None, value) => for_all.push(value),
                }
            }
            if for_all.len() > 1 && may_be_scoped(setting) {
                return Err(invalid(format!(
                    "--{setting} is given twice. Put each file's name first: --{setting} FILE={}",
                    for_all[0]
                )));
            }
            if !for_all.is_empty() {
                settings.set(setting, &for_all.join(",")).map_err(|error| invalid(error.to_string()))?;
            }
        }
        Ok(Self { settings, json: matches.get_flag("json"), summary })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
