//! A test's code, which ends its link. Never change what a version means: add one beside it.
//!
//! - `v1.TOPICS.COUNT.SEED.CHECK` is of the first edition.
//! - `v2.TOPICS.COUNT.SEED.PASS.FEEDBACK.OWN.CHECK` is of the second. `PASS` is 0 for no pass mark, and `OWN` is a JSON
//!   list of requests in base64url, or empty.
//! - `v3.TOPICS.COUNT.SEED.PASS.FEEDBACK.FIGURES.RETAKES.OWN.CHECK` is of the third. `FIGURES` is `new` or `same`, and
//!   `RETAKES` is a number or `any`.
//!
//! The check keeps a link that was cut short from opening as another test.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD as BASE64;
use roundlot::Keyword;
use roundlot::parse::{self, Syntax};

use crate::generate::Rng;
use crate::test::{Plan, Retakes, Test};
use crate::topic::{Edition, Topic};

const CODE_BYTES: usize = 128 << 10;

impl Test {
    pub fn code(&self) -> String {
        let names: Vec<_> = self.topics.iter().map(|topic| topic.name()).collect();
        let start = format!("v{}.{}.{}.{}", self.edition, names.join("-"), self.drawn, self.seed);
        if self.edition == Edition::First {
            let parts: Vec<_> = self.topics.iter().map(|&topic| topic as u64).chain([self.drawn, self.seed]).collect();
            return format!("{start}.{:04x}", Rng::new(&parts).next() & 0xffff);
        }
        let own = serde_json::to_string(&self.own).ok().filter(|_| !self.own.is_empty()).unwrap_or_default();
        let Retakes { have_new_figures, most } = self.retakes;
        let figures = if have_new_figures { "new" } else { "same" };
        let retakes = format!(".{figures}.{}", most.map_or("any".into(), |most| most.to_string()));
        let retakes = if self.edition == Edition::Second { "" } else { &retakes };
        let body = format!("{start}.{}.{}{retakes}.{}", self.pass_mark.unwrap_or(0), self.feedback, BASE64.encode(own));
        format!("{body}.{}", check(&body))
    }

    /// A few characters that tell this test from another, for a person or where the code is too long.
    pub fn short_code(&self) -> String {
        check(&self.code())
    }

    /// The code as it goes on paper. A trainer's own questions make the whole one too long.
    pub fn printed_code(&self) -> String {
        if self.own.is_empty() { self.code() } else { self.short_code() }
    }

    /// Whatever follows the check is skipped: mail programs take a sentence's punctuation into a link.
    pub fn from_code(code: &str) -> Option<Self> {
        let parts: Vec<_> = code.get(..code.len().min(CODE_BYTES))?.splitn(11, '.').collect();
        let topics = || -> Option<Vec<Topic>> {
            let names = parts.get(1)?.split('-').filter(|name| !name.is_empty());
            names.map(|name| parse::keyword(name, Syntax::Plain).ok()).collect()
        };
        match parts[..] {
            ["v1", _, count, seed, ..] => {
                let test = Self::new(Edition::First, &topics()?, count.parse().ok()?, seed.parse().ok()?).ok()?;
                code.starts_with(&test.code()).then_some(test)
            }
            [version @ ("v2" | "v3"), _, count, seed, pass_mark, feedback, ref rest @ ..] => {
                let (edition, retakes, rest) = match (version, rest) {
                    ("v2", _) => (Edition::Second, Retakes::default(), rest),
                    (_, &[figures @ ("new" | "same"), most, ref rest @ ..]) => {
                        let most = if most == "any" { None } else { Some(most.parse().ok()?) };
                        (Edition::Third, Retakes { have_new_figures: figures == "new", most }, rest)
                    }
                    _ => return None,
                };
                let [own, ending, ..] = *rest else { return None };
                ending.starts_with(&check(&parts[..=parts.len() - rest.len()].join("."))).then_some(())?;
                let own = BASE64.decode(own).ok()?;
                let plan = Plan {
                    topics: topics()?,
                    drawn: count.parse().ok()?,
                    seed: seed.parse().ok()?,
                    own: if own.is_empty() { Vec::new() } else { serde_json::from_slice(&own).ok()? },
                    pass_mark: Some(pass_mark.parse().ok()?).filter(|&percent| percent > 0),
                    feedback: parse::keyword(feedback, Syntax::Plain).ok()?,
                    retakes,
                };
                Self::of_edition(edition, plan).ok()
            }
            _ => None,
        }
    }
}

fn check(text: &str) -> String {
    let bytes: Vec<_> = text.bytes().map(u64::from).collect();
    format!("{:08x}", Rng::new(&bytes).next() & 0xffff_ffff)
}
