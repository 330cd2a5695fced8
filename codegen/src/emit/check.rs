//! Validation of what a layout itself says: ranges, tables, alphabets, counts and spare bits.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::extended::unknown_extents;
use super::field::unlisted_code;
use super::group::Spare;
use super::tokens::{number, optional_text, variant_ident};
use super::types::{Site, type_ident};
use super::{access, choice};
use crate::model::{Child, Content, Field, Layout, Node, TextKind};

/// `impl rt::Check` for a type, if there is anything to check inside it.
pub(super) fn check_impl(name: &Ident, layout: &Layout) -> Option<TokenStream> {
    let body = match layout {
        Layout::Field(
            field @ Field {
                content: Content::Codes(codes),
                ..
            },
        ) => {
            let unlisted = unlisted_code(field, codes)?;
            let ranges = field.manufacturer_codes.iter().map(|range| {
                let (first, last) = (number(*range.start()), number(*range.end()));
                quote!(#first..=#last)
            });
            quote! {
                if let Self::#unlisted(code) = Self::from_wire(self.raw()) {
                    findings.unlisted_code(code, &[#(#ranges),*]);
                }
            }
        }
        Layout::Field(_) => return None,
        _ if !has_checks(layout) => return None,
        Layout::Choice(choice) => {
            let cases = choice
                .cases
                .iter()
                .map(|case| (variant_ident(&case.node.name), &case.node));
            let arms = cases.map(|(variant, node)| arm(&variant, node, None));
            let unlisted = choice::unlisted(choice);
            quote!(match self { #(#arms)* Self::#unlisted(_) => {} })
        }
        _ => {
            let parts = children(&layout.children());
            let spare = Spare::of(layout)
                .map(|Spare { name, .. }| quote!(findings.spare(self.#name != 0);));
            let unknown = unknown_extents(layout)
                .map(|(name, _)| quote!(findings.unknown_extents(&self.#name);));
            quote!(#parts #spare #unknown)
        }
    };
    Some(quote! {
        impl rt::Check for #name {
            #[inline]
            fn check(&self, findings: &mut rt::Findings) {
                #body
            }
        }
    })
}

/// The match arm for a variant that holds `node`, which findings name by `id` if one is given.
pub(super) fn arm(variant: &Ident, node: &Node, id: Option<&str>) -> TokenStream {
    let clause = optional_text(node.prose.clause.as_deref());
    match (checker(&node.layout), id) {
        (None, _) => quote!(Self::#variant(_) => {}),
        (Some(checker), Some(id)) => {
            quote!(Self::#variant(value) => findings.part(#id, #clause, Some(value), #checker),)
        }
        (Some(checker), None) => {
            quote!(Self::#variant(value) => findings.part("", None, Some(value), #checker),)
        }
    }
}

/// Statements that check each child of `self`.
pub(super) fn children(children: &[Child<'_>]) -> TokenStream {
    let statements = children.iter().filter_map(|child| {
        let (id, clause) = (
            &child.node.id,
            optional_text(child.node.prose.clause.as_deref()),
        );
        let (value, checker) = (
            access::reference(&quote!(self), &[*child]),
            checker(&child.node.layout)?,
        );
        Some(quote!(findings.part(#id, #clause, #value, #checker);))
    });
    statements.collect()
}

/// `validate` for a view or a message.
pub(super) fn root_validate(root: &Node, site: &Site) -> TokenStream {
    let (name, label) = (type_ident(root), &site.label);
    let body = match has_checks(&root.layout) {
        true => quote!(rt::Findings::of(#label, |findings| rt::Check::check(self, findings))),
        false => quote!(rt::Vec::new()),
    };
    quote! {
        impl #name {
            #[doc = " Checks the ranges and tables of the spec, which decoding and encoding do not."]
            #[inline]
            pub fn validate(&self) -> rt::Vec<rt::Finding> {
                #body
            }
        }
    }
}

pub(super) fn has_checks(layout: &Layout) -> bool {
    match layout {
        Layout::Field(field) => field_checker(field).is_some(),
        Layout::Choice(choice) => choice
            .cases
            .iter()
            .any(|case| has_checks(&case.node.layout)),
        Layout::Repetitive(_) => true,
        Layout::Explicit(_) => false,
        Layout::Group(_) | Layout::Extended(_) | Layout::Compound(_) => {
            Spare::of(layout).is_some()
                || unknown_extents(layout).is_some()
                || layout
                    .children()
                    .iter()
                    .any(|child| has_checks(&child.node.layout))
        }
    }
}

/// A function of a value and the findings.
fn checker(layout: &Layout) -> Option<TokenStream> {
    match layout {
        Layout::Field(field) => field_checker(field),
        Layout::Repetitive(list) => {
            let entry = checker(&list.entry.layout).unwrap_or(quote!(|_, _| {}));
            Some(quote!(|list, findings| findings.list(list, #entry)))
        }
        _ => has_checks(layout).then(|| quote!(rt::Check::check)),
    }
}

fn field_checker(field: &Field) -> Option<TokenStream> {
    let scale = match &field.content {
        Content::Codes(codes) => {
            return unlisted_code(field, codes).map(|_| quote!(rt::Check::check));
        }
        Content::Text(TextKind::Icao) => {
            let length = number(field.bits / 6);
            return Some(quote!(|text, findings| findings.icao_text(text.as_str(), #length)));
        }
        Content::Quantity(quantity) => {
            let (numerator, denominator) = (
                number(quantity.scale.numerator()),
                number(quantity.scale.denominator()),
            );
            quote!(Some(rt::Scale::new(#numerator, #denominator)))
        }
        _ => quote!(None),
    };
    let steps = &field
        .range
        .as_ref()
        .filter(|range| range.steps != field.limits())?
        .steps;
    let (first, last, words) = (
        number(*steps.start()),
        number(*steps.end()),
        field.range_in_words(),
    );
    Some(quote!(rt::in_range(#first, #last, #scale, #words)))
}
