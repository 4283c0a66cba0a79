//! Formulas as they were typed.

use crate::error::Span;
use crate::token::Relation;

pub(crate) struct Expr {
    pub node: Node,
    pub span: Span,
}

pub(crate) enum Node {
    /// Digits, with perhaps a point and an exponent.
    Number(Box<str>),
    /// A variable, numbered in the order of [`crate::scope::Scope`].
    Variable(usize),
    /// The value of an earlier [`Definition`].
    Definition(usize),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Negative(Box<Expr>),
    Reciprocal(Box<Expr>),
    /// A base and an exponent.
    Power(Box<[Expr; 2]>),
    /// `a <= b <= c`.
    Chain(Box<Expr>, Vec<(Relation, Expr)>),
    /// Items in brackets, or the generators of an ideal.
    List(Vec<Expr>),
}

/// A name for a polynomial, a condition or a list.
pub(crate) struct Definition {
    pub name: Span,
    pub value: Expr,
    /// Whether the value is a polynomial.
    pub is_polynomial: bool,
    /// Whether a later formula refers to it.
    pub used: bool,
}

impl Expr {
    /// The sum or product of `parts`, or the only one.
    pub fn joined(mut parts: Vec<Expr>, node: fn(Vec<Expr>) -> Node, span: Span) -> Expr {
        parts.shrink_to_fit();
        match <[Expr; 1]>::try_from(parts) {
            Ok([only]) => only,
            Err(parts) => Expr { node: node(parts), span },
        }
    }

    pub fn wrapped(self, node: fn(Box<Expr>) -> Node) -> Expr {
        Expr { span: self.span, node: node(Box::new(self)) }
    }

    pub fn number(digits: &str, span: Span) -> Expr {
        Expr { node: Node::Number(digits.into()), span }
    }

    pub fn over(self, denominator: Expr, span: Span) -> Expr {
        Expr { node: Node::Product(vec![self, denominator.wrapped(Node::Reciprocal)]), span }
    }

    pub fn raised(self, exponent: Expr, span: Span) -> Expr {
        Expr { node: Node::Power(Box::new([self, exponent])), span }
    }

    /// Whether this or any part of it passes `test`. Definitions are not looked into.
    pub fn any(&self, test: &dyn Fn(&Node) -> bool) -> bool {
        test(&self.node)
            || match &self.node {
                Node::Number(_) | Node::Variable(_) | Node::Definition(_) => false,
                Node::Sum(parts) | Node::Product(parts) | Node::List(parts) => {
                    parts.iter().any(|part| part.any(test))
                }
                Node::Negative(inner) | Node::Reciprocal(inner) => inner.any(test),
                Node::Power(parts) => parts.iter().any(|part| part.any(test)),
                Node::Chain(first, rest) => first.any(test) || rest.iter().any(|(_, side)| side.any(test)),
            }
    }

    /// Whether a variable or a defined name occurs.
    pub fn has_names(&self) -> bool {
        self.any(&|node| matches!(node, Node::Variable(_) | Node::Definition(_)))
    }
}
