//! Reads the input of `pattern_fn!`.

use proc_macro2::{Delimiter, Group, Ident};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Generics, Type, Visibility};

use super::limits::{self, MAX_PARTS};
use super::{Call, Cursor, Expr, Kind, Pattern, is_capitalised, pattern, same_variable};
use crate::errors::{Errors, fail};

pub struct Function {
    pub item: ItemStart,
    pub generics: Generics,
    /// `None` if there is one list of parameters only.
    pub values: Option<Vec<(Ident, Type)>>,
    pub parameters: Vec<Ident>,
    /// The target and the matcher after `for`.
    pub signature: Option<(Type, Type)>,
    pub body: Pattern,
}

impl Function {
    pub fn name(&self) -> String {
        self.item.name.unraw().to_string()
    }

    pub fn is_named_by(&self, call: &Call) -> bool {
        call.path.as_name() == Some(self.name())
    }

    /// The type of the value parameter that `path` names, if it names one.
    pub fn value_type(&self, path: &Expr) -> Option<&Type> {
        let name = path.as_ident()?;
        self.values.iter().flatten().find(|(value, _)| same_variable(value, &name)).map(|(_, ty)| ty)
    }

    /// The calls in the body, but for those of value parameters.
    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        self.body.nodes().filter_map(|node| match &node.kind {
            Kind::Call(call) if self.value_type(&call.path).is_none() => Some(call),
            _ => None,
        })
    }
}

/// The start of a pattern function or a matcher: enough to leave a stub if the rest has a mistake.
#[derive(Clone)]
pub struct ItemStart {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
}

impl ItemStart {
    pub fn parse(cursor: &mut Cursor<'_>, keyword: &str, form: &str) -> syn::Result<Self> {
        let start = cursor.span();
        let prefix = cursor.take_until(|rest| rest.at_word(keyword));
        if cursor.eat_word(keyword).is_none() {
            return fail(start, format!("expected `{keyword}`; {form}"));
        }
        let read = |input: ParseStream<'_>| Ok((input.call(Attribute::parse_outer)?, input.parse()?));
        limits::check_depth(&prefix.stream(), 0)?;
        let (attributes, visibility) = read.parse2(prefix.stream())?;
        let name = pattern::variable_name(cursor, "").or_else(|error| fail(error.span(), "expected a name"))?;
        Ok(Self { attributes, visibility, name })
    }

    /// The attributes that decide whether the item exists, and its lints, for all that is generated beside it.
    pub fn shared_attributes(&self) -> Vec<&Attribute> {
        let shared = |attribute: &&Attribute| ["cfg", "allow"].iter().any(|name| attribute.path().is_ident(name));
        self.attributes.iter().filter(shared).collect()
    }
}

/// Gives the functions, and the starts of those that have mistakes.
pub fn parse(mut cursor: Cursor<'_>, errors: &mut Errors) -> (Vec<Function>, Vec<ItemStart>) {
    let (mut functions, mut broken) = (Vec::new(), Vec::new());
    while !cursor.is_empty() {
        let mut tokens = cursor.take_until(|rest| rest.at(";"));
        cursor.eat(";");
        let Some(item) = errors.keep(ItemStart::parse(&mut tokens, "fn", FORM)) else { continue };
        let parsed = function(item.clone(), tokens, errors);
        match errors.keep(parsed).flatten() {
            Some(function) => functions.push(function),
            None => broken.push(item),
        }
    }
    (functions, broken)
}

const FORM: &str = "write `fn name(p, q) = PATTERN;`";

fn function(item: ItemStart, mut cursor: Cursor<'_>, errors: &mut Errors) -> syn::Result<Option<Function>> {
    if is_capitalised(&item.name) {
        return fail(item.name.span(), "a pattern function starts in lower case, since a capital marks a constructor");
    }
    let mut header = cursor.take_type_until(|rest| rest.at("="));
    let mut generics = generics(&mut header)?;
    let Some(first) = header.eat_group(Delimiter::Parenthesis) else {
        return fail(header.span(), format!("expected the parameters; {FORM}"));
    };
    let (values, parameters) = match header.eat_group(Delimiter::Parenthesis) {
        Some(second) => (Some(typed_names(first)?), parameters(second)?),
        None => (None, parameters(first)?),
    };
    let signature = header.eat_word("for").map(|_| signature(header.take_until(|rest| rest.at_word("where"))));
    let signature = signature.transpose()?;
    if header.at_word("where") {
        generics.where_clause = Some(limits::parse(header.take(header.tokens.len()).stream())?);
    }
    if !header.is_empty() || cursor.eat("=").is_none() {
        return fail(header.span(), format!("expected `for TARGET as MATCHER` or `=`; {FORM}"));
    }
    if let Some(next) = cursor.find(|rest| rest.at_word("fn")) {
        return fail(cursor.skip(next).span(), "expected `;` before the next function");
    }
    let Some(body) = pattern::parse(cursor, &parameters, errors) else { return Ok(None) };
    Ok(Some(Function { item, generics, values, parameters, signature, body }))
}

/// `<...>`, if that comes next.
pub fn generics(cursor: &mut Cursor<'_>) -> syn::Result<Generics> {
    let (is_open, start) = (cursor.at("<"), cursor.tokens.len());
    limits::parse(cursor.take_type_until(|rest| !is_open || rest.tokens.len() < start).stream())
}

fn signature(mut cursor: Cursor<'_>) -> syn::Result<(Type, Type)> {
    const FORM: &str = "a signature names types, as in `for [i32] as Multiset<Integer>`";
    let target = cursor.take_type_until(|rest| rest.at_word("as"));
    if target.is_empty() || cursor.eat_word("as").is_none() || cursor.is_empty() {
        return fail(target.span(), FORM);
    }
    if cursor.ident().is_some() && cursor.skip(1).group(Delimiter::Parenthesis).is_some() {
        return fail(cursor.skip(1).span(), FORM);
    }
    Ok((limits::parse(target.stream())?, limits::parse(cursor.stream())?))
}

fn parameters(group: &Group) -> syn::Result<Vec<Ident>> {
    let mut names = Vec::new();
    Cursor::each(group, |mut tokens| {
        let span = tokens.span();
        let message = match pattern::variable_name(&mut tokens, "").ok().filter(|name| !is_capitalised(name)) {
            _ if tokens.at(":") => "values have a list of their own: `fn name(value: Type)(p, q)`",
            Some(new) if names.iter().any(|it| same_variable(it, &new)) => &format!("`{new}` is a parameter already"),
            Some(_) if names.len() == MAX_PARTS => &format!("a pattern function has {MAX_PARTS} parameters at most"),
            Some(name) if tokens.is_empty() => return Ok(names.push_mut(name).clone()),
            _ => "a parameter is a bare name in lower case",
        };
        fail(span, message)
    })
}

/// `(name: Type, ...)`.
pub fn typed_names(group: &Group) -> syn::Result<Vec<(Ident, Type)>> {
    Cursor::each(group, |mut tokens| {
        let span = tokens.span();
        match (pattern::variable_name(&mut tokens, ""), tokens.eat(":")) {
            (Ok(name), Some(_)) if !tokens.is_empty() => Ok((name, limits::parse(tokens.stream())?)),
            _ => fail(span, "expected `name: Type`"),
        }
    })
}
