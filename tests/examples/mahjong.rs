use crate::harness::Example;

const MAHJONG: Example = Example("mahjong");

#[test]
fn a_complete_hand_shows_how_it_divides() {
    for (hand, form) in [
        ("123m456p789s11122z", "standard form: 123m 456p 789s 111z 22z"),
        ("111m999p555s33377z", "standard form: 111m 999p 555s 333z 77z"),
        ("11112345678999m", "standard form: 123m 456m 789m 111m 99m"),
        ("1133m5577p22s4466z", "seven pairs: 11m 33m 55p 77p 22s 44z 66z"),
        ("199m19p19s1234567z", "thirteen orphans, with the pair 99m"),
    ] {
        assert_eq!(MAHJONG.run(&[hand]).output(), format!("{hand}: complete\n  {form}\n"));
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
        assert_eq!(MAHJONG.run(&[hand]).output(), expected);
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
        assert_eq!(MAHJONG.run(&[hand]).output(), format!("{hand}: not complete\n"));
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
        assert_eq!(MAHJONG.run(&[hand]).output(), format!("{hand}: {waits}\n"));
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
    assert!(run.output().contains("input.txt:7: labelled"));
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
