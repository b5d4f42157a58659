//! `_ ++ #needle ++ q` on a string or on bytes, which tries the splits at which the needle occurs.

use alloc::boxed::Box;
use core::ops::Range;

use memchr::memmem::{self, Finder};
use smallvec::SmallVec;

use super::ListOf;
use super::splits::Splits;
use crate::collection::{Elements, OrderedCursor};
use crate::protocol::{Candidates, Handle, Lengths, Matcher, Of, SCAN_LIMIT, Split, Subject, Turn, Unsought};
use crate::shortcut::{JOIN, Node, Passive, Receive, Special, ValueFirst, path};

type ValueBetween<const BINDS: bool, const ALONE: bool, Right> = Node<JOIN, (Passive<BINDS>, ValueFirst<ALONE, Right>)>;

/// The first place at which a value occurs, if any. The value does not last, so the list's own bytes stand for it.
type Needle = Option<Range<usize>>;

/// In a long text, prepares a finder for the times to come.
#[inline(never)]
fn find_again(finder: &mut Option<Box<Finder<'static>>>, bytes: &[u8], needle: &[u8]) -> Option<usize> {
    if bytes.len() > 4 * SCAN_LIMIT {
        finder.insert(Box::new(Finder::new(needle).into_owned())).find(bytes)
    } else {
        memmem::find(bytes, needle)
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, const BINDS: bool, const ALONE: bool, const SORTED: bool>
    Special<ValueBetween<BINDS, ALONE, Right>, 1> for ListOf<M, C, SORTED>
{
    type Parts = (Self, Self);
    type Input = Needle;
    const PATHS: &'static [u32] = &[path(&[1, 0])];

    #[inline(always)]
    fn wants_values(&self) -> bool {
        Of::<C::Item, M>::FACTS.compares_natively && self.whole.as_bytes().is_some()
    }

    #[inline(always)]
    fn special(self, needle: Option<Needle>, split: Split) -> impl Candidates<Item = Turn<(Self, Self)>> {
        let needle = needle.filter(|_| !split.fair);
        let split = if needle.is_some() { Split { right: Lengths::ANY, ..split } } else { split };
        let (whole, mut splits) = (self.whole.placeholder(), Splits::new(self, split));
        let (mut is_first, mut finder) = (true, None::<Box<Finder<'static>>>);
        Unsought(core::iter::from_fn(
            #[cfg_attr(not(debug_assertions), inline(always))]
            move || {
                if let (Some(needle), Some(whole)) = (&needle, whole.as_bytes()) {
                    let needle = needle.as_ref()?;
                    splits.skip_bytes(|bytes| match &finder {
                        Some(finder) => finder.find(bytes),
                        None if core::mem::take(&mut is_first) => Some(needle.start),
                        None => find_again(&mut finder, bytes, &whole[needle.clone()]),
                    });
                }
                splits.next()
            },
        ))
    }
}

impl<M: Matcher<C::Item>, C: OrderedCursor, Right, V, Others, const BINDS: bool, const ALONE: bool, const SORTED: bool>
    Receive<ValueBetween<BINDS, ALONE, Right>, ((), (Option<&V>, Others)), 1> for ListOf<M, C, SORTED>
where
    V: Elements + ?Sized,
{
    #[inline(always)]
    fn receive(&self, ((), (value, _)): ((), (Option<&V>, Others))) -> Option<Needle> {
        let value = value.filter(|_| !V::LAZY && Of::<C::Item, M>::FACTS.compares_natively)?;
        let bytes = &self.whole.as_bytes()?[..self.width()];
        let first = |needle: &[u8]| {
            (!needle.is_empty()).then(|| memmem::find(bytes, needle).map(|start| start..start + needle.len()))
        };
        if let Some(text) = value.as_text() {
            return first(text.as_bytes());
        }
        let copy = value.elements().map(|element| castaway::cast!(element.get(), &u8).ok().copied());
        first(&copy.collect::<Option<SmallVec<[u8; 64]>>>()?)
    }
}
