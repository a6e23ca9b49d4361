//! From the JSON of an untyped certificate to closed terms and distinct names, and back.

use super::file::{GENERAL_FORMAT, distinct, from_json, to_json, written};
use super::{Certificate, Dossier, Evidence, FORMAT, Fact, Header, Language};
use crate::syntax::link::Linker;
use crate::syntax::{Diagnostic, Name, Term};

impl Certificate {
    /// The text of this certificate's file.
    pub fn to_json(&self) -> String {
        to_json(Language::Lambda, self)
    }

    /// Reads a certificate file. Its terms are then closed and its names distinct, but its
    /// evidence is not checked.
    pub fn from_json(text: &str) -> Result<Certificate, Diagnostic> {
        Dossier::from_json(text)?.certificate().ok_or_else(|| {
            Diagnostic::error("a `Certificate` cannot hold the evidence in this file")
                .help("`Dossier::from_json` reads every format")
        })
    }
}

impl Dossier {
    /// The text of its file, in the oldest format that can hold it.
    pub fn to_json(&self) -> String {
        match self.certificate() {
            Some(certificate) => certificate.to_json(),
            None => written(Header { format: GENERAL_FORMAT, language: Language::Lambda }, self),
        }
    }

    /// Reads a certificate file of any format. Its claims are then well formed and its names
    /// distinct, but its evidence is not checked.
    pub fn from_json(text: &str) -> Result<Dossier, Diagnostic> {
        let header = Header::read(text)?;
        if header.language != Language::Lambda {
            return Err(Diagnostic::error("this certificate is not about the untyped language"));
        }
        let mut dossier: Dossier = match header.format {
            FORMAT => from_json::<Certificate>(text)?.into(),
            _ => from_json(text)?,
        };
        distinct("definitions", dossier.definitions.iter().map(|d| d.name))?;
        distinct("programs", dossier.programs.iter().map(|p| p.name))?;
        distinct("claims", dossier.claims.iter().map(|c| c.name))?;
        let results = dossier.programs.iter().filter(|p| p.result.is_some()).map(|p| p.name);
        distinct("results", results.chain(dossier.divergences.iter().map(|d| d.program)))?;
        dossier.link()?;
        Ok(dossier)
    }

    fn link(&mut self) -> Result<(), Diagnostic> {
        let mut linker = Linker::default();
        for definition in &mut self.definitions {
            link(&linker, definition.name, [&mut definition.term])?;
            linker.define(definition);
        }
        for program in &mut self.programs {
            let reduced = program.reduction.as_mut().map(|r| &mut r.term);
            let optimized = program.opt.as_mut().map(|o| &mut o.term);
            let terms = [Some(&mut program.term), reduced, optimized];
            link(&linker, program.name, terms.into_iter().flatten())?;
        }
        for Fact { name, formula, evidence, .. } in &mut self.claims {
            formula.link(&linker, &Default::default()).map_err(|error| damaged(*name, error))?;
            match evidence {
                Some(Evidence::Concrete(assertion)) => link(&linker, *name, assertion.terms_mut())?,
                Some(Evidence::Test { by, .. }) => link(&linker, *name, [by])?,
                _ => {}
            }
        }
        Ok(())
    }
}

fn link<'a>(
    linker: &Linker,
    owner: Name,
    terms: impl IntoIterator<Item = &'a mut Term>,
) -> Result<(), Diagnostic> {
    for term in terms {
        *term = linker.link(term).map_err(|error| damaged(owner, error))?;
    }
    Ok(())
}

fn damaged(owner: Name, error: Diagnostic) -> Diagnostic {
    Diagnostic::error(format!("damaged certificate in `{owner}`: {error}"))
}
