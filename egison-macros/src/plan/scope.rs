//! Which variables are visible where.

use itertools::Itertools;
use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;

use super::{Code, Item, Op, Reg, Search, Var};
use crate::errors::Errors;
use crate::syntax::{Expr, Mention, same_hygiene, same_variable};

/// Why a variable is out of reach.
#[derive(Clone, Copy)]
pub enum Gone {
    Negated,
    SomeBranches,
    Round,
    SomeRounds,
}

impl Gone {
    fn explain(self, name: &str) -> String {
        let why = match self {
            Self::Negated => "is bound under `!`, so it has no value outside it",
            Self::SomeBranches => "is bound in only some branches of `|`; bind it in all of them to use it here",
            Self::Round => &format!("lasts for one round of its loop; write `${name}[]` to keep every round's"),
            Self::SomeRounds => "is bound after `then`, but its loop does not reach `...` exactly once in each round",
        };
        format!("`{name}` {why}")
    }
}

/// A variable, or a place of a sequential pattern.
pub struct Variable {
    pub name: Ident,
    /// The name by which it is found. That of a place starts with `@`.
    pub(super) key: String,
    pub reg: Reg,
    pub is_sequence: bool,
    /// How many expressions mention it, and the greatest of those readers.
    pub uses: usize,
    pub seen: Reader,
    pub(super) gone: Option<Gone>,
    /// The variables of branches or rounds that it is copied from.
    pub(super) sources: Vec<Var>,
    /// How many routines enclose it, if it belongs to a round of a loop.
    routines: Option<usize>,
}

impl Variable {
    pub(super) fn is_place(&self) -> bool {
        self.key.starts_with('@')
    }

    /// A place goes by its number, whoever wrote its `@`.
    fn is(&self, key: &str, span: Span) -> bool {
        self.key == key && (self.is_place() || same_hygiene(self.name.span(), span))
    }
}

/// A search, and the variables and places that it has bound.
pub type Branch<'a> = (Search<'a>, Vec<Var>);

/// What reads a variable, from the reader that can tell the search least about its element to the one that can most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reader {
    Body,
    /// A bare `#x`.
    Value,
    /// Anything else in the pattern or the guard.
    Expression,
}

/// The variables of a pattern, and which of them can be read at the point that is being planned.
#[derive(Default)]
pub struct Scope<'a> {
    pub variables: Vec<Variable>,
    pub errors: Errors,
    regs: usize,
    /// The variables whose names have a meaning here, though they may be out of reach.
    pub(super) entries: Vec<Var>,
    /// The sequences that have been declared and not yet cleared.
    pub(super) sequences: Vec<Var>,
    /// How many repeated parts of loops enclose this point.
    pub(super) rounds: usize,
    /// How many arguments of recursive calls enclose this point.
    pub(super) routines: usize,
    pub(super) parameters: &'a [Ident],
    /// The variables of an `if let` guard, which hide the pattern's from the body.
    pub(super) hiding: Vec<&'a Ident>,
}

impl<'a> Scope<'a> {
    pub(super) fn reg(&mut self) -> Reg {
        self.regs += 1;
        Reg(self.regs)
    }

    pub(super) fn find_live(&self, name: &Ident) -> Option<Var> {
        self.all_live(&name.unraw().to_string()).find(|&var| same_variable(&self[var].name, name))
    }

    /// There are several if a macro and its caller use one name.
    fn all_live(&self, name: &str) -> impl Iterator<Item = Var> {
        self.entries.iter().copied().filter(move |&var| self[var].key == name && self[var].gone.is_none())
    }

    pub(super) fn enter(&mut self, key: String, name: Ident) -> Var {
        let (var, reg, routines) = (Var(self.variables.len()), self.reg(), (self.rounds > 0).then_some(self.routines));
        let (is_sequence, uses, seen, gone, sources) = (false, 0, Reader::Body, None, Vec::new());
        self.variables.push(Variable { name, key, reg, is_sequence, uses, seen, gone, sources, routines });
        self.entries.push(var);
        var
    }

    pub(super) fn declare(&mut self, name: &Ident) -> Var {
        if self.parameters.iter().any(|parameter| same_variable(parameter, name)) {
            let advice = "write it with no `$`, or rename the variable";
            self.errors.add(name.span(), format!("`{name}` is a parameter: {advice}"));
        } else if let Some(var) = self.find_live(name) {
            let advice = match self[var].is_sequence {
                true => format!("`${name}[]` to append to"),
                false => format!("`#{name}` to compare with"),
            };
            self.errors.add(name.span(), format!("`{name}` is bound already; write {advice} it"));
        }
        self.enter(name.unraw().to_string(), name.clone())
    }

    pub(super) fn sequence(&mut self, name: &Ident) -> Var {
        let var = self.find_live(name).unwrap_or_else(|| {
            let var = self.declare(name);
            self.variables[var.0].is_sequence = true;
            self.sequences.push(var);
            var
        });
        if !self.variables[var.0].is_sequence {
            let advice = "a sequence needs a name of its own";
            self.errors.add(name.span(), format!("`{name}` is bound already, to one value; {advice}"));
        }
        var
    }

