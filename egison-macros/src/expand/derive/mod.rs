//! Writes `#[derive(Matchable)]`.

mod children;
mod constructor;
mod input;
mod matchable;

use proc_macro2::TokenStream;
use quote::quote;
use syn::{DeriveInput, parse_quote};

use crate::errors::Errors;
pub use matchable::checked;

pub fn expand(input: &DeriveInput, errors: &mut Errors) -> TokenStream {
    let facade = errors.keep(input::facade(input)).flatten().unwrap_or_else(|| parse_quote!(egison));
    let variants = input::variants(input, errors);
    let constructors = variants.iter().map(|variant| constructor::expand(input, variant));
    let matchable = matchable::expand(input, &variants);
    let children = children::expand(input, &variants);
    let descriptions = constructor::descriptions(input, &variants);
    let allow = super::tokens::allow_deprecated(input);
    quote!(#allow const _: () = {
        use #facade::__private as __egison;
        #matchable
        #(#constructors)*
        #children
        #descriptions
    };)
}
