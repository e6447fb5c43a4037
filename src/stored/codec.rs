//! The encoding of numbers, lists and records.
//!
//! It is private, so that no public type can be made without its checks, and its lists ask for their memory in a
//! way that can fail.

use super::Kind;
use crate::error::require;
use crate::numerics::memory;
use crate::{C64, Error, Result};
use std::sync::Arc;

/// A value that can be written as bytes and read back.
pub trait Codec: Sized {
    fn write(&self, out: &mut Writer);
    fn read(input: &mut Reader<'_>) -> Result<Self>;
}

/// Collects bytes, or only counts them.
pub struct Writer {
    bytes: Option<Vec<u8>>,
    length: usize,
}

impl Writer {
    pub(super) fn counting() -> Self {
        Self { bytes: None, length: 0 }
    }

    pub(super) fn onto(bytes: Vec<u8>) -> Self {
        Self { bytes: Some(bytes), length: 0 }
    }

    pub(super) fn length(&self) -> usize {
        self.length
    }

    pub(super) fn into_bytes(self) -> Vec<u8> {
        self.bytes.unwrap_or_default()
    }

    pub(super) fn raw(&mut self, bytes: &[u8]) {
        self.length += bytes.len();
        self.bytes.iter_mut().for_each(|own| own.extend_from_slice(bytes));
    }

    pub fn put(&mut self, value: &impl Codec) -> &mut Self {
        value.write(self);
        self
    }

    /// Writes what is read back as a `Vec`.
    pub fn list(&mut self, items: &[impl Codec]) -> &mut Self {
        items.iter().fold(self.put(&items.len()), Self::put)
    }
}

pub struct Reader<'a> {
    rest: &'a [u8],
    /// The object that the bytes hold, and the version of its format in which they were written.
    kind: Kind,
    version: u32,
}

impl<'a> Reader<'a> {
    pub(super) fn new(bytes: &'a [u8], kind: Kind, version: u32) -> Self {
        Self { rest: bytes, kind, version }
    }

    /// Whether the bytes hold this `kind` of object, in this `version` or a later one.
    pub fn is_since(&self, kind: Kind, version: u32) -> bool {
        self.kind == kind && self.version >= version
    }

    pub(super) fn raw<const N: usize>(&mut self) -> Result<[u8; N]> {
        let (first, rest) = self
            .rest
            .split_first_chunk()
            .ok_or_else(|| Error::InvalidArgument("they end too soon".into()))?;
        self.rest = rest;
        Ok(*first)
    }

    pub(super) fn finish(&self) -> Result<()> {
        require!(self.rest.is_empty(), "{} bytes are left over", self.rest.len());
        Ok(())
    }

    pub fn get<T: Codec>(&mut self) -> Result<T> {
        T::read(self)
    }

    /// Reads the byte that says which of an enum's `count` variants follows.
    pub fn variant(&mut self, count: u8) -> Result<u8> {
        let index = self.get()?;
        require!(index < count, "a choice among {count} is {index}");
        Ok(index)
    }
}

macro_rules! little_endian {
    ($($number:ty),*) => {$(
        impl Codec for $number {
            fn write(&self, out: &mut Writer) {
                out.raw(&self.to_le_bytes());
            }

            fn read(input: &mut Reader<'_>) -> Result<Self> {
                input.raw().map(Self::from_le_bytes)
            }
        }
    )*};
}
little_endian!(u8, u32, u64);

impl Codec for usize {
    fn write(&self, out: &mut Writer) {
        out.put(&(*self as u64));
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        input
            .get::<u64>()?
            .try_into()
            .map_err(|_| Error::InvalidArgument("a count is too large for this machine".into()))
    }
}

impl Codec for f64 {
    fn write(&self, out: &mut Writer) {
        out.put(&self.to_bits());
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        input.get().map(Self::from_bits)
    }
}

impl Codec for bool {
    fn write(&self, out: &mut Writer) {
        out.put(&u8::from(*self));
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        Ok(input.variant(2)? == 1)
    }
}

