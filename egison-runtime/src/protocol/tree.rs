//! Types whose values hold values of the same type.

use alloc::boxed::Box;

/// A type that `anywhere` and `rewrite!` can descend into.
#[diagnostic::on_unimplemented(
    message = "the children of `{Self}` are not known",
    label = "neither a derived type nor a JSON value",
    note = "add `#[derive(Matchable)]` to it; `anywhere(f) {{ p }}` takes the children from a function"
)]
pub trait Tree {
    /// What must be `Clone` for a child to change: `Self` if children are behind `Rc` or `Arc`.
    type Shared: ?Sized;

    /// Calls `visit` with each child after the first `skip`, until it gives `false`.
    fn children_from<'a>(&'a self, skip: usize, visit: &mut impl FnMut(&'a Self) -> bool);

    /// The child at `index`, which is copied first if it is shared.
    fn child_mut(&mut self, index: usize) -> Option<&mut Self>
    where
        Self::Shared: Clone;

    /// Calls `visit` with each child, in order.
    #[inline(always)]
    fn children<'a>(&'a self, visit: &mut impl FnMut(&'a Self)) {
        self.children_from(0, &mut |child| {
            visit(child);
            true
        });
    }

    /// May move the children to where an index finds them at once, and give the shell that they have left.
    #[inline(always)]
    fn unpack(&mut self) -> Option<Box<Self>> {
        None
    }

    /// Undoes `unpack`.
    fn repack(&mut self, shell: Box<Self>) {
        drop(shell);
    }
}

#[cfg(feature = "serde_json")]
impl Tree for serde_json::Value {
    type Shared = ();

    #[inline]
    fn children_from<'a>(&'a self, skip: usize, visit: &mut impl FnMut(&'a Self) -> bool) {
        let _ = match self {
            Self::Array(items) => items.iter().skip(skip).all(visit),
            Self::Object(members) => members.values().skip(skip).all(visit),
            _ => true,
        };
    }

    #[inline]
    fn child_mut(&mut self, index: usize) -> Option<&mut Self> {
        match self {
            Self::Array(items) => items.get_mut(index),
            Self::Object(members) => members.values_mut().nth(index),
            _ => None,
        }
    }

    /// A wide object becomes an array of its values, and leaves its keys in an object of nulls.
    fn unpack(&mut self) -> Option<Box<Self>> {
        let members = self.as_object_mut().filter(|members| members.len() > 16)?;
        let values = members.values_mut().map(Self::take).collect();
        Some(Box::new(core::mem::replace(self, values)))
    }

    fn repack(&mut self, shell: Box<Self>) {
        if let (Self::Array(values), Self::Object(members)) = (core::mem::replace(self, *shell), self) {
            members.values_mut().zip(values).for_each(|(member, value)| *member = value);
        }
    }
}
