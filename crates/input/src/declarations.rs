//! Statements that declare the variables, in our own notation and in those of other systems.

use crate::error::{Fault, Notes, Outcome, Span};
use crate::limits::{MAX_DECLARATIONS, MAX_VARIABLES};
use crate::name_list::{name_list, too_many_variables};
use crate::token::{Bracket, EQUALS, Kind, Token, closing, find_outside_brackets, kind_at, span_of};

/// The words that start a list of variables.
pub(crate) const KEYWORDS: &str = "vars var variables variable unknowns syms polyvar Vars Variables VARS";
const FIELDS: &str = "QQ RR ZZ CC AA RR53 RDF real Rationals RationalField";
const FINITE_FIELDS: &str = "GF FiniteField Zmod Integers";
const RING_CONSTRUCTORS: &str = "PolynomialRing polynomial_ring";

/// What the declarations of a text say.
#[derive(Default)]
pub(crate) struct Declarations {
    /// The variables, smallest first.
    pub variables: Vec<String>,
    /// The names given to rings and fields.
    pub rings: Vec<String>,
    /// Whether they are those of a programming language.
    pub program: bool,
    /// The system in whose notation a ring was declared, with its largest variable first.
    reversed_for: Option<&'static str>,
    /// The number of statements taken.
    count: usize,
}

impl Declarations {
    /// Takes the two lines with which a file for msolve starts: the variables, and the characteristic.
    /// Gives the number of their tokens, or 0 if the text is no such file.
    pub fn take_msolve_header(&mut self, text: &str, tokens: &[Token]) -> Outcome<usize> {
        let is_break = |i: usize| matches!(kind_at(tokens, i), Kind::Break(_));
        let after_breaks = |from: usize| (from..).find(|i| !is_break(*i)).unwrap_or(from);
        let first = after_breaks(0);
        let in_list = |i: usize| match (i - first) % 2 {
            0 => kind_at(tokens, i).word().is_some(),
            _ => *kind_at(tokens, i) == Kind::Comma,
        };
        let end = (first..).find(|i| !in_list(*i)).unwrap_or(first);
        let second = after_breaks(end);
        let body = after_breaks(second + 1);
        match kind_at(tokens, second).natural() {
            Some(digits) if first < end && end < second && second + 1 < body && body < tokens.len() => {
                require_zero(digits, tokens[second].span)?;
                self.ring(name_list(text, &tokens[first..end])?, "msolve", tokens[first].span)?;
                Ok(body)
            }
            _ => Ok(0),
        }
    }

