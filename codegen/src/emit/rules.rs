//! Validation of an edition's `rules`.

use proc_macro2::TokenStream;
use quote::quote;

use super::access;
use super::extended::unknown_extents;
use super::tokens::{field_ident, number, optional_text};
use crate::model::{Child, Demand, Layout, Rule, Severity, Test, find_path};

/// The statement that checks a rule on `self`, a record with these items.
pub(super) fn rule(rule: &Rule, items: &[Child<'_>]) -> Option<TokenStream> {
    let clause = optional_text(rule.clause.as_deref());
    let reason = optional_text(rule.reason.as_deref());
    let severity = match rule.severity {
        Severity::Warning => quote!(rt::Severity::Warning),
        Severity::Error => quote!(rt::Severity::Error),
    };
    let list = match &rule.list {
        Some(path) => Some(find_path(items, path)?),
        None => None,
    };
    let entry = match list
        .as_ref()
        .and_then(|way| way.last())
        .map(|child| &child.node.layout)
    {
        Some(Layout::Repetitive(list)) => list.entry.layout.children(),
        _ => Vec::new(),
    };
    let reach = |path: &[String]| Some(access::reference(&quote!(self), &find_path(items, path)?));
    let tested = |test: &Test| {
        let (base, way) = match (test.in_entry, &test.path[..]) {
            (true, []) => (quote!(entry), Vec::new()),
            (true, path) => (quote!(entry), find_path(&entry, path)?),
            (false, path) => (quote!(self), find_path(items, path)?),
        };
        let value = access::reference(&base, &way);
        Some(match way.last().map(|child| &child.node.layout) {
            _ if test.values.is_empty() => value,
            Some(Layout::Choice(_)) => quote!(rt::choice_bits(#value)),
            _ => quote!(rt::wire(#value)),
        })
    };

    let (path, breach) = match &rule.demand {
        Demand::Require(path) => {
            let value = reach(path)?;
            (
                path,
                quote!(#value.is_none().then_some(rt::FindingKind::Missing)),
            )
        }
        Demand::Forbid(path) => {
            let value = reach(path)?;
            (path, quote!(#value.and(Some(rt::FindingKind::Forbidden))))
        }
        Demand::RequireAny(paths) => {
            let values = paths
                .iter()
                .map(|path| reach(path))
                .collect::<Option<Vec<_>>>()?;
            let texts = paths.iter().map(|path| path.join("/"));
            (
                &paths[0],
                quote!(rt::none_of(&[#(#values.is_some()),*], &[#(#texts),*])),
            )
        }
        Demand::Nonzero(path) => {
            let (value, zero) = (
                reach(path)?,
                is_zero(
                    &find_path(items, path)?.last()?.node.layout,
                    &quote!(value),
                    true,
                ),
            );
            (
                path,
                quote!(#value.is_some_and(|value| #zero).then_some(rt::FindingKind::Zero)),
            )
        }
        Demand::Expect(test) => {
            let (value, values) = (tested(test)?, values(test));
            (&test.path, quote!(rt::unexpected(#value, #values)))
        }
    };
    let path = path.join("/");
    let mut statement = quote!(findings.breach(#path, #clause, #reason, #severity, #breach););
    let passes = |test: &Test, wanted: bool| {
        let (value, values) = (tested(test)?, values(test));
        Some(match (test.values.is_empty(), wanted) {
            (true, true) => quote!(#value.is_some()),
            (true, false) => quote!(#value.is_none()),
            (false, true) => quote!(rt::passes(#value, #values)),
            (false, false) => quote!(!rt::passes(#value, #values)),
        })
    };
    let conditions = rule.conditions().map(|test| passes(test, true));
    let conditions = conditions.chain(rule.unless.iter().map(|test| passes(test, false)));
    let conditions = conditions.collect::<Option<Vec<_>>>()?;
    if !conditions.is_empty() {
        statement = quote!(if #(#conditions)&&* { #statement });
    }
    let Some(way) = list else {
        return Some(statement);
    };
    let (path, list) = (
        access::path_text(&way),
        access::reference(&quote!(self), &way),
    );
    Some(
        quote!(findings.part(#path, None, #list, |list, findings| findings.each(list, |findings, entry| { #statement }));),
    )
}

fn values(test: &Test) -> TokenStream {
    let values = test.values.iter().map(|&value| number(value));
    match test.negated {
        true => quote!(rt::Values::NotIn(&[#(#values),*])),
        false => quote!(rt::Values::In(&[#(#values),*])),
    }
}

/// Whether all fields of `value` are zero. It is a reference, or else a place.
fn is_zero(layout: &Layout, value: &TokenStream, is_reference: bool) -> TokenStream {
    match layout {
        Layout::Field(_) | Layout::Choice(_) if is_reference => quote!(rt::is_zero(#value)),
        Layout::Field(_) | Layout::Choice(_) => quote!(rt::is_zero(&#value)),
        Layout::Explicit(_) => quote!(#value.iter().all(rt::is_zero)),
        Layout::Repetitive(list) => {
            let entry = is_zero(&list.entry.layout, &quote!(entry), false);
            quote!(#value.iter().all(|entry| #entry))
        }
        Layout::Group(_) | Layout::Extended(_) | Layout::Compound(_) => {
            let children = layout.children().into_iter().map(|child| {
                let name = field_ident(child.node);
                if !child.optional {
                    return is_zero(&child.node.layout, &quote!(#value.#name), false);
                }
                let inner = is_zero(&child.node.layout, &quote!(part), true);
                quote!(#value.#name.as_ref().is_none_or(|part| #inner))
            });
            let unknown = unknown_extents(layout).map(|(name, octets)| {
                let octets = number(octets);
                quote!(rt::extents_are_zero(&#value.#name, #octets))
            });
            let all: Vec<_> = children.chain(unknown).collect();
            if all.is_empty() {
                quote!(rt::only_spare(&#value))
            } else {
                quote!(#(#all)&&*)
            }
        }
    }
}
