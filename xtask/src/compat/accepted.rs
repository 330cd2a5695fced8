//! The list of differences that corrections need.

use super::Differences;
use crate::Result;

pub const FILE: &str = "xtask/accepted-differences.txt";

/// A paragraph is a comment that names the correction, and then its differences.
pub fn parse(text: &str) -> Result<Differences> {
    let mut accepted = Differences::new();
    let mut has_reason = false;
    for line in text.lines().map(str::trim) {
        if line.is_empty() || line.starts_with('#') {
            has_reason = !line.is_empty();
        } else if has_reason {
            accepted.insert(line.to_owned());
        } else {
            return Err(format!("{FILE}: no comment gives the reason for `{line}`"));
        }
    }
    Ok(accepted)
}

pub fn compare(accepted: &Differences, found: &Differences) -> Result {
    let lists = [
        (
            "These differ from the release. Mend them, or if a correction needs them list them in",
            found - accepted,
        ),
        ("These no longer differ. Take them out of", accepted - found),
    ];
    let problems: Vec<_> = (lists.into_iter().filter(|(_, lines)| !lines.is_empty()))
        .map(|(advice, lines)| format!("{advice} {FILE}:\n{}", Vec::from_iter(lines).join("\n")))
        .collect();
    match problems.is_empty() {
        true => Ok(()),
        false => Err(problems.join("\n\n")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_difference_needs_a_reason() {
        assert_eq!(parse("# why\na\nb\n").unwrap().len(), 2);
        assert!(parse("# why\na\n\nb\n").unwrap_err().contains("`b`"));
    }

    #[test]
    fn unlisted_and_stale_differences_both_fail() {
        let (none, one) = (Differences::new(), Differences::from(["a".to_owned()]));
        assert_eq!(compare(&one, &one), Ok(()));
        assert!(compare(&none, &one).unwrap_err().contains("Mend them"));
        assert!(compare(&one, &none).unwrap_err().contains("no longer"));
    }
}
