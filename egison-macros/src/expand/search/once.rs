//! Writes `once`.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::emitter::Emitter;
use crate::plan::Search;

impl<'a> Emitter<'a> {
    pub(super) fn once(&mut self, search: &Search<'a>, may_append: bool, span: Span) -> TokenStream {
        let (once, search) = (self.part("once", quote!(__egison::Once<_>), span), self.search(search));
        quote!(__egison::Once::poll(#once, __start, #may_append, __cx, #[cfg_attr(not(debug_assertions), inline(always))] |__start, __cx| #search))
    }
}
