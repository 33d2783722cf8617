//! Saved layouts: any that opens is saved again whole, and can be applied to a file with its headers.
#![no_main]

use roundlot_formats::{SavedLayout, Settings, Source};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (json, rows) = text.split_once('~').unwrap_or((text, ""));
    let Ok(layout) = SavedLayout::read("layout", json) else { return };
    assert_eq!(SavedLayout::read("layout", &layout.to_json()).as_ref(), Ok(&layout));
    SavedLayout::default().merge(&layout);

    let source = &serde_json::from_str::<serde_json::Value>(&layout.to_json()).unwrap()["sources"][0];
    let headers: Vec<_> = source["headers"].as_array().into_iter().flatten().filter_map(|it| it.as_str()).collect();
    let role =
        ["orders", "actions", "tape", "", "trades", "after", "", "quotes"].iter().position(|&it| source["table"] == it);
    let file = Source::of_bytes("file", format!("{}\n{rows}", headers.join(",")));
    let settings = Settings { layouts: vec![("layout".into(), layout)], ..roundlot_fuzz::settings() };
    let _ = roundlot_fuzz::read_as(role.unwrap_or(0) as u8, file, &settings);
});
