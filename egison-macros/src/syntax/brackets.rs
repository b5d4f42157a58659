//! Reads what stands in brackets: `[p, ..]`, tuples, sequential patterns and the parts of a constructor.

use proc_macro2::{Delimiter, Group, Ident};

use super::limits::MAX_PARTS;
use super::normal::{Element, collection};
use super::pattern::{Parser, variable_name};
use super::{Cursor, Expr, Kind, Name, Pattern};
use crate::errors::fail;

/// Whether `..` comes next, and is no range.
fn at_dots(cursor: Cursor<'_>) -> bool {
    let ends_part = |rest: Cursor<'_>| rest.is_empty() || rest.at(",");
    let is_forwarded = cursor.forwards(|inner| inner.tokens.len() == 2 && inner.at(".."));
    (cursor.at("..") && ends_part(cursor.skip(2))) || (is_forwarded && ends_part(cursor.skip(1)))
}

const ENTRIES: &str = "a map is matched by its entries: write `(key, value) :: _`, with one `::` for each entry";

/// Whether `"key":`, `#key:` or the like comes next.
fn at_entry(cursor: Cursor<'_>) -> bool {
    let after = cursor.skip(1 + usize::from(cursor.at("#") || cursor.at("$")));
    after.at(":") && !after.at("::")
}

impl Parser<'_> {
    pub(super) fn grouped(&mut self, group: &Group) -> syn::Result<Pattern> {
        let span = group.span();
        let kind = match group.delimiter() {
            Delimiter::Bracket => return Ok(collection(self.list(group, Self::element)?.0, span)),
            Delimiter::Brace if Cursor::inside(group, at_entry) => return fail(span, ENTRIES),
            Delimiter::Brace => match self.list(group, Self::part)?.0 {
                steps if steps.len() > 1 => Kind::Sequential(steps),
                _ => return fail(span, "a sequential pattern has two steps or more, as in `{ p, q }`; `( )` groups"),
            },
            _ => match self.tuple(group)? {
                (patterns, Some(front), _) => Kind::Elided { name: None, patterns, front },
                (parts, ..) if parts.is_empty() => Kind::Value(Expr { tokens: quote::quote!(#group), span }),
                (mut parts, _, false) if parts.len() == 1 => return Ok(parts.remove(0)),
                (parts, ..) => Kind::Tuple(parts),
            },
        };
        Ok(Pattern { span, kind })
    }

    /// `Name { field: p }`.
    pub(super) fn record(&mut self, name: Name, group: &Group) -> syn::Result<Kind> {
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
            if cursor.ident().is_none() && at_entry(*cursor) {
                return fail(span, ENTRIES);
            }
            let Some(field) = cursor.ident() else { return fail(span, "expected `field`, `field: pattern` or `..`") };
            if fields.contains(&field) {
                return fail(span, format!("the field `{field}` is matched twice; join its patterns with `&`"));
            }
            fields.push(field.clone());
            let next = cursor.skip(1);
            if next.is_empty() || next.at(",") {
                return parser.shorthand(cursor).map(Some);
            }
            if next.at("::") || !next.at(":") {
                return fail(next.span(), format!("write `{field}: pattern`, or `{field}` alone to bind it"));
            }
            cursor.take(2);
            parser.part(cursor).map(Some)
        })?;
        Ok(Kind::Record { name, fields, patterns: patterns.into_iter().flatten().collect(), open })
    }

    /// A name that Rust writes bare. It is a variable, unless a parameter has that name.
    fn shorthand(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Pattern> {
        let (span, parameter) = (cursor.span(), self.own_parameter(*cursor));
        let name = variable_name(cursor, "this")?;
        Ok(Pattern { span, kind: parameter.map_or(Kind::Variable(name), Kind::Parameter) })
    }

    /// The patterns in parentheses, how many of them precede a `..`, and whether a comma ends them.
    pub(super) fn tuple(&mut self, group: &Group) -> syn::Result<(Vec<Pattern>, Option<usize>, bool)> {
        let (elements, comma) = self.list(group, Self::element)?;
        let (mut patterns, mut front) = (Vec::new(), None);
        for element in elements {
            match element {
                Element::One(pattern) => patterns.push(pattern),
                Element::Run(_, run) if !run.is_wildcard() => {
                    return fail(run.span, "only the `..` of a collection can be bound, as in `[p, rest @ ..]`");
                }
                Element::Run(..) if front.is_none() => front = Some(patterns.len()),
                Element::Run(dots, _) => return fail(dots, "a tuple or a constructor has one `..` at most"),
            }
        }
        Ok((at_most_twelve(patterns)?, front, comma))
    }

    fn element(&mut self, cursor: &mut Cursor<'_>) -> syn::Result<Element> {
        let is_marked = cursor.at("$");
        let is_sequence = is_marked && cursor.skip(2).group(Delimiter::Bracket).is_some();
        let at_sign = cursor.skip(1 + usize::from(is_marked) + usize::from(is_sequence));
        let is_bound = at_sign.at("@") && at_dots(at_sign.skip(1));
        if !is_bound && !at_dots(*cursor) {
            return self.part(cursor).map(Element::One);
        }
        self.count_element(cursor.span())?;
        let run = match (is_bound, is_marked) {
            (false, _) => Pattern { span: cursor.span(), kind: Kind::Wildcard },
            (true, false) => self.shorthand(cursor)?,
            (true, true) => self.atom(cursor)?,
        };
        cursor.eat("@");
        Ok(Element::Run(cursor.take_until(|rest| rest.at(",")).span(), run))
    }
}

pub(super) fn at_most_twelve(parts: Vec<Pattern>) -> syn::Result<Vec<Pattern>> {
    match parts.get(MAX_PARTS) {
        Some(extra) => fail(extra.span, format!("a tuple, a constructor or a call has {MAX_PARTS} patterns at most")),
        None => Ok(parts),
    }
}
