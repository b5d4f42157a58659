//! What an expression is seen to do besides giving a value.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr as Rust, Stmt};

use super::paths::NUMBERS;
use super::{Expr, limits};

/// Methods of std's types that change their receiver, and may well end a body.
const CHANGING: [&str; 10] =
    ["borrow_mut", "clear", "insert", "next", "pop", "push", "push_str", "remove", "set", "update"];

#[derive(Default)]
pub struct Effects {
    /// Whether it has a call, a block, a macro or an assignment.
    may_act: bool,
    /// The names that it assigns to, borrows mutably, or calls a method of for its effect.
    pub changed: BTreeSet<String>,
    /// The first `?`, `.await` or `return` that belongs to the function round it.
    pub exit: Option<Span>,
    /// Its own variables, and the input of its macros, which may declare more.
    pub(super) declared: Vec<Ident>,
    pub(super) macros: Vec<TokenStream>,
}

impl Expr {
    /// `None` if it is unfinished, or too deep to parse.
    pub fn effects(&self) -> Option<Effects> {
        let (tokens, mut effects) = (&self.tokens, Effects::default());
        effects.visit_expr(&limits::parse(quote!((#tokens))).ok()?);
        Some(effects)
    }

    /// Whether no program can tell how often it is evaluated.
    pub fn is_inert(&self) -> bool {
        self.effects().is_some_and(|effects| !effects.may_act)
    }

    /// Whether it is inert, and each name in it is a constant's, is part of a cast, or is known to keep its value.
    pub fn is_constant_but_for(&self, is_known: impl Fn(&String) -> bool) -> bool {
        let is_constant = |name: &str| name.starts_with(char::is_uppercase) || name == "as" || NUMBERS.contains(&name);
        self.names().iter().all(|name| is_constant(name) || is_known(name)) && self.is_inert()
    }
}

impl Effects {
    fn change(&mut self, place: &Rust) {
        match place {
            Rust::Path(name) => self.changed.extend(name.path.get_ident().map(|name| name.unraw().to_string())),
            Rust::Field(it) => self.change(&it.base),
            Rust::Group(syn::ExprGroup { expr, .. }) | Rust::Paren(syn::ExprParen { expr, .. }) => self.change(expr),
            Rust::Index(syn::ExprIndex { expr, .. }) | Rust::Unary(syn::ExprUnary { expr, .. }) => self.change(expr),
            Rust::Tuple(places) => places.elems.iter().for_each(|place| self.change(place)),
            _ => {}
        }
    }
}

impl Visit<'_> for Effects {
    fn visit_expr(&mut self, expr: &Rust) {
        use BinOp::{Eq, Ge, Le, Ne};
        use Rust::{Array, Binary, Cast, Field, Group, Index, Lit, Paren, Path, Reference, Tuple, Unary};
        let assigns = |op| !matches!(op, Eq(_) | Ge(_) | Le(_) | Ne(_)) && quote!(#op).to_string().ends_with('=');
        let exit = self.exit;
        match expr {
            Rust::Assign(syn::ExprAssign { left, .. }) => self.change(left),
            Binary(it) if assigns(it.op) => self.change(&it.left),
            Reference(it) if it.mutability.is_some() => self.change(&it.expr),
            Rust::MethodCall(it) if CHANGING.iter().any(|name| it.method == name) => self.change(&it.receiver),
            Rust::Try(it) => self.exit = exit.or(Some(it.question_token.span)),
            Rust::Await(it) => self.exit = exit.or(Some(it.await_token.span)),
            Rust::Return(it) => self.exit = exit.or(Some(it.return_token.span)),
            _ => {}
        }
        self.may_act |= match expr {
            Binary(it) => assigns(it.op),
            Lit(_) | Path(_) | Field(_) | Index(_) | Tuple(_) | Array(_) => false,
            _ => !matches!(expr, Unary(_) | Cast(_) | Reference(_) | Paren(_) | Group(_)),
        };
        visit::visit_expr(self, expr);
        if matches!(expr, Rust::Closure(_) | Rust::Async(_)) {
            self.exit = exit;
        }
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let exit = self.exit;
        visit::visit_stmt(self, statement);
        match statement {
            Stmt::Expr(Rust::MethodCall(call), Some(_)) => self.change(&call.receiver),
            Stmt::Item(_) => self.exit = exit,
            _ => {}
        }
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.declared.push(pattern.ident.clone());
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.macros.push(call.tokens.clone());
    }
}
