//! Which of the formulas and definitions of a text make up the system.

use crate::error::{Notes, Outcome};
use crate::syntax::{Definition, Expr, Node};

/// The polynomials and chains of the system, in order: those that stand alone, and those of definitions
/// that nothing else uses. Where there is a list or an ideal, an unused polynomial is left out.
pub(crate) fn select<'a>(
    text: &str,
    items: &'a [Expr],
    definitions: &'a [Definition],
    notes: &mut Notes,
) -> Outcome<Vec<&'a Expr>> {
    let has_list = definitions.iter().any(|d| matches!(d.value.node, Node::List(_)))
        || items.iter().any(|item| matches!(item.node, Node::List(_)));
    let mut taken = vec![false; definitions.len()];
    let mut selected = Vec::new();
    let mut ideal: Option<&Definition> = None;
    for item in items {
        flatten(item, definitions, &mut taken, &mut selected);
    }
    for definition in definitions.iter().filter(|definition| !definition.used) {
        let name = || definition.name.excerpt(text);
        if definition.is_polynomial && (has_list || !definition.value.has_names()) {
            notes.add("unused", &|| {
                format!("`{}` is defined but not used, and is no part of the system.", name())
            });
            continue;
        } else if definition.is_polynomial {
            notes.add("named", &|| {
                format!("A named polynomial that nothing uses, such as `{}`, is set to 0.", name())
            });
        }
        let before = selected.len();
        flatten(&definition.value, definitions, &mut taken, &mut selected);
        let has_generators = selected[before..].iter().any(|expr| !is_condition(expr));
        if let Some(first) = ideal.filter(|_| has_generators && !definition.is_polynomial) {
            let message = format!(
                "there are two lists of polynomials, `{}` and `{}`",
                first.name.excerpt(text),
                name()
            );
            let hint = "keep one ideal, or join them; write each inequality with >= 0";
            return Err(definition.name.fault(&message, hint));
        } else if has_generators && !definition.is_polynomial {
            ideal = Some(definition);
        }
    }
    Ok(selected)
}

fn is_condition(expr: &Expr) -> bool {
    matches!(expr.node, Node::Chain(..))
}

/// Adds the members of lists, and of each definition once. Definitions may nest without limit.
fn flatten<'a>(
    expr: &'a Expr,
    definitions: &'a [Definition],
    taken: &mut [bool],
    selected: &mut Vec<&'a Expr>,
) {
    let mut pending = vec![expr];
    while let Some(expr) = pending.pop() {
        match &expr.node {
            Node::List(members) => pending.extend(members.iter().rev()),
            Node::Definition(i) => {
                pending.extend((!std::mem::replace(&mut taken[*i], true)).then_some(&definitions[*i].value))
            }
            _ => selected.push(expr),
        }
    }
}