    pub(super) fn mark(&mut self, var: Var, reader: Reader) {
        let variable = &mut self.variables[var.0];
        variable.uses += 1;
        variable.seen = variable.seen.max(reader);
        for source in variable.sources.clone() {
            self.mark(source, reader);
        }
    }

    /// The variables that an expression may read, with no check and no record.
    pub(super) fn peek(&self, expr: &'a Expr) -> Code<'a> {
        Code { expr, reads: self.mentions(expr).iter().flat_map(|it| self.meant_by(it)).sorted().dedup().collect() }
    }

    fn mentions(&self, expr: &Expr) -> Vec<Mention> {
        let mut mentions = expr.every_mention();
        mentions.retain(|mention| !self.hiding.iter().any(|name| mention.is_of(name)));
        mentions
    }

    /// Where no variable has the mention's hygiene, each of that name is offered, and rustc decides: the tokens of a
    /// procedural macro look like another author's, but may see its caller's variables.
    fn meant_by(&self, mention: &Mention) -> Vec<Var> {
        let own = self.all_live(&mention.name).find(|&var| mention.is_of(&self[var].name));
        own.map_or_else(|| self.all_live(&mention.name).collect(), |var| vec![var])
    }

    pub(super) fn code(&mut self, expr: &'a Expr, reader: Reader) -> Code<'a> {
        let may_exit = |text: String| ["?", "await", "return"].iter().any(|mark| text.contains(mark));
        if reader != Reader::Body
            && may_exit(expr.tokens.to_string())
            && let Some(exit) = expr.effects().and_then(|it| it.exit)
        {
            let advice = "write `if let Some(y) = ...` or `if let Ok(y) = ...`, or move it to a body of `match_first!`";
            self.errors.add(exit, format!("a pattern or a guard cannot use `?`, `.await` or `return`; {advice}"));
        }
        let mut judged = Vec::<Mention>::new();
        for mention in self.mentions(expr) {
            let Some(mistake) = self.misuse(&mention) else { continue };
            if judged.iter().any(|own| own.name == mention.name && same_hygiene(own.span, mention.span)) {
                continue;
            }
            if !expr.declares(&mention) {
                self.errors.add(mention.span, &mistake);
            }
            judged.push(mention);
        }
        let code = self.peek(expr);
        let reader = if reader == Reader::Value && expr.as_name().is_none() { Reader::Expression } else { reader };
        code.reads.iter().for_each(|&var| self.mark(var, reader));
        code
    }

    fn misuse(&self, mention: &Mention) -> Option<String> {
        let name = mention.name.as_str();
        match self.entries.iter().map(|&var| &self[var]).rfind(|variable| variable.is(name, mention.span)) {
            Some(Variable { gone: Some(gone), .. }) => Some(gone.explain(name)),
            Some(Variable { routines: Some(routines), is_sequence: false, .. }) if *routines < self.routines => {
                let why = "which belongs to a round of a loop; pass it as a value parameter";
                Some(format!("an argument of a recursive call cannot read `{name}`, {why}"))
            }
            None if self.parameters.iter().any(|parameter| mention.is_of(parameter)) => Some(format!(
                "the parameter `{name}` is a pattern, not a value; bind what it matches with `$x & {name}`"
            )),
            _ => None,
        }
    }

    /// Puts the variables from `from` on out of reach, and gives those that were not. Sequences outlive all but `!`.
    pub(super) fn retire(&mut self, from: usize, gone: Gone) -> Vec<Var> {
        let live = self.live_since(from);
        for var in &self.entries[from..] {
            let variable = &mut self.variables[var.0];
            variable.gone = variable.gone.or((matches!(gone, Gone::Negated) || !variable.is_sequence).then_some(gone));
        }
        live
    }

    /// The variables and places from `from` on that are within reach, sequences aside.
    pub(super) fn live_since(&self, from: usize) -> Vec<Var> {
        self.entries[from..].iter().copied().filter(|&var| self[var].gone.is_none() && !self[var].is_sequence).collect()
    }

    /// Brings out what all the branches bind: each ends by copying its own variable into a common one.
    pub(super) fn merge(&mut self, mut branches: Vec<Branch<'a>>) -> Vec<Search<'a>> {
        for first in branches[0].1.clone() {
            let (key, name) = (self[first].key.clone(), self[first].name.clone());
            let own = |(_, bound): &Branch<'_>| bound.iter().copied().find(|&var| self[var].is(&key, name.span()));
            let Some(sources) = branches.iter().map(own).collect::<Option<Vec<_>>>() else { continue };
            self.entries.retain(|var| !sources.contains(var));
            let to = self.enter(key, name);
            for ((search, _), &source) in branches.iter_mut().zip(&sources) {
                search.items.push((self[source].name.span(), Item::Op(Op::Copy { to, from: self[source].reg })));
            }
            self.variables[to.0].sources = sources;
        }
        branches.into_iter().map(|(search, _)| search).collect()
    }
}

impl std::ops::Index<Var> for Scope<'_> {
    type Output = Variable;

    fn index(&self, var: Var) -> &Variable {
        &self.variables[var.0]
    }
}
