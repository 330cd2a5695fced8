//! Counts and lengths that a standard lists as fields, and that a spec leaves out.

use super::Resolver;
use crate::syntax;

#[derive(Clone, Copy)]
pub(super) enum Implied {
    /// The count of a list, with its octets.
    Count(usize),
    /// The length of an explicit item.
    Length,
}

impl Resolver<'_> {
    /// Warns of a first field that is the count or length itself: all data would be misread.
    pub fn check_not_implied(&mut self, first: &syntax::Node, implied: Implied) {
        let (words, octets, what, by): (&[_], _, _, _) = match implied {
            Implied::Count(octets) => (
                &[
                    "rep",
                    "repetition",
                    "repetitions",
                    "repetition_factor",
                    "field_repetition_indicator",
                ],
                octets,
                "the count of the list",
                "repeat: count",
            ),
            Implied::Length => (
                &["len", "length", "length_indicator"],
                1,
                "the length of the item",
                "content_of",
            ),
        };
        let names = [&first.id, &first.name]
            .into_iter()
            .flatten()
            .map(|it| it.value.as_str());
        // A title of one word, such as "Length", could be that of any value.
        let title = first
            .title
            .iter()
            .map(|it| it.value.as_str())
            .filter(|it| it.contains(' '));
        let mut names = names
            .chain(title)
            .map(|it| it.to_lowercase().replace(' ', "_"));
        let is_bare = |key: &&str| ["id", "name", "title", "doc", "bits"].contains(key);
        if names.any(|name| words.contains(&name.as_str()))
            && first
                .bits
                .as_ref()
                .is_some_and(|bits| bits.value == octets * 8)
            && first.keys().iter().all(is_bare)
        {
            let message = format!("{} looks like {what}", first.label());
            let hint = format!(
                "that is implied by `{by}`: leave it out. If it is a value of its own, give it a unit or a range, such as `min: 0`"
            );
            self.report.warn(first.meta.span, message, hint);
        }
    }
}
