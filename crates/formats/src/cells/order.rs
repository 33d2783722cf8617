//! The cells that any list of orders has.

use roundlot::parse::{self, Number, Syntax};
use roundlot::text::quoted;
use roundlot::{Side, ValueError};

use super::{Status, number};
use crate::table::{CellError, Table};

crate::table::fields! {
    ID = "id", "order's id", Text, "id | orderid | clordid clientorderid | orderno ordernumber orderref | ref reference order token 11";
    SIDE = "side", "side", Text, "side buysell bs orderside | action direction 54 | transactiontype";
    SIZE = "size", "size", Shares, "size qty quantity shares orderqty orderquantity ordersize totalqty totalquantity originalqty origqty originalsize originalquantity | volume 38";
    OPEN_SIZE = "open_size", "size still open", Shares, "opensize openqty openquantity openshares leavesqty leavesquantity leaves remaining remainingqty remainingquantity remainingsize remainingshares unfilled unfilledqty qtyremaining qtyopen remqty qtyleft leftqty workingqty outstanding outstandingqty | 151 ? remain leaves balance unfill";
    FILLED = "filled", "size already filled", Shares, "filled filledqty filledquantity filledsize filledshares cumqty executed executedqty executedquantity qtyfilled sharesfilled quantityfilled execqty fillqty qtyexecuted tradedqty doneqty | 14 ? qtyfill fillq fills execq execs cumq traded done";
    PRICE = "price", "limit price", Money, "limitprice lmtprice limit lmt limitpx | price px orderprice | 44";
    ORDER_TYPE = "type", "order type", Text, "ordertype ordtype | type pricetype 40";
    TIME_IN_FORCE = "time_in_force", "time in force", Text, "timeinforce tif | duration orderduration timing validity term 59 ? gooduntil goodtil expir";
    STATUS = "status", "status", Text, "orderstatus ordstatus | status | state 39 ? status";
    PORT = "port", "port", Text, "port portid entryport orderentryport";
}

/// A file with no ids gets its line numbers.
pub fn id(table: &Table) -> String {
    if table.has(&ID) { table.text(&ID).into() } else { table.line().to_string() }
}

/// The side, and the shares still open: zero for an order that is all filled.
pub fn side_and_open_size(table: &mut Table) -> Result<(Side, u64), CellError> {
    side_and_size(table, true)
}

/// The side, and the size less what was filled, whatever the file says is open.
pub fn side_and_unfilled_size(table: &mut Table) -> Result<(Side, u64), CellError> {
    side_and_size(table, false)
}

fn side_and_size(table: &mut Table, as_open: bool) -> Result<(Side, u64), CellError> {
    let shares = |text: &str, table: &Table| {
        let number = number(text, table)?;
        Ok((number.is_negative(), if number.is_zero() { 0 } else { Number::to_size(number.abs())? }))
    };
    let side = table
        .has(&SIDE)
        .then(|| table.required(&SIDE, |text, _| parse::keyword::<Side>(text, Syntax::Typed)))
        .transpose();
    let (field, size) = match table.optional(&OPEN_SIZE, shares)?.filter(|_| as_open) {
        Some(open) => (&OPEN_SIZE, open),
        None if !table.has(&SIZE) => (&OPEN_SIZE, table.required(&OPEN_SIZE, shares)?),
        None => {
            let size = table.required(&SIZE, |text, table| {
                number(text, table).and_then(|size| Ok((size.is_negative(), size.abs().to_size()?)))
            });
            let filled = table.optional(&FILLED, shares);
            let (negative, size) = size?;
            let filled = match filled? {
                Some((_, filled)) => filled,
                None if Status::of(table) == Some(Status::PartlyFilled) => {
                    let message = format!(
                        "The order is {}, but the file does not say how much of it is still open.",
                        quoted(table.text(&STATUS))
                    );
                    return Err(table.fail(&STATUS, ValueError::new("required", message)));
                }
                None => 0,
            };
            let too_many =
                || ValueError::new("conflict", format!("{filled} shares are filled, but the order is for {size}."));
            (&SIZE, (negative, size.checked_sub(filled).ok_or_else(|| table.fail(&FILLED, too_many()))?))
        }
    };
    match (side?, size) {
        (Some(Side::Buy), (true, 1..)) => {
            Err(table
                .fail(field, ValueError::new("conflict", "A negative quantity means a sell, but the side is buy.")))
        }
        (Some(side), (_, size)) => Ok((side, size)),
        (None, (negative, size)) => Ok((if negative { Side::Sell } else { Side::Buy }, size)),
    }
}
