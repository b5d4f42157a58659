//! `--explain`: the patterns of `rules.rs`, under `explain!`.

use egison::Explanation;
use egison::prelude::*;

use crate::card::{ACE, Card, JACK, KING, QUEEN};
use crate::rules::Class;

/// How a hand fares against the pattern of a class.
pub fn explain(hand: &[Card], class: Class) -> Explanation {
    match class {
        Class::RoyalFlush => explain! { hand as Multiset(Auto) with
            [Card($s, 10), Card(#s, #JACK), Card(#s, #QUEEN), Card(#s, #KING), Card(#s, #ACE), ..]
        },
        Class::StraightFlush => explain! { hand as Multiset(Auto) with
            [Card($s, $n), Card(#s, #(n + 1)), Card(#s, #(n + 2)), Card(#s, #(n + 3)), Card(#s, #(n + 4)), ..] if n <= 10
        },
        Class::FourOfAKind => explain! { hand as Multiset(Auto) with
            [Card(_, $n), Card(_, #n), Card(_, #n), Card(_, #n), ..]
        },
        Class::FullHouse => explain! { hand as Multiset(Auto) with
            [Card(_, $m), Card(_, #m), Card(_, #m), Card(_, $n), Card(_, #n), ..]
        },
        Class::Flush => explain! { hand as Multiset(Auto) with
            [Card($s, _), Card(#s, _), Card(#s, _), Card(#s, _), Card(#s, _), ..]
        },
        Class::Straight => explain! { hand as Multiset(Auto) with
            [Card(_, $n), Card(_, #(n + 1)), Card(_, #(n + 2)), Card(_, #(n + 3)), Card(_, #(n + 4)), ..] if n <= 10
        },
        Class::ThreeOfAKind => explain!(hand as Multiset(Auto) with [Card(_, $n), Card(_, #n), Card(_, #n), ..]),
        Class::TwoPairs => {
            explain!(hand as Multiset(Auto) with [Card(_, $m), Card(_, #m), Card(_, $n), Card(_, #n), ..])
        }
        Class::OnePair => explain!(hand as Multiset(Auto) with [Card(_, $n), Card(_, #n), ..]),
        Class::HighCard => explain!(hand as Multiset(Auto) with _),
    }
}
