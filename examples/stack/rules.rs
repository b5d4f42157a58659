//! A lexer and a peephole optimiser.

use egison::prelude::*;

use crate::op::Op::{self, *};

/// The operations of a line. No clause matches at a space, so the scan passes over it.
pub fn lex(line: &str) -> impl Iterator<Item = Result<Op, &str>> {
    let tokens = match_scan! { line as Auto with
        '#' :: _ ++ ([] & ...) => None,
        '+' :: ... => Some(Ok(Add)),
        '*' :: ... => Some(Ok(Mul)),
        $from & greedy loop _ for 1.. { !('#' | '+' | '*' | ?(char::is_whitespace)) :: ... } then $rest & ... => {
            Some(Op::named(&from[..from.len() - rest.len()]))
        }
    };
    tokens.flatten()
}

/// Gives the number of steps. The stack is taken to hold what the program needs.
pub fn optimise(code: &mut Vec<Op>) -> usize {
    rewrite! { code as List(Auto) with
        Push($a) :: Push($b) :: Add :: ... => [Push(a.wrapping_add(b))],
        Push($a) :: Push($b) :: Mul :: ... => [Push(a.wrapping_mul(b))],
        Push($a) :: Push($b) :: Swap :: ... => [Push(b), Push(a)],
        Push($a) :: Neg :: ... => [Push(a.wrapping_neg())],
        Push($a) :: Dup :: ... => [Push(a), Push(a)],
        Push(0) :: Add :: ... | Push(1) :: Mul :: ... => [],
        (Push(_) | Dup) :: Drop :: ... | Swap :: Swap :: ... | Neg :: Neg :: ... => [],
        // The order of the operands does not matter to what follows, which stays where it is.
        Swap :: ((Add | Mul) :: _ & ...) => [],
    }
}
