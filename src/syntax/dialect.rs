//! Telling the language of a text whose file name does not.

use super::lexer::tokenize;
use super::{Dialect, Lexeme, Name, Token, parse_file, systemf};

impl Dialect {
    /// A text is untyped if it can be read so. If neither language can read it, the choice is for
    /// the sake of the error: System F, if there is a type and no claim.
    pub(crate) fn of(text: &str) -> Dialect {
        use Token::{BigLambda, Colon, OpenBracket};
        let typed = || {
            let lexemes = tokenize(text, Dialect::SystemF).unwrap_or_default();
            let claim = Token::Name(Name::new("claim"));
            let is_claim = |three: &[Lexeme]| three[0].token == claim && three[2].token == Colon;
            lexemes.iter().any(|lexeme| matches!(lexeme.token, BigLambda | Colon | OpenBracket))
                && !lexemes.windows(3).any(is_claim)
        };
        match parse_file(text).is_err() && (typed() || systemf::parse(text).is_ok()) {
            true => Dialect::SystemF,
            false => Dialect::Lambda,
        }
    }
}
