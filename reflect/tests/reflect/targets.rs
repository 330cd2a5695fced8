//! A private category gets its targets by writing marks.

use asterix_reflect::{Plan, SpecSet};
use serde_json::{Value, json};

const ITEMS: &str = "
category: 250
edition: 1.0
items:
  - { id: 010, name: latitude, bits: 8, signed: true, unit: deg }
  - { id: 020, name: longitude, bits: 16, unit: deg }
  - { id: 030, name: level, bits: 8, unit: FL }
  - { id: 040, name: height, bits: 16, unit: ft }
  - { id: 050, name: speed, bits: 8, unit: kt }
  - { id: 060, name: course, bits: 8, signed: true, unit: deg }
  - { id: 070, name: text, bits: 32, text: ascii }
  - { id: 080, name: kind, bits: 8 }
uap: [010, 020, 030, 040, 050, 060, 070, 080]
";

/// The target of a record of the newest edition among `specs`, as JSON.
fn target(specs: &[&str], items: Value) -> Value {
    let mut set = SpecSet::new();
    for (index, text) in specs.iter().enumerate() {
        set.add_text(&format!("{index}.yaml"), text);
    }
    let model = set.resolve().unwrap();
    let plan = Plan::new(model.categories()[0].editions.last().unwrap());
    let (items, mut octets) = (serde_json::from_value(items).unwrap(), Vec::new());
    plan.encode(&items, None, &mut octets).unwrap();
    json!(plan.record(&octets).unwrap().target())
}

fn marked(marks: &str, items: Value) -> Value {
    target(&[&format!("{ITEMS}marks: {marks}")], items)
}

#[test]
fn values_come_in_the_units_and_ranges_of_a_target() {
    let marks =
        "{ latitude: 010, longitude: 020, ground_speed: 050, track_angle: 060, flight_level: 040 }";
    let items = json!({ "I010": -33, "I020": 290, "I040": 4500, "I050": 90, "I060": -90 });
    let expected = json!({
        "latitude": -33.0, "longitude": -70.0, "flight_level": 45.0,
        "ground_speed": 46.3, "track_angle": 270.0,
    });
    assert_eq!(marked(marks, items), expected);
}

#[test]
fn a_bare_height_is_a_level_or_a_geometric_height_by_its_unit() {
    let found = marked(
        "{ height: [030, 040] }",
        json!({ "I030": 12, "I040": 1000 }),
    );
    assert_eq!(
        found,
        json!({ "flight_level": 12.0, "geometric_height": 304.8 })
    );
}

#[test]
fn the_height_of_a_delta_is_not_outranked_by_what_it_inherits() {
    let base =
        format!("{ITEMS}marks: {{ height: [030, 040], flight_level: 030, local_height: 040 }}");
    let delta = "{ category: 250, edition: 1.1, extends: 1.0, marks: { height: 040 } }";
    let found = target(&[&base, delta], json!({ "I030": 12, "I040": 1000 }));
    assert_eq!(found, json!({ "local_height": 304.8 }));

    let base = format!("{ITEMS}marks: {{ height: 030, geometric_height: 030 }}");
    let both = json!({ "I030": 12, "I040": 1000 });
    let with = |marks: &str| {
        let delta = format!("{{ category: 250, edition: 1.1, extends: 1.0, marks: {marks} }}");
        target(&[&base, &delta], both.clone())
    };
    assert_eq!(
        with("{ height: [040, 030] }"),
        json!({ "geometric_height": 304.8 })
    );
    assert_eq!(
        with("{ height: [030, 040] }"),
        json!({ "geometric_height": 365.76 })
    );
    // Nor does the inherited `height` bring back what the delta took from a role.
    assert_eq!(
        with("{ geometric_height: 040 }"),
        json!({ "geometric_height": 304.8 })
    );
    assert_eq!(
        with("{ height: { field: 030, unless: { field: 030, in: [12] } } }"),
        json!({})
    );
}

#[test]
fn identifiers_can_be_text_and_a_control_character_voids_a_call_sign() {
    let marks = "{ height: 030, track: 070, address: 070, squawk: 070, call_sign: 070 }";
    let expected =
        json!({ "track": 1234, "address": "001234", "call_sign": "1234", "squawk": "1234" });
    assert_eq!(marked(marks, json!({ "I070": "1234" })), expected);
    assert_eq!(
        marked(marks, json!({ "I070": "é\0\0\0" })),
        json!({ "call_sign": "é" })
    );
    assert_eq!(marked(marks, json!({ "I070": "A\u{1b}[B" })), json!({}));
}

#[test]
fn is_target_tells_reports_from_other_messages() {
    let marks = "{ height: 030, is_target: { field: 080, in: [1, 2] } }";
    assert_eq!(marked(marks, json!({ "I030": 1, "I080": 3 })), Value::Null);
    assert_eq!(marked(marks, json!({ "I080": 2 })), json!({}));
    assert_eq!(
        marked(marks, json!({ "I030": 1 })),
        json!({ "flight_level": 1.0 })
    );
}

#[test]
fn identity_alone_makes_no_target() {
    assert_eq!(
        marked("{ call_sign: 070 }", json!({ "I070": "PLAN" })),
        Value::Null
    );
}

#[test]
fn what_voids_a_field_follows_a_new_id_and_lapses_with_its_own_field() {
    let base = format!(
        "{ITEMS}marks: {{ height: {{ field: 030, unless: {{ field: 080, not_in: [0] }} }} }}"
    );
    let delta =
        |change| format!("{{ category: 250, edition: 1.1, extends: 1.0, changes: [{change}] }}");
    let renamed = delta("{ at: 080, set: { id: 081 } }");
    assert_eq!(
        target(&[&base, &renamed], json!({ "I030": 1, "I081": 7 })),
        json!({})
    );
    let removed = delta("{ at: 080, remove: true }");
    assert_eq!(
        target(&[&base, &removed], json!({ "I030": 1 })),
        json!({ "flight_level": 1.0 })
    );
}

#[test]
fn a_faulty_mark_is_told_what_to_write() {
    let faults = [
        ("{ on_ground: 080 }", "{ field: 080, in: [1] }"),
        (
            "{ height: { field: 030, unless: 099 } }",
            "there is no field 099",
        ),
        ("{ height: { field: 030, in: [1] } }", "is not a yes or no"),
        ("{ height: { unless: 030 } }", "give it `field`"),
        ("{ ground_speed: 040 }", "m/s, km/h, kt"),
    ];
    for (marks, expected) in faults {
        let errors = SpecSet::new()
            .add_text("a.yaml", format!("{ITEMS}marks: {marks}"))
            .resolve();
        let errors = errors.unwrap_err().to_string();
        assert!(errors.contains(expected), "{errors}");
    }
}
