//! Writes `matcher!`: the struct, a subject that pairs it with its target, and the ways to make one.

mod arms;
mod clause;
mod fingerprint;
mod impls;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Type, TypeSlice, parse_quote};

use self::arms::method;
use self::clause::{Common, Typed, check, common, typed};
use self::impls::{algebraic_equality, general, special};
use crate::errors::Errors;
use crate::expand::descriptions::{self, Spelling};
use crate::expand::tokens::{allow_deprecated, stub};
use crate::expand::types::{self, bare, mentions};
use crate::syntax::function::ItemStart;
use crate::syntax::matcher::{Head, HeadKind, Matcher};
use crate::syntax::{self, Cursor};

pub fn expand(runtime: &TokenStream, cursor: Cursor<'_>, errors: &mut Errors) -> TokenStream {
    let (matchers, broken) = syntax::matcher::parse(cursor, errors);
    let stubs: TokenStream = broken.iter().map(|item| stub(item, errors)).collect();
    let expand = |matcher: &Matcher| {
        let (common, before) = (common(matcher), errors.count());
        let (declaration, attributes) = (declaration(matcher), matcher.item.shared_attributes());
        let (copies, subject, clauses) = (copies(&common), subject(&common), clauses(&common, errors));
        if !matcher.is_whole || errors.count() > before {
            return stub(&matcher.item, errors);
        }
        let (targets, allow) = (targets(&common), allow_deprecated(&declaration));
        quote! {
            #declaration
            #(#attributes)* #allow
            const _: () = {
                use #runtime as __egison;
                #copies #subject #targets #clauses
            };
        }
    };
    matchers.iter().map(expand).chain([stubs]).collect()
}

fn clauses(common: &Common<'_>, errors: &mut Errors) -> TokenStream {
    let mut clauses: Vec<Typed<'_>> = Vec::new();
    for (index, clause) in common.matcher.clauses.iter().enumerate() {
        let typed = typed(common, clause, index).and_then(|typed| check(&typed, &clauses).map(|()| typed));
        clauses.extend(errors.keep(typed));
    }
    if common.matcher.is_whole && clauses.len() == common.matcher.clauses.len() {
        errors.keep(fingerprint::check(common, &clauses));
    }
    // Every clause may use every slot's matcher in its arms.
    let slot_bounds =
        Vec::from_iter(clauses.iter().flat_map(|clause| &clause.slots).filter_map(|slot| slot.bound.clone()));
    let write = |(index, clause): (usize, &Typed<'_>)| {
        let own = clause.clause.bounds.iter().flat_map(|bounds| &bounds.predicates).map(ToTokens::to_token_stream);
        let bounds = Vec::from_iter(slot_bounds.iter().cloned().chain(own));
        let implementation = match clause.is_special {
            true => special(common, &clauses, index, &bounds),
            false => general(common, clause, &bounds),
        };
        [method(common, clause, &bounds), implementation]
    };
    let (impls, descriptions) = (clauses.iter().enumerate().flat_map(write), descriptions(common, &clauses));
    impls.chain([descriptions]).chain(algebraic_equality(common, &clauses, &slot_bounds)).collect()
}

