//! Writes onto a tape what serde_json would write as text, for the kinds of value that a result has.

use std::fmt::Error;

use serde::ser::{Impossible, Serialize, SerializeSeq, SerializeStruct, Serializer};

use crate::tape::{Mark, Tape};

type Written = Result<(), Error>;
type Never = Impossible<(), Error>;

macro_rules! written {
    ($($method:ident($($name:tt: $type:ty),*) |$tape:ident| $write:expr;)+) => {
        $(fn $method(self, $($name: $type),*) -> Written {
            let $tape = self;
            $write;
            Ok(())
        })+
    };
}

macro_rules! refused {
    ($($method:ident($($type:ty),*) -> $output:ty;)+) => {
        $(fn $method(self, $(_: $type),*) -> Result<$output, Error> { Err(Error) })+
    };
}

impl Serializer for &mut Tape {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeStruct = Self;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStructVariant = Never;

    written! {
        serialize_bool(flag: bool) |tape| tape.mark(Mark::Flag, flag.into());
        serialize_i64(number: i64) |tape| tape.number(number.into());
        serialize_u32(number: u32) |tape| tape.number(number.into());
        serialize_u64(number: u64) |tape| tape.number(number.into());
        serialize_str(text: &str) |tape| tape.text(text);
        serialize_none() |tape| tape.mark(Mark::Null, 0);
        serialize_unit_variant(_: &'static str, _: u32, name: &'static str) |tape| tape.text(name);
    }

    refused! {
        serialize_i8(i8) -> ();
        serialize_i16(i16) -> ();
        serialize_i32(i32) -> ();
        serialize_u8(u8) -> ();
        serialize_u16(u16) -> ();
        serialize_f32(f32) -> ();
        serialize_f64(f64) -> ();
        serialize_char(char) -> ();
        serialize_bytes(&[u8]) -> ();
        serialize_unit() -> ();
        serialize_unit_struct(&'static str) -> ();
        serialize_tuple(usize) -> Never;
        serialize_tuple_struct(&'static str, usize) -> Never;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Never;
        serialize_map(Option<usize>) -> Never;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Never;
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(self, _: &str, _: u32, _: &str, _: &T) -> Written {
        Err(Error)
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Error> {
        self.mark(Mark::List, 0);
        Ok(self)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Self, Error> {
        self.mark(Mark::Object, 0);
        Ok(self)
    }
}

impl SerializeSeq for &mut Tape {
    type Ok = ();
    type Error = Error;

    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Written {
        value.serialize(&mut **self)
    }

    written! { end() |tape| Tape::end(tape); }
}

impl SerializeStruct for &mut Tape {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(&mut self, name: &'static str, value: &T) -> Written {
        self.key(name);
        value.serialize(&mut **self)
    }

    written! { end() |tape| Tape::end(tape); }
}
