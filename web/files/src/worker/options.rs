//! A job's options, from what was typed.

use roundlot::internal::parse::{self, Spelling};
use roundlot::internal::peg::{self, PegOrder};
use roundlot::internal::{Chosen, Problem};
use roundlot_formats::ex_date::{Options, ports};
use roundlot_formats::{Settings, Stuck};

use crate::page::label_of;
use crate::protocol::Job;

impl Job {
    fn option<T>(&self, name: &str, parse: fn(&str, Spelling) -> Result<T, Problem>) -> Result<Option<T>, Stuck> {
        let text = self.options.iter().find(|(known, text)| known == name && !text.trim().is_empty());
        let value = text.map(|(_, text)| parse(text, Spelling::Typed)).transpose();
        value.map_err(|problem| Stuck::new(format!("{}: {problem}", label_of(name))))
    }

    pub(super) fn settings(&self) -> Result<Settings, Stuck> {
        Ok(Settings {
            columns: self.columns.clone(),
            symbol: self.option("symbol", parse::symbol)?,
            date: self.option("date", parse::date)?,
            version: self.option("version", parse::name)?,
            ratio: self.option("ratio", parse::word)?,
            decimal: self.option("decimal", parse::word)?,
            date_order: self.option("date-order", parse::word)?,
            zone: self.option("zone", parse::word)?,
            sheet: self.option("sheet", parse::name)?,
        })
    }

    pub(super) fn ex_date(&self) -> Result<Options, Stuck> {
        Ok(Options {
            rulebook: self.option("rulebook", parse::word)?,
            round_lot: self.option("round-lot", parse::size)?,
            adjust_ports: self.option("adjust-ports", |text, _| Ok(ports(text)))?,
            port_opted_in: self.option("port-opted-in", |text, _| parse::flag(text))?,
            skip_duplicates: self.option("skip-duplicates", |text, _| parse::flag(text))? == Some(true),
        })
    }

    pub(super) fn peg(&self) -> Result<PegOrder, Stuck> {
        let (class, side) = (self.option("class", parse::word)?, self.option("side", parse::word)?);
        let (class, side) = class.zip(side).ok_or_else(|| Stuck::new("Choose the class of security and the side."))?;
        let order = PegOrder {
            resting_price: self.option("resting-price", parse::order_price)?,
            limit_price: self.option("limit-price", parse::order_price)?,
            offset_percent: self.option("offset-percent", parse::percent)?,
            offset_amount: self.option("offset-amount", parse::amount)?,
            trigger: self.option("trigger", parse::word)?,
            rounding: self.option("rounding", parse::word)?,
            ..PegOrder::new(class, side, Chosen::newest(&peg::EDITIONS))
        };
        PegOrder::check_offsets(order.offset_percent.is_some(), order.offset_amount.is_some())
            .map_err(|problem| Stuck::new(problem.message))?;
        Ok(order)
    }
}
