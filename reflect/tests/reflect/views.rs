use asterix_reflect::{MessagePlan, Plan, Random, Selection};

use crate::support::*;

const EDITION: &str = "
items:
  - { id: RE, name: expansion, explicit: expansion }
  - { id: SP, name: special, explicit: special_purpose }
uap: [RE, SP]";
const EXPANSION: &str = "
category: 250
content_of: expansion
edition: 2.0
compound:
  - { id: A, name: a, bits: 8, max: 9 }
  - { id: MORE, name: more, explicit: expansion }";
const SPECIAL: &str = "
category: 250
content_of: special_purpose
edition: 3.0
group: [{ id: S, name: s, bits: 16 }]";
const MESSAGE: &str = "
message: beacon
module: beacons
group: [{ id: KIND, name: kind, bits: 5, max: 20 }, { spare: 3 }, { id: N, name: n, bits: 8 }]";

fn with_views() -> Plan {
    let mut selection = Selection::default();
    selection.expansion = Some("2.0".into());
    selection.special_purpose = Some("3.0".into());
    let catalogue = catalogue(&[&edition(EDITION), EXPANSION, SPECIAL]);
    catalogue.compile(250, &selection).unwrap()
}

#[test]
fn content_that_fits_its_layout_is_an_object() {
    let (plan, hex) = (with_views(), "c0 03 8007 03 0102");
    both_ways(&plan, hex, r#"{"RE":{"A":7},"SP":{"S":258}}"#);
    assert_eq!(plan.record(&octets(hex)).unwrap().unfit_views(), []);
}

#[test]
fn a_layout_does_not_apply_inside_itself() {
    both_ways(
        &with_views(),
        "80 05 40 03 8007",
        r#"{"RE":{"MORE":"8007"}}"#,
    );
}

#[test]
fn content_that_does_not_fit_stays_hex_and_says_why() {
    let (plan, hex) = (with_views(), "c0 02 80 04 010203");
    both_ways(&plan, hex, r#"{"RE":"80","SP":"010203"}"#);
    let errors = plan.record(&octets(hex)).unwrap().unfit_views();
    let expected = [
        "CAT250 2.0, I250/RE/A, offset 3: the item needs 1 octet, with 0 left",
        "CAT250 3.0, I250/SP, offset 6: 1 octet left after the value",
    ];
    assert_eq!(
        errors.iter().map(ToString::to_string).collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn without_a_layout_an_object_cannot_be_encoded() {
    let plan = plan(EDITION);
    both_ways(&plan, "80 03 8007", r#"{"RE":"8007"}"#);
    let message = "I250/RE: expected hex, since no layout is chosen for it, found an object";
    assert_eq!(encode_error(&plan, r#"{"RE":{"A":7}}"#), message);
}

#[test]
fn validation_looks_into_a_chosen_layout() {
    let message = "error: I250/RE/A: 10 is out of range: at most 9";
    assert_eq!(findings(&with_views(), "80 03 800a"), [message]);
}

#[test]
fn a_message_stands_alone() {
    let catalogue = catalogue(&[MESSAGE]);
    let plan = MessagePlan::new(catalogue.messages("beacons").unwrap()[0]);
    let (wire, mut json, mut again) = (octets("a8 07"), Vec::new(), Vec::new());
    plan.decode(&wire).unwrap().write_json(&mut json);
    assert_eq!(json, br#"{"KIND":21,"N":7}"#);
    plan.encode(&parse(r#"{"KIND":21,"N":7}"#), &mut again)
        .unwrap();
    assert!(plan.encode(&parse(r#"{"KIND":1}"#), &mut again).is_err());
    assert_eq!(again, wire);
    assert_eq!(plan.validate(&wire).unwrap()[0].path, "KIND");
    assert!(plan.decode(&[0]).is_err() && plan.decode(&[0; 3]).is_err());

    for seed in 0..50 {
        again.clear();
        Random::valid(seed).message(&plan, &mut again);
        assert_eq!(plan.validate(&again), Ok(Vec::new()));
    }
}

#[test]
fn a_layout_of_another_category_or_a_second_one_is_refused() {
    let catalogue = asterix_reflect::Catalogue::bundled();
    let [own, other] = [48, 21].map(|number| catalogue.category(number).unwrap().unwrap());
    let refusal = |views: &[_]| {
        Plan::with_views(&own.editions[0], views)
            .unwrap_err()
            .to_string()
    };
    assert!(refusal(&[&other.views[0]]).contains("found one of CAT021"));
    assert!(refusal(&[&own.views[0], &own.views[1]]).contains("expected one layout, found two"));
}

#[test]
fn a_layout_without_a_map_is_its_one_subitem() {
    let list = "
category: 250
content_of: special_purpose
edition: 1.0
presence_octets: 0
compound: [{ id: L, name: list, repeat: count, entry: entry, bits: 8 }]";
    let mut selection = Selection::default();
    selection.special_purpose = Some("1.0".into());
    let catalogue = catalogue(&[&edition(EDITION), list]);
    let plan = catalogue.compile(250, &selection).unwrap();
    both_ways(&plan, "40 04 020709", r#"{"SP":{"L":[7,9]}}"#);
    both_ways(&plan, "40 01", r#"{"SP":{}}"#);
    both_ways(&plan, "40 03 0207", r#"{"SP":"0207"}"#);
}
