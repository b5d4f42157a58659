//! Answers habits from Egison, its paper and plain Rust with our spelling.

use proc_macro2::{Delimiter, Ident};

use super::{Cursor, is_capitalised};
use crate::errors::fail;

/// For a `..` that stands for one pattern.
pub const LONE_DOTS: &str = "`..` leaves out elements or parts, as in `[p, ..]` and `Name(p, ..)`; \
                             any other pattern is `_`, and a loop goes on at `...`";

/// For a token that cannot start a pattern.
pub fn before_pattern(cursor: Cursor<'_>) -> &'static str {
    let brackets =
        "constructors need no `< >`: write `p :: q` for cons, `p ++ q` for join, `[]` for nil, else `Name(p, q)`";
    let answers = [
        (",", "expected a pattern; a value is written `#x`, not `,x`"),
        ("^", "\"not\" is written `!p`, not `^p`"),
        ("<", brackets),
        ("~", "a pattern function's parameter is written by its bare name, with no `~`"),
        ("&", "`&` stands between two patterns, as in `p & q`; references need no pattern of their own"),
        ("*", "patterns need no `*`; a value that does is written `#(*x)`"),
    ];
    answers.iter().find(|(habit, _)| cursor.at(habit)).map_or("expected a pattern", |(_, answer)| answer)
}

/// For a token that cannot follow a pattern.
pub fn after_pattern(cursor: Cursor<'_>) -> &'static str {
    let answers = [
        ("->", "a clause is written `pattern => body`, not with `->`"),
        (":", "cons is written `::`, not `:`"),
        ("+", "join is written `++`; a sum is a value, and is written `#(a + b)`"),
        ("@", "`@` follows a variable, as in `$x @ p`; two patterns are joined by `&`"),
        ("=>", "a pattern has no `=>` here"),
        (",", "a tuple pattern needs parentheses, as in `(p, q)`"),
    ];
    match answers.iter().find(|(habit, _)| cursor.at(habit)) {
        Some((_, answer)) => answer,
        None if ["-", "*", "/", "%"].iter().any(|operator| cursor.at(operator)) => needs_parentheses('#'),
        None if cursor.at_word("if") => "a guard stands after the whole pattern; inside it, write `?(|x| condition)`",
        None => "expected `::`, `++`, `&` or `|` between two patterns",
    }
}

/// Whether the token after `#` or `?` is only the start of an expression.
pub fn continues_expression(cursor: Cursor<'_>) -> bool {
    let next = cursor.skip(1);
    (next.at(".") && !next.at("..")) || next.group(Delimiter::Parenthesis).or(next.group(Delimiter::Bracket)).is_some()
}

pub fn needs_parentheses(mark: char) -> &'static str {
    match mark {
        '#' => "`#` takes one token: put a longer expression in parentheses, as in `#(n - 1)`",
        _ => "`?` takes one token: put a longer expression in parentheses, as in `?(char::is_alphabetic)`",
    }
}

/// Refuses `multiset integer` and `Multiset<Integer>`, neither of which can be an expression.
pub fn check_matcher(cursor: Cursor<'_>) -> syn::Result<()> {
    let is_applied =
        ["list", "multiset", "set"].iter().any(|word| cursor.at_word(word)) && cursor.skip(1).ident().is_some();
    let is_type = cursor.ident().is_some_and(|name| is_capitalised(&name)) && cursor.skip(1).at("<");
    if is_applied || is_type {
        return fail(cursor.span(), "a matcher is a Rust value, written as in `Multiset(Integer)`");
    }
    Ok(())
}

pub fn bare_name(name: &Ident) -> String {
    if name == "nil" {
        return "the empty collection is written `[]`".to_owned();
    }
    format!("`{name}` alone is no pattern: write `${name}` to bind a variable, or `#{name}` to compare with its value")
}

/// For `#a::b` and `?a::b`.
pub fn path_needs_parentheses(mark: char, mut cursor: Cursor<'_>) -> String {
    let arguments = cursor.skip(4).group(Delimiter::Parenthesis).map_or("", |_| "(...)");
    let path = cursor.take(4).stream().to_string().replace(' ', "");
    format!("`{mark}` takes one token: put a path in parentheses, as in `{mark}({path}{arguments})`")
}
