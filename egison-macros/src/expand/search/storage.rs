//! Decides where each subject and variable is kept.
//!
//! A value that is used only before the next loop is a local. Any other is a slot in the state of the innermost
//! frame that holds all its uses. The whole pattern is a frame; so are a call's argument and a loop's round, which
//! may be under way several times at once.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::expand::tokens::tuple;
use crate::syntax::limits::MAX_PARTS;

/// Where code stands.
#[derive(Clone, Default)]
pub struct Site {
    /// The enclosing frames but for frame 0, outermost first.
    pub frames: Vec<usize>,
    /// The enclosing argument of a recursive call, which runs apart from the code round it.
    pub routine: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    /// Stored by the frame that holds it.
    Slot(usize),
    /// Stored by an inner frame.
    Shared(usize),
    /// Shared by a recursive function and the arguments of its calls.
    Activation,
}

/// Where a value is used.
#[derive(Default)]
pub struct Access {
    pub writes: Vec<Site>,
    /// Only those that a local does not serve.
    pub reads: Vec<Site>,
    /// How many reads there are in all.
    pub count: usize,
}

impl Access {
    pub fn home(&self) -> Option<Home> {
        let first = self.reads.first()?;
        let sites = || self.writes.iter().chain(&self.reads);
        if sites().any(|site| site.routine != first.routine) {
            return Some(Home::Activation);
        }
        let common = |site: &Site| site.frames.iter().zip(&first.frames).take_while(|(a, b)| a == b).count();
        let depth = sites().map(common).min()?;
        let frame = first.frames[..depth].last().copied().unwrap_or(0);
        let is_own = self.writes.iter().all(|site| site.frames.len() == depth);
        Some(if is_own { Home::Slot(frame) } else { Home::Shared(frame) })
    }
}

/// The named parts of a state, and their types.
#[derive(Default)]
pub struct Frame {
    /// A Rust pattern and a type for each part.
    parts: Vec<(TokenStream, TokenStream)>,
    pub names: Vec<Ident>,
}

impl Frame {
    pub fn add(&mut self, name: Ident, ty: TokenStream) {
        self.parts.push((quote!(#name), ty));
        self.names.push(name);
    }

    pub fn add_picks(&mut self, choice: Ident, parent: Ident) {
        self.parts.push((quote!(__egison::Picks(#choice, #parent)), quote!(__egison::Picks<_>)));
        self.names.extend([choice, parent]);
    }

    pub fn pattern(&self) -> TokenStream {
        nest(self.parts.iter().map(|(pattern, _)| pattern.clone()).collect())
    }

    pub fn ty(&self) -> TokenStream {
        nest(self.parts.iter().map(|(_, ty)| ty.clone()).collect())
    }
}

/// A tuple of tuples, as shallow as the runtime's impls allow.
fn nest(parts: Vec<TokenStream>) -> TokenStream {
    if parts.len() <= MAX_PARTS { tuple(&parts) } else { nest(parts.chunks(MAX_PARTS).map(tuple).collect()) }
}

/// A member and one of its parameters.
pub type Parameter = (usize, usize);

/// The routines of a group of functions that call each other, and the inboxes in which they find their subjects.
#[derive(Default)]
pub struct Recursion {
    /// The member that is being written.
    pub member: usize,
    /// The arguments of recursive calls.
    pub routines: Vec<TokenStream>,
    /// A parameter that is passed on as it is shares an inbox with the one that it becomes.
    pub shares_with: BTreeMap<Parameter, Parameter>,
    /// The most parameters that a member has.
    pub width: usize,
}

impl Recursion {
    pub fn owner(&self, mut parameter: Parameter) -> Parameter {
        while let Some(&other) = self.shares_with.get(&parameter) {
            parameter = other;
        }
        parameter
    }

    pub fn inbox(&self, parameter: Parameter) -> Ident {
        let (member, index) = self.owner(parameter);
        format_ident!("__inbox{member}_{index}")
    }

    /// Bindings, filled up to the group's width.
    pub fn padded(&self, mut bindings: Vec<TokenStream>) -> TokenStream {
        bindings.resize(self.width, quote!(__egison::function::Binding::closed(0)));
        quote!([#(#bindings),*])
    }
}
