//! Writes `pattern_fn!`: for each function a marker type, a Rust function that gives its value, and its impls.

mod bounds;
mod uses;

use itertools::Itertools;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{GenericParam, Generics, Lifetime, Type, parse_quote};

use self::bounds::{Place, Walk, lacks_signature};
use crate::errors::{Errors, fail};
use crate::expand::descriptions;
use crate::expand::search::{Drive, Emitter, Labels, Member, Setting};
use crate::expand::tokens::{at, number, parts_of_whole, stub};
use crate::expand::types::{self, bare, with_lifetimes};
use crate::plan::{Planner, group_of};
use crate::syntax::function::{Function, ItemStart};
use crate::syntax::{self, Cursor, Kind};

pub fn expand(runtime: &TokenStream, cursor: Cursor<'_>, errors: &mut Errors) -> TokenStream {
    let (functions, mut broken) = syntax::function::parse(cursor, errors);
    let mut items = TokenStream::new();
    for function in &functions {
        let before = errors.count();
        let impls = impls(function, &group_of(function, &functions), errors);
        match impls.filter(|_| errors.count() == before) {
            Some(impls) => items.extend(declaration(function, &impls, runtime)),
            None => broken.push(function.item.clone()),
        }
    }
    items.extend(broken.iter().map(|item| stub(item, errors)));
    items
}

