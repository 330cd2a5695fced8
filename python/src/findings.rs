//! What is wrong with the data of a run, as one warning or one exception.

use std::collections::BTreeMap;

use asterix_analysis::recording::Place;
use asterix_analysis::reflect::model::ExplicitKind;
use asterix_analysis::words::printable;
use asterix_analysis::{Advice, Level, Problem, Problems, Topic};
use pyo3::prelude::*;
use pyo3::types::PyType;

use crate::errors::{DataWarning, in_keywords, warn};

/// What has been found since the last news.
pub struct News {
    problems: Vec<Problem>,
    /// Since the start.
    left_out: Vec<(Topic, u64)>,
}

impl News {
    pub fn of(problems: &mut Problems) -> Self {
        Self {
            problems: problems.take(),
            left_out: problems.left_out().collect(),
        }
    }
}

#[derive(Default)]
pub struct Findings {
    /// The first of each topic.
    firsts: Vec<Problem>,
    worded: BTreeMap<Topic, u64>,
    left_out: BTreeMap<Topic, u64>,
}

impl Findings {
    /// Notes go to the log at once.
    pub fn add(&mut self, py: Python<'_>, news: News) -> PyResult<()> {
        self.left_out = news.left_out.into_iter().collect();
        for problem in news.problems {
            if problem.topic.level == Level::Note {
                log(py, &words(&problem))?;
                continue;
            }
            let count = self.worded.entry(problem.topic).or_default();
            *count += 1;
            if *count == 1 {
                self.firsts.push(problem);
            }
        }
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.worded.is_empty()
    }

    /// The first error as an exception of `class`, if there is one.
    pub fn error(&self, class: &Bound<'_, PyType>) -> PyResult<Option<PyErr>> {
        let Some(first) = self.first_error() else {
            return Ok(None);
        };
        let (category, item, offset, octet) = place(first);
        let error = class.call1((words(first), category, item, offset, octet))?;
        Ok(Some(PyErr::from_value(error)))
    }

    /// Warns of all that was found, if anything was, and forgets it.
    pub fn warn(&mut self, py: Python<'_>) -> PyResult<()> {
        let found = std::mem::take(self);
        let Some(first) = found.first_error().or(found.firsts.first()) else {
            return Ok(());
        };
        let count = |is_meant: &dyn Fn(&Topic) -> bool| -> u64 {
            let counts = found.worded.iter().chain(&found.left_out);
            counts
                .filter(|(it, _)| is_meant(it))
                .map(|(_, count)| count)
                .sum()
        };
        let errors = count(&|it| it.level == Level::Error);
        let mut lines = match errors {
            0 => Vec::new(),
            1 => vec![format!("1 error in the input: {}", words(first))],
            _ => vec![format!(
                "{errors} errors in the input; the first: {}",
                words(first)
            )],
        };
        for problem in found
            .firsts
            .iter()
            .filter(|it| it.topic.level == Level::Warning)
        {
            lines.push(match count(&|it| *it == problem.topic) - 1 {
                0 => words(problem),
                more => format!("{} (and {more} more of its kind)", words(problem)),
            });
        }
        let (category, item, offset, octet) = place(first);
        let arguments = (lines.join("\n"), category, item, offset, octet, errors);
        warn(py.get_type::<DataWarning>().call1(arguments)?)
    }

    fn first_error(&self) -> Option<&Problem> {
        self.firsts.iter().find(|it| it.topic.level == Level::Error)
    }
}

pub fn log(py: Python<'_>, note: &str) -> PyResult<()> {
    let logger = py
        .import("logging")?
        .call_method1("getLogger", ("asterix_toolkit",))?;
    logger.call_method1("info", (note,)).map(drop)
}

/// Category, item, offset in the input, and octet in the block.
fn place(problem: &Problem) -> (Option<u8>, Option<&str>, Option<u64>, Option<usize>) {
    let cause = problem.cause.as_ref();
    let octet = cause.and_then(|it| it.offset());
    let offset = match problem.place {
        Some(Place::Offset(start)) => Some(start + octet.unwrap_or(0) as u64),
        _ => None,
    };
    let category = cause
        .and_then(|it| it.category())
        .or(problem.category.or(problem.topic.category));
    let item = cause.map(|it| it.path()).filter(|it| !it.is_empty());
    (category, item, offset, octet)
}

fn words(problem: &Problem) -> String {
    let text = in_keywords(&printable(&problem.text));
    let category = problem.topic.category.unwrap_or_default();
    let choice = |keyword: &str, name: &str| format!("try {keyword}={{{category}: {name:?}}}");
    let hint = match &problem.advice {
        Some(Advice::Spec) => "specs= adds one".to_owned(),
        Some(Advice::Edition { best, .. }) => choice("editions", best) + ", or \"auto\"",
        Some(Advice::NameEdition(name)) if name == "auto" => "try editions=\"auto\"".to_owned(),
        Some(Advice::NameEdition(name)) => choice("editions", name),
        Some(Advice::Variant) => "validate() lists them; specs= adds a variant".to_owned(),
        Some(Advice::LaterEdition) => "a later edition may know them; records() keeps them".into(),
        Some(Advice::JsonForm) => "encode() takes what records() gives".to_owned(),
        Some(Advice::Uap(names)) if !names.is_empty() => choice("uaps", &names[0]),
        Some(Advice::Layout(ExplicitKind::Expansion, name)) => choice("expansions", name),
        Some(Advice::Layout(_, name)) => choice("special_purposes", name),
        Some(Advice::Origin(_)) => "origins= gives its place".to_owned(),
        Some(Advice::Records) => "format=\"record\" with cat= reads bare records".to_owned(),
        _ => return text,
    };
    format!("{text}; {hint}")
}
