//! Reads the input of `matcher!`.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::quote;
use syn::{Generics, Type};

use super::function::{self, ItemStart, typed_names};
use super::limits::{self, MAX_PARTS};
use super::{Cursor, is_capitalised, matching};
use crate::errors::{Errors, fail};

pub struct Matcher {
    pub item: ItemStart,
    pub generics: Generics,
    pub parameters: Option<Vec<(Ident, Type)>>,
    /// Those of `for<T>`, and the `where` clause.
    pub target_generics: Generics,
    pub target: Type,
    pub clauses: Vec<MatcherClause>,
    pub fingerprints: Vec<Fingerprint>,
    /// Whether no clause was left out.
    pub is_whole: bool,
}

pub struct MatcherClause {
    pub head: Head,
    pub bounds: Option<syn::WhereClause>,
    pub arms: Arms,
}

/// `fingerprint { ARMS }`, or `fingerprint of value { ARMS }`.
pub struct Fingerprint {
    pub span: Span,
    pub is_of_value: bool,
    pub arms: Vec<Arm>,
}

/// An arm's pattern and guard, and its body.
pub type Arm = (TokenStream, TokenStream, Span);

pub enum Arms {
    Written(Vec<Arm>),
    /// The short form, which follows the variant with this path.
    Variant(TokenStream),
}

pub struct Head {
    pub span: Span,
    pub kind: HeadKind,
}

pub enum HeadKind {
    /// `TYPE as MATCHER`
    Slot(Box<(Type, syn::Expr)>),
    /// `#(name: Type)`
    Value(Ident, Box<Type>),
    /// `_`
    Wildcard,
    /// A constructor by its name, or `::`, `++`, `[]` or `()`. `fields` is empty unless they have names.
    Node { name: String, parts: Vec<Head>, fields: Vec<Ident> },
}

impl Head {
    pub fn parts(&self) -> &[Head] {
        if let HeadKind::Node { parts, .. } = &self.kind { parts } else { &[] }
    }

    pub fn fields(&self) -> &[Ident] {
        if let HeadKind::Node { fields, .. } = &self.kind { fields } else { &[] }
    }

    /// This head and all inside it, from left to right.
    pub fn nodes(&self) -> impl Iterator<Item = &Head> {
        let mut pending = vec![self];
        std::iter::from_fn(move || pending.pop().inspect(|node| pending.extend(node.parts().iter().rev())))
    }

    fn node(span: Span, name: &str, parts: Vec<Head>) -> Self {
        Self { span, kind: HeadKind::Node { name: name.to_owned(), parts, fields: Vec::new() } }
    }
}

const FORM: &str = "write `struct Name for TARGET { CLAUSES }`";
const SLOT: &str = "expected a slot: `TYPE as MATCHER` (in parentheses beside `::` and `++`), `#(name: Type)` or `_`";

/// Gives the matchers, less any clauses that have mistakes, and the starts of those whose headers have.
pub fn parse(mut cursor: Cursor<'_>, errors: &mut Errors) -> (Vec<Matcher>, Vec<ItemStart>) {
    let (mut matchers, mut broken) = (Vec::new(), Vec::new());
    while !cursor.is_empty() {
        let mut header = cursor.take_until(|rest| rest.group(Delimiter::Brace).is_some() || rest.at(";"));
        let body = cursor.eat_group(Delimiter::Brace);
        cursor.eat(";");
        let Some(item) = errors.keep(ItemStart::parse(&mut header, "struct", FORM)) else { continue };
        let before = errors.count();
        let Some(mut matcher) = errors.keep(self::header(item.clone(), header)) else {
            broken.push(item);
            continue;
        };
        match body {
            Some(body) => Cursor::inside(body, |body| clauses(body, &mut matcher, errors)),
            None => errors.add(matcher.item.name.span(), format!("this matcher has no clauses; {FORM}")),
        }
        matchers.push(Matcher { is_whole: errors.count() == before, ..matcher });
    }
    (matchers, broken)
}

