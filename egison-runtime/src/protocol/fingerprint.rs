//! Hashes that agree with a matcher's equality, by which a search seeks an element instead of scanning for it.

use core::hash::{Hash, Hasher};

use smallvec::SmallVec;

/// Of a run of more words or elements than this, a fingerprint reads only this many, half at each end.
pub(crate) const LONGEST_RUN: usize = 1024;

/// What an element has at one place inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fingerprint {
    /// Something with this fingerprint.
    Is(u64),
    /// Something with one of these two, depending on the way that the element is taken apart.
    Either(u64, u64),
    /// Something that may equal any value.
    Unknown,
    /// Nothing: the element is another variant, so no pattern that reaches the place can match it.
    Absent,
}

impl From<Option<u64>> for Fingerprint {
    #[inline(always)]
    fn from(fingerprint: Option<u64>) -> Self {
        fingerprint.map_or(Self::Unknown, Self::Is)
    }
}

/// Folds one more word into a hash. It is quick, and makes no attempt to resist chosen input: colliding elements cost
/// what a scan would.
#[inline(always)]
#[must_use]
pub const fn mix(hash: u64, word: u64) -> u64 {
    let product = (hash ^ word ^ 0x243f_6a88_85a3_08d3) as u128 * 0x9e37_79b9_7f4a_7c15;
    product as u64 ^ (product >> 64) as u64
}

/// The fingerprint of a sequence, from those of its elements.
#[inline]
pub(crate) fn of_list(mut elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    elements.try_fold(0, |hash, element| Some(mix(hash, element?)))
}

/// The elements that the fingerprint of a sequence reads. `skip` passes over all but so many of those that are left.
#[inline(always)]
pub(crate) fn ends<S, T>(
    mut rest: S,
    mut next: impl FnMut(&mut S) -> Option<T>,
    skip: impl Fn(&mut S, usize),
) -> impl Iterator<Item = T> {
    (0..LONGEST_RUN).map_while(move |count| {
        if count == LONGEST_RUN / 2 {
            skip(&mut rest, count);
        }
        next(&mut rest)
    })
}

/// [`ends`], of an iterator.
#[inline(always)]
pub(crate) fn ends_of<I: Iterator + Clone>(all: I) -> impl Iterator<Item = I::Item> {
    ends(all, I::next, |rest, kept| _ = rest.clone().count().checked_sub(kept + 1).map(|last| rest.nth(last)))
}

/// As [`of_list`], in any order.
#[inline]
pub(crate) fn of_multiset(mut elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    elements.try_fold(0, |sum: u64, element| Some(sum.wrapping_add(mix(0, element?))))
}

/// As [`of_multiset`], with any repeats.
#[inline]
pub(crate) fn of_set(elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    fn distinct_sum(all: &mut [u64]) -> Option<u64> {
        all.sort_unstable();
        of_multiset(all.chunk_by(u64::eq).map(|same| Some(same[0])))
    }
    distinct_sum(&mut elements.collect::<Option<SmallVec<[u64; 16]>>>()?)
}

/// What to find out about a value that is `Hash`.
#[derive(Clone, Copy)]
pub enum Measure {
    Fingerprint,
    /// As `Value::weight_of`.
    Weight,
}

impl Measure {
    #[inline(always)]
    pub(crate) fn of<T: Hash + ?Sized>(self, value: &T) -> u64 {
        if let Self::Fingerprint = self {
            return fingerprint(value);
        }
        let mut scale = Mixer::<true>(0);
        value.hash(&mut scale);
        scale.0
    }
}

/// Hashes any value that is `Hash`, for use as a [fingerprint](crate::Subject::fingerprint).
///
/// The result may differ between platforms and releases, so do not store it.
///
/// ```
/// # use egison::traits::fingerprint;
/// assert_eq!(fingerprint("tea"), fingerprint(&String::from("tea")));
/// ```
#[inline]
#[must_use]
pub fn fingerprint<T: Hash + ?Sized>(value: &T) -> u64 {
    let mut hasher = Mixer::<false>(0);
    value.hash(&mut hasher);
    hasher.0
}

/// Hashes words, or only counts them.
struct Mixer<const COUNTS: bool>(u64);

macro_rules! words {
    ($($method:ident: $word:ty),*) => {$(
        #[inline(always)]
        fn $method(&mut self, word: $word) {
            self.0 = if COUNTS { self.0 + 1 } else { mix(self.0, word as u64) };
        }
    )*};
}

impl<const COUNTS: bool> Hasher for Mixer<COUNTS> {
    words!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let (mut words, rest) = bytes.as_chunks();
        if COUNTS {
            self.0 += words.len().min(LONGEST_RUN) as u64;
            return;
        }
        if words.len() > LONGEST_RUN {
            words[..LONGEST_RUN / 2].iter().for_each(|&word| self.write_u64(u64::from_le_bytes(word)));
            self.write_usize(words.len());
            words = &words[words.len() - LONGEST_RUN / 2..];
        }
        words.iter().for_each(|&word| self.write_u64(u64::from_le_bytes(word)));
        self.write_u64(rest.iter().fold(1, |word, &byte| word << 8 | u64::from(byte)));
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
}
