//! The grammar of formulas, from lists down to powers.

use super::Parser;
use crate::error::Outcome;
use crate::syntax::{Expr, Node};
use crate::token::{Kind, Relation};

impl Parser<'_> {
    /// Items, up to a closing bracket or the end of the statement.
    pub(super) fn list_items(&mut self) -> Outcome<Vec<Expr>> {
        let mut items: Vec<Expr> = Vec::new();
        while !self.rest.is_empty() && !matches!(self.peek(0), Kind::Close(_)) {
            if matches!(self.peek(0), Kind::Comma | Kind::End) {
                self.advance();
                continue;
            }
            let (separator, item) = (self.previous, self.item()?);
            if let Some(before) = items.last() {
                self.check_comma(before, separator, &item, true)?;
            }
            items.push(item);
        }
        Ok(items)
    }

    /// A polynomial, a list or a chain of relations, up to a separator.
    pub(super) fn item(&mut self) -> Outcome<Expr> {
        let start = self.here();
        let first = self.sum()?;
        let mut rest: Vec<(Relation, Expr)> = Vec::new();
        loop {
            let relation = match self.peek(0) {
                Kind::Relation(relation) => *relation,
                Kind::DoubleEquals => Relation::Equal,
                _ if self.at_separator(0) => break,
                _ => return Err(self.unexpected()),
            };
            self.advance();
            let before = self.rest;
            rest.push((relation, self.sum()?));
            if matches!(self.peek(0), Kind::Relation(_) | Kind::DoubleEquals) && first.has_names() {
                self.check_middle(&before[..before.len() - self.rest.len()])?;
            }
        }
        Ok(if rest.is_empty() {
            first
        } else {
            Expr { node: Node::Chain(Box::new(first), rest), span: self.since(start) }
        })
    }

    fn sum(&mut self) -> Outcome<Expr> {
        let start = self.here();
        let mut terms = Vec::new();
        while terms.is_empty() || matches!(self.peek(0), Kind::Plus | Kind::Minus) {
            let negative = self.signs();
            let term = self.product()?;
            terms.push(if negative { term.wrapped(Node::Negative) } else { term });
        }
        Ok(Expr::joined(terms, Node::Sum, self.since(start)))
    }

    /// Takes any plus and minus signs, and tells whether they make a minus.
    fn signs(&mut self) -> bool {
        let mut negative = false;
        while matches!(self.peek(0), Kind::Plus | Kind::Minus) {
            negative ^= self.advance().kind == Kind::Minus;
        }
        negative
    }

    /// Factors from left to right, whether or not a sign stands between them: `3/2x` is `(3/2)*x`.
    fn product(&mut self) -> Outcome<Expr> {
        let start = self.here();
        let mut factors = self.power()?;
        let mut divided = false;
        loop {
            if matches!(self.peek(0), Kind::Times | Kind::Slash) {
                divided = self.advance().kind == Kind::Slash;
                let (negative, start) = (self.signs(), self.here());
                let factor = Expr::joined(self.power()?, Node::Product, self.since(start));
                let factor = if negative { factor.wrapped(Node::Negative) } else { factor };
                factors.push(if divided { factor.wrapped(Node::Reciprocal) } else { factor });
            } else if self.peek(0).starts_operand() {
                self.check_juxtaposition(&factors)?;
                factors.append(&mut self.power()?);
                if std::mem::take(&mut divided) {
                    self.note_division(start);
                }
            } else {
                return Ok(Expr::joined(factors, Node::Product, self.since(start)));
            }
        }
    }

    /// The factors of one operand, with any exponent on the last: `xy^2` is `x*y^2`.
    fn power(&mut self) -> Outcome<Vec<Expr>> {
        self.budget.spend(4)?;
        let (before, start) = (self.previous, self.here());
        let mut factors = self.operand()?;
        if *self.peek(0) == Kind::Caret {
            self.check_base(before, &factors)?;
            self.advance();
            let (negative, exponent_start) = (self.signs(), self.here());
            let exponent = Expr::joined(self.operand()?, Node::Product, self.since(exponent_start));
            self.check_exponent(start)?;
            let exponent = if negative { exponent.wrapped(Node::Negative) } else { exponent };
            let raised = factors.pop().map(|base| base.raised(exponent, self.since(start)));
            factors.extend(raised);
        }
        Ok(factors)
    }
}
