//! Finds the variables that a body or a guard is seen to change. A value that reads one is not looked up ahead of time.

use std::collections::BTreeSet;

use quote::quote;
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr as Rust, Stmt};

use super::Planner;
use crate::syntax::{Expr, limits};

/// Methods of std's types that change their receiver, and may well end a body.
const CHANGING: [&str; 10] =
    ["borrow_mut", "clear", "insert", "next", "pop", "push", "push_str", "remove", "set", "update"];

/// The names that it assigns to, borrows mutably, or calls a method of for its effect.
pub fn changed_by(Expr { tokens, .. }: &Expr) -> BTreeSet<String> {
    let mut changes = Changes(BTreeSet::new());
    limits::parse::<Rust>(quote!((#tokens))).iter().for_each(|expr| changes.visit_expr(expr));
    changes.0
}

impl Planner<'_> {
    /// Whether the clause in hand changes something that the value reads.
    pub(super) fn changes(&self, value: &Expr) -> bool {
        value.mentions().keys().any(|name| self.changed.contains(name))
    }
}

struct Changes(BTreeSet<String>);

impl Changes {
    fn add(&mut self, place: &Rust) {
        match place {
            Rust::Path(name) => self.0.extend(name.path.get_ident().map(|name| name.unraw().to_string())),
            Rust::Field(syn::ExprField { base: expr, .. })
            | Rust::Group(syn::ExprGroup { expr, .. })
            | Rust::Index(syn::ExprIndex { expr, .. })
            | Rust::Paren(syn::ExprParen { expr, .. })
            | Rust::Unary(syn::ExprUnary { expr, .. }) => self.add(expr),
            Rust::Tuple(places) => places.elems.iter().for_each(|place| self.add(place)),
            _ => {}
        }
    }
}

impl Visit<'_> for Changes {
    fn visit_expr(&mut self, expr: &Rust) {
        use BinOp::{Eq, Ge, Le, Ne};
        match expr {
            Rust::Assign(assignment) => self.add(&assignment.left),
            Rust::Binary(syn::ExprBinary { op: Eq(_) | Ge(_) | Le(_) | Ne(_), .. }) => {}
            Rust::Binary(syn::ExprBinary { left, op, .. }) if quote!(#op).to_string().ends_with('=') => self.add(left),
            Rust::Reference(borrow) if borrow.mutability.is_some() => self.add(&borrow.expr),
            Rust::MethodCall(call) if CHANGING.iter().any(|name| call.method == name) => self.add(&call.receiver),
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        if let Stmt::Expr(Rust::MethodCall(call), Some(_)) = statement {
            self.add(&call.receiver);
        }
        visit::visit_stmt(self, statement);
    }
}