fn value_types(function: &Function, lifetime: &str) -> TokenStream {
    let lifetime = Lifetime::new(lifetime, Span::call_site());
    let types = function.values.iter().flatten().map(|(_, ty)| with_lifetimes(ty, &lifetime));
    quote!((#(#types,)*))
}

fn declaration(function: &Function, impls: &TokenStream, runtime: &TokenStream) -> TokenStream {
    let (ItemStart { attributes, visibility, name }, shared) = (&function.item, function.item.shared_attributes());
    let types = value_types(function, "'__value");
    let all = types::extended(&function.generics, [parse_quote!('__value)]);
    // Only the generics of the values: the others are settled where the function is matched.
    let needed = all.params.iter().filter(|parameter| types::mentions(&types, types::name_of(parameter)));
    let mut generics: Generics = parse_quote!(<#(#needed,)* __Via>);
    generics.type_params_mut().for_each(|parameter| parameter.bounds.clear());
    let (generics, ..) = generics.split_for_impl();
    let names = Vec::from_iter(function.values.iter().flatten().map(|(name, _)| name));
    let inputs = function.values.iter().flatten().map(|(_, ty)| with_lifetimes(ty, &parse_quote!('__value)));
    let marker = syn::Ident::new_raw(&function.name(), at(name.span()));
    quote! {
        #(#shared)*
        #[doc(hidden)]
        #visibility enum #marker {}

        #(#attributes)*
        #[inline]
        #[must_use]
        #visibility fn #name #generics(#(#names: #inputs),*) -> #runtime::function::Function<#marker, #types, __Via> {
            #runtime::function::Function::new((#(#names,)*))
        }

        #(#shared)*
        const _: () = {
            use #runtime as __egison;
            #impls
        };
    }
}

/// What `for TARGET as MATCHER` comes to.
struct Subject {
    /// The type that the body works on.
    ty: TokenStream,
    /// The bound on `__S`, if the function serves several types of subject.
    bound: Option<TokenStream>,
    /// Turns `__start` into the body's type.
    entry: TokenStream,
    /// A type that holds the target's lifetimes and generics.
    target: TokenStream,
}

fn subject(function: &Function) -> Subject {
    let generic = |bound, target| Subject { ty: quote!(__S), bound: Some(bound), entry: quote!(), target };
    let Some((target, matcher)) = &function.signature else {
        return generic(quote!(__egison::traits::Subject), quote!(()));
    };
    let handle = |ty: &Type| {
        let borrowed = if types::referent(ty).is_some() { ty.clone() } else { types::borrowed(ty) };
        with_lifetimes(&borrowed, &parse_quote!('__target))
    };
    let of = |target: &Type, matcher: &Type| {
        let target = handle(target);
        quote_spanned!(at(function.item.name.span())=> <#matcher as __egison::traits::Matcher<#target>>::Subject)
    };
    let whole = handle(target);
    match (bare(target), bare(matcher), element_matcher(matcher)) {
        (Type::Slice(slice), _, Some(element)) => {
            let element = of(&slice.elem, element);
            generic(quote!(__egison::function::CollectionOf<#element>), quote!(#whole))
        }
        (Type::Tuple(targets), Type::Tuple(matchers), _) if let Some(length) = types::tuple_length(function) => {
            let parts = targets.elems.iter().zip(&matchers.elems).map(|(target, matcher)| of(target, matcher));
            let (parts, count) = (quote!((#(#parts,)*)), number(length));
            let (handles, entered) = (targets.elems.iter().map(handle), parts_of_whole(length));
            Subject {
                ty: quote!(__egison::tuple::Parts<#parts>),
                entry: quote!(let __start = __egison::Option::map(__start, |__whole| #entered);),
                ..generic(quote!(__egison::tuple::Unpack<#count, Parts = #parts>), quote!((#(#handles,)*)))
            }
        }
        _ => Subject { ty: of(target, matcher), bound: None, entry: quote!(), target: quote!(#whole) },
    }
}

/// The `M` of `impl CollectionOf<M>`.
fn element_matcher(matcher: &Type) -> Option<&Type> {
    let Type::ImplTrait(bounds) = bare(matcher) else { return None };
    let syn::TypeParamBound::Trait(bound) = bounds.bounds.first()? else { return None };
    types::argument_of(&bound.path, "CollectionOf")
}

/// The subjects of the parameters. Each must stand somewhere that gives it one.
fn parameter_types(function: &Function, walk: &Walk<'_>) -> syn::Result<Vec<TokenStream>> {
    let typed = |(name, place): (&syn::Ident, &Option<Place>)| match place {
        Some(place) => Ok(place.ty.clone()),
        None => fail(name.span(), format!("the parameter `{name}` is never matched; use it in the body, or remove it")),
    };
    function.parameters.iter().zip(&walk.parameters).map(typed).collect()
}

fn impls(function: &Function, group: &[&Function], errors: &mut Errors) -> Option<TokenStream> {
    errors.keep(check(function, group))?;
    let subject = subject(function);
    let walk = Walk::run(function, group, &Place::root(subject.ty.clone()), function.signature.is_none());
    let (state, code) = body(function, group, errors)?;
    let parameters = errors.keep(parameter_types(function, &walk))?;

    let (name, values) = (&function.item.name, value_types(function, "'__value"));
    let (uses, own_uses) = (uses::of(function, group, &[]), uses::of(function, group, &walk.value_calls));
    let mut added: Vec<GenericParam> = walk.vias.values().map(|via| parse_quote!(#via)).collect();
    let vias = quote!(#(#added,)*);
    added.extend(types::mentions(&subject.target, "__target").then(|| parse_quote!('__target)));
    added.extend(types::mentions(&values, "__value").then(|| parse_quote!('__value)));
    added.extend(subject.bound.iter().map(|bound| parse_quote!(__S: #bound)));
    let start = types::impl_with(&function.generics, added);
    let own =
        function.generics.type_params().map(|parameter| &parameter.ident).filter(|own| !types::mentions(&values, own));
    let Subject { ty, bound, entry, target } = &subject;
    let header = if bound.is_some() { quote!(__S) } else { ty.clone() };
    let via = quote!((#target, #values, #vias #(*const #own,)*));
    let derived = Vec::from_iter(distinct(walk.bounds.iter().filter(|_| function.signature.is_none())));
    let mut written = types::predicates(&function.generics);
    let borrowed = function.generics.type_params().map(|it| &it.ident).filter(|it| types::mentions(target, it));
    written.extend(borrowed.filter(|_| types::mentions(target, "__target")).map(|it| quote!(#it: '__target)));
    let nameable = if function.generics.params.is_empty() { value_types(function, "'static") } else { quote!(()) };
    let signature = signature(function, group);
    let (faults, description) = (uses::faults(function), descriptions::of_function(function));
    let (here, literals) = (at(name.span()), &walk.literals);
    let applied = quote_spanned!(here=> __egison::function::Function<Self, #values, #via>);
    errors.append(walk.errors);
    Some(quote_spanned! {here=>
        impl __egison::function::Usage for #name {
            type Values = #nameable;
            type Faults = #faults;
            const USES: __egison::function::Uses = #uses;
        }

        #signature
        #description

        #start __egison::function::Definition<#header, #via> for #name where #(#written,)* #(#derived,)* {
            type Values = #values;
            type Params = (#(#parameters,)*);
            const USES: __egison::function::Uses = #own_uses;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn code<__A: __egison::function::States, const __EXPLAINED: __egison::core::primitive::bool>(
                _: __egison::core::marker::PhantomData<(Self, #header, #via, __A)>,
            ) -> impl __egison::function::Code<
                #applied, #header, Self::Params, __A, State = impl __egison::function::State,
            > {
                #(#literals;)*
                __egison::function::code::<#applied, #header, Self::Params, __A, _, _>(
                    #[cfg_attr(not(debug_assertions), inline(always))]
                    |__function, __state: &mut #state, __start, __args, __cx| {
                        let __values = || &__function.values;
                        #entry
                        #code
                    },
                )
            }
        }
    })
}

fn check(function: &Function, group: &[&Function]) -> syn::Result<()> {
    if let Some((target, matcher)) = &function.signature {
        let is_impl = matches!(bare(matcher), Type::ImplTrait(_));
        let fits = element_matcher(matcher).is_some() && matches!(bare(target), Type::Slice(_));
        if types::is_generic(matcher, &function.generics) || (is_impl && !fits) {
            let advice =
                "to serve lists, multisets and sets alike, write `for [T] as impl CollectionOf<ELEMENT MATCHER>`";
            return fail(syn::spanned::Spanned::span(matcher), advice);
        }
    } else if !group.is_empty() {
        return fail(function.item.name.span(), lacks_signature("a recursive pattern function"));
    }
    for call in function.calls() {
        let Some(callee) = group.iter().find(|member| member.is_named_by(call)) else { continue };
        let (name, expected) = (callee.name(), callee.parameters.len());
        if call.arguments.len() != expected {
            return fail(call.path.span, format!("wrong number of patterns: `{name}` takes {expected}"));
        }
        if call.values.is_none() && callee.values.as_ref().is_some_and(|values| !values.is_empty()) {
            return fail(call.path.span, format!("`{name}` takes values first: write `{name}(value)(p, q)`"));
        }
    }
    Ok(())
}

/// The type of the body's state, and its code. `None` if it or another member of its group has a mistake.
fn body(function: &Function, group: &[&Function], errors: &mut Errors) -> Option<(TokenStream, TokenStream)> {
    let mut planner = Planner::default();
    let search = planner.function(function, group);
    if !planner.scope.errors.is_empty() {
        errors.append(planner.scope.errors);
        return None;
    }
    let places =
        |index| function.body.nodes().filter(|node| matches!(node.kind, Kind::Parameter(it) if it == index)).count();
    let setting = |labels| Setting {
        drive: Drive::Caller,
        generic: function.signature.is_none(),
        single_use: (0..function.parameters.len()).map(|index| places(index) == 1).collect(),
        group: group.iter().map(|member| (member.item.name.clone(), types::tuple_length(member))).collect(),
        labels: Some(labels),
    };
    let mut labels = Labels::default();
    if group.is_empty() {
        labels.add(&function.name(), &search, &planner.scope.variables);
        return Some(Emitter::run(&planner.scope.variables, &setting(labels), |emitter| emitter.outermost(&search)));
    }
    let searches = [search].into_iter().chain(group[1..].iter().map(|member| planner.function(member, group)));
    let member = |(member, search): (&&Function, _)| {
        check(member, group).ok()?;
        let subject = subject(member).ty;
        let walk = Walk::run(member, group, &Place::root(subject.clone()), false);
        // Each member reports its own mistakes.
        let parameters = parameter_types(member, &walk);
        let parameters = if std::ptr::eq(*member, function) { errors.keep(parameters) } else { parameters.ok() }?;
        Some(Member { search, subject, values: value_types(member, "'__value"), parameters })
    };
    let members = group.iter().zip(searches).map(member).collect::<Option<Vec<_>>>()?;
    for (function, member) in group.iter().zip(&members) {
        labels.add(&function.name(), &member.search, &planner.scope.variables);
    }
    let scope = &planner.scope;
    scope.errors.is_empty().then(|| Emitter::run(&scope.variables, &setting(labels), |emitter| emitter.group(&members)))
}

/// Lets another function name the subjects of this one's parameters without knowing its generics.
fn signature(function: &Function, group: &[&Function]) -> Option<TokenStream> {
    let places = Walk::run(function, group, &Place::root(quote!(__S)), false).parameters;
    let places =
        places.into_iter().map(|place| place.filter(|place| !place.through_value)).collect::<Option<Vec<_>>>()?;
    let (name, types) = (&function.item.name, places.iter().map(|place| &place.ty));
    let needs = distinct(places.iter().flat_map(|place| &place.needs));
    Some(quote! {
        impl<__S: __egison::traits::Subject> __egison::function::Signature<__S> for #name where #(#needs,)* {
            type Params = (#(#types,)*);
        }
    })
}

fn distinct<'a>(bounds: impl Iterator<Item = &'a TokenStream>) -> impl Iterator<Item = &'a TokenStream> {
    bounds.sorted_by_cached_key(ToString::to_string).dedup_by(|a, b| a.to_string() == b.to_string())
}
