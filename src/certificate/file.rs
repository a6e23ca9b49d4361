//! Reading and writing `.cert.json` files.

use rustc_hash::FxHashSet;
use serde::de::{DeserializeOwned, DeserializeSeed, IgnoredAny, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::syntax::{Diagnostic, Name, abridge};

/// The version of the format for evidence that a [`Certificate`](super::Certificate) can hold.
pub const FORMAT: u64 = 1;
/// The version for all other evidence, and the newest that this release reads.
pub(super) const GENERAL_FORMAT: u64 = 2;

/// The language that a certificate is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    /// The untyped calculus.
    #[default]
    Lambda,
    /// System F.
    SystemF,
}

/// The fields that every certificate file has, beside those of its language.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Header {
    /// The version of the format.
    pub format: u64,
    /// The language.
    #[serde(default)]
    pub language: Language,
}

impl Header {
    /// Reads the header, and refuses a format that this release does not know.
    pub fn read(text: &str) -> Result<Header, Diagnostic> {
        #[derive(Deserialize)]
        struct Version {
            format: u64,
        }
        super::bounds::check_readable(text)?;
        match read(text, std::marker::PhantomData::<Version>)?.format {
            FORMAT | GENERAL_FORMAT => read(text, std::marker::PhantomData),
            0 => Err(Diagnostic::error("there is no certificate format 0")),
            newer => Err(Diagnostic::error(format!(
                "this certificate is in format {newer}, which is newer than this release's \
                 {GENERAL_FORMAT}"
            ))
            .help("upgrade certify, or write the certificate again from its source")),
        }
    }
}

/// The text of a certificate file that holds `body`.
pub fn to_json(language: Language, body: &impl Serialize) -> String {
    written(Header { format: FORMAT, language }, body)
}

pub(super) fn written(header: Header, body: &impl Serialize) -> String {
    #[derive(Serialize)]
    struct File<'a, T> {
        #[serde(flatten)]
        header: Header,
        #[serde(flatten)]
        body: &'a T,
    }
    serde_json::to_string(&File { header, body }).expect("certificates have only string keys")
        + "\n"
}

/// Reads all but the header of a certificate file.
pub fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, Diagnostic> {
    read(text, Body(std::marker::PhantomData))
}

fn read<'de, S: DeserializeSeed<'de>>(text: &'de str, seed: S) -> Result<S::Value, Diagnostic> {
    let mut json = serde_json::Deserializer::from_str(text);
    let mut track = serde_path_to_error::Track::new();
    let value = seed.deserialize(serde_path_to_error::Deserializer::new(&mut json, &mut track));
    value.and_then(|value| json.end().map(|()| value)).map_err(|error| {
        let place = match track.path().to_string().as_str() {
            "." | "?" => String::new(),
            path => format!(" at `{}`", abridge(path, 100)),
        };
        Diagnostic::error(format!("damaged certificate{place}: {}", abridge(error, 300)))
    })
}

/// Reads a `T` from an object, passing over the header's keys. Unlike serde's `flatten` it
/// buffers nothing, and errors keep their places.
struct Body<T>(std::marker::PhantomData<T>);

struct WithoutHeader<A>(A);

impl<'de, T: Deserialize<'de>> DeserializeSeed<'de> for Body<T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        input.deserialize_map(self)
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for Body<T> {
    type Value = T;

    fn expecting(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str("a certificate")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<T, A::Error> {
        T::deserialize(serde::de::value::MapAccessDeserializer::new(WithoutHeader(map)))
    }
}

impl<'de, A: MapAccess<'de>> MapAccess<'de> for WithoutHeader<A> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, A::Error> {
        while let Some(key) = self.0.next_key::<String>()? {
            if key != "format" && key != "language" {
                return seed.deserialize(serde::de::value::StringDeserializer::new(key)).map(Some);
            }
            self.0.next_value::<IgnoredAny>()?;
        }
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.0.next_value_seed(seed)
    }
}

pub(super) fn distinct(
    what: &str,
    mut names: impl Iterator<Item = Name>,
) -> Result<(), Diagnostic> {
    let mut seen = FxHashSet::default();
    match names.find(|name| !seen.insert(*name)) {
        Some(name) => {
            Err(Diagnostic::error(format!("damaged certificate: two {what} are `{name}`")))
        }
        None => Ok(()),
    }
}
