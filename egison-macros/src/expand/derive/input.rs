//! Reads a type and the derive's attributes on it.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, GenericParam, Ident, Member, Type};

use crate::errors::{Errors, fail};
use crate::expand::matcher_type::Names;
use crate::expand::tokens::hashed;
use crate::expand::types;
use crate::syntax::limits;

const UNION: &str = "a union cannot be `Matchable`, since nothing says which field it holds; write a `matcher!`";

pub struct Variant<'a> {
    pub name: &'a Ident,
    pub path: TokenStream,
    pub fields: Vec<Field<'a>>,
}

pub struct Field<'a> {
    pub member: Member,
    pub ty: &'a Type,
    pub matcher: FieldMatcher,
}

impl Field<'_> {
    /// The hash of its name, if it has one.
    pub fn name(&self) -> Option<Literal> {
        if let Member::Named(name) = &self.member { Some(hashed(&name.to_string())) } else { None }
    }
}

pub enum FieldMatcher {
    Auto,
    /// `#[matchable(ignore)]`
    Ignored,
    /// The expression and the type of its `#[matcher]`.
    Named(TokenStream, TokenStream),
}

/// `impl<...> Trait for Type where ...`, with more generics.
pub fn header(input: &DeriveInput, added: impl IntoIterator<Item = GenericParam>, bound: TokenStream) -> TokenStream {
    let (name, (_, arguments, bounds)) = (&input.ident, input.generics.split_for_impl());
    let start = types::impl_with(&input.generics, added);
    quote!(#start #bound for #name #arguments #bounds)
}

/// A derive has no `$crate`. It looks for `egison`, which the prelude supplies under any name of the crate, unless
/// `#[matchable(crate = path)]` says where.
pub fn facade(input: &DeriveInput) -> syn::Result<Option<syn::Path>> {
    let mut path = None;
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("matchable")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(option.error("the only option on a type is `crate = path`; `ignore` goes on a field"));
            }
            path = Some(option.value()?.parse()?);
            Ok(())
        })?;
    }
    Ok(path)
}

pub fn variants<'a>(input: &'a DeriveInput, errors: &mut Errors) -> Vec<Variant<'a>> {
    let (mut variants, mut attributes) = (Vec::new(), Vec::from_iter(&input.attrs));
    let mut variant = |name, path, fields: &'a Fields| {
        let field = |(field, member): (&'a syn::Field, _)| {
            let matcher = errors.keep(field_matcher(input, field));
            let poisoned = || FieldMatcher::Named(quote!(__egison::prelude::Something), errors.poisoned_type());
            Field { member, ty: &field.ty, matcher: matcher.unwrap_or_else(poisoned) }
        };
        Variant { name, path, fields: fields.iter().zip(fields.members()).map(field).collect() }
    };
    match &input.data {
        Data::Struct(data) => variants.push(variant(&input.ident, quote!(Self), &data.fields)),
        Data::Enum(data) => {
            for syn::Variant { attrs, ident, fields, .. } in &data.variants {
                variants.push(variant(ident, quote!(Self::#ident), fields));
                attributes.extend(attrs);
            }
        }
        Data::Union(data) => errors.add(data.union_token.span, UNION),
    }
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("matcher")) {
        errors.add(attribute.path().span(), "`#[matcher]` goes on a field");
    }
    variants
}

fn field_matcher(input: &DeriveInput, field: &syn::Field) -> syn::Result<FieldMatcher> {
    let mut attributes =
        field.attrs.iter().filter(|it| it.path().is_ident("matcher") || it.path().is_ident("matchable"));
    let Some(attribute) = attributes.next() else { return Ok(FieldMatcher::Auto) };
    if let Some(second) = attributes.next() {
        return fail(second.path().span(), "a field has one `#[matcher]` at most, and none if it is ignored");
    }
    if attribute.path().is_ident("matchable") {
        return match attribute.parse_args::<Ident>() {
            Ok(option) if option == "ignore" => Ok(FieldMatcher::Ignored),
            _ => fail(attribute.path().span(), "the only option on a field is `#[matchable(ignore)]`"),
        };
    }
    let Ok(written) = attribute.meta.require_list().and_then(|list| limits::parse(list.tokens.clone())) else {
        return fail(attribute.path().span(), "write `#[matcher(MATCHER)]`, as in `#[matcher(Mod(13))]`");
    };
    let (matcher, ty) = Names { own_type: None, parameters: &[], generics: &input.generics }.typed(&written)?;
    // What the runtime's `Recognised` leaves to inference in a match has to be spelled out in an impl.
    let is_text = types::referent(&field.ty).is_some_and(|it| it.to_token_stream().to_string() == "str");
    if is_text && ty.to_string() == "Eql" {
        let ty = quote!(__egison::prelude::Eql::<__egison::core::primitive::i32>);
        return Ok(FieldMatcher::Named(quote!(#ty::NEW), ty));
    }
    Ok(FieldMatcher::Named(matcher.to_token_stream(), ty))
}
