//! Writes the impl of `Matchable`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Type};

use super::input::{Field, FieldMatcher, Variant, header};
use crate::expand::tokens::{at, hashed, number};
use crate::expand::types::{self, mentions};

pub fn expand(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let (name, (generics, arguments, _)) = (&input.ident, input.generics.split_for_impl());
    let (bounds, visit) = (parameter_bounds(input, variants), visit(input, variants));
    let plain = variants.iter().flat_map(|variant| &variant.fields).map(|field| match field.matcher {
        FieldMatcher::Auto => as_matchable(field.ty, quote!(IS_PLAIN)),
        _ => quote!(false),
    });
    // Then a value pattern is refused where it stands, and not only when the field's comparison is built.
    let is_something =
        |field: &Field<'_>| matches!(&field.matcher, FieldMatcher::Named(it, _) if it.to_string() == "Something");
    let has_values = variants.iter().flat_map(|variant| &variant.fields).any(is_something).then_some(false).into_iter();
    let (reported, bool) = (reported(input, variants), quote!(__egison::core::primitive::bool));
    quote! {
        #[automatically_derived]
        #[diagnostic::do_not_recommend]
        impl #generics __egison::prelude::Matchable for #name #arguments where #(#bounds,)* {
            type Matcher = __egison::derive::Derived #(<#has_values>)*;
            const IS_PLAIN: #bool = true #(& #plain)*;

            #[inline]
            fn visit<__V: __egison::derive::Visitor>(&self, __other: &Self, __visitor: &mut __V) -> #bool { #visit }
        }

        #reported
    }
}

