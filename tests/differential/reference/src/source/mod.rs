//! Writes cases as Rust that calls the real macros. The names that it uses are those of the suite.

mod expressions;
mod names;
mod patterns;
mod rewordings;
mod spellings;
mod types;

use std::fmt::Display;

pub use self::rewordings::rewordings;
use crate::matcher::Container;
use crate::pattern::{Capture, Clause, Function, Link, Signature};
use crate::{Case, generator};

/// A module for each seed, and `CASES`, which lists them.
pub fn modules(seeds: &[u64]) -> String {
    let module = |&seed| format!("mod case_{seed} {{\n    use super::*;\n{}}}\n", items(&generator::case(seed)));
    let cases = list(seeds.iter().map(|seed| format!("({seed}, case_{seed}::COMPILED)")));
    format!("{}pub const CASES: &[(u64, Compiled)] = &[{cases}];\n", String::from_iter(seeds.iter().map(module)))
}

/// The case as a person would write it, for a report.
pub fn summary(case: &Case) -> String {
    let (target, matcher) = (types::target(&case.matcher, false), types::matcher(&case.matcher, false));
    let (written, place) =
        (types::written(&case.matcher, "target"), if case.is_in_macro { ", in a macro" } else { "" });
    let call = format!("{written} as {matcher} with {}", clauses(case, ""));
    names::with_fields(&format!("{}    target: {target}{place}\n    {call}", functions(case)))
}

/// The number of characters in the case's patterns.
pub(crate) fn length(case: &Case) -> usize {
    let bodies = case.functions.iter().map(|function| &function.body);
    bodies.chain(case.clauses.iter().map(|clause| &clause.pattern)).map(|pattern| pattern.to_string().len()).sum()
}

fn items(case: &Case) -> String {
    let target = types::written(&case.matcher, "target");
    // The default strategy is left unsaid, which tests its choice.
    let by = |is_fair| match (is_fair, case.matcher.holds(Container::LazyList)) {
        (true, false) => " by Fair",
        (false, true) => " by DepthFirst",
        _ => "",
    };
    let head_by = |by: &str| format!("{target} as {}{by} with", types::matcher(&case.matcher, false));
    let head = |is_fair| head_by(by(is_fair));
    let (all, first) = (clauses(case, ""), head(case.first_is_fair));
    let capture = case.capture.map_or("", Capture::declaration);
    let held = (0..case.functions.len()).filter(|index| all.contains(&format!("held_f{index}")));
    let held = String::from_iter(held.map(|index| format!(" let held_f{index} = f{index};")));
    let start = format!("let target = Target::build(value);{capture}{held}{}", names::decoys(&all));
    let search = |head| format!("|value, consume| {{ {start} consume(Box::new(match_all!({head} {all}))) }}");
    let (depth_first, fair) = (search(head(false)), optional(case.has_fair, search(head(true))));
    let without = case.without.map(|sum| format!(" by ::egison::__private::Without::<{sum}>"));
    let plainer = search(head_by(without.as_deref().unwrap_or(" by Literal")));
    let first = if case.only_asks {
        format!("HasMatch(|value| {{ {start} has_match!({first} {}) }})", guarded(&case.clauses[0]))
    } else {
        format!("MatchFirst(|value| {{ {start} match_first!({first} {}, _ => None) }})", clauses(case, "Some"))
    };
    // These two take the place of the fair search, so that no case takes much longer to compile than another.
    let has_room = !case.has_fair && case.capture.is_none();
    let is_shared = has_room && ![Container::Iterator, Container::LazyList].iter().any(|&it| case.matcher.holds(it));
    let parallel =
        optional(is_shared, format!("|value| {{ {start} par_match_all!({} {all}).collect() }}", head(false)));
    let explain = optional(
        has_room && case.clauses.len() == 1,
        format!("|value| {{ {start} explain!({} {}) }}", head(case.first_is_fair), guarded(&case.clauses[0])),
    );
    let items = names::with_fields(&format!(
        "{}    type Target = {};
    pub const COMPILED: Compiled = Compiled {{
        as_built: as_built::<Target>,
        depth_first: {depth_first},
        plainer: {plainer},
        fair: {fair},
        first: First::{first},
        parallel: {parallel},
        explain: {explain},
    }};
",
        functions(case),
        types::target(&case.matcher, false)
    ));
    if case.is_in_macro { names::in_macro(&items) } else { items }
}

fn optional(is_present: bool, code: String) -> String {
    if is_present { format!("Some({code})") } else { "None".into() }
}

fn guarded(clause: &Clause) -> String {
    let chains = clause.guard.iter().map(|chain| Vec::from_iter(chain.iter().map(Link::to_string)).join(" && "));
    let guard = Vec::from_iter(chains).join(" || ");
    format!("{}{}{guard}", clause.pattern, if guard.is_empty() { "" } else { " if " })
}

fn clauses(case: &Case, wrapper: &str) -> String {
    list(case.clauses.iter().enumerate().map(|(index, clause)| {
        let values = list(clause.body.iter().map(|(name, _)| format!("&x{name}")));
        let body = format!("{wrapper}(row({index}, &[{values}]))");
        match case.capture.filter(|_| clause.advances) {
            Some(capture) => format!("{} => {{ {}; {body} }}", guarded(clause), capture.change()),
            None => format!("{} => {body}", guarded(clause)),
        }
    }))
}

fn functions(case: &Case) -> String {
    if case.functions.is_empty() {
        return String::new();
    }
    format!("    pattern_fn! {{\n{}    }}\n", String::from_iter(case.functions.iter().enumerate().map(function)))
}

fn function((index, function): (usize, &Function)) -> String {
    let Function { signature, matcher, values, parameters, body } = function;
    let typed = list(values.iter().map(|name| format!("x{name}: i32")));
    let values = if values.is_empty() { typed } else { format!("({typed})") };
    let parameters = list((0..*parameters).map(|index| format!("p{index}")));
    let signature = match signature {
        Signature::Inferred => String::new(),
        Signature::Exact => format!(" for {} as {}", types::target(matcher, false), types::matcher(matcher, true)),
        Signature::AnyCollection => {
            let element = &matcher.parts[0];
            format!(" for [{}] as impl CollectionOf<{}>", types::target(element, false), types::matcher(element, true))
        }
    };
    format!("        fn f{index}{values}({parameters}){signature} = {body};\n")
}

fn list(items: impl IntoIterator<Item: Display>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(", ")
}
