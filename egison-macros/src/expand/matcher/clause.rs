//! Checks the clauses of a `matcher!` and works out their types. Each becomes a method, and an impl that calls it.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Type;

use super::common::Common;
use crate::errors::fail;
use crate::expand::tokens::at;
use crate::expand::types::{self, mentions, with_lifetimes};
use crate::plan::{SHAPE_DEPTH, passes_values};
use crate::syntax::matcher::{Arms, Clause, Head, Kind};

/// How many clauses for special shapes one constructor may have: the ranks of the runtime's `Probe`.
const MAX_SPECIAL: usize = 4;

pub struct Slot {
    pub ty: Type,
    pub matcher: TokenStream,
    pub subject: TokenStream,
    /// What the impls must ask, if the slot is generic.
    pub bound: Option<TokenStream>,
}

pub struct Typed<'a> {
    pub clause: &'a Clause,
    /// The constructor, or `#` for the value clause.
    pub name: &'a str,
    pub method: Ident,
    pub slots: Vec<Slot>,
    /// Each value slot's name, and its type with any outer `&` left as it is.
    pub values: Vec<(&'a Ident, Type)>,
    pub is_special: bool,
}

pub fn typed<'a>(common: &Common<'_>, clause: &'a Clause, index: usize) -> syn::Result<Typed<'a>> {
    let (mut slots, mut values) = (Vec::new(), Vec::new());
    for node in clause.head.nodes() {
        match &node.kind {
            Kind::Slot(slot) => slots.push(self::slot(common, &slot.0, &slot.1)?),
            Kind::Value(name, ty) => {
                let named = with_lifetimes(compared(ty), &common.lifetime);
                values.push((name, if types::referent(ty).is_some() { types::borrowed(&named) } else { named }));
            }
            _ => {}
        }
    }
    let name = if let Kind::Node { name, .. } = &clause.head.kind { name } else { "#" };
    let is_special = clause.head.parts().iter().any(|part| !matches!(part.kind, Kind::Slot(_)));
    Ok(Typed { clause, name, method: format_ident!("__egison_clause{index}"), slots, values, is_special })
}

fn slot(common: &Common<'_>, ty: &Type, matcher: &syn::Expr) -> syn::Result<Slot> {
    let here = at(syn::spanned::Spanned::span(matcher));
    let ((matcher, matcher_type), ty) = (common.names().typed(matcher)?, with_lifetimes(ty, &common.lifetime));
    let target = if types::referent(&ty).is_some() { quote!(#ty) } else { quote!(__egison::traits::Owned<#ty>) };
    let fits = quote_spanned!(here=> __egison::traits::Matcher<#target>);
    let is_generic = common.generics.type_params().any(|it| mentions(&quote!(#matcher_type #ty), &it.ident));
    let bound = (is_generic && !mentions(matcher, "self")).then(|| quote!(#matcher_type: #fits));
    let subject = quote_spanned!(here=> <#matcher_type as #fits>::Subject);
    Ok(Slot { ty, matcher: matcher.to_token_stream(), subject, bound })
}

pub fn check(typed: &Typed<'_>, earlier: &[Typed<'_>]) -> syn::Result<()> {
    let head = &typed.clause.head;
    let alike = earlier.iter().filter(|other| other.name == typed.name && other.is_special == typed.is_special).count();
    let what = if typed.name == "#" { "values".to_owned() } else { format!("`{}`", typed.name) };
    let message = if typed.name == "()" {
        "a tuple cannot be a whole head; give it a constructor's name, as in `Pair(..., ...)`"
    } else if !typed.is_special && alike > 0 {
        &format!("this matcher has a clause for {what} already; give that one more arms")
    } else if alike == MAX_SPECIAL {
        &format!("{what} may have {MAX_SPECIAL} clauses with nested heads, values or `_`; merge some")
    } else if typed.is_special && matches!(typed.clause.arms, Arms::Variant(_)) {
        "in the short form every field is `TYPE as MATCHER`; for anything else, write arms"
    } else {
        return check_nested(head, 0, true);
    };
    fail(head.span, message)
}

/// A pattern shows a matcher its shape only so far down.
fn check_nested(head: &Head, depth: usize, has_values: bool) -> syn::Result<()> {
    match &head.kind {
        Kind::Value(..) if !has_values => fail(
            head.span,
            "a value slot cannot stand this deep in a head; write `TYPE as MATCHER` here, or give the whole a constructor of its own",
        ),
        Kind::Node { parts, fields, .. }
            if depth > 0 && !fields.is_empty() || depth >= SHAPE_DEPTH && !parts.is_empty() =>
        {
            let advice = "write a slot here, and let its matcher take this part";
            fail(head.span, format!("heads nest {SHAPE_DEPTH} deep at most, with no named fields inside; {advice}"))
        }
        Kind::Node { name, parts, .. } => parts.iter().try_for_each(|part| {
            let passes = !matches!(&part.kind, Kind::Node { name: inner, .. } if !passes_values(name, inner));
            check_nested(part, depth + 1, has_values && passes)
        }),
        _ => Ok(()),
    }
}

/// The type that a value slot's pattern must lend.
pub fn compared(ty: &Type) -> &Type {
    types::referent(ty).unwrap_or(ty)
}
