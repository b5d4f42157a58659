//! What each form expands to, laid out for reading in `snapshots/`. After a change, run the tests with
//! `INSTA_UPDATE=always` and read the difference.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use crate::expand;
use crate::syntax::matching::Form;

/// The pattern that docs/architecture.md follows.
const EXAMPLE: &str = "xs as Multiset(Integer) with $n :: #(n + 1) :: _ => n";

fn fronted(source: &str) -> TokenStream {
    format!("(egison) {source}").parse().unwrap()
}

fn pretty(items: TokenStream) -> String {
    prettyplease::unparse(&syn::parse2(items).unwrap())
}

fn search(form: Form, source: &str) -> String {
    let search = expand::matching(form, fronted(source));
    format!("// {source}\n{}", pretty(quote!(fn search() { #search })))
}

#[test]
fn searches() {
    for (name, form, source) in [
        ("cons", Form::All, EXAMPLE),
        ("join", Form::All, "xs as List(Auto) with $before ++ 0 :: _ => before"),
        ("constructor", Form::First, "card as Auto with Card(_, 1..=9 & $n) => n, _ => 0"),
        ("not_and_or", Form::Has, "n as Integer with !(1 | ?is_even)"),
        ("guard", Form::All, "xs as Multiset(Auto) with $a :: $b :: _ if a < 9 && a < b => b"),
        ("loop", Form::All, "xs as List(Auto) with loop _ for 2 { $ys[] :: ... } then _ => ys"),
        ("distinct", Form::All, "xs as Multiset(Auto) with distinct { $a :: $b :: ... } then _ => a + b"),
        ("sequential", Form::Has, "pair as Auto with { (@, $y), once { #y } }"),
        ("as", Form::Has, "pair as Auto with ($m, 0 as Mod(m))"),
        ("anywhere", Form::All, "tree as Native with anywhere(children) { $node } => node"),
        ("call", Form::All, "xs as Multiset(Auto) with twin($x, _) => x"),
    ] {
        insta::assert_snapshot!(name, search(form, source));
    }
}

/// Tokens that are parsed from a string have no spacing, so the path comes as `macro_rules!` would forward it.
#[test]
fn a_path() {
    let path = Group::new(Delimiter::None, quote!(Op::Push));
    let search = expand::matching(Form::All, quote!((egison) op as Native with #path($n) => n));
    insta::assert_snapshot!("path", pretty(quote!(fn search() { #search })));
}

#[test]
fn definitions() {
    let function = "fn twin(first, rest) = ($x & first) :: #x :: rest;";
    insta::assert_snapshot!("pattern_fn", pretty(expand::pattern_fn(fronted(function))));
    let matcher = "struct Halves for u32 { Twice(u32 as Integer) { n if n % 2 == 0 => [n / 2] } }";
    insta::assert_snapshot!("matcher", pretty(expand::matcher(fronted(matcher))));
    insta::assert_snapshot!("derive", pretty(expand::derive(quote! { struct Card(Suit, u8); })));
}

/// Each mark and each bracket counts as one.
fn count(tokens: TokenStream) -> usize {
    let size = |token| if let TokenTree::Group(group) = token { 2 + count(group.stream()) } else { 1 };
    tokens.into_iter().map(size).sum()
}

#[test]
fn the_example_stays_small() {
    let tokens = count(expand::matching(Form::All, fronted(EXAMPLE)));
    assert!(tokens <= 690, "{tokens} tokens");
}
