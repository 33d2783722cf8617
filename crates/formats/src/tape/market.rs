//! The national best bid and offer, from each venue's quotes.

use roundlot::{Price, Quote};

use super::tick::Tick;

#[derive(Default)]
pub struct Market {
    /// Each venue's standing bid and offer.
    venues: Vec<[Option<Price>; 2]>,
    has_sale: bool,
}

impl Market {
    /// The whole market after this row.
    pub fn after(&mut self, tick: &Tick) -> Quote {
        if let Some(sides) = tick.sides {
            if self.venues.len() <= tick.venue {
                self.venues.resize(tick.venue + 1, [None; 2]);
            }
            self.venues[tick.venue] = sides;
        }
        let mut quote = Quote::at(tick.time);
        quote.bid = self.venues.iter().filter_map(|[bid, _]| *bid).max();
        quote.offer = self.venues.iter().filter_map(|[_, offer]| *offer).min();
        quote.last_sale = tick.sale.filter(|_| !(tick.sale_counts_only_if_first && self.has_sale));
        self.has_sale |= quote.last_sale.is_some();
        quote
    }
}
