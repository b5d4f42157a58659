//! The three macros among the user's names, lints and control flow.

#![forbid(unreachable_code, unused_labels, unused_variables, unused_mut)]

use std::pin::pin;
use std::task::{Context, Poll, Waker};

use egison::prelude::*;

mod bare {
    #![no_implicit_prelude]

    use ::egison::prelude::*;

    #[derive(Matchable)]
    pub enum Nat {
        Zero,
        Next(::std::boxed::Box<Nat>),
    }

    pub fn steps(xs: &mut ::std::vec::Vec<u8>, nat: &mut Nat) -> usize {
        assert_match!(xs as Multiset(Integer) with [1, _], "two numbers");
        let runs = match_scan!(xs as Auto with greedy loop _ for 1.. { 1 :: ... } then ... => ());
        ::std::iter::Iterator::count(runs)
            + rewrite!(xs as Auto with 1 :: ... => [])
            + rewrite!(nat as Auto with Next(_) => Nat::Zero)
    }
}

#[test]
fn they_need_no_prelude_of_std() {
    assert_eq!(bare::steps(&mut vec![2, 1], &mut bare::Nat::Next(bare::Nat::Zero.into())), 3);
}

mod own {
    use egison::prelude::*;

    macro_rules! rewrite {
        () => {
            1
        };
    }

    mod assert_match {
        pub struct Tree(pub u8);
    }

    fn match_scan() -> u8 {
        2
    }

    #[test]
    fn the_users_own_names_come_first() {
        assert!(has_match!([rewrite!(), match_scan(), assert_match::Tree(3).0] as Auto with [1, 2, 3]));
    }
}

#[test]
fn a_body_can_await_and_use_another_field() {
    struct Counter {
        digits: Vec<u8>,
        taken: usize,
    }

    impl Counter {
        async fn run(&mut self) -> usize {
            rewrite!(self.digits as List(Integer) with $x @ 1.. :: ... => {
                self.taken += 1;
                [async { x - 1 }.await]
            })
        }
    }

    fn finish<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }

    let mut counter = Counter { digits: vec![2, 0, 1], taken: 0 };
    assert_eq!(finish(counter.run()), Poll::Ready(3));
    assert_eq!((counter.digits, counter.taken), (vec![0; 3], 3));
}

#[test]
fn a_forwarded_expression_is_one_operand() {
    macro_rules! with_three {
        ($three:expr) => {
            let scanned = match_scan!([12, 5] as List(Mod($three * 2)) with (0 & n @ _) :: ... => n);
            assert_eq!(scanned.collect::<Vec<_>>(), [12]);

            let mut row = vec![0, 5];
            for stops in [false, true] {
                rewrite!(row as List(Integer) with 0 :: ... => if stops { break } else { [$three * 2] });
            }
            assert_eq!(row, [6, 5]);

            assert_match!(12 as Mod($three * 2) with #($three * 2));
        };
    }
    with_three!(1 + 2);
}
