//! Names of variables that another system will take.

use crate::code::Language;
use real_radical_input::greek_name;

// The names in lower case that each system keeps for itself. In Singular and Macaulay2, longer names
// with a capital are all changed, so they need no list.
const SINGULAR: &str = include_str!("reserved/singular.txt");
const MACAULAY2: &str = include_str!("reserved/macaulay2.txt");
const PYTHON: &str = include_str!("reserved/python.txt");

/// The name of each variable in `language`: its own where that is possible, and else one like it.
pub(crate) fn identifiers(variables: &[String], language: Language) -> Vec<String> {
    let mut names: Vec<String> = Vec::new();
    for variable in variables {
        let mut name = spelled(variable, language);
        while is_reserved(&name, language)
            || names.contains(&name)
            || name != *variable && variables.contains(&name)
        {
            name.push('v');
        }
        names.push(name);
    }
    names
}

/// A name like `wanted` that is not among `names`.
pub(crate) fn unused(wanted: &str, names: &[String]) -> String {
    let mut name = wanted.to_string();
    while names.contains(&name) {
        name.push('0');
    }
    name
}

/// `variable` in the characters that `language` allows.
fn spelled(variable: &str, language: Language) -> String {
    let unicode = matches!(language, Language::Plain | Language::Sympy);
    let mut name = String::new();
    for c in variable.chars() {
        match greek_name(c) {
            Some(letters) if !unicode => name += letters,
            Some(_) => name.push(c),
            None if c == '_' && language != Language::Macaulay2 => name.push(c),
            None if c.is_ascii_alphanumeric() || language == Language::Plain && c.is_alphabetic() => {
                name.push(c)
            }
            None => name.push('u'),
        }
    }
    if !name.starts_with(char::is_alphabetic) {
        name.insert(0, 'v');
    }
    let letters = name.bytes().filter(u8::is_ascii_alphabetic).count();
    if !unicode && letters > 1 && name.contains(|c: char| c.is_ascii_uppercase()) {
        name.push('v');
    }
    name
}

fn is_reserved(name: &str, language: Language) -> bool {
    let reserved = match language {
        Language::Plain => "",
        Language::Singular => SINGULAR,
        // Macaulay2 calls its outputs o1, o2 and so on.
        Language::Macaulay2 if name.strip_prefix('o').is_some_and(|n| n.parse::<u32>().is_ok()) => {
            return true;
        }
        Language::Macaulay2 => MACAULAY2,
        Language::Sympy => PYTHON,
    };
    reserved.split_ascii_whitespace().any(|word| word == name)
}
