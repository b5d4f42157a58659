//! Writes a group of functions that call each other as routines on the runtime's `Calls` stack.
//!
//! The routines are numbered: the members' bodies, then the arguments that the first member was given, then the
//! arguments of recursive calls. A caller leaves the subject in an inbox, where the routine finds it.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::emitter::Emitter;
use super::storage::{Frame, Site};
use crate::expand::tokens::{at, inline, number, parts_of_whole};
use crate::plan::{Argument, Code, Given, Search};
use crate::syntax::limits::MAX_PARTS;

/// A member's plan and types.
pub struct Member<'a> {
    pub search: Search<'a>,
    pub subject: TokenStream,
    pub values: TokenStream,
    pub parameters: Vec<TokenStream>,
}

fn member_inbox(member: usize) -> Ident {
    format_ident!("__inbox{member}")
}

impl<'a> Emitter<'a> {
    /// Writes the body of the first member, and gives the type of `__state` with it.
    pub fn group(&mut self, members: &[Member<'a>]) -> (TokenStream, TokenStream) {
        self.recursion.width = members.iter().map(|member| member.parameters.len()).max().unwrap_or_default();
        let (mut arms, mut state) = (TokenStream::new(), Frame::default());
        for (index, member) in members.iter().enumerate() {
            self.recursion.member = index;
            let (inbox, number, search) = (member_inbox(index), number(index), self.search(&member.search));
            let (values, subject) = (&member.values, &member.subject);
            state.add(inbox.clone(), quote!(__egison::Shared<(#values, #subject)>));
            arms.extend(quote!(#number => {
                let (__held, __start) = __egison::Option::unzip(__egison::Shared::take_if(#inbox, __fresh));
                let __values = || __egison::present(&__held);
                #search
            }));
            for (parameter, ty) in member.parameters.iter().enumerate() {
                if self.recursion.owner((index, parameter)) == (index, parameter) {
                    state.add(self.recursion.inbox((index, parameter)), quote!(__egison::Shared<#ty>));
                }
            }
        }
        let given = Vec::from_iter((0..members[0].parameters.len()).map(|index| {
            let (part, poll) = (self.part("argument", quote!(_), Span::call_site()), format_ident!("poll{index}"));
            let (inbox, routine) = (self.recursion.inbox((0, index)), number(members.len() + index));
            arms.extend(quote! {
                #routine => __egison::function::Args::#poll(
                    __args, true, #part, __egison::Shared::take_if(#inbox, __fresh), __cx
                ),
            });
            quote!(__egison::function::Binding::closed(#routine))
        }));
        let (given, width, inbox) = (self.recursion.padded(given), number(self.recursion.width), member_inbox(0));
        state.add(format_ident!("__calls"), quote!(__egison::function::Calls<_, _, #width>));
        let [(pattern, ty), (shared, shared_ty), (own, own_ty)] =
            [&state, &self.activation, &self.frames[0]].map(|it| (it.pattern(), it.ty()));
        let (witnesses, routines, inline) = (self.witnesses(), &self.recursion.routines, inline(true));
        let frames = quote!(__shared: &#shared_ty, __own: &mut #own_ty);
        let code = quote! {
            #witnesses
            let #pattern = __state;
            let __start = __egison::Option::map(__start, |__subject| {
                __egison::Shared::set(#inbox, (__egison::copy(__values()), __subject));
                #given
            });
            __egison::function::Calls::poll(__calls, __start, __cx, #inline |#frames, __fresh, __port, __cx| {
                let (#shared, #own) = (__shared, __own);
                match __egison::function::Port::routine(__port) { #arms #(#routines)* _ => __egison::Step::No }
            })
        };
        (ty, code)
    }

    pub(super) fn recursive_values(&mut self, values: Option<&Code<'a>>) -> TokenStream {
        let Some(values) = values.filter(|values| !values.expr.tokens.is_empty()) else { return quote!(()) };
        let ends_in_comma = values.expr.read(|cursor| cursor.skip(cursor.tokens.len() - 1).at(","));
        let (tokens, comma) = (&values.expr.tokens, (!ends_in_comma).then(|| quote!(,)));
        self.evaluate(values, |_| quote_spanned!(at(values.expr.span)=> (#tokens #comma)))
    }

    pub(super) fn recursive_parameter(&mut self, index: usize, span: Span) -> TokenStream {
        let inbox = self.recursion.inbox((self.recursion.member, index));
        self.request(&inbox, &quote!(__egison::function::Port::parameter(__port, #index)), Vec::new(), span)
    }

    pub(super) fn recurse(&mut self, member: usize, given: &Given<Argument<'a>>, span: Span) -> TokenStream {
        let (Given { arguments, checks }, mut copies) = (given, TokenStream::new());
        let bindings = Vec::from_iter(arguments.iter().enumerate().map(|(index, Argument { forwards, searches })| {
            if let Some(own) = *forwards {
                let [a, b] = [(member, index), (self.recursion.member, own)].map(|it| self.recursion.owner(it));
                self.recursion.shares_with.extend((a != b).then_some((a.max(b), a.min(b))));
                return quote!(__egison::function::Port::parameter(__port, #own));
            }
            let inbox = self.recursion.inbox((member, index));
            let copy = searches[1..].iter().map(|copy| self.search(copy));
            copies.extend(quote!(#(if false { let __start = __egison::Shared::take(#inbox); let _ = #copy; })*));
            let routine = self.routine(&searches[0], &inbox);
            quote!(__egison::function::Port::local(__port, #routine))
        }));
        let ((marker, tuple), routine) = (&self.setting.group[member], number(member));
        if let Some(parts) = tuple.map(parts_of_whole) {
            copies.extend(quote!(let __start = __egison::Option::map(__start, |(__held, __whole)| (__held, #parts));));
        }
        let checks = self.checks(checks, &quote!(<#marker as __egison::function::Usage>::USES));
        let code = quote!(__egison::function::Binding::closed(#routine));
        let request = self.request(&member_inbox(member), &code, bindings, span);
        quote!(#checks #copies #request)
    }

    fn routine(&mut self, search: &Search<'a>, inbox: &Ident) -> proc_macro2::Literal {
        // The number is taken first, so that a routine comes before those inside it, which read its variables.
        let index = self.recursion.routines.len();
        self.recursion.routines.push(TokenStream::new());
        let outer = std::mem::replace(&mut self.site, Site { frames: Vec::new(), routine: Some(index) });
        let search = self.search(search);
        self.site = outer;
        let routine = number(self.setting.group.len() + MAX_PARTS + index);
        self.recursion.routines[index] =
            quote!(#routine => { let __start = __egison::Shared::take_if(#inbox, __fresh); #search });
        routine
    }

    fn request(&mut self, inbox: &Ident, code: &TokenStream, bindings: Vec<TokenStream>, span: Span) -> TokenStream {
        let bindings = self.recursion.padded(bindings);
        let site = self.part("site", quote!(__egison::function::Site), span);
        quote_spanned! {at(span)=>
            __egison::function::Port::call(
                __port, #site, __egison::Shared::offer(#inbox, __start), #code, #bindings, __cx
            )
        }
    }
}
