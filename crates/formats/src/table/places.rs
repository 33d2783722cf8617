//! Each field's column, found without a search: every cell of every row is looked up here.

use super::Field;

/// Well above any layout's count of fields, so that a search soon meets an empty slot.
const SLOTS: usize = 128;

pub struct Places(Box<[Option<(&'static Field, usize)>; SLOTS]>);

impl Places {
    pub fn new(columns: impl Iterator<Item = (&'static Field, usize)>) -> Self {
        let mut places = Self(Box::new([None; SLOTS]));
        for (field, place) in columns {
            places.0[places.slot(field)] = Some((field, place));
        }
        places
    }

    #[inline]
    pub fn get(&self, field: &Field) -> Option<usize> {
        self.0[self.slot(field)].map(|(_, place)| place)
    }

    /// From left to right.
    pub fn all(&self) -> Vec<(&'static Field, usize)> {
        let mut all: Vec<_> = self.0.iter().flatten().copied().collect();
        all.sort_by_key(|&(field, place)| (place, field.name));
        all
    }

    /// The field's own slot, or the empty one that it would take. Fields are statics, so an address names one.
    #[inline]
    fn slot(&self, field: &Field) -> usize {
        let mut slot = std::ptr::from_ref(field).addr() / 32 % SLOTS;
        while self.0[slot].is_some_and(|(known, _)| !std::ptr::eq(known, field)) {
            slot = (slot + 1) % SLOTS;
        }
        slot
    }
}