/// If a field is not `Matchable`, `IS_PLAIN` fails, and rustc drops a complaint that holds a failed constant. So the
/// patterns on this type add no error to the field's own. A constant in a type cannot be generic.
fn reported(input: &DeriveInput, variants: &[Variant<'_>]) -> Option<TokenStream> {
    let (name, lifetimes) = (&input.ident, input.generics.lifetimes().map(|_| quote!('static)));
    let has_name = |ty: &Type| ty.to_token_stream().to_string().contains(char::is_uppercase);
    let may_fail = |field: &Field<'_>| matches!(field.matcher, FieldMatcher::Auto) && has_name(field.ty);
    let is_generic = input.generics.lifetimes().count() < input.generics.params.len();
    if is_generic || !variants.iter().flat_map(|variant| &variant.fields).any(may_fail) {
        return None;
    }
    let length =
        quote!(<#name<#(#lifetimes),*> as __egison::prelude::Matchable>::IS_PLAIN as __egison::core::primitive::usize);
    let header = header(input, [], quote!(__egison::Described<1>));
    Some(quote!(#header { type Complaint = [(); #length]; }))
}

/// What each field asks of the type parameters in it.
fn parameter_bounds(input: &DeriveInput, variants: &[Variant<'_>]) -> Vec<TokenStream> {
    let mut bounds = types::predicates(&input.generics);
    for Field { ty, matcher, .. } in variants.iter().flat_map(|variant| &variant.fields) {
        if mentions(ty, "PhantomData") || matches!(matcher, FieldMatcher::Ignored) {
            continue;
        }
        let matcher = if let FieldMatcher::Named(_, matcher) = matcher { Some(matcher) } else { None };
        let names = |leaf| matcher.is_none_or(|matcher| mentions(matcher, leaf));
        let leaves = [
            ("Auto", quote!(prelude::Matchable)),
            ("Eql", quote!(core::cmp::PartialEq)),
            ("Hashed", quote!(core::hash::Hash + __egison::core::cmp::Eq)),
            ("Integer", quote!(derive::Int)),
            ("Mod", quote!(derive::Int)),
        ];
        let bound = leaves.into_iter().find(|(leaf, _)| names(*leaf)).map(|(_, bound)| bound);
        let parameters =
            Vec::from_iter(input.generics.type_params().map(|it| &it.ident).filter(|name| mentions(ty, name)));
        match (bound, matcher) {
            (Some(bound), _) => bounds.extend(parameters.iter().map(|name| quote!(#name: __egison::#bound))),
            (_, Some(matcher)) if !parameters.is_empty() && !names("Something") && !mentions(ty, &input.ident) => {
                bounds.push(quote! {
                    for<'__any> #matcher: __egison::traits::Matcher<&'__any #ty, Subject: __egison::traits::Value<#ty>>
                });
            }
            _ => {}
        }
    }
    bounds
}

/// Every use of a field's `Matchable` names its type, so that a missing impl gives the same error, which is shown once.
fn as_matchable(ty: &Type, item: TokenStream) -> TokenStream {
    quote_spanned!(at(ty.span())=> <#ty as __egison::prelude::Matchable>::#item)
}

/// Goes through `self` and `__other` in step.
fn visit(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let arm = |variant @ Variant { path, fields, .. }: &Variant<'_>| {
        let members = Vec::from_iter(fields.iter().map(|field| &field.member));
        let name = |stem, index: usize| format_ident!("__{stem}{index}", span = at(fields[index].ty.span()));
        let [ours, theirs] = ["ours", "theirs"].map(|stem| Vec::from_iter((0..fields.len()).map(|it| name(stem, it))));
        let visits = (0..fields.len()).map(|index| visit_field(input, variant, index, &ours[index], &theirs[index]));
        quote!((#path { #(#members: #ours),* }, #path { #(#members: #theirs),* }) => #(#visits)&&*,)
    };
    let arms = Vec::from_iter(variants.iter().filter(|variant| !variant.fields.is_empty()).map(arm));
    match (matches!(input.data, Data::Enum(_)), arms.is_empty()) {
        (true, true) => quote!(__visitor.variants(self, __other)),
        (true, false) => quote!(__visitor.variants(self, __other) && match (self, __other) { #(#arms)* _ => true }),
        (false, true) => quote!(true),
        (false, false) => quote!(match (self, __other) { #(#arms)* }),
    }
}

fn visit_field(input: &DeriveInput, variant: &Variant<'_>, index: usize, ours: &Ident, theirs: &Ident) -> TokenStream {
    let field @ Field { ty, matcher, .. } = &variant.fields[index];
    let (here, constructor, position) = (at(ty.span()), hashed(&variant.name.to_string()), number(index));
    let name = field.name().unwrap_or_else(|| position.clone());
    let names = quote!([#constructor, #position, #name]);
    let under = |matcher: &TokenStream| {
        let subject = quote_spanned!(here=> |__field| __egison::pairing(__field, &#matcher).__egison_subject(&()));
        quote_spanned!(here=> __egison::Check::fields(#ours, #theirs, #subject))
    };
    let call = quote_spanned!(here=> .__egison_visit(__visitor, #names));
    let visit = |field: TokenStream| checked(&quote!(#field #call), &quote!(__V), here);
    match matcher {
        FieldMatcher::Auto => as_matchable(ty, quote_spanned!(here=> visit_field(#ours, #theirs, __visitor, #names))),
        FieldMatcher::Ignored => quote!(__visitor.ignored()),
        // `Derived` compares as `Auto` does, and can do so for any `T: Matchable`. A path must find the fingerprints
        // of the subject that the pattern gets.
        FieldMatcher::Named(matcher, _) if !input.generics.params.is_empty() && mentions(matcher, "Auto") => {
            let derived = types::replace(matcher.clone(), "Auto", &quote!(__egison::derive::Derived::<true>));
            let (written, visit) = (under(matcher), visit(under(&derived)));
            quote_spanned!(here=> #written.__egison_reach(__visitor, #names) && #visit)
        }
        FieldMatcher::Named(matcher, _) => visit(under(matcher)),
    }
}

/// The `bool` in an `Equality`. If the field's matcher has no values, that is an error once a pattern asks for them,
/// which is when the type `asked` has no size. Being generic, it keeps rustc from evaluating the constant before then.
pub fn checked(equality: &TokenStream, asked: &TokenStream, span: Span) -> TokenStream {
    let advice = "give it `#[matchable(ignore)]`, or match the others by a constructor";
    let message = format!("a value pattern compares every field, but this one's matcher has no values; {advice}");
    let bool = quote_spanned!(span=> __egison::core::primitive::bool);
    quote_spanned!(span=> ({
        #[inline(always)]
        fn __compare<__Asked, const __COMPARES: #bool>(__equality: __egison::derive::Equality<__COMPARES>) -> #bool {
            const { __egison::core::assert!(__COMPARES || __egison::core::mem::size_of::<__Asked>() > 0, #message) }
            __equality.0
        }
        __compare::<#asked, _>(#equality)
    }))
}
