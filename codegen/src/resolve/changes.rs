//! `changes`: edits of an inherited edition that are finer than a whole item.

use super::extends::Whole;
use super::node::MOST_DEPTH;
use super::number::{check_not_bit_patterns, parse_integer};
use super::renames::{rename_in_choices, rename_in_paths, rename_in_uaps};
use super::set::set;
use super::types::{SharedTypes, VisibleTypes, part_lists};
use super::{prefix_hint, split_path};
use crate::diagnostic::{Report, Span, suggest};
use crate::load::{Keyed, Located};
use crate::syntax::{Change, Node};

const VERBS: &str = "set, add_values, replace, insert_after, append or remove";
/// Keys that belong to the use of a shared type, so that setting them keeps the type.
const KEYS_OF_USE: &[&str] = &[
    "id",
    "name",
    "title",
    "doc",
    "aliases",
    "clause",
    "caution",
    "type",
    "repeat",
    "count_octets",
    "entry",
];

struct Editor<'a> {
    change: &'a Change,
    span: Span,
    is_on_bundled: bool,
    types: VisibleTypes<'a>,
    report: &'a mut Report,
}

pub(super) fn apply(
    whole: &mut Whole,
    change: &Change,
    shared: &SharedTypes,
    report: &mut Report,
) -> Option<()> {
    let Some(at) = &change.at else {
        return change.meta.missing(
            "the change has no `at`",
            "give a path, such as 250/MBDATA",
            report,
        );
    };
    if change.keys().len() != 2 {
        return change.meta.missing(
            "a change does exactly one thing",
            &format!("give it one of {VERBS}"),
            report,
        );
    }
    let path = split_path(&at.value);
    if change.meta.faulty || change.set.as_ref().is_some_and(|keys| keys.meta.faulty) {
        return None;
    } else if change.remove.as_ref().is_some_and(|remove| !remove.value) {
        return no_effect(at.span, report);
    } else if path.len() > MOST_DEPTH {
        return report.fail(
            at.span,
            "the path is over 32 levels deep",
            "no ASTERIX layout needs that",
        );
    }
    let file = &mut whole.file;
    let lists = [&mut file.items, &mut file.compound, &mut file.group]
        .into_iter()
        .flatten();
    let types = VisibleTypes {
        shared,
        local: &whole.types,
    };
    let mut editor = Editor {
        change,
        span: at.span,
        is_on_bundled: whole.is_on_bundled,
        types,
        report,
    };
    editor.edit(lists.collect(), &path, false)?;
    if let Some(new) = change.set.as_ref().and_then(|keys| keys.id.as_ref()) {
        let ids: Vec<_> = path
            .iter()
            .filter(|id| !id.starts_with("extent#"))
            .cloned()
            .collect();
        rename_in_paths(file, &ids, &new.value);
        rename_in_choices(file, &ids, &new.value, types);
    }
    if let ([id], Some(items)) = (&path[..], &mut file.items) {
        items.retain(|item| !(item.meta.vacant && item.has_id(id)));
        if !items.iter().any(|item| item.has_id(id)) {
            let successor = change
                .set
                .as_deref()
                .or(change.replace.iter().flatten().next());
            let successor = successor.and_then(|item| item.id.as_ref());
            rename_in_uaps(file, id, successor.map_or("spare", |id| &id.value));
        }
    }
    Some(())
}

fn no_effect(span: Span, report: &mut Report) -> Option<()> {
    let hint = "the layout is like this already; check the path, or leave the change out";
    report.fail(span, "the change has no effect", hint)
}

/// `spare#2` is the second spare, and `spare` the first.
fn numbered(segment: &str, word: &str) -> Option<usize> {
    match segment.strip_prefix(word)? {
        "" => Some(0),
        number => number
            .strip_prefix('#')?
            .parse::<usize>()
            .ok()?
            .checked_sub(1),
    }
}

