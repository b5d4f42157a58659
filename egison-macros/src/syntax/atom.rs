//! Reads the patterns that have no operator outside their brackets.

use proc_macro2::{Delimiter, Group, Ident, TokenTree};

use super::brackets::at_most_twelve;
use super::pattern::{Parser, variable_name};
use super::{Call, Cursor, Expr, Kind, Name, Pattern, foreign_syntax, is_capitalised};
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
            span = name.span();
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

    fn parts(&mut self, group: &Group) -> syn::Result<Vec<Pattern>> {
        at_most_twelve(self.list(group, Self::part)?.0)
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
        let arguments = cursor.eat_group(Delimiter::Parenthesis).map_or(Ok(Vec::new()), |group| self.parts(group))?;
        Ok(Kind::Call(Call { path, values, arguments }))
    }

    fn constructor(&mut self, cursor: &mut Cursor<'_>, name: Name) -> syn::Result<Kind> {
        if let Some(group) = cursor.eat_group(Delimiter::Brace) {
            return self.record(name, group);
        }
        match cursor.eat_group(Delimiter::Parenthesis) {
            Some(group) => self.positional(name, group),
            None => Ok(Kind::Constructor(name, Vec::new())),
        }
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
