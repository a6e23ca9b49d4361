//! Errors and warnings, shown as source snippets.

use std::fmt;
use std::ops::{Deref, Range};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::{Source, printable};
use crate::limits::TERM_SIZE;

/// A range of bytes in a [`Source`].
pub type Span = Range<usize>;

/// Whether a diagnostic stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    /// It does.
    Error,
    /// It does not.
    Warning,
}

/// A message about a place in an input. It is boxed because parsers return it from deep recursion.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Details>);

/// The parts of a [`Diagnostic`].
#[derive(Clone, Debug)]
pub struct Details {
    /// Error or warning.
    pub severity: Severity,
    /// The cause, in one line.
    pub message: String,
    /// The places concerned, each with a remark that may be empty. The first is the main one.
    pub labels: Vec<(Span, String)>,
    /// What to do about it.
    pub help: Vec<String>,
}

impl Diagnostic {
    /// An error with no place yet.
    pub fn error(message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity::Error, message.into())
    }

    /// A warning with no place yet.
    pub fn warning(message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity::Warning, message.into())
    }

    pub(super) fn too_deep(limit: u32) -> Diagnostic {
        Diagnostic::error(format!("this is nested past the limit of {limit} levels"))
    }

    pub(super) fn too_large() -> Diagnostic {
        Diagnostic::error(format!("this expands past the limit of {TERM_SIZE} nodes"))
            .help("a definition is copied at each use; `let` shares its value instead")
    }

    fn new(severity: Severity, message: String) -> Diagnostic {
        Diagnostic(Box::new(Details { severity, message, labels: Vec::new(), help: Vec::new() }))
    }

    /// Adds a place.
    pub fn at(self, span: Span) -> Diagnostic {
        self.label(span, "")
    }

    /// Adds a place if there is none yet.
    pub fn or_at(self, span: &Span) -> Diagnostic {
        match self.labels.is_empty() {
            true => self.at(span.clone()),
            false => self,
        }
    }

    /// Adds a place with a remark.
    pub fn label(mut self, span: Span, remark: impl Into<String>) -> Diagnostic {
        self.0.labels.push((span, remark.into()));
        self
    }

    /// Adds advice.
    pub fn help(mut self, advice: impl Into<String>) -> Diagnostic {
        self.0.help.push(advice.into());
        self
    }

    /// Puts `advice` in place of any that there is.
    pub fn replace_help(mut self, advice: &str) -> Diagnostic {
        self.0.help.fill(advice.to_owned());
        self
    }

    /// The snippet, with ANSI colours for `anstream` to keep or strip.
    pub fn render(&self, source: &Source) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let path = printable(&source.path);
        let title = match self.labels.is_empty() && !source.path.is_empty() {
            true => format!("{path}: {}", self.message),
            false => self.message.clone(),
        };
        let mut group = Group::with_title(level.primary_title(title));
        if !self.labels.is_empty() {
            // The renderer reads all that it is given, so it gets only the lines concerned.
            let spans = || self.labels.iter().map(|(span, _)| shown(span, &source.text));
            let first = spans().map(|span| span.start).min().unwrap_or(0);
            let last = spans().map(|span| span.end).max().unwrap_or(0);
            let start = source.text[..first].rfind('\n').map_or(0, |at| at + 1);
            let end = source.text[last..].find('\n').map_or(source.text.len(), |at| last + at);
            let marks = self.labels.iter().enumerate().map(|(index, (span, remark))| {
                let kind =
                    if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
                let span = shown(span, &source.text);
                kind.span(span.start - start..span.end - start)
                    .label((!remark.is_empty()).then_some(remark))
            });
            let snippet =
                Snippet::source(&source.text[start..end]).line_start(source.position(start).0);
            group = group.element(snippet.path(&path).annotations(marks));
        }
        let group = group.elements(self.help.iter().map(|advice| Level::HELP.message(advice)));
        Renderer::styled().render(&[group])
    }
}

/// The start of a span: enough to recognise it, however much it covers.
fn shown(span: &Span, text: &str) -> Span {
    text.floor_char_boundary(span.start)..text.floor_char_boundary(span.end.min(span.start + 400))
}

impl Deref for Diagnostic {
    type Target = Details;

    fn deref(&self) -> &Details {
        &self.0
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.message)
    }
}

impl std::error::Error for Diagnostic {}
