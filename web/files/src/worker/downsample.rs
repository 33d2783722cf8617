//! A whole tape in as many points as a chart can show, keeping every spike.

use roundlot_web::kinds::peg::Point;

const SLICES: u64 = 900;
const MOST_HELD: usize = 50_000;

#[derive(Default)]
pub struct Downsampler(Vec<Point>);

impl Downsampler {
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
        let start = first.nanos;
        let width = (last.nanos - start) / SLICES + 1;
        let slices = self.0.chunk_by(|a, b| (a.nanos - start) / width == (b.nanos - start) / width);
        self.0 = slices.flat_map(telling_points).collect();
    }
}

fn telling_points(slice: &[Point]) -> impl Iterator<Item = Point> {
    let places = 0..slice.len();
    let lowest = places.clone().min_by_key(|&place| slice[place].reference);
    let highest = places.clone().max_by_key(|&place| slice[place].reference);
    let kept = [Some(0), lowest, highest, Some(slice.len() - 1)];
    places.filter(move |&place| kept.contains(&Some(place))).map(|place| slice[place])
}
