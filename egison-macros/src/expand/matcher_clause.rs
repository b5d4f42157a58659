//! Writes the clauses of a `matcher!`: each is a method of the matcher, and an impl that calls it.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{GenericParam, Type, parse_quote};

use super::matcher::Shared;
use super::types::{self, mentions, with_lifetimes};
use super::{at, hashed, number};
use crate::errors::{Errors, fail};
use crate::plan::{SHAPE_DEPTH, passes_values};
use crate::syntax::matcher::{Arms, Clause, Head, Kind};

/// How many clauses for special shapes one constructor may have: the ranks of the runtime's `Probe`.
const MAX_SPECIAL: usize = 4;

struct Slot {
    ty: Type,
    matcher: TokenStream,
    subject: TokenStream,
    /// What the impls must ask, if the slot is generic.
    bound: Option<TokenStream>,
}

struct Typed<'a> {
    clause: &'a Clause,
    /// The constructor, or `#` for the value clause.
    name: &'a str,
    method: Ident,
    slots: Vec<Slot>,
    /// Each value slot's name, and its type with any outer `&` left as it is.
    values: Vec<(&'a Ident, Type)>,
    is_special: bool,
}

pub fn expand(shared: &Shared<'_>, errors: &mut Errors) -> TokenStream {
    let mut clauses: Vec<Typed<'_>> = Vec::new();
    for (index, clause) in shared.matcher.clauses.iter().enumerate() {
        let typed = typed(shared, clause, index).and_then(|typed| check(&typed, &clauses).map(|()| typed));
        clauses.extend(errors.keep(typed));
    }
    // Every clause may use every slot's matcher in its arms.
    let slot_bounds =
        Vec::from_iter(clauses.iter().flat_map(|clause| &clause.slots).filter_map(|slot| slot.bound.clone()));
    let write = |(index, clause): (usize, &Typed<'_>)| {
        let own = clause.clause.bounds.iter().flat_map(|bounds| &bounds.predicates).map(ToTokens::to_token_stream);
        let bounds = Vec::from_iter(slot_bounds.iter().cloned().chain(own));
        let alike = |other: &&Typed<'_>| other.name == clause.name;
        let implementation = if clause.is_special {
            let rank = clauses[..index].iter().filter(alike).filter(|other| other.is_special).count();
            let stands_alone = rank == 0 && clauses.iter().filter(alike).all(|other| other.is_special);
            special(shared, clause, rank, stands_alone, &bounds)
        } else {
            general(shared, clause, &bounds)
        };
        [method(shared, clause, &bounds), implementation]
    };
    clauses.iter().enumerate().flat_map(write).chain(algebraic_equality(shared, &clauses, &slot_bounds)).collect()
}