fn header(item: ItemStart, mut cursor: Cursor<'_>) -> syn::Result<Matcher> {
    let generics = function::generics(&mut cursor)?;
    let parameters = cursor.eat_group(Delimiter::Parenthesis).map(typed_names).transpose()?;
    if cursor.eat_word("for").is_none() || cursor.is_empty() {
        return fail(cursor.span(), format!("expected `for` and the type of the target; {FORM}"));
    }
    let mut target_generics = function::generics(&mut cursor)?;
    let target = limits::parse(cursor.take_until(|rest| rest.at_word("where")).stream())?;
    target_generics.where_clause = limits::parse(cursor.stream())?;
    let (clauses, fingerprints) = Default::default();
    Ok(Matcher { item, generics, parameters, target_generics, target, clauses, fingerprints, is_whole: true })
}

fn clauses(mut cursor: Cursor<'_>, matcher: &mut Matcher, errors: &mut Errors) {
    while !cursor.is_empty() {
        // A clause may have a doc comment, for the reader of the source.
        while cursor.at("#") && cursor.skip(1).group(Delimiter::Bracket).is_some() {
            cursor.take(2);
        }
        let mut head =
            cursor.take_until(|rest| rest.at(";") || rest.group(Delimiter::Brace).is_some_and(|it| !has_fields(it)));
        let arms = cursor.eat_group(Delimiter::Brace);
        cursor.eat(";").or_else(|| cursor.eat(","));
        if head.at_word("fingerprint") && !head.skip(1).at("::") {
            matcher.fingerprints.extend(errors.keep(fingerprint(head, arms)));
            continue;
        }
        let (head, bounds) = (head.take_until(|rest| rest.at_word("where")), head);
        matcher.clauses.extend(errors.keep(clause(head, bounds, arms)));
    }
}

fn fingerprint(head: Cursor<'_>, arms: Option<&Group>) -> syn::Result<Fingerprint> {
    let (span, is_of_value) = (head.span(), head.skip(1).at_word("of") && head.skip(2).at_word("value"));
    match arms.filter(|_| head.tokens.len() == if is_of_value { 3 } else { 1 }) {
        Some(arms) => Ok(Fingerprint { span, is_of_value, arms: Cursor::inside(arms, self::arms)? }),
        None => fail(span, "write `fingerprint { target => key }`, or `fingerprint of value { value => key }`"),
    }
}

/// Whether braces hold `field: slot`, and not arms.
fn has_fields(braces: &Group) -> bool {
    Cursor::inside(braces, |inside| inside.ident().is_some() && inside.skip(1).at(":") && !inside.skip(1).at("::"))
}

