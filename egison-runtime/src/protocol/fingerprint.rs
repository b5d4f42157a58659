//! Hashes that agree with a matcher's equality, by which a search seeks an element instead of scanning for it.

use core::hash::{Hash, Hasher};

/// What an element has at one place inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fingerprint {
    /// Something with this fingerprint.
    Is(u64),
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

/// As [`of_list`], in any order.
#[inline]
pub(crate) fn of_multiset(mut elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    elements.try_fold(0, |sum: u64, element| Some(sum.wrapping_add(mix(0, element?))))
}

/// As [`of_multiset`], with any repeats. Each bucket keeps its greatest element, which no repeat can change.
#[inline]
pub(crate) fn of_set(elements: impl Iterator<Item = Option<u64>>) -> Option<u64> {
    let mut greatest = [0; 16];
    for element in elements {
        let word = mix(0, element?);
        let bucket = &mut greatest[word as usize % 16];
        *bucket = word.max(*bucket);
    }
    Some(greatest.into_iter().fold(0, u64::wrapping_add))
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
    let mut hasher = Mixer(0);
    value.hash(&mut hasher);
    hasher.0
}

struct Mixer(u64);

macro_rules! words {
    ($($method:ident: $word:ty),*) => {$(
        #[inline(always)]
        fn $method(&mut self, word: $word) {
            self.0 = mix(self.0, word as u64);
        }
    )*};
}

impl Hasher for Mixer {
    words!(write_u8: u8, write_u16: u16, write_u32: u32, write_u64: u64, write_usize: usize);

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        let (words, rest) = bytes.as_chunks();
        words.iter().for_each(|&word| self.write_u64(u64::from_le_bytes(word)));
        self.write_u64(rest.iter().fold(1, |word, &byte| word << 8 | u64::from(byte)));
    }

    #[inline(always)]
    fn finish(&self) -> u64 {
        self.0
    }
}
