//! Words the parts of a plan for `explain!`, each as one string that the runtime's `Part::parse` reads.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::plan::{Argument, Constructor, Item, Lengths, Op, Reg, Search, Step, Var, Variable};
use crate::syntax::{Expr, Kind, Pattern};

/// The labels of the ops and steps that are shown, and for each search that is a branch the label of its step.
#[derive(Clone, Default)]
pub struct Labels {
    of_items: BTreeMap<usize, String>,
    of_branches: BTreeMap<usize, String>,
    /// The first chain of `::` on each subject, of those whose length is tested.
    pub(super) chains: BTreeMap<Reg, Pattern>,
    /// In the order of the pattern.
    pub all: Vec<String>,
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
        let (places, loops) = (BTreeMap::new(), BTreeMap::new());
        Labeller { labels: self, function, variables, places, loops, count: 0 }.search(search, Nesting::default());
    }

    /// The label of an op or a step.
    pub(super) fn of<T>(&self, item: &T) -> Option<&str> {
        self.of_items.get(&address(item)).map(String::as_str)
    }

    pub(super) fn of_branch(&self, search: &Search<'_>) -> Option<&str> {
        self.of_branches.get(&address(search)).map(String::as_str)
    }
}

fn address<T>(node: &T) -> usize {
    std::ptr::from_ref(node).addr()
}

struct Labeller<'w> {
    labels: &'w mut Labels,
    function: &'w str,
    variables: &'w [Variable],
    places: BTreeMap<Reg, Nesting>,
    /// The number of each loop, by its id.
    loops: BTreeMap<usize, usize>,
    count: usize,
}

impl Labeller<'_> {
    fn search(&mut self, search: &Search<'_>, place: Nesting) {
        self.places.insert(search.root, place);
        let outside = Nesting { owner: 0, ..place };
        for (_, item) in &search.items {
            match item {
                Item::Op(op) => self.op(op, outside),
                Item::Step(step) => self.step(step, outside),
            }
        }
    }

    fn label<T>(&mut self, item: &T, kind: &str, Nesting { indent, owner }: Nesting, text: &str) -> String {
        self.count += 1;
        let label = format!("{kind} {} {indent} {owner} {} {text}", self.count, self.function);
        self.labels.of_items.insert(address(item), label.clone());
        self.labels.all.push(label.clone());
        label
    }

    fn place(&self, subject: Reg, outside: Nesting) -> Nesting {
        self.places.get(&subject).copied().unwrap_or(outside)
    }

    fn pass_on<'r>(&mut self, place: Nesting, to: impl IntoIterator<Item = &'r Reg>) {
        self.places.extend(to.into_iter().map(|&reg| (reg, place)));
    }

    fn name(&self, var: Var) -> String {
        self.variables[var.0].name.to_string()
    }

    fn op(&mut self, op: &Op<'_>, outside: Nesting) {
        let (kind, subject, text) = match op {
            Op::Bind(subject, var) => ("variable", Some(subject), format!("${}", self.name(*var))),
            Op::Let(var, ..) | Op::Argument(var, _) | Op::Counter(var, _) => ("name", None, self.name(*var)),
            Op::Equals(subject, value) => ("test", Some(subject), self::value(value.expr)),
            Op::Compare(subject, bound, test) => {
                let [before, after] = match *test {
                    "is_ge" => ["", ".."],
                    "is_le" => ["..=", ""],
                    _ => ["..", ""],
                };
                ("test", Some(subject), format!("{before}{}{after}", operand(bound.expr)))
            }
            Op::Satisfies(subject, test) => ("test", Some(subject), format!("?{}", operand(test.expr))),
            Op::IsNil(subject) => ("test", Some(subject), "[]".to_owned()),
            Op::HasLength(subject, lengths) => {
                let most = lengths.max.filter(|&max| max != lengths.min).map(|max| format!(" to {max}"));
                ("length", Some(subject), format!("{}{} elements", lengths.min, most.unwrap_or_default()))
            }
            Op::Guard(guard) => ("test", None, format!("if {}", guard.expr.tokens)),
            Op::Link { condition, .. } => ("test", None, format!("if {}", condition.tokens)),
            Op::IfLet(lets, ..) => ("test", None, format!("if {}", lets.whole.tokens)),
            Op::Tail { pick: from, to, .. }
            | Op::Rematch { subject: from, to, .. }
            | Op::Field { parts: from, to, .. } => {
                return self.pass_on(self.place(*from, outside), [to]);
            }
            Op::Unpack(from, to) | Op::Spread(from, to) => return self.pass_on(self.place(*from, outside), to),
            Op::Ends { from, front, back } => {
                return self.pass_on(self.place(*from, outside), front.iter().chain(back));
            }
            _ => return,
        };
        self.label(op, kind, subject.map_or(outside, |&subject| self.place(subject, outside)), &text);
    }

    fn step(&mut self, step: &Step<'_>, outside: Nesting) {
        let (kind, subject, text) = match step {
            Step::Choice { subject, constructor: Constructor::Cons { .. }, pattern, .. } => {
                if self.function.is_empty() && Lengths::of(pattern).max.is_some() {
                    self.labels.chains.entry(*subject).or_insert_with(|| (*pattern).clone());
                }
                ("cons", subject, outline(pattern))
            }
            Step::Choice { subject, pattern, .. } => ("choice", subject, outline(pattern)),
            Step::Or(subject, branches) => ("or", subject, branches.iter().map(|_| "…").join(" | ")),
            Step::Not(subject, ..) => ("not", subject, "!…".to_owned()),
            Step::Once(subject, ..) => ("once", subject, "once { … }".to_owned()),
            Step::Append(subject, var) => ("append", subject, format!("${}[]", self.name(*var))),
            Step::Loop(repeat) => {
                self.loops.insert(repeat.id, self.count + 1);
                let distinct = if repeat.form.distinct.is_some() { "distinct " } else { "" };
                ("loop", &repeat.subject, format!("{distinct}loop for {}", repeat.count.expr.tokens))
            }
            Step::NextRound(_, id) => {
                let owner = self.loops.get(id).copied().unwrap_or_default();
                return drop(self.label(step, "next", Nesting { owner, ..outside }, "..."));
            }
            Step::Call { subject, call, .. } | Step::Recurse { subject, call, .. } => {
                let values = call.values.as_ref().map(|values| format!("({})", values.tokens)).unwrap_or_default();
                let path = call.path.tokens.to_string().replace(' ', "");
                ("call", subject, format!("{path}{values}({})", call.arguments.iter().map(leaf).join(", ")))
            }
            Step::Parameter(..) | Step::Gate => return,
        };
        let place = self.place(*subject, outside);
        let (label, inside) = (self.label(step, kind, place, &text), Nesting { indent: place.indent + 1, ..place });
        match step {
            Step::Choice { constructor: Constructor::Cons { .. }, to, .. } => {
                self.pass_on(Nesting { owner: self.count, ..place }, &to[..1]);
                self.pass_on(place, &to[1..]);
            }
            Step::Choice { constructor: Constructor::Join { .. }, to, .. } => self.pass_on(place, to),
            Step::Choice { to, .. } => self.pass_on(inside, to),
            Step::Recurse { arguments, .. } => arguments.iter().for_each(|argument| {
                if let Argument::Routine { search, .. } = argument {
                    self.search(search, inside);
                }
            }),
            _ => step.searches().into_iter().for_each(|search| {
                if matches!(kind, "or" | "loop") {
                    self.labels.of_branches.insert(address(search), label.clone());
                }
                self.search(search, inside);
            }),
        }
    }
}

