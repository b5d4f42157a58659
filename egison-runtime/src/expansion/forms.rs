//! What the code for `as` and `anywhere` calls, and the warning for a `Set` that is expected to run out.

use core::marker::PhantomData;

use super::lookup::{Check, Otherwise, Type};
use crate::matchers::Set;
use crate::matchers::bag::Bag;
use crate::matchers::integer::Primitive;
use crate::protocol::{Owned, Subject, Tree};
use crate::search::{Descends, Descent, Pending};

checks! {
    /// Looks at what `$x` binds, which is on its way to the matcher of an `as`.
    rematched[S: Subject](_: &S) -> Check<Type<S::Bound>> = Check(PhantomData);
}

candidates! {
    __egison_target {
        // First, since under `Auto` the subject of `14` is unknown until the literal has its type.
        [B: Primitive] Check<Type<B>> => fn(&self, bound: B) -> Owned<B> { Owned(bound) };
        ['a, T: ?Sized] Otherwise<Type<&'a T>> => fn(&self, bound: &'a T) -> &'a T { bound };
        [B] Otherwise<Type<B>, 1> => fn(&self, bound: B) -> Owned<B> { Owned(bound) };
    }

    // `anywhere { p }`
    __egison_tree {
        ['a, T: Tree + 'a, S: Descends<Bound = &'a T>] Check<Type<S>>
            => fn(&self, root: &S) -> Descent<S, impl Fn(&'a T, &mut Pending<&'a T>) + use<'a, T, S>> {
                Descent::new(root.clone(), |node: &'a T, pending| node.children(&mut |child| pending.push(child)))
            };
        [T: Tree + Clone, S: Descends<Bound = T>] Otherwise<Type<S>>
            => fn(&self, root: &S) -> Descent<S, impl Fn(T, &mut Pending<T>) + use<T, S>> {
                Descent::new(root.clone(), |node: T, pending| node.children(&mut |child| pending.push(child.clone())))
            };
        [S: Subject] Otherwise<Type<S>, 1> => refuse(&dyn HasChildren<S::Bound>);
    }

    // `anywhere(children) { p }`, where `Choice::descend` adds the children.
    __egison_guided {
        ['a, T: ?Sized + 'a, S: Descends<Bound = &'a T>] Check<Type<S>>
            => fn(&self, root: &S) -> Descent<S, impl Fn(&'a T, &mut Pending<&'a T>) + use<'a, T, S>> {
                Descent::new(root.clone(), |_, _| {})
            };
        [S: Subject] Otherwise<Type<S>> => refuse(&dyn IsNode<S::Bound>);
    }

    // The rest after a `::` is to be `[]`. The expansion then calls `exact_pattern`, which is deprecated for a `Set`.
    __egison_kind {
        // No rest is a primitive, but one that an error has left unknown stops here, and gets no warning.
        [S: Primitive] Check<Type<S>> => fn(&self) -> Check { Check(()) };
        [M, C] Otherwise<Type<Bag<M, C, true>>> => fn(&self) -> Set<()> { Set(()) };
        [S] Otherwise<Type<S>, 1> => fn(&self) -> Check { Check(()) };
    }

    exact_pattern {
        [] Check => fn(&self) -> () {};
    }
}

complaint! {
    HasChildren[T]: "`anywhere` does not know the children of `{T}`",
        label = "name a function that gives them, as in `anywhere(children) {{ p }}`",
        note = "a derived type and a JSON value know theirs; in a collection of trees, write `[.., anywhere {{ p }}, ..]`";
    IsNode[T]: "`anywhere` cannot descend into `{T}` under this matcher",
        label = "this needs a borrowed node under `Auto`, `Native` or a `matcher!`",
        note = "write `anywhere(children) {{ p }} as Native`; in a collection of trees, `[.., anywhere(children) {{ p }}, ..]`";
}
