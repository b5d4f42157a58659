//! Writes `matcher!`: the struct, a subject that pairs it with its target, and the ways to make one.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Type, parse_quote};

use super::arms::method;
use super::clause::{Typed, check, typed};
use super::common::{Common, common};
use super::fingerprint;
use super::impls::{algebraic_equality, general, special};
use crate::errors::Errors;
use crate::expand::descriptions::{self, Form};
use crate::expand::tokens::{allow_deprecated, stub};
use crate::expand::types::{self, bare, mentions};
use crate::syntax::function::Item;
use crate::syntax::matcher::{Kind, Matcher};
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
        let alike = |other: &&Typed<'_>| other.name == clause.name;
        let implementation = if clause.is_special {
            let rank = clauses[..index].iter().filter(alike).filter(|other| other.is_special).count();
            let stands_alone = rank == 0 && clauses.iter().filter(alike).all(|other| other.is_special);
            special(common, clause, rank, stands_alone, &bounds)
        } else {
            general(common, clause, &bounds)
        };
        [method(common, clause, &bounds), implementation]
    };
    let descriptions = descriptions(common, &clauses);
    clauses
        .iter()
        .enumerate()
        .flat_map(write)
        .chain([descriptions])
        .chain(algebraic_equality(common, &clauses, &slot_bounds))
        .collect()
}

/// What the errors say of the constructors.
fn descriptions(common: &Common<'_>, clauses: &[Typed<'_>]) -> TokenStream {
    let form = |typed: &Typed<'_>| match &typed.clause.head.kind {
        Kind::Node { parts, fields, .. } if typed.name.starts_with(char::is_alphabetic) => Some(Form {
            name: typed.name.to_owned(),
            parts: parts.iter().map(|part| if let Kind::Value(..) = part.kind { "#value" } else { "_" }).collect(),
            fields: fields.iter().map(ToString::to_string).collect(),
        }),
        _ => None,
    };
    let subject = &common.subject;
    let header = |bound| common.header(Vec::new(), &quote!(#bound for #subject), &[]);
    descriptions::of_constructors(&common.matcher.item.name, &Vec::from_iter(clauses.iter().filter_map(form)), header)
}

fn declaration(matcher: &Matcher) -> TokenStream {
    let (Item { attributes, visibility, name }, generics) = (&matcher.item, &matcher.generics);
    let fields = matcher.parameters.as_ref().map(|parameters| {
        let types = parameters.iter().map(|(_, ty)| ty);
        quote!((#(#visibility #types),*))
    });
    quote!(#(#attributes)* #visibility struct #name #generics #fields;)
}

/// `Clone`, and `Copy` if the parameters allow, unless the user derives them.
fn copies(common: &Common<'_>) -> TokenStream {
    let Matcher { item, generics, parameters, .. } = common.matcher;
    let derives = |name| item.attributes.iter().any(|it| it.path().is_ident("derive") && mentions(it, name));
    let (own_type, (generics, ..)) = (&common.own_type, generics.split_for_impl());
    let types = Vec::from_iter(parameters.iter().flatten().map(|(_, ty)| ty));
    let fields = (0..types.len()).map(syn::Index::from);
    let clone = (!derives("Clone")).then(|| {
        quote! {
            #[automatically_derived]
            impl #generics __egison::core::clone::Clone for #own_type where #(#types: __egison::core::clone::Clone,)* {
                #[inline(always)]
                fn clone(&self) -> Self { Self { #(#fields: __egison::copy(&self.#fields),)* } }
            }
        }
    });
    // `for<'_>` turns a bound that can never hold from an error into an impl that never applies.
    let copy = (!derives("Clone") && !derives("Copy")).then(|| {
        quote! {
            #[automatically_derived]
            impl #generics __egison::core::marker::Copy for #own_type where #(for<'__any> #types: __egison::core::marker::Copy,)* {}
        }
    });
    quote!(#clone #copy)
}

fn subject(common: &Common<'_>) -> TokenStream {
    let Common { target, subject, .. } = common;
    let header = common.header(Vec::new(), &quote!(__egison::traits::Subject for #subject), &[]);
    let descends = common.header(Vec::new(), &quote!(__egison::forms::Descends for #subject), &[]);
    let (pointee, fingerprint) = (types::referent(target).unwrap_or(target), fingerprint::of_target(common));
    quote! {
        pub struct __Subject<M, T>(M, T);

        #[automatically_derived]
        impl<M: __egison::core::clone::Clone, T: __egison::core::clone::Clone> __egison::core::clone::Clone
            for __Subject<M, T>
        {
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
    let size: Vec<syn::GenericParam> = vec![parse_quote!(const __N: __egison::core::primitive::usize)];
    let mut forms = vec![(Vec::new(), quote!(__egison::traits::Owned<#target>), quote!(__target.0))];
    let mut add = |ty, value| forms.push((if mentions(&ty, "__N") { size.clone() } else { Vec::new() }, ty, value));
    match (bare(target), types::referent(target)) {
        (Type::Reference(syn::TypeReference { lifetime: own, .. }), Some(pointee)) => {
            let own = own.as_ref().unwrap_or(lifetime);
            add(quote!(#target), quote!(__target));
            let mut owners = vec![
                quote!(__egison::alloc::boxed::Box<#pointee>),
                quote!(__egison::alloc::rc::Rc<#pointee>),
                quote!(__egison::alloc::sync::Arc<#pointee>),
            ];
            match pointee {
                Type::Slice(syn::TypeSlice { elem, .. }) => {
                    owners.extend([quote!(__egison::alloc::vec::Vec<#elem>), quote!([#elem; __N])])
                }
                Type::Path(path) if path.path.is_ident("str") => owners.push(quote!(__egison::alloc::string::String)),
                _ => {}
            }
            if !types::is_generic(pointee, generics) {
                add(quote!(&#target), quote!(*__target));
                owners.iter().for_each(|owner| add(quote!(&#own #owner), quote!(__target)));
            }
        }
        (owned, _) => {
            add(quote!(&#target), quote!(__egison::copy(__target)));
            if !types::is_generic(owned, generics) {
                add(quote!(&&#target), quote!(__egison::copy(*__target)));
                add(quote!(__egison::traits::Owned<&#target>), quote!(__egison::copy(__target.0)));
            }
            if let Some(element) = vec_element(owned) {
                add(quote!(&[#element]), quote!(__egison::matcher::copy_slice(__target)));
                add(quote!(&[#element; __N]), quote!(__egison::matcher::copy_slice(__target)));
            }
        }
    }
    let write = |(generics, ty, value): (Vec<syn::GenericParam>, TokenStream, TokenStream)| {
        let cloned = vec_element(bare(target)).map(|element| quote!(#element: __egison::core::clone::Clone));
        let header = common.header(generics, &quote!(__egison::traits::Matcher<#ty> for #own_type), cloned.as_slice());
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

fn vec_element(ty: &Type) -> Option<&syn::GenericArgument> {
    let Type::Path(path) = ty else { return None };
    let is_vec = |name: &Ident| name == "Vec";
    match &path.path.segments.last().filter(|segment| is_vec(&segment.ident))?.arguments {
        syn::PathArguments::AngleBracketed(arguments) => arguments.args.first(),
        _ => None,
    }
}
