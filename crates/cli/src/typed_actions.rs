//! `--split`, `--dividend` and `--stock-dividend`, in the order in which they were given.

use clap::{Arg, ArgAction, ArgMatches};
use roundlot::{Action, ValueError};
use roundlot_formats::ex_date::typed;

type Parser = fn(&str) -> Result<Action, ValueError>;

/// Each flag's name, its value's name, its help and its parser.
const FLAGS: [(&str, &str, &str, Parser); 3] = [
    ("split", "RATIO", "A split, new shares first: 3-for-2", typed::split),
    ("dividend", "DOLLARS", "A cash dividend per share: 0.25", typed::dividend),
    ("stock-dividend", "RATE", "A stock dividend: 5%", typed::stock_dividend),
];

pub const NAMES: [&str; 3] = [FLAGS[0].0, FLAGS[1].0, FLAGS[2].0];
const HEADING: &str = "Typed actions, applied in the order given, to --symbol or the book's only symbol";

pub fn flags() -> [Arg; 3] {
    FLAGS.map(|(name, value, help, parser)| {
        let flag = Arg::new(name).long(name).value_name(value).help(help).help_heading(HEADING);
        flag.action(ArgAction::Append).value_parser(parser)
    })
}

/// clap keeps no order between different flags, so it is put back.
pub fn given(matches: &ArgMatches) -> Vec<Action> {
    let given = |name| Some(matches.indices_of(name)?.zip(matches.get_many::<Action>(name)?));
    let mut actions: Vec<_> = NAMES.into_iter().filter_map(given).flatten().collect();
    actions.sort_by_key(|&(place, _)| place);
    actions.into_iter().map(|(_, &action)| action).collect()
}
