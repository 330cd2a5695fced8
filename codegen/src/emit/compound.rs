//! Compound items, and the presence maps that they share with records.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::choice;
use super::json::ObjectKind;
use super::tokens::{codec_impl, field_ident, mask, number};
use super::types::{Emitter, Site};
use crate::model::{Compound, Node};

/// What a bit of a presence map stands for.
pub(super) struct Member<'a> {
    pub id: &'a str,
    pub field: Ident,
    /// Statements to run once it has been read.
    pub after_read: Option<TokenStream>,
}

impl<'a> Member<'a> {
    pub fn of(node: &'a Node) -> Self {
        Self {
            id: &node.id,
            field: field_ident(node),
            after_read: None,
        }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Map {
    Fspec,
    Chained,
    /// This many octets without FX bits.
    Fixed(usize),
}

impl Map {
    /// The octets of the map, and the slots in each.
    fn size(self, slots: &[Option<Member<'_>>]) -> (usize, usize) {
        match self {
            Self::Fixed(octets) => (octets, 8),
            Self::Fspec | Self::Chained => (slots.len().div_ceil(7), 7),
        }
    }

    pub fn read(self, slots: &[Option<Member<'_>>]) -> TokenStream {
        let (octets, each) = self.size(slots);
        let is_known = |index: usize| slots.get(index).is_some_and(Option::is_some);
        let known = (0..octets).map(|octet| {
            mask(
                (0..each)
                    .map(|bit| u64::from(is_known(octet * each + bit)) << (7 - bit))
                    .sum(),
            )
        });
        let method = match self {
            Self::Fspec => quote!(fspec),
            Self::Chained => quote!(presence),
            Self::Fixed(_) => quote!(fixed_presence),
        };
        let members = slots.iter().zip(1..).filter_map(|(slot, place)| {
            let (
                Member {
                    id,
                    field,
                    after_read,
                },
                place,
            ) = (slot.as_ref()?, number(place));
            Some(quote!(input.optional(present.has(#place), #id, &mut self.#field)?; #after_read))
        });
        quote! {
            let present = input.#method([#(#known),*])?;
            #(#members)*
        }
    }

    pub fn write(self, slots: &[Option<Member<'_>>]) -> TokenStream {
        let (octets, each) = self.size(slots);
        let (octets, each) = (number(octets), number(each));
        let members = slots.iter().zip(1..).filter_map(|(slot, place)| {
            let (Member { id, field, .. }, place) = (slot.as_ref()?, number(place));
            Some(quote!(present.optional(out, #place, #id, &self.#field)?;))
        });
        quote! {
            let mut present = rt::PresenceWriter::<#octets, #each>::start(out);
            #(#members)*
            present.finish(out);
        }
    }
}

/// Reads and writes the one subitem of a view without a map: it is there if any octets are.
fn without_map(Member { id, field, .. }: &Member<'_>) -> (TokenStream, TokenStream) {
    let read = quote!(input.optional(!input.rest().is_empty(), #id, &mut self.#field)?;);
    let write = quote! {
        if let Some(member) = &self.#field {
            rt::write_within(out, #id, member)?;
        }
    };
    (read, write)
}

/// `Debug` without the absent members, which would bury the present ones.
pub(super) fn debug_impl(name: &Ident, slots: &[Option<Member<'_>>]) -> TokenStream {
    let title = name.to_string();
    let members = slots.iter().flatten().map(|Member { field, .. }| {
        let shown = field.to_string().trim_start_matches("r#").to_owned();
        quote!(rt::debug_present(&mut shown, #shown, &self.#field);)
    });
    quote! {
        impl rt::fmt::Debug for #name {
            fn fmt(&self, f: &mut rt::fmt::Formatter<'_>) -> rt::fmt::Result {
                let mut shown = f.debug_struct(#title);
                #(#members)*
                shown.finish_non_exhaustive()
            }
        }
    }
}

impl Emitter<'_> {
    pub fn compound(
        &self,
        name: &Ident,
        node: &Node,
        compound: &Compound,
        site: &Site,
        origin: Option<TokenStream>,
    ) -> TokenStream {
        let children = node.layout.children();
        let fields = site.struct_fields(&node.layout);
        let slots: Vec<_> = compound
            .slots
            .iter()
            .map(|slot| slot.as_ref().map(Member::of))
            .collect();
        let (read, write) = match (compound.presence_octets, &slots[..]) {
            (Some(0), [Some(only)]) => without_map(only),
            (octets, _) => {
                let map = octets.map_or(Map::Chained, Map::Fixed);
                (map.read(&slots), map.write(&slots))
            }
        };
        let (select, check_choices) = (choice::select(&children), choice::check(&children));
        let codec = codec_impl(
            name,
            origin,
            &quote!(#read #select Ok(())),
            &quote!(#check_choices #write Ok(())),
        );
        let (debug, json) = (
            debug_impl(name, &slots),
            self.json_object(name, &children, ObjectKind::Item(&node.layout)),
        );
        quote! {
            #[derive(Clone, Default, PartialEq, Eq, Hash)]
            pub struct #name {
                #fields
            }
            #codec
            #debug
            #json
        }
    }
}
