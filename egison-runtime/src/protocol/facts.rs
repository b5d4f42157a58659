//! What a standard subject tells the shortcuts about itself. Any other subject tells them nothing.

use super::Lengths;

/// What holds for every subject of a type.
#[derive(Clone, Copy)]
pub struct Facts {
    /// What `$x` gives away.
    pub reveals: Reveals,
    /// Two subjects that equal one value are identical, and constructors show all there is to them.
    pub is_plain: bool,
    /// Values and ranges mean what `==` and `<` do.
    pub compares_natively: bool,
    /// Comparing with a value reads the value's contents, and never its address.
    pub compares_contents: bool,
    /// Of the heads that equal one value, the first is as good as any.
    pub has_plain_heads: bool,
    /// No two heads are equal.
    pub has_unequal_heads: bool,
    /// It is a collection whose order does not count.
    pub is_unordered: bool,
    /// Each constructor has one way at most to take it apart.
    pub has_one_way: bool,
    /// `::` leaves one element fewer.
    pub shrinks: bool,
}

impl Facts {
    /// Nothing is known.
    pub const NONE: Self = Self {
        reveals: Reveals::ToValues,
        is_plain: false,
        compares_natively: false,
        compares_contents: false,
        has_plain_heads: false,
        has_unequal_heads: false,
        is_unordered: false,
        has_one_way: false,
        shrinks: false,
    };

    /// `$x` binds a reference, and nothing else is known.
    pub const BORROWED: Self = Self { reveals: Reveals::ToExpressions, ..Self::NONE };

    /// `$x` binds a copy, and a comparison reads only contents.
    pub const COPIED: Self = Self { reveals: Reveals::Never, compares_contents: true, ..Self::NONE };

    /// The facts of a subject that has one more part.
    pub(crate) const fn with_part(self, part: Self) -> Self {
        let reveals = if self.reveals as u8 > part.reveals as u8 { self.reveals } else { part.reveals };
        Self { reveals, compares_contents: self.compares_contents && part.compares_contents, ..Self::NONE }
    }
}

/// Who can learn, from what a subject binds, which of several identical elements was taken.
#[derive(Clone, Copy)]
pub enum Reveals {
    /// Nobody: it is a plain value.
    Never,
    /// An expression, by its address.
    ToExpressions,
    /// A value pattern too, by the order of its elements.
    ToValues,
}

/// What is known at once about the elements of one subject.
pub struct Contents {
    /// Bounds on their number, if each `::` takes one away.
    pub lengths: Lengths,
    /// A number that tells it from the other rests of its collection. Along a list, the numbers fall.
    pub rest: Option<u64>,
    /// Where the collection is in memory, if that tells it from all others of its type.
    pub address: Option<usize>,
}
