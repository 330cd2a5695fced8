//! Records: a struct for each UAP, and its random fields.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::compound::{Map, Member, debug_impl};
use super::docs::Docs;
use super::json::{ObjectKind, json_impl};
use super::tokens::{added_field, codec_impl, ident, number, variant_ident};
use super::types::{Emitter, Site};
use super::{access, check, choice, rules};
use crate::model::{Child, Edition, Slot, Uap, find_path};
use crate::naming;

pub(super) fn record_ident(uap: &Uap) -> Ident {
    ident(&naming::record(uap.name.as_deref()))
}

pub(super) fn origin(edition: &Edition) -> TokenStream {
    let (category, id) = (number(edition.category), edition.id.as_str());
    quote!(const ORIGIN: rt::Origin = rt::Origin::Record(#category, #id);)
}

/// `impl rt::Record` around the body of `validate`, and the method `target` if it has one.
pub(super) fn record_impl(
    name: &Ident,
    edition: &Edition,
    validate: &TokenStream,
    target: Option<TokenStream>,
) -> TokenStream {
    let (category, id) = (number(edition.category), edition.id.as_str());
    quote! {
        impl rt::Record for #name {
            const CATEGORY: u8 = #category;
            const EDITION: &'static str = #id;
            #[inline]
            fn validate(&self) -> rt::Vec<rt::Finding> {
                #validate
            }
            #target
        }
    }
}

impl<'m> Emitter<'m> {
    pub fn edition(&mut self, edition: &'m Edition, site: &Site) -> TokenStream {
        let mut code = TokenStream::new();
        if edition.uaps.len() > 1 {
            code.extend(self.uap_enum(edition, site));
        }
        for uap in &edition.uaps {
            code.extend(self.record(edition, uap, site));
            if uap.slots.contains(&Slot::RandomFields) {
                code.extend(self.random_field(edition, uap, site));
            }
        }
        code.extend(self.shared_types(&edition.about.types, site));
        code.extend(self.types_of(edition.items.iter(), true, site));
        code
    }

    fn record(&self, edition: &Edition, uap: &Uap, site: &Site) -> TokenStream {
        let (name, items) = (record_ident(uap), edition.items_of(uap));
        let random_field = added_field("random_fields", items.iter().map(|item| item.node));
        let random_place = uap
            .slots
            .iter()
            .filter(|slot| **slot != Slot::Spare)
            .position(|slot| *slot == Slot::RandomFields);

        let frns = (1..)
            .zip(&uap.slots)
            .filter(|(_, slot)| matches!(slot, Slot::Item(_)));
        let mut fields: Vec<_> = (items.iter().zip(frns))
            .map(|(&item, (frn, _))| site.struct_field(item, true, &format!("FRN {frn}")))
            .collect();
        if let Some(place) = random_place {
            let entry = ident(&naming::random_field(uap.name.as_deref()));
            let doc = " Random field sequencing: more items, in any order.";
            fields.insert(place, quote!(#[doc = #doc] #[doc(alias = "RFS")] pub #random_field: Option<rt::Vec<#entry>>,));
        }

        // Items after the selector are laid out by it, so it is checked before they are read.
        let selector = edition
            .uap_selector
            .as_ref()
            .and_then(|path| find_path(&items, path));
        let check_uap = selector.as_ref().map(|way| {
            let (path, value) = (
                access::path_text(way),
                access::wire_value(&quote!(self), way),
            );
            let values = uap.when.iter().map(|&value| number(value));
            quote!(check_uap(#path, #value, &[#(#values),*])?;)
        });
        let slots = uap.slots.iter().map(|slot| match *slot {
            Slot::Spare => None,
            Slot::RandomFields => Some(Member {
                id: "RFS",
                field: random_field.clone(),
                after_read: None,
            }),
            Slot::Item(index) => {
                let node = &edition.items[index];
                let selects = selector
                    .as_ref()
                    .is_some_and(|way| way[0].node.id == node.id);
                Some(Member {
                    after_read: selects.then(|| quote!(start.#check_uap)),
                    ..Member::of(node)
                })
            }
        });
        let slots: Vec<_> = slots.collect();
        let start = selector.is_some().then(|| quote!(let start = *input;));
        let check_uap = check_uap.map(|call| quote!(rt::#call));
        let (read, write) = (Map::Fspec.read(&slots), Map::Fspec.write(&slots));
        let (select, check_choices) = (choice::select(&items), choice::check(&items));
        let read = quote!(#start #read #select Ok(()));
        let codec = codec_impl(
            &name,
            Some(origin(edition)),
            &read,
            &quote!(#check_uap #check_choices #write Ok(())),
        );

        let random = random_place.map(|place| (&random_field, place));
        let record = record_impl(
            &name,
            edition,
            &validate(edition, uap, &items, random, site),
            super::target::of_uap(edition, uap),
        );
        let (debug, json) = (
            debug_impl(&name, &slots),
            self.json_object(&name, &items, ObjectKind::Record(random)),
        );
        let subject = format!("A record of CAT{:03} {}", edition.category, edition.id);
        let docs = match &uap.name {
            Some(uap_name) => Docs::titled(
                &format!("{subject} under the UAP `{uap_name}`"),
                uap.prose.doc.as_deref(),
            ),
            None => Docs::titled(&subject, edition.about.prose.title.as_deref()),
        };
        let docs = docs
            .line("An absent item is `None`.")
            .basis(&edition.about)
            .uap_table(edition, uap);
        quote! {
            #docs
            #[derive(Clone, Default, PartialEq, Eq, Hash)]
            pub struct #name {
                #(#fields)*
            }
            #codec
            #record
            #debug
            #json
        }
    }

    fn random_field(&self, edition: &Edition, uap: &Uap, site: &Site) -> TokenStream {
        let name = ident(&naming::random_field(uap.name.as_deref()));
        let items = edition.items_of(uap);
        let nodes = || items.iter().map(|item| item.node);
        let numbered = uap
            .slots
            .iter()
            .zip(1..)
            .filter(|(slot, _)| matches!(slot, Slot::Item(_)));
        let frns: Vec<_> = numbered.map(|(_, frn)| number(frn)).collect();
        let variants: Vec<_> = nodes().map(|node| variant_ident(&node.name)).collect();
        let (ids, keys): (Vec<_>, Vec<_>) = nodes().map(|node| (&node.id, node.item_key())).unzip();
        let (types, first) = (nodes().map(|node| site.type_of(node, true)), &variants[0]);
        let docs = nodes().map(|node| Docs::of_type(node, &site.label_of(node)));

        let read = quote! {
            let start = *input;
            *self = match input.take(1)?[0] {
                #(#frns => Self::#variants(input.item(#ids)?),)*
                frn => return Err(start.error(rt::ErrorKind::UnknownFrn { frn: frn.into() })),
            };
            Ok(())
        };
        let write = quote!(match self { #(Self::#variants(item) => rt::write_random_field(out, #frns, #ids, item),)* });
        let codec = codec_impl(&name, None, &read, &write);
        let check = has_checks(&items).then(|| {
            let arms = nodes()
                .zip(&variants)
                .map(|(node, variant)| check::arm(variant, node, Some(&node.id)));
            quote! {
                impl rt::Check for #name {
                    #[inline]
                    fn check(&self, findings: &mut rt::Findings) {
                        match self { #(#arms)* }
                    }
                }
            }
        });
        let json = self.serde.then(|| {
            let to_json = quote!(match self { #(Self::#variants(item) => rt::single_entry(serializer, #keys, item),)* });
            let from_json = quote! {
                match json.single_entry()? {
                    #((#keys, item) => item.read(#ids).map(Self::#variants),)*
                    (key, _) => Err(rt::unknown_key(key)),
                }
            };
            let json = json_impl(&name, &to_json, &from_json);
            quote!(#json rt::serde_impls!(#name);)
        });
        quote! {
            #[doc = " An item that is sent by random field sequencing."]
            #[derive(Debug, Clone, PartialEq, Eq, Hash)]
            pub enum #name {
                #(#docs #variants(#types),)*
            }
            impl Default for #name {
                #[inline]
                fn default() -> Self {
                    Self::#first(Default::default())
                }
            }
            impl rt::RandomField for #name {}
            #codec
            #check
            #json
        }
    }
}

fn has_checks(items: &[Child<'_>]) -> bool {
    items
        .iter()
        .any(|item| check::has_checks(&item.node.layout))
}

fn validate(
    edition: &Edition,
    uap: &Uap,
    items: &[Child<'_>],
    random: Option<(&Ident, usize)>,
    site: &Site,
) -> TokenStream {
    let (before, after) = items.split_at(random.map_or(items.len(), |(_, place)| place));
    let mut body = check::children(before);
    if let Some((field, _)) = random {
        let entry = if has_checks(items) {
            quote!(rt::Check::check)
        } else {
            quote!(|_, _| {})
        };
        body.extend(quote!(findings.part("RFS", None, self.#field.as_ref(), |list, findings| findings.slice(list, #entry));));
    }
    body.extend(check::children(after));
    body.extend(
        edition
            .rules_of(uap)
            .filter_map(|rule| rules::rule(rule, items)),
    );
    let label = &site.label;
    if body.is_empty() {
        quote!(rt::Vec::new())
    } else {
        quote!(rt::Findings::of(#label, |findings| { #body }))
    }
}
