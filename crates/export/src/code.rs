//! The answer as input for real-radical itself, Singular, Macaulay2 or SymPy.

use crate::expanded::{Number, Term, sum, terms};
use crate::identifiers::{identifiers, unused};
use crate::wording::{answer_remarks, answer_title, one_line, status_sentence};
use real_radical_verify::format::Report;

/// Python's compiler recurses once for each term of a sum, so longer ones are bracketed in runs.
const PYTHON_RUN: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Language {
    Plain,
    Singular,
    Macaulay2,
    Sympy,
}

pub(crate) fn render(report: &Report, language: Language) -> String {
    let mut names = identifiers(&report.variables, language);
    let generators: Option<Vec<_>> = report
        .generators
        .iter()
        .map(|g| Some(polynomial(&terms(g, &report.variables)?, &names, language)))
        .collect();
    let mut comments = comments(report, &names, language);
    if generators.is_none() {
        comments.push("The generators of this result are not polynomials, and are left out.".into());
    }
    let mark = match language {
        Language::Plain | Language::Sympy => "#",
        Language::Singular => "//",
        Language::Macaulay2 => "--",
    };
    // A backslash could join the next line to a comment.
    let header: String =
        comments.iter().map(|line| format!("{mark} {}\n", one_line(line).replace('\\', "/"))).collect();
    if names.is_empty() && language != Language::Plain {
        names.push("x".into());
    }
    header
        + &generators.map_or(String::new(), |generators| program(generators, names, report.exact, language))
}

fn comments(report: &Report, names: &[String], language: Language) -> Vec<String> {
    let mut comments = Vec::new();
    if language != Language::Plain {
        // These two lines come first because Python would take an encoding from them.
        comments.extend(["Computed by real-radical.".into(), "The system:".into()]);
        comments.extend(report.equations.iter().map(|h| format!("  {h} = 0")));
        comments.extend(report.inequalities.iter().map(|f| format!("  {f} >= 0")));
    }
    comments.push(status_sentence(report));
    comments.extend(answer_remarks(report).into_iter().map(String::from));
    let renamed = report.variables.iter().zip(names).filter(|(old, new)| old != new);
    comments.extend(renamed.map(|(old, new)| format!("The variable {old} is called {new} here.")));
    if language != Language::Plain {
        comments.push(format!("{}:", answer_title(report)));
    }
    comments
}

fn program(mut generators: Vec<String>, mut names: Vec<String>, exact: bool, language: Language) -> String {
    let (ring, ideal) = (unused("R", &names), unused("J", &names));
    if generators.is_empty() {
        generators.push("0".into());
    }
    if matches!(language, Language::Singular | Language::Macaulay2) {
        names.reverse();
    }
    let variables = names.join(", ");
    match language {
        Language::Plain if names.is_empty() => generators.join(" = 0\n") + " = 0\n",
        Language::Plain => format!("vars {variables}\n{} = 0\n", generators.join(" = 0\n")),
        Language::Singular => {
            let field = if exact { "0" } else { "(real, 30)" };
            format!(
                "ring {ring} = {field}, ({variables}), dp;\nideal {ideal} =\n  {};\n",
                generators.join(",\n  ")
            )
        }
        Language::Macaulay2 => {
            // A number alone would make an ideal of the integers.
            let constants = generators.iter_mut().filter(|g| g.bytes().all(|b| b.is_ascii_digit()));
            constants.for_each(|constant| constant.extend(["_", &ring]));
            let field = if exact { "QQ" } else { "RR" };
            format!("{ring} = {field}[{variables}];\n{ideal} = ideal(\n  {})\n", generators.join(",\n  "))
        }
        Language::Sympy => format!(
            "from sympy import Rational, symbols\n\n{variables} = symbols(\"{}\", real=True)\n{ideal} = [\n    {},\n]\n",
            names.join(" "),
            generators.join(",\n    ")
        ),
    }
}

fn polynomial(terms: &[Term], names: &[String], language: Language) -> String {
    let python = language == Language::Sympy;
    let unsigned = |term: &Term| {
        let coefficient = term.coefficient.map(|number| match number {
            Number::Fraction(a, b) if python => format!("Rational({a}, {b})"),
            Number::Fraction(a, b) => format!("{a}/{b}"),
            Number::Decimal(digits, Some(exponent)) => format!("{digits}e{exponent}"),
            Number::Decimal(digits, None) => digits.into(),
        });
        let powers = term.powers.iter().map(|(i, exponent)| match exponent {
            Some(exponent) => format!("{}{}{exponent}", names[*i], if python { "**" } else { "^" }),
            None => names[*i].clone(),
        });
        coefficient.into_iter().chain(powers).collect::<Vec<_>>().join("*")
    };
    if python && terms.len() > PYTHON_RUN {
        let runs: Vec<_> = terms.chunks(PYTHON_RUN).map(|run| sum(run, " ", &unsigned)).collect();
        return format!("({})", runs.join(")\n    + ("));
    }
    sum(terms, " ", &unsigned)
}
