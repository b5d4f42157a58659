//! Works out the types of a `matcher!` and of its clauses, and checks the clauses.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{GenericParam, Generics, Lifetime, Type, parse_quote};

use crate::errors::fail;
use crate::expand::matcher_type::Names;
use crate::expand::tokens::at;
use crate::expand::types::{self, mentions, with_lifetimes};
use crate::plan::{SHAPE_DEPTH, passes_values};
use crate::syntax::matcher::{Arms, Head, HeadKind, Matcher, MatcherClause};

/// How many clauses for special shapes one constructor may have: the ranks of the runtime's `Probe`.
const MAX_SPECIAL: usize = 4;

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
        bounds.push(quote_spanned!(at(target.span())=> #target: __egison::core::clone::Clone));
    }
    let generics = types::extended(&matcher.generics, target_generics.params.iter().cloned());
    let subject = quote!(__Subject<#own_type, #target>);
    Common { matcher, own_type, target, lifetime, target_generics, generics, bounds, subject }
}

pub struct Slot {
    pub ty: Type,
    pub matcher: TokenStream,
    pub subject: TokenStream,
    /// What the impls must ask, if the slot is generic.
    pub bound: Option<TokenStream>,
}

pub struct Typed<'a> {
    pub clause: &'a MatcherClause,
    /// The constructor, or `#` for the value clause.
    pub name: &'a str,
    pub method: Ident,
    pub slots: Vec<Slot>,
    /// Each value slot's name, and its type with any outer `&` left as it is.
    pub values: Vec<(&'a Ident, Type)>,
    pub is_special: bool,
}

pub fn typed<'a>(common: &Common<'_>, clause: &'a MatcherClause, index: usize) -> syn::Result<Typed<'a>> {
    let (mut slots, mut values) = (Vec::new(), Vec::new());
    for node in clause.head.nodes() {
        match &node.kind {
            HeadKind::Slot(slot) => slots.push(self::slot(common, &slot.0, &slot.1)?),
            HeadKind::Value(name, ty) => {
                let named = with_lifetimes(compared(ty), &common.lifetime);
                values.push((name, if types::referent(ty).is_some() { types::borrowed(&named) } else { named }));
            }
            _ => {}
        }
    }
    let name = if let HeadKind::Node { name, .. } = &clause.head.kind { name } else { "#" };
    let is_special = clause.head.parts().iter().any(|part| !matches!(part.kind, HeadKind::Slot(_)));
    Ok(Typed { clause, name, method: format_ident!("__egison_clause{index}"), slots, values, is_special })
}

fn slot(common: &Common<'_>, ty: &Type, matcher: &syn::Expr) -> syn::Result<Slot> {
    let (here, parameters) = (at(matcher.span()), common.matcher.parameters.as_deref().unwrap_or_default());
    let names = Names { own_type: Some(&common.own_type), parameters, generics: &common.matcher.generics };
    let ((matcher, matcher_type), ty) = (names.typed(matcher)?, with_lifetimes(ty, &common.lifetime));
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
    if matches!(head.kind, HeadKind::Value(..)) && !has_values {
        let advice = "write `TYPE as MATCHER` here, or give the whole a constructor of its own";
        return fail(head.span, format!("a value slot cannot stand this deep in a head; {advice}"));
    }
    let HeadKind::Node { name, parts, fields } = &head.kind else { return Ok(()) };
    if depth > 0 && !fields.is_empty() || depth >= SHAPE_DEPTH && !parts.is_empty() {
        let rule = format!("heads nest {SHAPE_DEPTH} deep at most, with no named fields inside");
        return fail(head.span, format!("{rule}; write a slot here, and let its matcher take this part"));
    }
    let passes = |part: &Head| !matches!(&part.kind, HeadKind::Node { name: inner, .. } if !passes_values(name, inner));
    parts.iter().try_for_each(|part| check_nested(part, depth + 1, has_values && passes(part)))
}

/// The type that a value slot's pattern must lend.
pub fn compared(ty: &Type) -> &Type {
    types::referent(ty).unwrap_or(ty)
}
