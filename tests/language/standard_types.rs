//! The types of std that are not among the everyday targets.

use std::cmp::{Ordering, Reverse};
use std::collections::{BinaryHeap, LinkedList};
use std::ffi::{CString, OsString};
use std::marker::PhantomData;
use std::net::{IpAddr, Ipv4Addr, SocketAddr};
use std::num::{NonZero, Wrapping};
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::time::Duration;

use egison::prelude::*;

use crate::support::all;

#[test]
fn a_linked_list_is_a_list() {
    let list = LinkedList::from([1, 2, 3]);
    assert_eq!(all(match_all!(list as Auto with _ ++ $x :: _ :: _ => x)), [1, 2]);
    assert!(has_match!(list as Multiset(Integer) with [3, 1, 2]) && has_match!([1, 2, 3] as List(Integer) with #list));
}

#[test]
fn a_heap_is_a_multiset() {
    #[derive(Matchable, Clone)]
    struct Queue(BinaryHeap<Reverse<u8>>);
    let heap = BinaryHeap::from([1, 5, 1]);
    assert!(has_match!(heap as Auto with [$x, #x, 5] & #[5, 1, 1] & !#[5, 5, 1]));
    let queues = [[1, 1, 2], [2, 1, 1], [1, 2, 2]].map(|items| Queue(items.map(Reverse).into()));
    assert!(has_match!(queues as Auto with [$a, #a, !#a & Queue(Reverse(2) :: Reverse(2) :: _)]));
    assert!(has_match!(queues.into_iter() as Auto with _ ++ [Queue(Reverse(2) :: Reverse(2) :: _)]));
}

#[derive(Matchable, Clone)]
struct Request<T> {
    from: SocketAddr,
    path: PathBuf,
    took: Duration,
    tries: NonZero<u8>,
    names: (OsString, CString),
    kind: PhantomData<T>,
}

fn request(path: &str, seconds: u64) -> Request<std::fs::File> {
    Request {
        from: (Ipv4Addr::new(192, 0, 2, 1), 80).into(),
        path: path.into(),
        took: Duration::from_secs(seconds),
        tries: NonZero::<u8>::MIN,
        names: ("os".into(), c"c".into()),
        kind: PhantomData,
    }
}

#[test]
fn value_types_are_fields_with_values_and_ranges() {
    let (requests, limit) = ([request("a/b", 1), request("a//b", 1), request("c", 9)], Duration::from_secs(5));
    assert!(has_match!(requests as Auto with [$a, #a, !#a]));
    let slow: Vec<&Path> = all(match_all!(requests as Auto with _ ++ Request { path, took: limit.., .. } :: _ => path));
    assert_eq!(slow, [Path::new("c")]);
    assert!(has_match!(requests[1] as Auto with
        Request { from: V4(_), path: "a/b", tries: #(NonZero::<u8>::MIN), names: ("os", #c"c"), .. }));
    assert!(has_match!(requests[0].path.extension() as Auto with None));
}

#[test]
fn small_enums_and_wrappers_have_constructors() {
    let address = IpAddr::from([192, 0, 2, 1]);
    assert!(has_match!(address as Auto with V4(#(Ipv4Addr::new(192, 0, 2, 1))) & !V6(_)));
    assert!(has_match!([1.cmp(&2), Ordering::Equal] as Auto with [Less, #(Ordering::Equal)]));
    assert!(has_match!((Bound::Included(1_u8), Wrapping(2_u8)) as Auto with (Included(1), Wrapping(2))));
}
