//! What programs have besides formulas: definitions, and commands to skip.

use super::Parser;
use crate::error::Outcome;
use crate::scope::Meaning;
use crate::syntax::{Definition, Expr, Node};
use crate::token::{Bracket, EQUALS, Kind, closing, find_outside_brackets, is_among, kind_at, span_of};

impl Parser<'_> {
    /// Reads a definition, if one comes next.
    pub(super) fn definition(&mut self) -> Outcome<bool> {
        let typed = self.singular
            && self.peek(0).is_among("ideal poly number int def list")
            && self.peek(1).word().is_some();
        if typed && self.rest.len() == 2 {
            // `ideal i;` gives no value yet.
            self.skip(2);
            return Ok(true);
        }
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
        if self.program || is_among(stem, "eq eqn equation Eq") {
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
                    || is_among(word, "I J")
            }
            _ => self.call_at(value).is_some_and(|(function, _)| function.gives_conditions()),
        };
        is_list || find_outside_brackets(rest, &|kind| *kind == Kind::DoubleEquals) < rest.len()
    }

    /// Skips a command of a program that adds nothing to the system, such as `print(dim(I))`.
    pub(super) fn skip_command(&mut self) -> bool {
        let Some(word) = self.peek(0).word() else { return false };
        let is_method = *self.peek(1) == Kind::Dot;
        let is_unknown =
            word.len() > 1 && self.scope.meaning(word).is_none() && !self.scope.is_declared_product(word);
        if !self.program && self.definitions.is_empty()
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
}

/// Whether a word that is about no definition may be a command, not a function or a misspelt variable.
fn is_command(word: &str) -> bool {
    is_among(word, "quit exit end use setring print printf show display pprint init_printing")
}
