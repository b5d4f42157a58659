//! What is known of the routines of a group of functions that call each other, while they are written.

use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

/// A member and one of its parameters.
pub type Parameter = (usize, usize);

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
