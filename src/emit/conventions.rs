//! What the projects of all provers have in common.

use std::fmt;

use crate::syntax::abridge;

/// The name of the library in both provers, and of its folder within a generated project.
pub const LIBRARY: &str = "Certify";
/// The folder of authors' proofs, within a project or beside an input.
pub const PROOFS: &str = "obligations";
/// The folder of the files that check them.
pub const CHECKS: &str = "checks";
/// What the name of such a file adds to the name of the proof's.
pub const CHECK_SUFFIX: &str = "_Check";
/// The same for a file that derives one obligation from the proofs of others.
pub const DERIVED_SUFFIX: &str = "_Derived";
/// The same for a file that only brings a file of lemmas into the build.
pub(super) const SHARED_SUFFIX: &str = "_Shared";
/// The most characters of source that a comment quotes.
const QUOTED: usize = 600;

/// The path of the author's proof that the file `path` checks, if it is a check.
pub fn proof_of_check(path: &str) -> Option<String> {
    let (stem, extension) = path.strip_prefix(CHECKS)?.strip_prefix('/')?.rsplit_once('.')?;
    let module = stem.strip_suffix(CHECK_SUFFIX).or_else(|| stem.strip_suffix(SHARED_SUFFIX))?;
    Some(format!("{PROOFS}/{module}.{extension}"))
}

/// The start of a piece of source, for a comment.
pub(super) fn quote(source: impl fmt::Display) -> String {
    abridge(source, QUOTED)
}
