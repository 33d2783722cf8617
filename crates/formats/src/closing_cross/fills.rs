//! What the CSV and the DROP file need of a cross, in a tenth of the memory that its whole answer takes.

use roundlot::{Cross, CrossReason, Price};

#[derive(Clone, Copy, Debug, Default)]
pub struct Filled {
    pub shares: u64,
    /// Its security's place among the crosses.
    pub cross: u32,
    /// Why the rest did not fill.
    pub reason: Option<CrossReason>,
}

/// Its number is its place among all matches, from 1.
#[derive(Clone, Copy, Debug)]
pub struct Match {
    /// The buyer's and the seller's places among the orders.
    pub orders: [u32; 2],
    pub shares: u64,
}

pub struct Fills {
    /// By each order's place.
    pub orders: Vec<Filled>,
    pub matches: Vec<Match>,
    /// Each cross's price.
    prices: Vec<Option<Price>>,
}

impl Fills {
    pub fn new(orders: usize) -> Self {
        Self { orders: vec![Filled::default(); orders], matches: Vec::new(), prices: Vec::new() }
    }

    pub fn add(&mut self, cross: &Cross) {
        for fill in &cross.orders {
            self.orders[fill.index] =
                Filled { shares: fill.filled, cross: self.prices.len() as u32, reason: fill.reason };
        }
        let matches =
            cross.executions.iter().map(|it| Match { orders: it.indices.map(|index| index as u32), shares: it.size });
        self.matches.extend(matches);
        self.prices.push(cross.price);
    }

    /// The closing price of the order's security.
    pub fn price(&self, order: usize) -> Option<Price> {
        self.prices[self.orders[order].cross as usize]
    }
}
