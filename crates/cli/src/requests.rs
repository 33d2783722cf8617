//! Cuts a stream into requests: JSON Lines, or JSON that spans lines.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead, BufReader, Read};

use roundlot::internal::request_too_long;
use roundlot::limits::REQUEST_BYTES;
use roundlot::{Errors, Request, ValueError};
use serde_json::value::RawValue;

pub struct Requests<R> {
    input: BufReader<R>,
    /// Set once a whole request has stood on one line. From then on a broken line is only that line's fault.
    one_a_line: bool,
    waiting: VecDeque<String>,
    /// The input is past the limit with no line to resume at.
    abandoned: bool,
}

impl<R: Read> Requests<R> {
    pub fn new(input: R) -> Self {
        Self {
            input: BufReader::with_capacity(1 << 16, input),
            one_a_line: false,
            waiting: VecDeque::new(),
            abandoned: false,
        }
    }

    /// Whether the next request may have to be waited for, so that output should be flushed first.
    pub fn is_drained(&self) -> bool {
        self.waiting.is_empty() && self.input.buffer().is_empty()
    }

    pub fn next(&mut self) -> io::Result<Option<Result<Request, Errors>>> {
        loop {
            if let Some(json) = self.waiting.pop_front() {
                return Ok(Some(Request::from_json(&json)));
            }
            let mut bytes = Vec::new();
            if self.abandoned || self.input.by_ref().take(REQUEST_BYTES as u64 + 2).read_until(b'\n', &mut bytes)? == 0
            {
                return Ok(None);
            }
            if bytes.trim_ascii_end().len() > REQUEST_BYTES
                || (bytes.len() > REQUEST_BYTES + 1 && !bytes.ends_with(b"\n"))
            {
                if !bytes.ends_with(b"\n") {
                    self.input.skip_until(b'\n')?;
                }
                return Ok(Some(Err(request_too_long())));
            }
            if bytes.trim_ascii().is_empty() {
                continue;
            }
            let spans_lines =
                !self.one_a_line && serde_json::from_slice::<&RawValue>(&bytes).is_err_and(|error| error.is_eof());
            if spans_lines {
                self.input
                    .by_ref()
                    .take((REQUEST_BYTES + 1).saturating_sub(bytes.len()) as u64)
                    .read_to_end(&mut bytes)?;
                self.abandoned = bytes.len() > REQUEST_BYTES;
            }
            let Ok(text) = String::from_utf8(bytes) else {
                return Ok(Some(Err(ValueError::new("not_json", "The request is not UTF-8 text.").at("").into())));
            };
            if !spans_lines || self.abandoned {
                self.one_a_line |= fields(&text).is_some();
                return Ok(Some(Request::from_json(if self.abandoned { &text } else { text.trim_end() })));
            }
            self.waiting = cut(text);
        }
    }
}

/// Text whose first line is not a whole value: indented requests, or JSON Lines that start with a broken one.
fn cut(text: String) -> VecDeque<String> {
    let values = serde_json::Deserializer::from_str(&text).into_iter::<&RawValue>();
    if let Ok(values) = values.map(|value| value.map(|value| value.get().to_owned())).collect() {
        return values;
    }
    let is_request = |line: &str| fields(line).is_some_and(|fields| fields.contains_key("kind"));
    if text.lines().any(is_request) {
        return text.lines().filter(|line| !line.trim().is_empty()).map(String::from).collect();
    }
    [text].into()
}

/// `None` unless the text is one JSON object.
fn fields(json: &str) -> Option<BTreeMap<String, &RawValue>> {
    serde_json::from_str(json).ok()
}
