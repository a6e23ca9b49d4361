//! The bounds on a certificate file. They hold for writing too, so that what is stored can be read.

use std::io::{self, Write};
use std::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::limits::{CERTIFICATE_BYTES, CERTIFICATE_VALUES, ITEMS};
use crate::syntax::Diagnostic;

/// Room for the header, and for the item that `rec` adds.
const SLACK: usize = 100;

/// Counts what is written to it, and fails past either limit.
struct Meter {
    bytes: usize,
    values: usize,
}

impl Write for Meter {
    fn write(&mut self, text: &[u8]) -> io::Result<usize> {
        self.bytes += text.len();
        self.values += text.iter().filter(|byte| **byte == b',').count();
        let over = self.bytes > CERTIFICATE_BYTES || self.values > CERTIFICATE_VALUES;
        if over { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(text.len()) }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn too_large<E>(_: E) -> Diagnostic {
    Diagnostic::error(format!(
        "the certificate is over the limit of {} MiB or {CERTIFICATE_VALUES} values",
        CERTIFICATE_BYTES >> 20
    ))
}

/// Checks that a certificate's file would be small enough to read back, without making its text.
pub fn check_storable(certificate: &impl Serialize) -> Result<(), Diagnostic> {
    serde_json::to_writer(Meter { bytes: SLACK, values: SLACK }, certificate).map_err(too_large)
}

pub(super) fn check_readable(text: &str) -> Result<(), Diagnostic> {
    Meter { bytes: 0, values: 0 }.write_all(text.as_bytes()).map_err(too_large)
}

/// Reads a list of definitions, programs or claims, and stops at the limit on items.
pub(super) fn items<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    input: D,
) -> Result<Vec<T>, D::Error> {
    struct Items<T>(PhantomData<T>);

    impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
        type Value = Vec<T>;

        fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
            out.write_str("a list")
        }

        fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<T>, A::Error> {
            let mut items = Vec::new();
            while let Some(item) = list.next_element()? {
                if items.len() > ITEMS + SLACK {
                    return Err(Error::custom(format!("over the limit of {ITEMS} items")));
                }
                items.push(item);
            }
            Ok(items)
        }
    }

    input.deserialize_seq(Items(PhantomData))
}
