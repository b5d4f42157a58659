//! Reads the type of a matcher off its expression: `List(Mod(13))` is a `List<Mod>`. An impl has to name the subjects
//! that it gives, and stable Rust has no `typeof`.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::spanned::Spanned;
use syn::{Expr, Generics, Path, Type};

use super::types;
use crate::errors::fail;
use crate::syntax::{is_capitalised, normal};

/// The standard matchers that take another.
const WRAPPERS: [&str; 7] = ["List", "SortedList", "Multiset", "Counted", "Set", "UnorderedPair", "Maybe"];

/// The names that a `matcher!` adds to those in scope.
pub struct Names<'a> {
    pub own_type: Option<&'a TokenStream>,
    pub parameters: &'a [(Ident, Type)],
    pub generics: &'a Generics,
}

impl Names<'_> {
    /// The expression, less any `as Type`, and its type.
    pub fn typed<'e>(&self, matcher: &'e Expr) -> syn::Result<(&'e Expr, TokenStream)> {
        if let Expr::Cast(cast) = matcher {
            return Ok((&cast.expr, cast.ty.to_token_stream()));
        }
        let message = "the type of this matcher is not plain to see; add it, as in `make_matcher() as List<Mod>`";
        self.type_of(matcher, true).map_or_else(|| fail(matcher.span(), message), |ty| Ok((matcher, ty)))
    }

    /// `None` for what does not look like a matcher. Where one is `expected`, any parameter is taken for one.
    fn type_of(&self, expr: &Expr, expected: bool) -> Option<TokenStream> {
        match normal::unwrapped(expr) {
            Expr::Tuple(tuple) => {
                let parts = tuple.elems.iter().map(|part| self.type_of(part, expected)).collect::<Option<Vec<_>>>()?;
                Some(quote!((#(#parts,)*)))
            }
            Expr::Path(path) if path.path.is_ident("self") => self.own_type.cloned(),
            Expr::Path(path) => match self.parameters.iter().find(|(name, _)| path.path.is_ident(name)) {
                Some((_, ty)) => (expected || types::is_generic(ty, self.generics)).then(|| ty.to_token_stream()),
                None => names_a_type(&path.path).then(|| path.to_token_stream()),
            },
            Expr::Call(call) => {
                let Expr::Path(syn::ExprPath { path, .. }) = &*call.func else { return None };
                let last = path.segments.last().filter(|_| names_a_type(path))?;
                if last.ident == "Mod" || !last.arguments.is_none() {
                    return Some(path.to_token_stream());
                }
                let wraps = WRAPPERS.iter().any(|name| last.ident == name);
                let arguments = Vec::from_iter(call.args.iter().filter_map(|argument| self.type_of(argument, wraps)));
                (!wraps || arguments.len() == 1).then(|| quote!(#path<#(#arguments),*>))
            }
            _ => None,
        }
    }
}

/// Whether the path is `module::CamelCase`, and so neither a constant nor a variant.
fn names_a_type(path: &Path) -> bool {
    let mut names = path.segments.iter().rev().map(|segment| &segment.ident);
    let is_camel = |name: &Ident| is_capitalised(name) && name.to_string().contains(char::is_lowercase);
    names.next().is_some_and(|name| is_camel(name) && name != "Some" && name != "None") && !names.any(is_capitalised)
}
