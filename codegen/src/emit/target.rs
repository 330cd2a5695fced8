//! `Record::target`, from an edition's `marks`.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use super::access;
use super::tokens::{number, variant_ident};
use crate::model::{Child, Conversion, Edition, Reading, Test, Uap, find_path};

/// The method for the struct of a UAP, unless the edition has no targets.
pub(super) fn of_uap(edition: &Edition, uap: &Uap) -> Option<TokenStream> {
    let (readings, items) = (edition.target_readings(), edition.items_of(uap));
    let offers: Vec<_> = (readings.iter())
        .filter_map(|readings| offer(readings, &items))
        .collect();
    (!offers.is_empty()).then(|| {
        method(&quote! {
            let mut marked = rt::Marked::default();
            #(#offers)*
            marked.target()
        })
    })
}

/// The method for the enum over several UAPs.
pub(super) fn of_uaps(edition: &Edition) -> Option<TokenStream> {
    let names = edition.uaps.iter().filter_map(|uap| uap.name.as_deref());
    let variants = names.map(variant_ident);
    let body = quote!(match self { #(Self::#variants(record) => rt::Record::target(record),)* });
    (!edition.target_readings().is_empty()).then(|| method(&body))
}

fn method(body: &TokenStream) -> TokenStream {
    quote! {
        #[inline]
        fn target(&self) -> Option<rt::Target> {
            #body
        }
    }
}

/// The statement that offers a field or a pair, if the UAP has it.
fn offer(readings: &[Reading<'_>], items: &[Child<'_>]) -> Option<TokenStream> {
    let roles = readings.iter().map(|reading| {
        let role = format_ident!("{}", format!("{:?}", reading.role));
        quote!(rt::Role::#role)
    });
    let values = readings.iter().map(|reading| value(reading, items));
    let values = values.collect::<Option<Vec<_>>>()?;
    let voids = readings.iter().flat_map(|reading| &reading.unless);
    let is_void = (voids.filter_map(|test| passes(test, items)))
        .reduce(|earlier, next| quote!(#earlier || #next))
        .unwrap_or(quote!(false));
    Some(match readings {
        [one] if matches!(one.conversion, Conversion::Characters) => {
            quote!(marked.text(#(#roles)*, #(#values)*, #is_void);)
        }
        [_] => quote!(marked.number(#(#roles)*, #(#values)*, #is_void);),
        _ => quote!(marked.pair([#(#roles),*], [#(#values),*], #is_void);),
    })
}

fn value(reading: &Reading<'_>, items: &[Child<'_>]) -> Option<TokenStream> {
    let field = access::reference(&quote!(self), &find_path(items, &reading.mark.path)?);
    let scaled = |above, below| {
        let [above, below] = [above, below].map(Literal::f64_unsuffixed);
        quote!(rt::scaled(#field, #above, #below))
    };
    Some(match reading.conversion {
        Conversion::Scale(above, below) => scaled(above, below),
        Conversion::Eastward(above, below) => {
            let degrees = scaled(above, below);
            quote!(rt::west_negative(#degrees))
        }
        Conversion::YesOrNo => {
            let values = reading.mark.values.iter().map(|&value| number(value));
            quote!(rt::one_if(#field, &[#(#values),*]))
        }
        Conversion::Characters => quote!(rt::characters(#field)),
    })
}

fn passes(test: &Test, items: &[Child<'_>]) -> Option<TokenStream> {
    let field = access::wire_value(&quote!(self), &find_path(items, &test.path)?);
    let values = test.values.iter().map(|&value| number(value));
    Some(match test.negated {
        true => quote!(rt::passes(#field, rt::Values::NotIn(&[#(#values),*]))),
        false => quote!(matches!(#field, Some(#(#values)|*))),
    })
}
