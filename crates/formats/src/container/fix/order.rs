//! One order, through the messages that change it.

use super::message::{Message, eastern, tag};

/// The tags that describe an order, and the headers that they get.
pub const COLUMNS: [(u32, &str); 26] = [
    (tag::CL_ORD_ID, "ClOrdID"),
    (tag::SYMBOL, "Symbol"),
    (65, "SymbolSfx"),
    (tag::SIDE, "Side"),
    (tag::ORDER_QTY, "OrderQty"),
    (tag::CUM_QTY, "CumQty"),
    (tag::LEAVES_QTY, "LeavesQty"),
    (152, "CashOrderQty"),
    (tag::ORD_TYPE, "OrdType"),
    (tag::PRICE, "Price"),
    (tag::STOP_PX, "StopPx"),
    (tag::TIME_IN_FORCE, "TimeInForce"),
    (tag::ORD_STATUS, "OrdStatus"),
    (tag::EXEC_INST, "ExecInst"),
    (tag::SECURITY_TYPE, "SecurityType"),
    (461, "CFICode"),
    (201, "PutOrCall"),
    (202, "StrikePrice"),
    (15, "Currency"),
    (tag::EXPIRE_DATE, "ExpireDate"),
    (tag::EXPIRE_TIME, "ExpireTime"),
    (528, "OrderCapacity"),
    (47, "Rule80A"),
    (tag::PEG_OFFSET, "PegOffsetValue"),
    (9140, "DisplayInst"),
    (9355, "CrossTradeFlag"),
];

const EXPIRY: [u32; 2] = [tag::EXPIRE_DATE, tag::EXPIRE_TIME];
const CANCELED: &str = "4";
const REJECTED: &str = "8";

#[derive(Default)]
pub struct Order<'a> {
    pub line: u64,
    /// By the places of [`COLUMNS`].
    pub values: [&'a str; COLUMNS.len()],
    pub entered_at: &'a str,
    pub cancelled_at: &'a str,
    /// The ids that it had before it was replaced.
    pub earlier_ids: Vec<&'a str>,
    /// Requests to cancel or replace that have had no answer yet.
    pub pending: Vec<Message<'a>>,
    /// The place of the order that had its first id before it.
    pub namesake: Option<usize>,
    pub venue_id: Option<&'a str>,
    desk: Option<&'a str>,
    /// It was restated past the cutoff, so no later message bears on it.
    pub is_frozen: bool,
    /// The line of a replace that left out the time in force, and so made it a day order.
    pub shortened_on: Option<u64>,
}

impl<'a> Order<'a> {
    pub fn new(message: &Message<'a>) -> Self {
        let mut order = Self { line: message.line, entered_at: message.time().unwrap_or_default(), ..Self::default() };
        order.desk = message.desk();
        order.overlay(message);
        // A report on a request to cancel or replace carries the request's id, and the order's own as the original.
        let id = [tag::ORIG_CL_ORD_ID, tag::CL_ORD_ID, tag::ORDER_ID].into_iter().find_map(|tag| message.get(tag));
        order.set(tag::CL_ORD_ID, id.unwrap_or_default());
        order
    }

    pub fn is_live(&self) -> bool {
        !matches!(self.get(tag::ORD_STATUS), "2" | CANCELED | REJECTED | "C")
    }

    /// Whether a message with this order's id is about it. An id is unique only to one desk on one day.
    pub fn is_meant_by(&self, message: &Message<'a>) -> bool {
        let differs = |own: Option<&str>, other: Option<&str>| own.zip(other).is_some_and(|(own, other)| own != other);
        // A replace may bring a new id from the venue, and a corporate action a new symbol.
        let is_amended = message.get(tag::ORIG_CL_ORD_ID).is_some() || message.get(tag::EXEC_TYPE) == Some("D");
        let symbol = Some(self.get(tag::SYMBOL)).filter(|symbol| !symbol.is_empty());
        // Some venues change their id as they take an order, or route it.
        let opens_another = message.get(tag::EXEC_TYPE) == Some("0") && !matches!(self.get(tag::ORD_STATUS), "" | "A");
        let is_another =
            opens_another && differs(self.venue_id, message.venue_id()) || differs(symbol, message.get(tag::SYMBOL));
        let is_known = self.venue_id.is_some() && self.venue_id == message.venue_id();
        (is_known || !differs(self.desk, message.desk()) && (is_amended || !is_another))
            && !self.has_made_way_for(message)
    }

    /// Whether the message opens an order on a day after this one has ended.
    pub fn has_made_way_for(&self, message: &Message<'a>) -> bool {
        let is_new = matches!(message.kind(), "D" | "AB") || matches!(message.get(tag::EXEC_TYPE), Some("0" | "A"));
        let day = |time: &str| eastern(time)?.date;
        let is_later = |time: &str| {
            time != self.entered_at && day(self.entered_at).zip(day(time)).is_some_and(|(entered, now)| now > entered)
        };
        // One that is entered in the evening may be acknowledged in the morning.
        let was_taken = message.kind() != "8" || !matches!(self.get(tag::ORD_STATUS), "" | "A");
        is_new && was_taken && (!self.is_live() || !self.is_lasting()) && message.time().is_some_and(is_later)
    }

    fn is_lasting(&self) -> bool {
        matches!(self.get(tag::TIME_IN_FORCE), "1" | "6")
    }

