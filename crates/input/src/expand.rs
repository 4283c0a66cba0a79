//! From formulas to expanded polynomials.

use crate::arithmetic::{Arithmetic, Sum, too_many_terms};
use crate::error::{Fault, Outcome, Span};
use crate::limits::MAX_TERMS;
use crate::syntax::{Definition, Expr, Node};
use crate::token::Relation;
use real_radical_algebra::{Budget, Integer, Polynomial, Rational, System};

pub(crate) struct Expander<'a> {
    text: &'a str,
    pub arithmetic: Arithmetic<'a>,
    /// The place of each variable in the order.
    places: Vec<usize>,
    pub definitions: &'a [Definition],
    /// The value of each definition that is a polynomial and is used.
    values: Vec<Option<Polynomial>>,
}

/// The system of the polynomials and chains `items`.
pub(crate) fn expand(
    text: &str,
    items: &[&Expr],
    definitions: &[Definition],
    (variables, places): (Vec<String>, Vec<usize>),
    budget: &Budget,
) -> Outcome<System> {
    if let Some(item) = items.get(MAX_TERMS) {
        return Err(too_many_terms(item.span));
    }
    let arithmetic = Arithmetic::new(variables.len(), budget);
    let mut expander = Expander { text, arithmetic, places, definitions, values: Vec::new() };
    for Definition { value, is_polynomial, used, .. } in definitions {
        let expanded = (*is_polynomial && *used).then(|| expander.value(value)).transpose()?;
        let kept = expanded.map(|p| expander.arithmetic.keep(p, value.span)).transpose()?;
        expander.values.push(kept);
    }
    let mut system = System { variables, ..System::default() };
    let mut equations = Vec::new();
    for &item in items {
        let Node::Chain(first, rest) = &item.node else {
            let p = expander.value(item)?;
            system.equations.push(expander.arithmetic.keep(p, item.span)?);
            equations.push((item, None));
            continue;
        };
        let (mut left, mut left_value) = (&**first, expander.value(first)?);
        for (relation, right) in rest {
            let right_value = expander.value(right)?;
            let difference = if *relation == Relation::AtMost {
                &right_value - &left_value
            } else {
                &left_value - &right_value
            };
            let difference = expander.arithmetic.keep(difference, item.span)?;
            if *relation == Relation::Equal {
                system.equations.push(difference);
                equations.push((left, Some(right)));
            } else {
                system.inequalities.push(difference);
            }
            (left, left_value) = (right, right_value);
        }
    }
    for (left, right) in equations {
        match expander.sum_of_squares(left, right) {
            Ok(squares) => system.sums_of_squares.extend(squares),
            Err(fault) if fault.is_interruption() => return Err(fault),
            // They are only hints: the system stands without those that pass a limit.
            Err(_) => break,
        }
    }
    Ok(system)
}

impl Expander<'_> {
    pub fn value(&mut self, expr: &Expr) -> Outcome<Polynomial> {
        let (n, span) = (self.arithmetic.n, expr.span);
        match &expr.node {
            Node::Number(text) => Ok(Polynomial::constant(n, self.arithmetic.number(text, span)?)),
            Node::Variable(i) => Ok(Polynomial::variable(n, self.places[*i])),
            Node::Definition(i) => match &self.values[*i] {
                Some(value) => self.arithmetic.scaled(value, &Rational::ONE, span),
                None => Err(self.not_a_polynomial(span)),
            },
            Node::Sum(terms) => self.sum(terms, span),
            Node::Product(factors) => self.product(factors, span),
            Node::Negative(inner) => {
                let value = self.value(inner)?;
                self.arithmetic.scaled(&value, &Rational::NEG_ONE, span)
            }
            Node::Reciprocal(divisor) => self.power(divisor, &Integer::NEG_ONE, span),
            Node::Power(parts) => {
                let exponent = self.exponent(&parts[1])?;
                self.power(&parts[0], &exponent, span)
            }
            Node::Chain(..) | Node::List(_) => Err(self.not_a_polynomial(span)),
        }
    }

    fn sum(&mut self, terms: &[Expr], span: Span) -> Outcome<Polynomial> {
        let mut sum = Sum::default();
        for term in terms {
            let value = self.value(term)?;
            self.arithmetic.add(&mut sum, &value, span)?;
        }
        Ok(self.arithmetic.total(sum))
    }

    fn product(&mut self, factors: &[Expr], span: Span) -> Outcome<Polynomial> {
        let mut product = self.value(&factors[0])?;
        for factor in &factors[1..] {
            let value = self.value(factor)?;
            product = self.arithmetic.product(&product, &value, span)?;
        }
        Ok(product)
    }

    pub fn exponent(&mut self, exponent: &Expr) -> Outcome<Integer> {
        let value = self.value(exponent)?;
        let (numerator, denominator) = value.leading_coefficient().into_parts();
        if value.is_constant() && denominator.is_one() {
            return Ok(numerator);
        }
        let message = format!("the exponent `{}` is not a whole number", exponent.span.excerpt(self.text));
        let hint = if value.is_constant() {
            "for a square root of p, use a new variable r with r^2 = p and r >= 0"
        } else {
            ""
        };
        Err(exponent.span.fault(&message, hint))
    }

    fn power(&mut self, base: &Expr, exponent: &Integer, span: Span) -> Outcome<Polynomial> {
        let value = self.value(base)?;
        if *exponent < Integer::ZERO && (value.is_zero() || !value.is_constant()) {
            let typed = span.excerpt(self.text);
            return Err(match (value.is_zero(), span == base.span) {
                (true, _) => span.fault("this is a division by zero", ""),
                (false, true) => span.fault(
                    &format!("division by `{typed}` is not supported: a denominator must be a number"),
                    "multiply the equation by it, or use a new variable t with t*p = 1 for 1/p",
                ),
                (false, false) => span.fault(
                    &format!("the negative exponent in `{typed}` divides by a variable"),
                    "multiply the equation by a power of it",
                ),
            });
        }
        self.arithmetic.power(&value, exponent, span)
    }

    fn not_a_polynomial(&self, span: Span) -> Fault {
        let message = format!(
            "`{}` is a list, a relation or empty, where a polynomial must stand",
            span.excerpt(self.text)
        );
        span.fault(&message, "write each equation by itself, with commas between them")
    }
}
