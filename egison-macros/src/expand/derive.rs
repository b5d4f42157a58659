//! Writes `#[derive(Matchable)]`.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, Ident, Member, Type, parse_quote};

use super::matcher_type::Names;
use super::tokens::{at, hashed, number};
use super::types::{self, mentions};
use crate::errors::{Errors, fail};
use crate::syntax::limits;

struct Variant<'a> {
    name: &'a Ident,
    path: TokenStream,
    fields: Vec<Field<'a>>,
}

struct Field<'a> {
    member: Member,
    ty: &'a Type,
    /// The expression and the type of its `#[matcher]`.
    matcher: Option<(TokenStream, TokenStream)>,
}

pub fn expand(input: &DeriveInput, errors: &mut Errors) -> TokenStream {
    let facade = errors.keep(facade(input)).flatten().unwrap_or_else(|| parse_quote!(egison));
    let variants = variants(input, errors);
    let constructors = variants.iter().map(|variant| constructor(input, variant));
    let matchable = matchable(input, &variants);
    quote!(const _: () = {
        use #facade::__private as __egison;
        #matchable
        #(#constructors)*
    };)
}

/// A derive has no `$crate`. It looks for `egison`, which the prelude supplies under any name of the crate, unless
/// `#[matchable(crate = path)]` says where.
fn facade(input: &DeriveInput) -> syn::Result<Option<syn::Path>> {
    let mut path = None;
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("matchable")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(option.error("the only option is `#[matchable(crate = path)]`"));
            }
            path = Some(option.value()?.parse()?);
            Ok(())
        })?;
    }
    Ok(path)
}

