//! The `roundlot` command.

mod eval;
mod failure;
mod requests;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

/// What US exchange rules do to an order, with every rounding step explained and sourced.
#[derive(Parser)]
#[command(name = "roundlot", version, after_help = EXIT_CODES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXIT_CODES: &str =
    "Exit codes: 0 if all went well, 1 if any request or row was bad, 2 for wrong usage or a file that cannot be used.

Independent of the exchanges and FINRA, and not advice.";

#[derive(Subcommand)]
enum Command {
    Eval(eval::Args),
}

fn main() -> ExitCode {
    let done = match Cli::parse().command {
        Command::Eval(args) => eval::run(&args),
    };
    failure::exit_code(done)
}
