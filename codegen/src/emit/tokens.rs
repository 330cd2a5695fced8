//! Small pieces of Rust that all constructs use.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::docs::Docs;
use crate::model::Node;
use crate::naming;

pub(super) fn ident(name: &str) -> Ident {
    format_ident!("{name}")
}

pub(super) fn field_ident(node: &Node) -> Ident {
    ident(&naming::field(&node.name))
}

pub(super) fn variant_ident(name: &str) -> Ident {
    ident(&naming::variant(name))
}

/// A field that the generator adds beside those of `nodes`.
pub(super) fn added_field<'a>(name: &str, nodes: impl Iterator<Item = &'a Node>) -> Ident {
    ident(&naming::beside(
        name,
        nodes.map(|node| naming::field(&node.name)),
    ))
}

/// The variant for what no entry of a table, or no case of a choice, covers.
pub(super) fn unlisted_variant<'a>(names: impl Iterator<Item = &'a str>) -> Ident {
    ident(&naming::beside("Unlisted", names.map(naming::variant)))
}

/// A literal without a suffix, so that it takes the type of its place.
pub(super) fn number(value: impl TryInto<i128>) -> Literal {
    Literal::i128_unsuffixed(value.try_into().unwrap_or(i128::MAX))
}

pub(super) fn mask(bits: u64) -> Literal {
    format!("{bits:#04x}")
        .parse()
        .expect("hex digits are a literal")
}

/// The narrowest primitive for a field of up to 64 bits.
pub(super) fn primitive(bits: usize, signed: bool) -> Ident {
    format_ident!(
        "{}{}",
        if signed { "i" } else { "u" },
        bits.next_power_of_two().max(8)
    )
}

pub(super) fn optional_text(text: Option<&str>) -> TokenStream {
    text.map_or(quote!(None), |text| quote!(Some(#text)))
}

/// Bit positions fold into constants only where every level is inlined.
pub(super) fn always_inline() -> TokenStream {
    quote!(#[cfg_attr(not(debug_assertions), inline(always))])
}

pub(super) fn module(name: &str, docs: &Docs, content: &TokenStream) -> TokenStream {
    let name = ident(name);
    quote! {
        #docs
        pub mod #name {
            use ::asterix_runtime::support as rt;
            #content
        }
    }
}

/// `impl rt::Codec` around the statements of `read` and `write`.
pub(super) fn codec_impl(
    name: &Ident,
    origin: Option<TokenStream>,
    read: &TokenStream,
    write: &TokenStream,
) -> TokenStream {
    // A call would move the reader from registers to memory.
    let inline_read = always_inline();
    let inline_write = origin
        .as_ref()
        .map_or_else(always_inline, |_| quote!(#[inline]));
    quote! {
        impl rt::Codec for #name {
            #origin
            #inline_read
            fn read(&mut self, input: &mut rt::Reader<'_>) -> Result<(), rt::Error> {
                #read
            }
            #inline_write
            fn write(&self, out: &mut rt::Vec<u8>) -> Result<(), rt::Error> {
                #write
            }
        }
    }
}

/// `impl rt::Fixed` around the statements of `unpack` and `pack`.
pub(super) fn fixed_impl(
    name: &Ident,
    bits: usize,
    origin: Option<TokenStream>,
    unpack: &TokenStream,
    pack: &TokenStream,
) -> TokenStream {
    let (bits, inline) = (number(bits), always_inline());
    quote! {
        impl rt::Fixed for #name {
            const BITS: usize = #bits;
            #origin
            #inline
            fn unpack(&mut self, bits: &mut rt::BitReader<'_>) {
                #unpack
            }
            #inline
            fn pack(&self, bits: &mut rt::BitWriter<'_>) -> Result<(), rt::Error> {
                #pack
            }
        }
    }
}
