//! Limits on input, far above honest use. Past them the macro or rustc would run out of stack or take minutes.

use proc_macro2::{TokenStream, TokenTree};

use crate::errors::fail;

/// How deep brackets may nest in a macro's input, and `!`, `@`, `let` and `loop` in a pattern.
pub const MAX_NESTING: usize = 64;
/// How many elements one pattern may have. The number of clauses has no limit.
pub const MAX_ELEMENTS: usize = 512;
/// How many parts a tuple, a constructor or a call may have.
pub const MAX_PARTS: usize = 12;
/// How many tokens, brackets aside, may stand between two commas or semicolons of what syn reads, which recurses on them.
const MAX_RUN: usize = 256;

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

/// Parses with syn, unless the tokens are so long that it might run out of stack.
pub fn parse<T: syn::parse::Parse>(tokens: TokenStream) -> syn::Result<T> {
    check_runs(&tokens)?;
    syn::parse2(tokens)
}

fn check_runs(tokens: &TokenStream) -> syn::Result<()> {
    let mut run = 0;
    for token in tokens.clone() {
        match &token {
            TokenTree::Group(group) => check_runs(&group.stream())?,
            TokenTree::Punct(punct) if matches!(punct.as_char(), ',' | ';') => run = 0,
            _ if run == MAX_RUN => return fail(token.span(), format!("this runs to more than {MAX_RUN} tokens")),
            _ => run += 1,
        }
    }
    Ok(())
}
