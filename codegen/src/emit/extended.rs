//! Extended items.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::choice;
use super::group::{Parts, Spare, debug_impl};
use super::json::ObjectKind;
use super::tokens::{added_field, codec_impl, field_ident, number};
use super::types::{Emitter, Site};
use crate::model::{Extended, Layout, Node};

/// The field for extents beyond the known ones, and the size of each, if there can be any.
pub(super) fn unknown_extents(layout: &Layout) -> Option<(Ident, usize)> {
    let Layout::Extended(extended) = layout else {
        return None;
    };
    let nodes = layout.children().into_iter().map(|child| child.node);
    Some((
        added_field("unknown_extents", nodes),
        extended.unknown_extent_octets()?,
    ))
}

impl Emitter<'_> {
    pub fn extended(
        &self,
        name: &Ident,
        node: &Node,
        extended: &Extended,
        site: &Site,
    ) -> TokenStream {
        let (children, spare, unknown) = (
            node.layout.children(),
            Spare::of(&node.layout),
            unknown_extents(&node.layout),
        );
        let (spare, unknown) = (spare.as_ref(), unknown.as_ref());
        let mut spare_left = extended.spare_bits();
        let extents = extended.extents.iter().enumerate();
        let parts: Vec<_> = extents
            .map(|(index, extent)| Parts::of(&extent.group, index > 0, spare, &mut spare_left))
            .collect();

        let (fields, debug) = (
            site.struct_fields(&node.layout),
            debug_impl(name, &node.layout),
        );
        let unknown_field = unknown.map(|(name, _)| {
            quote! {
                #[doc = " The extents after the last one that this edition knows, with their FX bits."]
                pub #name: rt::Octets,
            }
        });

        let (clear, check_spare) = (spare.map(Spare::clear), spare.map(Spare::check_fit));
        let (select, check_choices) = (choice::select(&children), choice::check(&children));
        let (read, write) = (
            read(extended, &parts, unknown),
            write(extended, &parts, unknown),
        );
        let used = extents_used(&parts, unknown);
        let count = extended.extents[0]
            .has_fx
            .then(|| quote!(let extents = self.extents_used();));
        let codec = codec_impl(
            name,
            None,
            &quote!(#clear #read #select Ok(())),
            &quote!(#check_choices #check_spare #count #write Ok(())),
        );
        let complete = complete_extents(extended);
        let helpers = count
            .is_some()
            .then(|| quote!(impl #name { #complete #used }));
        let json = self.json_object(name, &children, ObjectKind::Item(&node.layout));
        quote! {
            #[derive(Clone, Default, PartialEq, Eq, Hash)]
            pub struct #name {
                #fields
                #unknown_field
            }
            #debug
            #helpers
            #codec
            #json
        }
    }
}

fn read(extended: &Extended, parts: &[Parts], unknown: Option<&(Ident, usize)>) -> TokenStream {
    let mut code = TokenStream::new();
    for (index, (extent, Parts { unpack, .. })) in extended.extents.iter().zip(parts).enumerate() {
        let octets = number(extent.octets());
        let body = quote!(let mut bits = input.extent(#octets)?; #unpack);
        let names = extent.group.nodes().map(field_ident);
        let absent = quote!(#(self.#names = None;)*);
        code.extend(match (index, extent.has_fx) {
            (0, true) => quote!(#body let more = bits.fx();),
            (0, false) => body,
            (_, true) => quote!(let more = if more { #body bits.fx() } else { #absent false };),
            (_, false) => quote!(if more { #body } else { #absent }),
        });
    }
    if let Some((name, octets)) = unknown {
        let octets = number(*octets);
        code.extend(quote!(input.unknown_extents(more, #octets, &mut self.#name)?;));
    }
    code
}

fn write(extended: &Extended, parts: &[Parts], unknown: Option<&(Ident, usize)>) -> TokenStream {
    let mut code = TokenStream::new();
    for (index, (extent, Parts { pack, .. })) in extended.extents.iter().zip(parts).enumerate() {
        let (octets, before, own) = (number(extent.octets()), number(index), number(index + 1));
        let fx = extent.has_fx.then(|| quote!(bits.fx(extents > #own);));
        let body = quote! {
            let mut extent = [0; #octets];
            let bits = &mut rt::BitWriter::new(&mut extent);
            #pack
            #fx
            rt::append(out, &extent);
        };
        code.extend(if index == 0 {
            body
        } else {
            quote!(if extents > #before { #body })
        });
    }
    if let Some((name, octets)) = unknown {
        let (octets, known) = (number(*octets), number(parts.len()));
        code.extend(quote! {
            if extents > #known { rt::write_unknown_extents(out, #octets, &self.#name)?; }
        });
    }
    code
}

fn extents_used(parts: &[Parts], unknown: Option<&(Ident, usize)>) -> TokenStream {
    let known = parts[1..]
        .iter()
        .map(|Parts { in_use, .. }| quote!(#(#in_use)||*));
    let later = known.chain(unknown.map(|(name, _)| quote!(!self.#name.is_empty())));
    quote! {
        #[inline]
        fn extents_used(&self) -> usize {
            rt::extents_used([#(#later),*])
        }
    }
}

fn complete_extents(extended: &Extended) -> Option<TokenStream> {
    let later = extended
        .extents
        .iter()
        .enumerate()
        .skip(1)
        .map(|(index, extent)| {
            let (before, names) = (number(index), extent.group.nodes().map(field_ident));
            quote!(if extents > #before { #(self.#names.get_or_insert_default();)* })
        });
    (extended.extents.len() > 1).then(|| {
        quote! {
            #[doc = " Gives a default to each `None` in an extent that has to be sent."]
            #[doc = ""]
            #[doc = " An extent is sent whole if it, or a later one, holds a value. Encoding refuses a"]
            #[doc = " `None` there, since it would have to invent a value."]
            #[inline]
            pub fn complete_extents(&mut self) {
                let extents = self.extents_used();
                #(#later)*
            }
        }
    })
}
