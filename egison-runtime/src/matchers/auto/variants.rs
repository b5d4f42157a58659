//! `Auto` on Rust's own enums and wrappers, which have the constructors that the derive would give them.

use core::cmp::{Ordering, Reverse};
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::{Saturating, Wrapping};
use core::ops::{Bound, ControlFlow};

use super::data::{Derived, Lend, Variant};
use super::matchable::{Auto, Matchable, Visitor};
use crate::protocol::name;

/// For each type, its matcher, and its variants with their one field, if any, and their paths.
macro_rules! variants {
    ($($parameters:tt $type:ty as $matcher:ident { $($name:ident $(($field:ty))? = $($path:ident)::+),* })*) => {$(
        variants!(@matchable $parameters $type as $matcher { $($name $(($field))? = $($path)::+),* });
        $(variants!(@variant $parameters $type, $name $(($field))? = $($path)::+);)*
    )*};
    (@matchable [$($parameter:ident)*] $type:ty as $matcher:ident { $($name:ident $(($field:ty))? = $($path:ident)::+),* }) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameter: Matchable),*> Matchable for $type {
            type Matcher = $matcher;
            const LAZY: bool = false $(|| $parameter::LAZY)*;

            #[inline]
            #[allow(irrefutable_let_patterns, reason = "a struct has one variant")]
            fn visit<Asks: Visitor>(&self, other: &Self, visitor: &mut Asks) -> bool {
                $(if let ($($path)::+ $((variants!(@name ours $field)))?, $($path)::+ $((variants!(@name theirs $field)))?) = (self, other) {
                    let name = const { name(stringify!($name)) };
                    return visitor.primitive(name, name) $(&& visitor.field::<$field>([name, 0, 0], ours, theirs))?;
                })*
                false
            }
        }
    };
    (@variant [$($parameter:ident)*] $type:ty, $name:ident $(($field:ty))? = $($path:ident)::+) => {
        impl<'a, $($parameter,)* Mode $(: Lend<&'a $field, Auto, 0>)?> Variant<{ name(stringify!($name)) }, &'a Self, Mode> for $type {
            type Parts = ($(<Mode as Lend<&'a $field, Auto, 0>>::Part,)?);

            #[inline(always)]
            #[allow(irrefutable_let_patterns, reason = "a struct has one variant")]
            fn parts(target: &'a Self) -> Option<Self::Parts> {
                let $($path)::+ $((variants!(@name field $field)))? = target else { return None };
                Some(($(<Mode as Lend<&'a $field, Auto, 0>>::lend(field, &Auto),)?))
            }
        }
    };
    (@name $name:ident $field:ty) => { $name };
}

variants! {
    [T E] Result<T, E> as Derived { Ok(T) = Self::Ok, Err(E) = Self::Err }
    [] Ordering as Derived { Less = Self::Less, Equal = Self::Equal, Greater = Self::Greater }
    [] IpAddr as Derived { V4(Ipv4Addr) = Self::V4, V6(Ipv6Addr) = Self::V6 }
    [] SocketAddr as Derived { V4(SocketAddrV4) = Self::V4, V6(SocketAddrV6) = Self::V6 }
    [T] Bound<T> as Derived { Included(T) = Self::Included, Excluded(T) = Self::Excluded, Unbounded = Self::Unbounded }
    [B C] ControlFlow<B, C> as Derived { Continue(C) = Self::Continue, Break(B) = Self::Break }
    [T] Reverse<T> as Derived { Reverse(T) = Self }
    [T] Wrapping<T> as Derived { Wrapping(T) = Self }
    [T] Saturating<T> as Derived { Saturating(T) = Self }
}
