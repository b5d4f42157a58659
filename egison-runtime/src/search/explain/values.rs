//! Hands the recorder the values whose types are `Debug`. For any other, method lookup goes on to [`Opaque`].
//!
//! Each value belongs to the part that is tried next.

use alloc::{format, string::String};
use core::fmt::{self, Debug, Write};
use core::ops::Deref;

use crate::protocol::{Lengths, Subject};
use crate::search::Cx;
use crate::search::record::LONGEST;

/// The longest collection that is shown. Even the start of a slice takes time in proportion to all of it.
const MOST_ELEMENTS: usize = 256;

/// A value that may be shown.
pub struct Shown<'a, 'v, T: ?Sized>(pub(super) Cx<'a>, pub(super) Opaque<'v, T>);

/// A value that cannot be shown.
pub struct Opaque<'v, T: ?Sized>(pub(super) &'v T);

impl<'a> Cx<'a> {
    /// A value, or a subject.
    #[inline(always)]
    pub fn show<'v, T: ?Sized>(self, value: &'v T) -> Shown<'a, 'v, T> {
        Shown(self, Opaque(value))
    }
}

impl<'v, T: ?Sized> Deref for Shown<'_, 'v, T> {
    type Target = Opaque<'v, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.1
    }
}

impl<'v, T: Debug + ?Sized> Shown<'_, 'v, T> {
    /// The value of a `let`, a counter or a value parameter.
    pub fn __egison_named(&self) {
        self.0.tell(|record| record.found = record.is_of_interest().then(|| written(&self.1.0, LONGEST)));
    }

    /// What a subject is compared with.
    #[inline(always)]
    pub fn __egison_wanted<const ON: bool>(&self) -> &'v T {
        if ON {
            self.0.tell(|record| record.wanted = record.text(&|most| Some(written(&self.1.0, most)), true));
        }
        self.1.0
    }
}

impl<S: Subject<Bound: Debug>> Shown<'_, '_, S> {
    /// The subject of a variable, or a collection in which an element is looked for. A plain `::` looks among all its
    /// elements only if they have no order.
    pub fn __egison_keep(&self, even_in_order: bool) {
        if even_in_order || S::FACTS.is_unordered {
            self.0.tell(|record| record.found = record.is_of_interest().then(|| self.text(LONGEST)).flatten());
        }
    }

    /// The subject of any other part, which may be a value pattern.
    pub fn __egison_found(&self, is_compared: bool) {
        let is_compared = is_compared && !S::FACTS.is_unordered;
        self.0.tell(|record| record.found = record.text(&|most| self.text(most), is_compared));
    }

    /// Showing a lazy collection could pull items that the search does not.
    fn text(&self, most: usize) -> Option<String> {
        let text = || match self.1.0.contents().lengths {
            Lengths { min, max } if min > MOST_ELEMENTS.max(most) => {
                format!("[{min}{} elements]", if min == max { "" } else { " or more" })
            }
            _ => written(&self.1.0.bind(), most),
        };
        (!S::LAZY).then(text)
    }
}

#[allow(missing_docs)]
impl<'v, T: ?Sized> Opaque<'v, T> {
    pub fn __egison_named(&self) {}

    #[inline(always)]
    pub fn __egison_wanted<const ON: bool>(&self) -> &'v T {
        self.0
    }

    pub fn __egison_keep(&self, _: bool) {}

    pub fn __egison_found(&self, _: bool) {}
}

/// Up to `most` bytes of a value.
pub(super) fn written(value: &dyn Debug, most: usize) -> String {
    struct Limited(String, usize);

    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let end = text.floor_char_boundary(self.1 - self.0.len());
            self.0.push_str(&text[..end]);
            if end == text.len() { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut text = Limited(String::new(), most);
    if write!(text, "{value:?}").is_err() {
        text.0.push('…');
    }
    text.0
}
