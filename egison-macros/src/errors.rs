//! Collects mistakes, so that independent ones are reported together.

use std::fmt::Display;

use proc_macro2::{Span, TokenStream};

#[derive(Default)]
pub struct Errors(Vec<syn::Error>);

impl Errors {
    pub fn add(&mut self, span: Span, message: impl Display) {
        self.0.push(syn::Error::new(span, message));
    }

    pub fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// Keeps the error, if there is one.
    pub fn keep<T>(&mut self, result: syn::Result<T>) -> Option<T> {
        result.map_err(|error| self.0.push(error)).ok()
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }

    /// A `compile_error!` for each mistake.
    pub fn to_tokens(&self) -> TokenStream {
        self.0.iter().flatten().map(|error| report(&error)).collect()
    }

    /// A type that holds the latest mistake. rustc shows the repeated error once, and says nothing of any code that
    /// involves the type.
    pub fn poisoned_type(&self) -> TokenStream {
        let error = self.0.last().map(report);
        quote::quote!([(); #error])
    }
}

/// The path is bare, because a user's crate may have a `core` of its own.
fn report(error: &syn::Error) -> TokenStream {
    let message = error.to_string();
    quote::quote_spanned!(error.span()=> compile_error! { #message })
}

pub fn fail<T>(span: Span, message: impl Display) -> syn::Result<T> {
    Err(syn::Error::new(span, message))
}
