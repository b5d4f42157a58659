//! Writes `once`.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::expand::tokens::inline;
use crate::plan::Search;

impl<'a> Emitter<'a> {
    pub(super) fn once(&mut self, search: &Search<'a>, may_append: bool, span: Span) -> TokenStream {
        let (once, search) = (self.part("once", quote!(__egison::Once<_>), span), self.search(search));
        let inline = inline(true);
        quote!(__egison::Once::poll(#once, __start, #may_append, __cx, #inline |__start, __cx| #search))
    }
}
