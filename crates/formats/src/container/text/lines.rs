//! Physical lines, counted as an editor counts them, whichever line ends the file has.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use crate::limits::LINE_BYTES;

pub struct Lines {
    input: BufReader<Box<dyn Read>>,
    ahead: VecDeque<Vec<u8>>,
    after_carriage_return: bool,
    /// The number of the line that `next` last gave.
    pub number: u64,
}

impl Lines {
    pub fn new(input: Box<dyn Read>) -> Self {
        Self {
            input: BufReader::with_capacity(1 << 16, input),
            ahead: VecDeque::new(),
            after_carriage_return: false,
            number: 0,
        }
    }

    /// Fills `line`, without its end. False at the end of the file.
    pub fn next(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        let more = match self.ahead.pop_front() {
            Some(waiting) => {
                *line = waiting;
                true
            }
            None => self.read(line)?,
        };
        self.number += u64::from(more);
        Ok(more)
    }

    /// A line that is still to come: 0 is the next.
    pub fn peek(&mut self, index: usize) -> io::Result<Option<&[u8]>> {
        while self.ahead.len() <= index {
            let mut line = Vec::new();
            if !self.read(&mut line)? {
                return Ok(None);
            }
            self.ahead.push_back(line);
        }
        Ok(Some(&self.ahead[index]))
    }

    pub fn skip(&mut self, count: usize) {
        self.number += self.ahead.drain(..count.min(self.ahead.len())).len() as u64;
    }

    fn read(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        line.clear();
        loop {
            let buffer = self.input.fill_buf()?;
            if buffer.is_empty() {
                return Ok(!line.is_empty());
            }
            let start = usize::from(std::mem::take(&mut self.after_carriage_return) && buffer[0] == b'\n');
            let end = memchr::memchr2(b'\n', b'\r', &buffer[start..]).map(|end| start + end);
            line.extend_from_slice(&buffer[start..end.unwrap_or(buffer.len())]);
            if line.len() > LINE_BYTES {
                let number = self.number + self.ahead.len() as u64 + 1;
                let limit = LINE_BYTES >> 20;
                return Err(io::Error::other(format!("line {number} is over the limit of {limit} MB for a line")));
            }
            self.after_carriage_return = end.is_some_and(|end| buffer[end] == b'\r');
            let used = end.map_or(buffer.len(), |end| end + 1);
            self.input.consume(used);
            if end.is_some() {
                return Ok(true);
            }
        }
    }
}
