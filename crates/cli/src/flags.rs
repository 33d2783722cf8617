//! A file command's flags. They come from its settings, so their values go through the same parser as the page's.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use roundlot::text::one_of;
use roundlot::{Keyword, Kind};
use roundlot_formats::{ColumnChoice, Entry, Group, Setting, Settings};

use crate::typed_actions;

const READING: &str = "Reading files";
const COLUMN_HELP: &str =
    "Take a field from this column: size=Qty, actions.date=Ex, price=#4, or stop_price= for none. May be repeated";

/// The flags of the command for one [`Kind`], which is given by its number.
pub struct FileFlags<const KIND: usize> {
    pub settings: Settings,
    pub json: bool,
}

impl<const KIND: usize> Args for FileFlags<KIND> {
    fn augment_args(command: Command) -> Command {
        let json = Arg::new("json").long("json").help("Print full results with their steps as JSON, instead of CSV");
        let read_column = |text: &str| {
            ColumnChoice::parse(text).ok_or("write the field, an equals sign and the header, as in size=Qty")
        };
        let column = Arg::new("column").long("column").value_name("FIELD=HEADER").value_parser(read_column);
        command
            .args(Setting::of(Kind::ALL[KIND]).map(flag))
            .args(typed_actions::flags().into_iter().filter(|_| Kind::ALL[KIND] == Kind::ExDate))
            .arg(json.action(ArgAction::SetTrue))
            .arg(column.action(ArgAction::Append).help(COLUMN_HELP).help_heading(READING))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

fn flag(setting: Setting) -> Arg {
    let flag = Arg::new(setting.name()).long(setting.name()).help(setting.help());
    let flag = flag.value_parser(move |text: &str| Settings::default().set(setting, text).map(|()| text.to_owned()));
    let flag = if setting.group() == Group::Reading { flag.help_heading(READING) } else { flag };
    match setting.entry() {
        Entry::Text(value, _) | Entry::Number(value, _) => flag.value_name(value),
        Entry::List(value, _) => flag.value_name(value).action(ArgAction::Append),
        Entry::Choice(choices, _) => {
            flag.value_name("CHOICE").help(format!("{} [{}]", setting.help(), one_of(choices().iter().map(|it| it.0))))
        }
        Entry::Switch => flag.num_args(0).default_missing_value("yes"),
    }
}

impl<const KIND: usize> FromArgMatches for FileFlags<KIND> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let columns = matches.get_many("column").into_iter().flatten().cloned().collect();
        let actions = if Kind::ALL[KIND] == Kind::ExDate { typed_actions::given(matches) } else { Vec::new() };
        let mut settings = Settings { columns, actions, ..Settings::default() };
        for setting in Setting::of(Kind::ALL[KIND]) {
            if let Some(texts) = matches.get_many::<String>(setting.name()) {
                let read = settings.set(setting, &texts.cloned().collect::<Vec<_>>().join(","));
                read.map_err(|error| clap::Error::raw(clap::error::ErrorKind::ValueValidation, error))?;
            }
        }
        Ok(Self { settings, json: matches.get_flag("json") })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
