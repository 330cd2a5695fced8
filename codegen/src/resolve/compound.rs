//! Compound items.

use super::names::Unique;
use super::node::Place;
use super::{Resolver, all};
use crate::diagnostic::Span;
use crate::model::Compound;
use crate::syntax::{self, Number};

/// An FRN takes one octet in random field sequencing, and compounds need no more.
pub(super) const MOST_SLOTS: usize = 255;

impl Resolver<'_> {
    /// The length of an explicit item tells whether a lone subitem is there, so it needs no map.
    pub fn view_compound(
        &mut self,
        syntax: &[syntax::Node],
        presence_octets: Option<&Number>,
        span: Span,
    ) -> Option<Compound> {
        if syntax.len() > 1 || presence_octets.is_none_or(|octets| octets.value > 0) {
            return self.compound(syntax, presence_octets, span);
        }
        let mut compound = self.compound(syntax, None, span)?;
        compound.presence_octets = Some(0);
        Some(compound)
    }

    pub fn compound(
        &mut self,
        syntax: &[syntax::Node],
        presence_octets: Option<&Number>,
        span: Span,
    ) -> Option<Compound> {
        let slot = |slot: &syntax::Node| match slot.meta.vacant {
            true => Some(None),
            false => self.node(slot, Place::Item).map(Some),
        };
        let slots: Vec<_> = syntax.iter().map(slot).collect();
        let nodes = || {
            slots
                .iter()
                .zip(syntax)
                .filter_map(|(slot, syntax)| Some((slot.as_ref()?.as_ref()?, syntax)))
        };
        self.check_names(nodes(), false);
        self.check_type_names(
            Unique::new("Rust type"),
            nodes().map(|(node, syntax)| (node, syntax.meta.span)),
            true,
        );

        let slots = all(slots.into_iter())?;
        if slots.iter().all(Option::is_none) {
            return self
                .report
                .fail(span, "the compound has no subitems", "list at least one");
        } else if slots.len() > MOST_SLOTS {
            let message = format!("the compound has over {MOST_SLOTS} slots");
            return self.report.fail(span, message, "no category needs that");
        }
        if let Some(octets) = presence_octets
            && !(slots.len().div_ceil(8)..=MOST_SLOTS.div_ceil(8)).contains(&octets.value)
        {
            let message = format!(
                "`presence_octets` takes {} to 32 here, not {}",
                slots.len().div_ceil(8),
                octets.value
            );
            return self
                .report
                .fail(octets.span, message, "an octet holds 8 slots");
        }
        Some(Compound {
            slots,
            presence_octets: presence_octets.map(|octets| octets.value),
        })
    }
}
