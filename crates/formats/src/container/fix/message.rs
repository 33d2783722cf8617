//! The messages of a FIX log, whatever stands before each and whatever parts its fields.

use foldhash::HashMap;
use memchr::memmem;

use crate::cell::moment::{self, Context, Moment};

pub mod tag {
    pub const CHECKSUM: u32 = 10;
    pub const CL_ORD_ID: u32 = 11;
    pub const CUM_QTY: u32 = 14;
    pub const EXEC_ID: u32 = 17;
    pub const EXEC_INST: u32 = 18;
    pub const EXEC_TRANS_TYPE: u32 = 20;
    pub const LAST_QTY: u32 = 32;
    pub const SEQ_NUM: u32 = 34;
    pub const MSG_TYPE: u32 = 35;
    pub const ORDER_ID: u32 = 37;
    pub const ORDER_QTY: u32 = 38;
    pub const ORD_STATUS: u32 = 39;
    pub const ORD_TYPE: u32 = 40;
    pub const ORIG_CL_ORD_ID: u32 = 41;
    pub const POSS_DUP: u32 = 43;
    pub const PRICE: u32 = 44;
    pub const SENDER: u32 = 49;
    pub const SENDING_TIME: u32 = 52;
    pub const SIDE: u32 = 54;
    pub const SYMBOL: u32 = 55;
    pub const TARGET: u32 = 56;
    pub const TIME_IN_FORCE: u32 = 59;
    pub const TRANSACT_TIME: u32 = 60;
    pub const POSS_RESEND: u32 = 97;
    pub const STOP_PX: u32 = 99;
    pub const ORD_REJ_REASON: u32 = 103;
    pub const ORIG_SENDING_TIME: u32 = 122;
    pub const EXPIRE_TIME: u32 = 126;
    pub const EXEC_TYPE: u32 = 150;
    pub const LEAVES_QTY: u32 = 151;
    pub const SECURITY_TYPE: u32 = 167;
    pub const PEG_OFFSET: u32 = 211;
    pub const RESTATEMENT_REASON: u32 = 378;
    pub const EXPIRE_DATE: u32 = 432;
}

const START: &str = "8=FIX";

#[derive(Clone, Debug, Default)]
pub struct Message<'a> {
    pub line: u64,
    pub fields: Vec<(u32, &'a str)>,
}

impl<'a> Message<'a> {
    /// Of a tag in a repeating group, the first.
    pub fn get(&self, tag: u32) -> Option<&'a str> {
        self.fields.iter().find(|(known, _)| *known == tag).map(|&(_, value)| value)
    }

    pub fn time(&self) -> Option<&'a str> {
        self.get(tag::TRANSACT_TIME).or(self.get(tag::SENDING_TIME))
    }

    pub fn kind(&self) -> &'a str {
        self.get(tag::MSG_TYPE).unwrap_or_default()
    }

    fn is_an_answer(&self) -> bool {
        matches!(self.kind(), "8" | "9")
    }

    /// The firm whose order it is about.
    pub fn firm(&self) -> &'a str {
        self.get(if self.is_an_answer() { tag::TARGET } else { tag::SENDER }).unwrap_or_default()
    }

    /// The part of that firm, or its client, that it is sent for or delivered to.
    pub fn desk(&self) -> Option<&'a str> {
        if self.is_an_answer() { [128, 57] } else { [115, 50] }.into_iter().find_map(|tag| self.get(tag))
    }

    pub fn venue_id(&self) -> Option<&'a str> {
        self.get(tag::ORDER_ID).filter(|id| !["", "0", "NONE"].contains(id))
    }

    pub fn is_resent(&self) -> bool {
        [tag::POSS_DUP, tag::POSS_RESEND].iter().any(|&tag| self.get(tag) == Some("Y"))
    }

    /// Whether it reports that the order has been adjusted for a corporate action.
    pub fn is_restatement(&self) -> bool {
        self.get(tag::RESTATEMENT_REASON) == Some("0")
    }

    /// `text` starts at the message, and may run on past it.
    fn parse(text: &'a str, line: u64) -> Option<Self> {
        let after_version = text[START.len()..].trim_start_matches(|c: char| c.is_ascii_digit() || "T.".contains(c));
        let separator = ["\u{1}", "|", "^A", "<SOH>", "␁", "\\u0001", "\\x01", "\\001", "^", ";", " | ", " "]
            .into_iter()
            .find(|separator| after_version.starts_with(separator))?;
        let mut fields = Vec::with_capacity(24);
        // A part with no tag is the rest of a text field that held the separator.
        for (tag, value) in after_version.lines().next()?.split(separator).filter_map(|part| part.split_once('=')) {
            let Ok(tag) = tag.trim().parse() else { continue };
            fields.push((tag, value.trim()));
            if tag == tag::CHECKSUM {
                break;
            }
        }
        Some(Self { line, fields })
    }
}

/// Every message in order. One that has no fields at all is `Err` with its line.
pub fn messages(log: &str) -> impl Iterator<Item = Result<Message<'_>, u64>> {
    let is_start = |&at: &usize| at == 0 || !log.as_bytes()[at - 1].is_ascii_digit() || follows_a_mark(&log[..at]);
    let mut starts = memmem::find_iter(log.as_bytes(), START).filter(is_start).peekable();
    let mut line = 1;
    let mut counted_to = 0;
    std::iter::from_fn(move || {
        let start = starts.next()?;
        line += memchr::memchr_iter(b'\n', &log.as_bytes()[counted_to..start]).count() as u64;
        counted_to = start;
        let end = starts.peek().copied().unwrap_or(log.len());
        Some(Message::parse(&log[start..end], line).ok_or(line))
    })
}

/// A separator that is spelt out, and so ends in a digit as the tag in `58=FIX…` does.
fn follows_a_mark(before: &str) -> bool {
    ["\\u0001", "\\x01", "\\001"].iter().any(|mark| before.ends_with(mark))
}

/// FIX's times are UTC.
pub fn eastern(time: &str) -> Option<Moment> {
    moment::read(time, &Context::UTC).ok()
}

/// Puts each resent message back where its sender first sent it.
pub fn in_order_sent<'a>(messages: Vec<Result<Message<'a>, u64>>) -> Vec<Result<Message<'a>, u64>> {
    let stamp = |message: &Message<'a>, tags: &[u32]| {
        let number = message.get(tag::SEQ_NUM).and_then(|number| number.parse::<u64>().ok());
        Some((tags.iter().find_map(|&tag| message.get(tag))?, number))
    };
    let mut sent = HashMap::<_, Vec<_>>::default();
    let place_of = |(place, message): (usize, Result<Message<'a>, u64>)| {
        let mut own = (place, 1);
        if let Ok(message) = &message {
            let earlier = sent.entry((message.get(tag::SENDER), message.get(tag::TARGET))).or_default();
            if !message.is_resent() {
                earlier.extend(stamp(message, &[tag::SENDING_TIME]).map(|stamp| (stamp, place)));
            } else if let Some(first) = stamp(message, &[tag::ORIG_SENDING_TIME, tag::TRANSACT_TIME]) {
                let later = earlier.get(earlier.partition_point(|(stamp, _)| *stamp <= first));
                own = later.map_or(own, |&(_, place)| (place, 0));
            }
        }
        (own, message)
    };
    let mut placed: Vec<_> = messages.into_iter().enumerate().map(place_of).collect();
    placed.sort_by_key(|(place, _)| *place);
    placed.into_iter().map(|(_, message)| message).collect()
}
