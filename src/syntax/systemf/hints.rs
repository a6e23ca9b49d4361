//! The errors for types that stand where terms belong, as they do in other notations.

use super::parser::Parser;
use crate::syntax::cursor::Parsed;
use crate::syntax::{Diagnostic, Lexeme, Name, Span, Token, abridge};

impl Parser<'_> {
    /// The tokens up to the next `;` or line in column 1.
    fn rest_of_line(&self) -> &[Lexeme] {
        let rest = self.cursor.rest();
        let ends = |(index, lexeme): (usize, &Lexeme)| {
            matches!(lexeme.token, Token::Semicolon | Token::End) || index > 0 && lexeme.at_margin
        };
        &rest[..rest.iter().enumerate().position(ends).unwrap_or(0)]
    }

    /// Whether these tokens could be a type, and cannot be a term.
    fn is_type(&self, lexemes: &[Lexeme]) -> bool {
        use Token::*;
        let only_in_types = |lexeme: &Lexeme| {
            matches!(lexeme.token, Arrow | Forall | Dot)
                || ["nat", "forall"].contains(&self.cursor.spelling(&lexeme.span))
        };
        let in_both = |lexeme: &Lexeme| matches!(lexeme.token, Name(_) | OpenParen | CloseParen);
        lexemes.iter().all(|lexeme| only_in_types(lexeme) || in_both(lexeme))
            && lexemes.iter().any(only_in_types)
    }

    /// Refuses a definition `Name a b = T` whose body is a type.
    pub fn check_not_abbreviation(&self) -> Parsed<()> {
        let line = self.rest_of_line();
        let names = line.iter().take_while(|lexeme| matches!(lexeme.token, Token::Name(_))).count();
        if !self.cursor.at_definition() || !self.is_type(line.get(names + 1..).unwrap_or(&[])) {
            return Ok(());
        }
        let head = line[0].span.start..line[names - 1].span.end;
        let help = format!("write `type {} = …`", abridge(self.cursor.spelling(&head), 60));
        Err(Diagnostic::error("this defines a term, but its body is a type").at(head).help(help))
    }

    /// The error for the brackets that open at the next token, if they hold a type.
    pub fn bracketed_type(&self) -> Option<Diagnostic> {
        let (line, mut depth) = (self.rest_of_line(), 0);
        let closing = line.iter().position(|lexeme| {
            depth += i32::from(lexeme.token == Token::OpenParen);
            depth -= i32::from(lexeme.token == Token::CloseParen);
            depth == 0
        })?;
        let inside = line.get(1..closing).filter(|inside| self.is_type(inside))?;
        Some(self.type_as_term(inside[0].span.start..line[closing - 1].span.end))
    }

    /// The error for a type at `place`, where a term belongs.
    pub fn type_as_term(&self, place: Span) -> Diagnostic {
        let ty = abridge(self.cursor.spelling(&place), 60);
        Diagnostic::error(format!("`{ty}` is a type, and a term belongs here"))
            .at(place)
            .help(format!("a type argument takes square brackets: `[{ty}]`"))
    }

    /// The error for a parameter with no type. It is a type variable if it is later used as one.
    pub fn untyped(&self, name: Name, place: Span) -> Diagnostic {
        use Token::{Arrow, Colon, OpenBracket, OpenParen};
        let tokens: Vec<&Token> = (self.rest_of_line().iter().map(|lexeme| &lexeme.token))
            .skip_while(|token| !matches!(token, Colon | OpenBracket))
            .filter(|token| **token != OpenParen)
            .collect();
        let as_type = |pair: &[&Token]| {
            matches!(pair[0], Colon | OpenBracket | Arrow) && *pair[1] == Token::Name(name)
        };
        if tokens.windows(2).any(as_type) {
            return type_variable(name, place);
        }
        Diagnostic::error(format!("`{name}` needs a type")).at(place).help(format!(
            "write `\\{name}:nat. …` in a lambda, and `({name} : nat)` as a parameter"
        ))
    }
}

/// The error for a type variable that is bound as if it were a term.
pub(super) fn type_variable(name: Name, place: Span) -> Diagnostic {
    Diagnostic::error(format!("`{name}` is a type variable, but is bound as a term"))
        .at(place)
        .help(format!("write `/\\{name}. …` to bind it, and `[{name}]` as a parameter"))
}
