//! Repetitive items.

use super::Resolver;
use super::implied::Implied;
use super::names::rust_name;
use super::types::VisibleTypes;
use crate::model::{Counter, Layout, Node, Repetitive};
use crate::syntax;

impl Resolver<'_> {
    /// Turns a node with `repeat` into a list, of which its layout is one entry.
    pub fn repetitive(&mut self, node: Node, syntax: &syntax::Node) -> Option<Node> {
        let count_octets = syntax
            .count_octets
            .as_ref()
            .map_or(1, |octets| octets.value);
        let counters = [("count", Counter::Count(count_octets)), ("fx", Counter::Fx)];
        let counter = self.word(syntax.repeat.as_ref()?, "repeat", &counters)?;
        if syntax.count_octets.is_some() && !matches!(counter, Counter::Count(1..=4)) {
            let hint = "it takes 1 to 4, and goes with `repeat: count`";
            return self.report.fail(
                syntax.span_of("count_octets"),
                "`count_octets` does not suit this list",
                hint,
            );
        }
        let types = VisibleTypes {
            shared: self.shared,
            local: self.local,
        };
        if let Counter::Count(octets) = counter
            && let Some([first, _, ..]) = types.written_out(syntax).group.as_deref()
        {
            self.check_not_implied(first, Implied::Count(octets));
        }
        let what = format!("an entry of {}", syntax.label());
        let Some(bits) = node.layout.bits() else {
            let hint = "an entry is a field or a group";
            return self
                .report
                .fail(syntax.meta.span, format!("{what} varies in length"), hint);
        };
        self.whole_octets(bits, counter == Counter::Fx, &what, syntax.meta.span)?;

        let name = match &syntax.entry {
            Some(name) => rust_name(name, self.report)?,
            None => format!("{}_entry", node.name),
        };
        let entry = Box::new(self.bind_within(Node {
            name,
            ..node.clone()
        })?);
        Some(Node {
            shared: None,
            layout: Layout::Repetitive(Repetitive { counter, entry }),
            ..node
        })
    }
}
