//! From the tokens of statements to formulas and definitions.

mod ambiguity;
mod calls;
mod expression;
mod operand;

use crate::error::{Fault, Notes, Outcome, Span};
use crate::scope::{Meaning, Scope};
use crate::syntax::{Definition, Expr, Node};
use crate::token::{Bracket, EQUALS, Kind, Token, closing, find_outside_brackets, kind_at, span_of};
use real_radical_algebra::Budget;

/// The tokens up to which the end of a statement, and not only a whole one, may be a command.
const SHORT_COMMAND: usize = 50;

pub(crate) struct Parser<'a> {
    pub text: &'a str,
    pub budget: &'a Budget<'a>,
    pub scope: Scope,
    pub notes: Notes,
    /// Whether the text is a program, in which `f = ...` names a polynomial.
    pub program: bool,
    pub singular: bool,
    /// Whether commas are there to separate polynomials, so that `x-1,2*y` holds no decimal comma.
    pub comma_separated: bool,
    /// The names of rings.
    pub rings: Vec<String>,
    pub definitions: Vec<Definition>,
    /// The formulas that stand alone.
    pub items: Vec<Expr>,
    /// The number of tokens, counting each name in the words read so far as one.
    pub symbols: usize,
    /// What is left of the current statement.
    pub rest: &'a [Token],
    /// The token before `rest`.
    pub previous: &'a Token,
}

impl<'a> Parser<'a> {
    /// Reads the items and definitions of one statement.
    pub fn statement(&mut self, tokens: &'a [Token]) -> Outcome<()> {
        self.rest = tokens;
        // Maple may end an assignment with a colon.
        let assigns = tokens.iter().any(|token| token.kind == Kind::Define);
        let mut follows_item = false;
        while !self.rest.is_empty() {
            if self.at_label() {
                self.skip(2);
            } else if *self.peek(0) == Kind::Comma {
                self.advance();
            } else if *self.peek(0) == Kind::Colon && (assigns || self.rest.len() == 1) {
                self.advance();
            } else if self.definition()?
                || (self.rest.len() == tokens.len() || self.rest.len() < SHORT_COMMAND) && self.skip_command()
            {
                follows_item = false;
            } else {
                let (separator, item) = (self.previous, self.item()?);
                if follows_item && let Some(before) = self.items.pop() {
                    self.check_comma(&before, separator, &item, self.comma_separated)?;
                    self.items.push(before);
                }
                self.items.push(item);
                follows_item = true;
            }
        }
        Ok(())
    }

