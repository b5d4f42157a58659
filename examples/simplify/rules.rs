//! Laws of algebra. The matcher knows that `+` and `*` commute, so each law is written once.

use egison::prelude::*;

use crate::expr::Expr::{self, Num};

matcher! {
    /// `Add` and `Mul` match in either order, and `#x` ignores that order at every depth.
    struct Algebra for &Expr {
        Expr::Num(&i64 as Integer);
        Expr::Var(&char as Auto);
        Add(&Expr as self, &Expr as self) { Expr::Add(a, b) => [(&**a, &**b), (&**b, &**a)] }
        Mul(&Expr as self, &Expr as self) { Expr::Mul(a, b) => [(&**a, &**b), (&**b, &**a)] }
        #(other: &Expr) { expr => equal(expr, other) }
    }
}

fn equal(expr: &Expr, other: &Expr) -> bool {
    has_match!((expr, other) as (Algebra, Algebra) with
        (Num($n), Num(#n)) | (Var($v), Var(#v)) | (Add($a, $b), Add(#a, #b)) | (Mul($a, $b), Mul(#a, #b)))
}

/// Rewrites from the leaves up, until no law fits.
pub fn simplify(mut expr: Expr) -> Expr {
    rewrite! { expr as Algebra with
        Add(Num($m), Num($n)) => Num(m + n),
        Mul(Num($m), Num($n)) => Num(m * n),
        Mul(Num(0), _) => Num(0),
        Add(Num(0), $x) | Mul(Num(1), $x) => x.clone(),
        Add(Num($m), Add(Num($n), $x)) => x.clone() + (m + n),
        Mul(Num($m), Mul(Num($n), $x)) => Num(m * n) * x,
        Add($x, #x) => Num(2) * x,
        Add($x, Mul($a, #x)) => (a.clone() + 1) * x,
        Add(Mul($a, $x), Mul($b, #x)) => (a.clone() + b) * x,
    };
    expr
}
