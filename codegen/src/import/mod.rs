//! The `.ast` files of asterix-specs, read into the same tree as YAML is.

mod choice;
mod errata;
mod field;
mod file;
mod mapping;
mod marks;
mod names;
mod node;
mod outline;
pub(crate) mod yaml;

use crate::diagnostic::Report;
use crate::load::Tree;

pub(crate) fn is_ast(name: &str) -> bool {
    name.to_lowercase().ends_with(".ast")
}

/// Parses the text that has this index among the sources of the run.
pub(crate) fn parse(text: &str, source: usize, report: &mut Report) -> Option<Tree> {
    let root = outline::parse(text, source, report)?;
    let category = None;
    Parser { report, category }.file(&root)
}

/// A method returns `None` only after it has reported an error.
struct Parser<'a> {
    report: &'a mut Report,
    /// Once the heading has given a valid one.
    category: Option<u8>,
}

impl Parser<'_> {
    fn unexpected<T>(&mut self, line: &outline::Line<'_>, expected: &str) -> Option<T> {
        let message = format!("`{}` cannot stand here", line.text);
        self.report
            .fail(line.span, message, format!("expected {expected}"))
    }

    /// The lines under `line`, of which there has to be at least one.
    fn body<'l, 't>(
        &mut self,
        line: &'l outline::Line<'t>,
        expected: &str,
    ) -> Option<&'l [outline::Line<'t>]> {
        if line.children.is_empty() {
            let message = format!("nothing stands under `{}`", line.text);
            let hint = format!("expected {expected}, indented; is the file cut short?");
            return self.report.fail(line.span, message, hint);
        }
        Some(&line.children)
    }

    /// The one line under `line`.
    fn only_child<'l, 't>(
        &mut self,
        line: &'l outline::Line<'t>,
        expected: &str,
    ) -> Option<&'l outline::Line<'t>> {
        match self.body(line, expected)? {
            [_, second, ..] => self.unexpected(second, "only one line at this depth"),
            body => body.first(),
        }
    }

    /// Checks that nothing stands under `line`.
    fn leaf(&mut self, line: &outline::Line<'_>) -> Option<()> {
        match line.children.first() {
            Some(child) => self.unexpected(child, "no deeper line"),
            None => Some(()),
        }
    }
}
