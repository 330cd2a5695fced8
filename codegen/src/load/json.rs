//! What is wrong with a file that is meant to be JSON.
//!
//! It is parsed as YAML, which takes a comment or a missing comma for a part of some text and then
//! blames another place. So where a JSON file does not load, its fault as JSON is told instead.

use serde::de::IgnoredAny;

use crate::diagnostic::{Report, Source, Span};

/// Reports the first fault of a file that is named and starts like JSON, and says if there is one.
pub(crate) fn report_fault(file: &Source, source: usize, report: &mut Report) -> bool {
    let text = &file.text;
    let looks_like_json = text.trim_start().starts_with(['{', '/']);
    if !file.name.to_lowercase().ends_with(".json") || !looks_like_json || file.is_guessed {
        return false;
    }
    let Err(error) = serde_json::from_str::<IgnoredAny>(text) else {
        return false;
    };
    let lines = text
        .split_inclusive('\n')
        .take(error.line().saturating_sub(1));
    let start = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let start = text.floor_char_boundary(start);
    let (before, rest) = text.split_at(start);
    let words = error.to_string();
    let words = words.split(" at line ").next().unwrap_or_default();
    let hint = if error.is_eof() {
        "close each bracket and each string"
    } else if rest.starts_with(['/', '#']) {
        "JSON has no comments: remove this one, or put it in a `doc`"
    } else if before.trim_end().ends_with(',') && rest.starts_with([']', '}']) {
        "remove the comma before this bracket"
    } else if words.starts_with("expected `,`") && !rest.starts_with([']', '}']) {
        "put a comma before this"
    } else {
        "keys and text take double quotes, as do numbers such as \"010\" or \"1/2\"; close each bracket"
    };
    let span = Span {
        source,
        start,
        end: start + 1,
    };
    report.error(span, format!("not valid JSON: {words}"), hint);
    true
}
