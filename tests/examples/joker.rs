use crate::harness::Example;

const JOKER: Example = Example("joker");

#[test]
fn a_joker_makes_the_best_class() {
    for (hand, class) in [
        ("joker joker joker joker joker", "five of a kind"),
        ("joker joker joker AS TS", "straight flush"),
        ("joker joker joker 2S 9S", "four of a kind"),
        ("2S 2H joker 9C 9D", "full house"),
        ("2S 5S joker 9S KS", "flush"),
        ("AS 2H joker 4C 5D", "straight"),
        ("2S 2H joker 8C 9D", "three of a kind"),
        ("2S 2H 8D 8C 9D", "two pairs"),
        ("KS AH joker 3C 4D", "one pair"),
    ] {
        assert_eq!(JOKER.run(&[hand]).output(), format!("{hand}: {class}\n"));
    }
}

#[test]
fn hands_are_built_in_or_typed_freely() {
    JOKER.run(&[]).assert_prints(&["7C 7D joker 7H 7S: five of a kind", "KS 9D 7C 4H 2C: high card"]);
    JOKER.run(&["2s", "2h", "JOKER", "9c", "9d"]).assert_prints(&["2S 2H joker 9C 9D: full house"]);
}

#[test]
fn a_bad_hand_is_refused() {
    JOKER.run(&["AS AS joker 2C 3C"]).assert_fails("the card AS is repeated");
    JOKER.run(&["AS jester 4C 2C 3C"]).assert_fails("`jester` is not a card");
    JOKER.run(&["AS joker"]).assert_fails("a hand has 5 cards, but this has 2");
}
