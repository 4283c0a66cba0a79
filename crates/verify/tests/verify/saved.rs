//! Results that format 1 wrote must open, and be judged alike, in every later version. Never rewrite them.

use crate::*;
use real_radical_algebra::Stop;
use real_radical_verify::format::Argument;
use serde_json::{Value, json};
use std::cell::Cell;

#[test]
fn every_saved_result_opens_and_is_judged_as_before() {
    assert_eq!(std::fs::read_dir(DIRECTORY).unwrap().count(), SAVED.len());
    for (name, status) in SAVED {
        let report = saved(name);
        let claims = matches!(status, Status::Proved | Status::Sandwich);
        assert_eq!(report.status, status, "{name}");
        assert_eq!(judge(&report), if claims { Ok(status) } else { Err(Rejection::NoClaim) }, "{name}");
        assert_eq!(read_report(&serde_json::to_string(&report).unwrap()), Ok(report), "{name}");
    }
}

#[test]
fn each_argument_has_a_saved_result() {
    let argument = |name| saved(name).certificate.reality.components.remove(0).argument;
    assert_eq!(argument("full-fibre"), Argument::FullFibre);
    assert!(matches!(argument("irreducible"), Argument::Irreducible { .. }));
    assert_eq!(argument("interpolation"), Argument::Interpolation);
}

#[test]
fn the_manual_shows_a_saved_certificate() {
    let example = include_str!("../../../../docs/proofs.md").split("```").nth(1).unwrap();
    let shown = serde_json::from_str(example.strip_prefix("json").unwrap()).unwrap();
    assert_eq!(saved("irreducible").certificate, shown);
}

#[test]
fn a_proof_is_also_a_sandwich() {
    for (name, mut report) in claims() {
        report.status = Status::Sandwich;
        report.certificate.reality.components.clear();
        assert_eq!(judge(&report), Ok(Status::Sandwich), "{name}");
    }
}

#[test]
fn optional_fields_may_be_missing_and_unknown_ones_present() {
    for (name, report) in claims() {
        let mut value: Value = serde_json::from_str(&saved_text(name)).unwrap();
        let fields = value.as_object_mut().unwrap();
        fields.retain(|key, _| !["reason", "point_values", "rounds", "notes"].contains(&key.as_str()));
        fields.insert("comment".into(), json!({"from": ["a later version"]}));
        assert_eq!(judge(&read_report(&value.to_string()).unwrap()), Ok(report.status), "{name}");
    }
}

#[test]
fn the_fields_of_the_interface_are_enough_to_read() {
    let circle = "y^2 + x^2 - 1";
    let value = json!({
        "format": 1, "status": "proved", "variables": ["x", "y"], "exact": true,
        "equations": ["y^4 + 2*x^2*y^2 + x^4 - 2*y^2 - 2*x^2 + 1"], "inequalities": [],
        "generators": [circle], "points": null,
        "dimension": 1, "degree": 2, "depth": 1, "projective_dimension": 1, "regularity": 2,
        "pommaret": {
            "variables": ["x", "y"], "coordinates": ["x", "y"], "basis": [{"polynomial": circle, "class": 2}]
        },
        "orders": [{"t": 4, "rank": [9, 7, 5], "corank": [6, 3, 1], "alpha": [0, 1], "passes": true}],
        "certificate": {
            "steps": [[{"coefficient": "1", "inequalities": [], "polynomial": circle}]], "reality": {}
        }
    });
    let report = read_report(&value.to_string()).unwrap();
    assert_refused(&report, "the components do not intersect");
    assert_eq!(judge(&Report { status: Status::Sandwich, ..report }), Ok(Status::Sandwich));
}

#[test]
fn an_interruption_at_any_poll_is_reported_as_one() {
    let mut interruptions = 0;
    for (name, report) in claims() {
        for allowed in 0.. {
            let polls = Cell::new(0);
            let poll = || (polls.replace(polls.get() + 1) >= allowed).then_some(Stop::Cancelled);
            let verdict = verify(&report, &Budget::new(&poll));
            if polls.get() <= allowed {
                assert_eq!(verdict, Ok(report.status), "{name}");
                break;
            }
            assert_eq!(verdict, Err(Rejection::Interrupted(Stop::Cancelled)), "{name}");
            interruptions += 1;
        }
    }
    assert!(interruptions > claims().count());
}
