//! Questions from a seed.
//!
//! A link must give the same questions in every later release, so nothing in this folder may change what it draws or in
//! which order. New kinds of question go in a new edition. For the same reason it never consults the slips.

pub mod closing_cross;
pub mod ex_date;
pub mod peg;
pub mod third;
pub mod today;

use roundlot::{Decimal, Errors, FieldError, Request, Time, ValueError};

use crate::question::Question;
use crate::topic::{Edition, Topic};

/// SplitMix64, written out because a library's generator may change between its versions.
pub struct Rng(u64);

impl Rng {
    pub fn new(parts: &[u64]) -> Self {
        Self(parts.iter().fold(0, |state, part| Self(state ^ part).next()))
    }

    pub fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// Both ends included.
    pub fn between(&mut self, low: u64, high: u64) -> u64 {
        low + self.next() % (high - low + 1)
    }

    /// True about once in so many times.
    pub fn one_in(&mut self, times: u64) -> bool {
        self.between(1, times) == 1
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.between(0, choices.len() as u64 - 1) as usize]
    }
}

/// What was drawn, unless the core refuses one of its figures.
pub type Drawn<T = Request> = Result<T, FieldError>;

fn dollars(cents: u64) -> Decimal {
    Decimal::new(cents as i64, 2)
}

pub fn clock(hour: u64, minute: u64, second: u64) -> Drawn<Time> {
    let time = Time::new(hour as u32, minute as u32, second as u32);
    time.ok_or_else(|| ValueError::new("not_a_time", "No day has that time.").at("time"))
}

/// A topic's `nth` question under a seed. The first edition's kinds of question take turns.
pub fn question(edition: Edition, seed: u64, topic: Topic, nth: u64) -> Result<Question, Errors> {
    let turn = Rng::new(&[seed, topic as u64]).between(0, 999).wrapping_add(nth);
    let rng = &mut Rng::new(&[seed, topic as u64, nth]);
    let request = match topic {
        Topic::Cash => ex_date::cash(turn, rng),
        Topic::Splits => ex_date::splits(turn, rng),
        Topic::Combinations => ex_date::combinations(turn, rng),
        Topic::Broker if edition == Edition::First => ex_date::broker(turn, rng),
        Topic::Broker if edition == Edition::Third && rng.one_in(4) => third::several_days(rng),
        Topic::Broker => today::broker::request(rng),
        Topic::ExDate => today::dates::request(rng),
        Topic::Spotting => today::spotting::request(rng),
        Topic::Own => return Err(ValueError::new("not_a_choice", "Own questions are not drawn.").at("topics").into()),
        Topic::Peg => peg::peg(peg::OF_2013, turn, rng),
        Topic::PegToday => peg::peg(peg::OF_TODAY, turn % 7, rng),
        Topic::Quoting => third::any_quote(rng),
        Topic::Close => third::any_close(rng),
        Topic::Cross => closing_cross::cross(turn, rng),
    };
    let question = Question::new(topic, edition, request?)?;
    Ok(if edition == Edition::Third && turn.is_multiple_of(2) { question.on_who_gets_it() } else { question })
}
