//! Feeds every macro mutated input, and input past the limits. None may panic, overflow the stack or hang.
//!
//! `EGISON_FUZZ_ROUNDS` makes a longer run.

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use crate::expand;
use crate::syntax::limits::{MAX_ELEMENTS, MAX_NESTING};
use crate::syntax::matching::Form;

type Macro = fn(TokenStream) -> TokenStream;

const ALL: Macro = |input| expand::matching(Form::All, fronted(input));
const FIRST: Macro = |input| expand::matching(Form::First, fronted(input));
const HAS: Macro = |input| expand::matching(Form::Has, fronted(input));
const EXPLAIN: Macro = |input| expand::matching(Form::Explain, fronted(input));
const SCAN: Macro = |input| expand::matching(Form::Scan, fronted(input));
const REWRITE: Macro = |input| expand::matching(Form::Rewrite, fronted(input));
const ASSERT: Macro = |input| expand::matching(Form::Assert, fronted(input));
const FUNCTION: Macro = |input| expand::pattern_fn(fronted(input));
const MATCHER: Macro = |input| expand::matcher(fronted(input));
const DERIVE: Macro = expand::derive;

const SEEDS: [(Macro, &str); 19] = [
    (SCAN, "xs as m with $a :: #a :: ... if a > 1 => a, $b & greedy loop $n for 1.. { 1 :: ... } then $r & ... => n"),
    (REWRITE, "xs as m with #[1] ++ ([] & ...) => break 1, loop _ for 2 { _ :: ... } then f(...) => { continue }"),
    (ASSERT, "xs as m with ($k, [N { a: 1..3, b: #k }, ($x, !2), [?f]]) if x > 1, \"{}\", k"),
    (EXPLAIN, "xs as Auto with N($a, 1..5) :: loop $i for 2 { f(i)($b[], ...) | !#a } then once { [] } if a > 1"),
    (FIRST, "xs as Auto with [.., N(p @ _, ..), $r @ ..] if p > 1 && let Some(mut y) = f(r) && y => y, (.., $z) => z"),
    (FUNCTION, "fn f(p, rest) = [N { a, p, .. }, .., (#a, .., -300), rest @ ..];"),
    (ALL, "move xs as Multiset(Auto) by Fair with Card(_, $n) :: #(n + 1) :: [] if n > 1 => n, _ ++ [$y] => { y }"),
    (ALL, "xs as Multiset(Eql) with distinct { $a :: ?f :: ... | g(...) } then distinct loop _ for 2 { _ :: ... } then [] => 1"),
    (ALL, "xs as List(Eql) with $x :: (loop $n for 0.. { $ys[] :: ... } then !(#x :: _) & $r) => (n, ys, r)"),
    (ALL, "(a, f()) as (Set(Eql), m) with { ($x :: @, #x :: @) | (@, [$x] ++ @), !($y :: _, #y :: _) } => x"),
    (FIRST, "t as Auto with N { a: 1..=9 | -3, b: x @ ?(|x| x > 0), .. } => if x { 1 } else { 2 } $z => |a, b| z"),
    (HAS, "xs as m with let k: u8 = 2 in path::gap(k)($p, twin(#p, $qs[])) & 'a' :: \"bc\" if qs.len() > p,"),
    (FUNCTION, "/** Doc */ pub fn twin(p, q) = ($x & p) :: #x :: q; fn two(p) = twin(0..5 | N { a: p }, { @, 1u8 });"),
    (
        FUNCTION,
        "fn up<T: Ord>(v: &T)(p) for [T] as List<Eql> where T: Copy = [] | ($x & p) :: down(x)($y & p);
                fn down<T: Ord>(v: &T)(p) for [T] as List<Eql> = loop _ for 2 { p :: ... } then up(v)(!p);",
    ),
    (
        FUNCTION,
        "fn a<F>(f: F)(p) for [i32] as impl CollectionOf<Integer> = f(p); fn b(p) for (dyn A + B, &str) as (A, B) = (p, _);",
    ),
    (
        MATCHER,
        "pub struct L<M>(m: M) for<T> &[T] where T: Eq { [] { xs => xs.is_empty() } #(v: &[T]) { xs => xs == v }
               (&T as m) :: (&[T] as self) { [x, r @ ..] => [(x, r)], _ => None } _ ++ #(k: u8) :: _ { xs => true } }",
    ),
    (
        MATCHER,
        "struct T for &Tile { Tile::Num(&Suit as Auto, u8 as Mod(9)); Tile::Box { w: &u8 as f() as Mod }; Tile::No; }
               struct W for Vec<u8> { After(#(p: &(dyn A + B)), In(_, Vec<u8> as self)) where u8: Eq { t => t.strip(p) } }",
    ),
    (
        DERIVE,
        "#[matchable(crate = a::b)] enum G<'a, T: Eq = u8> where T: Ord { A, B(#[matcher(List(Auto))] &'a [T], T) }",
    ),
    (DERIVE, "struct S<T, const N: usize> { #[matcher((Mod(13), Own(1)))] r#a: (i32, T), b: [Box<Self>; N] }"),
];

/// Tokens that no seed has, or has seldom.
const SPICE: &str = "_ $ # ? ! & | @ , ; : < > = - + * ~ ^ . 'a () [] {} self Self crate r#fn dyn impl mut union let loop \
                     for then in if as by with where fn struct 0 1.5 1e999 7q b'x' c\"x\" \"{x:w$}\" é É";

fn tokens(source: &str) -> TokenStream {
    source.parse().expect("the source has balanced brackets")
}

fn fronted(input: TokenStream) -> TokenStream {
    quote::quote!((egison) #input)
}

fn is_refused(expansion: &TokenStream) -> bool {
    expansion.to_string().contains("compile_error")
}

/// Every run of one to four tokens, at any depth, so that operators such as `::` stay whole in some.
fn snippets(stream: TokenStream, found: &mut Vec<Vec<TokenTree>>) {
    let trees = Vec::from_iter(stream);
    found.extend((1..=4).flat_map(|length| trees.windows(length).map(<[_]>::to_vec)));
    for tree in trees {
        if let TokenTree::Group(group) = tree {
            snippets(group.stream(), found);
        }
    }
}

fn mutate(stream: TokenStream, snippets: &[Vec<TokenTree>], rng: &mut Rng) -> TokenStream {
    let mut trees = Vec::from_iter(stream);
    let start = rng.usize(..=trees.len());
    let range = start..trees.len().min(start + rng.usize(1..4));
    let delimiter = [Delimiter::Parenthesis, Delimiter::Bracket, Delimiter::Brace, Delimiter::None][rng.usize(..4)];
    let snippet = snippets[rng.usize(..snippets.len())].clone();
    let group = trees.iter().enumerate().skip(start).find_map(|(index, tree)| match tree {
        TokenTree::Group(group) => Some((index, group.clone())),
        _ => None,
    });
    let (range, replacement) = match (rng.u8(..12), group) {
        (0..5, Some((index, group))) => {
            (index..index + 1, vec![Group::new(group.delimiter(), mutate(group.stream(), snippets, rng)).into()])
        }
        (5, Some((index, group))) => (index..index + 1, Vec::from_iter(group.stream())),
        (6, _) => (range.clone(), vec![Group::new(delimiter, trees[range].iter().cloned().collect()).into()]),
        (7, _) => (start..start, trees[range].to_vec()),
        (8, _) => (start..start, snippet),
        (9, _) if rng.bool() => (start..trees.len(), Vec::new()),
        _ if rng.bool() => (range, Vec::new()),
        _ => (range, snippet),
    };
    trees.splice(range, replacement);
    trees.into_iter().collect()
}

#[test]
fn every_seed_expands_to_rust() {
    for (expand, seed) in SEEDS {
        let expansion = expand(tokens(seed));
        assert!(!is_refused(&expansion), "{seed}\n{expansion}");
        assert!(syn::parse2::<syn::Block>(quote::quote!({ #expansion })).is_ok(), "{seed}\n{expansion}");
    }
}

#[test]
fn mutated_input_expands_or_is_refused() {
    let rounds = std::env::var("EGISON_FUZZ_ROUNDS").map_or(6_000, |rounds| rounds.parse().expect("a number"));
    let mut pool = Vec::new();
    SEEDS.iter().for_each(|(_, seed)| snippets(tokens(seed), &mut pool));
    pool.extend(tokens(SPICE).into_iter().flat_map(|tree| vec![vec![tree]; 30]));
    let (mut refused, mut panicked) = (0, Vec::new());
    for round in 0..rounds {
        let (mut rng, (expand, seed)) = (Rng::with_seed(round as u64), SEEDS[round % SEEDS.len()]);
        let input = (0..rng.u8(1..4)).fold(tokens(seed), |input, _| mutate(input, &pool, &mut rng));
        match std::panic::catch_unwind(|| expand(input.clone())) {
            Ok(expansion) => refused += usize::from(is_refused(&expansion)),
            Err(_) => panicked.push(input.to_string()),
        }
    }
    assert!(panicked.is_empty(), "{panicked:#?}");
    // A run that got no further than the parsers, or never tripped them, would show little.
    assert!((rounds / 2..rounds * 95 / 100).contains(&refused), "{refused} of {rounds} were refused");
}

#[test]
fn a_constant_is_refused_as_the_matcher_of_elements() {
    assert!(is_refused(&FUNCTION(tokens("fn f(p) for [u8] as impl CollectionOf<1> = p :: _;"))));
}

#[test]
fn input_past_a_limit_is_refused_with_that_limit() {
    let many = |text: &str| text.repeat(20_000);
    let (deep, long) = (format!("more than {MAX_NESTING} deep"), format!("more than {MAX_ELEMENTS} elements"));
    let operators = "more than 256 operators".to_owned();
    for (expand, source, limit) in [
        (HAS, format!("x as M with {}_{}", "(".repeat(1_000), ")".repeat(1_000)), &deep),
        (HAS, format!("x as M with {}_", many("!")), &deep),
        (HAS, format!("x as M with {}_", many("let y = 1 in ")), &deep),
        (HAS, format!("x as M with {}_", many("loop _ for 1 { ... } then ")), &deep),
        (HAS, format!("x as M with {}_", many("_ :: ")), &long),
        (HAS, format!("x as M with {}_", many("1 | ")), &long),
        (FUNCTION, format!("fn f() = [{}];", many("1, ")), &long),
        (FUNCTION, format!("fn f() for {}u8 as M = _;", many("& ")), &operators),
        (MATCHER, format!("struct M for {}u8{} {{}}", many("A<B, "), many(" >")), &operators),
        (MATCHER, format!("struct M for u8 {{ A(u8 as {}m) {{}} }}", many("return ")), &operators),
    ] {
        assert!(expand(tokens(&source)).to_string().contains(limit), "{}", &source[..40]);
    }
}

#[test]
fn an_expression_too_deep_for_syn_is_left_to_rustc() {
    for link in ["- ", "|a, b| ", "x = ", "return ", "x.f().", "x + "] {
        let deep = format!("{}x", link.repeat(20_000));
        let source = format!("{deep} as M with !$x & #({deep}) => ({deep}), _ => ({deep})");
        assert!(!is_refused(&ALL(tokens(&source))), "{link}");
    }
}

#[test]
fn an_unfinished_expression_is_passed_on_with_its_variables_in_scope() {
    for (expand, source) in [
        (ALL, "xs as M with $word :: #(word.) :: _ => 0"),
        (ALL, "xs as M with $word :: ?(|x| word.) :: _ => 0"),
        (ALL, "xs as M with $word :: _ => word., _ => 0"),
        (HAS, "xs as M with $word :: _ if word."),
        (FIRST, "xs as M with $word :: _ => if true { word. } else { 1 } _ => 0"),
        (FUNCTION, "fn f() for [u8] as M = $word :: #(word.) :: _;"),
        (MATCHER, "struct M(word: u8) for u8 { A { _ => word. } }"),
    ] {
        let expansion = expand(tokens(source));
        let text = expansion.to_string();
        let is_passed_on = text.contains("let _ = & word") && text.contains("word .");
        assert!(!is_refused(&expansion) && is_passed_on, "{source}\n{text}");
    }
}
