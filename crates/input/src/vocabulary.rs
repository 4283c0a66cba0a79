//! Words that must not be taken for products of letters.

use crate::error::{Fault, Span, shortened};
use crate::token::is_among;

const FUNCTIONS: &str = "sin cos tan cot sec csc sinh cosh tanh coth asin acos atan arcsin arccos arctan tg ctg \
    exp log ln lg abs sgn sign min max floor ceil round mod gcd lcm det diff sum prod norm conj re im erf";
const ROOTS: &str = "sqrt cbrt root surd √ ∛ ∜";
const IRRATIONAL: &str = "pi π ℯ ⅇ";
const NOT_NUMBERS: &str = "inf infty infinity oo nan ∞ ⅈ ⅉ";
const PROSE: &str = "if in is of on to eq eqs eqn eqns ge le let for the not all any try why sub ans";

/// The reason why `word` cannot stand in a polynomial, if it is one that people try.
pub(crate) fn refusal(word: &str, span: Span) -> Option<Fault> {
    let lower = word.to_ascii_lowercase();
    let (message, hint) = if is_among(&lower, ROOTS) {
        (
            "is a root, which a polynomial cannot hold",
            "for sqrt(2), use a new variable r with r^2 = 2 and r >= 0",
        )
    } else if is_among(&lower, FUNCTIONS) {
        (
            "is a function, which a polynomial cannot hold",
            match lower.as_str() {
                "abs" => "for abs(p), use a new variable t with t^2 = p^2 and t >= 0",
                "sin" | "cos" | "tan" => "for an angle, use variables c and s with c^2 + s^2 = 1",
                _ => "use a new variable in its place",
            },
        )
    } else if is_among(&lower, IRRATIONAL) {
        (
            "is irrational, as pi and e are, and coefficients must be rational",
            "write an approximation such as 3.14159, or declare a variable of that name with `vars`",
        )
    } else if is_among(&lower, NOT_NUMBERS) {
        ("is not a real number", "coefficients must be rational")
    } else if lower == "or" {
        ("is not supported between conditions", "for p = 0 or q = 0, write p*q = 0")
    } else {
        return None;
    };
    Some(span.fault(&format!("`{word}` {message}"), hint))
}

/// The refusal of a run of letters that is such a word, or hides one as `sinx` does.
pub(crate) fn hidden_refusal(letters: &str, span: Span) -> Option<Fault> {
    let hidden = || ["sqrt", "cbrt", "π"].into_iter().find(|word| letters.contains(word));
    let applied = || {
        let (function, argument) = letters.split_at_checked(letters.len().checked_sub(1)?)?;
        "xyz".contains(argument).then_some(function).filter(|f| f.len() > 2 || is_among(f, "ln pi"))
    };
    refusal(letters, span).or_else(|| refusal(hidden().or_else(applied)?, span))
}

/// Whether a run of letters is more like a word than like `xyz`, `zyx` or `abc`.
pub(crate) fn is_like_a_word(letters: &str) -> bool {
    let lower = letters.to_ascii_lowercase();
    let is_vowel = |c: char| "aeio".contains(c);
    let alphabetical = lower.as_bytes().is_sorted() && !lower.contains(['i', 'o']);
    // In `azx`, the one vowel is a coefficient.
    let has_vowel = lower.strip_prefix('a').filter(|rest| rest.chars().all(|c| c >= 'u')).is_none()
        && lower.contains(is_vowel);
    lower.chars().count() > 2 && has_vowel && !alphabetical
}

/// Whether a run of letters is a common word, whatever variables there are.
pub(crate) fn is_prose(letters: &str) -> bool {
    is_among(&letters.to_ascii_lowercase(), PROSE)
}

pub(crate) fn word_fault(word: &str, span: Span) -> Fault {
    let word = shortened(word);
    span.fault(
        &format!("`{word}` looks like a word, not a product of one-letter variables"),
        &format!(
            "declare long names, as in `vars {word}, x`; write * between factors; start a comment with #"
        ),
    )
}
