//! Step 2: syntax trees become a [`Model`], and every fault that a program can find is reported.
//!
//! A function here returns `None` only after an error has been reported, and goes on to the
//! siblings of what failed, so that one run shows all errors and none that merely follow.

mod changes;
mod choice;
mod compound;
mod defaults;
mod extended;
mod extends;
mod field;
mod file;
mod group;
mod identity;
mod implied;
mod marks;
mod names;
mod node;
mod number;
mod reason;
mod renames;
mod repetitive;
mod rules;
mod set;
mod specs;
mod status;
mod types;
mod uap;

use std::collections::BTreeMap;

pub(crate) use specs::{Library, OneEdition, Selection};

use crate::diagnostic::{Report, Source, all, suggest};
use crate::model::{About, Category, Child, Layout, Model, Node, TypeScope};
use identity::Identity;
use specs::Specs;
use types::{LocalType, SharedTypes};

/// The state of resolving one file.
struct Resolver<'a> {
    report: &'a mut Report,
    shared: &'a SharedTypes,
    local: &'a [LocalType],
    /// The bundled types in use, which have to be emitted too.
    bundled_in_use: &'a mut BTreeMap<String, Node>,
    /// The types that are being filled in, to find one that holds itself.
    open_types: Vec<(TypeScope, String)>,
    /// The items that have errors, so that a path into one needs no other.
    broken_items: Vec<String>,
    depth: usize,
    nodes: usize,
}

/// Resolves the files in `sources`, to which it adds the bundled ones that it reads.
pub(crate) fn resolve(
    sources: &mut Vec<Source>,
    library: Library,
    selection: &Selection<'_>,
    report: &mut Report,
) -> Model {
    let mut specs = Specs::load(sources, library, selection, report);
    let shared = specs.shared_types(report);
    let mut model = Model::default();
    let mut categories = BTreeMap::new();
    let mut bundled_in_use = BTreeMap::new();

    let mut resolver = Resolver::new(report, &shared, &[], &mut bundled_in_use);
    model.common_types = resolver.type_definitions(TypeScope::Common, shared.common.iter());

    for index in specs.selected() {
        report.subject = Some(specs.get(index).source);
        let Some(whole) = specs.flatten(index, &shared, report) else {
            continue;
        };
        let spec = specs.get(index);
        let mut resolver = Resolver::new(report, &shared, &whole.types, &mut bundled_in_use);
        let about = About {
            same_as: specs.same_as(&whole.chain),
            steps_back: specs.steps_back(&whole.chain),
            ..resolver.about(&whole.file, specs.file_name(index), spec.is_bundled)
        };
        match &spec.identity {
            Identity::Types => {}
            Identity::Message { module, name } => {
                model
                    .messages
                    .extend(resolver.message(&whole.file, module, name, about));
            }
            Identity::Layout {
                category: number,
                view,
                id,
            } => {
                let empty = || Category {
                    number: *number,
                    editions: vec![],
                    views: vec![],
                };
                let category = categories.entry(*number).or_insert_with(empty);
                match view {
                    None => {
                        category
                            .editions
                            .extend(resolver.edition(&whole.file, *number, id, about));
                    }
                    Some(kind) => {
                        category.views.extend(resolver.view(
                            &whole.file,
                            *number,
                            *kind,
                            id,
                            about,
                        ));
                    }
                }
            }
        }
    }
    model.categories = categories.into_values().collect();
    model.bundled_types = bundled_in_use.into_values().collect();
    model
}

impl<'a> Resolver<'a> {
    fn new(
        report: &'a mut Report,
        shared: &'a SharedTypes,
        local: &'a [LocalType],
        bundled_in_use: &'a mut BTreeMap<String, Node>,
    ) -> Self {
        Self {
            report,
            shared,
            local,
            bundled_in_use,
            open_types: Vec::new(),
            broken_items: Vec::new(),
            depth: 0,
            nodes: 0,
        }
    }

    fn leads_into_broken_item(&self, path: &[String]) -> bool {
        path.first()
            .is_some_and(|id| self.broken_items.contains(id))
    }

    /// Runs a step, and drops its result if it reported an error.
    fn checked<T>(&mut self, step: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let errors = self.report.count();
        step(self).filter(|_| self.report.count() == errors)
    }
}

/// Where a path that names nothing goes astray, as a hint.
fn path_hint(children: &[Child<'_>], path: &[String]) -> String {
    let Some((id, rest)) = path.split_first() else {
        return String::new();
    };
    let Some(child) = children.iter().find(|child| child.node.id == *id) else {
        let ids: Vec<_> = children
            .iter()
            .map(|child| child.node.id.as_str())
            .collect();
        return match children.iter().find(|child| child.node.name == *id) {
            Some(named) => format!("a path is made of ids: write `{}`", named.node.id),
            None => prefix_hint(&path.join("/"), &ids)
                .unwrap_or_else(|| format!("in place of `{id}`, {}", suggest(id, ids))),
        };
    };
    let inner = child.node.layout.children();
    match (&child.node.layout, inner.first(), rest) {
        (Layout::Repetitive(_), ..) => {
            format!(
                "`{id}` is a list: only `expect` and its `when` can name a field of its entries"
            )
        }
        (_, Some(first), []) => format!("name a field of it, such as {id}/{}", first.node.id),
        (_, Some(_), _) => path_hint(&inner, rest),
        (_, None, []) => format!("`{id}` is not a flag, a code or a number"),
        (_, None, _) => format!("`{id}` has no parts that a path can name"),
    }
}

/// The hint for a path that is written as in the standard, `I020/500/SDP`, or as a table's column,
/// `I500.SDP`, and then starts at one of `ids`.
fn prefix_hint(path: &str, ids: &[&str]) -> Option<String> {
    let path = path.replace('.', "/");
    let bare = path
        .strip_prefix(['I', 'i'])
        .filter(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))?;
    let behind_category = bare.split_once('/').map(|(_, rest)| rest);
    let mut readings = behind_category.into_iter().chain([bare]);
    let meant = readings.find(|path| ids.contains(&split_path(path)[0].as_str()))?;
    Some(format!(
        "an item goes by its id, without a prefix: write `{meant}`"
    ))
}

/// The ids of a path such as `020/TYP`.
fn split_path(path: &str) -> Vec<String> {
    path.split('/').map(|id| id.trim().to_owned()).collect()
}
