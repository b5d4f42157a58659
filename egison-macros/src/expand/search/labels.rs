//! Words the parts of a plan for `explain!`, each as one string that the runtime's `Label::parse` reads.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::plan::{Constructor, Item, Lengths, Op, Reg, Search, Step, Variable};
use crate::syntax::{Expr, Kind, Pattern};

#[derive(Clone, Default)]
pub struct Labels {
    /// By the address of the op or the step.
    of_items: BTreeMap<usize, String>,
    /// For the root of each search that is a branch, the label of its step.
    pub(super) of_branches: BTreeMap<Reg, String>,
    /// In the order of the pattern.
    pub all: Vec<String>,
    /// The number of each loop, by its id.
    loops: BTreeMap<usize, usize>,
}

/// Where a subject stands: how many parts enclose it, and the number of the `::` in whose head it is.
#[derive(Clone, Copy, Default)]
struct Nesting {
    indent: usize,
    owner: usize,
}

impl Labels {
    /// Adds the body of a `function`, or with an empty name the pattern of `explain!`.
    pub fn add(&mut self, function: &str, search: &Search<'_>, variables: &[Variable]) {
        self.search(function, search, variables, Nesting::default());
    }

    /// The label of an op or a step.
    pub(super) fn of<T>(&self, item: &T) -> Option<&String> {
        self.of_items.get(&address(item))
    }

    fn search(&mut self, function: &str, search: &Search<'_>, variables: &[Variable], root: Nesting) {
        let (mut nestings, mut shortcuts) = (BTreeMap::from([(search.root, root)]), 0);
        for (index, (_, item)) in search.items.iter().enumerate() {
            shortcuts |= search.shortcuts(index, variables);
            let Some((kind, subject, text)) = words(item, variables) else { continue };
            let mut origins = std::iter::successors(subject, |it| Some(search.origins.get(it)?.0));
            let mut own = origins.find_map(|it| nestings.get(&it).copied()).unwrap_or(Nesting { owner: 0, ..root });
            if let Item::Step(Step::NextRound(_, id)) = item {
                own.owner = self.loops[id];
            }
            let (number, Nesting { indent, owner }) = (self.all.len() + 1, own);
            let label =
                format!("{kind} {number} {indent} {owner} {} {function} {text}", std::mem::take(&mut shortcuts));
            self.all.push(label.clone());
            let key = match item {
                Item::Op(op) => address(op),
                Item::Step(step) => address(step),
            };
            self.of_items.insert(key, label.clone());
            let Item::Step(step) = item else { continue };
            let (indent, owner) = if kind == "cons" { (indent, number) } else { (indent + 1, owner) };
            let inside = Nesting { indent, owner };
            match step {
                Step::Choice { constructor: Constructor::Join { .. }, .. } => {}
                Step::Choice { to, .. } => _ = nestings.insert(to[0], inside),
                Step::Loop(repeat) => _ = self.loops.insert(repeat.id, number),
                _ => {}
            }
            let searches = match step {
                // The second search of an argument is a copy that never runs.
                Step::Recurse { given, .. } => given.arguments.iter().flat_map(|it| it.searches.first()).collect(),
                _ => step.searches(),
            };
            let has_branches = matches!(step, Step::Or(..) | Step::Loop(_));
            for inner in searches {
                self.of_branches.extend(has_branches.then(|| (inner.root, label.clone())));
                self.search(function, inner, variables, inside);
            }
        }
    }
}

fn address<T>(node: &T) -> usize {
    std::ptr::from_ref(node).addr()
}

