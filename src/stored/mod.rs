//! Objects as versioned bytes. `docs/format.md` describes the format, which later releases must go on reading.
//!
//! This file holds the head and the checksum around an object, and [`codec`] the encoding of its fields. Each object
//! lists its own fields, in a file called `saved.rs` beside it or at the end of its own.

mod codec;

pub(crate) use codec::{Codec, Reader, Writer, choice, record};

use crate::error::require;
use crate::numerics::memory;
use crate::{Error, Result};

const SIGNATURE: &[u8; 4] = b"OSK\0";
/// The head holds the signature, the kind, the version and the whole length.
const HEAD_BYTES: usize = 20;
const CHECKSUM_BYTES: usize = 4;

/// How the head marks one kind of object.
struct Format {
    tag: &'static [u8; 4],
    name: &'static str,
    /// The version that is written, and the newest that is read.
    version: u32,
}

/// The kinds of object that can be saved.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Domain,
    Solution,
    Ensemble,
    Mean,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Domain, Self::Solution, Self::Ensemble, Self::Mean];

    fn format(self) -> Format {
        match self {
            Self::Domain => Format { tag: b"DOMN", name: "domain", version: 3 },
            Self::Solution => Format { tag: b"SOLN", name: "solution", version: 3 },
            Self::Ensemble => Format { tag: b"ENSM", name: "ensemble", version: 1 },
            Self::Mean => Format { tag: b"MEAN", name: "mean", version: 1 },
        }
    }
}

/// An object that can be saved on its own.
pub(crate) trait Saved: Codec {
    const KIND: Kind;

    fn length(&self) -> usize {
        let mut counter = Writer::counting();
        self.write(&mut counter);
        HEAD_BYTES + counter.length() + CHECKSUM_BYTES
    }

    fn pack(&self) -> Result<Vec<u8>> {
        let length = self.length();
        let mut out = Writer::onto(memory::with_room(length)?);
        out.raw(SIGNATURE);
        out.raw(Self::KIND.format().tag);
        out.raw(&Self::KIND.format().version.to_le_bytes());
        out.put(&length).put(self);
        let mut bytes = out.into_bytes();
        bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
        Ok(bytes)
    }

    fn unpack(bytes: &[u8]) -> Result<Self> {
        let mut input = contents(bytes, Self::KIND)?;
        let object = input.get().and_then(|object| input.finish().map(|()| object));
        object.map_err(|error| match error {
            // No call could have made such an object.
            Error::InvalidArgument(text) | Error::Unsupported(text) => Error::InvalidArgument(format!(
                "bytes: they hold no valid {}: {text}",
                Self::KIND.format().name
            )),
            other => other,
        })
    }
}

/// Checks the head and the checksum, and gives a reader of the fields between them.
fn contents(bytes: &[u8], kind: Kind) -> Result<Reader<'_>> {
    let Format { tag, name, version: newest } = kind.format();
    require!(
        bytes.starts_with(SIGNATURE),
        "bytes: these are not a saved {name}, nor anything that oscistokes saves"
    );
    let mut head = Reader::new(&bytes[SIGNATURE.len()..], kind, newest);
    require!(bytes.len() >= HEAD_BYTES + CHECKSUM_BYTES, "bytes: they are cut short after {}", bytes.len());
    let (found, version): ([u8; 4], u32) = (head.raw()?, head.get()?);
    if found == *tag && version > newest {
        return Err(Error::Unsupported(format!(
            "bytes: their format is version {version}, and this release reads up to version {newest}; use a newer one"
        )));
    }
    let length = u64::from_le_bytes(head.raw()?);
    require!(length == bytes.len() as u64, "bytes: there are {}, but {length} were saved", bytes.len());
    let (checked, checksum) = bytes.split_at(bytes.len() - CHECKSUM_BYTES);
    require!(
        version > 0 && crc32fast::hash(checked).to_le_bytes() == checksum,
        "bytes: they are damaged, since their checksum does not match"
    );
    let other = Kind::ALL
        .into_iter()
        .map(Kind::format)
        .find(|format| *format.tag == found)
        .map_or("thing of an unknown kind", |format| format.name);
    require!(found == *tag, "bytes: they hold a saved {other}, where a {name} is wanted");
    Ok(Reader::new(&checked[HEAD_BYTES..], kind, version))
}

/// Gives a public type the methods `byte_count`, `to_bytes` and `from_bytes`.
macro_rules! saved_as {
    ($type:ty, $kind:ident) => {
        impl $crate::stored::Saved for $type {
            const KIND: $crate::stored::Kind = $crate::stored::Kind::$kind;
        }

        impl $type {
            /// The length of [`Self::to_bytes`].
            pub fn byte_count(&self) -> usize {
                $crate::stored::Saved::length(self)
            }

            /// The whole of it, in the format of `docs/format.md`, which every later release reads.
            ///
            /// # Errors
            ///
            /// [`Memory`](crate::Error::Memory) if there is no room for the bytes.
            pub fn to_bytes(&self) -> $crate::Result<Vec<u8>> {
                $crate::stored::Saved::pack(self)
            }

            /// The reverse of [`Self::to_bytes`].
            ///
            /// # Errors
            ///
            /// [`InvalidArgument`](crate::Error::InvalidArgument) if the bytes are damaged or hold something else,
            /// and [`Unsupported`](crate::Error::Unsupported) if a newer release wrote them in a newer format.
            pub fn from_bytes(bytes: &[u8]) -> $crate::Result<Self> {
                $crate::stored::Saved::unpack(bytes)
            }
        }
    };
}
pub(crate) use saved_as;