    /// Takes what `statement` declares, and gives the part of it that is left to read.
    pub fn take<'a>(&mut self, text: &str, statement: &'a [Token]) -> Outcome<&'a [Token]> {
        if statement.len() < 2 {
            return Ok(statement);
        }
        let kind = |i: usize| kind_at(statement, i);
        let span = span_of(statement);
        let assignment = find_outside_brackets(statement, &|kind| matches!(*kind, EQUALS | Kind::Define));
        let (targets, value) = match statement.split_at(assignment) {
            (targets, [_, value @ ..]) => (targets, value),
            _ => (&[][..], statement),
        };
        let method = kind_at(value, 2).word().is_some() && *kind_at(value, 1) == Kind::Dot;
        let call = if method { &value[2..] } else { value };
        let calls =
            |names: &str| matches!(kind_at(call, 1), Kind::Open(_)) && kind_at(call, 0).is_among(names);

        if kind(0).is_among("ring") && kind(1).word().is_some() {
            self.singular_ring(text, targets, value, span)?;
        } else if calls("symbols Symbol var") {
            // The program's own names are those on the left, unless one of them holds all the symbols.
            let (left, right) = (name_list(text, targets)?, name_list(text, &call[1..]));
            self.program = true;
            self.add(right.ok().filter(|right| right.len() > left.len()).unwrap_or(left), span)?;
        } else if calls("gens") && method {
            // Sage's `x, y = R.gens()` repeats the ring's variables.
        } else if kind(0).is_among(KEYWORDS)
            && if assignment == 1 { kind(2).natural().is_none() } else { !kind(1).is_operator() }
        {
            let skip = if assignment == 1 || *kind(1) == Kind::Colon { 2 } else { 1 };
            self.program |= kind(0).is_among("syms polyvar");
            self.add(name_list(text, &statement[skip..])?, span)?;
        } else if calls(RING_CONSTRUCTORS) {
            let arguments = &call[2..closing(call, 1)];
            let (field, names) =
                arguments.split_at(find_outside_brackets(arguments, &|kind| *kind == Kind::Comma));
            self.require_field(text, field)?;
            let counts = usize::from(kind_at(names, 1).natural().is_some());
            let names = generators(targets).unwrap_or(&names[2 * counts..]);
            self.name_ring(targets);
            self.ring(name_list(text, names)?, "Sage, Magma or Oscar", span)?;
        } else if self.starts_with_field(value) {
            self.bracketed_ring(text, targets, value, span)?;
        } else {
            return self.take_ambient_ring(text, statement);
        }
        self.count += 1;
        if self.count > MAX_DECLARATIONS {
            return Err(
                span.fault(&format!("there are too many declarations: the limit is {MAX_DECLARATIONS}"), "")
            );
        }
        Ok(&[])
    }

    /// Tells of what the user may not expect.
    pub fn explain(&self, notes: &mut Notes) {
        if let Some(system) = self.reversed_for.filter(|_| self.variables.len() > 1) {
            let order = self.variables.join(" < ");
            notes.add("order", &|| {
                format!("{system} lists the largest variable first, so the order is {order}.")
            });
        }
    }

    fn add(&mut self, names: Vec<String>, span: Span) -> Outcome<()> {
        if names.is_empty() {
            return Err(span.fault("this declaration names no variable", "list them, as in `vars x, y`"));
        }
        for name in names {
            if !self.variables.contains(&name) {
                self.variables.push(name);
            }
        }
        if self.variables.len() > MAX_VARIABLES { Err(too_many_variables(span)) } else { Ok(()) }
    }

    fn ring(&mut self, mut names: Vec<String>, system: &'static str, span: Span) -> Outcome<()> {
        if self.reversed_for.replace(system).is_some() {
            return Err(span.fault("a second ring is declared here", "keep one ring and one ideal"));
        }
        self.program |= system != "msolve";
        names.reverse();
        self.add(names, span)
    }

    fn name_ring(&mut self, targets: &[Token]) {
        self.rings.extend(kind_at(targets, 0).word().map(String::from));
    }

    /// `ring r = 0, (x, y), dp`, or `ring r = QQ[x, y]`.
    fn singular_ring(&mut self, text: &str, targets: &[Token], value: &[Token], span: Span) -> Outcome<()> {
        if targets.is_empty() {
            return require_zero("32003", span);
        }
        let comma = |tokens: &[Token]| find_outside_brackets(tokens, &|kind| *kind == Kind::Comma);
        let (field, rest) = value.split_at(comma(value));
        let Some(rest) = rest.get(1..) else { return self.bracketed_ring(text, &targets[1..], value, span) };
        let inside = match field {
            [Token { kind: Kind::Open(_), .. }, inside @ .., _] => inside,
            _ => field,
        };
        match kind_at(inside, 0).natural() {
            Some(digits) => require_zero(digits, inside[0].span)?,
            None => self.require_field(text, inside)?,
        }
        if inside.iter().skip(1).any(|token| token.kind.word().is_some()) {
            return Err(
                span_of(field).fault("a field with parameters is not supported", "make them variables")
            );
        }
        self.name_ring(&targets[1..]);
        self.ring(name_list(text, &rest[..comma(rest)])?, "Singular", span)
    }

    fn starts_with_field(&self, value: &[Token]) -> bool {
        let (first, second) = (kind_at(value, 0), kind_at(value, 1));
        let is_named_ring = first.word().is_some_and(|word| self.rings.iter().any(|ring| ring == word));
        let bracket = *second == Kind::Open(Bracket::Square);
        match first {
            Kind::Open(_) => second.is_among("ZZ"),
            _ if first.is_among("QQ RR ZZ CC RR53") => value.len() == 1 || bracket || *second == Kind::Slash,
            _ if first.is_among(FINITE_FIELDS) => matches!(second, Kind::Open(_)),
            _ => bracket && (is_named_ring || first.is_among(FIELDS)),
        }
    }

    /// `R = QQ[x, y]`, `R.<x, y> = QQ[]`, or a name for a field: `k = QQ`.
    fn bracketed_ring(&mut self, text: &str, targets: &[Token], value: &[Token], span: Span) -> Outcome<()> {
        let open = find_outside_brackets(value, &|kind| *kind == Kind::Open(Bracket::Square));
        self.require_field(text, &value[..open])?;
        self.name_ring(targets);
        if open == value.len() {
            return Ok(());
        }
        if let Some(extra) = value.get(closing(value, open) + 1) {
            let message = "a quotient or extension of a ring is not supported";
            return Err(extra
                .span
                .fault(message, "declare one polynomial ring, and put the relations in the ideal"));
        }
        let names = generators(targets);
        let is_sage = names.is_some() || *kind_at(value, open + 1) == Kind::Open(Bracket::Quote);
        self.ring(
            name_list(text, names.unwrap_or(&value[open..]))?,
            if is_sage { "Sage" } else { "Macaulay2" },
            span,
        )
    }

    fn require_field(&self, text: &str, field: &[Token]) -> Outcome<()> {
        let first = kind_at(field, 0);
        let known = first.is_among(FIELDS) || self.rings.iter().any(|ring| first.word() == Some(ring));
        if known && *kind_at(field, 1) != Kind::Slash {
            Ok(())
        } else {
            Err(not_real(&span_of(field).excerpt(text), span_of(field)))
        }
    }

    /// Takes `⊂ ℝ[x, y]` from the end of a statement, or all of `x, y ∈ ℝ`.
    fn take_ambient_ring<'a>(&mut self, text: &str, statement: &'a [Token]) -> Outcome<&'a [Token]> {
        let (rest, ambient) =
            statement.split_at(find_outside_brackets(statement, &|kind| *kind == Kind::Within));
        let is_field = *kind_at(ambient, 1) == Kind::Field || kind_at(ambient, 1).is_among("R Q QQ RR");
        if is_field
            && *kind_at(ambient, 2) == Kind::Open(Bracket::Square)
            && closing(ambient, 2) + 1 == ambient.len()
        {
            if ambient.len() > 4 {
                self.add(name_list(text, &ambient[2..])?, span_of(ambient))?;
            }
            return Ok(rest);
        }
        let is_space = ambient.len() == 2 || *kind_at(ambient, 2) == Kind::Caret && ambient.len() == 4;
        let says_real = is_space && (text[ambient[1].span.start..ambient[1].span.end].contains(['R', 'ℝ']));
        Ok(if is_field && says_real && name_list(text, rest).is_ok() { &[] } else { statement })
    }
}

/// The names in `R.<x, y>` or `R<x, y>`.
fn generators(targets: &[Token]) -> Option<&[Token]> {
    let open =
        targets.iter().position(|token| matches!(token.kind, Kind::Open(Bracket::Angle) | Kind::Less))?;
    targets.get(open + 1..targets.len() - 1)
}

fn require_zero(characteristic: &str, span: Span) -> Outcome<()> {
    let zero = characteristic.bytes().all(|b| b == b'0');
    if zero {
        Ok(())
    } else {
        Err(not_real(&format!("characteristic {}", crate::error::shortened(characteristic)), span))
    }
}

fn not_real(field: &str, span: Span) -> Fault {
    let message = format!("the field ({field}) is not supported: real solutions need characteristic 0");
    span.fault(&message, "declare the ring over 0 or QQ")
}
