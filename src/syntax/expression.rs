//! The parser of expressions. It leaves a definition's name as a free variable, for `link`.

use rustc_hash::FxHashMap;

use super::cursor::{Cursor, Parsed, Reader};
use super::grammar::{Grammar, no_body};
use super::link::{Use, check_limits};
use super::reserved::DEFINING;
use super::{Diagnostic, Kind, Name, Operator, Span, Term, Token};

pub(super) struct Parser<'a> {
    pub cursor: Cursor<'a>,
    /// The names that no lambda binds, in the order met.
    pub uses: Vec<Use>,
    pub warnings: Vec<Diagnostic>,
    /// Whether the next word belongs to the claim being read, and so is no argument.
    pub stops: fn(&mut Cursor) -> bool,
    /// The name under which `rec` refers to the fixed-point combinator.
    pub fixpoint: Name,
    /// For each name, what the enclosing constructs do with it, innermost last.
    scope: FxHashMap<Name, Vec<Scope>>,
    binders: Vec<Name>,
}

#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Bound,
    /// A plain `let` is defining the name, and so does not bind it yet.
    Defining {
        function: bool,
    },
}

impl<'a> Reader<'a> for Parser<'a> {
    fn cursor(&mut self) -> &mut Cursor<'a> {
        &mut self.cursor
    }
}

impl<'a> Grammar<'a, Term> for Parser<'a> {
    fn application(&mut self) -> Parsed<Term> {
        let start = self.cursor.span().start;
        let mut term = self.atom()?;
        while self.at_argument() {
            let argument = self.atom()?;
            term = self.checked(Term::app(term, argument), start)?;
        }
        self.checked(term, start)
    }

    fn operation(&self, op: Operator, left: Term, right: Term, start: usize) -> Parsed<Term> {
        self.checked(Kind::Prim(op, left, right).into(), start)
    }
}

impl<'a> Parser<'a> {
    pub fn new(cursor: Cursor<'a>) -> Parser<'a> {
        let taken = |name: Name| cursor.rest().iter().any(|l| l.token == Token::Name(name));
        let mut fixpoint = String::from("Z");
        for number in 1.. {
            if !taken(Name::new(&fixpoint)) {
                break;
            }
            fixpoint = if number == 1 { "Z'".into() } else { format!("Z'{number}") };
        }
        Parser {
            cursor,
            uses: Vec::new(),
            warnings: Vec::new(),
            stops: |_| false,
            fixpoint: Name::new(&fixpoint),
            scope: FxHashMap::default(),
            binders: Vec::new(),
        }
    }

    fn at_argument(&mut self) -> bool {
        let cursor = &mut self.cursor;
        let stops = cursor.at_top_level() && (self.stops)(cursor);
        cursor.at_expression() && !cursor.at_new_item() && !stops
    }

    fn checked(&self, term: Term, start: usize) -> Parsed<Term> {
        check_limits(term).map_err(|error| error.at(self.cursor.since(start)))
    }

    fn atom(&mut self) -> Parsed<Term> {
        let (token, opening) = self.cursor.opening()?;
        match token {
            Token::Name(name) => Ok(self.variable(name, opening)),
            Token::Number(n) => Ok(Term::nat(n)),
            Token::Lambda => self.lambda(),
            Token::If => self.conditional(opening).map(|(c, a, b)| Kind::If(c, a, b).into()),
            Token::Let => self.bindings(opening),
            _ => self.until(&Token::CloseParen, "`)`", opening),
        }
    }

    fn variable(&mut self, name: Name, span: Span) -> Term {
        let scopes = self.scope.get(&name).map_or(&[][..], Vec::as_slice);
        let mut usage = Use::new(name, span);
        if let Some(Scope::Defining { function }) = scopes.last() {
            usage.own_let = Some(*function);
        }
        if scopes.contains(&Scope::Bound) {
            self.warnings.extend(usage.older_binding());
        } else {
            let text = name.text();
            let glued = |binder: &&Name| binder.text().contains(&*text);
            usage.glued = self.binders.iter().rev().take(8).find(glued).copied();
            self.uses.push(usage);
        }
        Term::var(name)
    }

    fn lambda(&mut self) -> Parsed<Term> {
        let parameters = self.cursor.names();
        if parameters.is_empty() {
            return Err(self.cursor.no_name("a name for the lambda to bind"));
        }
        if *self.cursor.peek() == Token::Colon {
            return Err(self.cursor.expected("`.`").help("types belong in a `.sf` file"));
        }
        self.end_of_binder("`.`, `->` or `=>` after the lambda's names")?;
        self.function(&parameters, Self::expression)
    }

    /// The lambda over `parameters` whose body `parse` reads.
    fn function(
        &mut self,
        parameters: &[Name],
        parse: impl FnOnce(&mut Self) -> Parsed<Term>,
    ) -> Parsed<Term> {
        let body = self.under(parameters, parse)?;
        Ok(parameters.iter().rev().fold(body, |body, x| Term::lam(*x, body)))
    }

    /// Runs `parse` with `names` bound.
    pub fn under<T>(
        &mut self,
        names: &[Name],
        parse: impl FnOnce(&mut Self) -> Parsed<T>,
    ) -> Parsed<T> {
        for x in names {
            self.scope.entry(*x).or_default().push(Scope::Bound);
        }
        self.binders.extend(names);
        let result = parse(self)?;
        for x in self.binders.drain(self.binders.len() - names.len()..) {
            self.scope.entry(x).or_default().pop();
        }
        Ok(result)
    }

    /// What follows `let`, or a `;` within one.
    fn bindings(&mut self, opening: Span) -> Parsed<Term> {
        let (name, _, value) = self.enclosed(|parser| parser.binding(true))?;
        let more = self.cursor.eat(&Token::Semicolon) && *self.cursor.peek() != Token::In;
        let body = self.function(&[name], |parser| {
            if more && (parser.cursor.at_definition() || *parser.cursor.peek() == Token::Rec) {
                return parser.nested(|parser| parser.bindings(opening));
            }
            if more && let Some(error) = parser.cursor.misnamed(DEFINING) {
                return Err(error);
            }
            parser.cursor.close(&Token::In, "`in`", opening)?;
            parser.expression()
        })?;
        Ok(Term::app(body, value))
    }

    /// `[rec] name parameter… = body`, in a `let` or at the top of the file.
    pub fn binding(&mut self, local: bool) -> Parsed<(Name, Span, Term)> {
        let recursive = self.cursor.eat(&Token::Rec);
        let (name, span) = self.name("a name to define")?;
        let mut parameters = self.cursor.names();
        self.defining_sign()?;
        if self.cursor.at_new_item() && (self.cursor.at_definition() || self.cursor.at_claim()) {
            return Err(no_body(name, span));
        }
        if recursive {
            parameters.insert(0, name);
            let generator = self.function(&parameters, Self::expression)?;
            if !generator.child(0).is_some_and(|body| matches!(body.kind(), Kind::Lam(..))) {
                let message = format!("`rec` defines functions, and `{name}` has no parameter");
                return Err(Diagnostic::error(message).at(span));
            }
            self.uses.push(Use::new(self.fixpoint, span.clone()));
            return Ok((name, span, Term::app(Term::var(self.fixpoint), generator)));
        }
        if !local {
            return Ok((name, span, self.function(&parameters, Self::expression)?));
        }
        let function = !parameters.is_empty() || *self.cursor.peek() == Token::Lambda;
        self.scope.entry(name).or_default().push(Scope::Defining { function });
        let value = self.function(&parameters, Self::expression)?;
        self.scope.entry(name).or_default().pop();
        Ok((name, span, value))
    }
}
