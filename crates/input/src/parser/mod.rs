//! From the tokens of statements to formulas and definitions.

mod ambiguity;
mod calls;
mod expression;
mod operand;
mod program;

use crate::error::{Fault, Notes, Outcome, Span};
use crate::scope::Scope;
use crate::syntax::{Definition, Expr};
use crate::token::{Kind, Token, kind_at};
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
            } else if *self.peek(0) == Kind::Comma
                || *self.peek(0) == Kind::Colon && (assigns || self.rest.len() == 1)
            {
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
                let divides = !spaced
                    || self.peek(2).natural().is_some()
                        && (self.at_separator(3) || self.peek(3).is_relation());
                self.scope.meaning(word).is_none() && (word.len() > 1 || !divides)
            })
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
