//! `#x :: q` on a set and `(#k, p) :: q` on a map, by one look-up. What it finds is still compared with the value.

use alloc::boxed::Box;

use super::subject::Bag;
use crate::collection::{Cursor, Keyed, Lookup};
use crate::matchers::tuple::Parts;
use crate::protocol::{Candidates, Cons, Later, Matcher, Split, Subject, Turn, Unsought, Value};
use crate::shortcut::{CONS, Either, KeyOf, NativeEquality, Node, Receive, Special, TUPLE, Val, path};

/// The outcome of a look-up.
pub enum Found<T> {
    /// The element and its id, if it is there.
    One(Option<(T, usize)>),
    /// The value is no key, or has not been given, so every element must be tried.
    Scan,
}

impl<'a, M: Matcher<I::Item>, C, I: Iterator, const SET: bool> Bag<M, Keyed<'a, C, I>, SET>
where
    Keyed<'a, C, I>: Cursor<Item = I::Item>,
{
    #[inline(always)]
    fn find<Q: ?Sized>(&self, key: Option<Option<&Q>>) -> Found<I::Item>
    where
        C: Lookup<'a, Q, Item = I::Item>,
    {
        match key {
            None => Found::One(None),
            Some(None) => Found::Scan,
            Some(Some(key)) => {
                let item = self.view.cursor().whole.look_up(key);
                Found::One(item.and_then(|item| self.view.found(&item).map(|id| (item, id))))
            }
        }
    }

    /// A scan is rare, and boxed so that a look-up need not make room for it.
    #[inline(always)]
    fn narrowed(self, found: Found<I::Item>) -> impl Iterator<Item = Turn<(M::Subject, Later<usize>)>> {
        let head = |(item, id)| Turn::Found((self.matcher.subject(item), Later(id)));
        match found {
            Found::One(one) => Either::Left(one.map(head).into_iter()),
            Found::Scan => Either::Right(Box::new(self.heads())),
        }
    }
}

macro_rules! looks_up {
    ($([$($shapes:ident)*] [$($parts:ident)*] [$($others:ident)*] $rank:literal: $head:ty, $subject:ty,
        $path:expr, $values:ty, $value:ident in $pattern:tt, $key:pat => $own:ident;)*) => {$(
        impl<'a, M, C, I: Iterator, K: NativeEquality + Subject, Rest, $($shapes,)* $($parts: Subject,)* const ALONE: bool, const SET: bool>
            Special<Node<CONS, ($head, Rest)>, $rank> for Bag<M, Keyed<'a, C, I>, SET>
        where
            Keyed<'a, C, I>: Cursor<Item = I::Item>,
            M: Matcher<I::Item, Subject = $subject>,
            C: Lookup<'a, K::Key>,
        {
            type Parts = (M::Subject, Later<usize>);
            type Input = Found<I::Item>;

            #[inline(always)]
            fn unaided() -> Option<Self::Input> {
                Some(Found::Scan)
            }

            #[inline(always)]
            fn wants(&self, at: u32) -> bool {
                at == const { path($path) } && !self.view.is_empty()
            }

            #[inline(always)]
            fn special(self, found: Self::Input, _: Split) -> impl Candidates<Item = Turn<Self::Parts>> {
                Unsought(self.narrowed(found))
            }

            #[inline(always)]
            fn confirms(at: u32) -> bool {
                at == const { path($path) }
            }

            #[inline(always)]
            fn is_exact(found: &Self::Input, _: bool) -> bool {
                matches!(found, Found::One(_))
            }
        }

        impl<'a, M, C, I: Iterator, K: NativeEquality + KeyOf<V> + Value<V>, Rest, V: ?Sized, $($shapes,)* $($parts: Subject,)*
            $($others,)* const ALONE: bool, const SET: bool>
            Receive<Node<CONS, ($head, Rest)>, $values, $rank> for Bag<M, Keyed<'a, C, I>, SET>
        where
            Keyed<'a, C, I>: Cursor<Item = I::Item>,
            I::Item: Clone,
            M: Matcher<I::Item, Subject = $subject>,
            C: Lookup<'a, <K as NativeEquality>::Key, Item = I::Item> + Lookup<'a, <K as KeyOf<V>>::Key, Item = I::Item>,
        {
            #[inline(always)]
            fn receive(&self, $pattern: $values) -> Found<I::Item> {
                let Found::One(hit) = self.find($value.map(K::key)) else { return Found::Scan };
                Found::One(hit.filter(|(item, _)| {
                    let $key = self.matcher.subject(item.clone());
                    $value.is_some_and(|value| $own.equals(value))
                }))
            }
        }
    )*};
}

looks_up! {
    [] [] [A] 1: Val<ALONE>, K, &[0], (Option<&V>, A), key in (key, _), own => own;
    [Entry] [E] [A B] 2: Node<TUPLE, (Val<ALONE>, Entry)>, Parts<(K, E)>, &[0, 0], ((Option<&V>, A), B), key in ((key, _), _), Parts((own, _)) => own;
}
