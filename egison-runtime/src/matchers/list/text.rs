//! `_ ++ #needle ++ q` on a string or on bytes, which tries the splits at which the needle occurs.

use alloc::boxed::Box;

use memchr::memmem::{self, Finder};
use smallvec::SmallVec;

use super::ListOf;
use super::splits::Splits;
use crate::collection::{Elements, OrderedCursor};
use crate::protocol::{Candidates, Handle, Lengths, Matcher, Of, SCAN_LIMIT, Split, Subject, Turn, Unsought};
use crate::shortcut::{JOIN, Node, Passive, Receive, Special, Val, path};

type ValueBetween<Left, const ALONE: bool, Right> = Node<JOIN, (Left, Node<JOIN, (Val<ALONE>, Right)>)>;

/// What is known of a needle. The value does not last, so it is kept as a place in the list's own bytes.
pub enum Needle {
    /// Every split must be tried.
    Unknown,
    Absent,
    FirstAt {
        start: usize,
        len: usize,
    },
}

struct Occurrences<M, C, const SORTED: bool> {
    splits: Splits<M, C, SORTED>,
    whole: C,
    needle: Needle,
    is_first: bool,
    finder: Option<Box<Finder<'static>>>,
}

impl<M: Matcher<C::Item>, C: OrderedCursor, const SORTED: bool> Iterator for Occurrences<M, C, SORTED> {
    type Item = <Splits<M, C, SORTED> as Iterator>::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        match (&self.needle, self.whole.as_bytes()) {
            (&Needle::FirstAt { start, len }, Some(whole)) => {
                self.splits.skip_bytes(|bytes| match &self.finder {
                    Some(finder) => finder.find(bytes),
                    None if core::mem::take(&mut self.is_first) => Some(start),
                    None => find_again(&mut self.finder, bytes, &whole[start..][..len]),
                });
            }
            (Needle::Absent, _) => return None,
            _ => {}
        }
        self.splits.next()
    }
}

/// In a long text, prepares a finder for the times to come.
#[inline(never)]
fn find_again(finder: &mut Option<Box<Finder<'static>>>, bytes: &[u8], needle: &[u8]) -> Option<usize> {
    if bytes.len() > 4 * SCAN_LIMIT {
        finder.insert(Box::new(Finder::new(needle).into_owned())).find(bytes)
    } else {
        memmem::find(bytes, needle)
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Left: Passive, Right, const ALONE: bool, const SORTED: bool>
    Special<ValueBetween<Left, ALONE, Right>, 1> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = Needle;

    #[inline(always)]
    fn unaided() -> Option<Self::Input> {
        Some(Needle::Unknown)
    }

    #[inline(always)]
    fn wants(&self, at: u32) -> bool {
        at == const { path(&[1, 0]) }
            && const { Of::<C::Item, M>::FACTS.compares_natively }
            && self.items.as_bytes().is_some()
    }

    #[inline(always)]
    fn special(self, mut needle: Needle, mut split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        if split.fair {
            needle = Needle::Unknown;
        } else if !matches!(needle, Needle::Unknown) {
            split.right = Lengths::ANY;
        }
        let whole = if C::LAZY { self.items.before(&self.items, 0) } else { self.items.clone() };
        Unsought(Occurrences { splits: Splits::new(self, split), whole, needle, is_first: true, finder: None })
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Left: Passive, Right, V, A, B, const ALONE: bool, const SORTED: bool>
    Receive<ValueBetween<Left, ALONE, Right>, (A, (Option<&V>, B)), 1> for ListOf<M, C, SORTED>
where
    V: Elements + ?Sized,
{
    #[inline(always)]
    fn receive(&self, (_, (value, _)): (A, (Option<&V>, B))) -> Needle {
        let value = value.filter(|_| !V::LAZY && Of::<C::Item, M>::FACTS.compares_natively);
        let (Some(value), Some(bytes)) = (value, self.items.as_bytes()) else {
            return Needle::Unknown;
        };
        if let Some(text) = value.as_text() {
            return first(bytes, text.as_bytes());
        }
        let copy = value.elements().map(|element| castaway::cast!(element.get(), &u8).ok().copied());
        copy.collect::<Option<SmallVec<[u8; 64]>>>().map_or(Needle::Unknown, |needle| first(bytes, &needle))
    }
}

#[inline]
fn first(bytes: &[u8], needle: &[u8]) -> Needle {
    if needle.is_empty() {
        return Needle::Unknown;
    }
    memmem::find(bytes, needle).map_or(Needle::Absent, |start| Needle::FirstAt { start, len: needle.len() })
}
