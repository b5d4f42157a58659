//! Writes `matcher!`: the struct, a subject that pairs it with its target, and the ways to make one.

use proc_macro2::{Ident, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Generics, Lifetime, Type, parse_quote};

use super::matcher_type::Names;
use super::types::{self, bare, mentions};
use super::{at, matcher_clause, stub};
use crate::errors::Errors;
use crate::syntax::function::Item;
use crate::syntax::matcher::Matcher;
use crate::syntax::{self, Cursor};

/// The types and generics that every impl of one matcher shares.
pub struct Shared<'a> {
    pub matcher: &'a Matcher,
    pub own_type: TokenStream,
    pub target: Type,
    /// What an elided lifetime in a slot stands for.
    pub lifetime: Lifetime,
    /// Those of the target, with its lifetime.
    pub target_generics: Generics,
    /// Those of the struct and of the target.
    pub generics: Generics,
    pub bounds: Vec<TokenStream>,
    pub subject: TokenStream,
}

impl Shared<'_> {
    pub fn names(&self) -> Names<'_> {
        Names {
            own_type: Some(&self.own_type),
            parameters: self.matcher.parameters.as_deref().unwrap_or_default(),
            generics: &self.matcher.generics,
        }
    }

    /// `impl<...> Trait for Type where ...`, with more generics and bounds.
    pub fn header(
        &self,
        generics: Vec<syn::GenericParam>,
        implements: &TokenStream,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let (all, shared) = (types::extended(&self.generics, generics), &self.bounds);
        let (generics, ..) = all.split_for_impl();
        quote!(impl #generics #implements where #(#shared,)* #(#bounds,)*)
    }
}

pub fn expand(runtime: &TokenStream, cursor: Cursor<'_>, errors: &mut Errors) -> TokenStream {
    let (matchers, broken) = syntax::matcher::parse(cursor, errors);
    let stubs: TokenStream = broken.iter().map(|item| stub(item, errors)).collect();
    let expand = |matcher: &Matcher| {
        let (shared, before) = (shared(matcher), errors.count());
        let (declaration, attributes) = (declaration(matcher), matcher.item.shared_attributes());
        let (copies, subject, clauses) = (copies(&shared), subject(&shared), matcher_clause::expand(&shared, errors));
        if !matcher.is_whole || errors.count() > before {
            return stub(&matcher.item, errors);
        }
        let targets = targets(&shared);
        quote! {
            #declaration
            #(#attributes)*
            const _: () = {
                use #runtime as __egison;
                #copies #subject #targets #clauses
            };
        }
    };
    matchers.iter().map(expand).chain([stubs]).collect()
}

