//! Writes the impls through which a pattern reaches the clauses of a `matcher!`.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{GenericParam, Type, parse_quote};

use super::arms::{parts, variant_pattern};
use super::clause::{Common, Slot, Typed, compared};
use super::fingerprint;
use crate::expand::derive::checked;
use crate::expand::tokens::{at, hashed, number};
use crate::expand::types;
use crate::syntax::matcher::{Arms, Head, HeadKind};

/// The value clause that comes with the short form: equal variants, and fields that their matchers hold equal.
/// A variant with no clause is compared by `==`, or if there is none as if its clause named no field.
pub fn algebraic_equality(common: &Common<'_>, clauses: &[Typed<'_>], fits: &[TokenStream]) -> Option<TokenStream> {
    let (mut arms, mut listed, mut bounds) = (Vec::new(), Vec::new(), fits.to_vec());
    for typed in clauses {
        // What a written clause means for equality is for its author to say.
        let Arms::Variant(path) = &typed.clause.arms else { return None };
        let ((pattern, names), method) = (variant_pattern(&typed.clause.head, path), &typed.method);
        let parts = Vec::from_iter((0..names.len()).map(|index| format_ident!("__part{index}")));
        let types = Vec::from_iter(typed.slots.iter().map(|slot| compared(&slot.ty)));
        let generic = typed.slots.iter().zip(&types).filter(|(slot, _)| slot.bound.is_some());
        bounds.extend(generic.map(|(Slot { subject, .. }, ty)| quote!(#subject: __egison::traits::Value<#ty>)));
        let tests = types.iter().zip(&parts).zip(&names).map(|((ty, part), name)| {
            let field = quote!(__egison::Check::fields::<#ty, _, _>(#name, #name, |_| __egison::copy(&#part)));
            checked(&quote!(#field.__egison_equal()), &quote!(__egison::core::marker::PhantomData<__V>), name.span())
        });
        arms.push(quote!((#pattern, _) => match __egison::matcher::first_found(
            __egison::copy(&self.0).#method(__egison::copy(&self.1))
        ) {
            __egison::Some((#(#parts,)*)) => true #(&& #tests)*,
            __egison::None => false,
        }));
        listed.push(pattern);
    }
    let target = compared(&common.target);
    let bare = std::iter::successors(Some(target), |ty| types::referent(ty)).last();
    let equals = quote! {
        let (__ours, __theirs): (&#target, _) = (&self.1, __egison::matcher::AsValue::<#target>::as_value(__value));
        match (__theirs, __ours) {
            #(#arms)*
            #((_, #listed) => false,)*
            _ => __egison::Check::fields::<#bare, _, _>(__ours, __theirs, |_| ()).__egison_unlisted(),
        }
    };
    (!arms.is_empty()).then(|| values(common, &common.target, &bounds, quote!(inline), equals))
}

/// The impl of `Value` for whatever lends a value of type `ty`, which the `body` of `equals` finds in `__value`.
/// The `hint` says how to inline it.
fn values(common: &Common<'_>, ty: &Type, bounds: &[TokenStream], hint: TokenStream, body: TokenStream) -> TokenStream {
    let (subject, generics) = (&common.subject, vec![lender(&format_ident!("__V"), ty)]);
    let header = common.header(generics, &quote!(__egison::traits::Value<__V> for #subject), bounds);
    let fingerprint = fingerprint::of_value(common, &received(ty, &quote!(__value)));
    quote!(#[diagnostic::do_not_recommend] #header {
        #[#hint]
        fn equals(&self, __value: &__V) -> __egison::core::primitive::bool { #body }
        #fingerprint
    })
}

/// A type parameter for whatever lends the value of a slot of type `ty`.
fn lender(name: &Ident, ty: &Type) -> GenericParam {
    let compared = compared(ty);
    parse_quote!(#name: __egison::matcher::AsValue<#compared> + ?__egison::core::marker::Sized)
}

/// A value for a slot of type `ty`, from a reference to the pattern's value.
fn received(ty: &Type, value: &TokenStream) -> TokenStream {
    let compared = compared(ty);
    let lent = quote!(__egison::matcher::AsValue::<#compared>::as_value(#value));
    if types::referent(ty).is_some() { lent } else { quote!(__egison::copy(#lent)) }
}

pub fn general(common: &Common<'_>, typed: &Typed<'_>, bounds: &[TokenStream]) -> TokenStream {
    let (subject, method, name) = (&common.subject, &typed.method, hashed(typed.name));
    let implement = |bound: TokenStream, items: TokenStream| {
        let header = common.header(Vec::new(), &quote!(__egison::traits::#bound for #subject), bounds);
        quote!(#[diagnostic::do_not_recommend] #header { #[inline(always)] #items })
    };
    let subjects = Vec::from_iter(typed.slots.iter().map(|slot| &slot.subject));
    let here = at(typed.clause.head.span);
    let turns = quote_spanned! {here=>
        impl __egison::core::iter::Iterator<Item = __egison::traits::Turn<(#(#subjects,)*)>> { self.0.#method(self.1) }
    };
    let holds = |it| quote!(__egison::matcher::succeeds(__egison::copy(&self.0).#method(__egison::copy(&self.1), #it)));
    let (bound, items) = match (typed.name, &subjects[..], &typed.values[..]) {
        ("#", _, [(_, ty)]) => {
            return values(common, ty, bounds, quote!(inline(always)), holds(received(ty, &quote!(__value))));
        }
        ("[]", ..) => {
            let holds = holds(quote!());
            (quote!(Nil), quote!(fn is_nil(&self) -> __egison::core::primitive::bool { #holds }))
        }
        ("::", [head, tail], _) => {
            let method = quote_spanned!(here=> fn tail(&self, __tail: Self::Pick) -> Self::Tail { __tail });
            let types = quote_spanned!(here=> type Head = #head; type Tail = #tail; type Pick = #tail;);
            (quote!(Cons), quote_spanned!(here=> fn cons(self) -> #turns #[inline(always)] #method #types))
        }
        ("++", [left, right], _) => {
            let types = quote_spanned!(here=> type Left = #left; type Right = #right;);
            (quote!(Join), quote_spanned!(here=> fn join(self, _: __egison::traits::Split) -> #turns #types))
        }
        _ => {
            let types = quote_spanned!(here=> type Parts = (#(#subjects,)*););
            (quote!(Constructor<#name>), quote_spanned!(here=> fn alternatives(self) -> #turns #types))
        }
    };
    let fields = typed.clause.head.fields().iter().zip(&subjects).enumerate().map(|(index, (field, part))| {
        let (field, index) = (hashed(&field.to_string()), syn::Index::from(index));
        let select = quote!(fn field(__parts: &Self::Parts) -> Self::Part { __egison::copy(&__parts.#index) });
        implement(quote!(Field<#name, #field>), quote!(#select type Part = #part;))
    });
    [implement(bound, items)].into_iter().chain(fields).collect()
}

/// A special head, as the runtime sees a pattern of its shape.
#[derive(Default)]
struct SpecialHead {
    /// For the parts that may be any pattern.
    any_shapes: Vec<GenericParam>,
    any_values: Vec<GenericParam>,
    paths: Vec<Literal>,
    inputs: Vec<TokenStream>,
}

impl SpecialHead {
    /// The type of the shape, and the type of and a pattern for its tree of values.
    fn describe(&mut self, head: &Head, path: u32, typed: &Typed<'_>) -> (TokenStream, TokenStream, TokenStream) {
        let [shape, tree, value] = ["__Shape", "__Values", "__value"].map(|stem| format_ident!("{stem}{path:x}"));
        match &head.kind {
            HeadKind::Slot(_) => {
                self.any_shapes.push(parse_quote!(#shape));
                self.any_values.push(parse_quote!(#tree));
                (quote!(#shape), quote!(#tree), quote!(_))
            }
            HeadKind::Value(..) => {
                let ty = &typed.values[self.paths.len()].1;
                self.any_values.push(lender(&tree, ty));
                self.paths.push(Literal::u32_unsuffixed(path));
                self.inputs.push(received(ty, &quote!(*__egison::present(&#value))));
                (quote!(__egison::Val<true>), quote!(__egison::Option<&#tree>), quote!(#value))
            }
            HeadKind::Wildcard => (quote!(__egison::Wild), quote!(()), quote!(_)),
            HeadKind::Node { name, parts, .. } => {
                let any_values = self.any_values.len();
                let described = (1..).zip(parts).map(|(index, part)| self.describe(part, path << 4 | index, typed));
                let (shapes, trees, values): (Vec<_>, Vec<_>, Vec<_>) = described.collect();
                let name = hashed(name);
                let shape = quote!(__egison::Node<#name, (#(#shapes,)*)>);
                if head.nodes().any(|node| matches!(node.kind, HeadKind::Value(..))) {
                    return (shape, quote!((#(#trees,)*)), quote!((#(#values,)*)));
                }
                // A pattern gives a tree for this part only if it has values in the slots.
                self.any_values.splice(any_values.., [parse_quote!(#tree)]);
                (shape, quote!(#tree), quote!(_))
            }
        }
    }
}

/// The impls for the special clause at `index`.
pub fn special(common: &Common<'_>, clauses: &[Typed<'_>], index: usize, bounds: &[TokenStream]) -> TokenStream {
    let (typed, alike) = (&clauses[index], |other: &&Typed<'_>| other.name == clauses[index].name);
    let rank = clauses[..index].iter().filter(alike).filter(|other| other.is_special).count();
    let stands_alone = rank == 0 && clauses.iter().filter(alike).all(|other| other.is_special);
    let (subject, method, rank, (parts, _)) = (&common.subject, &typed.method, number(rank), parts(typed));
    let mut described = SpecialHead::default();
    let (shape, tree, values) = described.describe(&typed.clause.head, 0, typed);
    let SpecialHead { any_shapes, any_values, paths, inputs } = described;
    let (types, indices) = (typed.values.iter().map(|(_, ty)| ty), (0..inputs.len()).map(syn::Index::from));
    // A pattern that has no values offers none, and then the clause reads no input.
    let given = (!inputs.is_empty())
        .then(|| quote!(let __egison::Some(__input) = __input else { __egison::core::unreachable!() };));
    let (input, receive, turns) = if typed.values.iter().any(|(_, ty)| types::referent(ty).is_some()) {
        let turns = quote!(__egison::copy(&self.0).#method(__egison::copy(&self.1), #(#inputs),*));
        let (iter, gathered) = (quote!(__egison::core::iter), quote!(__egison::matcher::Gathered<Self::Parts>));
        (gathered, quote!(#iter::Iterator::collect(#turns)), quote!(#iter::IntoIterator::into_iter(__input)))
    } else {
        (quote!((#(#types,)*)), quote!((#(#inputs,)*)), quote!(self.0.#method(self.1, #(__input.#indices),*)))
    };
    let header = |generics, bound| common.header(generics, &quote!(__egison::matcher::#bound for #subject), bounds);
    let special = header(any_shapes.clone(), quote!(Special<#shape, #rank>));
    let receives = header([any_shapes, any_values].concat(), quote!(Receive<#shape, #tree, #rank>));
    let (name, is_named) = (hashed(typed.name), typed.name.starts_with(char::is_alphabetic));
    let outline = (stands_alone && is_named).then(|| header(Vec::new(), quote!(Outline<#name>))).into_iter();
    quote! {
        #special {
            type Parts = #parts;
            type Input = #input;
            const PATHS: &'static [__egison::core::primitive::u32] = &[#(#paths),*];
            const CONFIRMS: __egison::core::primitive::bool = true;
            const IS_SHORTCUT: __egison::core::primitive::bool = false;

            #[inline(always)]
            fn special(
                self, __input: __egison::Option<Self::Input>, _: __egison::traits::Split
            ) -> impl __egison::matcher::Candidates<Item = __egison::traits::Turn<Self::Parts>> {
                #given
                __egison::matcher::Unsought(#turns)
            }
        }

        #receives {
            #[inline(always)]
            fn receive(&self, #values: #tree) -> __egison::Option<Self::Input> { __egison::Some(#receive) }
        }

        #(#outline { type Parts = #parts; })*
    }
}
