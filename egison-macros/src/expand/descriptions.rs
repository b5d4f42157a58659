//! Writes the errors that only a definition can word: which constructors there are, and how each is written.
//!
//! Each is a trait with nothing but a message. The runtime's stand-ins reach it through `Described`.

use itertools::Itertools;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::tokens::{hashed, number};
use crate::syntax::function::Function;
use crate::syntax::{Name, is_constant};

/// How a constructor is written.
pub struct Spelling {
    pub name: String,
    /// `_` for each part, or `#value` for one that must be a value.
    pub parts: Vec<&'static str>,
    /// Empty unless the parts have names.
    pub fields: Vec<String>,
}

impl Spelling {
    fn written(&self) -> String {
        match (&self.parts[..], &self.fields[..]) {
            ([], _) => self.name.clone(),
            (parts, []) => format!("{}({})", self.name, parts.join(", ")),
            (_, fields) => format!("{} {{ {} }}", self.name, fields.join(", ")),
        }
    }

    /// The message and the label for a pattern with other parts.
    fn advice(&self) -> [String; 2] {
        let (name, written, count) = (&self.name, self.written(), self.parts.len());
        let plural = if count == 1 { "" } else { "s" };
        if count == 0 {
            [format!("`{name}` has no parts"), format!("write `{name}` alone")]
        } else if self.fields.is_empty() {
            let label = format!("write `{written}`, or `..` for the parts that do not matter");
            [format!("wrong number of patterns for `{name}`, which has {count} part{plural}"), label]
        } else {
            let label = "name only these fields, each of them, or end with `..` for those that do not matter";
            [format!("wrong fields for `{written}`"), label.to_owned()]
        }
    }
}

/// Begins an impl of the trait that it is given.
type Header<'a> = &'a dyn Fn(TokenStream) -> TokenStream;

/// The errors for the constructors of a type or a matcher.
pub fn of_constructors(owner: &Ident, all: &[Spelling], header: Header<'_>) -> TokenStream {
    let (owner, list) = (owner.unraw(), all.iter().map(|it| format!("`{}`", it.written())).join(", "));
    let label = if all.is_empty() { "it has none".to_owned() } else { format!("it has {list}") };
    let texts = [format!("`{owner}` has no constructor like this"), label];
    let whole = described(number(0), &format!("ConstructorOf{owner}"), texts, header);
    let unique = all.iter().filter(|it| all.iter().filter(|other| other.name == it.name).count() == 1);
    let each = unique.map(|it| {
        described(hashed(&it.name), &format!("PartsOf{}", it.name.trim_start_matches("r#")), it.advice(), header)
    });
    quote!(__egison::messages::enable!(); #whole #(#each)*)
}

/// The error for a call on a subject that the function's signature does not fit.
pub fn of_function(function: &Function) -> Option<TokenStream> {
    let ((target, matcher), name) = (function.signature.as_ref()?, &function.item.name);
    let message = format!("the pattern function `{}` does not fit this target and matcher", function.name());
    let label = format!("it is for a borrowed `{} as {}`", text(target), text(matcher));
    let items = described(number(0), "FitsSignature", [message, label], &|bound| quote!(impl #bound for #name));
    Some(quote!(__egison::messages::enable!(); #items))
}

/// If a constructor's name looks like a constant's, items that say so where the matcher has no such constructor. The
/// trait's method is found after a route's own, and before those of its stand-in.
pub fn of_constant(name: &Name) -> Option<TokenStream> {
    is_constant(&name.last).then(|| {
        let value = if name.path.is_some() { format!("({name})") } else { name.to_string() };
        let message = format!("the matcher has no constructor `{name}`");
        let label = format!("a constant is a value: write `#{value}`");
        let complaint = complaint(&format_ident!("IsConstructor"), [message, label]);
        quote! {
            __egison::messages::enable!();
            #complaint
            trait __Otherwise {
                fn __egison_constructor<__Unknown>(&self, _: &dyn IsConstructor) -> __Unknown { loop {} }
            }
            impl<__Route> __Otherwise for __Route {}
        }
    })
}

fn described(key: Literal, name: &str, texts: [String; 2], header: Header<'_>) -> TokenStream {
    let name = format_ident!("{name}");
    let (complaint, header) = (complaint(&name, texts), header(quote!(__egison::Described<#key>)));
    quote!(#complaint #header { type Complaint = dyn #name; })
}

/// Its block needs one `messages::enable!`. The impl is there because rustc would advise adding one.
fn complaint(name: &Ident, texts: [String; 2]) -> TokenStream {
    let [message, label] = texts.map(|text| text.replace('{', "{{").replace('}', "}}"));
    quote! {
        #[diagnostic::on_unimplemented(message = #message, label = #label)]
        pub trait #name {}
        #[diagnostic::do_not_recommend]
        impl #name for __egison::Check {}
    }
}

/// A type as a person would write it.
fn text(ty: &syn::Type) -> String {
    let tight =
        [(" <", "<"), ("< ", "<"), (" >", ">"), (" ,", ","), (" ;", ";"), ("& ", "&"), (" ::", "::"), (":: ", "::")];
    tight.iter().fold(ty.to_token_stream().to_string(), |text, (spaced, tight)| text.replace(spaced, tight))
}
