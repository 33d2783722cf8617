//! `roundlot eval`

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::PathBuf;

use roundlot::{Answer, Errors};

use crate::failure::{Completion, Failure};
use crate::requests::Requests;
use crate::terminal::{printable, tell};

/// Answer one JSON request, or JSON Lines, with one result a line
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Args {
    /// The requests; standard input if left out or `-`
    file: Option<PathBuf>,
    /// Print the explanation for a person instead of JSON
    #[arg(long, group = "format")]
    text: bool,
    /// Print the worked answer as HTML, to put in a page
    #[arg(long, group = "format")]
    html: bool,
    /// Print the worked answer as Markdown
    #[arg(long, group = "format")]
    markdown: bool,
}

const EXAMPLE: &str = r#"Example:
  echo '{"kind": "ex_date", "rulebook": "nasdaq",
         "order": {"side": "buy", "size": 375, "price": "10.95"},
         "actions": [{"type": "split", "new": "2.25", "old": "1"}]}' | roundlot eval --text"#;

pub fn run(args: &Args) -> Result<Completion, Failure> {
    let path = args.file.as_ref().filter(|path| path.as_os_str() != "-");
    let name = path.map_or("standard input".into(), |path| path.display().to_string());
    let input: Box<dyn Read> = match path {
        Some(path) => Box::new(File::open(path).map_err(|error| Failure::reading(&name, &error))?),
        None => Box::new(io::stdin().lock()),
    };
    let input = roundlot_formats::decoded(input).map_err(|error| Failure::reading(&name, &error))?;
    let mut requests = Requests::new(input);
    let mut out = BufWriter::new(io::stdout().lock());
    let mut count = 0;
    let mut bad = 0;
    while let Some(request) = requests.next().map_err(|error| Failure::reading(&name, &error))? {
        let result = request.and_then(|request| roundlot::evaluate(&request));
        count += 1;
        bad += u64::from(result.is_err());
        match args {
            Args { html: true, .. } => write_document(&mut out, count, &result, Answer::to_html),
            Args { markdown: true, .. } => write_document(&mut out, count, &result, Answer::to_markdown),
            Args { text: true, .. } => write_text(&mut out, count, &result),
            _ => write_json(&mut out, &result),
        }?;
        if requests.is_drained() {
            out.flush()?;
        }
    }
    out.flush()?;
    if count == 0 {
        return Err(Failure(format!("{name} holds no request; see `roundlot eval --help` for one")));
    }
    Ok(Completion::with_bad(bad))
}

fn write_json(out: &mut impl Write, result: &Result<Answer, Errors>) -> io::Result<()> {
    match result {
        Ok(answer) => serde_json::to_writer(&mut *out, answer),
        Err(errors) => serde_json::to_writer(&mut *out, errors),
    }?;
    writeln!(out)
}

/// Errors go to standard error, so that they never end up in somebody's manual.
fn write_document(
    out: &mut impl Write,
    number: u64,
    result: &Result<Answer, Errors>,
    document: fn(&Answer) -> String,
) -> io::Result<()> {
    match result {
        Ok(answer) => write!(out, "{}{}", if number > 1 { "\n" } else { "" }, document(answer))?,
        Err(errors) => errors.errors.iter().for_each(|error| tell(format_args!("Request {number}: {error}"))),
    }
    Ok(())
}

fn write_text(out: &mut impl Write, number: u64, result: &Result<Answer, Errors>) -> io::Result<()> {
    let id = result.as_ref().map_or_else(|errors| errors.id.as_ref(), Answer::id).map(|id| format!(" ({id})"));
    let text = match (result, id) {
        (Ok(answer), None) => answer.to_string(),
        (Ok(answer), Some(id)) => format!("Request {number}{id}\n{answer}"),
        (Err(errors), id) => format!("Request {number}{} has errors:\n{errors}\n", id.unwrap_or_default()),
    };
    write!(out, "{}{}", if number > 1 { "\n────────\n\n" } else { "" }, printable(&text))
}
