//! Prints the JSON Schema of a request and of a result, as one JSON list. The npm package's types are made from them.

use roundlot::internal::add_schema;
use roundlot::{Errors, Id, Keyword, Kind};
use schemars::SchemaGenerator;
use schemars::generate::SchemaSettings;
use serde_json::{Value, json};

/// One kind's object, with the `kind` and `id` that its enclosing types add on the wire.
fn variant(generator: &mut SchemaGenerator, kind: Kind) -> Value {
    let (reference, id) = (add_schema(kind, generator), generator.subschema_for::<Option<Id>>());
    let is_request = generator.contract().is_deserialize();
    let name = reference.as_value()["$ref"].as_str().and_then(|path| path.rsplit('/').next()).unwrap_or_default();
    let object = &mut generator.definitions_mut()[name];
    object["properties"]["kind"] = json!({"const": kind.name()});
    object["required"].as_array_mut().into_iter().for_each(|required| required.insert(0, json!("kind")));
    // A result stays open, since later releases may add fields to it.
    if is_request {
        object["properties"]["id"] = id.into();
        object["additionalProperties"] = json!(false);
    }
    reference.into()
}

/// Moves the fields that every action may have into each type of action, which can then refuse any other.
fn close_actions(action: &mut Value) {
    let Some(Value::Object(shared)) = action.as_object_mut().and_then(|action| action.remove("properties")) else {
        return;
    };
    for variant in action["oneOf"].as_array_mut().into_iter().flatten() {
        variant["properties"].as_object_mut().into_iter().for_each(|own| own.extend(shared.clone()));
        variant["additionalProperties"] = json!(false);
    }
}

fn document(title: &str, choices: &[Value], mut generator: SchemaGenerator) -> Value {
    let dialect = "http://json-schema.org/draft-07/schema#";
    json!({"$schema": dialect, "title": title, "oneOf": choices, "definitions": generator.take_definitions(true)})
}

fn main() {
    let mut reading = SchemaSettings::draft07().for_deserialize().into_generator();
    let requests: Vec<_> = Kind::ALL.iter().map(|&kind| variant(&mut reading, kind)).collect();
    close_actions(&mut reading.definitions_mut()["DatedAction"]);
    let mut writing = SchemaSettings::draft07().for_serialize().into_generator();
    let mut results: Vec<_> = Kind::ALL.iter().map(|&kind| variant(&mut writing, kind)).collect();
    results.push(writing.subschema_for::<Errors>().into());
    println!("{}", json!([document("Request", &requests, reading), document("Result", &results, writing)]));
}
