use crate::harness::Example;

const POKER: Example = Example("poker");

#[test]
fn each_class_is_recognised() {
    let hands = [
        ("TD AD QD KD JD", "royal flush"),
        ("KC 9C JC QC TC", "straight flush"),
        ("5H AH 3H 2H 4H", "straight flush"),
        ("AS AH 9C AD AC", "four of a kind"),
        ("2S KH 2C KD 2H", "full house"),
        ("JS QS KS AS 2S", "flush"),
        ("TD AS QD KD JD", "straight"),
        ("5H AC 3H 2H 4H", "straight"),
        ("6S 2H 6C KD 6H", "three of a kind"),
        ("AS KH AC KD 6H", "two pairs"),
        ("2S 3H 4C 5D 5H", "one pair"),
        ("KS AH 2C 3D 4H", "high card"),
    ];
    let expected: String = hands.iter().map(|(hand, class)| format!("{hand}: {class}\n")).collect();
    assert_eq!(POKER.run(&hands.map(|(hand, _)| hand)).output(), expected);
}

#[test]
fn of_seven_cards_the_best_five_count() {
    let hands = [
        ("9D TD AD QD KD JD 8D", "royal flush"),
        ("5H AH 3H 6C 2H 4H KH", "straight flush"),
        ("AS AH 9C 9D AD 9H AC", "four of a kind"),
        ("2S KH 2C KD 2H KS 7C", "full house"),
        // The straight and the flush are not of the same five cards.
        ("9H 8C 7H 6S 5H KH 2H", "flush"),
        ("TD AS QD KD JC JH JS", "straight"),
        ("6S 2H 6C KD 6H 9S TC", "three of a kind"),
        ("AS KH AC KD 6H 6C 2D", "two pairs"),
        ("2S 3H 4C 5D 5H 9C JD", "one pair"),
        ("JD QS KS AH 2C 3D 4H", "high card"),
    ];
    let expected: String = hands.iter().map(|(hand, class)| format!("{hand}: {class}\n")).collect();
    assert_eq!(POKER.run(&hands.map(|(hand, _)| hand)).output(), expected);
}

#[test]
fn a_file_may_hold_seven_cards_a_row() {
    let numbered = String::from_iter((1..=7).map(|n| format!("S{n},C{n},")));
    let row = "1,2,2,4,3,7,4,9,1,13,2,13,3,13,3";
    for file in [
        "2H 4S 7D 9C KH KS KD",
        "card7,card6,card5,card4,card3,card2,card1\nKD,KS,KH,9C,7D,4S,2H",
        row,
        &format!("{numbered}CLASS\n{row}"),
    ] {
        POKER.read(file).assert_prints(&["1 three of a kind", "1 in all"]);
    }
    POKER.read(row).assert_prints(&["1 of 1 labels agree"]);
}

#[test]
fn the_built_in_hands_are_classified() {
    POKER.run(&[]).assert_prints(&["AS KS QS JS TS: royal flush", "QS KD AH 2C 3S: high card"]);
}

#[test]
fn a_hand_may_be_spelled_in_several_ways() {
    for hand in [&["as,ks,qs,js,10s"][..], &["A♠ K♠ Q♠ J♠ 10♠"], &["AS", "KS", "QS", "JS", "TS"]] {
        assert_eq!(POKER.run(hand).output(), "AS KS QS JS TS: royal flush\n");
    }
}

#[test]
fn a_file_of_hands_gives_totals() {
    let run = POKER.read("2s 2h 5c 9d kh\n3S 3H 5C 9D KH\nAS KS QS JS TS\n");
    run.assert_prints(&["2 one pair", "1 royal flush", "0 flush", "3 in all"]);
    assert!(!run.output().contains("labels"));
}

#[test]
fn a_wrong_label_is_shown_with_its_line() {
    POKER.read("1,2,2,2,3,7,4,9,1,13,1\n1,2,2,2,3,7,4,9,1,13,4\n1,2,2,2,3,7,4,9,1,13\n").assert_prints(&[
        "3 one pair",
        "1 of 2 labels agree",
        "input.txt:2: labelled Straight, but found OnePair",
    ]);
}

#[test]
fn named_columns_may_stand_in_any_order_and_among_others() {
    let by_rank = "id,CLASS,C1,C2,C3,C4,C5,S1,S2,S3,S4,S5,note\n7,1,2,2,7,9,13,1,2,3,4,1,\"Ann, again\"\n";
    POKER.read(by_rank).assert_prints(&["1 one pair", "1 of 1 labels agree"]);
    POKER.read(format!("{by_rank}8,,2,2,7,9,13,1,2,3,4,1\n")).assert_prints(&["2 one pair", "1 of 1 labels agree"]);
    let long_names: String = (1..=5).map(|n| format!("Rank of card #{n};Suit of card #{n};")).collect();
    POKER.read(long_names + "Poker Hand\n3;2;5;2;8;2;11;2;12;2;5\n").assert_prints(&["1 flush", "1 of 1 labels agree"]);
    for file in
        ["player,Card 5,Card 4,Card 3,Card 2,Card 1\nAl,AS,KS,QS,JS,TS", "pot,hand,player\n20,AS KS QS JS TS,Al"]
    {
        POKER.read(file).assert_prints(&["1 royal flush", "1 in all"]);
    }
    POKER.read("7,1,2,2,2,3,7,4,9,1,13,1").assert_fails("other columns need a header");
}

#[test]
fn a_bad_hand_is_refused_with_its_line() {
    for (hand, message) in [
        ("AS KS QS JS 1S", "`1S` is not a card"),
        ("AS KS QS JS TX", "`TX` is not a card"),
        ("AS KS QS JS as", "the card AS is repeated"),
        ("AS KS QS JS", "a hand has 5 cards, but this has 4"),
        ("AS KS QS JS TS 9S", "a hand has 5 cards, but this has 6"),
        ("5,2,2,2,3,7,4,9,1,13,1", "`5` is not a suit"),
        ("1,14,2,2,3,7,4,9,1,13,1", "`14` is not a rank"),
        ("1,2,2,2,3,7,4,9,1,13,10", "`10` is not a class"),
        ("1,2,1,2,3,7,4,9,1,13,1", "the card 2H is repeated"),
        ("1,2,2,2,3,7", "expected 10 numbers"),
    ] {
        POKER.read(format!("2S 2H 5C 9D KH\n{hand}\n")).assert_fails(&format!("input.txt:2: {message}"));
        POKER.run(&[hand]).assert_fails(message);
    }
}

#[test]
fn an_explanation_comes_to_the_same_class() {
    for line in POKER.run(&[]).output().lines() {
        let (hand, _) = line.split_once(':').unwrap();
        assert_eq!(POKER.run(&["--explain", hand]).output().lines().last(), Some(line));
    }
    let straight = POKER.run(&["9H", "6H", "8H", "5H", "7C", "--explain"]);
    assert!(straight.output().contains("with s = Heart, n = 8, wanted 10 but found 6, in [6H, 5H, 7C]"));
    POKER.run(&["--explain"]).assert_fails("needs a hand");
}
