//! Digits without the formatter, which is slow for a book of a million orders.

/// A value that is written in digits and marks.
pub trait Figure {
    /// Appends what `Display` would print.
    fn push_to(&self, text: &mut String);

    fn text(&self) -> String {
        let mut text = String::with_capacity(24);
        self.push_to(&mut text);
        text
    }
}

impl Figure for u64 {
    fn push_to(&self, text: &mut String) {
        text.push_str(itoa::Buffer::new().format(*self));
    }
}

/// Appends a point and `parts` ÷ `whole`, a power of ten, with at least `fewest` decimals and no spare zeros.
#[inline]
pub(super) fn push_decimals(text: &mut String, mut parts: u64, whole: u64, fewest: u32) {
    let mut place = 0;
    while parts > 0 || place < fewest {
        if place == 0 {
            text.push('.');
        }
        text.push(char::from(b'0' + (parts * 10 / whole) as u8 % 10));
        (parts, place) = (parts * 10 % whole, place + 1);
    }
}
