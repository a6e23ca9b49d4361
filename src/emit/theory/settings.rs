//! The choices of a run that shape its theories.

use serde::Serialize;

use crate::emit::project::Trust;

/// One of the older models of the paper's section 2.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Model {
    /// Plotkin's graph model
    Plotkin,
    /// Engeler's graph model
    Engeler,
    /// The filter model of intersection types
    Filter,
}

impl Model {
    /// The suffix of its corollaries.
    pub fn key(self) -> &'static str {
        ["plotkin", "engeler", "filter"][self as usize]
    }
}

/// The choices that hold for every theory of a run.
#[derive(Clone, Debug)]
pub struct Settings {
    /// The Isabelle session, and the Coq namespace.
    pub session: String,
    /// What Isabelle may rely on.
    pub trust: Trust,
    /// The models to add corollaries for.
    pub models: Vec<Model>,
}

impl Default for Settings {
    fn default() -> Settings {
        Settings { session: "Certs".into(), trust: Trust::default(), models: Vec::new() }
    }
}
