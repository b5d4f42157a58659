//! Writes `loop`.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::emitter::Emitter;
use crate::plan::Search;

impl<'a> Emitter<'a> {
    pub(super) fn repetition(
        &mut self,
        id: usize,
        greedy: bool,
        body: &Search<'a>,
        then: &Search<'a>,
        span: Span,
    ) -> TokenStream {
        let (rounds, round) = (self.part("rounds", quote!(__egison::Rounds<_, _>), span), format_ident!("__round{id}"));
        let ([body, then], frame) = self.framed(|emitter| [emitter.search(body), emitter.search(then)]);
        let (ty, pattern) = (frame.ty(), frame.pattern());
        quote!(__egison::Rounds::poll(#rounds, __start, #greedy, __cx, #[cfg_attr(not(debug_assertions), inline(always))] |__state: &mut #ty, __stops, __start, #round, __cx| {
            let (#pattern, __number) = (__state, __egison::Round::number(#round));
            if !__stops { #body } else { #then }
        }))
    }
}
