//! `Auto` on the types of Rust's own that have no parts: it gives them values, and ranges if they have an order.

use core::net::{Ipv4Addr, Ipv6Addr, SocketAddrV4, SocketAddrV6};
use core::num::NonZero;

use super::data::Derived;
use super::matchable::{Matchable, Visitor};
use crate::matchers::integer::{Primitive, Scalar};
use crate::protocol::Handle;

/// Binds a primitive by value.
#[derive(Clone)]
pub struct Scalars;

default!([] Scalars = Self);
matchers!([H: Handle<Target = P>, P: Primitive] H as Scalars => Scalar<P> = |self, target| Scalar(*target.get()););

macro_rules! primitives {
    ($($primitive:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Matchable for $primitive {
            type Matcher = Scalars;
            const IS_PLAIN: bool = <Self as Primitive>::IS_PLAIN;

            #[inline(always)]
            fn visit<V: Visitor>(&self, other: &Self, visitor: &mut V) -> bool {
                visitor.primitive(*self, *other)
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 bool char);

/// Each of the types is shown to a visitor by the one method.
macro_rules! values {
    ($method:ident: $($type:ty),*) => {
        matchable! { $([] $type as Derived, lazy false, |a, b, visitor| visitor.$method(a, b);)* }
    };
}

values!(exact: core::time::Duration, core::ffi::CStr, core::any::TypeId, core::alloc::Layout, core::convert::Infallible);
values!(exact: Ipv4Addr, Ipv6Addr, SocketAddrV4, SocketAddrV6, core::marker::PhantomPinned);
values!(exact: NonZero<i8>, NonZero<i16>, NonZero<i32>, NonZero<i64>, NonZero<i128>, NonZero<isize>);
values!(exact: NonZero<u8>, NonZero<u16>, NonZero<u32>, NonZero<u64>, NonZero<u128>, NonZero<usize>);

#[cfg(feature = "std")]
values!(exact: std::ffi::OsStr, std::time::Instant, std::time::SystemTime, std::io::ErrorKind, std::thread::ThreadId);

// `a/b` equals `a//b`.
#[cfg(feature = "std")]
values!(hashed: std::path::Path);
