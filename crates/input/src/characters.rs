//! The many ways in which Unicode writes one letter, digit or sign.

/// The Greek letters that do not look like Latin ones, with their names in LaTeX.
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi \
    πpi ρrho σsigma τtau υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma \
    ΥUpsilon ΦPhi ΨPsi ΩOmega";

fn greek() -> impl Iterator<Item = (char, &'static str)> {
    GREEK.split(' ').filter_map(|entry| Some((entry.chars().next()?, &entry[2..])))
}

/// The name of a Greek letter, as in LaTeX: `alpha` for `α`. Letters that look Latin have none.
pub fn greek_name(letter: char) -> Option<&'static str> {
    if letter.is_ascii() { None } else { greek().find(|(c, _)| *c == letter).map(|(_, name)| name) }
}

pub(crate) fn greek_letter(name: &str) -> Option<char> {
    if name.len() < 2 { None } else { greek().find(|(_, n)| *n == name).map(|(c, _)| c) }
}

/// The plain character for which `c` stands.
pub(crate) fn fold(c: char) -> char {
    let shifted = |from: char, offset: u32| char::from_u32(from as u32 + offset).unwrap_or(c);
    match c {
        '\0'..='\u{7f}' => c,
        '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2062}' => ' ',
        '\u{2066}'..='\u{2069}' | '\u{feff}' => ' ',
        '−' | '‐'..='―' | '﹣' | '➖' => '-',
        '×' | '·' | '⋅' | '∙' | '•' | '∗' | '⨯' | '✕' | '✖' | '・' => '*',
        '÷' | '⁄' | '∕' => '/',
        'ˆ' => '^',
        '⩾' | '≧' => '≥',
        '⩽' | '≦' => '≤',
        '\u{2329}' | '\u{3008}' | '‹' => '⟨',
        '\u{232a}' | '\u{3009}' | '›' => '⟩',
        '‘' | '’' | '′' => '\'',
        '“' | '”' | '„' => '"',
        '〖' => '{',
        '〗' => '}',
        '、' => ',',
        '\u{37e}' => ';',
        '⩵' => '=',
        'ℎ' => 'h',
        'ℓ' => 'l',
        'µ' => 'μ',
        'ϵ' => 'ε',
        'ϑ' => 'θ',
        'ϕ' => 'φ',
        'ϱ' => 'ρ',
        '\u{2126}' => 'Ω',
        '∆' => 'Δ',
        '！'..='～' => shifted('!', c as u32 - '！' as u32),
        // Thirteen alphabets of bold, italic and other mathematical letters, five of Greek and five of digits.
        '\u{1d400}'..='\u{1d6a3}' => match (c as u32 - 0x1d400) % 52 {
            i @ 0..26 => shifted('A', i),
            i => shifted('a', i - 26),
        },
        '\u{1d6a8}'..='\u{1d7c9}' => match (c as u32 - 0x1d6a8) % 58 {
            17 => 'Θ',
            i @ 0..=24 => shifted('Α', i),
            i @ 26..51 => shifted('α', i - 26),
            i => "∂εθκφρπ".chars().nth(i.wrapping_sub(51) as usize).unwrap_or('∇'),
        },
        '\u{1d7ce}'..='\u{1d7ff}' => shifted('0', (c as u32 - 0x1d7ce) % 10),
        _ if c.is_whitespace() => ' ',
        _ => c,
    }
}

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    if c.is_ascii() { None } else { from.chars().position(|f| f == c).and_then(|i| to.chars().nth(i)) }
}

/// The character of which `c` is the raised form.
pub(crate) fn superscript(c: char) -> Option<char> {
    translate(c, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿⁱˣʸᵏᵐ", "0123456789-+nixykm")
}

/// The character of which `c` is the lowered form.
pub(crate) fn subscript(c: char) -> Option<char> {
    translate(c, "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ", "0123456789aeoxhklmnpstijruv")
}

/// The numerator and denominator of a fraction such as `½`.
pub(crate) fn vulgar_fraction(c: char) -> Option<(u32, u32)> {
    let part = |digits: &str| translate(c, "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒", digits)?.to_digit(11);
    Some((part("112131234151135711")?, part("23344555566788889a")?))
}

/// Whether the folded character `c` is a letter of a name.
pub(crate) fn is_letter(c: char) -> bool {
    let special =
        matches!(c, 'ª' | 'º' | '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1dbf}' | '\u{2070}'..='\u{218f}');
    c.is_alphabetic() && !special && subscript(c).is_none()
}
