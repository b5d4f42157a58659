//! Reads the patterns that have no operator outside their brackets.

use proc_macro2::{Delimiter, Ident, TokenTree};

use super::brackets::at_most_twelve;
use super::pattern::{Parser, variable_name};
use super::{Call, Cursor, Expr, Kind, Name, Pattern, foreign_syntax, is_capitalised, normal};
use crate::errors::fail;

impl Parser<'_> {
    pub fn atom(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let mut span = cursor.span();
        let kind = if cursor.eat("...").is_some() {
            Kind::NextRound
        } else if cursor.eat("@").is_some() {
            Kind::Place
        } else if cursor.eat_word("_").is_some() {
            Kind::Wildcard
        } else if cursor.eat("$").is_some() {
            span = cursor.span();
            variable(cursor)?
        } else if cursor.eat("#").is_some() {
            span = cursor.span();
            self.value(cursor)?
        } else if cursor.eat("?").is_some() {
            span = cursor.span();
            self.predicate(cursor)?
        } else if let Some(kind) = self.literal_or_range(cursor)? {
            kind
        } else if let Some(name) = self.parameter(*cursor).is_none().then(|| cursor.constructor_path()).flatten() {
            span = name.last.span();
            self.constructor(cursor, name)?
        } else if cursor.at("::") && cursor.skip(2).two_names().is_some() {
            let root = cursor.take(2).stream();
            let mut call = self.atom(cursor)?;
            let Kind::Call(Call { path, .. }) = &mut call.kind else { return fail(span, "expected a pattern") };
            path.tokens = root.into_iter().chain(path.tokens.clone()).collect();
            return Ok(call);
        } else if let Some(name) = cursor.ident() {
            self.named(cursor, name)?
        } else if cursor.group(Delimiter::None).and(cursor.skip(1).group(Delimiter::Parenthesis)).is_some() {
            // A path that a macro has forwarded.
            let path = Expr::new(cursor.take(1));
            self.call(cursor, path)?
        } else if let Some(TokenTree::Group(group)) = cursor.tokens.first() {
            cursor.next();
            return self.grouped(group);
        } else {
            return fail(span, foreign_syntax::before_pattern(*cursor));
        };
        Ok(Pattern { span, kind })
    }

    fn named(&mut self, cursor: &mut Cursor<'_>, name: Ident) -> syn::Result<Kind> {
        if let Some(index) = self.parameter(*cursor) {
            cursor.next();
            if cursor.group(Delimiter::Parenthesis).is_some() {
                return fail(name.span(), format!("the parameter `{name}` is a pattern, and takes no arguments"));
            }
            return Ok(Kind::Parameter(index));
        }
        if is_capitalised(&name) {
            cursor.next();
            return self.constructor(cursor, Name { last: name, path: None });
        }
        let mut length = 1;
        while cursor.skip(length).at("::") && cursor.skip(length + 2).ident().is_some_and(|next| next != "_") {
            length += 3;
        }
        let last = cursor.skip(length - 1).ident().unwrap_or_else(|| name.clone());
        if is_capitalised(&last) || cursor.skip(length).group(Delimiter::Parenthesis).is_none() {
            self.errors.add(name.span(), foreign_syntax::bare_name(&name));
            cursor.next();
            return Ok(Kind::Wildcard);
        }
        let path = Expr { span: last.span(), tokens: cursor.take(length).stream() };
        self.call(cursor, path)
    }

    fn call(&mut self, cursor: &mut Cursor<'_>, path: Expr) -> syn::Result<Kind> {
        let has_values = cursor.skip(1).group(Delimiter::Parenthesis).is_some();
        let values = has_values.then(|| cursor.next()).flatten().map(Expr::of_tree);
        let arguments = cursor.eat_group(Delimiter::Parenthesis).map(|it| self.list(it, Self::part)).transpose()?;
        let arguments = at_most_twelve(arguments.unwrap_or_default().0)?;
        Ok(Kind::Call(Call { path, values, arguments }))
    }

    fn constructor(&mut self, cursor: &mut Cursor<'_>, name: Name) -> syn::Result<Kind> {
        if let Some(group) = cursor.eat_group(Delimiter::Brace) {
            return self.record(name, group);
        }
        let parts = cursor.eat_group(Delimiter::Parenthesis).map(|group| self.tuple(group)).transpose()?;
        Ok(match parts.unwrap_or_default() {
            (patterns, None, _) => Kind::Constructor(name, patterns),
            (patterns, ..) if patterns.is_empty() => Kind::Record { name, fields: Vec::new(), patterns, open: true },
            (patterns, Some(front), _) => Kind::Elided { name: Some(name), patterns, front },
        })
    }

    /// What follows `#`.
    fn value(&self, cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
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
    fn predicate(&self, cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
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

    fn literal_or_range(&self, cursor: &mut Cursor<'_>) -> syn::Result<Option<Kind>> {
        let mut rest = *cursor;
        let low = self.bound(&mut rest, false);
        if !rest.at("..") {
            return Ok(literal(cursor).map(Kind::Value));
        }
        let dots = rest.span();
        if rest.at("...") {
            return fail(dots, "a range that includes its end is written `..=`");
        }
        let inclusive = rest.at("..=");
        rest.eat(if inclusive { "..=" } else { ".." });
        let high = self.bound(&mut rest, true);
        *cursor = rest;
        match (low, high) {
            (None, None) => fail(dots, foreign_syntax::LONE_DOTS),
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
        _ if cursor.forwards(|mut inner| literal(&mut inner).is_some() && inner.is_empty()) => 1,
        _ => return None,
    };
    Some(Expr::new(cursor.take(length)))
}

/// What follows `$`.
fn variable(cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
    let name = variable_name(cursor, "`$`")?;
    match cursor.eat_group(Delimiter::Bracket) {
        None => Ok(Kind::Variable(name)),
        Some(index) if index.stream().is_empty() => Ok(Kind::Append(name)),
        Some(index) => fail(index.span(), format!("a sequence takes no index here: `${name}[]` appends to it")),
    }
}
