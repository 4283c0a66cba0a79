//! The terms of a polynomial in a result, with its coefficients left as they are written.

/// A signed coefficient times powers of variables.
pub(crate) struct Term<'a> {
    pub negative: bool,
    /// None stands for 1, and only beside a variable.
    pub coefficient: Option<Number<'a>>,
    /// The position of each variable, and the digits of any exponent.
    pub powers: Vec<(usize, Option<&'a str>)>,
}

/// A number without its sign. Each part holds nothing but digits, a point or a minus.
#[derive(Clone, Copy)]
pub(crate) enum Number<'a> {
    Fraction(&'a str, &'a str),
    /// Digits with perhaps a point, and a power of ten.
    Decimal(&'a str, Option<&'a str>),
}

fn digits(text: &str) -> Option<&str> {
    (!text.is_empty() && text.bytes().all(|b| b.is_ascii_digit())).then_some(text)
}

fn number(text: &str) -> Option<Number<'_>> {
    if let Some((numerator, denominator)) = text.split_once('/') {
        return Some(Number::Fraction(digits(numerator)?, digits(denominator)?));
    }
    let (mantissa, exponent) =
        text.split_once('e').map_or((text, None), |(m, e)| (m, Some(e.trim_start_matches('+'))));
    mantissa.splitn(2, '.').try_for_each(|part| digits(part).map(drop))?;
    exponent.map_or(Some(""), |e| digits(e.strip_prefix('-').unwrap_or(e)))?;
    Some(Number::Decimal(mantissa, exponent))
}

fn term<'a>(text: &'a str, negative: bool, names: &[String]) -> Option<Term<'a>> {
    let mut factors = text.split('*').peekable();
    let coefficient = factors.peek().copied().and_then(number);
    let power = |factor: &'a str| {
        let (name, exponent) = factor.split_once('^').map_or((factor, None), |(name, e)| (name, Some(e)));
        exponent.map_or(Some(""), digits)?;
        Some((names.iter().position(|known| known == name)?, exponent))
    };
    let powers = factors.skip(usize::from(coefficient.is_some())).map(power).collect::<Option<_>>()?;
    Some(Term { negative, coefficient, powers })
}

/// The terms of `text`, if it is an expanded polynomial in `names`.
pub(crate) fn terms<'a>(text: &'a str, names: &[String]) -> Option<Vec<Term<'a>>> {
    let mut words = text.split(' ');
    let first = words.next()?;
    let mut terms = vec![term(first.strip_prefix('-').unwrap_or(first), first.starts_with('-'), names)?];
    while let Some(sign) = words.next() {
        terms.push(term(words.next().filter(|_| sign == "+" || sign == "-")?, sign == "-", names)?);
    }
    Some(terms)
}

/// The sum of `terms`, in which `unsigned` writes each, and `space` follows each sign between them.
pub(crate) fn sum(terms: &[Term], space: &str, unsigned: &dyn Fn(&Term) -> String) -> String {
    let mut text = String::new();
    for (i, term) in terms.iter().enumerate() {
        match (i, term.negative) {
            (0, negative) => text += if negative { "-" } else { "" },
            (_, negative) => text.extend([if negative { " -" } else { " +" }, space]),
        }
        text += &unsigned(term);
    }
    text
}