    /// Applies an execution report.
    pub fn report(&mut self, report: &Message<'a>) {
        let was_lasting = self.is_lasting();
        match report.get(tag::EXEC_TYPE).or(report.get(tag::ORD_STATUS)) {
            // Pending: the order stands on its old terms until the answer.
            Some("6" | "E") => {
                self.take_quantities(report);
                if report.get(tag::ORIG_CL_ORD_ID).is_some() && self.position_of(report).is_none() {
                    self.pending.push(report.clone());
                }
                return;
            }
            // Some venues refuse a cancel or a replace this way, and the order itself stands.
            Some(REJECTED) if self.answered(report).is_some() => return,
            Some("5") => self.replace(report),
            _ => {}
        }
        self.overlay(report);
        self.infer_state(report);
        if was_lasting && self.get(tag::TIME_IN_FORCE).is_empty() {
            self.shortened_on = Some(report.line);
        }
        if self.get(tag::ORD_STATUS) == CANCELED && self.cancelled_at.is_empty() {
            self.cancelled_at = report.time().unwrap_or_default();
        }
        if !self.is_live() {
            self.pending.clear();
        }
    }

    /// A trimmed log may leave out the status, or the shares filled so far.
    fn infer_state(&mut self, report: &Message<'a>) {
        let event = report.get(tag::EXEC_TYPE).unwrap_or_default();
        if report.get(tag::ORD_STATUS).is_none() && matches!(event, "2" | CANCELED | REJECTED | "C") {
            self.set(tag::ORD_STATUS, event);
        }
        let has_totals = [tag::CUM_QTY, tag::LEAVES_QTY].iter().any(|&tag| report.get(tag).is_some());
        let is_status_only = event == "I" || report.get(tag::EXEC_TRANS_TYPE) == Some("3");
        let has_fill = report.get(tag::LAST_QTY).is_some_and(|shares| shares.contains(|c| matches!(c, '1'..='9')));
        if (has_fill || matches!(event, "1" | "F")) && !has_totals && !is_status_only && self.is_live() {
            // The older totals no longer hold, so the row becomes an error that says what is missing.
            self.set(tag::CUM_QTY, "");
            self.set(tag::LEAVES_QTY, "");
            self.set(tag::ORD_STATUS, "partially filled");
        }
    }

    /// Applies the refusal of a cancel or a replace, which says how the order stands.
    pub fn refuse(&mut self, refusal: &Message<'a>) {
        self.answered(refusal);
        // "Rejected" here means that the venue does not know the order, or is about the request.
        if let Some(status) = refusal.get(tag::ORD_STATUS).filter(|&status| status != REJECTED) {
            self.set(tag::ORD_STATUS, status);
        }
    }

    fn replace(&mut self, report: &Message<'a>) {
        let request = self.answered(report).filter(|request| request.get(tag::MSG_TYPE) == Some("G"));
        if let Some(request) = request {
            // A replace states the whole order afresh.
            for tag in [tag::PRICE, tag::STOP_PX, tag::EXEC_INST, tag::TIME_IN_FORCE, tag::PEG_OFFSET]
                .into_iter()
                .chain(EXPIRY)
            {
                self.set(tag, "");
            }
            self.overlay(&request);
        }
        let old_id = self.get(tag::CL_ORD_ID);
        if let Some(id) = report.get(tag::CL_ORD_ID).filter(|&id| id != old_id) {
            self.earlier_ids.push(old_id);
            self.set(tag::CL_ORD_ID, id);
        }
    }

    /// Takes every value that the message gives, except the id.
    fn overlay(&mut self, message: &Message<'a>) {
        self.take_quantities(message);
        self.venue_id = message.venue_id().or(self.venue_id);
        // A new type or time in force does not inherit the old one's terms.
        for (kind, terms) in [(tag::ORD_TYPE, [tag::PRICE, tag::STOP_PX]), (tag::TIME_IN_FORCE, EXPIRY)] {
            if message.get(tag::EXEC_TYPE) == Some("5") && message.get(kind).is_some_and(|new| new != self.get(kind)) {
                terms.into_iter().for_each(|tag| self.set(tag, ""));
            }
        }
        for (value, (tag, _)) in self.values.iter_mut().zip(COLUMNS).skip(1) {
            *value = message.get(tag).unwrap_or(value);
        }
    }

    fn take_quantities(&mut self, message: &Message<'a>) {
        if let Some(filled) = message.get(tag::CUM_QTY) {
            self.set(tag::CUM_QTY, filled);
        }
        // An older count of the open shares must not outlive a fill or a new size.
        if [tag::CUM_QTY, tag::ORDER_QTY, tag::LEAVES_QTY].iter().any(|&tag| message.get(tag).is_some()) {
            self.set(tag::LEAVES_QTY, message.get(tag::LEAVES_QTY).unwrap_or_default());
        }
    }

    fn position_of(&self, answer: &Message) -> Option<usize> {
        self.pending.iter().position(|request| request.get(tag::CL_ORD_ID) == answer.get(tag::CL_ORD_ID))
    }

    fn answered(&mut self, answer: &Message) -> Option<Message<'a>> {
        self.position_of(answer).map(|index| self.pending.remove(index))
    }

    fn get(&self, tag: u32) -> &'a str {
        COLUMNS.iter().position(|column| column.0 == tag).map_or("", |place| self.values[place])
    }

    pub fn set(&mut self, tag: u32, value: &'a str) {
        if let Some(place) = COLUMNS.iter().position(|column| column.0 == tag) {
            self.values[place] = value;
        }
    }
}
