use crate::harness::Example;

const CRIBBAGE: Example = Example("cribbage");

fn count(hand: &str, rule: &str) -> usize {
    CRIBBAGE.run(&[hand]).output().lines().filter(|line| line.trim().starts_with(rule)).count()
}

#[test]
fn a_hand_lists_all_that_scores_in_it() {
    let expected = "\
7C 8D 8S 9H with the starter KC: scores 12
  fifteen for 2: 7C 8D
  fifteen for 2: 7C 8S
  pair for 2: 8D 8S
  run for 3: 7C 8D 9H
  run for 3: 7C 8S 9H
";
    assert_eq!(CRIBBAGE.run(&["7C 8D 8S 9H KC"]).output(), expected);
    assert_eq!(CRIBBAGE.run(&["7c", "8d", "8s", "9h", "kc"]).output(), expected);
}

#[test]
fn the_best_hand_has_eight_fifteens_six_pairs_and_nobs() {
    let hand = "5H 5C 5S JD 5D";
    CRIBBAGE.run(&[hand]).assert_prints(&["5H 5C 5S JD with the starter 5D: scores 29", "nobs for 1: JD"]);
    assert_eq!((count(hand, "fifteen"), count(hand, "pair")), (8, 6));
    assert_eq!(count("5H 5C 5S 5D JD", "nobs"), 0);
}

#[test]
fn a_run_counts_at_its_full_length_only_and_an_ace_is_low() {
    assert_eq!(count("4C 4D 5S 5H 6C", "run for 3"), 4);
    assert_eq!((count("9C TD JS QH KC", "run for 5"), count("9C TD JS QH KC", "run")), (1, 1));
    assert_eq!(count("QC KD AS 2H 7C", "run"), 0);
}

#[test]
fn a_flush_needs_the_whole_hand() {
    CRIBBAGE
        .run(&["2H 4H 6H 8H KS", "2H 4H 6H 8H KH"])
        .assert_prints(&["flush for 4: 2H 4H 6H 8H", "flush for 5: 2H 4H 6H 8H KH"]);
    assert_eq!(count("2H 4H 6H 8S KH", "flush"), 0);
}

#[test]
fn a_bad_hand_is_refused() {
    CRIBBAGE.run(&["5H 5C 5S JD"]).assert_fails("a hand has 5 cards, but this has 4");
    CRIBBAGE.run(&["5H 5C 5S JD 5H"]).assert_fails("the card 5H is repeated");
    CRIBBAGE.run(&["5H 5C 5S JD 1X"]).assert_fails("`1X` is not a card");
    CRIBBAGE.run(&["--all", "5H"]).assert_fails("unexpected arguments");
}
