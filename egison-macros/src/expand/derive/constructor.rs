//! Writes the impls that make a variant a constructor.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{DeriveInput, parse_quote};

use super::input::{Field, FieldMatcher, Variant, header};
use crate::expand::descriptions::{self, Spelling};
use crate::expand::tokens::{hashed, number};
use crate::expand::types;

pub fn expand(input: &DeriveInput, variant @ Variant { name, path, fields }: &Variant<'_>) -> TokenStream {
    let (own, (_, arguments, _), name) = (&input.ident, input.generics.split_for_impl(), hashed(&name.to_string()));
    let mut added = vec![parse_quote!('__target), parse_quote!(__Mode)];
    let mut bounds = types::predicates(&input.generics);
    let (mut parts, mut bindings, mut subjects) = (Vec::new(), Vec::new(), Vec::new());
    for (index, Field { member, ty, matcher }) in fields.iter().enumerate() {
        let [part, field] = ["__Part", "__field"].map(|stem| format_ident!("{stem}{index}"));
        let (matcher, matcher_type) = match matcher {
            FieldMatcher::Auto => (quote!(__egison::prelude::Auto), quote!(__egison::prelude::Auto)),
            FieldMatcher::Ignored => (quote!(__egison::prelude::Something), quote!(__egison::prelude::Something)),
            FieldMatcher::Named(matcher, ty) => (matcher.clone(), ty.clone()),
        };
        let index = number(index);
        let lend = quote!(&'__target #ty, #matcher_type, #index);
        // Each part is a parameter, so that a private field's type stays out of a public impl's items.
        added.push(parse_quote!(#part: __egison::core::clone::Clone));
        bounds.push(quote!(__Mode: __egison::derive::Lend<#lend, Part = #part>));
        subjects.push(quote!(<__Mode as __egison::derive::Lend<#lend>>::lend(#field, &#matcher)));
        bindings.push(quote!(#member: #field));
        parts.push(part);
    }
    let (start, named) = (types::impl_with(&input.generics, added), named_fields(input, variant, &parts));
    quote! {
        #[automatically_derived]
        #start __egison::derive::Variant<#name, &'__target Self, __Mode> for #own #arguments where #(#bounds,)* {
            type Parts = (#(#parts,)*);

            #[inline(always)]
            fn parts(__target: &'__target Self) -> __egison::Option<Self::Parts> {
                match __target { #path { #(#bindings),* } => __egison::Some((#(#subjects,)*)), _ => __egison::None }
            }
        }

        #named
    }
}

fn named_fields(input: &DeriveInput, variant: &Variant<'_>, parts: &[syn::Ident]) -> TokenStream {
    let name = hashed(&variant.name.to_string());
    let write = |(index, field): (usize, &Field<'_>)| {
        let (field, part, index) = (field.name()?, &parts[index], syn::Index::from(index));
        let generic = |it| if it == part { parse_quote!(#it: __egison::traits::Subject) } else { parse_quote!(#it) };
        let bound = quote!(__egison::derive::VariantField<#name, #field, (#(#parts,)*)>);
        let header = header(input, parts.iter().map(generic), bound);
        Some(quote!(#header {
            type Part = #part;

            #[inline(always)]
            fn field(__parts: &(#(#parts,)*)) -> #part { __egison::copy(&__parts.#index) }
        }))
    };
    variant.fields.iter().enumerate().filter_map(write).collect()
}

/// What the errors say of the constructors.
pub fn descriptions(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let spellings = variants.iter().map(|Variant { name, fields, .. }| {
        let named = fields.iter().filter(|it| it.name().is_some()).map(|it| it.member.to_token_stream().to_string());
        Spelling { name: name.to_string(), parts: vec!["_"; fields.len()], fields: named.collect() }
    });
    descriptions::of_constructors(&input.ident, &Vec::from_iter(spellings), &|bound| header(input, [], bound))
}
