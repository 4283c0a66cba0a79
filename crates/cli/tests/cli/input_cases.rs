//! The cases of `tests/cases/input.json`.

use crate::{run, utf16};
use serde_json::Value;

fn encoded(text: &str, encoding: Option<&str>) -> Vec<u8> {
    match encoding {
        None => text.into(),
        Some("utf-8-sig") => format!("\u{feff}{text}").into(),
        Some("utf-16") => utf16(text),
        Some("cp1252") => {
            text.chars().map(|c| if c == '–' { 0x96 } else { u8::try_from(c).unwrap() }).collect()
        }
        Some(other) => panic!("no encoder for {other}"),
    }
}

#[test]
fn each_case_is_solved_or_refused_as_expected() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../../../tests/cases/input.json")).unwrap();
    for case in &cases {
        let (name, expected) = (&case["name"], case["expect"].as_object().unwrap());
        let run = run("- --json", encoded(case["input"].as_str().unwrap(), case["encoding"].as_str()));
        if let Some(causes) = expected.get("error").and_then(Value::as_str) {
            let message = run.json(2)["error"]["message"].as_str().unwrap().to_lowercase();
            assert!(
                causes.split('|').any(|cause| message.contains(&cause.replace('\\', ""))),
                "{name}: {message}"
            );
            continue;
        }
        let result = run.json(0);
        for (field, value) in expected {
            let mut pair = [value.clone(), result[field].clone()];
            for list in pair.iter_mut().filter_map(Value::as_array_mut).filter(|_| field == "generators") {
                list.sort_by_key(Value::to_string);
            }
            assert_eq!(pair[0], pair[1], "{name}: {field}");
        }
    }
}
