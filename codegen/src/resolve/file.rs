//! The top of each kind of file: an edition, a view of an explicit item, or a message.

use super::implied::Implied;
use super::names::Unique;
use super::node::{Place, prose};
use super::{Resolver, all};
use crate::diagnostic::Span;
use crate::model::{
    About, Basis, Child, Dependency, Edition, EditionId, ExplicitKind, Incidental, Layout, Message,
    Node, Slot, TypeScope, Uap, View,
};
use crate::naming;
use crate::syntax::{self, DefaultMark, File, Text};

impl Resolver<'_> {
    pub fn about(&mut self, file: &File, name: &str, is_bundled: bool) -> About {
        let local = self.local.iter().map(|known| &known.node);
        About {
            file: name.to_owned(),
            is_bundled,
            same_as: None,
            steps_back: 0,
            date: file.date.as_ref().and_then(|date| self.date(date)),
            basis: (file.basis.as_ref()).and_then(|word| self.word(word, "basis", &Basis::KEYS)),
            sources: (file.sources.iter().flatten())
                .map(|source| source.value.clone())
                .collect(),
            prose: prose(file.title.as_ref(), file.doc.as_ref()),
            types: self.type_definitions(TypeScope::Local, local),
        }
    }

    pub fn edition(
        &mut self,
        file: &File,
        category: u8,
        id: &EditionId,
        about: About,
    ) -> Option<Edition> {
        let Some(written) = &file.items else {
            return file.meta.missing(
                "the edition has no `items`",
                "list them, or start from another edition with `extends`",
                self.report,
            );
        };
        let items: Vec<_> = written
            .iter()
            .map(|item| self.node(item, Place::Item))
            .collect();
        let resolved = items.iter().zip(written);
        let resolved = resolved.filter_map(|(item, syntax)| Some((item.as_ref()?, syntax)));
        self.check_names(resolved.clone(), true);
        let uaps = self.uaps(file, written).unwrap_or_default();
        let own_types = uaps.iter().flat_map(record_types).collect();
        let spans = resolved.map(|(item, syntax)| (item, syntax.meta.span));
        self.check_module(own_types, &about, spans, true, file);

        // With stand-ins for broken items, and without broken UAPs, the rest is still checked.
        let items = items.into_iter().zip(written);
        let mut items = all(items.map(|(item, syntax)| item.or_else(|| self.stand_in(syntax))))?;
        let before = items.clone();
        let root: Vec<_> = before
            .iter()
            .map(|node| Child {
                node,
                optional: true,
            })
            .collect();
        let order = |selector: &str, choice: &str| {
            let frn = |uap: &Uap, id| {
                uap.slots
                    .iter()
                    .position(|slot| matches!(slot, Slot::Item(i) if before[*i].id == id))
            };
            uaps.iter().all(|uap| {
                frn(uap, choice).is_none_or(|c| frn(uap, selector).is_some_and(|s| s < c))
            })
        };
        let bound = self.bind(&root, items.iter_mut().collect(), &order);

        let is_default = (file.default.as_ref()).is_some_and(|mark| mark.value != DefaultMark::No);
        let mut edition = Edition {
            category,
            id: id.clone(),
            is_default,
            about,
            items,
            uaps,
            uap_selector: None,
            rules: Vec::new(),
            marks: Vec::new(),
            status: None,
        };
        edition.rules = self.rules(file, &edition);
        edition.marks = self.marks(file, &root);
        edition.status = self.status(file, &root);
        if edition.uaps.is_empty() {
            return None;
        }
        self.uap_selector(file, &mut edition).and(bound)?;
        self.check_random_fields(&edition, file.span_of("uap"))?;
        self.broken_items.is_empty().then_some(edition)
    }

    fn stand_in(&mut self, syntax: &syntax::Node) -> Option<Node> {
        let id = syntax.id.as_ref()?.value.clone();
        self.broken_items.push(id.clone());
        Some(Node {
            id,
            name: String::new(),
            prose: Incidental::default(),
            shared: None,
            layout: Layout::Explicit(ExplicitKind::Data),
        })
    }

    pub fn view(
        &mut self,
        file: &File,
        category: u8,
        kind: ExplicitKind,
        id: &EditionId,
        about: About,
    ) -> Option<View> {
        let (item, name) = match kind {
            ExplicitKind::Expansion => ("RE", "expansion"),
            _ => ("SP", "special_purpose"),
        };
        let root = self.root(file, item, name, &about)?;
        Some(View {
            category,
            kind,
            id: id.clone(),
            about,
            root,
        })
    }

    pub fn message(
        &mut self,
        file: &File,
        module: &str,
        name: &str,
        about: About,
    ) -> Option<Message> {
        let root = self.root(file, name, name, &about)?;
        let register = match &file.register {
            Some(number) => Some(self.register(number, &root)?),
            None => None,
        };
        Some(Message {
            module: module.to_owned(),
            register,
            about,
            root,
        })
    }

    fn register(&mut self, text: &Text, root: &Node) -> Option<u8> {
        let Some(number) = register_number(&text.value) else {
            let message = format!("`{}` is not the number of a register", text.value);
            let hint = "write its two hex digits as 4,0 or 0x40; inside { }, 4,0 needs quotes";
            return self.report.fail(text.span, message, hint);
        };
        let bits = root.layout.bits().unwrap_or_default();
        if bits != 56 {
            let message = format!("a register has 56 bits, and this message {bits}");
            return self.report.fail(text.span, message, "check the widths");
        }
        Some(number)
    }

    fn root(&mut self, file: &File, id: &str, name: &str, about: &About) -> Option<Node> {
        let span = file.meta.span;
        let (layout, written) = self.checked(|resolver| match (&file.group, &file.compound, &file.presence_octets) {
            (Some(parts), None, None) => {
                let group = resolver.group(parts, span)?;
                resolver.whole_octets(group.bits(), false, "the group", file.span_of("group"))?;
                Some((Layout::Group(group), parts))
            }
            (None, Some(slots), octets) => Some((Layout::Compound(resolver.view_compound(slots, octets.as_ref(), span)?), slots)),
            _ => {
                let hint = "give `group`; a layout of an explicit item can have `compound` in its place";
                file.meta.missing("the file needs exactly one layout", hint, resolver.report)
            }
        })?;
        if file.content_of.is_some() {
            self.check_not_implied(&written[0], Implied::Length);
        }
        let spans = written
            .iter()
            .filter(|node| node.spare.is_none() && !node.meta.vacant)
            .map(|node| node.meta.span);
        let children = layout
            .children()
            .into_iter()
            .map(|child| child.node)
            .zip(spans);
        self.check_module(
            vec![naming::type_name(name)],
            about,
            children,
            file.compound.is_some(),
            file,
        );
        let prose = Incidental(about.prose.clone());
        self.bind_within(Node {
            id: id.to_owned(),
            name: name.to_owned(),
            prose,
            shared: None,
            layout,
        })
    }

    /// A file's own types, its `types` and those of its children all go into one Rust module.
    fn check_module<'n>(
        &mut self,
        own_types: Vec<String>,
        about: &About,
        children: impl Iterator<Item = (&'n Node, Span)>,
        alone: bool,
        file: &File,
    ) {
        let mut types = Unique::new("Rust type");
        for name in own_types {
            types.claim(
                name,
                "the record or message".to_owned(),
                file.meta.span,
                self.report,
            );
        }
        let mut names: Vec<_> = about
            .types
            .iter()
            .map(|node| naming::type_name(&node.name))
            .collect();
        // Twins among `types` have been reported.
        names.sort_unstable();
        names.dedup();
        for name in names {
            types.claim(
                name,
                "an entry of `types`".to_owned(),
                file.span_of("types"),
                self.report,
            );
        }
        self.check_type_names(types, children, alone);
    }

    /// An item among random fields has no place in the order, so it cannot depend on another.
    fn check_random_fields(&mut self, edition: &Edition, span: Span) -> Option<()> {
        for uap in edition
            .uaps
            .iter()
            .filter(|uap| uap.slots.contains(&Slot::RandomFields))
        {
            if let Some(dependency) = Dependency::held_by(&edition.items_of(uap)).first() {
                let message = format!(
                    "`{}` depends on another item, in a UAP with `rfs`",
                    dependency.choice[0].node.id
                );
                return self
                    .report
                    .fail(span, message, "select by a field of the same item");
            }
        }
        Some(())
    }

    fn date(&mut self, text: &Text) -> Option<String> {
        let parts: Vec<_> = text
            .value
            .split('-')
            .map(|part| (part.len(), part.parse::<u16>()))
            .collect();
        let days = |year: u16, month| match month {
            2 => 28 + u16::from(year.is_multiple_of(4)),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if !matches!(parts[..], [(4, Ok(year)), (2, Ok(month @ 1..=12)), (2, Ok(day @ 1..))] if day <= days(year, month))
        {
            return self.report.fail(
                text.span,
                format!("`{}` is not a date", text.value),
                "write it as YYYY-MM-DD",
            );
        }
        Some(text.value.clone())
    }
}

/// `4,0` or `0x40`. A bare 40 could be either hex or decimal.
pub(super) fn register_number(text: &str) -> Option<u8> {
    let digits: Vec<_> = text.chars().filter(|c| *c != ' ').collect();
    let ([high, ',', low] | ['0', 'x', high, low]) = digits[..] else {
        return None;
    };
    Some((high.to_digit(16)? << 4 | low.to_digit(16)?) as u8)
}

fn record_types(uap: &Uap) -> Vec<String> {
    let name = uap.name.as_deref();
    let random = uap
        .slots
        .contains(&Slot::RandomFields)
        .then(|| naming::random_field(name));
    [naming::record(name)].into_iter().chain(random).collect()
}
