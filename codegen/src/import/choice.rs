//! `case`: content or a layout that depends on other fields.

use super::Parser;
use super::mapping::{Mapping, list, scalar};
use super::names::Names;
use super::node::Way;
use super::outline::{Line, Word};
use crate::diagnostic::all;
use crate::load::Tree;
use crate::model::Unit;

impl Parser<'_> {
    /// `bits` is the width of the element, where the cases are contents and not whole layouts.
    pub fn choice(
        &mut self,
        line: &Line<'_>,
        bits: Option<Word<'_>>,
        way: &Way,
    ) -> Option<Mapping> {
        let paths = tuple(line, &line.text["case".len()..]).map(|path| {
            let inside = path.text.strip_prefix(&way.scope);
            scalar(inside.unwrap_or(path.text), path.span)
        });
        let expected = "selector values or `default`, and a colon";
        let cases = all(self.body(line, expected)?.iter().map(|case| {
            let Some((label, _)) = case.labelled().filter(|(_, rest)| rest.text.is_empty()) else {
                return self.unexpected(case, expected);
            };
            let layout = match bits {
                Some(bits) => self.content_under(case, bits, &way.as_scope()),
                None => self.layout_under(case, &way.as_scope()),
            };
            Some((case, label, layout?))
        }))?;

        let Some(width) = cases[0].2.bits() else {
            let hint = "a case is an element or a group";
            let message = "this case has no fixed width";
            return self.report.fail(cases[0].0.span, message, hint);
        };
        let (mut names, mut listed) = (Names::default(), Vec::new());
        for (case, label, layout) in cases {
            if label.text == "default" {
                if layout.bits() != Some(width) || !layout.keys().eq(["bits"]) {
                    let message = format!("the default case has to be {width} raw bits");
                    let hint = "list the selector values that it stands for";
                    return self.report.fail(case.span, message, hint);
                }
                continue;
            }
            let values: Vec<_> = tuple(case, label.text).collect();
            let name = names.first_free(case_names(&values, &layout), false);
            let values: Vec<Tree> = values.into_iter().map(Tree::from).collect();
            let when = match values.len() {
                1 => values,
                _ => vec![list(values, label.span)],
            };
            let layout = match layout.bits() == Some(width) {
                true => layout.without("bits"),
                false => layout,
            };
            let case = Mapping::new(case.span)
                .with("when", list(when, label.span))
                .with_text("name", &name);
            listed.push(case.with_all(layout).into());
        }
        let choice = Mapping::new(line.span)
            .with_text("bits", &width.to_string())
            .with("depends_on", list(paths.collect(), line.span));
        Some(choice.with("cases", list(listed, line.span)))
    }
}

/// The entries of `(a, b)`, or `a` alone.
fn tuple<'t>(line: &Line<'t>, text: &'t str) -> impl Iterator<Item = Word<'t>> {
    let text = text.trim();
    let inside = text.strip_prefix('(').and_then(|t| t.strip_suffix(')'));
    let entries = inside.unwrap_or(text).split(',');
    entries.map(|entry| line.word(entry.trim()))
}

/// A quantity is named for its unit, and any other case for the values that pick it.
fn case_names(values: &[Word<'_>], layout: &Mapping) -> Vec<String> {
    let unit = layout.text("unit").map(|unit| Unit::new(unit).method());
    let by_unit = unit.filter(|&name| name != Unit::default().method());
    let values: Vec<_> = values.iter().map(|value| value.text).collect();
    let by_values = format!("case_{}", values.join("_"));
    let names = by_unit.map(str::to_owned).into_iter();
    names.chain([by_values]).collect()
}