/// What the errors say of the constructors.
fn descriptions(common: &Common<'_>, clauses: &[Typed<'_>]) -> TokenStream {
    let part = |part: &Head| if let HeadKind::Value(..) = part.kind { "#value" } else { "_" };
    let form = |Typed { name, clause, .. }: &Typed<'_>| {
        let fields = clause.head.fields().iter().map(ToString::to_string).collect();
        Spelling { name: name.to_string(), parts: clause.head.parts().iter().map(part).collect(), fields }
    };
    let named = clauses.iter().filter(|typed| typed.name.starts_with(char::is_alphabetic));
    let (subject, owner) = (&common.subject, &common.matcher.item.name);
    let header = |bound| common.header(Vec::new(), &quote!(#bound for #subject), &[]);
    descriptions::of_constructors(owner, &Vec::from_iter(named.map(form)), &header)
}

fn declaration(matcher: &Matcher) -> TokenStream {
    let (ItemStart { attributes, visibility, name }, generics) = (&matcher.item, &matcher.generics);
    let types = matcher.parameters.iter().flatten().map(|(_, ty)| ty);
    let fields = matcher.parameters.is_some().then(|| quote!((#(#visibility #types),*)));
    quote!(#(#attributes)* #visibility struct #name #generics #fields;)
}

/// `Clone`, and `Copy` if the parameters allow, unless the user derives them.
fn copies(common: &Common<'_>) -> TokenStream {
    let Matcher { item, generics, parameters, .. } = common.matcher;
    let derives = |name| item.attributes.iter().any(|it| it.path().is_ident("derive") && mentions(it, name));
    let (own_type, (generics, ..)) = (&common.own_type, generics.split_for_impl());
    let types = Vec::from_iter(parameters.iter().flatten().map(|(_, ty)| ty));
    let fields = (0..types.len()).map(syn::Index::from);
    if derives("Clone") {
        return quote!();
    }
    let (clone, copy) = (quote!(__egison::core::clone::Clone), quote!(__egison::core::marker::Copy));
    // `for<'_>` turns a bound that can never hold from an error into an impl that never applies.
    let copies = quote!(impl #generics #copy for #own_type where #(for<'__any> #types: #copy,)* {});
    let copies = (!derives("Copy")).then(|| quote!(#[automatically_derived] #copies));
    quote! {
        #[automatically_derived]
        impl #generics #clone for #own_type where #(#types: #clone,)* {
            #[inline(always)]
            fn clone(&self) -> Self { Self { #(#fields: __egison::copy(&self.#fields),)* } }
        }
        #copies
    }
}

fn subject(common: &Common<'_>) -> TokenStream {
    let (Common { target, subject, .. }, clone) = (common, quote!(__egison::core::clone::Clone));
    let header = common.header(Vec::new(), &quote!(__egison::traits::Subject for #subject), &[]);
    let descends = common.header(Vec::new(), &quote!(__egison::forms::Descends for #subject), &[]);
    let (pointee, fingerprint) = (types::referent(target).unwrap_or(target), fingerprint::of_target(common));
    quote! {
        pub struct __Subject<M, T>(M, T);

        #[automatically_derived]
        impl<M: #clone, T: #clone> #clone for __Subject<M, T> {
            #[inline(always)]
            fn clone(&self) -> Self { Self(__egison::copy(&self.0), __egison::copy(&self.1)) }
        }

        #descends {
            #[inline(always)]
            fn at(&self, __node: Self::Bound) -> Self { Self(__egison::copy(&self.0), __node) }
        }

        #header {
            type Bound = #target;
            const LAZY: __egison::core::primitive::bool = {
                use __egison::matcher::Eager as _;
                __egison::matcher::Laziness::<#pointee>::LAZY
            };

            #[inline(always)]
            fn bind(&self) -> Self::Bound { __egison::copy(&self.1) }

            #fingerprint
        }
    }
}

/// An impl of `Matcher` for each form in which the target may arrive.
fn targets(common: &Common<'_>) -> TokenStream {
    let Common { own_type, target, subject, generics, lifetime, .. } = common;
    let mut forms = vec![(quote!(__egison::traits::Owned<#target>), quote!(__target.0))];
    if let (Type::Reference(reference), Some(pointee)) = (bare(target), types::referent(target)) {
        forms.push((quote!(#target), quote!(__target)));
        if !types::is_generic(pointee, generics) {
            let lifetime = reference.lifetime.as_ref().unwrap_or(lifetime);
            forms.push((quote!(&#target), quote!(*__target)));
            forms.extend(owners(pointee).iter().map(|owner| (quote!(&#lifetime #owner), quote!(__target))));
        }
    } else {
        forms.push((quote!(&#target), quote!(__egison::copy(__target))));
        if !types::is_generic(target, generics) {
            forms.push((quote!(&&#target), quote!(__egison::copy(*__target))));
            forms.push((quote!(__egison::traits::Owned<&#target>), quote!(__egison::copy(__target.0))));
        }
        let slices = vec_element(target).into_iter().flat_map(|it| [quote!(&[#it]), quote!(&[#it; __N])]);
        forms.extend(slices.map(|slice| (slice, quote!(<[_]>::to_vec(__target)))));
    }
    let write = |(ty, value): (TokenStream, TokenStream)| {
        let length = mentions(&ty, "__N").then(|| parse_quote!(const __N: __egison::core::primitive::usize));
        let cloned = vec_element(target).map(|element| quote!(#element: __egison::core::clone::Clone));
        let implements = quote!(__egison::traits::Matcher<#ty> for #own_type);
        let header = common.header(Vec::from_iter(length), &implements, cloned.as_slice());
        quote! {
            #[diagnostic::do_not_recommend]
            #header {
                type Subject = #subject;

                #[inline(always)]
                fn subject(&self, __target: #ty) -> Self::Subject {
                    let __target: #target = #value;
                    __Subject(__egison::copy(self), __target)
                }
            }
        }
    };
    forms.into_iter().map(write).collect()
}

/// The types that lend a reference to `pointee`.
fn owners(pointee: &Type) -> Vec<TokenStream> {
    let (alloc, pointers) = (quote!(__egison::alloc), [quote!(boxed::Box), quote!(rc::Rc), quote!(sync::Arc)]);
    let mut owners = Vec::from(pointers.map(|pointer| quote!(#alloc::#pointer<#pointee>)));
    match pointee {
        Type::Slice(TypeSlice { elem, .. }) => owners.extend([quote!(#alloc::vec::Vec<#elem>), quote!([#elem; __N])]),
        Type::Path(path) if path.path.is_ident("str") => owners.push(quote!(#alloc::string::String)),
        _ => {}
    }
    owners
}

fn vec_element(ty: &Type) -> Option<&Type> {
    if let Type::Path(ty) = bare(ty) { types::argument_of(&ty.path, "Vec") } else { None }
}
