//! Problems as messages on standard error, and the exit status.

use std::cmp::Reverse;
use std::io::{self, Write};

use asterix_analysis::words::{counted, listed, printable, view_flag};
use asterix_analysis::{Advice, Error, Level, Problem, Problems, Result};

use super::editions::uap_flags;
use super::progress;

const SUMMED_UP_TOPICS: usize = 20;
const RECORDS: &str = "for records without CAT and LEN, pass --from record and their --cat";

/// Once it has named the edition for a category, it gives no further one for single blocks.
pub fn printer() -> impl FnMut(Problem) + Send {
    let mut advised = Vec::new();
    move |problem| {
        say(label(problem.topic.level), &problem.text);
        let category = problem.topic.category.unwrap_or_default();
        match problem.advice {
            Some(Advice::NameEdition(_)) => advised.push(category),
            Some(Advice::Edition { .. }) if advised.contains(&category) => return,
            _ => {}
        }
        if let Some(hint) = problem.advice.and_then(|advice| hint(advice, category)) {
            say("  hint", &hint);
        }
    }
}

fn hint(advice: Advice, category: u8) -> Option<String> {
    Some(match advice {
        Advice::Spec => "--spec FILE adds one".to_owned(),
        Advice::Edition { best, fitting, .. } => {
            let advice = format!("try --edition {category}={best}, or ask `asterix inspect`");
            format!("this block fits {}: {advice}", listed(fitting))
        }
        Advice::NameEdition(edition) => {
            format!("try --edition {category}={edition}, or ask `asterix inspect`")
        }
        Advice::Variant => {
            "`asterix validate` lists them; --spec FILE adds a vendor's variant".to_owned()
        }
        Advice::LaterEdition => "a later --edition may know them; --to json keeps them".to_owned(),
        Advice::JsonForm => {
            let line = r#"{"cat":48,"items":{"I010":{"SAC":25,"SIC":201},"I140":27354.6}}"#;
            format!(
                "encode takes what `asterix decode` writes, such as {line}; `asterix spec show 48` lists the keys"
            )
        }
        Advice::Uap(names) => format!("pass {}", uap_flags(category, &names)),
        Advice::Layout(kind, id) => format!("it fits {} {category}={id}", view_flag(kind)),
        Advice::Origin(source) => {
            let prefix = source.map(|it| format!("{it}=")).unwrap_or_default();
            format!("--origin {prefix}LAT,LON,HEIGHT gives its own")
        }
        Advice::BothBounds => "--since and --until together hold on every day".to_owned(),
        Advice::DropDuplicates => "--drop-duplicates reads each of them once".to_owned(),
        Advice::ReceiveBuffer => "a larger net.core.rmem_max bridges a longer stall".to_owned(),
        Advice::Records => RECORDS.to_owned(),
        _ => return None,
    })
}

/// Prints the last words, and gives the exit status.
pub fn finish(problems: &Problems, outcome: Result) -> u8 {
    if !matches!(outcome, Err(Error::Stopped)) {
        sum_up(problems);
    }
    let text = match outcome {
        Ok(()) | Err(Error::Stopped) => return problems.has_errors().into(),
        Err(Error::Spec(errors)) => {
            print_line(&errors.to_string());
            return 2;
        }
        Err(error @ Error::UnknownFormat(_)) => format!("{error}; --from names one"),
        Err(error @ Error::NoBlocks(_)) => format!("{error}; {RECORDS}"),
        Err(error @ Error::Undated(_)) => {
            format!("{error}: give --since and --until as times of day")
        }
        Err(error @ Error::Setting(_)) => format!("--{error}"),
        Err(error) => error.to_string(),
    };
    say("error", &text);
    2
}

/// Prints each once, however often a command loads its specs.
pub fn warn_of_specs(warnings: &[String]) {
    static SAID: std::sync::Mutex<Vec<String>> = std::sync::Mutex::new(Vec::new());
    let Ok(mut said) = SAID.lock() else { return };
    for warning in warnings {
        if !said.contains(warning) {
            say("warning", warning);
            said.push(warning.clone());
        }
    }
}

fn sum_up(problems: &Problems) {
    let mut topics: Vec<_> = problems.left_out().collect();
    topics.sort_by_key(|(topic, count)| Reverse((topic.level, *count)));
    let (named, rest) = topics.split_at(topics.len().min(SUMMED_UP_TOPICS));
    for (topic, count) in named {
        let count = counted(*count, &format!("more {}", label(topic.level)));
        let category = topic.category.map(|it| format!("CAT{it:03} "));
        say(
            "note",
            &format!(
                "{count} about {}{}",
                category.unwrap_or_default(),
                topic.about
            ),
        );
    }
    if !rest.is_empty() {
        let count = counted(rest.iter().map(|(_, count)| count).sum(), "more message");
        say("note", &format!("{count} of other kinds"));
    }
    if topics.iter().any(|(topic, _)| topic.level == Level::Error) {
        say("note", "--all-messages prints each of them");
    }
}

fn label(level: Level) -> &'static str {
    match level {
        Level::Note => "note",
        Level::Warning => "warning",
        Level::Error => "error",
    }
}

fn say(label: &str, text: &str) {
    print_line(&format!("{label}: {}", printable(text)));
}

fn print_line(line: &str) {
    // There is nowhere left to say that standard error has failed.
    progress::suspend(|| _ = io::stderr().write_all(format!("{line}\n").as_bytes()));
}
