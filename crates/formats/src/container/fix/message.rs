//! The messages of a FIX log, whatever stands before each and whatever parts its fields.

use memchr::memmem;

pub mod tag {
    pub const CHECKSUM: u32 = 10;
    pub const CL_ORD_ID: u32 = 11;
    pub const CUM_QTY: u32 = 14;
    pub const EXEC_ID: u32 = 17;
    pub const EXEC_INST: u32 = 18;
    pub const EXEC_TRANS_TYPE: u32 = 20;
    pub const LAST_QTY: u32 = 32;
    pub const MSG_TYPE: u32 = 35;
    pub const ORDER_ID: u32 = 37;
    pub const ORDER_QTY: u32 = 38;
    pub const ORD_STATUS: u32 = 39;
    pub const ORIG_CL_ORD_ID: u32 = 41;
    pub const POSS_DUP: u32 = 43;
    pub const PRICE: u32 = 44;
    pub const SENDER: u32 = 49;
    pub const SENDING_TIME: u32 = 52;
    pub const TARGET: u32 = 56;
    pub const TRANSACT_TIME: u32 = 60;
    pub const POSS_RESEND: u32 = 97;
    pub const STOP_PX: u32 = 99;
    pub const ORD_REJ_REASON: u32 = 103;
    pub const EXEC_TYPE: u32 = 150;
    pub const LEAVES_QTY: u32 = 151;
    pub const SECURITY_TYPE: u32 = 167;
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
