//! Tells a macro's variables from its caller's, which Rust keeps apart whatever their names.

use proc_macro2::{Ident, Span};
use syn::ext::IdentExt;

/// Who wrote a token.
///
/// Stable Rust cannot compare spans. This assumes what it does not promise: that a span's `Debug` text shows its
/// hygiene, and besides that only its place. `a_spans_debug_text_shows_its_hygiene` in `tests/language/hygiene.rs`
/// fails on a compiler where that is not so.
fn author(span: Span) -> String {
    format!("{:?}", span.located_at(Span::call_site()))
}

/// Whether one hand wrote both tokens.
pub fn same_hygiene(a: Span, b: Span) -> bool {
    author(a) == author(b)
}

/// Whether two names are one variable.
pub fn same_variable(a: &Ident, b: &Ident) -> bool {
    a.unraw() == b.unraw() && same_hygiene(a.span(), b.span())
}

/// A text that two names share if they are one variable.
pub fn variable_key(name: &Ident) -> String {
    format!("{} {}", name.unraw(), author(name.span()))
}
