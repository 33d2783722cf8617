use super::{ACTIONS, CURRENCY, DATE, STATUS, SUFFIX, SYMBOL, TRADES, ZONE};
use crate::layout::Field::*;
use crate::layout::{Headers, RowOrder, Schema, brokers};

pub static OPEN_ORDERS: Schema = BOOK;
/// The same book as it stood on the ex-date.
pub static ORDERS_AFTER: Schema = Schema { name: "after", ..BOOK };

const BOOK: Schema = Schema {
    name: "orders",
    order_of_rows: RowOrder::Listed,
    columns: &[
        ID,
        SYMBOL,
        SIDE,
        SIZE,
        LIMIT_PRICE,
        OPEN_SIZE,
        FILLED,
        StopPrice
            .headed(&["stop price, stop px, stop, stp price, trigger price", "aux price, stop trigger, 99"])
            .hinted_by(&["stop"]),
        ORDER_TYPE,
        TIME_IN_FORCE,
        STATUS,
        PORT,
        PortOptedIn.headed(&["port opted in, opted in, opt in"]).hinted_by(&["opted"]),
        DoNotReduce.headed(&["do not reduce, dnr"]).hinted_by(&["reduce"]),
        DoNotIncrease.headed(&["do not increase, dni"]).hinted_by(&["increase"]),
        Instructions
            .headed(&["exec inst", "instructions, instruction, special instructions, special instruction, 18"])
            .hinted_by(&["instruc", "instrs"]),
        RoundLot.headed(&["round lot, round lot size, lot size"]),
        SECURITY_TYPE,
        CURRENCY,
        SUFFIX,
        STRIKE,
        PUT_OR_CALL,
        Expires.headed(&[
            "expire date, good till date, good til date, good until date, expires at, good till, gtd date, 432",
            "expire time, 126",
        ]),
        EarlierIds.headed(&["orig cl ord id, replaces, 41"]),
        LEGS,
        NOTIONAL,
    ],
    needs: &[&[Size, OpenSize], &[Price, StopPrice]],
    labels: &[],
    telling_headers: TELLING_OF_AN_ORDER,
    assumed: &[
        (&[Id], "an order's line number is its id"),
        (&[Status], "every order is open"),
        (&[TimeInForce], "every order is good till canceled"),
        (&[Filled, OpenSize], "nothing has filled"),
        (&[Type, StopPrice], "a plain price is a limit"),
        (&[Instructions, DoNotReduce], "no order is marked Do Not Reduce"),
    ],
    beside: || vec![&ACTIONS],
    layouts: brokers::LAYOUTS,
};

pub static CLOSING_BOOK: Schema = Schema {
    name: "orders",
    order_of_rows: RowOrder::Listed,
    columns: BOOK_HEADERS,
    needs: &[&[Size, OpenSize], &[Type], &[Time]],
    labels: &[(Time, "time of entry")],
    telling_headers: TELLING_OF_AN_ORDER,
    assumed: &[(&[Id], "an order's line number is its id"), (&[CancelledAt, Status], "no order was canceled")],
    beside: || vec![&TRADES],
    layouts: brokers::LAYOUTS,
};

pub const BOOK_HEADERS: &[Headers] = &[
    ID,
    SYMBOL,
    SIDE,
    ORDER_TYPE,
    SIZE,
    LIMIT_PRICE,
    Time.headed(&[
        "entry time, entered, entered at, order time, received, received at, submitted at, time placed, \
         placed time",
        "time",
        "timestamp, transact time, created at, datetime, time et, 60",
    ]),
    CancelledAt
        .headed(&[
            "cancelled at, canceled at, cancel time, cancelled time, canceled time, cancelled, canceled, cxl time, \
             cxl at",
        ])
        .hinted_by(&["cancel", "cxl"]),
    DATE,
    OPEN_SIZE,
    FILLED,
    TIME_IN_FORCE,
    Firm.headed(&["firm, mpid"]),
    PORT,
    User.headed(&["user, user id, user name"]),
    Capacity.headed(&["capacity, order capacity, 528", "rule 80a, 47"]),
    STATUS,
    ZONE,
    SUFFIX,
    SECURITY_TYPE,
    STRIKE,
    PUT_OR_CALL,
    CURRENCY,
    LEGS,
    NOTIONAL,
];

const TELLING_OF_AN_ORDER: &[&str] = &[
    "trigger", "trail", "peg", "conting", "condition", "multiplier", "exectype", "exectime", "msgtype", "delet",
    "void", "active",
];

const ID: Headers = Id.headed(&[
    "id",
    "order id",
    "cl ord id, client order id",
    "order no, order number, order ref",
    "ref, reference, order, token, 11",
]);
const SIDE: Headers = Side.headed(&[
    "side, buy sell, bs, order side, order action",
    "action, direction, buy or sell, 54",
    "transaction type",
]);
const SIZE: Headers = Size.headed(&[
    "size, qty, quantity, shares, order qty, order quantity, order size, total qty, total quantity, \
     original qty, orig qty, original size, original quantity, ordered quantity, ordered qty",
    "volume, quantity ordered, qty ordered, total size, 38",
]);
const OPEN_SIZE: Headers = OpenSize
    .headed(&[
        "open size, open qty, open quantity, open shares, leaves qty, leaves quantity, leaves, remaining, \
         remaining qty, remaining quantity, remaining size, remaining shares, unfilled, unfilled qty, \
         qty remaining, qty open, rem qty, qty left, left qty, working qty, outstanding, outstanding qty",
        "quantity remaining, 151",
    ])
    .hinted_by(&["remain", "leaves", "balance", "unfill"]);
const FILLED: Headers = Filled
    .headed(&[
        "filled, filled qty, filled quantity, filled size, filled shares, cum qty, cumulative quantity, executed, \
         executed qty, executed quantity, qty filled, shares filled, quantity filled, exec qty, fill qty, \
         exec quantity, qty executed, traded qty, done qty",
        "14",
    ])
    .hinted_by(&["qtyfill", "fillq", "fills", "execq", "execs", "cumq", "cumul", "traded", "done"]);
const LIMIT_PRICE: Headers =
    Price.headed(&["limit price, lmt price, limit, lmt, limit px", "price, px, order price", "44"]);
const ORDER_TYPE: Headers = Type.headed(&["order type, ord type", "type, price type, 40"]);
const TIME_IN_FORCE: Headers = TimeInForce
    .headed(&["time in force, tif", "duration, order duration, timing, validity, term, order term, 59"])
    .hinted_by(&["gooduntil", "goodtil", "expir"]);
const PORT: Headers = Port.headed(&["port, port id, entry port, order entry port"]);
const SECURITY_TYPE: Headers = SecurityType.headed(&[
    "sec type, security type, asset class, asset type, asset category",
    "instrument type, product type, 167",
]);
const STRIKE: Headers = Strike.headed(&["strike, strike price, strike px", "202"]);
const PUT_OR_CALL: Headers = PutOrCall.headed(&["put or call, put call, call put, option type, right, cp", "201"]);

const LEGS: Headers = Legs.headed(&["num legs, number of legs, leg count, no legs, 555"]);
const NOTIONAL: Headers = Notional.headed(&["notional, dollar amount, cash qty, cash order qty, 152"]);
