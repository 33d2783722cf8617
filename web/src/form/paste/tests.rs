use super::{Pasted, Place, Refusal, is_table, paste};
use crate::draft::Draft;
use crate::form::List;
use crate::kinds::{closing_cross, peg};

const FIRST_CELL: Place = Place { row: 0, column: 0 };

fn into_quotes(text: &str, place: Place) -> Result<Pasted, Refusal> {
    let old = Draft::record(&[("time", "10:00"), ("bid", "5"), ("offer", "6")]);
    paste(text, &peg::SCHEMA.lists[0], &[old.clone(), old], place)
}

/// Each row's cells, parted by bars.
fn shown(list: &List, pasted: &Pasted) -> Vec<String> {
    let cells = |row: &Draft| list.fields.iter().map(|field| row.text(field.name)).collect::<Vec<_>>().join("|");
    pasted.rows.iter().map(cells).collect()
}

fn quotes(text: &str, place: Place) -> Vec<String> {
    shown(&peg::SCHEMA.lists[0], &into_quotes(text, place).unwrap())
}

#[test]
fn one_value_is_not_a_table() {
    assert!(!is_table("1,203.50") && !is_table("10.00\r\n"));
    assert!(is_table("1\t2") && is_table("1\n2"));
}

#[test]
fn rows_start_at_the_cell_and_add_to_the_grid() {
    let rows = quotes("$1,203.50\t1,204\r\n7\t8\r\n", Place { row: 1, column: 1 });
    assert_eq!(rows, ["10:00|5|6|", "10:00|$1,203.50|1,204|", "|7|8|"]);
}

#[test]
fn a_header_replaces_the_rows_and_names_what_it_leaves_out() {
    let text = "Ask\tVenue\tTIME\tBest bid\tOffer\t\n2\tQ\t11:00\t1\t3\tx\n\n";
    let place = Place { row: 1, column: 2 };
    assert_eq!(quotes(text, place), ["11:00|1|2|"]);
    let left_out = into_quotes(text, place).unwrap().left_out;
    assert!(left_out[0].contains("Venue") && left_out[1].contains("Offer"));
    assert_eq!(left_out[2..], ["column 6"]);
}

#[test]
fn a_heading_means_what_it_does_in_a_file() {
    assert_eq!(
        quotes("Quote Time\tNBBO Bid\tNational Best Offer\tLast Px\n11:00\t1\t2\t3", FIRST_CELL),
        ["11:00|1|2|3"]
    );
    // One venue's bid gives way to the national best, and a figure in another unit is not taken for dollars.
    let text = "Time\tBid\tNBB\tAsk (cents)\n11:00\t1\t2\t300";
    assert_eq!(quotes(text, FIRST_CELL), ["11:00|2||"]);
    assert_eq!(into_quotes(text, FIRST_CELL).unwrap().left_out, ["“Bid”", "“Ask (cents)”"]);
}

#[test]
fn cells_past_the_last_column_are_named() {
    assert_eq!(into_quotes("1\t2\t3\t", Place { row: 0, column: 2 }).unwrap().left_out, ["column 3"]);
}

#[test]
fn commas_part_cells_except_in_quotes_or_in_a_column_of_numbers() {
    let rows = quotes("11:00,\"1,203.50\",\"a \"\"b\"\"\"\n11:01,2\n", FIRST_CELL);
    assert_eq!(rows, ["11:00|1,203.50|a \"b\"|", "11:01|2||"]);
    let bids = Place { row: 0, column: 1 };
    assert_eq!(quotes("1,203.50\n\n$1,204\n", bids), ["10:00|1,203.50|6|", "10:00||6|", "|$1,204||"]);
    assert_eq!(quotes("1.50,1.60\n2,3", bids), ["10:00|1.50|1.60|", "10:00|2|3|"]);
}

#[test]
fn words_become_choices_and_an_unknown_one_is_kept() {
    let [trades, orders] = closing_cross::SCHEMA.lists else { panic!("the cross has two grids") };
    let pasted = paste("Side\tType\nB\tMOC\nSell Short\tlimit on close\nhold\tGTC", orders, &[], FIRST_CELL).unwrap();
    assert_eq!(shown(orders, &pasted), ["||buy|moc||||", "||sell_short|loc||||", "||hold|GTC||||"]);
    let pasted = paste("TIME\t15:00\t5\tN\nAB\t15:01\t6\tYes", trades, &[], FIRST_CELL).unwrap();
    assert_eq!(shown(trades, &pasted), ["TIME|15:00|5|false", "AB|15:01|6|true"]);
}

#[test]
fn what_cannot_be_read_is_refused_whole() {
    assert_eq!(into_quotes("time\tbid\n", FIRST_CELL), Err(Refusal::NoRows));
    assert_eq!(into_quotes("1\t2\n\"3\t4", FIRST_CELL), Err(Refusal::OpenQuote { line: 2 }));
    assert_eq!(into_quotes("time,bid\n11:00,1,203.50", FIRST_CELL), Err(Refusal::TooManyCommas { line: 2 }));
}

#[test]
fn the_limit_holds_from_both_sides() {
    let rows = |count| "11:00\t1\n".repeat(count);
    assert_eq!(quotes(&format!("time\tbid\n{}", rows(200)), FIRST_CELL).len(), 200);
    assert_eq!(into_quotes(&rows(201), FIRST_CELL), Err(Refusal::TooManyRows));
    assert_eq!(into_quotes(&rows(200), Place { row: 1, column: 0 }), Err(Refusal::TooManyRows));
}
