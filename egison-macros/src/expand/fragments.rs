//! Keeps a `macro_rules!` fragment one operand.
//!
//! rustc ignores the invisible group round a forwarded `1 + 2` once a procedural macro has handled it, so `$n * 2`
//! would be 5. Every expansion passes through here, and such a group gets real parentheses.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use syn::{Expr, Type};

use super::tokens::at;
use crate::syntax::{any_token, limits};

/// Runs a macro, and mends its expansion if its input holds a fragment.
pub fn kept_whole(input: TokenStream, expand: impl FnOnce(TokenStream) -> TokenStream) -> TokenStream {
    let is_fragment = |token: &_| matches!(token, TokenTree::Group(it) if it.delimiter() == Delimiter::None);
    let has_fragment = limits::check_nesting(&input).is_ok() && any_token(input.clone(), &is_fragment);
    let expansion = expand(input);
    has_fragment.then(|| mended(expansion.clone())).flatten().unwrap_or(expansion)
}

/// The tokens with parentheses, or `None` if they need none. A group that needs none is left as rustc gave it.
fn mended(tokens: TokenStream) -> Option<TokenStream> {
    let (mut tokens, mut is_changed) = (Vec::from_iter(tokens), false);
    for index in 0..tokens.len() {
        let TokenTree::Group(group) = &tokens[index] else { continue };
        let before = index.checked_sub(1).map(|before| &tokens[before]);
        let is_exposed = group.delimiter() == Delimiter::None && can_be_split(group, before, tokens.get(index + 1));
        let Some(stream) = mended(group.stream()).or_else(|| is_exposed.then(|| group.stream())) else { continue };
        let (delimiter, span) =
            if is_exposed { (Delimiter::Parenthesis, at(group.span())) } else { (group.delimiter(), group.span()) };
        let mut group = Group::new(delimiter, stream);
        group.set_span(span);
        (tokens[index], is_changed) = (group.into(), true);
    }
    is_changed.then(|| tokens.into_iter().collect())
}

/// Whether the tokens on either side could take a part of the fragment for their operand.
fn can_be_split(fragment: &Group, before: Option<&TokenTree>, after: Option<&TokenTree>) -> bool {
    let is_operator = |token: Option<&TokenTree>| match token {
        Some(TokenTree::Punct(punct)) => "+-*/%^&|<>=!".contains(punct.as_char()),
        Some(TokenTree::Ident(word)) => word == "as" || word == "mut",
        _ => false,
    };
    let has_suffix = match after {
        Some(TokenTree::Punct(it)) => matches!((it.as_char(), it.spacing()), ('?', _) | ('.', Spacing::Alone)),
        Some(TokenTree::Group(group)) => matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket),
        _ => false,
    };
    let is_operand = has_suffix || is_operator(before) || is_operator(after);
    // A lifetime or `const` may stand between `dyn A + B` and its `&` or `*`.
    let is_object = matches!(fragment.stream().into_iter().next(), Some(TokenTree::Ident(word)) if word == "dyn");
    if !(is_operand || (is_object && matches!(before, Some(TokenTree::Ident(_))))) {
        return false;
    }
    match limits::parse(fragment.stream()) {
        Ok(Expr::Unary(_) | Expr::Reference(_)) => has_suffix,
        Ok(Expr::Assign(_) | Expr::Binary(_) | Expr::Cast(_) | Expr::Closure(_) | Expr::Range(_)) => true,
        Ok(Expr::If(_) | Expr::Match(_) | Expr::Struct(_) | Expr::Unsafe(_)) => true,
        Ok(_) => false,
        Err(_) => matches!(limits::parse(fragment.stream()), Ok(Type::TraitObject(object)) if object.bounds.len() > 1),
    }
}
