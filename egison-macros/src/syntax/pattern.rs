//! Reads a pattern's operators, from the loosest to the tightest.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};
use syn::ext::IdentExt;

use super::limits::{MAX_ELEMENTS, MAX_NESTING};
use super::{Cursor, Expr, Kind, Pattern, foreign_syntax, normal, same_variable};
use crate::errors::{Errors, fail};

pub struct Parser<'a> {
    /// The parameters of the pattern function that is being defined.
    pub parameters: &'a [Ident],
    /// Takes the mistakes after which reading can go on.
    pub errors: &'a mut Errors,
    /// What `...` stands for in the braces of a `distinct`.
    pub(super) then: Option<Pattern>,
    pub(super) elements: usize,
    depth: usize,
}

/// Reads all the tokens as one pattern.
pub fn parse(cursor: Cursor<'_>, parameters: &[Ident], errors: &mut Errors) -> Option<Pattern> {
    let before = errors.count();
    let pattern = Parser { parameters, errors, then: None, elements: 0, depth: 0 }.whole(cursor);
    errors.keep(pattern).filter(|_| errors.count() == before)
}

impl Parser<'_> {
    pub(super) fn whole(&mut self, mut cursor: Cursor<'_>) -> syn::Result<Pattern> {
        let pattern = self.part(&mut cursor)?;
        if cursor.is_empty() { Ok(pattern) } else { fail(cursor.span(), foreign_syntax::after_pattern(cursor)) }
    }

    /// Reads the items of a group, which commas divide. Also says whether a comma ends them.
    pub fn list<T>(
        &mut self,
        group: &Group,
        mut item: impl FnMut(&mut Self, &mut Cursor<'_>) -> syn::Result<T>,
    ) -> syn::Result<(Vec<T>, bool)> {
        Cursor::inside(group, |mut cursor| {
            let (mut items, mut comma) = (Vec::new(), false);
            while !cursor.is_empty() {
                items.push(item(self, &mut cursor)?);
                comma = cursor.eat(",").is_some();
                if !comma && !cursor.is_empty() {
                    return fail(cursor.span(), foreign_syntax::after_pattern(cursor));
                }
            }
            Ok((items, comma))
        })
    }

    /// A pattern that brackets or commas bound, with the `as MATCHER` that may follow it there.
    pub(super) fn part(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let pattern = self.or(cursor)?;
        let Some(span) = cursor.eat_word("as") else { return Ok(pattern) };
        foreign_syntax::check_matcher(*cursor)?;
        let matcher = cursor.take_type_until(|rest| rest.at(","));
        if matcher.is_empty() {
            return fail(span, "expected a matcher after this");
        }
        // No matcher has an operator, but for the `::` of a path.
        let is_operator = |rest: Cursor<'_>| {
            let (next, is_path) = (rest.skip(1), !matches!(rest.tokens[0], TokenTree::Group(_)));
            let is_segment = is_path && (rest.skip(3).at("<") || rest.skip(3).ident().is_some_and(|name| name != "_"));
            ["|", "&", "++"].iter().any(|operator| next.at(operator)) || (next.at("::") && !is_segment)
        };
        if let Some(before) = matcher.find(is_operator) {
            return fail(matcher.skip(before + 1).span(), "`as` is the loosest operator: write `(p as MATCHER)`");
        }
        Ok(Pattern { span, kind: Kind::As(Box::new(pattern), Expr::new(matcher)) })
    }

    pub fn or(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        if !cursor.at("||") {
            cursor.eat("|");
        }
        self.joined(cursor, "|")
    }

    /// The operands of `|` or of `&`, as one pattern.
    fn joined(&mut self, cursor: &mut Cursor<'_>, operator: &str) -> syn::Result<Pattern> {
        let (is_or, doubled) = (operator == "|", operator.repeat(2));
        let operand =
            |it: &mut Self, cursor: &mut Cursor<'_>| if is_or { it.joined(cursor, "&") } else { it.chain(cursor) };
        let first = operand(self, cursor)?;
        if !cursor.at(operator) {
            return Ok(first);
        }
        let (span, mut operands) = (cursor.span(), vec![first]);
        while cursor.at(operator) {
            match cursor.eat(&doubled) {
                Some(span) => self.errors.add(span, format!("patterns are joined by `{operator}`, not `{doubled}`")),
                None => drop(cursor.next()),
            }
            operands.push(operand(self, cursor)?);
        }
        Ok(if is_or { Pattern { span, kind: Kind::Or(operands) } } else { normal::and(span, operands) })
    }

    /// `::` and `++`, which group to the right.
    fn chain(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let (mut links, mut last) = (Vec::new(), self.prefixed(cursor)?);
        while cursor.at("::") || cursor.at("++") {
            let kind: fn(_) -> _ = if cursor.at("::") { Kind::Cons } else { Kind::Join };
            links.push((cursor.take(2).span(), kind, std::mem::replace(&mut last, self.prefixed(cursor)?)));
        }
        Ok(links
            .into_iter()
            .rfold(last, |right, (span, kind, left)| Pattern { span, kind: kind([left, right].into()) }))
    }

    /// The parameter whose name comes next.
    pub(super) fn own_parameter(&self, cursor: Cursor<'_>) -> Option<usize> {
        let name = cursor.ident()?;
        self.parameters.iter().position(|parameter| same_variable(parameter, &name))
    }

    /// The same, or else one of that name that another hand wrote, since a bare name could mean nothing else.
    pub(super) fn parameter(&self, cursor: Cursor<'_>) -> Option<usize> {
        let bare = cursor.ident().filter(|_| cursor.skip(1).group(Delimiter::Parenthesis).is_none());
        let is_named = |parameter: &Ident| bare.as_ref().is_some_and(|name| name.unraw() == parameter.unraw());
        self.own_parameter(cursor).or_else(|| self.parameters.iter().position(is_named))
    }

    pub(super) fn count_element(&mut self, span: Span) -> syn::Result<()> {
        self.elements += 1;
        if self.elements > MAX_ELEMENTS {
            let advice = "use a `loop`, or move a part into a `pattern_fn!`";
            return fail(span, format!("this pattern has more than {MAX_ELEMENTS} elements; {advice}"));
        }
        Ok(())
    }

    fn prefixed(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let span = cursor.span();
        self.count_element(span)?;
        if self.depth == MAX_NESTING {
            return fail(span, format!("this pattern nests more than {MAX_NESTING} deep"));
        }
        self.depth += 1;
        let pattern = if cursor.eat("!").is_some() {
            Pattern { span, kind: Kind::Not(Box::new(self.prefixed(cursor)?)) }
        } else if cursor.eat_word("let").is_some() {
            self.binding(cursor, span)?
        } else if let Some(form) = self.braced_form(cursor)? {
            form
        } else if cursor.ident().is_some() && cursor.skip(1).at("@") {
            let variable = Pattern { span, kind: Kind::Variable(variable_name(cursor, "`@`")?) };
            self.also(variable, cursor)?
        } else if cursor.at("$") {
            let variable = self.atom(cursor)?;
            self.also(variable, cursor)?
        } else {
            self.atom(cursor)?
        };
        self.depth -= 1;
        Ok(pattern)
    }

    /// A variable, with the `@ p` that may follow it.
    fn also(&mut self, variable: Pattern, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let Some(_) = cursor.eat("@") else { return Ok(variable) };
        Ok(normal::and(variable.span, vec![variable, self.prefixed(cursor)?]))
    }

    /// What follows `let`.
    fn binding(&mut self, cursor: &mut Cursor<'_>, span: Span) -> syn::Result<Pattern> {
        let name = variable_name(cursor, "`let`")?;
        let ty = cursor.eat(":").map(|_| cursor.take_type_until(|rest| rest.at("=")).stream());
        let value = cursor.eat("=").map(|_| cursor.take_until(|rest| rest.at_word("in")));
        match value {
            Some(value) if !value.is_empty() && cursor.eat_word("in").is_some() => {
                let body = Box::new(self.or(cursor)?);
                Ok(Pattern { span, kind: Kind::Let { name, ty, value: Expr::new(value), body } })
            }
            _ => fail(span, "write `let name = expression in pattern`"),
        }
    }
}

/// Reads the name of a variable, which stands next to `mark`.
pub fn variable_name(cursor: &mut Cursor<'_>, mark: &str) -> syn::Result<Ident> {
    let span = cursor.span();
    match cursor.ident().filter(|name| syn::parse2::<Ident>(quote::quote!(#name)).is_ok()) {
        Some(name) => {
            cursor.next();
            Ok(name)
        }
        None if cursor.at_word("_") => fail(span, format!("{mark} needs a name; a wildcard is `_` alone")),
        None => fail(span, format!("{mark} needs the name of a variable")),
    }
}
