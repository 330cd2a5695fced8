//! Groups, and the parts that they share with extents.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::choice;
use super::extended::unknown_extents;
use super::field::{self, primitive_width};
use super::json::ObjectKind;
use super::tokens::{added_field, field_ident, fixed_impl, mask, number, primitive};
use super::types::{Emitter, Site};
use crate::model::{Group, Layout, Node, Part};

/// The field that holds all spare bits of a group or an extended item, first bit highest.
pub(super) struct Spare {
    pub name: Ident,
    pub bits: usize,
}

impl Spare {
    pub fn of(layout: &Layout) -> Option<Self> {
        let bits = match layout {
            Layout::Group(group) => group.spare_bits(),
            Layout::Extended(extended) => extended.spare_bits(),
            _ => 0,
        };
        let nodes = layout.children().into_iter().map(|child| child.node);
        (bits > 0).then(|| Self {
            name: added_field("spare", nodes),
            bits,
        })
    }

    pub fn struct_field(&self, places: &[String]) -> TokenStream {
        let (name, raw) = (&self.name, primitive(self.bits, false));
        let doc = format!(
            " The spare bits ({}), kept so that nothing is lost. Senders leave them 0.",
            places.join("; ")
        );
        quote!(#[doc = #doc] pub #name: #raw,)
    }

    pub fn clear(&self) -> TokenStream {
        let name = &self.name;
        quote!(self.#name = 0;)
    }

    pub fn check_fit(&self) -> TokenStream {
        let (name, bits) = (&self.name, number(self.bits));
        quote!(rt::check_spare(self.#name, #bits)?;)
    }
}

/// The code for the parts of a group or of one extent.
#[derive(Default)]
pub(super) struct Parts {
    pub unpack: TokenStream,
    pub pack: TokenStream,
    /// For an optional extent: conditions of which one holds if it has anything to send.
    pub in_use: Vec<TokenStream>,
}

impl Parts {
    /// `spare_left` counts down the spare bits that are still to come.
    pub fn of(
        group: &Group,
        optional: bool,
        spare: Option<&Spare>,
        spare_left: &mut usize,
    ) -> Self {
        let mut parts = Self::default();
        let (spare, mut spare_mask) = (spare.map(|spare| &spare.name), 0);
        for part in &group.parts {
            match part {
                Part::Node(node) => parts.add(node, optional),
                Part::Spare(bits) => {
                    *spare_left -= bits;
                    spare_mask |= (u64::MAX >> (64 - bits)) << *spare_left;
                    let (width, shift) = (number(*bits), number(*spare_left));
                    parts
                        .unpack
                        .extend(quote!(bits.spare(&mut self.#spare, #width, #shift);));
                    parts
                        .pack
                        .extend(quote!(bits.spare(self.#spare, #width, #shift);));
                }
            }
        }
        if spare_mask != 0 {
            let spare_mask = mask(spare_mask);
            parts
                .in_use
                .push(quote!(rt::any_set(self.#spare, #spare_mask)));
        }
        parts
    }

    fn add(&mut self, node: &Node, optional: bool) {
        let (name, id, width) = (field_ident(node), &node.id, primitive_width(node));
        let (read, value) = match (field::unpack(width), optional) {
            (read, true) => (quote!(Some(#read)), quote!(rt::required(#id, self.#name)?)),
            (read, false) => (read, quote!(self.#name)),
        };
        self.unpack.extend(quote!(self.#name = #read;));
        self.pack.extend(match width.map(number) {
            Some(width) => quote!(bits.number(#id, #value, #width)?;),
            None => quote!(bits.field(#id, &#value)?;),
        });
        self.in_use.push(quote!(self.#name.is_some()));
    }
}

/// `Debug` without what says nothing: fields that are not sent, zero spare bits, no more extents.
pub(super) fn debug_impl(name: &Ident, layout: &Layout) -> TokenStream {
    let shown = |field: &Ident| field.to_string().replace("r#", "");
    let fields = layout.children().into_iter().map(|child| {
        let field = field_ident(child.node);
        let key = shown(&field);
        match child.optional {
            true => quote!(rt::debug_present(&mut shown, #key, &self.#field);),
            false => quote!(shown.field(#key, &self.#field);),
        }
    });
    let added = [
        Spare::of(layout).map(|spare| spare.name),
        unknown_extents(layout).map(|(name, _)| name),
    ];
    let added = added.into_iter().flatten().map(|field| {
        let key = shown(&field);
        quote!(rt::debug_unless_default(&mut shown, #key, &self.#field);)
    });
    let title = name.to_string();
    quote! {
        impl rt::fmt::Debug for #name {
            fn fmt(&self, f: &mut rt::fmt::Formatter<'_>) -> rt::fmt::Result {
                let mut shown = f.debug_struct(#title);
                #(#fields)*
                #(#added)*
                shown.finish()
            }
        }
    }
}

impl Emitter<'_> {
    pub fn group(
        &self,
        name: &Ident,
        node: &Node,
        group: &Group,
        site: &Site,
        origin: Option<TokenStream>,
    ) -> TokenStream {
        let (children, spare) = (node.layout.children(), Spare::of(&node.layout));
        let spare = spare.as_ref();
        let fields = site.struct_fields(&node.layout);

        let Parts { unpack, pack, .. } = Parts::of(group, false, spare, &mut group.spare_bits());
        let (clear, check_spare) = (spare.map(Spare::clear), spare.map(Spare::check_fit));
        let (select, check_choices) = (choice::select(&children), choice::check(&children));
        let unpack = quote!(#clear #unpack #select);
        let pack = quote!(#check_choices #check_spare #pack Ok(()));
        let codec = fixed_impl(name, group.bits(), origin, &unpack, &pack);
        let (derived_debug, debug) = match spare {
            Some(_) => (None, Some(debug_impl(name, &node.layout))),
            None => (Some(quote!(Debug,)), None),
        };
        let json = self.json_object(name, &children, ObjectKind::Item(&node.layout));
        quote! {
            #[derive(#derived_debug Clone, Copy, Default, PartialEq, Eq, Hash)]
            pub struct #name {
                #fields
            }
            #debug
            #codec
            #json
        }
    }
}
