//! What all the impls of one matcher have in common.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::{GenericParam, Generics, Lifetime, Type, parse_quote};

use crate::expand::matcher_type::Names;
use crate::expand::tokens::at;
use crate::expand::types::{self, mentions};
use crate::syntax::matcher::Matcher;

/// The types and generics that every impl of one matcher shares.
pub struct Common<'a> {
    pub matcher: &'a Matcher,
    pub own_type: TokenStream,
    pub target: Type,
    /// What an elided lifetime in a slot stands for.
    pub lifetime: Lifetime,
    /// Those of the target, with its lifetime.
    pub target_generics: Generics,
    /// Those of the struct and of the target.
    pub generics: Generics,
    pub bounds: Vec<TokenStream>,
    pub subject: TokenStream,
}

impl Common<'_> {
    pub fn names(&self) -> Names<'_> {
        Names {
            own_type: Some(&self.own_type),
            parameters: self.matcher.parameters.as_deref().unwrap_or_default(),
            generics: &self.matcher.generics,
        }
    }

    /// `impl<...> Trait for Type where ...`, with more generics and bounds.
    pub fn header(&self, added: Vec<GenericParam>, implements: &TokenStream, bounds: &[TokenStream]) -> TokenStream {
        let (start, common) = (types::impl_with(&self.generics, added), &self.bounds);
        quote!(#start #implements where #(#common,)* #(#bounds,)*)
    }

    /// Gives each parameter of the matcher `this` its name.
    pub fn parameters(&self, this: &TokenStream) -> TokenStream {
        let names = Vec::from_iter(self.matcher.parameters.iter().flatten().map(|(name, _)| name));
        let indices = (0..names.len()).map(syn::Index::from);
        quote!(#(let #names = __egison::copy(&#this.#indices); let _ = &#names;)*)
    }
}

pub fn common(matcher: &Matcher) -> Common<'_> {
    let (name, (_, arguments, _)) = (&matcher.item.name, matcher.generics.split_for_impl());
    let (own_type, mut target, mut lifetime) =
        (quote!(#name #arguments), matcher.target.clone(), parse_quote!('__target));
    let mut target_generics = matcher.target_generics.clone();
    if types::name_lifetimes(&mut target, &lifetime) {
        target_generics.params.push(parse_quote!(#lifetime));
    } else {
        let mut written = matcher.target_generics.lifetimes().chain(matcher.generics.lifetimes());
        let named = written.find(|it| mentions(&target, &it.lifetime.ident));
        lifetime = named.map_or_else(|| parse_quote!('static), |it| it.lifetime.clone());
    }
    let mut bounds = types::predicates(&matcher.target_generics);
    bounds.push(quote!(#own_type: __egison::core::clone::Clone));
    // A bound on a reference would make rustc give every such reference in the arms the target's lifetime.
    if types::referent(&target).is_none() {
        bounds.push(quote_spanned!(at(syn::spanned::Spanned::span(&target))=> #target: __egison::core::clone::Clone));
    }
    let generics = types::extended(&matcher.generics, target_generics.params.iter().cloned());
    let subject = quote!(__Subject<#own_type, #target>);
    Common { matcher, own_type, target, lifetime, target_generics, generics, bounds, subject }
}
