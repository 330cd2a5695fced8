//! What an edition inherits follows an id that a change renames, and so does not lapse.

use super::split_path;
use super::types::{VisibleTypes, part_lists, parts};
use crate::syntax::{File, Node, Text};

pub(super) fn rename_in_uaps(file: &mut File, old: &str, new: &str) {
    let named = file.uaps.iter_mut().flatten();
    let lists = named
        .filter_map(|uap| uap.items.as_mut())
        .chain(&mut file.uap);
    for entry in lists.flat_map(|list| &mut list.value) {
        if entry.value == old {
            new.clone_into(&mut entry.value);
        }
    }
}

/// Gives the last id of the path `old` a new name, in the UAP selector, rules and marks.
pub(super) fn rename_in_paths(file: &mut File, old: &[String], new: &str) {
    let mut paths: Vec<&mut Text> = file.uap_selector.iter_mut().collect();
    for rule in file.rules.iter_mut().flatten() {
        let lists = [
            &mut rule.require,
            &mut rule.require_any,
            &mut rule.forbid,
            &mut rule.nonzero,
        ];
        paths.extend(lists.into_iter().flatten().flatten());
        let conditions = rule.when.iter_mut().chain(&mut rule.unless);
        let conditions = conditions.flat_map(|tests| &mut tests.0);
        for test in conditions.chain(rule.expect.as_deref_mut()) {
            paths.extend([&mut test.field, &mut test.present].into_iter().flatten());
        }
    }
    paths.extend(super::marks::paths(&mut file.marks));
    paths.extend(super::status::paths(&mut file.status));
    for path in paths {
        let mut ids = split_path(&path.value);
        if ids.starts_with(old) {
            new.clone_into(&mut ids[old.len() - 1]);
            path.value = ids.join("/");
        }
    }
}

/// Keeps each `depends_on` on its field, after the last id of the path `old` has become `new`.
pub(super) fn rename_in_choices(
    file: &mut File,
    old: &[String],
    new: &str,
    types: VisibleTypes<'_>,
) {
    let lists = [&mut file.items, &mut file.compound, &mut file.group];
    let nodes: Vec<_> = lists.into_iter().flatten().flatten().collect();
    let root = Node {
        group: Some(nodes.iter().map(|node| Node::clone(node)).collect()),
        ..Node::default()
    };
    let rename = Rename {
        old,
        new: [&old[..old.len() - 1], &[new.to_owned()]].concat(),
        root: &root,
        types,
    };
    for node in nodes {
        rename.follow_in(node, &[]);
    }
}

struct Rename<'a> {
    old: &'a [String],
    new: Vec<String>,
    /// Holds the items, with the new id.
    root: &'a Node,
    types: VisibleTypes<'a>,
}

impl Rename<'_> {
    /// `around` is the path of the node's parent.
    fn follow_in(&self, node: &mut Node, around: &[String]) {
        for selector in node.depends_on.iter_mut().flatten() {
            if let Some(path) = self.follow(&split_path(&selector.value), around) {
                selector.value = path.join("/");
            }
        }
        let way = [around, &[segment(node).to_owned()]].concat();
        for part in part_lists(node).into_iter().flatten() {
            self.follow_in(part, &way);
        }
    }

    /// The nearest match wins, so a field may need a longer path than before to be found.
    fn follow(&self, written: &[String], around: &[String]) -> Option<Vec<String>> {
        let depths = || (0..=around.len()).rev();
        let (depth, field) = depths().find_map(|depth| {
            let mut path = [&around[..depth], written].concat();
            if depth < self.old.len() && path.starts_with(self.old) {
                path[..self.new.len()].clone_from_slice(&self.new);
            } else if depth < self.old.len() && path.starts_with(&self.new) {
                return None;
            }
            self.holds(self.root, &path).then_some((depth, path))
        })?;
        let finds_field = |path: &&[String]| {
            let mut matches = depths().map(|depth| [&around[..depth], path].concat());
            matches.find(|path| self.holds(self.root, path)).as_ref() == Some(&field)
        };
        let mut paths = (0..=depth).rev().map(|start| &field[start..]);
        paths.find(finds_field).map(<[String]>::to_vec)
    }

    fn holds(&self, node: &Node, path: &[String]) -> bool {
        let Some((id, rest)) = path.split_first() else {
            return true;
        };
        let own = node.r#type.is_some().then(|| self.types.written_out(node));
        let mut present = parts(own.as_ref().unwrap_or(node)).filter(|part| !part.meta.vacant);
        present.any(|part| segment(part) == id && self.holds(part, rest))
    }
}

/// What a path calls a node. A case has a name and no id.
fn segment(node: &Node) -> &str {
    let word = node.id.as_ref().or(node.name.as_ref());
    word.map_or("", |word| &word.value)
}
