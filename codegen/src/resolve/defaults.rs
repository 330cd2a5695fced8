//! Which edition of a category is used where none is named.

use std::collections::BTreeMap;

use super::specs::Specs;
use crate::diagnostic::{Report, Span};
use crate::syntax::{DefaultMark, File};

impl Specs<'_> {
    /// Where a user described a category before it was bundled with `default: fallback`, the
    /// default stays what it was: the user's marked edition, or else the oldest.
    ///
    /// The user's are those that do not stem from the fallback, since they may lie in the same folder.
    pub fn withdraw_fallbacks(&mut self) {
        let mark = |specs: &Self, index: usize| specs.get(index).file.default.clone();
        let fallbacks: Vec<_> = (0..self.specs.len())
            .filter(|&it| mark(self, it).is_some_and(|it| it.value == DefaultMark::Fallback))
            .collect();
        for &fallback in &fallbacks {
            let module = self.get(fallback).identity.module();
            let mut editions = self.selected();
            editions.retain(|&it| {
                let spec = self.get(it);
                spec.file.content_of.is_none() && spec.identity.module() == module
            });
            let has_marked = editions
                .iter()
                .any(|&it| !fallbacks.contains(&it) && default_mark(&self.get(it).file).is_some());
            let oldest_own = editions
                .into_iter()
                .find(|&it| !fallbacks.contains(&self.root_of(it)));
            if has_marked {
                self.specs[fallback].file.default = None;
            } else if let Some(own) = oldest_own {
                self.specs[own].file.default = self.specs[fallback].file.default.take();
            }
        }
    }

    /// Leaves at most one default in each category: the user's, if the user marked one.
    pub fn check_defaults(&mut self, report: &mut Report) {
        let mut defaults = BTreeMap::new();
        let mut indexes = self.selected();
        indexes.sort_unstable();
        for index in indexes {
            let spec = &self.specs[index];
            let Some(span) = default_mark(&spec.file) else {
                continue;
            };
            let first = *defaults.entry(spec.identity.module()).or_insert(index);
            if first != index && self.specs[first].is_bundled == spec.is_bundled {
                let hint = format!("{} is the default already", self.file_name(first));
                report.error(span, "a second default edition of this category", hint);
            } else if first != index {
                self.specs[index].file.default = None;
            }
        }
        // A user's file that stands in for the bundled default is the default in its place.
        for index in 0..self.specs.len() {
            let spec = &self.specs[index];
            if let Some(&winner) = self.selected.get(&spec.identity)
                && default_mark(&spec.file).is_some()
                && !defaults.contains_key(&spec.identity.module())
            {
                self.specs[winner].file.default = spec.file.default.clone();
            }
        }
    }
}

pub(super) fn default_mark(file: &File) -> Option<Span> {
    file.default
        .as_ref()
        .filter(|mark| mark.value != DefaultMark::No)
        .map(|mark| mark.span)
}
