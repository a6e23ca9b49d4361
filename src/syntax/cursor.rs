//! A position in a list of tokens, with the layout rule and the pieces that all parsers share.

use super::lexer::tokenize;
use super::{Diagnostic, Dialect, Lexeme, Name, Operator, Span, Token, abridge};
use crate::limits::{self, deep};

/// What a parser returns.
pub type Parsed<T> = Result<T, Diagnostic>;

/// A parser's view of the tokens.
pub struct Cursor<'a> {
    text: &'a str,
    lexemes: Vec<Lexeme>,
    position: usize,
    /// How many brackets, `let`s and `if`s are waiting for their closing word.
    unfinished: u32,
    nesting: u32,
    items: usize,
}

impl<'a> Cursor<'a> {
    /// Stands at the first token of `text`.
    pub fn new(text: &'a str, dialect: Dialect) -> Parsed<Cursor<'a>> {
        let lexemes = tokenize(text, dialect)?;
        Ok(Cursor { text, lexemes, position: 0, unfinished: 0, nesting: 0, items: 0 })
    }

    /// The text at `span`.
    pub(super) fn spelling(&self, span: &Span) -> &str {
        &self.text[span.clone()]
    }

    /// The number of tokens taken.
    pub(super) fn mark(&self) -> usize {
        self.position
    }

    /// Goes back to a [mark](Self::mark).
    pub(super) fn rewind(&mut self, mark: usize) {
        self.position = mark;
    }

    /// The tokens from here on. The last is [`Token::End`].
    pub fn rest(&self) -> &[Lexeme] {
        &self.lexemes[self.position..]
    }

    /// The token `distance` places on.
    pub fn ahead(&self, distance: usize) -> &Token {
        self.rest().get(distance).map_or(&Token::End, |lexeme| &lexeme.token)
    }

    /// The next token.
    pub fn peek(&self) -> &Token {
        self.ahead(0)
    }

    /// Where the next token is.
    pub fn span(&self) -> Span {
        self.rest()[0].span.clone()
    }

    /// From `start` to the end of the last token taken.
    pub fn since(&self, start: usize) -> Span {
        start..self.lexemes[self.position.saturating_sub(1)].span.end.max(start)
    }

    /// Takes the next token, and says where it was.
    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.position += usize::from(*self.peek() != Token::End);
        span
    }

    /// Takes the next token if it is `token`.
    pub fn eat(&mut self, token: &Token) -> bool {
        let found = self.peek() == token;
        if found {
            self.advance();
        }
        found
    }

    /// Whether the next token is the name `word`.
    pub fn at_word(&self, word: &str) -> bool {
        matches!(self.peek(), Token::Name(_)) && self.text[self.span()] == *word
    }

    /// The error for finding the next token in place of `wanted`.
    pub fn expected(&self, wanted: &str) -> Diagnostic {
        let found = match self.peek() {
            Token::End => "the end of the input".to_owned(),
            _ => format!("`{}`", abridge(&self.text[self.span()], 40)),
        };
        Diagnostic::error(format!("expected {wanted}, found {found}")).at(self.span())
    }

    /// The error for a next token that cannot start an expression.
    pub fn no_expression(&self) -> Diagnostic {
        match (self.operator(), self.rest().get(1)) {
            (Some(Operator::Sub), Some(Lexeme { token: Token::Number(_), span, .. })) => {
                Diagnostic::error("there are no negative numbers")
                    .at(self.span().start..span.end)
                    .help("the AFP entry's numbers are natural, so `2 - 5` is 0")
            }
            (Some(Operator::Div), Some(Lexeme { token: Token::Lambda, .. })) => {
                self.expected("an expression").help("types belong in a `.sf` file")
            }
            _ => self.expected("an expression"),
        }
    }

