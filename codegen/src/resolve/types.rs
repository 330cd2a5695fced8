//! `types` and `type`: layouts that are written once and used by name.

use super::Resolver;
use super::node::{MOST_DEPTH, Place};
use crate::diagnostic::suggest;
use crate::model::{Node, TypeScope};
use crate::syntax::{self, Text};

/// The types that every file can use.
pub(super) struct SharedTypes {
    pub common: Vec<syntax::Node>,
    pub bundled: Vec<syntax::Node>,
    /// Sources from this index on are bundled.
    pub user_sources: usize,
    /// A file could not be loaded, so it may be the one with a type that seems to be missing.
    pub incomplete: bool,
}

/// A type of a file or of one of its bases.
pub(super) struct LocalType {
    pub node: syntax::Node,
    /// A base does not see a type that a later file adds, which could hide a common one from it.
    pub seen_by: Vec<usize>,
}

impl SharedTypes {
    pub fn find<'a>(
        &'a self,
        local: &'a [LocalType],
        name: &Text,
    ) -> Option<(TypeScope, &'a syntax::Node)> {
        self.visible(local, name.span.source)
            .find(|(_, node)| node.has_name(&name.value))
    }

    /// The types that a source can name, nearest first.
    fn visible<'a>(
        &'a self,
        local: &'a [LocalType],
        source: usize,
    ) -> impl Iterator<Item = (TypeScope, &'a syntax::Node)> {
        let local = local
            .iter()
            .filter(move |known| known.seen_by.contains(&source));
        let common = self
            .common
            .iter()
            .filter(move |_| source < self.user_sources);
        (local.map(|known| (TypeScope::Local, &known.node)))
            .chain(common.map(|node| (TypeScope::Common, node)))
            .chain(self.bundled.iter().map(|node| (TypeScope::Bundled, node)))
    }
}

/// The types that the file being changed, and its bases, can name.
#[derive(Clone, Copy)]
pub(super) struct VisibleTypes<'a> {
    pub shared: &'a SharedTypes,
    pub local: &'a [LocalType],
}

impl VisibleTypes<'_> {
    /// The node with its own copy of a shared layout in place of `type`.
    pub fn written_out(self, node: &syntax::Node) -> syntax::Node {
        let mut node = node.clone();
        // The bound stops a type that names itself, which is reported when it is resolved.
        for _ in 0..MOST_DEPTH {
            let name = node.r#type.as_ref();
            let found = name.and_then(|name| self.shared.find(self.local, name));
            let Some((_, definition)) = found else { break };
            let mut own = std::mem::replace(&mut node, definition.clone());
            own.r#type = None;
            node.meta.vacant = own.meta.vacant;
            node.overwrite(own);
        }
        node
    }

    /// Whether two say the same. One `type` can stand for different layouts in different files.
    pub fn are_same(self, old: &syntax::Node, new: &syntax::Node) -> bool {
        old == new && self.name_same_types(old, new)
    }

    fn name_same_types(self, old: &syntax::Node, new: &syntax::Node) -> bool {
        let scope =
            |node: &syntax::Node| Some(self.shared.find(self.local, node.r#type.as_ref()?)?.0);
        let mut inner = parts(old).zip(parts(new));
        scope(old) == scope(new) && inner.all(|(old, new)| self.name_same_types(old, new))
    }
}

/// The fields, subitems or cases that are written inside a node.
pub(super) fn parts(node: &syntax::Node) -> impl Iterator<Item = &syntax::Node> {
    let extents = node
        .extended
        .iter()
        .flat_map(|it| &it.0)
        .map(|extent| &extent.value);
    let others = [&node.group, &node.compound, &node.cases]
        .into_iter()
        .flatten();
    others.chain(extents).flatten()
}

/// The lists that hold the [`parts`] of a node: one list, or one for each extent.
pub(super) fn part_lists(node: &mut syntax::Node) -> Vec<&mut Vec<syntax::Node>> {
    let extents = node
        .extended
        .iter_mut()
        .flat_map(|it| &mut it.0)
        .map(|extent| &mut extent.value);
    let others = [&mut node.group, &mut node.compound, &mut node.cases]
        .into_iter()
        .flatten();
    others.chain(extents).collect()
}

impl Resolver<'_> {
    /// Resolves each entry of `types`, so that an unused one is checked and emitted too.
    pub fn type_definitions<'n>(
        &mut self,
        scope: TypeScope,
        definitions: impl Iterator<Item = &'n syntax::Node>,
    ) -> Vec<Node> {
        let resolved: Vec<_> = definitions
            .filter_map(|syntax| Some((self.type_definition(scope, syntax)?, syntax)))
            .collect();
        self.check_names(resolved.iter().map(|(node, syntax)| (node, *syntax)), false);
        resolved.into_iter().map(|(node, _)| node).collect()
    }

    /// The definition that `type: name` stands for.
    pub fn shared_type(&mut self, name: &Text) -> Option<(TypeScope, Node)> {
        let (shared, local) = (self.shared, self.local);
        let Some((scope, syntax)) = shared.find(local, name) else {
            let known = shared
                .visible(local, name.span.source)
                .filter_map(|(_, n)| n.name.as_ref());
            let hint = suggest(&name.value, known.map(|name| name.value.as_str()));
            if !shared.incomplete {
                self.report
                    .error(name.span, format!("unknown type `{}`", name.value), hint);
            }
            return None;
        };
        if self.open_types.contains(&(scope, name.value.clone())) {
            let message = format!("the type `{}` holds itself", name.value);
            return self
                .report
                .fail(name.span, message, "a layout has to end somewhere");
        }
        let node = self.type_definition(scope, syntax)?;
        if scope == TypeScope::Bundled && !self.bundled_in_use.contains_key(&node.name) {
            self.bundled_in_use.insert(node.name.clone(), node.clone());
        }
        Some((scope, node))
    }

    fn type_definition(&mut self, scope: TypeScope, syntax: &syntax::Node) -> Option<Node> {
        let name = syntax.name.as_ref().map(|name| name.value.clone());
        self.open_types.push((scope, name.unwrap_or_default()));
        let node = self
            .node(syntax, Place::Type)
            .and_then(|node| self.bind_within(node));
        self.open_types.pop();
        node
    }
}
