use crate::harness::Example;

const MAHJONG: Example = Example("mahjong");

/// What is printed of a hand before its shanten number.
fn forms(hand: &str) -> String {
    MAHJONG.run(&[hand]).output().split_once("  shanten: ").unwrap().0.to_owned()
}

#[test]
fn a_complete_hand_shows_how_it_divides() {
    for (hand, form) in [
        ("123m456p789s11122z", "standard form: 123m 456p 789s 111z 22z"),
        ("111m999p555s33377z", "standard form: 111m 999p 555s 333z 77z"),
        ("11112345678999m", "standard form: 123m 456m 789m 111m 99m"),
        ("1133m5577p22s4466z", "seven pairs: 11m 33m 55p 77p 22s 44z 66z"),
        ("199m19p19s1234567z", "thirteen orphans, with the pair 99m"),
    ] {
        assert_eq!(forms(hand), format!("{hand}: complete\n  {form}\n"));
    }
}

#[test]
fn every_reading_is_printed_once_in_whatever_order_the_tiles_come() {
    let expected = "\
11122233344455m: complete
  standard form: 234m 345m 345m 111m 22m
  standard form: 123m 123m 123m 444m 55m
  standard form: 234m 234m 234m 111m 55m
  standard form: 111m 222m 333m 444m 55m
";
    for hand in ["11122233344455m", "54321123443215m"] {
        assert_eq!(forms(hand), expected);
    }
}

#[test]
fn a_hand_may_be_complete_in_two_forms() {
    MAHJONG
        .run(&[])
        .assert_prints(&["standard form: 234m 234m 567p 567p 88s", "seven pairs: 22m 33m 44m 55p 66p 77p 88s"]);
}

#[test]
fn near_misses_are_not_complete() {
    // Four equal tiles as two pairs; a run of honors; a run across suits; a run round the nine; an orphan too few.
    for hand in
        ["1111m2255p3399s77z", "123m456p789s12355z", "12389m1456p789s11z", "189m456p789s11122z", "159m19p19s1234567z"]
    {
        assert_eq!(forms(hand), format!("{hand}: not complete\n"));
    }
}

#[test]
fn thirteen_tiles_show_their_waits() {
    for (hand, waits) in [
        ("1112345678999p", "waits for 1p 2p 3p 4p 5p 6p 7p 8p 9p"),
        ("19m19p19s1234567z", "waits for 1m 9m 1p 9p 1s 9s 1z 2z 3z 4z 5z 6z 7z"),
        ("1133m5577p22s446z", "waits for 6z"),
        ("123m456p789s1111z", "no tile completes it"),
    ] {
        assert_eq!(forms(hand), format!("{hand}: {waits}\n"));
    }
}

#[test]
fn each_form_has_a_shanten_number() {
    for (hand, numbers) in [
        ("123m456p789s11122z", "-1 (standard form -1, seven pairs 4, thirteen orphans 8)"),
        ("147m258p369s1234z", "6 (standard form 8, seven pairs 6, thirteen orphans 7)"),
        ("19m19p19s1234567z", "0 (standard form 8, seven pairs 6, thirteen orphans 0)"),
        // Four equal tiles are one pair.
        ("1111m2255p3399s77z", "1 (standard form 2, seven pairs 1, thirteen orphans 9)"),
        // Only four of the six unfinished groups count.
        ("1245m1245p1245s12z", "4 (standard form 4, seven pairs 6, thirteen orphans 8)"),
    ] {
        MAHJONG.run(&[hand]).assert_prints(&[&format!("shanten: {numbers}")]);
    }
}

#[test]
fn a_hand_that_is_nearly_complete_shows_its_discards_and_what_each_wait_is_worth() {
    let output = MAHJONG.run(&["123m456p78s111223z"]).output();
    assert!(output.ends_with("orphans 8)\n  without 3z: waits for 6s 9s\n"), "{output}");
    MAHJONG
        .run(&["23m456789m234p55s"])
        .assert_prints(&["with 1m: menzen tsumo, pinfu, ittsu (4 han)", "with 4m: menzen tsumo, pinfu (2 han)"]);
}