fn clause(mut cursor: Cursor<'_>, bounds: Cursor<'_>, arms: Option<&Group>) -> syn::Result<MatcherClause> {
    let (span, bounds) = (cursor.span(), limits::parse(bounds.stream())?);
    if let Some(arms) = arms {
        if cursor.at_tight_path() && cursor.tokens.len() <= 5 {
            return fail(span, "a clause with arms names its constructor with no path; the short form ends in `;`");
        }
        let head = whole_head(cursor)?;
        if matches!(head.kind, HeadKind::Slot(_) | HeadKind::Wildcard) {
            let message = "`_` and `$x` need no clause; a head is a constructor, `[]`, `::`, `++` or a value";
            return fail(head.span, message);
        }
        return Ok(MatcherClause { head, bounds, arms: Arms::Written(Cursor::inside(arms, self::arms)?) });
    }
    let prefix = cursor.take_until(|rest| rest.ident().is_some() && !rest.skip(1).at("::"));
    let is_path = prefix.is_empty() || prefix.ident().is_some() || prefix.at("::");
    let (prefix, Some(name)) = (prefix.stream(), cursor.ident().filter(|name| is_path && is_capitalised(name))) else {
        let short = "only a variant, `Type::Name(slots);`, needs none";
        return fail(span, format!("this clause needs arms, as in `HEAD {{ target => next targets }}`; {short}"));
    };
    Ok(MatcherClause { head: whole_head(cursor)?, bounds, arms: Arms::Variant(quote!(#prefix #name)) })
}

fn arms(mut cursor: Cursor<'_>) -> syn::Result<Vec<Arm>> {
    let mut arms = Vec::new();
    while !cursor.is_empty() {
        let pattern = cursor.take_until(|rest| rest.at("=>"));
        if pattern.is_empty() || cursor.eat("=>").is_none() || cursor.is_empty() {
            return fail(pattern.span(), "an arm is written `pattern => next targets`, as in Rust's `match`");
        }
        let body = cursor.take(matching::body_length(cursor)?);
        cursor.eat(",");
        arms.push((pattern.stream(), body.stream(), body.span()));
    }
    Ok(arms)
}

/// All the tokens, as a slot or a head.
fn whole_head(mut cursor: Cursor<'_>) -> syn::Result<Head> {
    let mut matcher = cursor;
    let ty = matcher.take_type_until(|rest| rest.at_word("as"));
    if matcher.eat_word("as").is_some() {
        if ty.is_empty() || matcher.is_empty() {
            return fail(cursor.span(), SLOT);
        }
        let slot = Box::new((limits::parse(ty.stream())?, limits::parse(matcher.stream())?));
        return Ok(Head { span: ty.span(), kind: HeadKind::Slot(slot) });
    }
    let (mut links, mut last) = (Vec::new(), atom(&mut cursor)?);
    while !cursor.is_empty() {
        let span = cursor.span();
        let name = ["::", "++"].into_iter().find(|name| links.len() < MAX_PARTS && cursor.eat(name).is_some());
        let Some(name) = name else { return fail(span, "expected `::`, `++` or the clause's arms") };
        links.push((std::mem::replace(&mut last, atom(&mut cursor)?), span, name));
    }
    Ok(links.into_iter().rfold(last, |right, (left, span, name)| Head::node(span, name, vec![left, right])))
}

fn heads(group: &Group) -> syn::Result<Vec<Head>> {
    let heads = Cursor::each(group, whole_head)?;
    match heads.get(MAX_PARTS) {
        Some(extra) => fail(extra.span, format!("a head has {MAX_PARTS} parts at most")),
        None => Ok(heads),
    }
}

fn atom(cursor: &mut Cursor<'_>) -> syn::Result<Head> {
    let span = cursor.span();
    if cursor.eat_word("_").is_some() {
        return Ok(Head { span, kind: HeadKind::Wildcard });
    }
    if cursor.eat("#").is_some() {
        let mut names = cursor.eat_group(Delimiter::Parenthesis).map(typed_names).transpose()?.unwrap_or_default();
        return match names.pop().filter(|_| names.is_empty()) {
            Some((name, ty)) => Ok(Head { span, kind: HeadKind::Value(name, Box::new(ty)) }),
            None => fail(span, "a value slot is written `#(name: Type)`"),
        };
    }
    if let Some(group) = cursor.eat_group(Delimiter::Parenthesis) {
        let mut parts = heads(group)?;
        return Ok(if parts.len() == 1 { parts.remove(0) } else { Head::node(span, "()", parts) });
    }
    if let Some(group) = cursor.eat_group(Delimiter::Bracket) {
        let cons = |rest, first| Head::node(span, "::", vec![first, rest]);
        return Ok(heads(group)?.into_iter().rfold(Head::node(span, "[]", Vec::new()), cons));
    }
    let Some(name) = cursor.ident() else { return fail(span, SLOT) };
    cursor.next();
    if !is_capitalised(&name) {
        let is_call = cursor.group(Delimiter::Parenthesis).is_some();
        let advice = "a constructor starts with a capital, since lower case marks a pattern function";
        return fail(span, if is_call { advice } else { SLOT });
    }
    let (fields, parts) = match cursor.eat_group(Delimiter::Brace) {
        Some(group) => Cursor::each(group, field)?.into_iter().unzip(),
        None => (Vec::new(), cursor.eat_group(Delimiter::Parenthesis).map(heads).transpose()?.unwrap_or_default()),
    };
    Ok(Head { span, kind: HeadKind::Node { name: name.to_string(), parts, fields } })
}

fn field(cursor: Cursor<'_>) -> syn::Result<(Ident, Head)> {
    let mut slot = cursor.skip(1);
    match (cursor.ident(), slot.eat(":").map(|_| whole_head(slot)).transpose()?) {
        (Some(name), Some(head @ Head { kind: HeadKind::Slot(_), .. })) => Ok((name, head)),
        _ => fail(cursor.span(), "expected `field: TYPE as MATCHER`"),
    }
}
