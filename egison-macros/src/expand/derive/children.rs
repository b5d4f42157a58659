//! Writes the impl of `Tree`.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{DeriveInput, Type, parse_quote};

use super::input::{Field, Variant, header};
use crate::expand::types::{self, arguments, mentions};

pub fn expand(input: &DeriveInput, variants: &[Variant<'_>]) -> TokenStream {
    let (mut visits, mut lookups, mut shares) = (Vec::new(), Vec::new(), false);
    for Variant { path, fields, .. } in variants {
        let fields = Vec::from_iter(fields.iter().filter(|field| may_hold(input, field.ty)));
        let names = Vec::from_iter((0..fields.len()).map(|index| format_ident!("__field{index}")));
        let members = fields.iter().map(|field| &field.member);
        let pattern = quote!(#path { #(#members: #names,)* .. });
        let ways = Vec::from_iter(fields.iter().map(|Field { ty, .. }| {
            shares |= names_itself(input, ty) && (mentions(ty, "Rc") || mentions(ty, "Arc"));
            let how = how(input, ty);
            quote!(__egison::derive::Way::<Self, #ty, #how>::FIRST)
        }));
        if !ways.is_empty() {
            visits.push(quote!(#pattern => #(#ways.__egison_each(#names, &mut __skip, __visit))&&*,));
            lookups.push(quote!(#pattern => __egison::None #(.or_else(|| #ways.__egison_nth(#names, &mut __skip)))*,));
        }
    }
    let (usize, bool) = (quote!(__egison::core::primitive::usize), quote!(__egison::core::primitive::bool));
    let visit = quote!(__visit: &mut impl __egison::core::ops::FnMut(&'__node Self) -> #bool);
    // With `for`, a bound that does not hold is no error here.
    let clones = shares.then(|| quote!(where for<'__any> Self: __egison::core::clone::Clone));
    let shared = if shares { quote!(Self) } else { quote!(()) };
    let holds_itself = (!visits.is_empty()).then(|| {
        let holds = quote!(__egison::derive::Holds<Self, __egison::derive::Enter, __COPIES>);
        let header = header(input, [parse_quote!(const __COPIES: #bool)], holds);
        quote!(#header {
            const COUNT: __egison::Option<#usize> = __egison::Some(1);

            #[inline(always)]
            fn each<'__node>(&'__node self, __skip: &mut #usize, #visit) -> #bool where Self: '__node {
                __egison::derive::skips(__skip) || __visit(self)
            }

            #[inline(always)]
            fn nth_mut(&mut self, __skip: &mut #usize) -> __egison::Option<&mut Self> {
                (!__egison::derive::skips(__skip)).then_some(self)
            }
        })
    });
    let header = header(input, [], quote!(__egison::derive::Tree));
    quote! {
        #[automatically_derived]
        #[diagnostic::do_not_recommend]
        #header {
            type Shared = #shared;

            #[inline(always)]
            fn children_from<'__node>(&'__node self, mut __skip: #usize, #visit) {
                let _ = match self { #(#visits)* _ => true };
            }

            #[inline]
            fn child_mut(&mut self, mut __skip: #usize) -> __egison::Option<&mut Self> #clones {
                match self { #(#lookups)* _ => __egison::None }
            }
        }

        #holds_itself
    }
}

fn names_itself(input: &DeriveInput, ty: &Type) -> bool {
    mentions(ty, &input.ident) || mentions(ty, "Self")
}

/// Any name but a primitive's may be an alias. Method lookup ignores lifetimes, so it would take `Node<'static>` for
/// `Node<'a>`.
fn may_hold(input: &DeriveInput, ty: &Type) -> bool {
    let text = ty.to_token_stream().to_string();
    let is_other = input.generics.lifetimes().next().is_some() && text.contains(&format!("{} < 'static", input.ident));
    !is_other && (names_itself(input, ty) || text != "String" && text.contains(char::is_uppercase))
}

/// The second argument of `Holds`. In a tuple that names the type, the parts that do not are skipped.
fn how(input: &DeriveInput, ty: &Type) -> TokenStream {
    let inner = match types::bare(ty) {
        Type::Tuple(tuple) if names_itself(input, ty) => {
            let part = |ty| if names_itself(input, ty) { how(input, ty) } else { quote!(__egison::derive::Skip) };
            let parts = tuple.elems.iter().map(part);
            return quote!(__egison::derive::Enter<(#(#parts,)*)>);
        }
        Type::Array(syn::TypeArray { elem, .. }) | Type::Slice(syn::TypeSlice { elem, .. }) => Some(&**elem),
        Type::Path(path) => path.path.segments.last().and_then(|it| arguments(it).rfind(|ty| names_itself(input, ty))),
        _ => None,
    };
    inner.map_or_else(|| quote!(__egison::derive::Enter), |inner| how(input, inner))
}