/// A choice, without the parts that are matched after it and have counts of their own.
fn outline(pattern: &Pattern) -> String {
    let open = |part: &Pattern| if part.is_wildcard() { "_" } else { "…" };
    match &pattern.kind {
        Kind::Cons(sides) => format!("{} :: {}", leaf(&sides[0]), open(&sides[1])),
        Kind::Join(sides) => format!("{} ++ {}", leaf(&sides[0]), open(&sides[1])),
        Kind::Constructor(name, parts) if parts.is_empty() => name.to_string(),
        Kind::Constructor(name, parts) => format!("{name}({})", parts.iter().map(open).join(", ")),
        Kind::Record { name, .. } => format!("{name} {{ … }}"),
        Kind::Elided { name: Some(name), .. } => format!("{name}(…)"),
        Kind::Anywhere(..) => "anywhere { … }".to_owned(),
        _ => leaf(pattern),
    }
}

/// A pattern, with as much as tells it from its neighbours.
pub(super) fn text(pattern: &Pattern) -> String {
    let parts = |separator| pattern.children().iter().map(text).join(separator);
    match &pattern.kind {
        Kind::Constructor(name, all) if !all.is_empty() => format!("{name}({})", parts(", ")),
        Kind::Record { name, fields, patterns, open } => {
            let fields = fields.iter().zip(patterns).map(|(field, part)| format!("{field}: {}", text(part)));
            format!("{name} {{ {} }}", fields.chain(open.then(|| "..".to_owned())).join(", "))
        }
        Kind::Tuple(_) => format!("({})", parts(", ")),
        Kind::Cons(sides) => match sides.each_ref().map(text) {
            [head, tail] if tail == "[]" => format!("[{head}]"),
            [head, tail] if tail.starts_with('[') => format!("[{head}, {}", &tail[1..]),
            [head, tail] => format!("{head} :: {tail}"),
        },
        Kind::Join(_) => parts(" ++ "),
        Kind::And(_) => format!("({})", parts(" & ")),
        Kind::Or(_) => format!("({})", parts(" | ")),
        Kind::Not(inner) => format!("!{}", text(inner)),
        Kind::Predicate(test) => format!("?{}", operand(test)),
        Kind::Call(call) => format!("{}({})", call.path.tokens, parts(", ")),
        Kind::Range { low, high, inclusive } => {
            let [low, high] = [low, high].map(|bound| bound.as_ref().map(operand).unwrap_or_default());
            format!("{low}..{}{high}", if *inclusive { "=" } else { "" })
        }
        _ => outline(pattern),
    }
}

fn leaf(pattern: &Pattern) -> String {
    match &pattern.kind {
        Kind::Wildcard => "_".to_owned(),
        Kind::Variable(name) => format!("${name}"),
        Kind::Append(name) => format!("${name}[]"),
        Kind::Value(expr) => value(expr),
        Kind::Nil => "[]".to_owned(),
        _ if pattern.is_dots() => "...".to_owned(),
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
