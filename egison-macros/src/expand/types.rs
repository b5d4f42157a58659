//! Small operations on the types that users write.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{GenericArgument, GenericParam, Generics, Lifetime, PathArguments, PathSegment, Type};

use crate::syntax::any_token;
use crate::syntax::function::Function;

/// Puts `lifetime` wherever one is elided, and says whether any was.
pub fn name_lifetimes(ty: &mut Type, lifetime: &Lifetime) -> bool {
    struct Namer<'a>(&'a Lifetime, bool);

    impl VisitMut for Namer<'_> {
        fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
            reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", Span::call_site()));
            visit_mut::visit_type_reference_mut(self, reference);
        }

        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            if lifetime.ident == "_" {
                (*lifetime, self.1) = (self.0.clone(), true);
            }
        }

        // In `fn(&T)` and `Fn(&T)`, an elided lifetime means any.
        fn visit_type_bare_fn_mut(&mut self, _: &mut syn::TypeBareFn) {}

        fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut syn::ParenthesizedGenericArguments) {}
    }

    let mut namer = Namer(lifetime, false);
    namer.visit_type_mut(ty);
    namer.1
}

pub fn with_lifetimes(ty: &Type, lifetime: &Lifetime) -> Type {
    let mut ty = ty.clone();
    name_lifetimes(&mut ty, lifetime);
    ty
}

/// The type inside any parentheses, visible or not.
pub fn bare(ty: &Type) -> &Type {
    match ty {
        Type::Group(inner) => bare(&inner.elem),
        Type::Paren(inner) => bare(&inner.elem),
        _ => ty,
    }
}

/// How many parts a function's target has, if it and the matcher are tuples. The body then works on the runtime's
/// `Parts`: `(xs, ys)`, a tuple in a variable and a map's entry have the same parts, but are different subjects.
pub fn tuple_length(function: &Function) -> Option<usize> {
    let (target, matcher) = function.signature.as_ref()?;
    let (Type::Tuple(targets), Type::Tuple(matchers)) = (bare(target), bare(matcher)) else { return None };
    Some(targets.elems.len()).filter(|&length| length == matchers.elems.len())
}

pub fn referent(ty: &Type) -> Option<&Type> {
    if let Type::Reference(reference) = bare(ty) { Some(bare(&reference.elem)) } else { None }
}

/// `&ty`. Bounds need parentheses, since `&dyn A + B` is no type.
pub fn borrowed(ty: &Type) -> Type {
    let mut elem = Box::new(ty.clone());
    if matches!(bare(ty), Type::TraitObject(_) | Type::ImplTrait(_)) {
        elem = Box::new(Type::Paren(syn::TypeParen { paren_token: Default::default(), elem }));
    }
    Type::Reference(syn::TypeReference { and_token: Default::default(), lifetime: None, mutability: None, elem })
}

/// The types in the `<>` of a name.
pub fn arguments(name: &PathSegment) -> impl DoubleEndedIterator<Item = &Type> {
    let list = if let PathArguments::AngleBracketed(list) = &name.arguments { Some(&list.args) } else { None };
    list.into_iter().flatten().filter_map(|it| if let GenericArgument::Type(ty) = it { Some(ty) } else { None })
}

/// The `T` of a path that ends in `name<T>`.
pub fn argument_of<'p>(path: &'p syn::Path, name: &str) -> Option<&'p Type> {
    arguments(path.segments.last().filter(|last| last.ident == name)?).next()
}

pub fn mentions(tokens: &impl ToTokens, name: &(impl ToString + ?Sized)) -> bool {
    let name = name.to_string();
    any_token(tokens.to_token_stream(), &|token| matches!(token, TokenTree::Ident(it) if *it == name))
}

/// Replaces every `name` in the tokens.
pub fn replace(tokens: TokenStream, name: &str, with: &TokenStream) -> TokenStream {
    let each = |token| match token {
        TokenTree::Group(group) => {
            let mut replaced = proc_macro2::Group::new(group.delimiter(), replace(group.stream(), name, with));
            replaced.set_span(group.span());
            replaced.into_token_stream()
        }
        TokenTree::Ident(ident) if ident == name => with.clone(),
        other => other.into(),
    };
    tokens.into_iter().map(each).collect()
}

pub fn name_of(parameter: &GenericParam) -> &Ident {
    match parameter {
        GenericParam::Lifetime(it) => &it.lifetime.ident,
        GenericParam::Type(it) => &it.ident,
        GenericParam::Const(it) => &it.ident,
    }
}

pub fn is_generic(ty: &Type, generics: &Generics) -> bool {
    matches!(bare(ty), Type::Path(path) if generics.type_params().any(|it| path.path.is_ident(&it.ident)))
}

/// The generics with more parameters. syn prints lifetimes first, wherever they stand.
pub fn extended(generics: &Generics, parameters: impl IntoIterator<Item = GenericParam>) -> Generics {
    let mut generics = generics.clone();
    generics.params.extend(parameters);
    generics
}

/// `impl<...>`, with more parameters.
pub fn impl_with(generics: &Generics, parameters: impl IntoIterator<Item = GenericParam>) -> TokenStream {
    let all = extended(generics, parameters);
    let (generics, ..) = all.split_for_impl();
    quote!(impl #generics)
}

/// The predicates of a `where` clause.
pub fn predicates(generics: &Generics) -> Vec<TokenStream> {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates).map(ToTokens::to_token_stream).collect()
}
