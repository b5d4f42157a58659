//! Small pieces that every part of the expander writes.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};

use crate::errors::Errors;
use crate::syntax::function::ItemStart;

/// Takes the place of a pattern function or a matcher with a mistake, so that its uses raise no more errors.
pub fn stub(ItemStart { visibility, name, .. }: &ItemStart, errors: &Errors) -> TokenStream {
    let (mut name, ty) = (name.clone(), errors.poisoned_type());
    name.set_span(at(name.span()));
    quote!(#visibility type #name = #ty; #visibility const #name: #name = loop {};)
}

/// Lets the impls for an item name it, or a part of it, that is deprecated. Any other item is left without this, since
/// its crate may forbid the lint.
pub fn allow_deprecated(item: &impl ToTokens) -> Option<TokenStream> {
    super::types::mentions(item, "deprecated").then(|| quote!(#[allow(deprecated)]))
}

/// A span that points at the user's token in errors, but has our hygiene and raises no lint.
pub fn at(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The argument whose cast fails if a stand-in is called. With the user's own span, rustc leaves our macro out of it.
pub fn blame(span: Span) -> TokenStream {
    quote_spanned!(span=> &())
}

/// The runtime's `name`, worked out here to spare rustc a constant for each use.
pub fn hashed(name: &str) -> Literal {
    let name = name.strip_prefix("r#").unwrap_or(name);
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
    Literal::u64_unsuffixed(name.bytes().fold(0xcbf2_9ce4_8422_2325, step))
}

/// The attribute for a closure that an optimised build is to inline, or not to. A debug build has no use for copies.
pub fn inline(always: bool) -> TokenStream {
    let when = if always { quote!(always) } else { quote!(never) };
    quote!(#[cfg_attr(not(debug_assertions), inline(#when))])
}

/// A number with no suffix.
pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// The parts of the subject `__whole`, which is a tuple of this length, as a subject.
pub fn parts_of_whole(length: usize) -> TokenStream {
    let length = number(length);
    quote!(__egison::tuple::Parts(__egison::tuple::Unpack::<#length>::unpack(__whole)))
}

/// A tuple, with a last comma only where it needs one.
pub fn tuple(parts: &[TokenStream]) -> TokenStream {
    if let [only] = parts { quote!((#only,)) } else { quote!((#(#parts),*)) }
}
