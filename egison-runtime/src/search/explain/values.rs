//! Hands the recorder the values whose types are `Debug`. For any other, method lookup goes on to [`Opaque`].
//!
//! Each value belongs to the part that is tried next.

use alloc::{format, string::String};
use core::fmt::{self, Debug, Write};
use core::ops::Deref;

use crate::protocol::{Lengths, Subject};
use crate::search::Cx;

/// How many bytes of a value are shown.
const LONGEST: usize = 60;
/// The longest collection that is shown. Even the start of a slice takes time in proportion to all of it.
const MOST_ELEMENTS: usize = 256;

/// A value that may be shown.
pub struct Shown<'a, 'v, T: ?Sized>(Cx<'a>, Opaque<'v, T>);

/// A value that cannot be shown.
pub struct Opaque<'v, T: ?Sized>(&'v T);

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
        self.0.tell(|record| record.keep(&|| Some(shortened(&self.1.0))));
    }

    /// What a subject is compared with.
    #[inline(always)]
    pub fn __egison_wanted<const ON: bool>(&self) -> &'v T {
        if ON {
            self.0.tell(|record| record.want(&|| Some(shortened(&self.1.0))));
        }
        self.1.0
    }
}

impl<S: Subject<Bound: Debug>> Shown<'_, '_, S> {
    /// The subject of a variable, or a collection in which an element is looked for.
    pub fn __egison_keep(&self) {
        self.0.tell(|record| record.keep(&|| self.text()));
    }

    /// The subject of a `::`, which looks among all its elements if they have no order.
    pub fn __egison_among(&self) {
        if S::FACTS.is_unordered {
            self.__egison_keep();
        }
    }

    /// The subject of any other part.
    pub fn __egison_found(&self) {
        self.0.tell(|record| record.find(&|| self.text()));
    }

    /// Showing a lazy collection could pull items that the search does not.
    fn text(&self) -> Option<String> {
        let text = || match self.1.0.contents().lengths {
            Lengths { min, max } if min > MOST_ELEMENTS => {
                format!("[{min}{} elements]", if min == max { "" } else { " or more" })
            }
            _ => shortened(&self.1.0.bind()),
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

    pub fn __egison_keep(&self) {}

    pub fn __egison_among(&self) {}

    pub fn __egison_found(&self) {}
}

fn shortened(value: &dyn Debug) -> String {
    struct Limited(String);

    impl Write for Limited {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            let end = text.floor_char_boundary(LONGEST - self.0.len());
            self.0.push_str(&text[..end]);
            if end == text.len() { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut text = Limited(String::new());
    if write!(text, "{value:?}").is_err() {
        text.0.push('…');
    }
    text.0
}
