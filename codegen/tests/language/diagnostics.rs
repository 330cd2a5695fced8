//! Each file under `invalid/` holds wrong specs, and has a snapshot of what their author is told.
//!
//! `## title` starts a case, which has one error unless its title ends in `(N errors)`. In a case,
//! `--- name` starts a file. Text before that is one of two shorthands: a list is the `items` of an
//! edition whose UAP is `[010]`; anything else goes on from the file that the topic starts with.

use std::fmt::Write;

use asterix_codegen::SpecSet;

use crate::support::try_resolve;

const HEAD: &str = "category: 250\nedition: 1.0\n";

fn report(topic: &str) -> String {
    let topic = format!("\n{}", topic.replace("\r\n", "\n"));
    let mut cases = topic.split("\n## ");
    let start = cases.next().unwrap();
    let (mut report, mut miscounted) = (String::new(), Vec::new());
    for case in cases {
        let (title, body) = case.split_once('\n').unwrap();
        let files = match body {
            _ if body.starts_with("--- ") => format!("\n{body}"),
            _ if body.starts_with("- ") => {
                format!("\n--- a.yaml\n{HEAD}uap: [010]\nitems:\n{body}")
            }
            _ => format!("{start}{body}"),
        };
        let mut specs = SpecSet::new();
        for file in files.split("\n--- ").skip(1) {
            let (name, text) = file.split_once('\n').unwrap_or((file, ""));
            specs.add_text(name, text);
        }
        let Err(errors) = specs.resolve_strictly() else {
            miscounted.push(format!("{title}: it resolves"));
            continue;
        };
        let count = title
            .strip_suffix(" errors)")
            .and_then(|t| t.rsplit_once('('));
        if errors.iter().len() != count.map_or(1, |(_, count)| count.parse().unwrap()) {
            miscounted.push(format!("{title}:\n{errors}"));
        }
        writeln!(report, "## {title}\n{errors}\n").unwrap();
    }
    assert!(miscounted.is_empty(), "{}", miscounted.join("\n\n"));
    report
}

macro_rules! topics {
    ($($topic:ident)*) => {$(
        #[test]
        fn $topic() {
            let report = report(include_str!(concat!("invalid/", stringify!($topic), ".txt")));
            insta::assert_snapshot!(report);
        }
    )*};
}

topics!(syntax fields layouts choices uaps deltas rules);

#[test]
fn an_error_has_its_parts_as_values() {
    let text = format!(
        "{HEAD}uap: [010]\nitems: [{{ id: 010, doc: 90°, name: a, bits: 8, singed: true }}]"
    );
    let errors = try_resolve(&[&text]).unwrap_err();
    let error = errors.iter().next().unwrap();
    assert_eq!(error.file.as_deref(), Some("0.yaml"));
    assert_eq!(error.position, Some((4, 48)), "columns count characters");
    assert_eq!(error.message, "unknown key `singed`");
    assert_eq!(error.hint, "did you mean `signed`?");
}

#[test]
fn a_spec_cannot_steer_the_terminal() {
    let text = format!("{HEAD}\"\\e[2J\\u202e\": 1 # \u{202e}\u{9b}");
    let shown = try_resolve(&[&text]).unwrap_err().to_string();
    assert!(!shown.contains(['\x1b', '\u{202e}', '\u{9b}']), "{shown:?}");
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let keys: String = (0..300).map(|number| format!("key{number}: 1\n")).collect();
    let errors = try_resolve(&[&format!("{HEAD}{keys}")]).unwrap_err();
    assert_eq!(errors.iter().len(), 201);
    assert_eq!(
        errors.iter().last().unwrap().message,
        "at least 100 more errors"
    );
}