/// The value clause that comes with the short form: equal variants, and fields that their matchers hold equal.
fn algebraic_equality(shared: &Shared<'_>, clauses: &[Typed<'_>], slot_bounds: &[TokenStream]) -> Option<TokenStream> {
    let (mut arms, mut bounds) = (Vec::new(), slot_bounds.to_vec());
    for typed in clauses {
        // What a written clause means for equality is for its author to say.
        let Arms::Variant(path) = &typed.clause.arms else { return None };
        let ((pattern, names), method) = (variant_pattern(&typed.clause.head, path), &typed.method);
        let parts = Vec::from_iter((0..names.len()).map(|index| format_ident!("__part{index}")));
        let types = Vec::from_iter(typed.slots.iter().map(|slot| compared(&slot.ty)));
        let generic = typed.slots.iter().zip(&types).filter(|(slot, _)| slot.bound.is_some());
        bounds.extend(generic.map(|(Slot { subject, .. }, ty)| quote!(#subject: __egison::Value<#ty>)));
        let tests = types.iter().zip(&parts).zip(&names).map(|((ty, part), name)| {
            let field = quote!(__egison::FieldOf::<_, #ty>::new(#part, #name));
            super::derive::is_equal(&field, &quote!(__egison::PhantomData<__V>), name.span())
        });
        arms.push(
            quote!(#pattern => match __egison::first_found(__egison::copy(&self.0).#method(__egison::copy(&self.1))) {
                __egison::Some((#(#parts,)*)) => true
                    #(&& #tests)*,
                __egison::None => false,
            }),
        );
    }
    let (target, subject) = (compared(&shared.target), &shared.subject);
    let generics = vec![parse_quote!(__V: __egison::AsValue<#target> + ?__egison::Sized)];
    let header = shared.header(generics, &quote!(__egison::Value<__V> for #subject), &bounds);
    (!arms.is_empty()).then(|| {
        quote! {
            #[diagnostic::do_not_recommend]
            #header {
                #[inline]
                fn equals(&self, __value: &__V) -> __egison::bool {
                    match __egison::AsValue::<#target>::as_value(__value) { #(#arms)* _ => false }
                }
            }
        }
    })
}

fn typed<'a>(shared: &Shared<'_>, clause: &'a Clause, index: usize) -> syn::Result<Typed<'a>> {
    let (mut slots, mut values) = (Vec::new(), Vec::new());
    for node in clause.head.nodes() {
        match &node.kind {
            Kind::Slot(slot) => slots.push(self::slot(shared, &slot.0, &slot.1)?),
            Kind::Value(name, ty) => values.push((
                name,
                match types::referent(ty).map(|it| with_lifetimes(it, &shared.lifetime)) {
                    Some(pointee) => types::borrowed(&pointee),
                    None => with_lifetimes(ty, &shared.lifetime),
                },
            )),
            _ => {}
        }
    }
    let name = if let Kind::Node { name, .. } = &clause.head.kind { name } else { "#" };
    let is_special = clause.head.parts().iter().any(|part| !matches!(part.kind, Kind::Slot(_)));
    Ok(Typed { clause, name, method: format_ident!("__egison_clause{index}"), slots, values, is_special })
}

fn slot(shared: &Shared<'_>, ty: &Type, matcher: &syn::Expr) -> syn::Result<Slot> {
    let here = at(syn::spanned::Spanned::span(matcher));
    let ((matcher, matcher_type), ty) = (shared.names().typed(matcher)?, with_lifetimes(ty, &shared.lifetime));
    let target = if types::referent(&ty).is_some() { quote!(#ty) } else { quote!(__egison::Owned<#ty>) };
    let fits = quote_spanned!(here=> __egison::Matcher<#target>);
    let is_generic = shared.generics.type_params().any(|it| mentions(&quote!(#matcher_type #ty), &it.ident));
    let bound = (is_generic && !mentions(matcher, "self")).then(|| quote!(#matcher_type: #fits));
    let subject = quote_spanned!(here=> <#matcher_type as #fits>::Subject);
    Ok(Slot { ty, matcher: matcher.to_token_stream(), subject, bound })
}

fn check(typed: &Typed<'_>, earlier: &[Typed<'_>]) -> syn::Result<()> {
    let head = &typed.clause.head;
    let alike = earlier.iter().filter(|other| other.name == typed.name && other.is_special == typed.is_special).count();
    let what = if typed.name == "#" { "values".to_owned() } else { format!("`{}`", typed.name) };
    if typed.name == "()" {
        return fail(head.span, "a tuple cannot be a whole head; give it a constructor's name, as in `Pair(..., ...)`");
    } else if !typed.is_special && alike > 0 {
        return fail(head.span, format!("this matcher has a clause for {what} already; give that one more arms"));
    } else if alike == MAX_SPECIAL {
        return fail(
            head.span,
            format!("{what} may have {MAX_SPECIAL} clauses with nested heads, values or `_`; merge some"),
        );
    } else if typed.is_special && matches!(typed.clause.arms, Arms::Variant(_)) {
        return fail(head.span, "in the short form every field is `TYPE as MATCHER`; for anything else, write arms");
    }
    check_nested(head, 0, true)
}

/// A pattern shows a matcher its shape only so far down.
fn check_nested(head: &Head, depth: usize, has_values: bool) -> syn::Result<()> {
    match &head.kind {
        Kind::Value(..) if !has_values => fail(
            head.span,
            "a value slot cannot stand this deep in a head; write `TYPE as MATCHER` here, or give the whole a constructor of its own",
        ),
        Kind::Node { parts, fields, .. }
            if depth > 0 && (!fields.is_empty() || (depth >= SHAPE_DEPTH && !parts.is_empty())) =>
        {
            fail(
                head.span,
                format!(
                    "heads nest {SHAPE_DEPTH} deep at most, with no named fields inside; write a slot here, and let its matcher take this part"
                ),
            )
        }
        Kind::Node { name, parts, .. } => parts.iter().try_for_each(|part| {
            let passes = !matches!(&part.kind, Kind::Node { name: inner, .. } if !passes_values(name, inner));
            check_nested(part, depth + 1, has_values && passes)
        }),
        _ => Ok(()),
    }
}

/// The type and the value of what a head gives the pattern, with its slots' subjects in `__part0` and so on.
fn parts(typed: &Typed<'_>) -> (TokenStream, TokenStream) {
    fn part(head: &Head, typed: &Typed<'_>, seen: &mut (usize, usize), is_root: bool) -> (TokenStream, TokenStream) {
        match &head.kind {
            Kind::Slot(_) => {
                seen.0 += 1;
                (typed.slots[seen.0 - 1].subject.clone(), format_ident!("__part{}", seen.0 - 1).into_token_stream())
            }
            Kind::Value(..) if !is_root => {
                seen.1 += 1;
                let ty = compared(&typed.values[seen.1 - 1].1);
                (quote!(__egison::Accepted<#ty>), quote!(__egison::Accepted::PART))
            }
            Kind::Node { name, parts, .. } => {
                let (mut types, mut values): (Vec<_>, Vec<_>) =
                    parts.iter().map(|it| part(it, typed, seen, false)).unzip();
                if let ([_, ty], [_, value], true) =
                    (&mut types[..], &mut values[..], is_root && typed.is_special && name == "::")
                {
                    (*ty, *value) = (quote!(__egison::Ready<#ty>), quote!(__egison::Ready(#value)));
                }
                let (name, types, values) = (hashed(name), quote!((#(#types,)*)), quote!((#(#values,)*)));
                if is_root {
                    (types, values)
                } else {
                    (quote!(__egison::Staged<#name, #types>), quote!(__egison::Staged(#values)))
                }
            }
            _ => (quote!(()), quote!(())),
        }
    }
    part(&typed.clause.head, typed, &mut (0, 0), true)
}

/// The type that a value slot's pattern must lend.
fn compared(ty: &Type) -> &Type {
    types::referent(ty).unwrap_or(ty)
}

/// A value for a slot of type `ty`, from a reference to the pattern's value.
fn received(ty: &Type, value: &TokenStream) -> TokenStream {
    let compared = compared(ty);
    let lent = quote!(__egison::AsValue::<#compared>::as_value(#value));
    if types::referent(ty).is_some() { lent } else { quote!(__egison::copy(#lent)) }
}

fn method(shared: &Shared<'_>, typed: &Typed<'_>, bounds: &[TokenStream]) -> TokenStream {
    let Shared { matcher, own_type, target, bounds: shared_bounds, .. } = shared;
    let here = at(typed.clause.head.span);
    // `self` must have the user's hygiene, for the arms to use it.
    let this = Ident::new("self", matcher.item.name.span());
    let (names, indices): (Vec<_>, Vec<_>) =
        matcher.parameters.iter().flatten().enumerate().map(|(index, it)| (&it.0, syn::Index::from(index))).unzip();
    let parameters = quote!(#(let #names = __egison::copy(&#this.#indices); let _ = &#names;)*);
    let matchers =
        typed.slots.iter().map(|slot| types::replace(slot.matcher.clone(), "self", &quote!(__egison::copy(&#this))));
    let [held, targets, subjects] = ["__matcher", "__next", "__part"]
        .map(|stem| Vec::from_iter((0..typed.slots.len()).map(|index| format_ident!("{stem}{index}", span = here))));
    let given = typed.slots.iter().zip(&targets).map(|(slot, next)| {
        if types::referent(&slot.ty).is_some() { quote!(#next) } else { quote!(__egison::Owned(#next)) }
    });
    let (value_names, value_types): (Vec<_>, Vec<_>) = typed.values.iter().cloned().unzip();
    let ((generics, ..), (target_generics, ..)) =
        (matcher.generics.split_for_impl(), shared.target_generics.split_for_impl());
    let ((parts_type, parts), arms, method) = (parts(typed), arms(shared, typed), &typed.method);
    // Clippy would warn the user of a `()` at the end of a block.
    let parts = (!typed.clause.head.parts().is_empty()).then_some(parts);
    quote_spanned! {here=>
        impl #generics #own_type {
            #[inline(always)]
            fn #method #target_generics(#this, __target: #target, #(#value_names: #value_types),*)
                -> impl __egison::Iterator<Item = __egison::Turn<#parts_type>>
            where #(#shared_bounds,)* #(#bounds,)*
            {
                #(let #held = { #parameters #matchers };)*
                #parameters
                __egison::next_subjects(match __target { #arms }, move |(#(#targets),*)| {
                    #(let #subjects = __egison::subject(#given, &#held);)*
                    #parts
                })
            }
        }
    }
}

fn arms(shared: &Shared<'_>, typed: &Typed<'_>) -> TokenStream {
    let types = Vec::from_iter(typed.slots.iter().map(|slot| &slot.ty));
    let variant;
    let arms = match &typed.clause.arms {
        Arms::Written(arms) => arms,
        Arms::Variant(path) => {
            variant = vec![variant_arm(shared, typed, path)];
            &variant
        }
    };
    let wrap = |index: usize, arm: TokenStream| (0..index).fold(arm, |arm, _| quote!(__egison::Either::Right(#arm)));
    let written = arms.iter().enumerate().map(|(index, (pattern, body, span))| {
        let turns = if types.is_empty() {
            quote_spanned!(at(*span)=> __egison::verdict((#body)))
        } else {
            quote_spanned!(at(*span)=> match (#body) { __arm => __egison::Arm::<(#(#types),*), _>::of(&__arm).__egison_turns(__arm) })
        };
        let arm = wrap(index, quote!(__egison::Either::Left(#turns)));
        quote!(#pattern => #arm,)
    });
    let none = wrap(arms.len(), quote!(__egison::no_arm()));
    quote!(#(#written)* _ => #none)
}

/// A Rust pattern for the variant, and the names that it gives the fields.
fn variant_pattern(head: &Head, path: &TokenStream) -> (TokenStream, Vec<Ident>) {
    let name = |(index, part): (usize, &Head)| format_ident!("__field{index}", span = at(part.span));
    let names = Vec::from_iter(head.parts().iter().enumerate().map(name));
    let pattern = match &head.kind {
        Kind::Node { fields, .. } if fields.len() == names.len() => {
            quote_spanned!(at(head.span)=> #path { #(#fields: #names,)* .. })
        }
        _ => quote_spanned!(at(head.span)=> #path(#(#names),*)),
    };
    (pattern, names)
}

/// The arm that the short form stands for.
fn variant_arm(
    shared: &Shared<'_>,
    typed: &Typed<'_>,
    path: &TokenStream,
) -> (TokenStream, TokenStream, proc_macro2::Span) {
    let head = &typed.clause.head;
    let (pattern, names) = variant_pattern(head, path);
    if names.is_empty() {
        return (pattern, quote!(true), head.span);
    }
    let types = typed.slots.iter().map(|slot| &slot.ty);
    let copies = |slot: &Slot| types::referent(&shared.target).is_some() && types::referent(&slot.ty).is_none();
    let values = typed
        .slots
        .iter()
        .zip(&names)
        .map(|(slot, name)| if copies(slot) { quote!(__egison::copy(#name)) } else { quote!(#name) });
    (pattern, quote!({ #(let #names: #types = #values;)* __egison::Some((#(#names),*)) }), head.span)
}

fn general(shared: &Shared<'_>, typed: &Typed<'_>, bounds: &[TokenStream]) -> TokenStream {
    let (subject, method, name) = (&shared.subject, &typed.method, hashed(typed.name));
    let header = |generics, bound: TokenStream| {
        let header = shared.header(generics, &quote!(__egison::#bound for #subject), bounds);
        quote!(#[diagnostic::do_not_recommend] #header)
    };
    let subjects = Vec::from_iter(typed.slots.iter().map(|slot| &slot.subject));
    let here = at(typed.clause.head.span);
    let turns = quote_spanned!(here=> impl __egison::Iterator<Item = __egison::Turn<(#(#subjects,)*)>> { self.0.#method(self.1) });
    let holds = |value| quote!(__egison::bool { __egison::succeeds(__egison::copy(&self.0).#method(__egison::copy(&self.1), #value)) });
    let (header, items) = match (typed.name, &subjects[..], &typed.values[..]) {
        ("#", _, [(_, ty)]) => {
            let (compared, holds) = (compared(ty), holds(received(ty, &quote!(__value))));
            let generics = vec![parse_quote!(__V: __egison::AsValue<#compared> + ?__egison::Sized)];
            (header(generics, quote!(Value<__V>)), quote!(fn equals(&self, __value: &__V) -> #holds))
        }
        ("[]", ..) => {
            let holds = holds(quote!());
            (header(Vec::new(), quote!(Nil)), quote!(fn is_nil(&self) -> #holds))
        }
        ("::", [head, tail], _) => (
            header(Vec::new(), quote!(Cons)),
            quote_spanned! {here=>
                fn cons(self) -> #turns
                #[inline(always)]
                fn tail(&self, __tail: Self::Pick) -> Self::Tail { __tail }
                type Head = #head;
                type Tail = #tail;
                type Pick = #tail;
            },
        ),
        ("++", [left, right], _) => (
            header(Vec::new(), quote!(Join)),
            quote_spanned!(here=> fn join(self, _: __egison::Split) -> #turns type Left = #left; type Right = #right;),
        ),
        _ => (
            header(Vec::new(), quote!(Constructor<#name>)),
            quote_spanned!(here=> fn alternatives(self) -> #turns type Parts = (#(#subjects,)*);),
        ),
    };
    let fields = if let Kind::Node { fields, .. } = &typed.clause.head.kind { &fields[..] } else { &[] };
    let fields = fields.iter().zip(&subjects).enumerate().map(|(index, (field, part))| {
        let (field, index) = (hashed(&field.to_string()), syn::Index::from(index));
        let header = shared.header(Vec::new(), &quote!(__egison::Field<#name, #field> for #subject), bounds);
        quote!(#[diagnostic::do_not_recommend] #header {
            type Part = #part;
            #[inline(always)]
            fn field(__parts: &Self::Parts) -> Self::Part { __egison::copy(&__parts.#index) }
        })
    });
    quote!(#header { #[inline(always)] #items } #(#fields)*)
}

/// A special head, as the runtime sees a pattern of its shape.
#[derive(Default)]
struct Shape {
    /// For the parts that may be any pattern.
    any_shapes: Vec<GenericParam>,
    any_values: Vec<GenericParam>,
    paths: Vec<Literal>,
    inputs: Vec<TokenStream>,
}

impl Shape {
    /// The type of the shape, and the type of and a pattern for its tree of values.
    fn describe(&mut self, head: &Head, path: u32, typed: &Typed<'_>) -> (TokenStream, TokenStream, TokenStream) {
        let [shape, tree, value] = ["__Shape", "__Values", "__value"].map(|stem| format_ident!("{stem}{path:x}"));
        match &head.kind {
            Kind::Slot(_) => {
                self.any_shapes.push(parse_quote!(#shape));
                self.any_values.push(parse_quote!(#tree));
                (quote!(#shape), quote!(#tree), quote!(_))
            }
            Kind::Value(..) => {
                let ty = &typed.values[self.paths.len()].1;
                let compared = compared(ty);
                self.any_values.push(parse_quote!(#tree: __egison::AsValue<#compared> + ?__egison::Sized));
                self.paths.push(Literal::u32_unsuffixed(path));
                self.inputs.push(received(ty, &quote!(*__egison::present(&#value))));
                (quote!(__egison::Val<true>), quote!(__egison::Option<&#tree>), quote!(#value))
            }
            Kind::Wildcard => (quote!(__egison::Wild), quote!(()), quote!(_)),
            Kind::Node { name, parts, .. } => {
                let described = (1..).zip(parts).map(|(index, part)| self.describe(part, path << 4 | index, typed));
                let (name, (shapes, trees, values)): (_, (Vec<_>, Vec<_>, Vec<_>)) =
                    (hashed(name), described.collect());
                (quote!(__egison::Node<#name, (#(#shapes,)*)>), quote!((#(#trees,)*)), quote!((#(#values,)*)))
            }
        }
    }
}

fn special(
    shared: &Shared<'_>,
    typed: &Typed<'_>,
    rank: usize,
    stands_alone: bool,
    bounds: &[TokenStream],
) -> TokenStream {
    let (subject, method, rank, (parts, _)) = (&shared.subject, &typed.method, number(rank), parts(typed));
    let mut described = Shape::default();
    let (shape, tree, values) = described.describe(&typed.clause.head, 0, typed);
    let Shape { any_shapes, any_values, paths, inputs } = described;
    let (types, indices) = (typed.values.iter().map(|(_, ty)| ty), (0..inputs.len()).map(syn::Index::from));
    let (input, receive, turns) = if typed.values.iter().any(|(_, ty)| types::referent(ty).is_some()) {
        let turns = quote!(__egison::copy(&self.0).#method(__egison::copy(&self.1), #(#inputs),*));
        (
            quote!(__egison::Gathered<Self::Parts>),
            quote!(__egison::Iterator::collect(#turns)),
            quote!(__egison::IntoIterator::into_iter(__input)),
        )
    } else {
        let receive = if inputs.is_empty() { quote!() } else { quote!((#(#inputs,)*)) };
        (quote!((#(#types,)*)), receive, quote!(self.0.#method(self.1, #(__input.#indices),*)))
    };
    let special = shared.header(any_shapes.clone(), &quote!(__egison::Special<#shape, #rank> for #subject), bounds);
    let receives = shared.header(
        [any_shapes, any_values].concat(),
        &quote!(__egison::Receive<#shape, #tree, #rank> for #subject),
        bounds,
    );
    let outline = (stands_alone && typed.name.starts_with(char::is_alphabetic)).then(|| {
        let name = hashed(typed.name);
        let header = shared.header(Vec::new(), &quote!(__egison::Outline<#name> for #subject), bounds);
        quote!(#header { type Parts = #parts; })
    });
    quote! {
        #special {
            type Parts = #parts;
            type Input = #input;

            #[inline(always)]
            fn wants(&self, __path: __egison::u32) -> __egison::bool { false #(|| __path == #paths)* }

            #[inline(always)]
            fn special(self, __input: Self::Input, _: __egison::Split) -> impl __egison::Iterator<Item = __egison::Turn<Self::Parts>> { #turns }
        }

        #receives {
            #[inline(always)]
            fn receive(&self, #values: #tree) -> Self::Input { #receive }
        }

        #outline
    }
}
