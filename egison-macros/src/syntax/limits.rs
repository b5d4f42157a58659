//! Limits on input, far above honest use. Past them the macro or rustc would run out of stack or take minutes.

use proc_macro2::{TokenStream, TokenTree};

use crate::errors::fail;

/// How deep brackets may nest in a macro's input, and `!`, `@`, `let` and `loop` in a pattern.
pub const MAX_NESTING: usize = 64;
/// How many elements one pattern may have. The number of clauses has no limit.
pub const MAX_ELEMENTS: usize = 512;
/// How many loops may stand one inside another. rustc's borrow checker takes seconds for half as many.
pub const MAX_STEPS: usize = 160;
/// How many parts a tuple, a constructor or a call may have.
pub const MAX_PARTS: usize = 12;
/// How many operators and keywords may be open at once in what syn reads. It recurses on them.
const MAX_OPEN: usize = 256;
/// A link of a path or of a chain of calls deepens the tree but not the parser, and counts for this fraction of one.
const LINKS_PER_OPERATOR: usize = 16;

pub fn check_nesting(tokens: &TokenStream) -> syn::Result<()> {
    let mut open = vec![tokens.clone().into_iter()];
    while let Some(innermost) = open.last_mut() {
        match innermost.next() {
            Some(TokenTree::Group(group)) if open.len() > MAX_NESTING => {
                return fail(group.span_open(), format!("brackets nest more than {MAX_NESTING} deep here"));
            }
            Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
            Some(_) => {}
            None => drop(open.pop()),
        }
    }
    Ok(())
}

/// Parses with syn, unless the tokens nest so deep that it might run out of stack.
pub fn parse<T: syn::parse::Parse>(tokens: TokenStream) -> syn::Result<T> {
    check_depth(&tokens, 0)?;
    syn::parse2(tokens)
}

/// Estimates syn's depth from above. A comma ends all that is open, but for what a `<` or a closure's `|` has opened.
pub fn check_depth(tokens: &TokenStream, outer: usize) -> syn::Result<()> {
    let (mut depth, mut after_word, mut after_minus) = (outer, false, false);
    let mut lists = Vec::new();
    for token in tokens.clone() {
        let mark = if let TokenTree::Punct(punct) = &token { punct.as_char() } else { ' ' };
        let is_word = matches!(token, TokenTree::Ident(_));
        match (&token, mark) {
            (TokenTree::Group(group), _) => {
                check_depth(&group.stream(), depth + LINKS_PER_OPERATOR)?;
                depth += 1;
            }
            (TokenTree::Ident(word), _) if word == "else" => depth = outer + 1,
            (_, ';') => (depth, lists) = (outer, Vec::new()),
            (_, ',') => depth = lists.last().map_or(outer, |open| open + LINKS_PER_OPERATOR),
            (_, '>') if !after_minus && !lists.is_empty() => depth = lists.pop().unwrap_or(depth),
            (_, '<' | '|') => {
                lists.push(depth);
                depth += LINKS_PER_OPERATOR;
            }
            (_, '.' | ':' | '?') => depth += 1,
            (_, '#' | ' ') if !after_word => {}
            _ => depth += LINKS_PER_OPERATOR,
        }
        if depth > MAX_OPEN * LINKS_PER_OPERATOR {
            return fail(token.span(), format!("this nests more than {MAX_OPEN} operators deep"));
        }
        (after_word, after_minus) = (is_word, mark == '-');
    }
    Ok(())
}
