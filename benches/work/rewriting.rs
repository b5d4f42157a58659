//! Scans and rewrites. A rewrite works on a copy of the input, which counts in its time. For the tree, the copy counts
//! on both sides and is most of the baseline's time.

use egison::prelude::*;

use super::Case;

pub fn cases(scale: usize) -> Vec<Case> {
    let (size, mut random) = (1_000_000 * scale, fastrand::Rng::with_seed(23));
    let op = |_| [Nop, Dup, Drop, Plus, Plus, Push(0), Push(1), Push(random.i64(..))][random.usize(..8)];
    let code = Vec::from_iter((0..size).map(op));
    let brackets = Vec::from_iter((0..size).map(|at| if at < size / 2 { b"([" } else { b"])" }[at % 2]));
    let letter = |_| if random.u8(..3) == 0 { random.digit(10) } else { random.lowercase() };
    let noise = String::from_iter((0..size).map(letter));
    let mut text = String::new();
    while text.len() < size {
        let word = ["sent ", "bytes to ", "port ", "in ", "ms, ", "ok. "][random.usize(..6)];
        text += &if random.u8(..3) == 0 { format!("{} ", random.u32(..) >> random.u8(..32)) } else { word.into() };
    }
    let tree = random_tree(&mut random, size);
    vec![
        Case::new("rewrite: a peephole pass", code, [|it| peephole(it), |it| peephole_by_stack(it)]),
        Case::new("rewrite: nested brackets", brackets, [|it| unmatched(it), |it| unmatched_by_stack(it)]),
        Case::new("scan: runs of digits", text, [|it| digits(it), |it| digits_by_chars(it)]),
        Case::new("scan: runs of digits in noise", noise, [|it| digits(it), |it| digits_by_chars(it)]),
        Case::new("rewrite: a tree", tree, [|it| simplify(&mut it.clone()), |it| simplify_by_hand(&mut it.clone())]),
    ]
}

#[derive(Clone, Copy, Matchable)]
enum Op {
    Nop,
    Dup,
    Drop,
    Plus,
    Push(i64),
}
use Op::*;

fn checksum(code: &[Op]) -> u64 {
    code.iter().fold(0, |sum: u64, op| sum.rotate_left(1) ^ if let Push(n) = op { *n as u64 } else { 1 })
}

fn peephole(code: &[Op]) -> u64 {
    let mut code = code.to_vec();
    rewrite! { code as List(Auto) with
        Nop :: ... => [],
        (Dup | Push(_)) :: Drop :: ... => [],
        Push($a) :: Push($b) :: Plus :: ... => [Push(a.wrapping_add(b))],
    };
    checksum(&code)
}

fn peephole_by_stack(code: &[Op]) -> u64 {
    let mut stack = Vec::with_capacity(code.len());
    for &op in code {
        match (&mut stack[..], op) {
            (_, Nop) => {}
            ([.., Dup | Push(_)], Drop) => _ = stack.pop(),
            ([.., Push(a), Push(b)], Plus) => {
                *a = a.wrapping_add(*b);
                stack.pop();
            }
            _ => stack.push(op),
        }
    }
    checksum(&stack)
}

fn unmatched(brackets: &[u8]) -> u64 {
    let mut brackets = brackets.to_vec();
    rewrite!(brackets as List(Integer) with b'(' :: b')' :: ... => [], b'[' :: b']' :: ... => []);
    brackets.len() as u64
}

fn unmatched_by_stack(brackets: &[u8]) -> u64 {
    let mut stack = Vec::with_capacity(brackets.len());
    for &bracket in brackets {
        match (&stack[..], bracket) {
            ([.., b'('], b')') | ([.., b'['], b']') => _ = stack.pop(),
            _ => stack.push(bracket),
        }
    }
    stack.len() as u64
}

fn digits(text: &str) -> u64 {
    match_scan!(text as Auto with greedy loop $n for 1.. { '0'..='9' :: ... } then ... => (n * n) as u64).sum()
}

fn digits_by_chars(text: &str) -> u64 {
    let (mut sum, mut run) = (0, 0);
    for letter in text.chars() {
        if letter.is_ascii_digit() { run += 1 } else { (sum, run) = (sum + run * run, 0) }
    }
    sum + run * run
}

#[derive(Clone, Matchable)]
enum Expr {
    Num(i64),
    Var,
    Neg(Box<Expr>),
    Add(Box<Expr>, Box<Expr>),
}
use Expr::*;

fn random_tree(random: &mut fastrand::Rng, size: usize) -> Expr {
    match size {
        1 if random.bool() => Num(random.i64(0..3)),
        1 => Var,
        _ if size == 2 || random.u8(..4) == 0 => Neg(random_tree(random, size - 1).into()),
        _ => {
            let left = random.usize(1..size - 1);
            Add(random_tree(random, left).into(), random_tree(random, size - 1 - left).into())
        }
    }
}

fn simplify(expr: &mut Expr) -> u64 {
    let steps = rewrite! { expr as Auto with
        Add(Num(0), $x) | Neg(Neg($x)) => x.clone(),
        Add(Num($a), Num($b)) => Num(a + b),
        Neg(Num($a)) => Num(-a),
    };
    steps as u64
}

/// It moves a subtree where the pattern clones it, and knows that no new node needs another step.
fn simplify_by_hand(expr: &mut Expr) -> u64 {
    let take = |expr: &mut Expr| std::mem::replace(expr, Var);
    let (steps, new) = match expr {
        Num(_) | Var => return 0,
        Neg(inner) => (
            simplify_by_hand(inner),
            match &mut **inner {
                Neg(x) => Some(take(x)),
                Num(a) => Some(Num(-*a)),
                _ => None,
            },
        ),
        Add(left, right) => (
            simplify_by_hand(left) + simplify_by_hand(right),
            match (&**left, &mut **right) {
                (Num(0), x) => Some(take(x)),
                (Num(a), Num(b)) => Some(Num(a + *b)),
                _ => None,
            },
        ),
    };
    steps + new.map(|new| *expr = new).map_or(0, |()| 1)
}
