use super::{CURRENCY, DATE, STATUS, SUFFIX, SYMBOL, ZONE};
use crate::layout::{Field, Headers, RowOrder, Schema, brokers};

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
        Headers {
            field: Field::StopPrice,
            ranks: &[&["stop price", "stop px", "stop", "stp price", "trigger price"], &["aux price", "99"]],
            hints: &["stop"],
        },
        ORDER_TYPE,
        TIME_IN_FORCE,
        STATUS,
        PORT,
        Headers { field: Field::PortOptedIn, ranks: &[&["port opted in", "opted in", "opt in"]], hints: &["opted"] },
        Headers { field: Field::DoNotReduce, ranks: &[&["do not reduce", "dnr"]], hints: &["reduce"] },
        Headers { field: Field::DoNotIncrease, ranks: &[&["do not increase", "dni"]], hints: &["increase"] },
        Headers {
            field: Field::Instructions,
            ranks: &[&["exec inst"], &["instructions", "instruction", "special instructions", "18"]],
            hints: &["instr"],
        },
        Headers { field: Field::RoundLot, ranks: &[&["round lot", "round lot size", "lot size"]], hints: &[] },
        SECURITY_TYPE,
        CURRENCY,
        SUFFIX,
        STRIKE,
        PUT_OR_CALL,
        Headers {
            field: Field::Expires,
            ranks: &[
                &["expire date", "good till date", "good til date", "good until date", "expires at", "432"],
                &["expire time", "126"],
            ],
            hints: &[],
        },
        Headers { field: Field::EarlierIds, ranks: &[&["orig cl ord id", "replaces", "41"]], hints: &[] },
    ],
    needs: &[&[Field::Size, Field::OpenSize], &[Field::Price, Field::StopPrice]],
    labels: &[],
    telling_headers: TELLING_OF_AN_ORDER,
    layouts: brokers::LAYOUTS,
};

pub static CLOSING_BOOK: Schema = Schema {
    name: "orders",
    order_of_rows: RowOrder::Listed,
    columns: BOOK_HEADERS,
    needs: &[&[Field::Size, Field::OpenSize], &[Field::Type], &[Field::Time]],
    labels: &[(Field::Time, "time of entry")],
    telling_headers: TELLING_OF_AN_ORDER,
    layouts: brokers::LAYOUTS,
};

pub const BOOK_HEADERS: &[Headers] = &[
    ID,
    SYMBOL,
    SIDE,
    ORDER_TYPE,
    SIZE,
    LIMIT_PRICE,
    Headers {
        field: Field::Time,
        ranks: &[
            &[
                "entry time",
                "entered",
                "entered at",
                "order time",
                "received",
                "received at",
                "submitted at",
                "time placed",
                "placed time",
            ],
            &["time"],
            &["timestamp", "transact time", "created at", "datetime", "time et", "60"],
        ],
        hints: &[],
    },
    Headers {
        field: Field::CancelledAt,
        ranks: &[&[
            "cancelled at",
            "canceled at",
            "cancel time",
            "cancelled time",
            "canceled time",
            "cancelled",
            "canceled",
            "cxl time",
            "cxl at",
        ]],
        hints: &["cancel", "cxl"],
    },
    DATE,
    OPEN_SIZE,
    FILLED,
    TIME_IN_FORCE,
    Headers { field: Field::Firm, ranks: &[&["firm", "mpid"]], hints: &[] },
    PORT,
    Headers { field: Field::User, ranks: &[&["user", "user id", "user name"]], hints: &[] },
    Headers {
        field: Field::Capacity,
        ranks: &[&["capacity", "order capacity", "528"], &["rule 80a", "47"]],
        hints: &[],
    },
    STATUS,
    ZONE,
    SUFFIX,
    SECURITY_TYPE,
    STRIKE,
    PUT_OR_CALL,
    CURRENCY,
];

const TELLING_OF_AN_ORDER: &[&str] = &[
    "trigger",
    "trail",
    "peg",
    "conting",
    "condition",
    "multiplier",
    "exectype",
    "exectime",
    "msgtype",
    "delet",
    "void",
    "active",
];

const ID: Headers = Headers {
    field: Field::Id,
    ranks: &[
        &["id"],
        &["order id"],
        &["cl ord id", "client order id"],
        &["order no", "order number", "order ref"],
        &["ref", "reference", "order", "token", "11"],
    ],
    hints: &[],
};
const SIDE: Headers = Headers {
    field: Field::Side,
    ranks: &[&["side", "buy sell", "bs", "order side"], &["action", "direction", "54"], &["transaction type"]],
    hints: &[],
};
const SIZE: Headers = Headers {
    field: Field::Size,
    ranks: &[
        &[
            "size",
            "qty",
            "quantity",
            "shares",
            "order qty",
            "order quantity",
            "order size",
            "total qty",
            "total quantity",
            "original qty",
            "orig qty",
            "original size",
            "original quantity",
        ],
        &["volume", "38"],
    ],
    hints: &[],
};
const OPEN_SIZE: Headers = Headers {
    field: Field::OpenSize,
    ranks: &[
        &[
            "open size",
            "open qty",
            "open quantity",
            "open shares",
            "leaves qty",
            "leaves quantity",
            "leaves",
            "remaining",
            "remaining qty",
            "remaining quantity",
            "remaining size",
            "remaining shares",
            "unfilled",
            "unfilled qty",
            "qty remaining",
            "qty open",
            "rem qty",
            "qty left",
            "left qty",
            "working qty",
            "outstanding",
            "outstanding qty",
        ],
        &["151"],
    ],
    hints: &["remain", "leaves", "balance", "unfill"],
};
const FILLED: Headers = Headers {
    field: Field::Filled,
    ranks: &[
        &[
            "filled",
            "filled qty",
            "filled quantity",
            "filled size",
            "filled shares",
            "cum qty",
            "cumulative quantity",
            "executed",
            "executed qty",
            "executed quantity",
            "qty filled",
            "shares filled",
            "quantity filled",
            "exec qty",
            "fill qty",
            "qty executed",
            "traded qty",
            "done qty",
        ],
        &["14"],
    ],
    hints: &["qtyfill", "fillq", "fills", "execq", "execs", "cumq", "cumul", "traded", "done"],
};
const LIMIT_PRICE: Headers = Headers {
    field: Field::Price,
    ranks: &[&["limit price", "lmt price", "limit", "lmt", "limit px"], &["price", "px", "order price"], &["44"]],
    hints: &[],
};
const ORDER_TYPE: Headers =
    Headers { field: Field::Type, ranks: &[&["order type", "ord type"], &["type", "price type", "40"]], hints: &[] };
const TIME_IN_FORCE: Headers = Headers {
    field: Field::TimeInForce,
    ranks: &[&["time in force", "tif"], &["duration", "order duration", "timing", "validity", "term", "59"]],
    hints: &["gooduntil", "goodtil", "expir"],
};
const PORT: Headers =
    Headers { field: Field::Port, ranks: &[&["port", "port id", "entry port", "order entry port"]], hints: &[] };
const SECURITY_TYPE: Headers = Headers {
    field: Field::SecurityType,
    ranks: &[
        &["sec type", "security type", "asset class", "asset type", "asset category"],
        &["instrument type", "product type", "167"],
    ],
    hints: &[],
};
const STRIKE: Headers =
    Headers { field: Field::Strike, ranks: &[&["strike", "strike price", "strike px"], &["202"]], hints: &[] };
const PUT_OR_CALL: Headers = Headers {
    field: Field::PutOrCall,
    ranks: &[&["put or call", "put call", "call put", "option type", "right", "cp"], &["201"]],
    hints: &[],
};
