//! Notation that the grammar could read, but perhaps not as it was meant.

use super::Parser;
use crate::error::{Outcome, Span, is_line_end};
use crate::scope::Meaning;
use crate::syntax::{Expr, Node};
use crate::token::{Bracket, Kind, Relation, Token};

/// A number of this many characters was written by a program, so its `e` is no variable.
const MACHINE_DIGITS: usize = 13;

impl Parser<'_> {
    /// Refuses `0,5` and `x, y >= 0`. In a list, `x-1,2*y` is two items.
    pub(super) fn check_comma(
        &mut self,
        before: &Expr,
        comma: &Token,
        after: &Expr,
        in_list: bool,
    ) -> Outcome<()> {
        let (left, right) = (&self.text[..comma.span.start], &self.text[comma.span.end..]);
        if comma.kind != Kind::Comma || !self.text[left.len()..].starts_with([',', '，']) {
            return Ok(());
        }
        let is_digit = |c: char| c.is_ascii_digit();
        let (stem, tail) = (left.trim_end_matches(is_digit), right.trim_start_matches(is_digit));
        let (whole, fraction) = (&left[stem.len()..], &right[..right.len() - tail.len()]);
        let is_index =
            stem.ends_with(|c: char| c.is_alphabetic() || "^_.".contains(c)) || stem.ends_with("**");
        if !whole.is_empty() && !fraction.is_empty() && !is_index {
            let span = Span { start: stem.len(), end: self.text.len() - tail.len() };
            let typed = span.excerpt(self.text);
            let is_equation = |expr: &Expr| matches!(expr.node, Node::Chain(..));
            let both_equations = is_equation(before) && is_equation(after);
            let looks_decimal = whole == "0" && !is_equation(before)
                || fraction != "0"
                    && (!after.has_names()
                        || !before.has_names()
                        || fraction.starts_with('0') && !both_equations)
                || is_equation(before) != is_equation(after) && !self.comma_separated;
            if looks_decimal || !(in_list || both_equations) {
                return Err(span.fault(
                    &format!("the comma in `{typed}` is ambiguous: a decimal comma, a thousands mark or a separator"),
                    "write decimals with a point, as in 0.5, and put a space after a comma between items",
                ));
            } else if !self.comma_separated {
                self.notes.add("comma", &|| {
                    format!("The comma in `{typed}` was read as a separator, not a decimal comma.")
                });
            }
        }
        let is_name = |expr: &Expr| matches!(expr.node, Node::Variable(_));
        let is_zero = |expr: &Expr| matches!(&expr.node, Node::Number(digits) if &**digits == "0");
        let shares_bound = match (&before.node, &after.node) {
            (Node::Variable(_), Node::Chain(first, rest)) => {
                is_name(first) && !(rest[0].0 == Relation::Equal && is_zero(&rest[0].1))
            }
            (Node::Chain(low, left), Node::Chain(first, right)) => {
                let bounds = left[0].0 != Relation::Equal && left[0].0 == right[0].0 && left.len() == 1;
                bounds && !low.has_names() && is_name(&left[0].1) && is_name(first) && !right[0].1.has_names()
            }
            (Node::Chain(low, left), Node::Variable(_)) => {
                left.len() == 1 && !low.has_names() && is_name(&left[0].1)
            }
            _ => false,
        };
        if shares_bound && !right[..after.span.start.saturating_sub(comma.span.end)].contains(is_line_end) {
            let span = before.span.to(after.span);
            let message = format!(
                "`{}` is ambiguous: the relation may be meant for each variable",
                span.excerpt(self.text)
            );
            return Err(span.fault(&message, "write a relation for each, and separate them with semicolons"));
        }
        Ok(())
    }

    /// Refuses a factor, about to be read with no sign before it, that may be something else.
    pub(super) fn check_juxtaposition(&self, factors: &[Expr]) -> Outcome<()> {
        let span = self.previous.span.to(self.here());
        let after_number = matches!(self.previous.kind, Kind::Number(_));
        let after_whole =
            after_number && factors.last().is_some_and(|last| matches!(last.node, Node::Number(_)));
        let natural = |n: usize| self.peek(n).natural().is_some();
        let braced = natural(2)
            && natural(5)
            && matches!((self.peek(3), self.peek(6)), (Kind::Close(_), Kind::Close(_)));
        let (problem, hint) = match self.peek(0) {
            Kind::Number(_) if after_number => (
                "has two numbers in a row",
                "write 1000 with no space, 1 + 1/2 with a plus, and a product with *",
            ),
            Kind::Number(_) => (
                "is ambiguous: the number may be a factor, an exponent or an index",
                "write * or ^ before it",
            ),
            Kind::Vulgar(..) | Kind::Frac
                if after_whole && (*self.peek(0) != Kind::Frac || braced || natural(1) && natural(2)) =>
            {
                ("is ambiguous: it may be a mixed number or a product", "write + or * between the parts")
            }
            Kind::Open(Bracket::Quote) => ("has a quotation mark inside a formula", "remove it"),
            _ if self.gap().contains('\t') || self.gap().contains("   ") => {
                ("is ambiguous: the wide space may be a product or a new item", "write * or a comma")
            }
            _ => return Ok(()),
        };
        Err(span.fault(&format!("`{}` {problem}", span.excerpt(self.text)), hint))
    }

    /// Refuses the middle of `x = 1 y = 2`, which are the tokens between two relations.
    pub(super) fn check_middle(&self, middle: &[Token]) -> Outcome<()> {
        let is_seam = |pair: &&[Token]| {
            pair[0].kind.ends_operand()
                && pair[1].kind.starts_operand()
                && pair[0].span.end < pair[1].span.start
        };
        middle.windows(2).find(is_seam).map_or(Ok(()), |pair| {
            let message =
                "it is ambiguous whether a new item starts here, or this is a factor in a chain of relations";
            Err(pair[1].span.fault(message, "put a comma or * before it"))
        })
    }

    /// Refuses a `(2)` that stands apart at the start or the end of a line.
    pub(super) fn check_equation_number(&self) -> Outcome<()> {
        if *self.peek(0) != Kind::Open(Bracket::Round)
            || !matches!(self.peek(1), Kind::Number(_))
            || !matches!(self.peek(2), Kind::Close(_))
        {
            return Ok(());
        }
        let span = self.here().to(self.rest[2].span);
        let (before, after) = (&self.text[..span.start], &self.text[span.end..]);
        let leads = before.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(is_line_end)
            && after.starts_with([' ', '\t'])
            && self.peek(1).natural().is_some()
            && !matches!(self.peek(3), Kind::Times | Kind::Slash | Kind::Caret);
        let trails = self.previous.kind.ends_operand() && !self.gap().is_empty() && self.rest.len() == 3;
        if leads || trails {
            let message = format!(
                "`{}` is ambiguous: it may be the number of an equation, or a factor",
                span.excerpt(self.text)
            );
            return Err(span.fault(&message, "remove it, or write * between factors"));
        }
        Ok(())
    }

    /// Refuses the number just read if it is `2e`, `2i`, or `2e3` beside a variable e.
    pub(super) fn check_number(&self, digits: &str) -> Outcome<()> {
        let span = self.previous.span;
        if let Some(e) = digits.find(['e', 'E']).filter(|e| *e < MACHINE_DIGITS) {
            let (letter, signed) = (&digits[e..=e], digits.contains(['+', '-']));
            let exists = match self.scope.declared {
                true => {
                    self.scope.meaning(letter).is_some() && (signed || self.scope.short_forms)
                        || self.scope.meaning(&digits[e..]).is_some()
                }
                false => self.scope.occurrences(digits.as_bytes()[e]) > 0,
            };
            if exists {
                let message = format!(
                    "`{}` is ambiguous: its {letter} may be the variable, or a power of ten",
                    span.excerpt(self.text)
                );
                return Err(span.fault(
                    &message,
                    &format!("write * before the variable {letter}, or *10^ for the power"),
                ));
            }
        }
        if let Kind::Word(word) = self.peek(0)
            && let &[letter @ (b'e' | b'E' | b'i' | b'j')] = word.as_bytes()
            && self.gap().is_empty()
            && !self.scope.declared
            && self.scope.meaning(word).is_none()
            && self.scope.occurrences(letter) < 2
            && self.scope.occurrences(letter - 1) == 0
        {
            let span = span.to(self.here());
            let other = if letter | 32 == b'e' {
                "Euler's number or an unfinished exponent"
            } else {
                "the imaginary unit"
            };
            let message =
                format!("`{}` is ambiguous: {word} may be a variable, or {other}", span.excerpt(self.text));
            return Err(span.fault(&message, &format!("for a variable, write * before {word}")));
        }
        Ok(())
    }

    /// Refuses `f(x)`, where `head` is the name just read.
    pub(super) fn check_call(&self, head: Meaning, start: Span) -> Outcome<()> {
        if !matches!(self.peek(0), Kind::Open(Bracket::Round | Bracket::Square)) || !self.gap().is_empty() {
            return Ok(());
        }
        let has_arguments =
            self.peek(1).word().is_some() && matches!(self.peek(2), Kind::Comma | Kind::Close(_));
        let is_call = match head {
            Meaning::Definition(i) => {
                self.definitions[i].value.has_names() || !self.definitions[i].is_polynomial
            }
            Meaning::Variable(_) => has_arguments && !self.scope.declared,
        };
        if is_call {
            let span = start.to(self.rest[crate::token::closing(self.rest, 0)].span);
            let message =
                format!("`{}` looks like a function, which is not supported", span.excerpt(self.text));
            return Err(span.fault(
                &message,
                "write the polynomial alone, name it as in f := x^2 - y, or write * for a product",
            ));
        }
        Ok(())
    }

    /// Refuses a base that Singular would read in another way: there `2x^2` is `(2x)^2`.
    pub(super) fn check_base(&self, before: &Token, factors: &[Expr]) -> Outcome<()> {
        let has_coefficient = before.kind.natural().is_some() && before.span.end == self.previous.span.start;
        if self.singular && self.previous.kind.word().is_some() && (has_coefficient || factors.len() > 1) {
            let span = if has_coefficient { before.span } else { self.previous.span }.to(self.here());
            let message = format!(
                "`{}` is ambiguous: Singular raises the whole monomial to the power",
                span.excerpt(self.text)
            );
            return Err(span.fault(&message, "write * between the factors"));
        }
        Ok(())
    }

    /// Refuses `x^2^3` and `x^1/2`, when the first exponent has been read.
    pub(super) fn check_exponent(&self, base: Span) -> Outcome<()> {
        let span = base.to(self.rest.get(1).unwrap_or(self.previous).span);
        let (problem, hint) = match self.peek(0) {
            Kind::Caret => ("a tower of powers needs brackets", "write (x^2)^3 or x^(2^3)"),
            Kind::Slash if self.previous.kind.natural() == Some("1") => (
                "the exponent may be meant as a fraction",
                "an exponent must be a whole number; for half of x, write x/2",
            ),
            _ => return Ok(()),
        };
        Err(span.fault(&format!("`{}` is ambiguous: {problem}", span.excerpt(self.text)), hint))
    }

    /// Tells how `1/2x`, which was just read, was understood.
    pub(super) fn note_division(&mut self, start: Span) {
        let typed = self.since(start).excerpt(self.text);
        self.notes
            .add("division", &|| format!("In `{typed}`, only the first factor after the slash divides."));
    }
}
