//! A panic in a user's expression is reported at the user's line, and unwinding drops all that the search holds.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::rc::Rc;
use std::sync::Once;

use egison::prelude::*;

thread_local!(static LAST_LINE: Cell<Option<u32>> = const { Cell::new(None) });

/// The line of this file at which `search` panics.
fn panic_line<T>(search: impl FnOnce() -> T) -> Option<u32> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            LAST_LINE.set(info.location().filter(|place| place.file() == file!()).map(panic::Location::line));
            report(info);
        }));
    });
    panic::catch_unwind(AssertUnwindSafe(search)).err().and_then(|_| LAST_LINE.take())
}

#[test]
fn a_panic_points_at_the_line_of_its_expression() {
    let first = line!();
    let search = |zero_at: i32| {
        match_all! { [1, 2, 3, 4] as List(Integer) with
            #(1 / i32::from(zero_at != 0))
                :: ?(|x| x / i32::from(zero_at != 1) > 0)
                :: let y = 3 / i32::from(zero_at != 2) in #y
                :: loop _ for 1 / usize::from(zero_at != 3) { _ :: ... } then []
                if y / i32::from(zero_at != 4) > 0
                => y / i32::from(zero_at != 5)
        }
        .count()
    };
    for zero_at in 0..6 {
        assert_eq!(panic_line(|| search(zero_at)), Some(first + 3 + zero_at.unsigned_abs()));
    }
    assert_eq!(search(6), 1);
}

#[test]
fn a_panic_in_a_definition_points_into_the_definition() {
    let first = line!();
    pattern_fn! { fn share(among: i32)() for i32 as Integer = #(12 / among); }
    matcher! { struct Shares for i32 { Each(i32 as Integer) { among => [12 / among] } } }
    assert_eq!(panic_line(|| has_match!(4 as Integer with share(0)())), Some(first + 1));
    assert_eq!(panic_line(|| has_match!(0 as Shares with Each(_))), Some(first + 2));
}

pattern_fn! {
    fn each(p) for LazyList<Rc<usize>> as List<Something> = [] | p :: each(p);
}

#[test]
fn unwinding_drops_every_item_that_the_search_held() {
    let items = Vec::from_iter((0..100).map(Rc::new));
    let list = || LazyList::new(items.clone());
    let is_early = |item: Rc<usize>| [true; 70][*item];
    let searches: [&dyn Fn() -> usize; 4] = [
        &|| match_all!(list() as Multiset(Something) with $x :: ?is_early :: $rest => (x, rest)).count(),
        &|| {
            match_all!(list() as List(Something) with loop _ for 0.. { ($xs[] & ?is_early) :: ... } then [] => xs)
                .count()
        },
        &|| match_all!(list() as List(Something) by DepthFirst with each($xs[] & ?is_early) => xs).count(),
        &|| match_first!(items as Set(Something) with let held = items.clone() in $x :: _ if !is_early(x.clone()) => held.len(), _ => 0),
    ];
    for search in searches {
        assert!(panic_line(search).is_some());
        assert!(items.iter().all(|item| Rc::strong_count(item) == 1));
    }
}
