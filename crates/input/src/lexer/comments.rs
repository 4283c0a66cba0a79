//! Comments, prompts and lines that load libraries, in each of the languages that are read.

use super::Lexer;
use crate::error::{Outcome, is_line_end};

/// How the lines start that set a program up and say nothing of the system.
const PREAMBLE: [&str; 10] = [
    "import ",
    "from ",
    "using ",
    "LIB ",
    "LIB\"",
    "needsPackage",
    "loadPackage",
    "restart",
    "with(",
    "option(",
];

impl Lexer<'_> {
    /// Skips what starts here, if it is no part of the system.
    pub(super) fn skip_comment(&mut self) -> Outcome<bool> {
        let rest = self.rest();
        if let Some((opener, closer)) = self.block_comment() {
            self.at += opener.len();
            let unclosed =
                || self.span().fault("this comment is never closed", &format!("end it with {closer}"));
            self.at += rest[opener.len()..].find(closer).ok_or_else(unclosed)? + closer.len();
        } else if self.starts_line_comment() {
            self.at += rest.find(is_line_end).unwrap_or(rest.len());
        } else if self.starts_statement() && self.open.is_empty() {
            self.skip_preamble();
        }
        Ok(self.at > self.start)
    }

    fn block_comment(&self) -> Option<(&'static str, &'static str)> {
        match self.rest().as_bytes() {
            [b'/', b'*', ..] => Some(("/*", "*/")),
            [b'(', b'*', ..] if !self.touches_operand() => Some(("(*", "*)")),
            [b'-', b'*', ..] if self.dialect.macaulay2 || self.starts_statement() => Some(("-*", "*-")),
            [b'"', b'"', b'"', ..] => Some(("\"\"\"", "\"\"\"")),
            _ => None,
        }
    }

    fn starts_line_comment(&self) -> bool {
        // After a formula, `%`, `//` and `--` could be operators: there a word must follow them.
        let before_prose = |after: &[u8]| {
            let mut letters = after.windows(3).take(20).take_while(|three| !b"\r\n".contains(&three[0]));
            !self.touches_operand() && letters.any(|three| three.iter().all(u8::is_ascii_alphabetic))
        };
        let alone = self.starts_statement() || *self.last() == crate::token::Kind::Comma;
        match self.rest().as_bytes() {
            [b'#', ..] | [b'`', b'`', b'`', ..] => true,
            [b'%', after @ ..] => alone || self.latex || self.in_formula() || before_prose(after),
            [b'/', b'/', after @ ..] => alone || self.dialect.singular || before_prose(after),
            [b'-', b'-', after @ ..] => {
                self.dialect.macaulay2
                    || self.starts_statement() && (after.len() < 2 || b" -\r\n".contains(&after[0]))
            }
            _ => false,
        }
    }

    fn skip_preamble(&mut self) {
        let rest = self.rest();
        if let Some(prompt) = [">>> ", "sage: ", "julia> "].iter().find(|prompt| rest.starts_with(**prompt)) {
            self.at += prompt.len();
            self.dialect.program = true;
        } else if rest.starts_with("> ") && (self.tokens.is_empty() || self.dialect.program) {
            self.at += 2;
            self.dialect.program = true;
        } else if let Some(length) = numbered_prompt(rest) {
            self.at += length;
        } else if let Some(start) = PREAMBLE.iter().find(|start| rest.starts_with(**start)) {
            let line = rest.split(|c| is_line_end(c) || ";:$&\\".contains(c)).next().unwrap_or("");
            let is_formula = line.contains(['=', '+', '^'])
                || line[start.len().min(line.len())..].starts_with(['-', '*'])
                || *start == "from " && !line.contains(" import ");
            if !is_formula {
                self.at += line.len() + usize::from(rest[line.len()..].starts_with(':'));
                self.dialect.program = true;
            }
        }
    }
}

/// The length of Mathematica's `In[1]:=`, IPython's `In [1]:`, Singular's `_[1]=` or Macaulay2's `i1 :`.
fn numbered_prompt(text: &str) -> Option<usize> {
    let number = ["In[", "In [", "Out[", "_[", "i"].iter().find_map(|start| text.strip_prefix(start))?;
    let after = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let rest = ["]:=", "]:", "]=", " : "].iter().find_map(|end| after.strip_prefix(end))?;
    Some(text.len() - rest.len())
}
