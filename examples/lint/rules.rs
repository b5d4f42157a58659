//! Slips in Rust code, each one pattern on the types of `syn`, which know nothing of this crate.

use egison::prelude::*;
use syn::{BinOp, Block, Expr, Lit, Stmt, UnOp};

pattern_fn! {
    /// `!p`
    fn not(p) for Expr as Native = Expr::Unary(syn::ExprUnary { op: UnOp::Not(_), expr: p, .. });

    /// `left == right`
    fn equals(left, right) for Expr as Native = Expr::Binary(syn::ExprBinary { left, op: BinOp::Eq(_), right, .. });

    /// `left = right`
    fn assigns(left, right) for Expr as Native = Expr::Assign(syn::ExprAssign { left, right, .. });
}

/// What is wrong with this very expression.
pub fn slip_in_expression(expr: &Expr) -> Option<&'static str> {
    match_first! { expr as Native with
        // A call may give another value each time.
        equals($x & (Expr::Path(_) | Expr::Field(_)), #x) => Some("both sides of `==` are the same"),

        not(not(_)) => Some("`!!x` is `x`"),

        equals(Expr::MethodCall(syn::ExprMethodCall { method: "len", args: [], .. }),
               Expr::Lit(syn::ExprLit { lit: Lit::Int($zero), .. }))
            if zero.base10_digits() == "0" => Some("`.len() == 0` is `.is_empty()`"),

        assigns($x, #x) => Some("this is assigned to itself"),

        Expr::If(syn::ExprIf {
            else_branch: None,
            then_branch: syn::Block { stmts: [Stmt::Expr(Expr::If(syn::ExprIf { else_branch: None, .. }), _)], .. },
            ..
        }) => Some("these two `if`s could be one, with `&&`"),

        _ => None,
    }
}

/// The first statement of each `a = b; b = a;`.
pub fn lossy_swaps(block: &Block) -> impl Iterator<Item = &Stmt> {
    match_all! { block.stmts as Native with
        [.., $first & Stmt::Expr(assigns($a, $b & !#a), _), Stmt::Expr(assigns(#b, #a), _), ..] => first
    }
}
