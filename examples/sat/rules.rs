//! The DPLL algorithm. A formula is a multiset of clauses, and a clause a multiset of literals.

use egison::prelude::*;

/// The number of a variable, negative for its negation.
pub type Literal = i32;
pub type Clause = Vec<Literal>;

enum Step {
    Conflict,
    Infer(Literal),
    Guess(Literal),
    Satisfied,
}

fn next_step(formula: &[Clause]) -> Step {
    match_first! { formula as Multiset(Multiset(Integer)) with
        // An empty clause cannot be made true.
        [] :: _ => Step::Conflict,
        // A unit clause leaves no choice.
        [$literal] :: _ => Step::Infer(literal),
        // A pure literal, whose negation is in no clause, can do no harm.
        ($literal :: _) :: _ & !((#(-literal) :: _) :: _) => Step::Infer(literal),
        // A guess in a clause of two settles the most.
        [$literal, _] :: _ | ($literal :: _) :: _ => Step::Guess(literal),
        _ => Step::Satisfied,
    }
}

/// What is left of a formula once a literal is true: the clauses that lack it, without its negation.
fn assume(formula: &[Clause], literal: Literal) -> Vec<Clause> {
    let open = match_all!(formula as Multiset(Multiset(Integer)) with (!(#literal :: _) & $clause) :: _ => clause);
    open.map(|clause| clause.iter().copied().filter(|&other| other != -literal).collect()).collect()
}

/// Literals that make the formula true, if there are any.
pub fn solve(mut formula: Vec<Clause>) -> Option<Vec<Literal>> {
    let mut model = Vec::new();
    let mut guesses = Vec::new();
    loop {
        let literal = match next_step(&formula) {
            Step::Satisfied => return Some(model),
            Step::Infer(literal) => literal,
            Step::Guess(literal) => {
                guesses.push((formula.clone(), model.len(), literal));
                literal
            }
            Step::Conflict => {
                let (before, settled, wrong) = guesses.pop()?;
                formula = before;
                model.truncate(settled);
                -wrong
            }
        };
        formula = assume(&formula, literal);
        model.push(literal);
    }
}
