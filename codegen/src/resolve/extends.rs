//! `extends`: a file and its bases become one whole file.

use super::changes;
use super::identity::{Identity, edition_id};
use super::specs::{Spec, Specs};
use super::types::{LocalType, SharedTypes};
use crate::diagnostic::{Report, suggest};
use crate::model::EditionId;
use crate::syntax::{File, Node};

/// A file with nothing left to inherit.
#[derive(Default)]
pub(super) struct Whole {
    pub file: File,
    pub types: Vec<LocalType>,
    /// The specs that it is made of, from its own to the one that extends none.
    pub chain: Vec<usize>,
    /// Whether a user's file is being laid over a bundled one.
    pub is_on_bundled: bool,
}

impl Specs<'_> {
    pub fn flatten(
        &mut self,
        index: usize,
        shared: &SharedTypes,
        report: &mut Report,
    ) -> Option<Whole> {
        let mut chain = vec![index];
        while let Some(base) = self.base_of(chain[chain.len() - 1], report)? {
            if chain.contains(&base) {
                let spec = self.get(base);
                let message = format!("{} extends itself through other editions", spec.identity);
                let hint = "one of them has to list its items in full";
                return report.fail(
                    spec.file.span_of(if spec.file.extends.is_some() {
                        "extends"
                    } else {
                        "same_as"
                    }),
                    message,
                    hint,
                );
            }
            chain.push(base);
        }
        let mut whole = Whole::default();
        let has_bundled_root = self.get(chain[chain.len() - 1]).is_bundled;
        for &index in chain.iter().rev() {
            whole.is_on_bundled = has_bundled_root && !self.get(index).is_bundled;
            whole.apply(self.get(index), shared, report)?;
        }
        Some(Whole { chain, ..whole })
    }

    /// The edition of the model whose code the first of `chain` shares.
    pub fn same_as(&self, chain: &[usize]) -> Option<EditionId> {
        let is_same = |index: &&usize| self.get(**index).file.same_as.is_some();
        let original = chain[chain.iter().take_while(is_same).count()];
        let is_shared = original != chain[0] && self.selected().contains(&original);
        self.get(original)
            .identity
            .edition()
            .filter(|_| is_shared)
            .cloned()
    }

    /// How many of `chain` lie behind its last edition that extends a later one, counting that one.
    pub fn steps_back(&self, chain: &[usize]) -> usize {
        let is_back = |pair: &[usize]| self.get(pair[0]).identity < self.get(pair[1]).identity;
        chain.windows(2).rposition(is_back).map_or(0, |at| at + 1)
    }

    /// The spec that the one at `index` stems from. A fault on the way is left to `flatten`.
    pub fn root_of(&mut self, index: usize) -> usize {
        let (mut chain, mut root) = (Vec::new(), index);
        while let Some(Some(base)) = self.base_of(root, &mut Report::default())
            && !chain.contains(&base)
        {
            chain.push(root);
            root = base;
        }
        root
    }

    fn base_of(&mut self, index: usize, report: &mut Report) -> Option<Option<usize>> {
        let spec = self.get(index);
        let (Some(extends), &Identity::Layout { category, view, .. }) =
            (spec.file.base().cloned(), &spec.identity)
        else {
            return Some(None);
        };
        let wanted = Identity::Layout {
            category,
            view,
            id: edition_id(&extends, report)?,
        };
        let bases = self.bases_for(index, report);
        if let Some(&base) = bases
            .iter()
            .find(|&&base| self.get(base).identity == wanted)
        {
            return Some(Some(base));
        } else if self.incomplete {
            return None;
        }
        let editions = bases
            .iter()
            .filter_map(|&base| match &self.get(base).identity {
                Identity::Layout {
                    category: c,
                    view: v,
                    id,
                } if (*c, *v) == (category, view) => Some(id.as_str()),
                _ => None,
            });
        let hint = match editions.collect::<Vec<_>>() {
            editions if editions.is_empty() => {
                "add the file of that edition to the specs".to_owned()
            }
            editions => suggest(&extends.value, editions),
        };
        report.fail(
            extends.span,
            format!("there is no other spec for {wanted} to extend"),
            hint,
        )
    }
}

impl Whole {
    /// Lays one file of the chain over those before it.
    fn apply(&mut self, spec: &Spec, shared: &SharedTypes, report: &mut Report) -> Option<()> {
        let mut delta = spec.file.clone();
        self.add_types(delta.types.take().unwrap_or_default(), spec.source);
        if let Some(items) = delta.items.take() {
            self.add_items(items);
        }
        // Before the changes, which would otherwise be lost with the layout that they were made in.
        if delta.group.is_some() {
            (self.file.compound, self.file.presence_octets) = (None, None);
        }
        if delta.group.is_some() || delta.compound.is_some() {
            (self.file.group, self.file.compound) = (delta.group.take(), delta.compound.take());
        }
        let mut changed = Some(());
        if delta.extends.is_some() {
            for change in delta.changes.iter().flatten() {
                changed = changes::apply(self, change, shared, report).and(changed);
            }
        } else if !delta.meta.faulty && delta.same_as.is_none() {
            let keys = delta.keys();
            for key in keys
                .iter()
                .filter(|key| ["changes", "inherit_rules"].contains(key))
            {
                let hint = "name the edition that this one starts from, or leave this out";
                report.error(
                    delta.span_of(key),
                    format!("`{key}` without `extends`"),
                    hint,
                );
            }
        }

        let file = &mut self.file;
        (file.date, file.default, file.meta.span) = (None, None, delta.meta.span);
        (file.basis, file.sources) = (None, None);
        if delta
            .inherit_rules
            .take()
            .is_some_and(|inherit| !inherit.value)
        {
            file.rules = None;
        }
        file.rules
            .get_or_insert_default()
            .extend(delta.rules.take().unwrap_or_default());
        if let Some(added) = delta.marks.take() {
            super::marks::inherit(file, added);
        }
        if let Some(added) = delta.status.take() {
            super::status::inherit(file, added);
        }
        if delta.uap.is_some() {
            (file.uaps, file.uap_selector) = (None, None);
        } else if delta.uaps.is_some() {
            file.uap = None;
        }
        file.overwrite(delta);
        changed
    }

    /// Each replaces the inherited item of its id. A second of one id stays, to be reported.
    fn add_items(&mut self, added: Vec<Node>) {
        let items = self.file.items.get_or_insert_default();
        let mut replaceable: Vec<_> = (0..items.len()).collect();
        for item in added {
            let same = |&index: &usize| {
                item.id
                    .as_ref()
                    .is_some_and(|id| items[index].has_id(&id.value))
            };
            match replaceable.iter().position(same) {
                Some(found) => items[replaceable.remove(found)] = item,
                None => items.push(item),
            }
        }
    }

    fn add_types(&mut self, added: Vec<Node>, source: usize) {
        for node in added {
            let inherited = |known: &&mut LocalType| {
                known.node.meta.span.source != source
                    && node
                        .name
                        .as_ref()
                        .is_some_and(|name| known.node.has_name(&name.value))
            };
            match self.types.iter_mut().find(inherited) {
                Some(known) => known.node = node,
                None => self.types.push(LocalType {
                    node,
                    seen_by: Vec::new(),
                }),
            }
        }
        self.types
            .iter_mut()
            .for_each(|known| known.seen_by.push(source));
    }
}