impl Editor<'_> {
    /// `lists` hold the children of one node: one list, or one for each extent.
    fn edit(
        &mut self,
        mut lists: Vec<&mut Vec<Node>>,
        path: &[String],
        are_cases: bool,
    ) -> Option<()> {
        let (segment, rest) = path.split_first()?;
        let (list, index) = self.find(&lists, segment, path)?;
        let list = &mut *lists[list];
        if rest.is_empty() {
            return self.edit_in_list(list, index, are_cases);
        }
        let node = &mut list[index];
        self.open(node);
        if let (Some(extents), Some(index)) = (&mut node.extended, numbered(&rest[0], "extent")) {
            return self.edit_extent(&mut extents.0, index, &rest[1..]);
        }
        let are_cases = node.cases.is_some();
        self.edit(part_lists(node), rest, are_cases)
    }

    fn find(
        &mut self,
        lists: &[&mut Vec<Node>],
        segment: &str,
        path: &[String],
    ) -> Option<(usize, usize)> {
        let nodes = || {
            lists.iter().enumerate().flat_map(|(list, nodes)| {
                nodes
                    .iter()
                    .enumerate()
                    .map(move |(index, node)| ((list, index), node))
            })
        };
        let is_spare = |node: &Node| node.spare.is_some() || node.meta.vacant;
        let present = || nodes().filter(|(_, node)| !is_spare(node));
        let found = match numbered(segment, "spare") {
            Some(nth) => nodes().filter(|(_, node)| is_spare(node)).nth(nth),
            // A case has a name and no id.
            None => present().find(|(_, node)| {
                node.has_id(segment) || node.id.is_none() && node.has_name(segment)
            }),
        };
        found.map(|(place, _)| place).or_else(|| {
            // It may be the one whose `id` is wrong.
            if present().any(|(_, node)| node.meta.faulty) {
                return None;
            }
            let ids = present().filter_map(|(_, node)| node.id.as_ref().or(node.name.as_ref()));
            let named = present().find(|(_, node)| node.has_name(segment));
            let hint = match named.and_then(|(_, node)| node.id.as_ref()) {
                Some(id) => format!("a path is made of ids: write `{}`", id.value),
                None if segment.starts_with("spare") => {
                    let count = nodes().filter(|(_, node)| is_spare(node)).count();
                    format!("spares count from 1, and this has {count}")
                }
                None if lists.is_empty() => "the path ends at a field, before this".to_owned(),
                None => {
                    let ids: Vec<_> = ids.map(|id| id.value.as_str()).collect();
                    prefix_hint(&path.join("/"), &ids).unwrap_or_else(|| suggest(segment, ids))
                }
            };
            let message = format!("there is no `{segment}` to change");
            self.report.fail(self.span, message, hint)
        })
    }

    fn edit_in_list(&mut self, list: &mut Vec<Node>, index: usize, are_cases: bool) -> Option<()> {
        let (change, count) = (self.change, list.len());
        let keeps_type = |keys: &Node| keys.keys().iter().all(|key| KEYS_OF_USE.contains(key));
        if change.add_values.is_some()
            || change.append.is_some()
            || change.set.as_ref().is_some_and(|keys| !keeps_type(keys))
        {
            self.open(&mut list[index]);
        }
        let before = list[index].clone();
        if let Some(nodes) = &change.replace {
            list.splice(index..=index, nodes.iter().cloned());
        } else if let Some(nodes) = &change.insert_after {
            list.splice(index + 1..index + 1, nodes.iter().cloned());
        } else if before.meta.vacant || before.spare.is_some() && change.set.is_none() {
            let hint = "a spare takes replace or insert_after";
            return self
                .report
                .fail(self.span, "this cannot be done to a spare", hint);
        } else if change.remove.is_some() && are_cases {
            list.remove(index);
        } else {
            self.edit_node(&mut list[index])?;
        }
        if list.len() == count && self.types.are_same(&before, &list[index]) {
            return self.no_effect();
        }
        Some(())
    }

    fn edit_node(&mut self, node: &mut Node) -> Option<()> {
        let change = self.change;
        if let Some(keys) = &change.set {
            set(node, keys, self.types, self.report)?;
        } else if let Some(Keyed(added)) = &change.add_values {
            if node.bits.is_none() && node.when.is_none() || node.cases.is_some() {
                let hint = "give the path down to the field that has the codes";
                return self.report.fail(self.span, "this is not a field", hint);
            }
            check_not_bit_patterns(added.iter().map(|(key, _)| key), self.report)?;
            let Keyed(codes) = node.values.get_or_insert(Keyed(Vec::new()));
            // A code that is added twice stays twice, to be reported.
            let mut old: Vec<_> = codes
                .iter()
                .map(|(key, _)| parse_integer(&key.value))
                .collect();
            for entry in added {
                let number = parse_integer(&entry.0.value);
                match old.iter().position(|old| old.is_some() && *old == number) {
                    Some(index) => (codes[index].1, old[index]) = (entry.1.clone(), None),
                    None => codes.push(entry.clone()),
                }
            }
        } else if let Some(parts) = &change.append {
            let lists = [&mut node.group, &mut node.compound, &mut node.cases];
            match (lists.into_iter().flatten().next(), &mut node.extended) {
                (Some(list), _) => list.extend(parts.iter().cloned()),
                (None, Some(extents)) => extents.0.push(Located {
                    value: parts.clone(),
                    span: self.span,
                }),
                (None, None) => {
                    let hint = "`append` takes a group, a compound, a choice or an extended item";
                    return self
                        .report
                        .fail(self.span, "this has no parts to append to", hint);
                }
            }
        } else {
            node.meta.vacant = true;
        }
        Some(())
    }

    fn edit_extent(
        &mut self,
        extents: &mut Vec<Located<Vec<Node>>>,
        index: usize,
        rest: &[String],
    ) -> Option<()> {
        let (change, count) = (self.change, extents.len());
        let Some(extent) = extents.get_mut(index) else {
            let hint = format!("extents count from 1, and this has {count}");
            return self
                .report
                .fail(self.span, format!("there is no extent {}", index + 1), hint);
        };
        extent.span = self.span;
        if !rest.is_empty() {
            return self.edit(vec![&mut extent.value], rest, false);
        } else if let Some(parts) = &change.replace {
            let mut pairs = extent.value.iter().zip(parts);
            if extent.value.len() == parts.len()
                && pairs.all(|(old, new)| self.types.are_same(old, new))
            {
                return self.no_effect();
            }
            extent.value.clone_from(parts);
        } else if let Some(parts) = &change.insert_after {
            extents.insert(
                index + 1,
                Located {
                    value: parts.clone(),
                    span: self.span,
                },
            );
        } else if change.remove.is_some() {
            extents.remove(index);
        } else {
            let hint = "an extent takes replace, insert_after or remove";
            return self
                .report
                .fail(self.span, "this cannot be done to an extent", hint);
        }
        Some(())
    }

    /// A bundled base may have been corrected, since the delta was written, in just this way.
    fn no_effect(&mut self) -> Option<()> {
        match self.is_on_bundled {
            true => Some(()),
            false => no_effect(self.span, self.report),
        }
    }

    /// Readies a node for an edit inside it: it gets its own copy of a shared layout, and errors
    /// about it as a whole point at the change from now on.
    fn open(&mut self, node: &mut Node) {
        if node.r#type.is_some() {
            *node = self.types.written_out(node);
        }
        node.meta.span = self.span;
        node.extended
            .iter_mut()
            .flat_map(|it| &mut it.0)
            .for_each(|extent| extent.span = self.span);
    }
}
