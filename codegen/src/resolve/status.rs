//! `status`: what the records say about the parts of their sender.
//!
//! What is inherited lapses without an error when its field is gone, as a mark does.

use super::rules::find_tested;
use super::{Resolver, all, path_hint, split_path};
use crate::load::{Meta, Several};
use crate::model::{Child, Field, Layout, Meaning, Sign, Status, Test, find_path};
use crate::syntax::{self, File, Text};

/// The parts of a delta replace the inherited ones of their names. An empty list drops all.
pub(super) fn inherit(file: &mut File, added: Vec<syntax::Status>) {
    let parts = file.status.get_or_insert_default();
    parts.retain(|old| !added.is_empty() && added.iter().all(|new| new.part != old.part));
    parts.extend(added);
}

/// The paths in the status of a file, for a change that renames an id.
pub(super) fn paths(status: &mut Option<Vec<syntax::Status>>) -> Vec<&mut Text> {
    let mut paths = Vec::new();
    for it in status.iter_mut().flatten() {
        paths.extend(it.each.iter_mut().chain(&mut it.contributors));
        paths.extend(it.id.iter_mut().flatten());
        let biases = it.biases.iter_mut().flat_map(|biases| &mut biases.0);
        paths.extend(biases.map(|(_, path)| path));
        let lists = [
            &mut it.unless,
            &mut it.absent,
            &mut it.fault,
            &mut it.warning,
            &mut it.standby,
            &mut it.good,
        ];
        for sign in lists.into_iter().flatten().flat_map(|signs| &mut signs.0) {
            let voids = sign.unless.iter_mut().flat_map(|voids| &mut voids.0);
            paths.extend(&mut sign.field);
            paths.extend(voids.filter_map(|void| void.field.as_mut()));
        }
    }
    paths
}

impl Resolver<'_> {
    pub fn status(&mut self, file: &File, items: &[Child<'_>]) -> Option<Vec<Status>> {
        let parts = file.status.as_ref()?.iter().filter_map(|part| {
            self.unless_inherited(part.meta.span, file, |it| it.status_of(part, items))
        });
        Some(parts.collect())
    }

    fn status_of(&mut self, syntax: &syntax::Status, items: &[Child<'_>]) -> Option<Status> {
        let Some(part) = &syntax.part else {
            let hint = "give it `part`, such as `part: Radar`";
            return (syntax.meta).missing("this names no part", hint, self.report);
        };
        let lists = [
            (Meaning::Unless, &syntax.unless),
            (Meaning::Absent, &syntax.absent),
            (Meaning::Fault, &syntax.fault),
            (Meaning::Warning, &syntax.warning),
            (Meaning::Standby, &syntax.standby),
            (Meaning::Good, &syntax.good),
        ];
        let mut signs = Vec::new();
        for (meaning, list) in lists {
            let list = list.iter().flat_map(|Several(list)| list);
            signs.extend(list.filter_map(|sign| self.sign(meaning, sign, items)));
        }
        let id = syntax.id.iter().flatten();
        let id = all(id.map(|text| Some(self.number_at(text, items)?.0)));
        let biases = syntax.biases.iter().flat_map(|biases| &biases.0);
        let biases = biases
            .filter_map(|(name, text)| Some((name.value.clone(), self.number_at(text, items)?.0)))
            .collect();
        let each = self.item_at(syntax.each.as_ref(), items, "a list or extended", |it| {
            matches!(it, Layout::Repetitive(_) | Layout::Extended(_))
        });
        let is_octets = |it: &Layout| matches!(it, Layout::Repetitive(list) if list.entry.layout.bits() == Some(8));
        let contributors = syntax.contributors.as_ref();
        let contributors = self.item_at(contributors, items, "a list of octets", is_octets);
        if syntax.keys().iter().all(|key| !TELLING.contains(key)) {
            let hint = format!("give it one of {}", TELLING.join(", "));
            return (syntax.meta).missing("this tells nothing of its part", &hint, self.report);
        }
        // With its `good` lapsed, whatever is not a fault would pass for good.
        let has_good = signs.iter().any(|it| it.meaning == Meaning::Good);
        if syntax.good.as_ref().is_some_and(|it| !it.0.is_empty()) && !has_good {
            return None;
        }
        Some(Status {
            part: part.value.clone(),
            each: each?,
            id: id?,
            signs,
            biases,
            contributors: contributors?,
        })
    }

    fn sign(&mut self, meaning: Meaning, it: &syntax::Sign, items: &[Child<'_>]) -> Option<Sign> {
        let test = self.sign_test(&it.meta, &it.field, [&it.r#in, &it.not_in], items);
        let voids = it.unless.iter().flat_map(|voids| &voids.0);
        let unless =
            all(voids.map(|it| self.sign_test(&it.meta, &it.field, [&it.r#in, &it.not_in], items)));
        Some(Sign {
            meaning,
            test: test?,
            unless: unless?,
            says: it.says.as_ref().map(|text| text.value.clone()),
        })
    }

    fn sign_test(
        &mut self,
        meta: &Meta,
        field: &Option<Text>,
        [passing, failing]: [&Option<Vec<Text>>; 2],
        items: &[Child<'_>],
    ) -> Option<Test> {
        let Some(text) = field else {
            return meta.missing("this names no field", "give it `field`", self.report);
        };
        if passing.is_some() && failing.is_some() {
            let message = "`in` does not go with `not_in`";
            return self.report.fail(meta.span, message, "keep one of them");
        }
        let (path, field) = self.number_at(text, items)?;
        let listed = passing.as_deref().or(failing.as_deref());
        Some(Test {
            in_entry: false,
            path,
            values: self.listed_values(text, field, listed)?,
            negated: failing.is_some(),
        })
    }

    fn number_at<'f>(
        &mut self,
        text: &Text,
        items: &[Child<'f>],
    ) -> Option<(Vec<String>, &'f Field)> {
        let path = split_path(&text.value);
        match find_tested(items, &path) {
            _ if self.leads_into_broken_item(&path) => None,
            Some((_, field)) => Some((path, field)),
            None => {
                let message = format!("there is no flag, code or number {}", text.value);
                (self.report).fail(text.span, message, path_hint(items, &path))
            }
        }
    }

    /// The inner `None` is for a key that is left out.
    fn item_at(
        &mut self,
        text: Option<&Text>,
        items: &[Child<'_>],
        needed: &str,
        suits: impl Fn(&Layout) -> bool,
    ) -> Option<Option<Vec<String>>> {
        let Some(text) = text else { return Some(None) };
        let path = split_path(&text.value);
        let hint = match find_path(items, &path).and_then(|way| Some(way.last()?.node)) {
            _ if self.leads_into_broken_item(&path) => return None,
            Some(node) if suits(&node.layout) => return Some(Some(path)),
            Some(_) => "name another item".to_owned(),
            None => path_hint(items, &path),
        };
        (self.report).fail(text.span, format!("{} is not {needed}", text.value), hint)
    }
}

const TELLING: [&str; 6] = [
    "fault",
    "warning",
    "standby",
    "good",
    "biases",
    "contributors",
];
