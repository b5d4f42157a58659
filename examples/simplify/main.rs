//! Simplifies algebraic expressions. The matcher and the laws are in `rules.rs`.

mod expr;
mod rules;
#[path = "../support/mod.rs"]
mod support;

use std::process::ExitCode;

use expr::Expr::{Num, Var};

const HELP: &str = "\
Simplifies a few built-in expressions, matching sums and products in either order.

Usage: simplify";

fn main() -> ExitCode {
    let [x, y, z] = ['x', 'y', 'z'].map(|name| move || Var(name));
    let expressions = [
        (Num(0) + x()) * 1,
        x() * Num(0) + y(),
        Num(2) + (x() + 3),
        Num(2) * (x() * 3) + x(),
        x() * y() + y() * x(),
        x() * y() + z() * x(),
        (x() + y()) * 2 + Num(3) * (y() + x()),
        x() * y() + z(),
    ];
    support::run(HELP, |arguments, out| {
        if !arguments.is_empty() {
            return Err(support::unexpected(arguments));
        }
        for expr in &expressions {
            writeln!(out, "{expr}  =  {}", rules::simplify(expr.clone()))?;
        }
        Ok(())
    })
}
