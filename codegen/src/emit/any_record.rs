//! Mixed streams: each category's `Edition`, and `AnyRecord` and `Editions` over them all.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::docs::Docs;
use super::json::json_impl;
use super::tokens::{ident, number, variant_ident};
use super::{EmitOptions, allowed_lints};
use crate::model::{Category, Edition, Model};

fn edition_variant(edition: &Edition) -> Ident {
    variant_ident(&edition.id.module())
}

/// The variant of `AnyRecord`, such as `Cat020V1_9`.
fn any_variant(edition: &Edition) -> Ident {
    format_ident!(
        "Cat{:03}{}",
        edition.category,
        edition_variant(edition).to_string()
    )
}

fn record_type(category: &Category, edition: &Edition) -> TokenStream {
    let (category, edition) = (ident(&category.module()), ident(&edition.id.module()));
    quote!(super::#category::#edition::Record)
}

/// A record of an edition that is the `same_as` another has that one's type, whose errors and
/// `From` name the other. This turns a `Result` of such a record into one of its own variant.
fn as_own_edition(edition: &Edition, result: &TokenStream) -> TokenStream {
    let (id, variant) = (edition.id.as_str(), any_variant(edition));
    quote!(rt::under_edition(#id, #result).map(AnyRecord::#variant))
}

pub(super) fn edition_enum(category: &Category) -> TokenStream {
    let Some(default) = category.default_edition() else {
        return TokenStream::new();
    };
    let variants: Vec<_> = category.editions.iter().map(edition_variant).collect();
    let ids: Vec<_> = category
        .editions
        .iter()
        .map(|edition| edition.id.as_str())
        .collect();
    let attributes = category.editions.iter().map(|edition| {
        let docs = Docs::plain(&format!(
            "Edition {}, in [`{}`].",
            edition.id,
            edition.id.module()
        ));
        let default = (edition.id == default.id).then(|| quote!(#[default]));
        quote!(#docs #default)
    });
    let (number, docs) = (
        number(category.number),
        Docs::plain(&format!(
            "An edition of CAT{:03}. The default is {}.",
            category.number, default.id
        )),
    );
    quote! {
        #docs
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Edition {
            #(#attributes #variants,)*
        }
        impl Edition {
            #[doc = " All of them, oldest first."]
            pub const ALL: &'static [Self] = &[#(Self::#variants),*];
            #[doc = " Its number, as the standard writes it."]
            pub const fn as_str(self) -> &'static str {
                match self { #(Self::#variants => #ids,)* }
            }
        }
        rt::edition_impls!(Edition, #number);
    }
}

pub(super) fn any_record(model: &Model, options: &EmitOptions) -> Option<TokenStream> {
    let categories: Vec<_> = model
        .categories()
        .iter()
        .filter(|category| !category.editions.is_empty())
        .collect();
    if categories.is_empty() {
        return None;
    }
    let (record, editions, lints) = (
        record_enum(&categories),
        editions_struct(&categories, &options.switched_off),
        allowed_lints(),
    );
    let json = options
        .serde
        .then(|| json(&categories, &options.switched_off));
    Some(quote! {
        #[allow(unused_imports)]
        pub use self::any_record::{AnyRecord, Editions};
        #lints
        mod any_record {
            use ::asterix_runtime::support as rt;
            #record
            #editions
            #json
        }
    })
}

fn all_editions<'a>(categories: &[&'a Category]) -> Vec<(&'a Category, &'a Edition)> {
    categories
        .iter()
        .flat_map(|&category| {
            category
                .editions
                .iter()
                .map(move |edition| (category, edition))
        })
        .collect()
}

fn record_enum(categories: &[&Category]) -> TokenStream {
    let all = all_editions(categories);
    let variants: Vec<_> = all
        .iter()
        .map(|(_, edition)| any_variant(edition))
        .collect();
    let types: Vec<_> = all
        .iter()
        .map(|(category, edition)| record_type(category, edition))
        .collect();
    let docs = all
        .iter()
        .map(|(_, edition)| Docs::plain(&format!("CAT{:03} {}.", edition.category, edition.id)));
    let numbers = all.iter().map(|(category, _)| number(category.number));
    let ids = all.iter().map(|(_, edition)| edition.id.as_str());
    let uaps = all
        .iter()
        .zip(&variants)
        .map(|((_, edition), variant)| match edition.uaps.len() {
            1 => quote!(Self::#variant(_) => None,),
            _ => quote!(Self::#variant(record) => Some(record.uap()),),
        });
    let encodes = all.iter().map(|(_, edition)| {
        let (id, encode) = (edition.id.as_str(), quote!(rt::Codec::encode(record, out)));
        match edition.about.same_as {
            Some(_) => quote!(rt::under_edition(#id, #encode)),
            None => encode,
        }
    });
    let own = all
        .iter()
        .filter(|(_, edition)| edition.about.same_as.is_none());
    let (own_variants, own_types): (Vec<_>, Vec<_>) = own
        .map(|(category, edition)| (any_variant(edition), record_type(category, edition)))
        .unzip();
    quote! {
        #[doc = " A record of any category and edition that is built. [`Editions::records`] decodes it."]
        #[derive(Debug, Clone, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum AnyRecord {
            #(#docs #variants(#types),)*
        }
        impl AnyRecord {
            #[doc = " The category number."]
            #[inline]
            pub const fn category(&self) -> u8 {
                match self { #(Self::#variants(_) => #numbers,)* }
            }
            #[doc = " The edition, such as `\"1.9\"`."]
            #[inline]
            pub const fn edition(&self) -> &'static str {
                match self { #(Self::#variants(_) => #ids,)* }
            }
            #[doc = " The name of its UAP, where the edition has several."]
            #[inline]
            pub const fn uap(&self) -> Option<&'static str> {
                match self { #(#uaps)* }
            }
            #[doc = " Appends FSPEC and items to `out`. On an error `out` stays as it was."]
            #[inline]
            pub fn encode(&self, out: &mut rt::Vec<u8>) -> Result<(), rt::Error> {
                match self { #(Self::#variants(record) => #encodes,)* }
            }
            #[doc = " Checks the ranges, tables and rules of the spec."]
            #[inline]
            pub fn validate(&self) -> rt::Vec<rt::Finding> {
                match self { #(Self::#variants(record) => rt::Record::validate(record),)* }
            }
            #[doc = " What it says about its target; `None` for a record without one."]
            #[inline]
            pub fn target(&self) -> Option<rt::Target> {
                match self { #(Self::#variants(record) => rt::Record::target(record),)* }
            }
        }
        impl rt::BlockEntry for AnyRecord {
            #[inline]
            fn block_category(&self) -> u8 {
                self.category()
            }
            #[inline]
            fn append_to(&self, out: &mut rt::Vec<u8>) -> Result<(), rt::Error> {
                self.encode(out)
            }
        }
        #(
            impl From<#own_types> for AnyRecord {
                #[inline]
                fn from(record: #own_types) -> Self {
                    Self::#own_variants(record)
                }
            }
        )*
    }
}

/// A `match` on the category `category` and on its edition in `editions`.
fn dispatch(
    categories: &[&Category],
    editions: &TokenStream,
    arm: impl Fn(&Category, &Edition) -> TokenStream,
    unknown: &TokenStream,
) -> TokenStream {
    let arms = categories.iter().map(|category| {
        let (number, module) = (number(category.number), ident(&category.module()));
        let variants = category.editions.iter().map(edition_variant);
        let results = category.editions.iter().map(|edition| arm(category, edition));
        quote!(#number => match #editions.#module { #(super::#module::Edition::#variants => #results,)* },)
    });
    quote!(match category { #(#arms)* _ => #unknown, })
}

/// The error for a `category` that is not built.
fn unknown_category(switched_off: &[u8]) -> TokenStream {
    let numbers = switched_off.iter().map(|&category| number(category));
    quote!(rt::unknown_category(category, &[#(#numbers),*]))
}

fn editions_struct(categories: &[&Category], switched_off: &[u8]) -> TokenStream {
    let modules: Vec<_> = categories
        .iter()
        .map(|category| ident(&category.module()))
        .collect();
    let numbers: Vec<_> = categories
        .iter()
        .map(|category| number(category.number))
        .collect();
    let docs = categories
        .iter()
        .map(|category| Docs::plain(&format!("The edition of CAT{:03}.", category.number)));
    let all = all_editions(categories)
        .into_iter()
        .map(|(category, edition)| {
            let (number, id) = (number(category.number), edition.id.as_str());
            quote!((#number, #id))
        });
    let reader = |category: &Category, edition: &Edition| {
        let record = record_type(category, edition);
        if edition.about.same_as.is_none() {
            return quote!(rt::AnyRecords::of::<#record>(block));
        }
        let read = as_own_edition(edition, &quote!(cursor.read()));
        quote!(rt::AnyRecords::with(block, |cursor| #read))
    };
    let unknown = unknown_category(switched_off);
    let records = dispatch(
        categories,
        &quote!(self),
        reader,
        &quote!(rt::AnyRecords::with(block, |cursor| Err(cursor.refuse(|category| #unknown)))),
    );
    let in_place = |_: &Category, edition: &Edition| {
        let (id, variant) = (edition.id.as_str(), any_variant(edition));
        let decode = quote!(rt::decode_variant!(cursor, slot, AnyRecord::#variant));
        match edition.about.same_as {
            Some(_) => quote!(rt::under_edition(#id, #decode)),
            None => decode,
        }
    };
    let refuse = quote!(Err(cursor.refuse(|category| #unknown)));
    let decode = dispatch(categories, &quote!(self), in_place, &refuse);
    quote! {
        #[doc = " Which edition to apply to each category, since the data does not say."]
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct Editions {
            #(#docs pub #modules: super::#modules::Edition,)*
        }
        impl Editions {
            #[doc = " Each category and edition that is built, in order."]
            pub const ALL: &'static [(u8, &'static str)] = &[#(#all),*];
            #[doc = " The edition that is picked for a category."]
            pub const fn get(self, category: u8) -> Option<&'static str> {
                match category {
                    #(#numbers => Some(self.#modules.as_str()),)*
                    _ => None,
                }
            }
            #[doc = " Picks an edition by its number, as it might come from a setting."]
            pub fn set(&mut self, category: u8, edition: &str) -> Result<(), rt::Error> {
                match category {
                    #(#numbers => self.#modules = edition.parse()?,)*
                    _ => return Err(#unknown),
                }
                Ok(())
            }
            #[doc = " The records of a block, as `Block::records` gives them for one edition."]
            #[doc = ""]
            #[doc = " A category that is not built gives one error, `UnknownCategory`."]
            #[inline]
            pub fn records<'a>(self, block: &rt::Block<'a>) -> rt::AnyRecords<'a, AnyRecord> {
                let category = block.category();
                #records
            }
            #[doc = " Lends the records of all blocks in `octets`, which is faster than `records`."]
            #[inline]
            pub fn decoder(self, octets: &[u8]) -> rt::Decoder<'_, AnyRecord, Self> {
                rt::Decoder::with_editions(octets, self)
            }
        }
        impl rt::Decodes<AnyRecord> for Editions {
            #[inline]
            fn decode(&self, cursor: &mut rt::RecordCursor<'_>, slot: &mut Option<AnyRecord>) -> Result<(), rt::Error> {
                let category = cursor.category();
                #decode
            }
        }
    }
}

fn json(categories: &[&Category], switched_off: &[u8]) -> TokenStream {
    let variants = all_editions(categories)
        .into_iter()
        .map(|(_, edition)| any_variant(edition));
    let to_json = quote!(match self { #(Self::#variants(record) => rt::Envelope::write(serializer, self.edition(), self.uap(), record),)* });
    let reader = |category: &Category, edition: &Edition| {
        let record = record_type(category, edition);
        let method = match edition.uaps.len() {
            1 => quote!(record),
            _ => quote!(record_of_uap),
        };
        match edition.about.same_as {
            Some(_) => as_own_edition(edition, &quote!(envelope.#method::<#record, _>())),
            None => quote!(envelope.#method::<#record, _>()),
        }
    };
    let unknown = unknown_category(switched_off);
    let read = dispatch(
        categories,
        &quote!(editions),
        reader,
        &quote!(Err(#unknown)),
    );
    let from_json = quote! {
        let envelope = rt::Envelope::new(json)?;
        let (category, mut editions) = (envelope.category, Editions::default());
        if let Some(edition) = envelope.edition {
            editions.set(category, edition)?;
        }
        #read
    };
    let json = json_impl(&ident("AnyRecord"), &to_json, &from_json);
    quote!(#json rt::serde_impls!(AnyRecord);)
}
