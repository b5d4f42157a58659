//! Writes the impls that make a variant a constructor.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{DeriveInput, Member, parse_quote};

use super::input::{Field, FieldMatcher, Variant};
use crate::expand::descriptions::{self, Form};
use crate::expand::tokens::{hashed, number};
use crate::expand::types;

pub fn expand(input: &DeriveInput, variant @ Variant { name, path, fields }: &Variant<'_>) -> TokenStream {
    let (own, (_, arguments, _), name) = (&input.ident, input.generics.split_for_impl(), hashed(&name.to_string()));
    let (mut generics, mut bounds) = (input.generics.clone(), types::predicates(&input.generics));
    generics.params.extend::<[syn::GenericParam; 2]>([parse_quote!('__target), parse_quote!(__Mode)]);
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
        generics.params.push(parse_quote!(#part: __egison::core::clone::Clone));
        bounds.push(quote!(__Mode: __egison::derive::Lend<#lend, Part = #part>));
        subjects.push(quote!(<__Mode as __egison::derive::Lend<#lend>>::lend(#field, &#matcher)));
        bindings.push(quote!(#member: #field));
        parts.push(part);
    }
    let ((generics, ..), named) = (generics.split_for_impl(), named_fields(input, variant, &parts));
    quote! {
        #[automatically_derived]
        impl #generics __egison::derive::Variant<#name, &'__target Self, __Mode> for #own #arguments where #(#bounds,)* {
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
    let (own, (_, arguments, bounds)) = (&input.ident, input.generics.split_for_impl());
    let name = hashed(&variant.name.to_string());
    let write = |(index, field): (usize, &Field<'_>)| {
        let Member::Named(field) = &field.member else { return None };
        let (field, part, index) = (hashed(&field.to_string()), &parts[index], syn::Index::from(index));
        let added = parts
            .iter()
            .map(|it| if it == part { parse_quote!(#it: __egison::traits::Subject) } else { parse_quote!(#it) });
        let generics = types::extended(&input.generics, added);
        let (generics, ..) = generics.split_for_impl();
        let header = quote!(__egison::derive::VariantField<#name, #field, (#(#parts,)*)>);
        Some(quote!(impl #generics #header for #own #arguments #bounds {
            type Part = #part;

            #[inline(always)]
            fn field(__parts: &(#(#parts,)*)) -> #part { __egison::copy(&__parts.#index) }
        }))
    };
    variant.fields.iter().enumerate().filter_map(write).collect()
}

/// What the errors say of the constructors.
pub fn descriptions(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let form = |Variant { name, fields, .. }: &Variant<'_>| {
        let named =
            |field: &Field<'_>| if let Member::Named(name) = &field.member { Some(name.to_string()) } else { None };
        Form {
            name: name.to_string(),
            parts: vec!["_"; fields.len()],
            fields: fields.iter().filter_map(named).collect(),
        }
    };
    let (own, (generics, arguments, bounds)) = (&input.ident, input.generics.split_for_impl());
    let header = |bound| quote!(impl #generics #bound for #own #arguments #bounds);
    descriptions::of_constructors(own, &Vec::from_iter(variants.iter().map(form)), header)
}
