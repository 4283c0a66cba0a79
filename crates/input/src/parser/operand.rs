//! Numbers, names, fractions and brackets.

use super::Parser;
use crate::error::{Outcome, Span};
use crate::lexer::{append_subscript, too_many_symbols};
use crate::limits::MAX_SYMBOLS;
use crate::scope::Meaning;
use crate::syntax::{Expr, Node};
use crate::token::{Bracket, Kind, span_of};
use crate::vocabulary::refusal;

impl Parser<'_> {
    /// One operand, as its factors: a word may hold several.
    pub(super) fn operand(&mut self) -> Outcome<Vec<Expr>> {
        let span = self.here();
        let operand = match self.peek(0) {
            Kind::Open(bracket) => self.bracketed(*bracket)?,
            Kind::Frac => self.fraction()?,
            Kind::Number(digits) => {
                self.advance();
                self.check_number(digits)?;
                Expr::number(digits, span)
            }
            Kind::Vulgar(numerator, denominator) => {
                self.advance();
                Expr::number(&numerator.to_string(), span)
                    .over(Expr::number(&denominator.to_string(), span), span)
            }
            Kind::Word(word) | Kind::Name(word) => match self.call_at(0) {
                Some((function, length)) => self.call(function, length)?,
                None => return self.names(word),
            },
            _ => return Err(self.unexpected()),
        };
        Ok(vec![operand])
    }

    fn bracketed(&mut self, bracket: Bracket) -> Outcome<Expr> {
        self.check_equation_number()?;
        let start = self.advance().span;
        let items = self.list_items()?;
        self.advance();
        let span = self.since(start);
        let node = if bracket == Bracket::Angle {
            Node::List(items)
        } else {
            Expr::joined(items, Node::List, span).node
        };
        Ok(Expr { node, span })
    }

    fn fraction(&mut self) -> Outcome<Expr> {
        let start = self.advance().span;
        let (numerator, denominator) = (self.fraction_argument()?, self.fraction_argument()?);
        Ok(numerator.over(denominator, self.since(start)))
    }

    fn fraction_argument(&mut self) -> Outcome<Expr> {
        let start = self.here();
        match self.peek(0) {
            Kind::Open(Bracket::Curly) => {}
            Kind::Number(text) | Kind::Word(text) if text.chars().count() == 1 => {}
            Kind::Bad(_) => return Err(self.unexpected()),
            _ => {
                return Err(start.fault("a fraction needs its two arguments in braces", "write \\frac{1}{2}"));
            }
        }
        Ok(Expr::joined(self.operand()?, Node::Product, self.since(start)))
    }

    /// `word` with the indices that start `from` tokens ahead, as in `x(1)` and `a[1,2]`, and the number
    /// of their tokens.
    pub(super) fn with_indices(&self, word: &str, from: usize) -> (String, usize) {
        let (mut name, mut at) = (word.to_string(), from);
        while matches!(self.peek(at), Kind::Open(Bracket::Round | Bracket::Square))
            && self.rest[at - 1].span.end == self.rest[at].span.start
        {
            let (mut indexed, mut end) = (String::new(), at);
            while let Some(digits) =
                self.peek(end + 1).natural().filter(|_| end == at || *self.peek(end) == Kind::Comma)
            {
                indexed += if end == at { "" } else { "_" };
                indexed += digits;
                end += 2;
            }
            // `x(0,5)` has a decimal comma, unless a declaration says otherwise.
            let is_pair =
                end > at + 2 && *self.peek(at) == Kind::Open(Bracket::Round) && !self.scope.declared;
            if end == at || is_pair || !matches!(self.peek(end), Kind::Close(_)) {
                break;
            }
            append_subscript(&mut name, &indexed);
            at = end + 1;
        }
        (name, at - from)
    }

    fn names(&mut self, word: &str) -> Outcome<Vec<Expr>> {
        // As in `np.sqrt(2)`.
        if *self.peek(1) == Kind::Dot
            && let Some(fault) =
                self.peek(2).word().and_then(|member| refusal(member, span_of(&self.rest[..3])))
        {
            return Err(fault);
        }
        let (indexed, length) = self.with_indices(word, 1);
        // With a declared or defined x but no x1, `x(1)` is a product.
        let is_fixed = |meaning| self.scope.declared || matches!(meaning, Meaning::Definition(_));
        let is_product =
            self.scope.meaning(&indexed).is_none() && self.scope.meaning(word).is_some_and(is_fixed);
        let (word, length) = if is_product { (word, 0) } else { (indexed.as_str(), length) };
        let (whole, start) = (matches!(self.peek(0), Kind::Name(_)), self.here());
        self.skip(1 + length);
        let span = self.since(start);
        self.budget.spend(16 * word.len() as u64)?;
        let pieces = if whole {
            vec![(self.scope.resolve_name(word, span)?, "")]
        } else {
            self.scope.resolve(word, span)?
        };
        if !self.scope.declared && self.previous.kind == Kind::Close(Bracket::Round) {
            let typed = span.excerpt(self.text);
            self.notes.add("index", &|| {
                format!("`{typed}` was read as {word}, with an index, and not as a product.")
            });
        }
        self.symbols += pieces.len() - 1;
        if self.symbols > MAX_SYMBOLS {
            return Err(too_many_symbols(span));
        }
        if let Some((last, _)) = pieces.last() {
            self.check_call(*last, span)?;
        }
        Ok(pieces.into_iter().map(|(meaning, exponent)| self.reference(meaning, exponent, span)).collect())
    }

    fn reference(&mut self, meaning: Meaning, exponent: &str, span: Span) -> Expr {
        let node = match meaning {
            Meaning::Variable(i) => Node::Variable(i),
            Meaning::Definition(i) => {
                self.definitions[i].used = true;
                Node::Definition(i)
            }
        };
        let base = Expr { node, span };
        if exponent.is_empty() { base } else { base.raised(Expr::number(exponent, span), span) }
    }
}