impl<T: Codec> Codec for Option<T> {
    fn write(&self, out: &mut Writer) {
        self.iter().fold(out.put(&self.is_some()), Writer::put);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        input.get::<bool>()?.then(|| input.get()).transpose()
    }
}

impl<T: Codec + Copy, const N: usize> Codec for [T; N] {
    fn write(&self, out: &mut Writer) {
        self.iter().fold(out, Writer::put);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let mut items = [input.get()?; N];
        items[1..].iter_mut().try_for_each(|item| input.get().map(|read| *item = read))?;
        Ok(items)
    }
}

impl<T: Codec> Codec for Vec<T> {
    fn write(&self, out: &mut Writer) {
        out.list(self);
    }

    /// The list grows only as items are really read, so a false count cannot claim memory.
    fn read(input: &mut Reader<'_>) -> Result<Self> {
        let count: usize = input.get()?;
        require!(
            count <= input.rest.len(),
            "a list of {count} items cannot fit in the {} bytes left",
            input.rest.len()
        );
        let mut items = Vec::new();
        for _ in 0..count {
            memory::reserve(&mut items, 1)?;
            items.push(input.get()?);
        }
        items.shrink_to_fit();
        Ok(items)
    }
}

impl<T: Codec> Codec for Arc<T> {
    fn write(&self, out: &mut Writer) {
        T::write(self, out);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        input.get().map(Arc::new)
    }
}

/// Stores these fields of a struct, in this order.
///
/// `since Domain 2, Solution 3 { tension = None }` adds a field that a saved domain has from version 2 on, and a
/// saved solution from version 3 on. Older bytes give it the value `None`.
///
/// A `check` sees the record once it has been read, and an `upgrade` may then work out what older bytes lack.
macro_rules! record {
    (
        $type:ty { $($field:ident),* $(,)? }
        $(since $($kind:ident $version:literal),+ { $later:ident = $old:expr })*
        $(check $check:expr $(, upgrade $upgrade:expr)?)?
    ) => {
        impl $crate::stored::Codec for $type {
            fn write(&self, out: &mut $crate::stored::Writer) {
                $(out.put(&self.$field);)*
                $(out.put(&self.$later);)*
            }

            fn read(input: &mut $crate::stored::Reader<'_>) -> $crate::Result<Self> {
                let record = Self {
                    $($field: input.get()?,)*
                    $($later: if $(input.is_since($crate::stored::Kind::$kind, $version))||+ {
                        input.get()?
                    } else {
                        $old
                    },)*
                };
                $(
                    $check(&record)?;
                    $(let record = $upgrade(record, input);)?
                )?
                Ok(record)
            }
        }
    };
}
pub(crate) use record;

/// Stores an enum that has no fields as one byte.
macro_rules! choice {
    ($type:ty { $($variant:ident = $code:literal),* $(,)? }) => {
        impl $crate::stored::Codec for $type {
            fn write(&self, out: &mut $crate::stored::Writer) {
                out.put(&match self { $(Self::$variant => $code as u8),* });
            }

            fn read(input: &mut $crate::stored::Reader<'_>) -> $crate::Result<Self> {
                match input.get::<u8>()? {
                    $($code => Ok(Self::$variant),)*
                    other => Err($crate::Error::InvalidArgument(format!("{other} is no {}", stringify!($type)))),
                }
            }
        }
    };
}
pub(crate) use choice;

record!(C64 { re, im });
record!(std::ops::Range<usize> { start, end });

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_encoding_is_the_documented_one() {
        let value = vec![None, Some([1.0, -2.0])];
        let mut out = Writer::onto(Vec::new());
        out.put(&value);
        let expected =
            [&2u64.to_le_bytes()[..], &[0, 1], &1f64.to_le_bytes(), &(-2f64).to_le_bytes()].concat();
        assert_eq!(out.into_bytes(), expected);
        assert_eq!(Reader::new(&expected, Kind::Mean, 1).get(), Ok(value));
        assert!(Reader::new(&u64::MAX.to_le_bytes(), Kind::Mean, 1).get::<Vec<f64>>().is_err());
    }
}
