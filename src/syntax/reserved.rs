//! The errors for a reserved word or a number that stands where a name belongs.

use super::cursor::{Cursor, Parsed};
use super::{Diagnostic, Lexeme, Token, abridge};

/// What follows the names of a definition.
pub(super) const DEFINING: &[Token] = &[Token::Equals, Token::Defines];
/// What follows the names of a binder.
pub(super) const BINDING: &[Token] = &[Token::Dot, Token::Arrow, Token::Colon];

impl Cursor<'_> {
    /// Refuses a reserved word directly before a sign that only a name can come before.
    pub(super) fn check_reserved_words(&self) -> Parsed<()> {
        let before_sign = |pair: &&[Lexeme]| {
            let sign = &pair[1].token;
            (DEFINING.contains(sign) || BINDING.contains(sign) || *sign == Token::FatArrow)
                && self.is_reserved(&pair[0])
        };
        let found = self.rest().windows(2).find(before_sign);
        found.map_or(Ok(()), |pair| Err(self.not_a_name(&pair[0])))
    }

    /// If the next tokens are words and then one of `signs`, the error for the first that is no name.
    pub(super) fn misnamed(&self, signs: &[Token]) -> Option<Diagnostic> {
        let is_name = |lexeme: &Lexeme| matches!(lexeme.token, Token::Name(_));
        let in_head = |(index, lexeme): &(usize, &Lexeme)| {
            (is_name(lexeme) || self.looks_like_name(lexeme)) && (*index == 0 || !lexeme.at_margin)
        };
        let length = self.rest().iter().enumerate().take_while(in_head).count();
        let culprit = self.rest()[..length].iter().find(|lexeme| !is_name(lexeme))?;
        signs.contains(self.ahead(length)).then(|| self.not_a_name(culprit))
    }

    /// The error for a next token that is no name, in place of `wanted`.
    pub(super) fn no_name(&self, wanted: &str) -> Diagnostic {
        let next = &self.rest()[0];
        if self.looks_like_name(next) { self.not_a_name(next) } else { self.expected(wanted) }
    }

    fn is_reserved(&self, lexeme: &Lexeme) -> bool {
        use Token::*;
        matches!(lexeme.token, Lambda | Let | Rec | In | If | Then | Else)
            && self.spelling(&lexeme.span).starts_with(|c: char| c.is_ascii_alphabetic())
    }

    fn looks_like_name(&self, lexeme: &Lexeme) -> bool {
        matches!(lexeme.token, Token::Number(_)) || self.is_reserved(lexeme)
    }

    fn not_a_name(&self, lexeme: &Lexeme) -> Diagnostic {
        let word = abridge(self.spelling(&lexeme.span), 40);
        let error = match lexeme.token {
            Token::Number(_) => Diagnostic::error("a number cannot be a name")
                .help(format!("write `c{word}` for a name, or `if` to tell numbers apart")),
            _ => Diagnostic::error(format!("`{word}` is reserved, and cannot be a name"))
                .help(format!("choose another, such as `{word}'`")),
        };
        error.at(lexeme.span.clone())
    }
}