    fn peek(&self, n: usize) -> &'a Kind {
        kind_at(self.rest, n)
    }

    fn advance(&mut self) -> &'a Token {
        self.skip(1);
        self.previous
    }

    fn skip(&mut self, n: usize) {
        let (passed, rest) = self.rest.split_at(n.min(self.rest.len()));
        (self.previous, self.rest) = (passed.last().unwrap_or(self.previous), rest);
    }

    /// The span of the next token, or of the last one.
    fn here(&self) -> Span {
        self.rest.first().unwrap_or(self.previous).span
    }

    /// From `start` to the token just passed.
    fn since(&self, start: Span) -> Span {
        start.to(self.previous.span)
    }

    /// The text between the previous token and the next.
    fn gap(&self) -> &'a str {
        self.text.get(self.previous.span.end..self.here().start).unwrap_or("")
    }

    fn at_separator(&self, n: usize) -> bool {
        matches!(self.peek(n), Kind::Comma | Kind::End | Kind::Colon | Kind::Close(_))
    }

    /// Whether a label such as `eq1:` comes next. `x:2` may be a division, and is none.
    fn at_label(&self) -> bool {
        *self.peek(1) == Kind::Colon
            && self.peek(0).word().is_some_and(|word| {
                let spaced = self.rest.get(2).is_none_or(|next| next.span.start > self.rest[1].span.end);
                self.scope.meaning(word).is_none()
                    && (word.len() > 1
                        || spaced && self.peek(2).natural().is_none()
                        || self.rest.len() > 3 && spaced)
            })
    }

    /// Reads a definition, if one comes next.
    fn definition(&mut self) -> Outcome<bool> {
        let typed = self.singular
            && self.peek(0).is_among("ideal poly number int def list")
            && self.peek(1).word().is_some();
        let start = usize::from(typed);
        let Some(word) = self.peek(start).word() else { return Ok(false) };
        let (name, length) = self.with_indices(word, start + 1);
        let sign = start + 1 + length;
        let is_variable = matches!(self.scope.meaning(&name), Some(Meaning::Variable(_)));
        let defines = match *self.peek(sign) {
            Kind::Define => true,
            EQUALS => {
                typed
                    || !is_variable
                        && !self.scope.is_declared_product(&name)
                        && self.names_a_value(word, sign + 1)
            }
            _ => false,
        };
        if !defines {
            return Ok(false);
        }
        let span = span_of(&self.rest[start..sign]);
        if is_variable {
            let message = format!("`{}` is a variable, and cannot also be defined", span.excerpt(self.text));
            return Err(span.fault(&message, "write = for an equation, or define the name before it is used"));
        }
        let is_ideal = self.peek(0).is_among("ideal list") && typed;
        self.skip(sign + 1);
        let is_ideal = is_ideal
            || matches!(self.peek(0), Kind::Open(Bracket::Square | Bracket::Curly))
                && closing(self.rest, 0) + 1 == self.rest.len();
        let value = if is_ideal || self.program && !self.singular && !self.later_assignment() {
            let start = self.here();
            let items = self.list_items()?;
            let span = self.since(start);
            if items.is_empty() {
                return Err(self.unexpected());
            }
            if is_ideal {
                Expr { node: Node::List(items), span }
            } else {
                Expr::joined(items, Node::List, span)
            }
        } else {
            self.item()?
        };
        self.scope.bind(&name, Meaning::Definition(self.definitions.len()));
        let is_polynomial = self.is_polynomial(&value);
        self.definitions.push(Definition { name: span, value, is_polynomial, used: false });
        Ok(true)
    }

    /// Whether a second assignment or a colon follows in this statement, so that commas make no tuple.
    fn later_assignment(&self) -> bool {
        find_outside_brackets(self.rest, &|kind| matches!(*kind, EQUALS | Kind::Define | Kind::Colon))
            < self.rest.len()
    }

    /// Whether `word = ...`, with the right side at `value`, is a definition and not an equation.
    fn names_a_value(&self, word: &str, value: usize) -> bool {
        let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
        if self.program || crate::token::is_among(stem, "eq eqn equation Eq") {
            return true;
        }
        let rest = &self.rest[value.min(self.rest.len())..];
        let rest = &rest[..find_outside_brackets(rest, &|kind| *kind == Kind::Comma)];
        let is_list = match kind_at(rest, 0) {
            Kind::Open(bracket) if closing(rest, 0) + 1 == rest.len() => {
                let inside = &rest[1..rest.len() - 1];
                let separates = |kind: &Kind| kind.is_relation() || matches!(kind, Kind::Comma | Kind::End);
                find_outside_brackets(inside, &separates) < inside.len()
                    || matches!(bracket, Bracket::Angle | Bracket::Quote)
                    || *bracket != Bracket::Round && (stem.len() > 2 || stem.starts_with(char::is_uppercase))
                    || crate::token::is_among(word, "I J")
            }
            _ => self.call_at(value).is_some_and(|(function, _)| function.gives_conditions()),
        };
        is_list || find_outside_brackets(rest, &|kind| *kind == Kind::DoubleEquals) < rest.len()
    }

    /// Skips a command of a program that adds nothing to the system, such as `print(dim(I))`.
    fn skip_command(&mut self) -> bool {
        let Some(word) = self.peek(0).word() else { return false };
        let is_method = *self.peek(1) == Kind::Dot;
        let is_unknown =
            word.len() > 1 && self.scope.meaning(word).is_none() && !self.scope.is_declared_product(word);
        if !(self.program || !self.definitions.is_empty())
            || !(is_method || is_unknown)
            || self.call_at(0).is_some()
        {
            return false;
        }
        let meanings = || self.rest.iter().filter_map(|token| self.scope.meaning(token.kind.word()?));
        let is_about_definitions = meanings().any(|meaning| matches!(meaning, Meaning::Definition(_)));
        let is_formula = self.rest.iter().any(|token| token.kind.is_operator() && token.kind != EQUALS)
            || find_outside_brackets(self.rest, &|kind| matches!(*kind, EQUALS | Kind::Comma))
                < self.rest.len();
        if is_formula
            || !(is_about_definitions
                || self.scope.declared && meanings().next().is_none() && is_command(word))
        {
            return false;
        }
        let command = span_of(self.rest).excerpt(self.text);
        self.notes.add("command", &|| format!("Commands such as `{command}` were skipped."));
        self.skip(self.rest.len());
        true
    }

    fn is_polynomial(&self, expr: &Expr) -> bool {
        match expr.node {
            Node::List(_) | Node::Chain(..) => false,
            Node::Definition(i) => self.definitions[i].is_polynomial,
            _ => true,
        }
    }

    /// The error for the next token, which cannot stand where it does.
    fn unexpected(&self) -> Fault {
        let (span, typed) = (self.here(), self.here().excerpt(self.text));
        match self.peek(0) {
            Kind::Bad(fault) => fault.clone(),
            Kind::Less | Kind::Greater => span.fault(
                &format!("the strict inequality `{typed}` is not supported, only >= and <="),
                "write >= or <=; or, for p > 0, write p*t^2 = 1 with a new variable t",
            ),
            Kind::Dots => {
                span.fault("dots cannot stand for terms or digits", "write them all out, or use a fraction")
            }
            Kind::Dot => span.fault("this point is not part of a number", "write * for a product"),
            Kind::Colon => {
                span.fault("a colon has no meaning here", "write / for a division, or a comma between items")
            }
            Kind::Within | Kind::Field => span.fault(
                &format!("sets are not supported: `{typed}`"),
                "variables are real; write bounds as 0 <= x <= 1",
            ),
            Kind::Define => span.fault("only a new name can stand before `:=`", "write = for an equation"),
            _ if self.at_separator(0) => {
                let before = self.previous.span;
                before.fault(
                    &format!("something is missing after `{}`", before.excerpt(self.text)),
                    "add a number, a variable or a bracket",
                )
            }
            _ => span.fault(
                &format!("something is missing before `{typed}`"),
                "add a number, a variable or a bracket",
            ),
        }
    }
}

/// Whether a word that is about no definition may be a command, not a function or a misspelt variable.
fn is_command(word: &str) -> bool {
    crate::token::is_among(word, "quit exit end use setring print printf show display pprint init_printing")
}
