//! Signs that people write and polynomial systems do not have.

use super::Lexer;
use crate::error::shortened;
use crate::token::{Kind, is_among};
use crate::vocabulary::refusal;

/// Space-separated signs, what they mean and what to write instead.
const SIGNS: [(&str, &str, &str); 12] = [
    ("≠ \\ne \\neq \\not", "\"not equal\"", "for p ≠ 0, write p*t = 1 with a new variable t"),
    ("± ∓ \\pm \\mp", "\"plus or minus\"", "for x = ±a, write x^2 = a^2"),
    ("∨ \\lor \\vee", "\"or\"", "for p = 0 or q = 0, write p*q = 0"),
    (
        "| ∣ ‖ \\| \\vert \\lvert \\rvert \\mid \\lVert",
        "a bar, as for an absolute value or \"or\",",
        "for |p|, use a new variable t with t^2 = p^2 and t >= 0",
    ),
    ("!", "a factorial", "write its value"),
    ("%", "a percentage or remainder", "write 5% as 0.05, and start a comment with #"),
    ("°", "a degree sign", "use variables c and s with c^2 + s^2 = 1 for an angle"),
    ("'", "a prime or derivative", "give the variable another name, such as x1"),
    ("≈ ~ ≃ ≅ ≡ \\approx \\sim \\simeq \\equiv", "an approximation or congruence", "write ="),
    ("→ ⇒ ⇔ ↦ \\to \\mapsto \\implies \\iff \\Rightarrow", "an arrow", "write the equations alone"),
    ("∑ ∏ ∫ ∂ \\sum \\prod \\int \\partial", "a sum, product, integral or derivative", "write the terms out"),
    ("ℂ ℤ ℕ \\mathbb", "a set of numbers other than the reals", "leave it out: variables are real"),
];

impl Lexer<'_> {
    /// The error for the current token, a character or a LaTeX command that is the same as `sign`.
    pub(super) fn unsupported(&self, sign: &str) -> Kind {
        let typed = self.span().excerpt(self.text);
        if let Some((_, meaning, hint)) = SIGNS.iter().find(|(signs, ..)| is_among(sign, signs)) {
            return self.bad(&format!("{meaning} is not supported: `{typed}`"), hint);
        }
        if let Some(fault) = refusal(sign.trim_start_matches('\\'), self.span()) {
            return Kind::Bad(fault);
        }
        match sign.chars().next().unwrap_or(' ') {
            '\\' => {
                self.bad(&format!("the LaTeX command `{}` is not supported", shortened(sign)), "write it out")
            }
            '?' | '\u{fffd}' => self.bad(
                &format!("`{typed}` stands for a character that was lost, perhaps to the file's encoding"),
                "type the character again, and save the file as UTF-8",
            ),
            c => self.bad(
                &format!("the character `{typed}` (U+{:04X}) has no meaning here", c as u32),
                "remove it",
            ),
        }
    }
}