/// The kind, the subject and the text of an item that is shown.
fn words(item: &Item<'_>, variables: &[Variable]) -> Option<(&'static str, Option<Reg>, String)> {
    let guard = |condition: &Expr| Some(("test", None, format!("if {}", condition.tokens)));
    let (kind, subject, text) = match item {
        Item::Op(op) => match op {
            Op::Bind(subject, var) => ("variable", subject, format!("${}", variables[var.0].name)),
            Op::Let(var, ..) | Op::Argument(var, _) | Op::Counter(var, _) => {
                return Some(("name", None, variables[var.0].name.to_string()));
            }
            Op::Equals(subject, code) => ("test", subject, value(code.expr)),
            Op::Compare(subject, bound, "is_ge") => ("test", subject, format!("{}..", operand(bound.expr))),
            Op::Compare(subject, bound, "is_le") => ("test", subject, format!("..={}", operand(bound.expr))),
            Op::Compare(subject, bound, _) => ("test", subject, format!("..{}", operand(bound.expr))),
            Op::Satisfies(subject, test) => ("test", subject, format!("?{}", operand(test.expr))),
            Op::IsNil(subject) => ("test", subject, "[]".to_owned()),
            Op::HasLength(subject, chain) => {
                let Lengths { min, max } = Lengths::of(chain);
                ("length", subject, format!("{} elements", [min].into_iter().chain(max).dedup().join(" to ")))
            }
            Op::Guard { condition, .. } => return guard(condition),
            Op::IfLet(lets, ..) => return guard(&lets.whole),
            _ => return None,
        },
        Item::Step(step) => match step {
            Step::Choice { subject, pattern, .. } => {
                (if matches!(pattern.kind, Kind::Cons(_)) { "cons" } else { "compound" }, subject, text(pattern, 1))
            }
            Step::Or(subject, branches) => ("compound", subject, branches.iter().map(|_| "…").join(" | ")),
            Step::Not(subject, ..) => ("not", subject, "!…".to_owned()),
            Step::Once(subject, ..) => ("compound", subject, "once { … }".to_owned()),
            Step::Append(subject, var) => ("append", subject, format!("${}[]", variables[var.0].name)),
            Step::Loop(repeat) => {
                let distinct = if repeat.written.distinct { "distinct " } else { "" };
                ("compound", &repeat.subject, format!("{distinct}loop for {}", repeat.count.expr.tokens))
            }
            Step::NextRound(..) => return Some(("next", None, "...".to_owned())),
            Step::Call { subject, call, .. } | Step::Recurse { subject, call, .. } => {
                let values = call.values.as_ref().map(|values| format!("({})", values.tokens)).unwrap_or_default();
                let arguments = call.arguments.iter().map(|it| text(it, 0)).join(", ");
                ("compound", subject, format!("{}{values}({arguments})", call.path.unspaced()))
            }
            Step::Parameter(..) | Step::Gate => return None,
        },
    };
    Some((kind, Some(*subject), text))
}

/// A pattern down to some `depth`, below which each part that has parts of its own is `…`.
pub(super) fn text(pattern: &Pattern, depth: usize) -> String {
    let all = Vec::from_iter(pattern.children().iter().filter(|_| depth > 0).map(|part| text(part, depth - 1)));
    let name = pattern.name().map(ToString::to_string).unwrap_or_default();
    match (&pattern.kind, &all[..]) {
        (Kind::Wildcard, _) => "_".to_owned(),
        (Kind::Variable(name), _) => format!("${name}"),
        (Kind::Append(name), _) => format!("${name}[]"),
        (Kind::Value(expr), _) => value(expr),
        (Kind::Nil, _) => "[]".to_owned(),
        (Kind::NextRound | Kind::Then(_), _) => "...".to_owned(),
        _ if depth == 0 => "…".to_owned(),
        (Kind::Cons(_), [head, tail]) if tail == "[]" => format!("[{head}]"),
        (Kind::Cons(_), [head, tail]) if tail.starts_with('[') => format!("[{head}, {}", &tail[1..]),
        (Kind::Cons(_), _) => all.join(" :: "),
        (Kind::Join(_), _) => all.join(" ++ "),
        (Kind::Constructor(..), []) => name,
        (Kind::Constructor(..) | Kind::Tuple(_), _) => format!("{name}({})", all.join(", ")),
        (Kind::Elided { name: Some(_), .. }, _) => format!("{name}(…)"),
        (Kind::Record { .. }, _) if depth == 1 => format!("{name} {{ … }}"),
        (Kind::Record { fields, open, .. }, _) => {
            let fields = fields.iter().zip(&all).map(|(field, part)| format!("{field}: {part}"));
            format!("{name} {{ {} }}", fields.chain(open.then(|| "..".to_owned())).join(", "))
        }
        (Kind::And(_), []) => "_".to_owned(),
        (Kind::And(_), _) => format!("({})", all.join(" & ")),
        (Kind::Or(_), _) => format!("({})", all.join(" | ")),
        (Kind::Not(_), [inner]) => format!("!{inner}"),
        (Kind::Anywhere(..), _) => "anywhere { … }".to_owned(),
        (Kind::Predicate(test), _) => format!("?{}", operand(test)),
        (Kind::Call(call), _) => format!("{}({})", call.path.tokens, all.join(", ")),
        (Kind::Range { low, high, inclusive }, _) => {
            let [low, high] = [low, high].map(|bound| bound.as_ref().map(operand).unwrap_or_default());
            format!("{low}..{}{high}", if *inclusive { "=" } else { "" })
        }
        _ => "…".to_owned(),
    }
}

fn value(expr: &Expr) -> String {
    format!("{}{}", if expr.as_literal().is_some() { "" } else { "#" }, operand(expr))
}

/// An expression, in parentheses if a pattern needs them.
fn operand(expr: &Expr) -> String {
    let is_single = expr.read(|cursor| cursor.tokens.len() == 1) || expr.as_literal().is_some();
    if is_single { expr.tokens.to_string() } else { format!("({})", expr.tokens) }
}