    /// Takes `token`, which errors call `wanted`.
    pub fn expect(&mut self, token: &Token, wanted: &str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    /// Takes the `token` that closes what was opened at `opening`.
    pub fn close(&mut self, token: &Token, wanted: &str, opening: Span) -> Parsed<()> {
        self.expect(token, wanted).map_err(|error| error.label(opening, "to go with this"))
    }

    /// Takes a name.
    pub fn name(&mut self, wanted: &str) -> Parsed<(Name, Span)> {
        match *self.peek() {
            Token::Name(name) => Ok((name, self.advance())),
            _ => Err(self.expected(wanted)),
        }
    }

    /// Takes as many names as there are.
    pub fn names(&mut self) -> Vec<Name> {
        let mut names = Vec::new();
        while let Token::Name(name) = *self.peek() {
            names.push(name);
            self.advance();
        }
        names
    }

    /// The next token as an operator.
    pub fn operator(&self) -> Option<Operator> {
        match self.peek() {
            Token::Operator(op) => Some(*op),
            Token::Equals => Some(Operator::Eq),
            _ => None,
        }
    }

    /// Takes an operator of precedence `loosest` or tighter. `previous` is the one before it.
    pub fn infix(
        &mut self,
        loosest: u8,
        previous: &mut Option<Operator>,
    ) -> Parsed<Option<Operator>> {
        let Some(op) = self.operator().filter(|op| op.precedence() >= loosest) else {
            return Ok(None);
        };
        let place = self.advance();
        match previous.replace(op).map(Operator::precedence) {
            Some(Operator::COMPARISON) => Err(Diagnostic::error("comparisons do not chain")
                .at(place)
                .help("add brackets; if this is a definition, start it in column 1")),
            _ => Ok(Some(op)),
        }
    }

    /// Whether nothing in the current item waits for a closing word.
    pub fn at_top_level(&self) -> bool {
        self.unfinished == 0
    }

    /// Whether the layout lets the next token start a new item.
    pub fn at_new_item(&self) -> bool {
        self.at_top_level() && self.rest()[0].at_margin
    }

    /// Whether the next tokens are names and then a defining sign, with no new line in column 1.
    pub fn at_definition(&self) -> bool {
        let in_head = |(index, lexeme): &(usize, &Lexeme)| {
            matches!(lexeme.token, Token::Name(_)) && (*index == 0 || !lexeme.at_margin)
        };
        let names = self.rest().iter().enumerate().take_while(in_head).count();
        names > 0 && matches!(self.ahead(names), Token::Equals | Token::Defines)
    }

    /// Whether the next token can start an expression.
    pub fn at_expression(&self) -> bool {
        use Token::*;
        matches!(self.peek(), Name(_) | Number(_) | OpenParen | Lambda | BigLambda | If | Let)
    }

    /// Takes the first token of an expression.
    pub(super) fn opening(&mut self) -> Parsed<(Token, Span)> {
        let token = self.at_expression().then(|| self.peek().clone());
        Ok((token.ok_or_else(|| self.no_expression())?, self.advance()))
    }

    /// Whether the next tokens are `claim`, a name and a colon.
    pub fn at_claim(&self) -> bool {
        self.at_word("claim")
            && matches!((self.ahead(1), self.ahead(2)), (Token::Name(_), Token::Colon))
    }

    /// Takes `=`, `:=` or `≡`.
    pub fn defining_sign(&mut self) -> Parsed<()> {
        if self.eat(&Token::Defines) { Ok(()) } else { self.expect(&Token::Equals, "`=`") }
    }

    /// Checks that an item ends here.
    pub fn end_of_item(&mut self) -> Parsed<()> {
        self.items += 1;
        if self.items > limits::ITEMS {
            let message = format!("the file is over the limit of {} items", limits::ITEMS);
            return Err(Diagnostic::error(message).at(self.span()).help("split it into several"));
        }
        match self.peek() {
            Token::End | Token::Semicolon => Ok(()),
            Token::CloseParen => Err(Diagnostic::error("this `)` closes nothing").at(self.span())),
            _ if self.at_new_item() => Ok(()),
            Token::Defines | Token::Rec | Token::Colon => Err(self
                .expected("the end of the item")
                .help("a definition or claim starts in column 1, or after a `;`")),
            _ => Err(self.expected("the end of the item")),
        }
    }

    /// The error for a program that follows another with no `;` between them.
    pub fn two_programs(&self, first: Span) -> Diagnostic {
        Diagnostic::error("this line could be a second program, or an argument of the first")
            .at(self.span())
            .label(first.end..first.end, "the first program could end here")
            .help("for two programs, end the first with `;`")
            .help("for one application, indent this line")
    }
}

/// A parser built on a [`Cursor`].
pub trait Reader<'a>: Sized {
    /// Its cursor.
    fn cursor(&mut self) -> &mut Cursor<'a>;

    /// Runs `parse` where a closing word is awaited, so that no line ends the item.
    fn enclosed<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.cursor().unfinished += 1;
        let result = parse(self);
        self.cursor().unfinished -= 1;
        result
    }

    /// Runs `parse` one level deeper. A level of a term may take two here: its brackets and itself.
    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.cursor().nesting > 2 * limits::DEPTH {
            return Err(Diagnostic::too_deep(limits::DEPTH).at(self.cursor().span()));
        }
        self.cursor().nesting += 1;
        let result = deep(|| parse(self));
        self.cursor().nesting -= 1;
        result
    }
}
