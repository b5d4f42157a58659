//! Reads the patterns that hold an expression: values, literals, ranges and predicates.

use proc_macro2::{Delimiter, Group, TokenTree};

use super::pattern::Parser;
use super::{Cursor, Expr, Kind, foreign_syntax, normal};
use crate::errors::fail;

impl Parser<'_> {
    /// What follows `#`.
    pub(super) fn value(&self, cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
        if let Some(literal) = literal(cursor) {
            return Ok(Kind::Value(literal));
        }
        let span = cursor.span();
        match cursor.tokens.first() {
            // An empty array has no type to compare by.
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket && group.stream().is_empty() => {
                cursor.next();
                Ok(Kind::Nil)
            }
            Some(TokenTree::Punct(_)) | None => fail(span, "`#` needs a value: `#x`, `#1` or `#(expression)`"),
            Some(_) if cursor.at_word("_") => fail(span, "`#` needs a value; a wildcard is `_` alone"),
            Some(tree) => self.operand('#', tree, cursor).map(Kind::Value),
        }
    }

    /// What follows `?`.
    pub(super) fn predicate(&self, cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
        match cursor.tokens.first() {
            Some(TokenTree::Punct(_) | TokenTree::Literal(_)) | None => {
                fail(cursor.span(), "`?` needs a predicate: `?name` or `?(|x| condition)`")
            }
            Some(tree) => self.operand('?', tree, cursor).map(Kind::Predicate),
        }
    }

    /// Takes the one `tree` that follows a `mark`.
    fn operand(&self, mark: char, tree: &TokenTree, cursor: &mut Cursor<'_>) -> syn::Result<Expr> {
        if foreign_syntax::continues_expression(*cursor) {
            return fail(tree.span(), foreign_syntax::needs_parentheses(mark));
        } else if self.at_path_value(*cursor) {
            return fail(tree.span(), foreign_syntax::path_needs_parentheses(mark, *cursor));
        }
        cursor.next();
        Ok(normal::bare(Expr::of_tree(tree)))
    }

    /// A bound of a range: a literal, a name or a path, or an expression in parentheses.
    fn bound(&self, cursor: &mut Cursor<'_>, is_upper: bool) -> Option<Expr> {
        if let Some(literal) = literal(cursor) {
            return Some(literal);
        }
        match cursor.tokens.first()? {
            TokenTree::Ident(_) if self.at_path_bound(*cursor, is_upper) => Some(Expr::new(cursor.take(4))),
            TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::Bracket) => None,
            TokenTree::Punct(_) => None,
            _ => cursor.next().map(Expr::of_tree).map(normal::bare),
        }
    }

    pub(super) fn literal_or_range(&self, cursor: &mut Cursor<'_>) -> syn::Result<Option<Kind>> {
        let mut rest = *cursor;
        let low = self.bound(&mut rest, false);
        if !rest.at("..") {
            return Ok(literal(cursor).map(Kind::Value));
        }
        let dots = rest.span();
        if rest.at("...") {
            return fail(dots, "a range that includes its end is written `..=`");
        }
        let inclusive = rest.eat("..=").is_some();
        if !inclusive {
            rest.eat("..");
        }
        let high = self.bound(&mut rest, true);
        *cursor = rest;
        match (low, high) {
            (None, None) => fail(
                dots,
                "`..` leaves out elements or parts, as in `[p, ..]` and `Name(p, ..)`; any other pattern is `_`, and a loop goes on at `...`",
            ),
            (_, None) if inclusive => fail(dots, "`..=` needs an upper bound"),
            (low, high) => Ok(Some(Kind::Range { low, high, inclusive })),
        }
    }
}

/// A literal, with its sign, or an expression that a macro has forwarded.
fn literal(cursor: &mut Cursor<'_>) -> Option<Expr> {
    let length = match cursor.tokens {
        [TokenTree::Literal(_), ..] => 1,
        [_, TokenTree::Literal(_), ..] if cursor.at("-") => 2,
        _ if cursor.at_word("true") || cursor.at_word("false") => 1,
        _ if cursor.group(Delimiter::None).is_some_and(is_forwarded_value) => 1,
        _ => return None,
    };
    Some(Expr::new(cursor.take(length)))
}

fn is_forwarded_value(group: &Group) -> bool {
    Cursor::inside(group, |mut inner| literal(&mut inner).is_some() && inner.is_empty())
}
