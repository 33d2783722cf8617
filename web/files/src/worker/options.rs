//! A job's options, from what was typed.

use roundlot::parse::{self, Syntax};
use roundlot::{Action, ActionType, FieldError, PegOrder, PegRounding, Time, Trigger, ValueError};
use roundlot_formats::ex_date::{Options, ports, typed};
use roundlot_formats::{FileError, Settings};

use crate::page::label_of;
use crate::protocol::Job;

impl Job {
    fn option<T>(&self, name: &str, parse: fn(&str, Syntax) -> Result<T, ValueError>) -> Result<Option<T>, FileError> {
        let text = self.options.iter().find(|(known, text)| known == name && !text.trim().is_empty());
        let value = text.map(|(_, text)| parse(text, Syntax::Typed)).transpose();
        value.map_err(|error| FileError::new(format!("{}: {error}", label_of(name))))
    }

    pub(super) fn settings(&self) -> Result<Settings, FileError> {
        Ok(Settings {
            columns: self.columns.clone(),
            symbol: self.option("symbol", parse::symbol)?,
            date: self.option("date", parse::date)?,
            version: self.option("version", parse::name)?,
            ratio: self.option("ratio", parse::keyword)?,
            decimal: self.option("decimal", parse::keyword)?,
            date_order: self.option("date-order", parse::keyword)?,
            zone: self.option("zone", parse::keyword)?,
            time_digits: self.option("time-digits", parse::keyword)?,
            sheet: self.option("sheet", parse::name)?,
        })
    }

    pub(super) fn ex_date(&self) -> Result<Options, FileError> {
        Ok(Options {
            rulebook: self.option("rulebook", parse::keyword)?,
            actions: self.typed_actions()?,
            round_lot: self.option("round-lot", parse::size)?,
            adjust_ports: self.option("adjust-ports", |text, _| Ok(ports(text)))?,
            port_opted_in: self.option("port-opted-in", |text, _| parse::flag(text))?,
            skip_duplicates: self.option("skip-duplicates", |text, _| parse::flag(text))? == Some(true),
            compare_with_broker: true,
        })
    }

    fn typed_actions(&self) -> Result<Vec<Action>, FileError> {
        let mut actions = Vec::new();
        for ((kind, terms), number) in self.actions.iter().zip(1..) {
            let action = typed_action(kind, terms);
            actions.push(action.map_err(|error| FileError::new(format!("Action {number}: {error}")))?);
        }
        Ok(actions)
    }

    pub(super) fn enter_at(&self) -> Result<Option<Time>, FileError> {
        self.option("enter-at", parse::time)
    }

    pub(super) fn peg(&self) -> Result<PegOrder, FileError> {
        let class = self.option("class", parse::keyword)?;
        let side = self.option("side", parse::keyword)?;
        let (Some(class), Some(side)) = (class, side) else {
            return Err(FileError::new("Choose the class of security and the side."));
        };
        let refusal = |error: FieldError| FileError::new(error.message);
        let mut order = PegOrder::new(class, side);
        if let Some(price) = self.option("resting-price", parse::order_price)? {
            order = order.with_resting_price(price).map_err(refusal)?;
        }
        if let Some(price) = self.option("limit-price", parse::order_price)? {
            order = order.with_limit_price(price).map_err(refusal)?;
        }
        if let Some(percent) = self.option("offset-percent", parse::percent)? {
            order = order.with_offset_percent(percent).map_err(refusal)?;
        }
        if let Some(amount) = self.option("offset-amount", parse::amount)? {
            order = order.with_offset_amount(amount).map_err(refusal)?;
        }
        let trigger: Option<Trigger> = self.option("trigger", parse::keyword)?;
        let rounding: Option<PegRounding> = self.option("rounding", parse::keyword)?;
        Ok(order.with_trigger(trigger).with_rounding(rounding))
    }
}

fn typed_action(kind: &str, terms: &str) -> Result<Action, ValueError> {
    match parse::keyword(kind, Syntax::Plain)? {
        ActionType::Split => typed::split(terms),
        ActionType::StockDividend => typed::stock_dividend(terms),
        _ => typed::dividend(terms),
    }
}
