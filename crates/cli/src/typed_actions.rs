//! `--split`, `--dividend` and `--stock-dividend`, in the order in which they were given.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use roundlot::{Action, ValueError};
use roundlot_formats::ex_date::typed;

type Parser = fn(&str) -> Result<Action, ValueError>;

/// Each flag's name, its value's name, its help and its parser.
const FLAGS: [(&str, &str, &str, Parser); 3] = [
    ("split", "RATIO", "A split, new shares first: 3-for-2", typed::split),
    ("dividend", "DOLLARS", "A cash dividend a share: 0.25", typed::dividend),
    ("stock-dividend", "RATE", "A stock dividend: 5%", typed::stock_dividend),
];

pub const NAMES: [&str; 3] = [FLAGS[0].0, FLAGS[1].0, FLAGS[2].0];
const HEADING: &str = "Typed actions, applied in the order given, to --symbol or the book's only symbol";

/// Written out, since clap's derive keeps no order between different flags.
pub struct TypedActions(pub Vec<Action>);

impl Args for TypedActions {
    fn augment_args(command: Command) -> Command {
        command.args(FLAGS.map(|(name, value, help, parser)| {
            let flag = Arg::new(name).long(name).value_name(value).help(help).help_heading(HEADING);
            flag.action(ArgAction::Append).value_parser(parser)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for TypedActions {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |name| Some(matches.indices_of(name)?.zip(matches.get_many::<Action>(name)?));
        let mut actions: Vec<_> = NAMES.into_iter().filter_map(given).flatten().collect();
        actions.sort_by_key(|&(place, _)| place);
        Ok(Self(actions.into_iter().map(|(_, &action)| action).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}
