//! `#x :: q` on a set and `(#k, p) :: q` on a map, by one look-up. What it finds is still compared with the value.

use alloc::boxed::Box;

use super::subject::Bag;
use crate::collection::{Cursor, Keyed, Lookup};
use crate::matchers::tuple::Parts;
use crate::protocol::{Candidates, Cons, Later, Matcher, Split, Subject, Turn, Unsought, Value};
use crate::shortcut::{Either, HeadAndTail, KeyOf, Node, Receive, Special, TUPLE, Val, path};

/// The clause for a shape of head, whose `subject` has its key `K` where the `key` pattern says.
macro_rules! looks_up {
    (
        [$($generics:tt)*] rank $rank:literal: $head:ty, at $path:expr;
        subject $subject:ty = $key:pat => $own:ident;
        values [$($others:ident)*] $values:ty = $pattern:pat => $value:ident;
    ) => {
        impl<'a, M, C, I: Iterator, K, Rest, $($generics)* const ALONE: bool, const SET: bool>
            Special<HeadAndTail<$head, Rest>, $rank> for Bag<M, Keyed<'a, C, I>, SET>
        where
            Keyed<'a, C, I>: Cursor<Item = I::Item>,
            M: Matcher<I::Item, Subject = $subject>,
            K: KeyOf + Subject,
            C: Lookup<'a, K::Key>,
        {
            type Parts = (M::Subject, Later<usize>);
            /// The element and its id, if it is there.
            type Input = Option<(I::Item, usize)>;
            const PATHS: &'static [u32] = &[path(&$path)];
            const CONFIRMS: bool = true;

            #[inline(always)]
            fn wants_values(&self) -> bool {
                !self.view.is_empty()
            }

            /// A scan is rare, and boxed so that a look-up need not make room for it.
            #[inline(always)]
            fn special(self, hit: Option<Self::Input>, _: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
                let head = |(item, id)| Turn::Found((self.matcher.subject(item), Later(id)));
                Unsought(match hit {
                    Some(hit) => Either::Left(hit.map(head).into_iter()),
                    None => Either::Right(Box::new(self.heads())),
                })
            }
        }

        impl<'a, 'v, M, C, I: Iterator, K, Rest, V: ?Sized, $($others,)* $($generics)* const ALONE: bool, const SET: bool>
            Receive<HeadAndTail<$head, Rest>, $values, $rank> for Bag<M, Keyed<'a, C, I>, SET>
        where
            Keyed<'a, C, I>: Cursor<Item = I::Item>,
            I::Item: Clone,
            M: Matcher<I::Item, Subject = $subject>,
            K: KeyOf + KeyOf<Option<&'v V>> + Value<V>,
            C: Lookup<'a, <K as KeyOf>::Key, Item = I::Item>
                + Lookup<'a, <K as KeyOf<Option<&'v V>>>::Key, Item = I::Item>,
        {
            #[inline(always)]
            fn receive(&self, $pattern: $values) -> Option<Self::Input> {
                // A value goes unwanted only if there is no element.
                let Some(value) = $value else { return Some(None) };
                let item = self.view.cursor().whole.look_up(K::key(&$value)?);
                let hit = item.and_then(|item| self.view.found(&item).map(|id| (item, id)));
                Some(hit.filter(|(item, _)| {
                    let $key = self.matcher.subject(item.clone());
                    $own.equals(value)
                }))
            }
        }
    };
}

looks_up! {
    [] rank 1: Val<ALONE>, at [0];
    subject K = own => own;
    values [A] (Option<&'v V>, A) = (key, _) => key;
}

looks_up! {
    [Entry, E: Subject,] rank 2: Node<TUPLE, (Val<ALONE>, Entry)>, at [0, 0];
    subject Parts<(K, E)> = Parts((own, _)) => own;
    values [A B] ((Option<&'v V>, A), B) = ((key, _), _) => key;
}
