//! Bad input and bad arguments, told to a person or to a script.

use crate::Exit;
use crate::output::{print_json, tell};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use real_radical_input::InputError;
use serde_json::json;
use std::io::{self, IsTerminal};

/// The most characters shown of and after the place at fault.
const CONTEXT: usize = 60;

pub enum Failure {
    /// A fault in the text of the file `name`.
    Input { error: Box<InputError>, name: String, text: String },
    /// A fault that has no place in a text.
    Other { message: String, hint: Option<String> },
}

#[derive(serde::Serialize)]
struct Json<T> {
    error: T,
}

impl From<&clap::Error> for Failure {
    fn from(error: &clap::Error) -> Self {
        let text = error.to_string();
        let cause = text.split("\n\n").next().unwrap_or("").trim_start_matches("error: ");
        let hint = text.lines().find_map(|line| line.trim().strip_prefix("tip: ")).map(String::from);
        Failure::Other { message: cause.split_whitespace().collect::<Vec<_>>().join(" "), hint }
    }
}

impl Failure {
    pub fn report(&self, as_json: bool) -> Exit {
        if as_json {
            return match self {
                Failure::Input { error, .. } => print_json(&Json { error }, Exit::BadInput),
                Failure::Other { message, hint } => {
                    let error = json!({"message": message, "hint": hint, "line": null, "column": null});
                    print_json(&Json { error }, Exit::BadInput)
                }
            };
        }
        let coloured =
            io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
        tell(&(renderer.render(&[self.diagnostic()]) + "\n"));
        Exit::BadInput
    }

    fn diagnostic(&self) -> Group<'_> {
        let (message, hint) = match self {
            Failure::Input { error, .. } => (&error.message, &error.hint),
            Failure::Other { message, hint } => (message, hint),
        };
        let mut group = Group::with_title(Level::ERROR.primary_title(message));
        if let Failure::Input { error, name, text } = self
            && error.span.end > 0
        {
            let (line, marked) = excerpt(text, error);

            let snippet = Snippet::source(line)
                .path(name)
                .line_start(error.line)
                .annotation(AnnotationKind::Primary.span(marked));
            group = group.element(snippet);
        }
        group.elements(hint.iter().map(|hint| Level::HELP.message(hint)))
    }
}

/// The part of a line around the place at fault, and that place within it.
fn excerpt(text: &str, error: &InputError) -> (String, std::ops::Range<usize>) {
    let cut = |characters: &mut dyn Iterator<Item = char>| {
        let mut line = characters.take_while(|c| *c != '\n');
        let mut kept: String = line.by_ref().take(CONTEXT).collect();
        kept.extend(line.next().map(|_| '…'));
        kept
    };
    // The renderer counts the column, so it needs all that stands before; it shortens that itself.
    let before = text[..error.span.start].rsplit('\n').next().unwrap_or("");
    let at_fault = &text[error.span.clone()];
    let marked = cut(&mut at_fault.chars());
    let after = if marked == at_fault { cut(&mut text[error.span.end..].chars()) } else { String::new() };
    ([before, &marked, &after].concat(), before.len()..before.len() + marked.len())
}
