//! What the code for `as` and `anywhere` calls, and the warning for a `Set` that is expected to run out.

use core::convert::identity;
use core::marker::PhantomData;

use super::diagnostics::Check;
use super::stand_in::{Otherwise, complaint, otherwise};
use crate::matchers::Set;
use crate::matchers::bag::Bag;
use crate::matchers::integer::Primitive;
use crate::protocol::tree::Tree;
use crate::protocol::{Owned, Subject};
use crate::search::{Descends, Descent, Pending};

/// What `$x` binds, of type `B`, on its way to the matcher of an `as`.
pub struct Rematched<B>(PhantomData<fn(B)>);

/// `anywhere` on the subject `S`.
pub struct Anywhere<S>(PhantomData<fn(S)>);

/// The rest `S` after a `::`, which is to be `[]`.
pub struct Rest<S>(PhantomData<fn(S)>);

#[allow(missing_docs)]
impl Check {
    #[inline(always)]
    pub fn rematched<S: Subject>(_: &S) -> Rematched<S::Bound> {
        Rematched(PhantomData)
    }

    #[inline(always)]
    pub fn anywhere<S>(_: &S) -> Anywhere<S> {
        Anywhere(PhantomData)
    }

    #[inline(always)]
    pub fn ending<S>(_: &S) -> Rest<S> {
        Rest(PhantomData)
    }
}

otherwise! {
    [B] Rematched<B>;
    [S] Anywhere<S>;
    [S] Rest<S>;
}

/// Declares the candidates that make a target of what is bound.
macro_rules! targets {
    ($([$($generics:tt)*] $checked:ty, $bound:ty => $target:ty = $wrap:path;)*) => {$(
        impl<$($generics)*> $checked {
            #[inline(always)]
            pub fn __egison_target(&self, bound: $bound) -> $target {
                $wrap(bound)
            }
        }
    )*};
}

targets! {
    // First, since under `Auto` the subject of `14` is unknown until the literal has its type.
    [B: Primitive] Rematched<B>, B => Owned<B> = Owned;
    ['a, T: ?Sized] Otherwise<Rematched<&'a T>>, &'a T => &'a T = identity;
    [B] Otherwise<Rematched<B>, 1>, B => Owned<B> = Owned;
}

/// Declares the candidates that begin a descent, each with the way to add the children of a node.
macro_rules! descents {
    ($($method:ident [$($own:tt)*] [$($bounds:tt)*] $checked:ty, $node:ty, $children:expr;)*) => {$(
        impl<$($own,)* T: $($bounds)*, S: Descends<Bound = $node>> $checked {
            #[inline(always)]
            pub fn $method(&self, root: &S) -> Descent<S, impl Fn($node, &mut Pending<$node>) + use<$($own,)* T, S>> {
                Descent::new(root.clone(), $children)
            }
        }
    )*};
}

descents! {
    __egison_tree ['a] [Tree + 'a] Anywhere<S>, &'a T,
        |node: &'a T, pending: &mut Pending<_>| node.children(&mut |child| pending.push(child));
    __egison_tree [] [Tree + Clone] Otherwise<Anywhere<S>>, T,
        |node: T, pending: &mut Pending<_>| node.children(&mut |child| pending.push(child.clone()));
    // `Choice::descend` does the work.
    __egison_guided ['a] [?Sized + 'a] Anywhere<S>, &'a T, |_, _: &mut Pending<_>| {};
}

impl<S: Subject> Otherwise<Anywhere<S>, 1> {
    pub fn __egison_tree<Unknown>(&self, _: &dyn HasChildren<S::Bound>) -> Unknown {
        unreachable!()
    }

    pub fn __egison_guided<Unknown>(&self, _: &dyn IsNode<S::Bound>) -> Unknown {
        unreachable!()
    }
}

impl<S: Primitive> Rest<S> {
    /// No rest is a primitive, but one that an error has left unknown stops here, and gets no warning.
    pub fn __egison_kind(&self) -> &Otherwise<Self, 1> {
        self
    }
}

impl<M, C> Otherwise<Rest<Bag<M, C, true>>> {
    #[inline(always)]
    pub fn __egison_kind(&self) -> Set<()> {
        Set(())
    }
}

impl<S> Otherwise<Rest<S>, 1> {
    #[inline(always)]
    pub fn __egison_kind(&self) -> &Self {
        self
    }

    #[inline(always)]
    pub fn exact_pattern(&self) {}
}

complaint! {
    HasChildren[T](
        message = "`anywhere` does not know the children of `{T}`",
        label = "name a function that gives them, as in `anywhere(children) {{ p }}`",
        note = "a derived type and a JSON value know theirs; in a collection of trees, write `[.., anywhere {{ p }}, ..]`"
    )
    IsNode[T](
        message = "`anywhere` cannot descend into `{T}` under this matcher",
        label = "this needs a borrowed node under `Auto`, `Native` or a `matcher!`",
        note = "write `anywhere(children) {{ p }} as Native`; in a collection of trees, `[.., anywhere(children) {{ p }}, ..]`"
    )
}
