//! `set`: new keys for a node, and what becomes of the old ones that depended on them.

use super::number::parse_fraction;
use super::types::VisibleTypes;
use crate::diagnostic::Report;
use crate::model::{Fraction, Unit};
use crate::syntax::{Node, Switch, Text};

const FORMS: &[&str] = &["type", "group", "extended", "compound", "explicit"];
/// As a bound, it takes the inherited one away.
const NO_BOUND: &str = "none";

/// Overwrites keys, and drops the old ones that the new ones take the place of.
pub(super) fn set(
    node: &mut Node,
    keys: &Node,
    types: VisibleTypes<'_>,
    report: &mut Report,
) -> Option<()> {
    let before = types.written_out(node);
    let is_new_form = |key: &&str| FORMS.contains(key) && !node.keys().contains(key);
    if keys.keys().iter().any(is_new_form) {
        clear_layout(node);
    }
    if keys.min.is_some() || keys.above.is_some() {
        (node.min, node.above) = (None, None);
    }
    if keys.max.is_some() || keys.below.is_some() {
        (node.max, node.below) = (None, None);
    }
    check_bounds_keep_unit(node, keys, types.shared.user_sources, report)?;
    node.overwrite(keys.clone());
    for bound in [
        &mut node.min,
        &mut node.above,
        &mut node.max,
        &mut node.below,
    ] {
        bound.take_if(|bound| bound.value == NO_BOUND);
    }

    let is_inherited = |caution: &Text| caution.span.source != keys.meta.span.source;
    if !read_alike(&before, &types.written_out(node)) {
        node.caution.take_if(|caution| is_inherited(caution));
    } else if types.written_out(node).caution.is_none() {
        // It came with a shared type that has given way to a like one.
        node.caution = before.caution;
    }
    Some(())
}

fn clear_layout(node: &mut Node) {
    let old = std::mem::take(node);
    (node.meta, node.key_spans, node.when) = (old.meta, old.key_spans, old.when);
    (node.id, node.name, node.caution) = (old.id, old.name, old.caution);
    (node.title, node.doc, node.clause) = (old.title, old.doc, old.clause);
    node.aliases = old.aliases;
    (node.repeat, node.count_octets, node.entry) = (old.repeat, old.count_octets, old.entry);
}

/// A bound is a bare number, which would mean something else in another unit.
fn check_bounds_keep_unit(
    node: &mut Node,
    keys: &Node,
    user_sources: usize,
    report: &mut Report,
) -> Option<()> {
    let bounds = [
        ("min", &node.min),
        ("above", &node.above),
        ("max", &node.max),
        ("below", &node.below),
    ];
    let kept = bounds
        .iter()
        .filter_map(|(key, bound)| Some((key, &bound.as_ref()?.value)));
    let (written, unset): (Vec<_>, Vec<_>) = kept
        .map(|(key, value)| (format!("{key}: {value}"), format!("{key}: {NO_BOUND}")))
        .unzip();
    if keys.unit.is_none() || unit(keys) == unit(node) || written.is_empty() {
        return Some(());
    }
    let message = format!("the unit changes, and `{}` does not", written.join(", "));
    let hint = format!(
        "give the range in the new unit in this `set`, or drop it with `{}`",
        unset.join(", ")
    );
    let mut given = bounds.iter().filter_map(|(_, bound)| bound.as_ref());
    if given.any(|bound| bound.span.source < user_sources) {
        return report.fail(keys.span_of("unit"), message, hint);
    }
    // A bundled base may have gained its bounds since the delta was written.
    report.warn(keys.span_of("unit"), message, hint);
    (node.min, node.above, node.max, node.below) = (None, None, None, None);
    Some(())
}

fn unit(node: &Node) -> Option<Unit> {
    node.unit.as_ref().map(|unit| Unit::new(&unit.value))
}

/// Whether the same bits give the same value. Names, prose and ranges have no part in that.
fn read_alike(old: &Node, new: &Node) -> bool {
    let is_on = |switch: &Option<Switch>| switch.as_ref().is_some_and(|switch| switch.value);
    let number = |node: &Node| {
        let lsb = node.lsb.as_ref();
        let scale = lsb.map_or(Some(Fraction::one()), |lsb| parse_fraction(&lsb.value));
        (scale, unit(node), is_on(&node.signed))
    };
    number(old) == number(new)
        && (&old.bits, &old.values, &old.text) == (&new.bits, &new.values, &new.text)
        && (&old.group, &old.extended) == (&new.group, &new.extended)
        && (&old.compound, &old.explicit) == (&new.compound, &new.explicit)
        && (&old.cases, &old.depends_on) == (&new.cases, &new.depends_on)
}
