//! Reads the patterns that have no operator outside their brackets.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};
use syn::ext::IdentExt;

use super::limits::MAX_PARTS;
use super::pattern::{Parser, variable_name};
use super::{Call, Cursor, Expr, Kind, Pattern, foreign_syntax, is_capitalised};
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
            value(cursor)?
        } else if cursor.eat("?").is_some() {
            span = cursor.span();
            predicate(cursor)?
        } else if let Some(kind) = literal_or_range(cursor)? {
            kind
        } else if cursor.at("::") && cursor.skip(1).touches_next() && cursor.skip(2).at_tight_path() {
            let root = cursor.take(2).stream();
            let mut call = self.atom(cursor)?;
            if let Kind::Call(Call { path, .. }) = &mut call.kind {
                path.tokens = root.into_iter().chain(path.tokens.clone()).collect();
            }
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

    fn parts(&mut self, group: &Group) -> syn::Result<Vec<Pattern>> {
        at_most_twelve(self.list(group, Self::or)?.0)
    }

    fn grouped(&mut self, group: &Group) -> syn::Result<Pattern> {
        let span = group.span();
        let (mut parts, comma) = self.list(group, Self::or)?;
        let kind = match group.delimiter() {
            Delimiter::Bracket => {
                let cons = |rest, first| Pattern { span, kind: Kind::Cons(Box::new([first, rest])) };
                return Ok(parts.into_iter().rfold(Pattern { span, kind: Kind::Nil }, cons));
            }
            Delimiter::Brace if parts.len() < 2 => {
                return fail(span, "a sequential pattern has two steps or more, as in `{ p, q }`; `( )` groups");
            }
            Delimiter::Brace => Kind::Sequential(parts),
            _ if parts.is_empty() => Kind::Value(Expr { tokens: quote::quote!(#group), span }),
            _ if parts.len() == 1 && !comma => return Ok(parts.remove(0)),
            _ => Kind::Tuple(at_most_twelve(parts)?),
        };
        Ok(Pattern { span, kind })
    }

    fn named(&mut self, cursor: &mut Cursor<'_>, name: Ident) -> syn::Result<Kind> {
        if let Some(index) = self.parameters.iter().position(|parameter| parameter.unraw() == name.unraw()) {
            cursor.next();
            if cursor.group(Delimiter::Parenthesis).is_some() {
                return fail(name.span(), format!("the parameter `{name}` is a pattern, and takes no arguments"));
            }
            return Ok(Kind::Parameter(index));
        }
        if is_capitalised(&name) {
            return self.constructor(cursor, name);
        }
        let mut length = 1;
        while cursor.skip(length).at("::") && cursor.skip(length + 2).ident().is_some_and(|next| next != "_") {
            length += 3;
        }
        let last = cursor.skip(length - 1).ident().unwrap_or_else(|| name.clone());
        if is_capitalised(&last) && cursor.at_tight_path() {
            return fail(name.span(), foreign_syntax::qualified_constructor(&cursor.take(length).stream(), &last));
        }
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
        let arguments = cursor.eat_group(Delimiter::Parenthesis).map_or(Ok(Vec::new()), |group| self.parts(group))?;
        Ok(Kind::Call(Call { path, values, arguments }))
    }

    fn constructor(&mut self, cursor: &mut Cursor<'_>, mut name: Ident) -> syn::Result<Kind> {
        // In `Spade::Heart::_` the author writes every `::` without spaces.
        if cursor.at_tight_path() && !cursor.skip(3).at_unspaced_cons() {
            let last = cursor.skip(3).ident().filter(is_capitalised);
            if let Some(last) = last {
                let path = cursor.tokens[..4].iter().cloned().collect();
                self.errors.add(name.span(), foreign_syntax::qualified_constructor(&path, &last));
                cursor.take(3);
                name = last;
            }
        }
        cursor.next();
        if let Some(group) = cursor.eat_group(Delimiter::Brace) {
            return self.record(name, group);
        }
        let parts = cursor.eat_group(Delimiter::Parenthesis).map_or(Ok(Vec::new()), |group| self.parts(group))?;
        Ok(Kind::Constructor(name, parts))
    }

    fn record(&mut self, name: Ident, group: &Group) -> syn::Result<Kind> {
        let (mut fields, mut open) = (Vec::<Ident>::new(), false);
        let (patterns, _) = self.list(group, |parser, cursor| {
            let span = cursor.span();
            if open {
                return fail(span, "`..` comes after all the fields");
            }
            if cursor.eat("..").is_some() {
                open = true;
                return Ok(None);
            }
            let Some(field) = cursor.ident() else { return fail(span, "expected `field: pattern`, or `..`") };
            if fields.contains(&field) {
                return fail(span, format!("the field `{field}` is matched twice; join its patterns with `&`"));
            }
            cursor.next();
            if cursor.at("::") || cursor.eat(":").is_none() {
                return fail(span, format!("a field needs a pattern: write `{field}: ${field}` to bind it"));
            }
            fields.push(field);
            parser.or(cursor).map(Some)
        })?;
        Ok(Kind::Record { name, fields, patterns: patterns.into_iter().flatten().collect(), open })
    }
}

fn at_most_twelve(parts: Vec<Pattern>) -> syn::Result<Vec<Pattern>> {
    match parts.get(MAX_PARTS) {
        Some(extra) => fail(extra.span, format!("a tuple, a constructor or a call has {MAX_PARTS} patterns at most")),
        None => Ok(parts),
    }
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

/// What follows `#`.
fn value(cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
    if let Some(literal) = literal(cursor) {
        return Ok(Kind::Value(literal));
    }
    let start = *cursor;
    match cursor.next() {
        // An empty array has no type to compare by.
        Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Bracket && group.stream().is_empty() => {
            Ok(Kind::Nil)
        }
        Some(TokenTree::Punct(_)) | None => fail(start.span(), "`#` needs a value: `#x`, `#1` or `#(expression)`"),
        Some(_) if start.at_word("_") => fail(start.span(), "`#` needs a value; a wildcard is `_` alone"),
        Some(_) if foreign_syntax::continues_expression(start) => {
            fail(start.span(), foreign_syntax::needs_parentheses('#'))
        }
        Some(tree) => Ok(Kind::Value(Expr::of_tree(tree))),
    }
}

/// What follows `?`.
fn predicate(cursor: &mut Cursor<'_>) -> syn::Result<Kind> {
    let start = *cursor;
    match cursor.next() {
        Some(TokenTree::Punct(_) | TokenTree::Literal(_)) | None => {
            fail(start.span(), "`?` needs a predicate: `?name` or `?(|x| condition)`")
        }
        Some(_) if foreign_syntax::continues_expression(start) => {
            fail(start.span(), foreign_syntax::needs_parentheses('?'))
        }
        Some(tree) => Ok(Kind::Predicate(Expr::of_tree(tree))),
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

/// A bound of a range: a literal, a name or a path, or an expression in parentheses.
fn bound(cursor: &mut Cursor<'_>) -> Option<Expr> {
    if let Some(literal) = literal(cursor) {
        return Some(literal);
    }
    match cursor.tokens.first()? {
        TokenTree::Ident(_) if cursor.at_tight_path() => Some(Expr::new(cursor.take(4))),
        TokenTree::Group(group) if matches!(group.delimiter(), Delimiter::Brace | Delimiter::Bracket) => None,
        TokenTree::Punct(_) => None,
        _ => cursor.next().map(Expr::of_tree),
    }
}

fn literal_or_range(cursor: &mut Cursor<'_>) -> syn::Result<Option<Kind>> {
    let mut rest = *cursor;
    let low = bound(&mut rest);
    if !rest.at("..") {
        return Ok(literal(cursor).map(Kind::Value));
    }
    let dots: Span = rest.span();
    if rest.at("...") {
        return fail(dots, "a range that includes its end is written `..=`");
    }
    let inclusive = rest.eat("..=").is_some();
    if !inclusive {
        rest.eat("..");
    }
    let high = bound(&mut rest);
    *cursor = rest;
    match (low, high) {
        (None, None) => {
            fail(dots, "`..` is no pattern: the rest of a collection is `:: _`, and a loop goes on at `...`")
        }
        (_, None) if inclusive => fail(dots, "`..=` needs an upper bound"),
        (low, high) => Ok(Some(Kind::Range { low, high, inclusive })),
    }
}
