//! The places inside an element that a pattern fixes.

use super::{Fingerprint, Query, Subject, mix};

/// The way from an element to one of its parts, as [`Subject::fingerprint_at`] reads it.
pub type Path = &'static [u64];

/// Ends a path that asks for [`Fingerprint::Either`]. Any other lone number there asks only whether the part is there.
pub(crate) const EITHER: u64 = u64::MAX;

/// The most numbers in a path.
const LONGEST: usize = 16;

/// Some parts of an element.
#[derive(Clone, Copy, PartialEq)]
pub struct Places {
    /// The start that all the paths share, which grows as a key leaves the arguments of pattern functions.
    outer: [Path; 3],
    paths: &'static [Path],
}

impl Places {
    #[inline(always)]
    pub(crate) const fn new(paths: &'static [Path]) -> Self {
        Self { outer: [&[]; 3], paths }
    }

    /// The same places, in an element that has the present one at `path`. `None` if they are too deep.
    pub(crate) fn within(self, path: Path) -> Option<Self> {
        let [first, second, third] = self.outer;
        let outer = if path.is_empty() { self.outer } else { third.is_empty().then_some([path, first, second])? };
        Some(Self { outer, ..self })
    }

    /// Whether the one place is at the end of this path.
    #[inline(always)]
    pub(crate) fn is(&self, path: &[u64]) -> bool {
        self.outer[0].is_empty() && matches!(self.paths, [only] if only.iter().eq(path))
    }

    #[inline(always)]
    pub(crate) fn are_several(&self) -> bool {
        self.paths.len() > 1
    }

    /// A quick `==`, which may miss. The places that a choice seeks again and again are the very same constants.
    #[inline(always)]
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        let is_same = |index: usize| core::ptr::eq(self.outer[index], other.outer[index]);
        core::ptr::eq(self.paths, other.paths)
            && if other.outer[0].is_empty() { self.outer[0].is_empty() } else { (0..3).all(is_same) }
    }

    /// The fingerprints at all the places, mixed from left to right.
    #[inline(always)]
    pub(crate) fn fingerprint(&self, element: &impl Subject) -> Fingerprint {
        let mut all = None;
        for path in self.paths {
            let part =
                if self.outer[0].is_empty() { element.fingerprint_at(*path) } else { self.inner(element, path, &[]) };
            let part = match part {
                Fingerprint::Is(part) => part,
                Fingerprint::Unknown if !self.are_several() && path.len().is_multiple_of(2) => {
                    return self.inner(element, path, &[EITHER]);
                }
                _ => return part,
            };
            all = Some(all.map_or(part, |all| Self::both(all, part)));
        }
        all.into()
    }

    /// Whether two elements are identical at all of some paths.
    #[inline(always)]
    pub(crate) fn are_alike<S: Subject>(paths: &[Path], one: &S, other: &S) -> bool {
        if let [[]] = paths {
            return one.is_identical(other);
        }
        paths.iter().all(|path| matches!(one.fingerprint_at(Query(path, Some(other))), Fingerprint::Absent))
    }

    /// Adds the fingerprint of one more place.
    #[inline(always)]
    pub(crate) fn both(earlier: u64, next: u64) -> u64 {
        mix(mix(0, earlier), next)
    }

    fn inner(&self, element: &impl Subject, path: Path, end: Path) -> Fingerprint {
        let (mut whole, mut len) = ([0; LONGEST], 0);
        for part in self.outer.iter().chain([&path, &end]) {
            let Some(room) = whole.get_mut(len..len + part.len()) else { return Fingerprint::Unknown };
            room.copy_from_slice(part);
            len += part.len();
        }
        element.fingerprint_at(&whole[..len])
    }
}
