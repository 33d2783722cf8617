//! The `roundlot` command.

mod closing_cross;
mod closing_price;
mod drill;
mod eval;
mod ex_date;
mod failure;
mod flags;
mod inputs;
mod layout_file;
mod peg;
mod pipeline;
mod quote_check;
mod report_file;
mod requests;
mod results;
mod summary;
mod terminal;
mod typed_actions;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// What US exchange rules do to an order, with every rounding step explained and sourced.
#[derive(Parser)]
#[command(name = "roundlot", version, after_help = EXIT_CODES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_CODES: &str = "Exit codes: 0 if all went well, 1 if any request or row was bad, 2 for wrong usage or a \
                          file that cannot be used, 3 if an order differs from the rule or a quote has lapsed.

Independent of the exchanges and FINRA, and not advice.";

#[derive(Subcommand)]
enum Command {
    Eval(eval::Args),
    ExDate(ex_date::Args),
    Peg(peg::Args),
    Quotes(quote_check::Args),
    Close(closing_price::Args),
    Cross(closing_cross::Args),
    Drill(drill::Args),
}

fn main() -> ExitCode {
    let done = match Cli::parse().command {
        Command::Eval(args) => eval::run(&args),
        Command::ExDate(args) => ex_date::run(args),
        Command::Peg(args) => peg::run(args),
        Command::Quotes(args) => quote_check::run(args),
        Command::Close(args) => closing_price::run(args),
        Command::Cross(args) => closing_cross::run(args),
        Command::Drill(args) => drill::run(&args),
    };
    failure::exit_code(done)
}
