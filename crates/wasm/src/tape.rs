//! A result as a row of marks and two strings, which `js/tape.ts` turns into plain objects.
//!
//! Each crossing from wasm is dear. Building the objects from here, or parsing JSON there, took longer than the rule.

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(typescript_type = "{ read(marks: Uint32Array, ascii: string, other?: string): void }")]
    pub type TapeReader;

    #[wasm_bindgen(method)]
    fn read(this: &TapeReader, marks: &[u32], ascii: &str, other: Option<&str>);
}

/// What a mark stands for. `js/tape.ts` has the same list.
#[derive(Clone, Copy)]
pub enum Mark {
    Ascii,
    Other,
    Number,
    LongNumber,
    Null,
    Flag,
    Object,
    List,
    End,
    Key,
}

const KEY_SLOTS: usize = 4096;
/// A string cut from a longer one keeps all of it in memory, so a long result goes over in parts.
const PART_BYTES: usize = 1 << 14;

pub struct Tape {
    reader: TapeReader,
    /// In pairs: the key's slot above the mark's four bits, then a length or a value.
    marks: Vec<u32>,
    /// Apart from the other text, because pure ASCII decodes many times faster.
    ascii: String,
    other: String,
    /// The names that the reader already holds.
    keys: Box<[&'static str; KEY_SLOTS]>,
    /// The slot of the next value's name.
    key: u32,
}

impl Tape {
    pub fn new(reader: TapeReader) -> Self {
        let (ascii, other) = Default::default();
        Self { reader, marks: Vec::new(), ascii, other, keys: Box::new([""; KEY_SLOTS]), key: 0 }
    }

    #[inline]
    pub fn mark(&mut self, mark: Mark, value: u32) {
        self.marks.extend([self.key << 4 | mark as u32, value]);
    }

    /// Names the next value.
    #[inline]
    pub fn key(&mut self, name: &'static str) {
        let slot = name.as_ptr().addr() % KEY_SLOTS;
        self.key = slot as u32;
        if !std::ptr::eq(self.keys[slot], name) {
            self.teach(slot, name);
        }
    }

    #[cold]
    fn teach(&mut self, slot: usize, name: &'static str) {
        self.keys[slot] = name;
        self.ascii(Mark::Key, name);
    }

    pub fn text(&mut self, text: &str) {
        if text.is_ascii() {
            self.ascii(Mark::Ascii, text);
        } else {
            self.other += text;
            self.mark(Mark::Other, text.chars().map(char::len_utf16).sum::<usize>() as u32);
        }
    }

    pub fn number(&mut self, number: i128) {
        match u32::try_from(number) {
            Ok(number) => self.mark(Mark::Number, number),
            Err(_) => self.ascii(Mark::LongNumber, &number.to_string()),
        }
    }

    /// Ends an object or a list.
    pub fn end(&mut self) {
        self.mark(Mark::End, 0);
        if self.ascii.len() + self.other.len() + self.marks.len() > PART_BYTES {
            self.flush();
        }
    }

    pub fn flush(&mut self) {
        self.reader.read(&self.marks, &self.ascii, Some(&*self.other).filter(|other| !other.is_empty()));
        self.marks.clear();
        self.ascii.clear();
        self.other.clear();
    }

    fn ascii(&mut self, mark: Mark, text: &str) {
        self.ascii += text;
        self.mark(mark, text.len() as u32);
    }
}
