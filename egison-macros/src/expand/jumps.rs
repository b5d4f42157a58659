//! Lets a `break` or a `continue` in a body of `rewrite!` reach the user's loop, past those of the expansion.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, parse_quote};

use crate::syntax::limits;

/// The jumps that have been met, as they are to be made outside. On its way there, a `break` is `Err(Some(value))` and
/// a `continue` is `Err(None)`.
pub struct Jumps<'a> {
    pub runtime: &'a TokenStream,
    pub leaves: Option<TokenStream>,
    pub goes_on: Option<TokenStream>,
    pub count: usize,
}

impl Jumps<'_> {
    pub fn redirect(&mut self, body: &TokenStream) -> TokenStream {
        let (before, mut parsed) = (self.count, limits::parse::<Expr>(body.clone()).ok());
        parsed.iter_mut().for_each(|body| self.visit_expr_mut(body));
        if self.count == before { body.clone() } else { parsed.to_token_stream() }
    }

    /// Wraps the loop `'rewrite`, which ends with `Ok(steps)`.
    pub fn around(self, rewrite: &TokenStream) -> TokenStream {
        let runtime = self.runtime;
        let never = quote!(#runtime::last_clause_failed());
        let (value, leaves) = self.leaves.map_or_else(|| (quote!(()), never.clone()), |it| (quote!(__value), it));
        let goes_on = self.goes_on.unwrap_or(never);
        quote!(match #rewrite {
            #runtime::core::result::Result::Ok(__steps) => __steps,
            #runtime::core::result::Result::Err(#runtime::Some(#value)) => #leaves,
            _ => #goes_on,
        })
    }
}

impl VisitMut for Jumps<'_> {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        let runtime = self.runtime;
        let jump = match expr {
            Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) | Expr::Closure(_) | Expr::Async(_) => return,
            Expr::Break(syn::ExprBreak { label: None, break_token, expr: value, .. }) => {
                let carried = value.as_ref().map(|_| quote!(__value));
                self.leaves = Some(quote!(#break_token #carried));
                quote!(#runtime::Some((#value)))
            }
            Expr::Continue(syn::ExprContinue { label: None, continue_token, .. }) => {
                self.goes_on = Some(quote!(#continue_token));
                quote!(#runtime::None)
            }
            _ => return visit_mut::visit_expr_mut(self, expr),
        };
        self.count += 1;
        *expr = parse_quote!(break 'rewrite #runtime::core::result::Result::Err(#jump));
    }
}
