//! The functions of other systems that only wrap polynomials: `ideal(...)`, `Eq(a, b)`, `Solve[..., x]`.

use super::Parser;
use crate::error::Outcome;
use crate::scope::Meaning;
use crate::syntax::{Expr, Node};
use crate::token::{Bracket, Kind, Relation, closing, find_outside_brackets};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    /// Its arguments are generators or conditions.
    Ideal,
    /// Its first argument is a system, and the others say what to do with it.
    Command,
    /// Its first argument is its value.
    Identity,
    Relation(Relation),
    Quotient,
    Power,
}

const FUNCTIONS: [(&str, Function); 8] = [
    ("ideal Ideal PolynomialIdeal And V", Function::Ideal),
    (
        "solve Solve NSolve nonlinsolve solve_poly_system Reduce GroebnerBasis groebner groebner_basis Basis \
         RealRadical realrad radical std slimgb gb gens matrix Matrix trim",
        Function::Command,
    ),
    ("S Integer sympify expand Expand factor Factor simplify Simplify Poly poly", Function::Identity),
    ("Eq Equality", Function::Relation(Relation::Equal)),
    ("Ge GreaterThan", Function::Relation(Relation::AtLeast)),
    ("Le LessThan", Function::Relation(Relation::AtMost)),
    ("Rational Fraction", Function::Quotient),
    ("pow Pow Power", Function::Power),
];

impl Function {
    pub fn gives_conditions(self) -> bool {
        matches!(self, Function::Ideal | Function::Command | Function::Relation(_))
    }
}

impl Parser<'_> {
    /// The function that is called `n` tokens ahead, and the number of tokens before its arguments.
    pub(super) fn call_at(&self, n: usize) -> Option<(Function, usize)> {
        let prefix = self.peek(n).word().filter(|_| !self.peek(n + 1).is_operator())?;
        let is_defined = |word: &str| matches!(self.scope.meaning(word), Some(Meaning::Definition(_)));
        let length = if *self.peek(n + 1) == Kind::Dot && !is_defined(prefix) { 3 } else { 1 };
        let (name, next) = (self.peek(n + length - 1), self.peek(n + length));
        let opens = matches!(next, Kind::Open(_));
        // Macaulay2 needs no brackets: `ideal f`.
        if !(opens || name.is_among("ideal") && next.starts_operand())
            || self.scope.meaning(name.word()?).is_some()
        {
            return None;
        }
        let (_, function) = FUNCTIONS.iter().find(|(names, _)| name.is_among(names))?;
        let is_call = match name.word()? {
            "S" => {
                length == 3
                    || self.program
                    || self.peek(n + 2).natural().is_some() && *self.peek(n + 4) == Kind::Slash
            }
            "V" => {
                let starts_item = n > 0 || !self.previous.kind.is_operator() && self.rest.len() > 1;
                starts_item && self.at_separator(closing(self.rest, n + length) + 1)
            }
            _ => true,
        };
        is_call.then_some((*function, length))
    }

    pub(super) fn call(&mut self, function: Function, length: usize) -> Outcome<Expr> {
        let start = self.here();
        self.skip(length);
        let name = self.previous.span;
        let arguments = self.arguments(function)?;
        let (span, name) = (self.since(start), name.excerpt(self.text));
        if function == Function::Command || name == "V" {
            self.notes
                .add("call", &|| format!("Of `{name}(...)`, the polynomials were taken as the system."));
        }
        let node = match (function, <[Expr; 2]>::try_from(arguments)) {
            (Function::Ideal | Function::Command, pair) => Node::List(pair.map_or_else(|all| all, Vec::from)),
            (Function::Relation(relation), Ok([left, right])) => {
                Node::Chain(Box::new(left), vec![(relation, right)])
            }
            (Function::Quotient, Ok([numerator, denominator])) => numerator.over(denominator, span).node,
            (Function::Power, Ok([base, exponent])) => base.raised(exponent, span).node,
            (Function::Identity | Function::Quotient | Function::Relation(Relation::Equal), Err(one))
                if one.len() == 1 =>
            {
                Expr::joined(one, Node::List, span).node
            }
            _ => return Err(span.fault(&format!("`{name}` has the wrong number of arguments"), "")),
        };
        Ok(Expr { node, span })
    }

    /// The arguments that belong to the system.
    fn arguments(&mut self, function: Function) -> Outcome<Vec<Expr>> {
        let Kind::Open(bracket) = self.peek(0) else {
            if self.peek(0).is_among("ideal") {
                return Err(self.here().fault("`ideal` stands twice", "remove one"));
            }
            return self.operand();
        };
        self.advance();
        let names_ring = self.rings.iter().any(|ring| self.peek(0).word() == Some(ring));
        if names_ring && *self.peek(1) == Kind::Comma {
            self.skip(2);
        }
        let mut arguments = Vec::new();
        if matches!(function, Function::Command | Function::Identity) && *bracket != Bracket::Curly {
            arguments.push(self.item()?);
            while self.at_and() {
                self.advance();
                if *self.peek(0) != Kind::Comma {
                    arguments.push(self.item()?);
                }
            }
            self.check_options()?;
            self.skip(find_outside_brackets(self.rest, &|_| false));
        } else if matches!(function, Function::Ideal | Function::Command) {
            arguments = self.list_items()?;
        } else {
            arguments.push(self.item()?);
            while *self.peek(0) == Kind::Comma {
                self.advance();
                arguments.push(self.item()?);
            }
        }
        if !matches!(self.peek(0), Kind::Close(_)) {
            return Err(self.unexpected());
        }
        self.advance();
        Ok(arguments)
    }

    /// Whether a sign for "and" comes next, which unlike a comma does not end an argument.
    fn at_and(&self) -> bool {
        *self.peek(0) == Kind::Comma && !self.text[self.here().start..].starts_with(',')
    }

    /// Refuses later arguments of a command that would change the system: a modulus, or more formulas.
    fn check_options(&self) -> Outcome<()> {
        for token in &self.rest[..find_outside_brackets(self.rest, &|_| false)] {
            if token.kind.is_among("modulus Modulus characteristic GF") {
                return Err(token
                    .span
                    .fault("a field of another characteristic is not supported", "remove this option"));
            } else if matches!(
                token.kind,
                Kind::Plus | Kind::Minus | Kind::Times | Kind::Caret | Kind::DoubleEquals
            ) && !self.text[..token.span.start].trim_end().ends_with([',', '=', '>'])
            {
                let hint = "put the whole system in one list, as in [f, g]";
                return Err(token
                    .span
                    .fault("only the first argument of this command can be a formula", hint));
            }
        }
        Ok(())
    }
}
