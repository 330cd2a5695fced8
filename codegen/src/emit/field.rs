//! Fields: quantities, tables of codes, and integers that know their width.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::docs::Docs;
use super::tokens::{ident, number, primitive, unlisted_variant, variant_ident};
use super::types::Emitter;
use crate::model::{Code, Content, Field, Layout, Node, Quantity, TextKind};

/// The type of a field that has none of its own.
pub(super) fn plain_type(field: &Field) -> TokenStream {
    let length = |each| number(field.bits / each);
    let (name, length) = match field.content {
        Content::Flag => return quote!(bool),
        Content::Integer | Content::Codes(_) | Content::Quantity(_) => {
            let primitive = primitive(field.bits, field.signed);
            return quote!(#primitive);
        }
        Content::Hex if field.bits <= 32 => ("Hex", length(1)),
        Content::Hex if field.is_scalar() => ("WideHex", length(1)),
        Content::Hex => ("Raw", length(8)),
        Content::Text(TextKind::Octal) => ("Octal", length(3)),
        Content::Text(TextKind::Icao) => ("IcaoText", length(6)),
        Content::Text(TextKind::Ascii) => ("AsciiText", length(8)),
    };
    let name = ident(name);
    quote!(rt::#name<#length>)
}

/// The width of a part whose type is a primitive, which does not know it.
pub(super) fn primitive_width(node: &Node) -> Option<usize> {
    match &node.layout {
        Layout::Field(field) if field.content == Content::Integer && node.shared.is_none() => {
            Some(field.bits)
        }
        _ => None,
    }
}

/// The expression that reads a part from `bits`.
pub(super) fn unpack(width: Option<usize>) -> TokenStream {
    width
        .map(number)
        .map_or(quote!(bits.take()), |width| quote!(bits.integer(#width)))
}

/// The variant for a code that is not in the table, unless the table has them all.
pub(super) fn unlisted_code(field: &Field, codes: &[Code]) -> Option<Ident> {
    ((codes.len() as u64) < 1 << field.bits)
        .then(|| unlisted_variant(codes.iter().map(|code| code.name.as_str())))
}

impl Emitter<'_> {
    pub fn field(&self, name: &Ident, field: &Field) -> TokenStream {
        let (raw, bits) = (primitive(field.bits, field.signed), number(field.bits));
        let (code, kind) = match &field.content {
            Content::Quantity(scaled) => (quantity(name, field, scaled), quote!(quantity #name)),
            Content::Codes(table) => (codes(name, field, table), quote!(code #name(#raw))),
            _ => {
                let code = quote! {
                    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
                    pub struct #name(pub #raw);
                    rt::integer_impls!(#name(#raw), #bits bits);
                };
                (code, quote!(integer #name(#raw)))
            }
        };
        let json = self.serde.then(|| quote!(rt::serde_impls!(#kind);));
        quote!(#code #json)
    }
}

fn quantity(name: &Ident, field: &Field, Quantity { scale, unit }: &Quantity) -> TokenStream {
    let (raw, bits) = (primitive(field.bits, field.signed), number(field.bits));
    let (numerator, denominator) = (number(scale.numerator()), number(scale.denominator()));
    let (symbol, get, from) = (
        unit.as_str(),
        ident(unit.method()),
        format_ident!("from_{}", unit.method()),
    );
    let rounding = field.rounding().map(|(steps, values, period)| {
        let (steps, values) = (steps.map(number), values.map(Literal::f64_unsuffixed));
        let period = number(period);
        quote!(, [#(#steps),*], [#(#values),*], #period)
    });
    quote! {
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct #name(#raw);
        rt::quantity_impls!(#name(#raw), #bits bits, #numerator / #denominator #symbol, #get, #from #rounding);
    }
}

fn codes(name: &Ident, field: &Field, codes: &[Code]) -> TokenStream {
    let (raw, bits) = (primitive(field.bits, false), number(field.bits));
    let variants: Vec<_> = codes.iter().map(|code| variant_ident(&code.name)).collect();
    let values: Vec<_> = codes.iter().map(|code| number(code.value)).collect();
    let docs = codes.iter().map(Docs::code);
    let unlisted = unlisted_code(field, codes);
    let (listed, rest) = match &unlisted {
        Some(unlisted) => (codes.len(), quote!(Self::#unlisted(raw))),
        None => {
            let last = variants.last();
            (codes.len() - 1, quote!(Self::#last))
        }
    };
    let (read_values, read_variants) = (&values[..listed], &variants[..listed]);
    let unlisted: Vec<_> = unlisted.into_iter().collect();
    quote! {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        pub enum #name {
            #(#docs #variants,)*
            #(
                #[doc = " A code that the table lacks."]
                #unlisted(#raw),
            )*
        }
        impl #name {
            #[doc = " The number on the wire."]
            #[inline]
            pub const fn raw(self) -> #raw {
                match self {
                    #(Self::#variants => #values,)*
                    #(Self::#unlisted(raw) => raw,)*
                }
            }
            #[inline]
            const fn from_wire(raw: #raw) -> Self {
                match raw {
                    #(#read_values => Self::#read_variants,)*
                    _ => #rest,
                }
            }
        }
        rt::code_impls!(#name(#raw), #bits bits);
    }
}
