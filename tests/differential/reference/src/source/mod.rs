//! Writes cases as Rust that calls the real macros. The names that it uses are those of the suite.

mod patterns;
mod types;

use std::fmt::Display;
use std::ops::Range;

use crate::matcher::{Container, Held};
use crate::pattern::{Clause, Function, Signature};
use crate::{Case, generator};

/// A module for each seed, and `CASES`, which lists them.
pub fn modules(seeds: Range<u64>) -> String {
    let module = |seed| format!("mod case_{seed} {{\n    use super::*;\n{}}}\n", items(&generator::case(seed)));
    let cases = list(seeds.clone().map(|seed| format!("({seed}, case_{seed}::COMPILED)")));
    format!("{}pub const CASES: &[(u64, Compiled)] = &[{cases}];\n", String::from_iter(seeds.map(module)))
}

/// The case as a person would write it, for a report.
pub fn summary(case: &Case) -> String {
    let (target, matcher) = (types::target(&case.matcher, false), types::matcher(&case.matcher, false));
    format!("{}    {target} as {matcher} with {}", functions(case), clauses(case, ""))
}

/// The number of characters in the case's patterns.
pub(crate) fn length(case: &Case) -> usize {
    let bodies = case.functions.iter().map(|function| &function.body);
    bodies.chain(case.clauses.iter().map(|clause| &clause.pattern)).map(|pattern| pattern.to_string().len()).sum()
}

fn items(case: &Case) -> String {
    let target = if case.matcher.held == Held::Loose { "(target.0, target.1)" } else { "target" };
    // The default strategy is left unsaid, which tests its choice.
    let head = |is_fair| {
        let by = match (is_fair, case.matcher.holds(Container::LazyList)) {
            (true, false) => " by Fair",
            (false, true) => " by DepthFirst",
            _ => "",
        };
        format!("{target} as {}{by} with", types::matcher(&case.matcher, false))
    };
    let (functions, ty) = (functions(case), types::target(&case.matcher, false));
    let (depth_first, fair, first) = (head(false), head(true), head(case.first_is_fair));
    let (all, optional, only) = (clauses(case, ""), clauses(case, "Some"), guarded(&case.clauses[0]));
    format!(
        "{functions}    type Target = {ty};
    pub const COMPILED: Compiled = Compiled {{
        depth_first: |value, consume| {{
            let target = Target::build(value);
            consume(Box::new(match_all!({depth_first} {all})))
        }},
        fair: |value, consume| {{
            let target = Target::build(value);
            consume(Box::new(match_all!({fair} {all})))
        }},
        first: |value| {{
            let target = Target::build(value);
            match_first!({first} {optional}, _ => None)
        }},
        has_match: |value| {{
            let target = Target::build(value);
            has_match!({first} {only})
        }},
    }};
"
    )
}

fn guarded(clause: &Clause) -> String {
    let guard = clause.guard.as_ref().map(|(value, test)| format!(" if {value} {test}"));
    format!("{}{}", clause.pattern, guard.unwrap_or_default())
}

fn clauses(case: &Case, wrapper: &str) -> String {
    list(case.clauses.iter().enumerate().map(|(index, clause)| {
        let values = list(clause.body.iter().map(|(name, _)| format!("&x{name}")));
        format!("{} => {wrapper}(row({index}, &[{values}]))", guarded(clause))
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
