//! The enum `Record` of an edition with several UAPs.

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::access;
use super::docs::Docs;
use super::json::{json_impl, keys};
use super::record::{origin, record_ident, record_impl};
use super::tokens::{codec_impl, ident, number, variant_ident};
use super::types::{Emitter, Site};
use crate::model::{Child, Edition, Slot, find_path};

impl Emitter<'_> {
    pub fn uap_enum(&self, edition: &Edition, site: &Site) -> TokenStream {
        let name = ident("Record");
        let names: Vec<_> = edition
            .uaps
            .iter()
            .filter_map(|uap| uap.name.as_deref())
            .collect();
        let variants: Vec<_> = names.iter().map(|name| variant_ident(name)).collect();
        let (records, first) = (edition.uaps.iter().map(record_ident), &variants[0]);
        let docs = edition.uaps.iter().zip(&names).map(|(uap, name)| {
            Docs::titled(&format!("The UAP `{name}`"), uap.prose.doc.as_deref())
        });
        let selector = edition
            .uap_selector
            .as_ref()
            .and_then(|path| find_path(&edition.items_of(&edition.uaps[0]), path));
        let patterns: Vec<_> = (edition.uaps.iter())
            .map(|uap| {
                let values = uap.when.iter().map(|&value| number(value));
                quote!(#(Some(#values))|*)
            })
            .collect();

        let read = match &selector {
            Some(way) => {
                let (look_ahead, path) = (look_ahead(edition, way, site), access::path_text(way));
                quote! {
                    #look_ahead
                    *self = match selector {
                        #(#patterns => Self::#variants(input.value()?),)*
                        other => return Err(input.no_uap(#path, other)),
                    };
                    Ok(())
                }
            }
            None => quote!(Err(input.error(rt::ErrorKind::UapNotNamed))),
        };
        let write =
            quote!(match self { #(Self::#variants(record) => rt::Codec::write(record, out),)* });
        let codec = codec_impl(&name, Some(origin(edition)), &read, &write);
        let record = record_impl(
            &name,
            edition,
            &quote!(match self { #(Self::#variants(record) => rt::Record::validate(record),)* }),
            super::target::of_uaps(edition),
        );
        let json = self
            .serde
            .then(|| json(&name, &names, &variants, selector.as_deref(), &patterns));

        let how = match &selector {
            Some(way) => format!("`{}/{}` picks the UAP.", site.label, access::path_text(way)),
            None => {
                "Nothing in the data picks the UAP, so decode with the type of one of the variants."
                    .to_owned()
            }
        };
        let subject = format!("A record of CAT{:03} {}", edition.category, edition.id);
        let about = Docs::titled(&subject, edition.about.prose.title.as_deref()).line(&how);
        quote! {
            #about
            #[derive(Debug, Clone, PartialEq, Eq, Hash)]
            pub enum Record {
                #(#docs #variants(#records),)*
            }
            impl Record {
                #[doc = " The name of its UAP."]
                #[inline]
                pub const fn uap(&self) -> &'static str {
                    match self { #(Self::#variants(_) => #names,)* }
                }
            }
            impl Default for Record {
                #[inline]
                fn default() -> Self {
                    Self::#first(Default::default())
                }
            }
            #codec
            #record
            #json
        }
    }
}

/// Statements that find `selector` without moving `input`. All UAPs are alike up to its item.
fn look_ahead(edition: &Edition, way: &[Child<'_>], site: &Site) -> TokenStream {
    let mut items = TokenStream::new();
    let mut octets = 0;
    for (slot, frn) in edition.uaps[0].slots.iter().zip(1usize..) {
        let Slot::Item(index) = *slot else { continue };
        let node = &edition.items[index];
        let (id, rust_type, place) = (&node.id, site.type_of(node, true), number(frn));
        let read = quote!(ahead.item_if::<#rust_type>(present.has(#place), #id)?);
        if *id == way[0].node.id {
            let inner = access::wire_value(&quote!(item), &way[1..]);
            items.extend(quote!(let selector = #read.and_then(|item| #inner);));
            octets = frn.div_ceil(7);
            break;
        }
        items.extend(quote!(#read;));
    }
    let octets = number(octets);
    quote! {
        let mut ahead = *input;
        let present = ahead.unchecked_fspec::<#octets>()?;
        #items
    }
}

fn json(
    name: &Ident,
    names: &[&str],
    variants: &[Ident],
    selector: Option<&[Child<'_>]>,
    patterns: &[TokenStream],
) -> TokenStream {
    let to_json = quote!(match self { #(Self::#variants(record) => rt::Json::to_json(record, serializer),)* });
    let by_selector = match selector {
        Some(way) => {
            let (path, keys) = (access::path_text(way), keys(way, true));
            quote! {
                match rt::json_selector(#path, json.at(&[#(#keys),*]))? {
                    #(#patterns => rt::Json::from_json(json).map(Self::#variants),)*
                    other => Err(rt::no_uap(#path, other)),
                }
            }
        }
        None => quote!(Err(rt::ErrorKind::UapNotNamed.into())),
    };
    let json = json_impl(
        name,
        &to_json,
        &quote!(rt::JsonUaps::from_json_uap(None, json)),
    );
    quote! {
        #json
        impl rt::JsonUaps for #name {
            #[inline]
            fn from_json_uap(uap: Option<&str>, json: &rt::Value) -> Result<Self, rt::Error> {
                rt::in_origin(|| match uap {
                    #(Some(#names) => rt::Json::from_json(json).map(Self::#variants),)*
                    Some(other) => Err(rt::unknown_uap_name(other, &[#(#names),*])),
                    None => #by_selector,
                })
            }
        }
        rt::serde_impls!(#name);
    }
}