fn variants<'a>(input: &'a DeriveInput, errors: &mut Errors) -> Vec<Variant<'a>> {
    let mut misplaced = Vec::from_iter(&input.attrs);
    let mut variant = |name, path, fields: &'a Fields| {
        let field = |(field, member): (&'a syn::Field, _)| Field {
            member,
            ty: &field.ty,
            matcher: errors
                .keep(field_matcher(input, field))
                .unwrap_or_else(|| Some((quote!(__egison::Something), errors.poisoned_type()))),
        };
        Variant { name, path, fields: fields.iter().zip(fields.members()).map(field).collect() }
    };
    let variants = match &input.data {
        Data::Struct(data) => vec![variant(&input.ident, quote!(Self), &data.fields)],
        Data::Enum(data) => {
            misplaced.extend(data.variants.iter().flat_map(|it| &it.attrs));
            data.variants
                .iter()
                .map(|syn::Variant { ident, fields, .. }| variant(ident, quote!(Self::#ident), fields))
                .collect()
        }
        Data::Union(data) => {
            errors.add(
                data.union_token.span,
                "a union cannot be `Matchable`, since nothing says which field it holds; write a `matcher!`",
            );
            Vec::new()
        }
    };
    for attribute in misplaced.into_iter().filter(|attribute| attribute.path().is_ident("matcher")) {
        errors.add(attribute.path().span(), "`#[matcher]` goes on a field");
    }
    variants
}

fn field_matcher(input: &DeriveInput, field: &syn::Field) -> syn::Result<Option<(TokenStream, TokenStream)>> {
    let mut attributes = field.attrs.iter().filter(|attribute| attribute.path().is_ident("matcher"));
    let Some(attribute) = attributes.next() else { return Ok(None) };
    if let Some(second) = attributes.next() {
        return fail(second.path().span(), "a field has one `#[matcher]` at most");
    }
    let Ok(written) = attribute.meta.require_list().and_then(|list| limits::parse(list.tokens.clone())) else {
        return fail(attribute.path().span(), "write `#[matcher(MATCHER)]`, as in `#[matcher(Mod(13))]`");
    };
    let (matcher, ty) = Names { own_type: None, parameters: &[], generics: &input.generics }.typed(&written)?;
    Ok(Some((matcher.to_token_stream(), ty)))
}

/// What each field asks of the type parameters in it.
fn parameter_bounds(input: &DeriveInput, variants: &[Variant<'_>]) -> Vec<TokenStream> {
    let mut bounds = types::predicates(&input.generics);
    for Field { ty, matcher, .. } in variants.iter().flat_map(|variant| &variant.fields) {
        if mentions(ty, "PhantomData") {
            continue;
        }
        let names = |leaf| matcher.as_ref().is_none_or(|(_, matcher)| mentions(matcher, leaf));
        let leaves =
            [("Auto", quote!(Matchable)), ("Eql", quote!(PartialEq)), ("Integer", quote!(Int)), ("Mod", quote!(Int))];
        let bound = leaves.into_iter().find(|(leaf, _)| names(*leaf)).map(|(_, bound)| bound);
        let parameters =
            Vec::from_iter(input.generics.type_params().map(|it| &it.ident).filter(|name| mentions(ty, name)));
        match (bound, matcher) {
            (Some(bound), _) => bounds.extend(parameters.iter().map(|name| quote!(#name: __egison::#bound))),
            (_, Some((_, matcher))) if !parameters.is_empty() && !names("Something") && !mentions(ty, &input.ident) => {
                bounds
                    .push(quote!(for<'__any> #matcher: __egison::Matcher<&'__any #ty, Subject: __egison::Value<#ty>>));
            }
            _ => {}
        }
    }
    bounds
}

fn matchable(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let (name, (generics, arguments, _), bounds) =
        (&input.ident, input.generics.split_for_impl(), parameter_bounds(input, variants));
    let equal = compare(variants, |field, a, b, span| match &field.matcher {
        None => {
            let own = as_matchable(field.ty);
            quote_spanned!(span=> #own::is_equal::<__Asked>(#a, #b))
        }
        // `Derived` compares as `Auto` does, and can do so for any `T: Matchable`.
        Some((matcher, _)) => {
            let matcher = if input.generics.params.is_empty() {
                matcher.clone()
            } else {
                types::replace(matcher.clone(), "Auto", &quote!(__egison::Derived))
            };
            let field =
                quote_spanned!(span=> __egison::FieldOf::new(__egison::Pairing(#a, &#matcher).__egison_subject(), #b));
            is_equal(&field, &quote!(__Asked), span)
        }
    });
    let plain = variants.iter().flat_map(|variant| &variant.fields).map(|Field { ty, matcher, .. }| match matcher {
        None => {
            let own = as_matchable(ty);
            quote!(#own::IS_PLAIN)
        }
        Some(_) => quote!(false),
    });
    let identical = compare(variants, |field, a, b, span| match &field.matcher {
        None => {
            let own = as_matchable(field.ty);
            quote_spanned!(span=> #own::is_identical(#a, #b))
        }
        Some((matcher, _)) => {
            quote_spanned!(span=> __egison::Subject::is_identical(&__egison::Pairing(#a, &#matcher).__egison_subject(), &__egison::Pairing(#b, &#matcher).__egison_subject()))
        }
    });
    quote! {
        #[automatically_derived]
        #[diagnostic::do_not_recommend]
        impl #generics __egison::Matchable for #name #arguments where #(#bounds,)* {
            type Subject<'__target> = __egison::Data<&'__target Self> where Self: '__target;
            type ByValue = __egison::Derived;
            const IS_PLAIN: __egison::bool = true #(&& #plain)*;

            #[inline(always)]
            fn to_subject(&self) -> Self::Subject<'_> { __egison::Data(self) }

            #[inline]
            fn is_equal<__Asked>(&self, __other: &Self) -> __egison::bool { #equal }

            #[inline]
            fn is_identical(&self, __other: &Self) -> __egison::bool { #identical }
        }
    }
}

/// Every use of a field's `Matchable` names its type, so that a missing impl gives the same error, which is shown once.
fn as_matchable(ty: &Type) -> TokenStream {
    quote_spanned!(at(ty.span())=> <#ty as __egison::Matchable>)
}

/// Runs the comparison of a `FieldOf`. If its matcher has no values, that is an error once a pattern asks for it: the
/// type `asked` has no size, and naming it keeps rustc from evaluating the constant before then.
pub fn is_equal(field: &TokenStream, asked: &TokenStream, span: Span) -> TokenStream {
    let message =
        "a value pattern compares every field, but this one's matcher has no values; match the others by a constructor";
    quote_spanned!(span=> ({
        #[inline(always)]
        fn __compare<__Asked, const __COMPARES: __egison::bool>(__equality: __egison::Equality<__COMPARES>) -> __egison::bool {
            const { __egison::assert!(__COMPARES || __egison::size_of::<__Asked>() > 0, #message) }
            __equality.0
        }
        __compare::<#asked, _>(#field.__egison_equal())
    }))
}

/// Compares `self` with `__other`, field by field.
fn compare(variants: &[Variant<'_>], test: impl Fn(&Field<'_>, &Ident, &Ident, Span) -> TokenStream) -> TokenStream {
    let arms = variants.iter().filter(|variant| !variant.fields.is_empty()).map(|Variant { path, fields, .. }| {
        let members = Vec::from_iter(fields.iter().map(|field| &field.member));
        let names = |stem| {
            Vec::from_iter(
                fields
                    .iter()
                    .enumerate()
                    .map(|(index, field)| format_ident!("__{stem}{index}", span = at(field.ty.span()))),
            )
        };
        let (ours, theirs) = (names("ours"), names("theirs"));
        let tests =
            fields.iter().zip(ours.iter().zip(&theirs)).map(|(field, (a, b))| test(field, a, b, at(field.ty.span())));
        quote!((#path { #(#members: #ours),* }, #path { #(#members: #theirs),* }) => #(#tests)&&*,)
    });
    quote!(match (self, __other) { #(#arms)* _ => __egison::discriminant(self) == __egison::discriminant(__other) })
}

fn constructor(input: &DeriveInput, Variant { name, path, fields }: &Variant<'_>) -> TokenStream {
    let (own, (_, arguments, _), name) = (&input.ident, input.generics.split_for_impl(), hashed(&name.to_string()));
    let [handles, parts] = ["__Handle", "__Part"]
        .map(|stem| Vec::from_iter((0..fields.len()).map(|index| format_ident!("{stem}{index}"))));
    // Each type is a parameter, so that a private field's type stays out of a public impl's items.
    let added = handles.iter().chain(&parts).map(|name| parse_quote!(#name));
    let all = types::extended(&input.generics, added.chain([parse_quote!(__H: __egison::Handle<Target = Self>)]));
    let (generics, ..) = all.split_for_impl();
    let (mut bounds, mut subjects) = (types::predicates(&input.generics), Vec::new());
    for (index, Field { member, ty, matcher }) in fields.iter().enumerate() {
        let (matcher, matcher_type) =
            matcher.clone().unwrap_or_else(|| (quote!(__egison::Auto), quote!(__egison::Auto)));
        let (handle, part, index) = (&handles[index], &parts[index], number(index));
        bounds.push(quote!(__H: __egison::Project<#ty, #index, Out = #handle>, #matcher_type: __egison::Matcher<#handle, Subject = #part>, #part: __egison::Subject));
        subjects.push(quote! {
            <#matcher_type as __egison::Matcher<#handle>>::subject(&#matcher, __egison::Project::<#ty, #index>::project(__target, |__whole| {
                match __whole { #path { #member: __field, .. } => __egison::Some(__field), _ => __egison::None }
            })?)
        });
    }
    let named = fields.iter().enumerate().filter_map(|(index, field)| {
        let Member::Named(field) = &field.member else { return None };
        let (field, part, index) = (hashed(&field.to_string()), &parts[index], syn::Index::from(index));
        Some(quote!(impl #generics __egison::VariantField<#name, #field, __H> for #own #arguments where #(#bounds,)* {
            type Part = #part;

            #[inline(always)]
            fn field(__parts: &Self::Parts) -> #part { __egison::copy(&__parts.#index) }
        }))
    });
    quote! {
        #[automatically_derived]
        impl #generics __egison::Variant<#name, __H> for #own #arguments where #(#bounds,)* {
            type Parts = (#(#parts,)*);

            #[inline(always)]
            fn parts(__target: &__H) -> __egison::Option<Self::Parts> {
                match __egison::Handle::get(__target) { #path { .. } => __egison::Some((#(#subjects,)*)), _ => __egison::None }
            }
        }

        #(#named)*
    }
}