fn shared(matcher: &Matcher) -> Shared<'_> {
    let (name, (_, arguments, _)) = (&matcher.item.name, matcher.generics.split_for_impl());
    let (own_type, mut target, mut lifetime) =
        (quote!(#name #arguments), matcher.target.clone(), parse_quote!('__target));
    let mut target_generics = matcher.target_generics.clone();
    if types::name_lifetimes(&mut target, &lifetime) {
        target_generics.params.push(parse_quote!(#lifetime));
    } else {
        let written = matcher.target_generics.lifetimes().chain(matcher.generics.lifetimes()).map(|it| &it.lifetime);
        lifetime = written
            .into_iter()
            .find(|it| mentions(&target, &it.ident))
            .cloned()
            .unwrap_or_else(|| parse_quote!('static));
    }
    let mut bounds = types::predicates(&matcher.target_generics);
    bounds.push(quote!(#own_type: __egison::Clone));
    // A bound on a reference would make rustc give every such reference in the arms the target's lifetime.
    if types::referent(&target).is_none() {
        bounds.push(quote_spanned!(at(syn::spanned::Spanned::span(&target))=> #target: __egison::Clone));
    }
    let generics = types::extended(&matcher.generics, target_generics.params.iter().cloned());
    let subject = quote!(__Subject<#own_type, #target>);
    Shared { matcher, own_type, target, lifetime, target_generics, generics, bounds, subject }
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
fn copies(shared: &Shared<'_>) -> TokenStream {
    let Matcher { item, generics, parameters, .. } = shared.matcher;
    let derives = |name| item.attributes.iter().any(|it| it.path().is_ident("derive") && mentions(it, name));
    let (own_type, (generics, ..)) = (&shared.own_type, generics.split_for_impl());
    let types = Vec::from_iter(parameters.iter().flatten().map(|(_, ty)| ty));
    let fields = (0..types.len()).map(syn::Index::from);
    let clone = (!derives("Clone")).then(|| {
        quote! {
            #[automatically_derived]
            impl #generics __egison::Clone for #own_type where #(#types: __egison::Clone,)* {
                #[inline(always)]
                fn clone(&self) -> Self { Self { #(#fields: __egison::copy(&self.#fields),)* } }
            }
        }
    });
    // `for<'_>` turns a bound that can never hold from an error into an impl that never applies.
    let copy = (!derives("Clone") && !derives("Copy")).then(|| {
        quote! {
            #[automatically_derived]
            impl #generics __egison::Copy for #own_type where #(for<'__any> #types: __egison::Copy,)* {}
        }
    });
    quote!(#clone #copy)
}

fn subject(shared: &Shared<'_>) -> TokenStream {
    let Shared { target, subject, .. } = shared;
    let header = shared.header(Vec::new(), &quote!(__egison::Subject for #subject), &[]);
    let pointee = types::referent(target).unwrap_or(target);
    quote! {
        pub struct __Subject<M, T>(M, T);

        #[automatically_derived]
        impl<M: __egison::Clone, T: __egison::Clone> __egison::Clone for __Subject<M, T> {
            #[inline(always)]
            fn clone(&self) -> Self { Self(__egison::copy(&self.0), __egison::copy(&self.1)) }
        }

        #header {
            type Bound = #target;
            const LAZY: __egison::bool = { use __egison::Eager as _; __egison::Laziness::<#pointee>::LAZY };

            #[inline(always)]
            fn bind(&self) -> Self::Bound { __egison::copy(&self.1) }
        }
    }
}

/// An impl of `Matcher` for each form in which the target may arrive.
fn targets(shared: &Shared<'_>) -> TokenStream {
    let Shared { own_type, target, subject, generics, lifetime, .. } = shared;
    let size: Vec<syn::GenericParam> = vec![parse_quote!(const __N: __egison::usize)];
    let mut forms = vec![(Vec::new(), quote!(__egison::Owned<#target>), quote!(__target.0))];
    let mut add = |ty, value| forms.push((if mentions(&ty, "__N") { size.clone() } else { Vec::new() }, ty, value));
    match (bare(target), types::referent(target)) {
        (Type::Reference(syn::TypeReference { lifetime: own, .. }), Some(pointee)) => {
            let own = own.as_ref().unwrap_or(lifetime);
            add(quote!(#target), quote!(__target));
            let mut owners =
                vec![quote!(__egison::Box<#pointee>), quote!(__egison::Rc<#pointee>), quote!(__egison::Arc<#pointee>)];
            match pointee {
                Type::Slice(syn::TypeSlice { elem, .. }) => {
                    owners.extend([quote!(__egison::Vec<#elem>), quote!([#elem; __N])])
                }
                Type::Path(path) if path.path.is_ident("str") => owners.push(quote!(__egison::String)),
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
            }
            if let Some(element) = vec_element(owned) {
                add(quote!(&[#element]), quote!(__egison::copy_slice(__target)));
                add(quote!(&[#element; __N]), quote!(__egison::copy_slice(__target)));
            }
        }
    }
    let write = |(generics, ty, value): (Vec<syn::GenericParam>, TokenStream, TokenStream)| {
        let cloned = vec_element(bare(target)).map(|element| quote!(#element: __egison::Clone));
        let header = shared.header(generics, &quote!(__egison::Matcher<#ty> for #own_type), cloned.as_slice());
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
