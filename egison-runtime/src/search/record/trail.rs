//! The parts that a search has passed on its way to where it is.

use alloc::{rc::Rc, string::String, vec::Vec};

/// One visit to a part.
#[derive(Default)]
pub struct Visit {
    /// An index into the record's rows.
    pub row: usize,
    /// What the part was matched against, or what it bound.
    pub found: Option<String>,
    pub wanted: Option<String>,
    /// Why the search must fail from here on.
    pub notes: Vec<String>,
}

struct TrailNode {
    visit: Visit,
    len: usize,
    /// Whether a `!` is open here, so that what fails further on helps the search.
    is_negated: bool,
    earlier: Trail,
}

/// A stack of visits, whose copies share them.
#[derive(Clone, Default)]
pub struct Trail(Option<Rc<TrailNode>>);

impl Trail {
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |node| node.len)
    }

    pub fn is_negated(&self) -> bool {
        self.0.as_ref().is_some_and(|node| node.is_negated)
    }

    /// The latest first.
    pub fn visits(&self) -> impl Iterator<Item = &Visit> {
        self.nodes().map(|node| &node.visit)
    }

    pub fn push(&mut self, visit: Visit, negates: bool) {
        let (len, is_negated, earlier) = (self.len() + 1, negates || self.is_negated(), core::mem::take(self));
        self.0 = Some(Rc::new(TrailNode { visit, len, is_negated, earlier }));
    }

    pub fn pop(&mut self) {
        *self = self.0.as_ref().map(|node| node.earlier.clone()).unwrap_or_default();
    }

    /// Takes back all that came after the latest visit to a row that passes the test, and says whether there was one.
    pub fn return_to(&mut self, is_row: impl Fn(usize) -> bool) -> bool {
        let found = self.nodes().find(|node| is_row(node.visit.row)).cloned();
        found.map(|node| *self = Self(Some(node))).is_some()
    }

    fn nodes(&self) -> impl Iterator<Item = &Rc<TrailNode>> {
        core::iter::successors(self.0.as_ref(), |node| node.earlier.0.as_ref())
    }
}

/// Without recursion, since a trail is as long as a loop.
impl Drop for Trail {
    fn drop(&mut self) {
        while let Some(mut node) = self.0.take().and_then(Rc::into_inner) {
            self.0 = node.earlier.0.take();
        }
    }
}
