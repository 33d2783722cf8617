//! A whole tape in as many points as a chart can show, keeping every spike.

use roundlot_web::peg::Point;

const SLICES: u64 = 900;
const MOST_HELD: usize = 50_000;

#[derive(Default)]
pub struct Outline(Vec<Point>);

impl Outline {
    pub fn push(&mut self, point: Point) {
        self.0.push(point);
        if self.0.len() >= MOST_HELD {
            self.thin();
        }
    }

    pub fn finish(mut self) -> Vec<Point> {
        self.thin();
        self.0
    }

    /// Of each slice of time, keeps the first and last points and those with the lowest and highest reference.
    fn thin(&mut self) {
        let Some((first, last)) = self.0.first().zip(self.0.last()) else { return };
        let (start, width) = (first.nanos, (last.nanos - first.nanos) / SLICES + 1);
        let slices = self.0.chunk_by(|a, b| (a.nanos - start) / width == (b.nanos - start) / width);
        let kept = slices.flat_map(|slice| {
            let reference = |&index: &usize| slice[index].reference;
            let telling = [
                Some(0),
                (0..slice.len()).min_by_key(reference),
                (0..slice.len()).max_by_key(reference),
                Some(slice.len() - 1),
            ];
            slice.iter().enumerate().filter(move |(index, _)| telling.contains(&Some(*index))).map(|(_, point)| *point)
        });
        self.0 = kept.collect();
    }
}
