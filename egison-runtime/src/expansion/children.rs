//! Finds the children in a field. The derive cannot see through an alias, so it asks rustc whether each field [`Holds`]
//! the type.

use alloc::collections::{BTreeMap, VecDeque};
use alloc::{boxed::Box, rc::Rc, string::String, sync::Arc, vec::Vec};
use core::marker::PhantomData;

use super::lookup::{Before, Before2};

/// A field, or a part of one, with values of type `T` in it. `How` is [`Skip`] or [`Enter`]. With `COPIES`, all that it
/// shares is `Clone`.
pub trait Holds<T: ?Sized, How, const COPIES: bool> {
    /// How many, if that is always the same.
    const COUNT: Option<usize> = None;

    /// As `Tree::children_from`. It counts `skip` down, and says whether to go on.
    fn each<'a>(&'a self, skip: &mut usize, visit: &mut impl FnMut(&'a T) -> bool) -> bool
    where
        T: 'a;

    /// As `Tree::child_mut`. It counts `skip` down.
    fn nth_mut(&mut self, skip: &mut usize) -> Option<&mut T>;
}

/// Does not look inside.
pub struct Skip;

/// Looks inside. `Parts` says how to treat each part of the first tuple on the way, and `()` looks in them all.
pub struct Enter<Parts = ()>(Parts);

/// Counts one child off, and says whether it is still to be skipped.
#[inline(always)]
pub fn skips(skip: &mut usize) -> bool {
    skip.checked_sub(1).map(|left| *skip = left).is_some()
}

macro_rules! childless {
    ($([$($generics:tt)*] $type:ty, $how:ty;)*) => {$(
        impl<$($generics)* T: ?Sized, const C: bool> Holds<T, $how, C> for $type {
            const COUNT: Option<usize> = Some(0);

            #[inline(always)]
            fn each<'a>(&'a self, _: &mut usize, _: &mut impl FnMut(&'a T) -> bool) -> bool where T: 'a {
                true
            }

            #[inline(always)]
            fn nth_mut(&mut self, _: &mut usize) -> Option<&mut T> {
                None
            }
        }
    )*};
    ($($type:ty),*) => { childless!($([] $type, Enter;)*); };
}

childless!([F: ?Sized,] F, Skip;);
// These may stand beside a child in a tuple that an alias hides.
childless!(bool, char, str, &str, String, f32, f64, i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// Passes over as many whole items as `skip` covers, if each has `count` children, and gives their number.
#[inline(always)]
fn passed(count: Option<usize>, length: usize, skip: &mut usize) -> usize {
    let Some(count) = count else { return 0 };
    let items = skip.checked_div(count).map_or(length, |items| items.min(length));
    *skip -= items * count;
    items
}

macro_rules! containers {
    ($([$($generics:tt)*] $type:ty: $iter:ident $iter_mut:ident;)*) => {$(
        impl<T: ?Sized, P, const C: bool, H: Holds<T, Enter<P>, C>, $($generics)*> Holds<T, Enter<P>, C> for $type {
            #[inline]
            fn each<'a>(&'a self, skip: &mut usize, visit: &mut impl FnMut(&'a T) -> bool) -> bool where T: 'a {
                let items = self.$iter();
                let passed = passed(H::COUNT, items.len(), skip);
                items.skip(passed).all(|item| item.each(skip, visit))
            }

            #[inline]
            fn nth_mut(&mut self, skip: &mut usize) -> Option<&mut T> {
                let items = self.$iter_mut();
                let passed = passed(H::COUNT, items.len(), skip);
                items.skip(passed).find_map(|item| item.nth_mut(skip))
            }
        }
    )*};
}

containers! {
    [] Option<H>: iter iter_mut;
    [] [H]: iter iter_mut;
    [const N: usize] [H; N]: iter iter_mut;
    [] Vec<H>: iter iter_mut;
    [] VecDeque<H>: iter iter_mut;
    [K] BTreeMap<K, H>: values values_mut;
}
#[cfg(feature = "std")]
containers!([K, S] std::collections::HashMap<K, H, S>: values values_mut;);
#[cfg(feature = "indexmap")]
containers!([K, S] indexmap::IndexMap<K, H, S>: values values_mut;);
#[cfg(feature = "arrayvec")]
containers!([const N: usize] arrayvec::ArrayVec<H, N>: iter iter_mut;);
#[cfg(feature = "smallvec")]
containers!([const N: usize] smallvec::SmallVec<[H; N]>: iter iter_mut;);

macro_rules! pointers {
    ($([$($generics:tt)*] $pointer:ident<$held:ty>, $copies:tt, $unique:expr;)*) => {$(
        impl<T: ?Sized, P, $($generics)*> Holds<T, Enter<P>, $copies> for $pointer<$held>
        where
            $held: Holds<T, Enter<P>, $copies>,
        {
            const COUNT: Option<usize> = <$held>::COUNT;

            #[inline(always)]
            fn each<'a>(&'a self, skip: &mut usize, visit: &mut impl FnMut(&'a T) -> bool) -> bool where T: 'a {
                <$held>::each(self, skip, visit)
            }

            #[inline(always)]
            fn nth_mut(&mut self, skip: &mut usize) -> Option<&mut T> {
                // What is only passed over is not copied.
                let mut index = *skip;
                if <$held>::each(self, skip, &mut |_| false) { None } else { <$held>::nth_mut($unique(self), &mut index) }
            }
        }
    )*};
}

const NOT_CLONE: &str = "a child behind a shared `Rc` or `Arc` must be `Clone` to change; write that pointer in the \
                         field's type, not in an alias, and add `#[derive(Clone)]`";

pointers! {
    [H: ?Sized, const C: bool] Box<H>, C, Box::as_mut;
    [H: Clone] Rc<H>, true, Rc::make_mut;
    [H: Clone] Rc<[H]>, true, Rc::make_mut;
    [H: ?Sized] Rc<H>, false, |it| Rc::get_mut(it).expect(NOT_CLONE);
    [H: Clone] Arc<H>, true, Arc::make_mut;
    [H: Clone] Arc<[H]>, true, Arc::make_mut;
    [H: ?Sized] Arc<H>, false, |it| Arc::get_mut(it).expect(NOT_CLONE);
}

const fn sum(counts: &[Option<usize>]) -> Option<usize> {
    let [first, rest @ ..] = counts else { return Some(0) };
    if let (Some(first), Some(rest)) = (*first, sum(rest)) { Some(first + rest) } else { None }
}

macro_rules! tuples {
    ($length:tt $(($part:ident $how:ident $unused:ident $index:tt))*) => {
        tuples!(@ [] Enter, $($part Enter, $index)*);
        tuples!(@ [$($how)*] Enter<($($how,)*)>, $($part $how, $index)*);
    };
    (@ [$($generics:ident)*] $whole:ty, $($part:ident $how:ty, $index:tt)*) => {
        impl<T: ?Sized, const C: bool, $($generics,)* $($part: Holds<T, $how, C>),*> Holds<T, $whole, C> for ($($part,)*) {
            const COUNT: Option<usize> = sum(&[$($part::COUNT),*]);

            #[inline(always)]
            fn each<'a>(&'a self, skip: &mut usize, visit: &mut impl FnMut(&'a T) -> bool) -> bool where T: 'a {
                $(self.$index.each(skip, visit))&&*
            }

            #[inline(always)]
            fn nth_mut(&mut self, skip: &mut usize) -> Option<&mut T> {
                None$(.or_else(|| self.$index.nth_mut(skip)))*
            }
        }
    };
}
for_tuples!(tuples);

/// The way into a field of type `F`: with copies, or else without them, or else not at all.
pub struct Way<T: ?Sized, F: ?Sized, How>(PhantomData<(*const T, *const F, How)>);

impl<T: ?Sized, F: ?Sized, How> Way<T, F, How> {
    pub const FIRST: Before2<Self> = Before(Before(Self(PhantomData)));
}

macro_rules! ways {
    ($($way:ty: $how:ty, $copies:literal;)*) => {
        candidates!(__egison_each {$(
            ['a, T: ?Sized + 'a, F: Holds<T, $how, $copies> + ?Sized, How] $way
                => fn(&self, field: &'a F, skip: &mut usize, visit: &mut impl FnMut(&'a T) -> bool)
                -> bool { field.each(skip, visit) };
        )*});
        candidates!(__egison_nth {$(
            ['a, T: ?Sized, F: Holds<T, $how, $copies> + ?Sized, How] $way
                => fn(&self, field: &'a mut F, skip: &mut usize) -> Option<&'a mut T> { field.nth_mut(skip) };
        )*});
    };
}

ways! {
    Before2<Way<T, F, How>>: How, true;
    Before<Way<T, F, How>>: How, false;
    Way<T, F, How>: Skip, true;
}
