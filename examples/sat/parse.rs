//! Formulas in the DIMACS CNF format.

use std::mem;

use crate::rules::{Clause, Literal};
use crate::support::Result;
use crate::support::input::{Line, Source, number, words};

pub fn formula(source: &Source) -> Result<Vec<Clause>> {
    // SATLIB's files end with `%`, and then a `0` that is no clause.
    let mut lines = source.lines().filter(|line| !is_comment(line)).take_while(|line| !words(line.text).eq(["%"]));
    let problem = lines.next().ok_or_else(|| source.error("there is no line `p cnf VARIABLES CLAUSES`"))?;
    let (variables, promised) = problem.parse(sizes)?;

    let mut clauses = Vec::new();
    // A clause may run over several lines, and a line may hold several clauses.
    let (mut clause, mut start) = (Clause::new(), None);
    for line in lines {
        let literals: Vec<Literal> = line
            .parse(|fields| fields.iter().map(|field| number(field, "a literal", -variables..=variables)).collect())?;
        for literal in literals {
            start.get_or_insert(line);
            if literal != 0 {
                clause.push(literal);
                continue;
            }
            clause.sort_unstable();
            clause.dedup();
            clauses.push(mem::take(&mut clause));
            start = None;
        }
    }

    if let Some(line) = start {
        return Err(line.error("the last clause does not end with 0"));
    }
    if clauses.len() != promised {
        return Err(problem.error(format!("the `p` line gives {promised} clauses, but the file has {}", clauses.len())));
    }
    Ok(clauses)
}

fn is_comment(line: &Line) -> bool {
    words(line.text).next().is_some_and(|word| word.starts_with(['c', 'C']))
}

fn sizes(fields: &[&str]) -> Result<(Literal, usize)> {
    match fields {
        ["p" | "P", format, variables, clauses] if format.eq_ignore_ascii_case("cnf") => Ok((
            number(variables, "a count of variables", 0..=Literal::MAX)?,
            number(clauses, "a count of clauses", 0..=usize::MAX)?,
        )),
        _ => Err("expected `p cnf VARIABLES CLAUSES`, or a comment that starts with `c`".into()),
    }
}
