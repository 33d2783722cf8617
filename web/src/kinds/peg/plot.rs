//! The chart's geometry: times and prices as thousandths of the plot, and the paths through them.

use roundlot::internal::Standing;
use roundlot::text::with_separators;
use roundlot::{Decimal, PegCheck, PegOrder, PegSide, Price, Time};
use serde::{Deserialize, Serialize};

/// The state from one moment until the next point. Prices are in millionths of a dollar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Point {
    pub nanos: u64,
    pub reference: Option<u64>,
    pub price: Option<u64>,
    pub band: Option<(u64, u64)>,
}

/// An event that can be chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marker {
    pub id: usize,
    pub point: Point,
}

impl Point {
    pub fn of(check: &PegCheck, order: &PegOrder) -> Self {
        let band = check.band(order);
        let below = band.at_or_below.map_or(0, |below| below.micros());
        Self {
            nanos: check.time().nanos(),
            reference: check.reference.map(|(price, _)| price.micros()),
            price: check.price.map(|price| price.micros()),
            band: band.at_or_above.map(|above| (below, above.micros())),
        }
    }

    /// A market maker's own quote on one side. `band` is from the lowest bid allowed to the highest offer.
    pub fn of_own_quote(standing: &Standing, band: Option<(Price, Price)>) -> Self {
        let (reference, price) = (standing.reference.map(Price::micros), standing.price.map(Price::micros));
        Self {
            nanos: standing.time.nanos(),
            reference,
            price,
            band: band.map(|(low, high)| (low.micros(), high.micros())),
        }
    }

    /// One side of a day's quotes.
    pub fn of_own_quotes(standings: &[[Standing; 2]], side: PegSide) -> Vec<Self> {
        let band = |[bid, offer]: &[Standing; 2]| {
            bid.furthest_resting_price().or(offer.reference).zip(offer.furthest_resting_price().or(bid.reference))
        };
        standings.iter().map(|both| Self::of_own_quote(&both[side as usize], band(both))).collect()
    }

    fn prices(&self) -> impl Iterator<Item = u64> {
        let (below, above) = self.band.unzip();
        [self.reference, self.price, below, above].into_iter().flatten()
    }
}

pub struct Plot {
    start: u64,
    span: u64,
    /// The lowest level, the distance between two levels, and how many such gaps there are.
    low: u64,
    step: u64,
    steps: u64,
}

/// The last point stands here, which leaves room to see the state that it ends in.
const LAST_X: u64 = 900;
const FIRST_X: u64 = 15;
const SECOND: u64 = 1_000_000_000;

impl Plot {
    /// The scales that hold two orders' points. With one side, `others` is empty.
    pub fn fit(points: &[Point], others: &[Point]) -> Option<Self> {
        let all = || points.iter().chain(others);
        let lowest = all().flat_map(Point::prices).min()?;
        let highest = all().flat_map(Point::prices).max()?;
        let mut round_steps = (2..14).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
        let step = round_steps.find(|step| step * 5 >= highest - lowest)?;
        let low = lowest.saturating_sub(step / 10) / step * step;
        let start = all().map(|point| point.nanos).min()?;
        let span = (all().map(|point| point.nanos).max()? - start).max(1);
        Some(Self { start, span, low, step, steps: (highest + step / 10 - low) / step + 1 })
    }

    pub fn x(&self, nanos: u64) -> u64 {
        FIRST_X + nanos.saturating_sub(self.start) * (LAST_X - FIRST_X) / self.span
    }

    pub fn y(&self, micros: u64) -> u64 {
        1000u64.saturating_sub(micros.saturating_sub(self.low) * 1000 / (self.step * self.steps))
    }

    /// The prices that have a rule and a label.
    pub fn levels(&self) -> impl Iterator<Item = u64> {
        (0..=self.steps).map(|step| self.low + step * self.step)
    }

    pub fn price_label(&self, level: u64) -> String {
        let (unit, decimals) = if self.step < 10_000 { (100, 4) } else { (10_000, 2) };
        let dollars = format!("${}", Decimal::new((level / unit) as i64, decimals));
        with_separators(&dollars).split_off(1)
    }

    /// The start, the middle and the end.
    pub fn labelled_times(&self) -> [u64; 3] {
        [self.start, self.start + self.span / 2, self.start + self.span]
    }

    pub fn time_label(nanos: u64) -> String {
        Time::from_nanos(nanos / SECOND * SECOND).map(|time| time.to_string()).unwrap_or_default()
    }

    pub fn rules_path(&self) -> String {
        self.levels().map(|level| format!("M0 {}H1000", self.y(level))).collect()
    }

    /// A line of steps, broken wherever there is no value.
    pub fn line_path(&self, points: &[Point], value: fn(&Point) -> Option<u64>) -> String {
        let mut path = String::new();
        let mut is_drawing = false;
        for (point, end) in self.points_with_ends(points) {
            match value(point).map(|micros| self.y(micros)) {
                Some(y) if is_drawing => path += &format!("V{y}H{end}"),
                Some(y) => path += &format!("M{} {y}H{end}", self.x(point.nanos)),
                None => {}
            }
            is_drawing = value(point).is_some();
        }
        path
    }

    pub fn band_path(&self, points: &[Point]) -> String {
        let rectangle = |(point, end): (&Point, u64)| {
            let (below, above) = point.band?;
            let x = self.x(point.nanos);
            Some(format!("M{x} {}H{end}V{}H{x}z", self.y(above), self.y(below)))
        };
        self.points_with_ends(points).filter_map(rectangle).collect()
    }

    fn points_with_ends<'a>(&self, points: &'a [Point]) -> impl Iterator<Item = (&'a Point, u64)> {
        // An order that is gone before the other side's last check has no later reference to draw.
        let gone = points.last().filter(|last| last.price.is_none() && self.x(last.nanos) < LAST_X && self.span > 1);
        let last_end = gone.map_or(1000, |last| self.x(last.nanos));
        let ends = points.iter().skip(1).map(|next| self.x(next.nanos)).chain([last_end]);
        points.iter().zip(ends)
    }
}
