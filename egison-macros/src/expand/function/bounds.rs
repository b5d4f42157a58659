//! Follows a function's body from its subject to name the type at each place, as a chain of associated types. That
//! gives the subjects of the parameters and, where there is no signature, the bounds that the body needs.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::Lit;
use syn::spanned::Spanned;

use crate::errors::Errors;
use crate::expand::matcher_type::Names;
use crate::expand::tokens::{at, hashed, number};
use crate::expand::types::{self, with_lifetimes};
use crate::syntax::function::Function;
use crate::syntax::{Call, Expr, Kind, Name, Pattern, limits, variable_key};

const EXPRESSION: &str = "an expression beyond a variable or a literal";

/// The type at a place, and the bounds under which it can be named.
#[derive(Clone)]
pub struct Place {
    pub ty: TokenStream,
    pub needs: Vec<TokenStream>,
    /// Whether the way here leads through a function that is a value parameter.
    pub through_value: bool,
}

impl Place {
    pub fn root(ty: TokenStream) -> Self {
        Self { ty, needs: Vec::new(), through_value: false }
    }

    fn project(&self, bound: &TokenStream, item: &str) -> Self {
        // Errors at one place are shown once.
        let here = at(self.ty.span());
        let (ty, item) = (&self.ty, Ident::new(item, here));
        let needs = self.needs.iter().cloned().chain([quote!(#ty: #bound)]).collect();
        Self { ty: quote_spanned!(here=> <#ty as #bound>::#item), needs, ..*self }
    }

    fn as_parts(&self, length: usize) -> Self {
        let length = number(length);
        let Self { ty, mut needs, through_value } = self.project(&quote!(__egison::tuple::Unpack<#length>), "Parts");
        let ty = quote!(__egison::tuple::Parts<#ty>);
        needs.push(quote!(#ty: __egison::traits::Subject));
        Self { ty, needs, through_value }
    }

    /// The type of what `$x` binds here.
    fn bound(&self) -> TokenStream {
        let ty = &self.ty;
        quote!(<#ty as __egison::traits::Subject>::Bound)
    }

    fn parts(&self, count: usize) -> Vec<Self> {
        (0..count).map(|index| self.project(&quote!(__egison::tuple::Subjects), &format!("T{index}"))).collect()
    }
}

/// Whether a parameter may be matched against the pattern's own subject, and not only against its parts.
fn passes_on_whole(pattern: &Pattern) -> bool {
    match pattern.kind {
        Kind::Parameter(_) => true,
        Kind::Tuple(_) => false,
        _ => pattern.children().iter().any(passes_on_whole),
    }
}

/// Functions that call each other.
type Group<'a> = &'a [&'a Function];

pub struct Walk<'a> {
    function: &'a Function,
    /// The members of its group that are not being walked already.
    others: Vec<&'a Function>,
    group: Group<'a>,
    /// Whether to work out all that the body needs, and not only where its parameters are.
    complete: bool,
    pub parameters: Vec<Option<Place>>,
    pub bounds: Vec<TokenStream>,
    /// A type parameter for each call, which stands for the generics of the function called.
    pub vias: BTreeMap<String, Ident>,
    /// How each call of a value parameter uses its arguments.
    pub value_calls: Vec<(*const Call, TokenStream)>,
    /// Assertions that the body's integers suit the targets, for each instance to make.
    pub literals: Vec<TokenStream>,
    pub errors: Errors,
    /// Where the pattern that is being visited stands.
    span: Span,
    /// The type of each variable, and the types of the subjects that sequential patterns and loops have put off.
    variables: BTreeMap<String, TokenStream>,
    places: Vec<Place>,
    rounds: Vec<Place>,
    /// The types that a `distinct` matches. Their rests have the same type, and rustc needs them spelled so.
    distincts: BTreeSet<String>,
}

impl<'a> Walk<'a> {
    pub fn run(function: &'a Function, group: Group<'a>, subject: &Place, complete: bool) -> Self {
        Self::among(function, group, group, subject, complete)
    }

    /// Walks again for as long as it finds more `distincts`.
    fn among(function: &'a Function, group: Group<'a>, left: &[&'a Function], subject: &Place, complete: bool) -> Self {
        let lifetime = syn::parse_quote!('__value);
        let typed = |(name, ty): &(Ident, _)| (variable_key(name), with_lifetimes(ty, &lifetime).to_token_stream());
        let new = |distincts| Self {
            function,
            others: left.iter().copied().filter(|other| !std::ptr::eq(*other, function)).collect(),
            group,
            complete,
            parameters: vec![None; function.parameters.len()],
            bounds: Vec::new(),
            vias: BTreeMap::new(),
            value_calls: Vec::new(),
            literals: Vec::new(),
            errors: Errors::default(),
            span: function.body.span,
            variables: function.values.iter().flatten().map(typed).collect(),
            places: Vec::new(),
            rounds: Vec::new(),
            distincts,
        };
        let subject = &match types::tuple_length(function).filter(|_| passes_on_whole(&function.body)) {
            Some(length) => subject.as_parts(length),
            None => subject.clone(),
        };
        let mut known = BTreeSet::new();
        loop {
            let mut walk = new(known.clone());
            walk.visit(&function.body, subject);
            if walk.distincts == known {
                return walk;
            }
            known = walk.distincts;
        }
    }

    fn need(&mut self, place: &Place, bound: &TokenStream) {
        // A bound that fails is shown from its first token to its last.
        let (ty, mut bound) = (&place.ty, Vec::from_iter(bound.clone()));
        for end in [0, bound.len() - 1] {
            bound[end].set_span(at(self.span));
        }
        self.bounds.push(quote!(#ty: #(#bound)*));
    }

    /// Says that a place has the type that an earlier one had.
    fn same(&mut self, place: &Place, ty: &TokenStream) {
        if place.ty.to_string() != ty.to_string() {
            self.need(place, &quote!(__egison::function::Is<#ty>));
        }
    }

    fn visit(&mut self, pattern: &Pattern, place: &Place) {
        self.span = pattern.span;
        let children = pattern.children();
        let is_distinct = !self.distincts.is_empty() && self.distincts.contains(&place.ty.to_string());
        let is_native = self.function.signature.as_ref().is_some_and(|(_, it)| types::mentions(it, "Native"));
        let inner = match &pattern.kind {
            _ if self.complete && pattern.path().is_some() => return self.needs_signature(pattern.span, "a path"),
            Kind::As(..) if self.complete => return self.needs_signature(pattern.span, "`as`"),
            Kind::Anywhere(..) if self.complete => return self.needs_signature(pattern.span, "`anywhere`"),
            // Stable Rust cannot name the type of a field, so a parameter there is taken to be of the path's own.
            _ if is_native && pattern.path().is_some() => return pattern.nodes().for_each(|it| self.leaf(it, place)),
            Kind::As(inner, matcher) if inner.has_parameter() => self.rematched(matcher, place).into_iter().collect(),
            Kind::Cons(_) if is_distinct => vec![place.project(&quote!(__egison::traits::Cons), "Head"), place.clone()],
            Kind::Join(_) if is_distinct => vec![place.clone(); 2],
            Kind::Cons(_) => self.sides(place, &quote!(__egison::traits::Cons), ["Head", "Tail"]),
            Kind::Join(_) => self.sides(place, &quote!(__egison::traits::Join), ["Left", "Right"]),
            Kind::Tuple(parts) => {
                let count = number(parts.len());
                self.part(place, &quote!(__egison::tuple::Unpack<#count>), "Parts").parts(parts.len())
            }
            Kind::Constructor(name, parts) => self.constructor(name, place, Some(parts.len())).parts(parts.len()),
            Kind::Record { name, fields, open, .. } => {
                self.constructor(name, place, (!open).then_some(fields.len()));
                let name = hashed(&name.last.to_string());
                let part = |field| self.part(place, &quote!(__egison::traits::Field<#name, #field>), "Part");
                fields.iter().map(|field| hashed(&field.to_string())).map(part).collect()
            }
            Kind::Elided { name, patterns, front } => {
                let whole = name.as_ref().map_or_else(|| place.clone(), |name| self.constructor(name, place, None));
                let count = number(patterns.len());
                let ends = self.sides(&whole, &quote!(__egison::Ends<#count>), ["Front", "Back"]);
                let back = ends[1].parts(patterns.len() - front);
                ends[0].parts(*front).into_iter().chain(back.into_iter().rev()).collect()
            }
            Kind::Call(call) => return self.call(call, place),
            Kind::Sequential(steps) => return self.sequential(steps, place),
            Kind::Or(branches) => return self.or(branches, place),
            Kind::Loop(repeat) => {
                let usize = quote!(__egison::core::primitive::usize);
                self.variables.extend(repeat.counter.as_ref().map(|name| (variable_key(name), usize)));
                self.braces(&children[0], place, repeat.distinct);
                return self.visit(&children[1], place);
            }
            Kind::Distinct(body) => return self.braces(body, place, true),
            Kind::Then(then) => {
                let Some(whole) = self.rounds.pop() else { return };
                self.same(place, &whole.ty);
                self.visit(then, &whole);
                return self.rounds.push(whole);
            }
            Kind::Not(inner) => {
                let outer = self.variables.clone();
                self.visit(inner, place);
                self.variables = outer;
                return;
            }
            _ => {
                self.leaf(pattern, place);
                vec![place.clone(); children.len()]
            }
        };
        children.iter().zip(&inner).for_each(|(child, place)| self.visit(child, place));
    }

    /// The place on the left of `as MATCHER`.
    fn rematched(&mut self, matcher: &Expr, place: &Place) -> Option<Place> {
        let parameters = Vec::from_iter(self.function.values.iter().flatten().cloned());
        let names = Names { own_type: None, parameters: &parameters, generics: &self.function.generics };
        let typed = limits::parse(matcher.tokens.clone()).and_then(|matcher| Ok(names.typed(&matcher)?.1));
        let (matcher, mut target) =
            (self.errors.keep(typed)?, place.project(&quote!(__egison::traits::Subject), "Bound"));
        if ["Integer", "Mod"].contains(&&*matcher.to_string()) {
            let bound = &target.ty;
            target.ty = quote!(__egison::traits::Owned<#bound>);
        }
        let bound = std::mem::replace(&mut target.ty, matcher);
        Some(target.project(&quote!(__egison::traits::Matcher<#bound>), "Subject"))
    }

    /// The braces of a loop or a `distinct`.
    fn braces(&mut self, body: &Pattern, place: &Place, is_distinct: bool) {
        if is_distinct {
            self.need(place, &quote!(__egison::function::Distinct));
            self.distincts.insert(place.ty.to_string());
        }
        self.rounds.push(place.clone());
        self.visit(body, place);
        self.rounds.pop();
    }

    fn part(&mut self, place: &Place, bound: &TokenStream, name: &str) -> Place {
        self.need(place, bound);
        place.project(bound, name)
    }

    fn sides(&mut self, place: &Place, bound: &TokenStream, [first, second]: [&str; 2]) -> Vec<Place> {
        vec![self.part(place, bound, first), place.project(bound, second)]
    }

    /// The tuple that is the item `name` of the bound, with `arity` parts if that is known.
    fn tuple(&mut self, place: &Place, bound: &TokenStream, name: &str, arity: Option<usize>) -> Place {
        let parts = self.part(place, bound, name);
        if let Some(arity) = arity.map(number) {
            self.need(&parts, &quote!(__egison::tuple::Arity<#arity>));
        }
        parts
    }

    fn constructor(&mut self, name: &Name, place: &Place, arity: Option<usize>) -> Place {
        let name = hashed(&name.last.to_string());
        let bound = if self.complete { quote!(traits::Constructor) } else { quote!(matcher::Outline) };
        self.tuple(place, &quote!(__egison::#bound<#name>), "Parts", arity)
    }

    fn leaf(&mut self, pattern: &Pattern, place: &Place) {
        match &pattern.kind {
            Kind::Parameter(index) => {
                let first = self.parameters[*index].get_or_insert_with(|| place.clone()).ty.clone();
                self.same(place, &first);
            }
            Kind::Place => self.places.push(place.clone()),
            _ if !self.complete => {}
            Kind::NextRound => self.rounds.last().cloned().into_iter().for_each(|round| self.same(place, &round.ty)),
            Kind::Nil => self.need(place, &quote!(__egison::traits::Nil)),
            Kind::Variable(name) => drop(self.variables.insert(variable_key(name), place.bound())),
            Kind::Append(name) => {
                let first = self.variables.entry(format!("{}[]", variable_key(name))).or_insert(place.bound()).clone();
                self.binds_alike(&place.bound(), &first);
            }
            Kind::Value(value) => self.value(value, place, &quote!(Value)),
            Kind::Range { .. } => pattern.expressions().for_each(|bound| self.value(bound, place, &quote!(Ordered))),
            Kind::Predicate(expr) | Kind::Let { value: expr, .. } => self.needs_signature(expr.span, EXPRESSION),
            _ => {}
        }
    }

    fn needs_signature(&mut self, span: Span, what: &str) {
        if self.errors.is_empty() {
            self.errors.add(span, lacks_signature(what));
        }
    }

    fn value(&mut self, value: &Expr, place: &Place, test: &TokenStream) {
        let (ty, bound) = (&place.ty, place.bound());
        let value_type = match value.as_ident().and_then(|name| self.variables.get(&variable_key(&name))) {
            Some(variable) => variable.clone(),
            None if value.is_untyped_integer() => {
                self.bounds.push(quote!(#bound: __egison::function::Number));
                self.literals.extend(wide_literal(value, ty));
                quote!(__egison::function::Literal<#ty>)
            }
            None if let Some(literal) = literal_type(value) => literal,
            None => return self.needs_signature(value.span, EXPRESSION),
        };
        self.need(place, &quote!(__egison::traits::#test<#value_type>));
    }

    fn binds_alike(&mut self, ty: &TokenStream, first: &TokenStream) {
        if ty.to_string() != first.to_string() {
            self.bounds.push(quote!(#ty: __egison::function::Is<#first>));
        }
    }

    fn or(&mut self, branches: &[Pattern], place: &Place) {
        let (outer, places) = (self.variables.clone(), self.places.len());
        let mut first: Option<(BTreeMap<String, TokenStream>, Vec<Place>)> = None;
        for branch in branches {
            self.visit(branch, place);
            let own = (std::mem::replace(&mut self.variables, outer.clone()), self.places.split_off(places));
            let (variables, places) = first.get_or_insert_with(|| own.clone());
            for (name, ty) in own.0 {
                let first = variables.entry(name).or_insert_with(|| ty.clone());
                self.binds_alike(&ty, first);
            }
            own.1.iter().zip(places).for_each(|(own, first)| self.same(own, &first.ty));
        }
        let (variables, places) = first.unwrap_or_default();
        self.variables = variables;
        self.places.extend(places);
    }

    fn sequential(&mut self, steps: &[Pattern], place: &Place) {
        let (mut place, outer) = (place.clone(), self.places.len());
        for (index, step) in steps.iter().enumerate() {
            if index > 0 {
                let places = self.places.split_off(outer);
                let types = Vec::from_iter(places.iter().map(|place| &place.ty));
                let ty =
                    if let [only] = types[..] { only.clone() } else { quote!(__egison::tuple::Parts<(#(#types,)*)>) };
                let needs = places.iter().flat_map(|place| place.needs.clone()).collect();
                place = Place { ty, needs, through_value: places.iter().any(|place| place.through_value) };
            }
            self.visit(step, &place);
        }
    }

    fn call(&mut self, call: &Call, place: &Place) {
        let (ty, count) = (&place.ty, call.arguments.len());
        let named = |member: &&&Function| member.is_named_by(call);
        let inner: Vec<Option<Place>> = if let Some(value) = self.function.value_type(&call.path) {
            self.value_calls.push((call, quote!(<#value as __egison::traits::PatternFn<#ty>>::USES)));
            let callee = Place { ty: quote!(#value), through_value: true, ..place.clone() };
            self.parameters_of(&callee, &quote!(__egison::traits::PatternFn<#ty>), count)
        } else if let Some(other) = self.others.iter().find(named) {
            Self::among(other, self.group, &self.others, place, false).parameters
        } else if self.group.iter().any(|member| named(&member)) {
            // The parameters of a function that is being walked have their places elsewhere in its body.
            if self.function.is_named_by(call) { self.parameters.clone() } else { Vec::new() }
        } else {
            let path = &call.path.tokens;
            let callee = Place { ty: path.clone(), ..place.clone() };
            let bound = if self.complete {
                let next = format_ident!("__Via{}", self.vias.len());
                let via = self.vias.entry(format!("{path} {ty}")).or_insert(next);
                let (here, via) = (at(call.path.span), via.clone());
                let values = quote_spanned!(here=> <#path as __egison::function::Usage>::Values);
                self.need(&callee, &quote_spanned!(here=> __egison::function::Definition<#ty, #via, Values = #values>));
                quote_spanned!(here=> __egison::function::Definition<#ty, #via>)
            } else {
                quote!(__egison::function::Signature<#ty>)
            };
            self.parameters_of(&callee, &bound, count)
        };
        for (argument, place) in call.arguments.iter().zip(inner) {
            place.iter().for_each(|place| self.visit(argument, place));
        }
    }

    fn parameters_of(&mut self, callee: &Place, bound: &TokenStream, count: usize) -> Vec<Option<Place>> {
        self.tuple(callee, bound, "Params", Some(count)).parts(count).into_iter().map(Some).collect()
    }
}

pub fn lacks_signature(what: &str) -> String {
    format!("{what} needs a signature; add one before `=`, such as `for [i32] as List<Integer>`")
}

fn literal_type(value: &Expr) -> Option<TokenStream> {
    Some(match value.as_literal()? {
        Lit::Str(_) => quote!(&'static __egison::core::primitive::str),
        Lit::Char(_) => quote!(__egison::core::primitive::char),
        Lit::Bool(_) => quote!(__egison::core::primitive::bool),
        Lit::Byte(_) => quote!(__egison::core::primitive::u8),
        Lit::Float(number) if number.suffix().is_empty() => quote!(__egison::core::primitive::f64),
        number @ (Lit::Int(_) | Lit::Float(_)) => format_ident!("{}", number.suffix()).into_token_stream(),
        _ => return None,
    })
}

/// An assertion for an integer literal that some integer type cannot hold.
fn wide_literal(literal: &Expr, subject: &TokenStream) -> Option<TokenStream> {
    let Some(Lit::Int(number)) = literal.as_literal() else { return None };
    if number.base10_parse::<i8>().is_ok_and(|small| small >= 0) {
        return None;
    }
    let message = format!("the target's type cannot hold {number}, so this matcher cannot compare the two");
    let tokens = &literal.tokens;
    Some(quote_spanned! {at(literal.span)=>
        const { __egison::core::assert!(
            <#subject as __egison::traits::Subject>::FACTS.compares_natively || {
                let (__least, __most) =
                    <<#subject as __egison::traits::Subject>::Bound as __egison::function::Number>::RANGE;
                __least <= #tokens && #tokens <= __most
            },
            #message
        ) }
    })
}
