//! Prints the JSON Schema of a request and of a result, as one JSON list. The npm package's types are made from them.

use roundlot::{
    ClosingCross, ClosingCrossAnswer, Errors, ExDate, ExDateAnswer, FindExDate, FindExDateAnswer, Id, Keyword, Kind,
    Peg, PegAnswer,
};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Value, json};

/// One kind's object, with the `kind` and `id` that its enclosing types add on the wire.
fn variant<T: JsonSchema>(generator: &mut SchemaGenerator, kind: Kind) -> Value {
    let (reference, id) = (generator.subschema_for::<T>(), generator.subschema_for::<Option<Id>>());
    let is_request = generator.contract().is_deserialize();
    let object = &mut generator.definitions_mut()[&*T::schema_name()];
    object["properties"]["kind"] = json!({"const": kind.name()});
    object["required"].as_array_mut().into_iter().for_each(|required| required.insert(0, json!("kind")));
    // A result stays open, since later releases may add fields to it.
    if is_request {
        object["properties"]["id"] = id.into();
        object["additionalProperties"] = json!(false);
    }
    reference.into()
}

fn document(title: &str, choices: &[Value], mut generator: SchemaGenerator) -> Value {
    let dialect = "http://json-schema.org/draft-07/schema#";
    json!({"$schema": dialect, "title": title, "oneOf": choices, "definitions": generator.take_definitions(true)})
}

fn main() {
    let mut reading = SchemaSettings::draft07().for_deserialize().into_generator();
    let requests = [
        variant::<ExDate>(&mut reading, Kind::ExDate),
        variant::<Peg>(&mut reading, Kind::Peg),
        variant::<ClosingCross>(&mut reading, Kind::ClosingCross),
        variant::<FindExDate>(&mut reading, Kind::FindExDate),
    ];
    let mut writing = SchemaSettings::draft07().for_serialize().into_generator();
    let results = [
        variant::<ExDateAnswer>(&mut writing, Kind::ExDate),
        variant::<PegAnswer>(&mut writing, Kind::Peg),
        variant::<ClosingCrossAnswer>(&mut writing, Kind::ClosingCross),
        variant::<FindExDateAnswer>(&mut writing, Kind::FindExDate),
        writing.subschema_for::<Errors>().into(),
    ];
    println!("{}", json!([document("Request", &requests, reading), document("Result", &results, writing)]));
}
