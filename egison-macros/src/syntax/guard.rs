//! Reads a guard: a condition, or a chain of conditions and `let`s that `&&` joins.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::visit::Visit;

use super::normal::{joined, links};
use super::{Cursor, Expr, is_capitalised, limits, same_variable};
use crate::errors::fail;

/// A guard from its first `let` on. Its variables reach the body.
pub struct LetChain {
    pub whole: Expr,
    pub links: Vec<Link>,
    pub variables: Vec<Binding>,
}

/// `let PATTERN = value`, or a condition.
pub struct Link {
    pub pattern: Option<TokenStream>,
    pub value: Expr,
}

pub struct Binding {
    pub name: Ident,
    pub is_mutable: bool,
}

/// The conditions before the first `let`, and the rest.
pub type Guard = (Option<Expr>, Option<LetChain>);

pub fn parse(cursor: Cursor<'_>) -> syn::Result<Guard> {
    let whole = Expr::new(cursor);
    // An unfinished guard is left to rustc, whose errors about Rust are better.
    let parsed = cursor.find(|rest| rest.at_word("let")).and_then(|_| limits::parse(whole.tokens.clone()).ok());
    let Some(links) = parsed.as_ref().map(links) else { return Ok((Some(whole), None)) };
    match links.iter().position(|link| matches!(link, syn::Expr::Let(_))) {
        Some(first) => Ok((joined(&links[..first]), chain(&links[first..]))),
        None if cursor.at_word("let") => {
            fail(whole.span, "a `let` in a guard is joined to other conditions by `&&` only")
        }
        None => Ok((Some(whole), None)),
    }
}

fn chain(links: &[&syn::Expr]) -> Option<LetChain> {
    let mut chain = LetChain { whole: joined(links)?, links: Vec::new(), variables: Vec::new() };
    for &link in links {
        let (pattern, value) = match link {
            syn::Expr::Let(link) => (Some(&*link.pat), &*link.expr),
            condition => (None, condition),
        };
        pattern.inspect(|pattern| chain.visit_pat(pattern));
        chain.links.push(Link { pattern: pattern.map(ToTokens::to_token_stream), value: joined(&[value])? });
    }
    Some(chain)
}

impl Visit<'_> for LetChain {
    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        // Only rustc knows whether a name is a constant or a variant, so this goes by Rust's conventions.
        if !is_capitalised(&pattern.ident) {
            self.variables.retain(|earlier| !same_variable(&earlier.name, &pattern.ident));
            let is_mutable = pattern.mutability.is_some() && pattern.by_ref.is_none();
            self.variables.push(Binding { name: pattern.ident.clone(), is_mutable });
        }
        syn::visit::visit_pat_ident(self, pattern);
    }
}