#[test]
fn the_yaku_are_those_of_the_best_reading() {
    for (hand, yaku) in [
        // Pinfu needs a wait on two sides, and a pair of no value.
        ("123m456p22z345789s", ", pinfu (2 han)"),
        ("123m456p22z345798s", " (1 han)"),
        ("123m456p22z345897s", " (1 han)"),
        ("123m456p55z345789s", " (1 han)"),
        ("234m234p234s55s678m", ", tanyao, pinfu, sanshoku doujun (5 han)"),
        ("112233m789p111s99s", ", iipeikou, junchan (5 han)"),
        ("223344m556677p88s", ", tanyao, ryanpeikou (5 han)"),
        ("222m222p222s789s33z", ", sanshoku doukou, sanankou (5 han)"),
        ("123789m55566677z", ", honitsu, yakuhai, yakuhai, shousangen, chanta (10 han)"),
        ("1199m1199p11s1122z", ", honroutou, chiitoitsu (5 han)"),
        ("99112233456789m", ", chinitsu, pinfu, iipeikou, ittsu (11 han)"),
    ] {
        MAHJONG.run(&[hand]).assert_prints(&[&format!("yaku: menzen tsumo{yaku}")]);
    }
}

#[test]
fn a_yakuman_hides_the_lesser_yaku() {
    for (hand, yaku) in [
        ("11122233344455m", "suuankou"),
        ("123m99p555666777z", "daisangen"),
        ("123m11122233344z", "shousuushii"),
        ("11122233344455z", "tsuuiisou, suuankou, daisuushii"),
        ("111999m111999p11s", "chinroutou, suuankou"),
        ("223344666888s66z", "ryuuiisou"),
        ("11123455678999p", "chuuren poutou"),
        ("199m19p19s1234567z", "kokushi musou"),
    ] {
        MAHJONG.run(&[hand]).assert_prints(&[&format!("yaku: {yaku} (yakuman)")]);
    }
}

#[test]
fn a_hand_may_be_spelled_in_several_ways() {
    for hand in [
        &["22111Z987S406P321M"][..],
        &["123m, 456p, 789s, 111z, 22z"],
        &["123m", "456p", "789s", "11122z"],
        &["0 1 2 12 13 14 24 25 26 27 27 27 28 28"],
    ] {
        MAHJONG.run(hand).assert_prints(&["123m456p789s11122z: complete"]);
    }
}

#[test]
fn a_file_gives_totals_and_checks_each_form_against_its_label() {
    let file = "\u{FEFF}hand\r\n1133m5577p22s4466z\r\n\r\n123m456p78s11122z\r\n147m258p369s1234z\r\n\
        0 1 2 12 13 14 24 25 26 27 27 27 28 28 -1 8 4\r\n0 1 2 12 13 14 24 25 26 27 27 27 28 29 0 7 -1\r\n";
    let run = MAHJONG.read(file);
    run.assert_prints(&["3 of 14 tiles", "2 complete", "1 in the standard form", "1 as seven pairs"]);
    run.assert_prints(&["2 of 13 tiles", "1 one tile from complete", "1 of 2 labels agree"]);
    run.assert_prints(&["2 with the shanten number -1", "2 with the shanten number 0", "1 with the shanten number 6"]);
    assert!(run.output().contains("input.txt:7: labelled"));
    MAHJONG.read("0 1 2 12 13 14 24 25 26 27 27 27 28 28 -1 8 3").assert_prints(&["0 of 1 labels agree"]);
}

#[test]
fn a_bad_hand_is_refused_with_its_line() {
    for (hand, message) in [
        ("123m456p789s11188z", "`8z` is not a tile"),
        ("123m456p789s11100z", "`0z` is not a tile"),
        ("123m456x789s11122z", "`456x` is not a group of tiles"),
        ("123m456p789s11122", "`11122` is not a group of tiles"),
        ("123mm456p789s11122z", "`m` is not a group of tiles"),
        ("55550m456p789s111z", "the tile 5m is repeated"),
        ("123m456p", "a hand has 13 or 14 tiles, but this has 6"),
        ("0 1 2 12 13 14 24 25 26 27 27 27 28 34", "`34` is not a tile id"),
        ("0 1 2 12 13 14 24 25 26 27 27 27 28 28 -2 8 4", "`-2` is not a shanten number"),
        ("0 1 2", "expected 13 or 14 tile ids"),
    ] {
        MAHJONG.read(format!("123m456p789s11122z\n{hand}\n")).assert_fails(&format!("input.txt:2: {message}"));
        MAHJONG.run(&[hand]).assert_fails(message);
    }
    MAHJONG.read("\n").assert_fails("input.txt: there are no hands");
}

#[test]
fn an_explanation_counts_the_same_readings_and_shows_what_is_missing() {
    MAHJONG.run(&["--explain", "11122233344455m"]).assert_prints(&["4 results", "in shuntsu:"]);
    let text = MAHJONG.run(&["--explain", "123m456p78s111223z"]);
    assert!(text.output().contains("with pair = 1z, s = Sou, n = 7, runs = [1m, 4p, 7s], found none among"));
    MAHJONG.run(&["--explain", "1112345678999m"]).assert_fails("needs a hand of 14 tiles");
}
