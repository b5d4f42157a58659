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
pub struct Form {
    pub name: String,
    /// `_` for each part, or `#value` for one that must be a value.
    pub parts: Vec<&'static str>,
    /// Empty unless the parts have names.
    pub fields: Vec<String>,
}

impl Form {
    fn written(&self) -> String {
        match (&self.parts[..], &self.fields[..]) {
            ([], _) => self.name.clone(),
            (parts, []) => format!("{}({})", self.name, parts.join(", ")),
            (_, fields) => format!("{} {{ {} }}", self.name, fields.join(", ")),
        }
    }
}

/// The errors for the constructors of a type or a matcher. `header` begins an impl of the trait that it is given.
pub fn of_constructors(owner: &Ident, forms: &[Form], header: impl Fn(TokenStream) -> TokenStream) -> TokenStream {
    let list = forms.iter().map(|form| format!("`{}`", form.written())).join(", ");
    let label = if forms.is_empty() { "it has none".to_owned() } else { format!("it has {list}") };
    let message = format!("`{}` has no constructor like this", owner.unraw());
    let mut code = enable();
    code.extend(described(
        &number(0),
        &format_ident!("ConstructorOf{}", owner.unraw().to_string()),
        [&message, &label],
        &header,
    ));
    for form in forms.iter().filter(|form| forms.iter().filter(|other| other.name == form.name).count() == 1) {
        let (name, written) = (&form.name, form.written());
        let (message, label) = match (form.parts.len(), &form.fields[..]) {
            (0, _) => (format!("`{name}` has no parts"), format!("write `{name}` alone")),
            (count, []) => (
                format!(
                    "wrong number of patterns for `{name}`, which has {count} part{}",
                    if count == 1 { "" } else { "s" }
                ),
                format!("write `{written}`, or `..` for the parts that do not matter"),
            ),
            _ => (
                format!("wrong fields for `{written}`"),
                "name only these fields, each of them, or end with `..` for those that do not matter".to_owned(),
            ),
        };
        code.extend(described(
            &hashed(name),
            &format_ident!("PartsOf{}", name.trim_start_matches("r#")),
            [&message, &label],
            &header,
        ));
    }
    code
}

/// The error for a call on a subject that the function's signature does not fit.
pub fn of_function(function: &Function) -> Option<TokenStream> {
    let ((target, matcher), name) = (function.signature.as_ref()?, &function.item.name);
    let message = format!("the pattern function `{}` does not fit this target and matcher", function.name());
    let label = format!("it is for a borrowed `{} as {}`", text(target), text(matcher));
    Some(TokenStream::from_iter([
        enable(),
        described(
            &number(0),
            &format_ident!("FitsSignature"),
            [&message, &label],
            |bound| quote!(impl #bound for #name),
        ),
    ]))
}

/// If a constructor's name looks like a constant's, items that say so where the matcher has no such constructor. The
/// trait's method is found after a route's own, and before those of its stand-in.
pub fn of_constant(name: &Name) -> Option<TokenStream> {
    let message = format!("the matcher has no constructor `{name}`");
    let value = if name.path.is_some() { format!("({name})") } else { name.to_string() };
    let complaint =
        complaint(&format_ident!("IsConstructor"), [&message, &format!("a constant is a value: write `#{value}`")]);
    is_constant(name).then(|| {
        let enable = enable();
        quote! {
            #enable
            #complaint
            trait __Otherwise {
                fn __egison_constructor<__Unknown>(&self, _: &dyn IsConstructor) -> __Unknown { loop {} }
            }
            impl<__Route> __Otherwise for __Route {}
        }
    })
}

/// Needed once in each block that has a `#[diagnostic]` attribute.
fn enable() -> TokenStream {
    quote!(__egison::messages::enable!();)
}

fn described(
    key: &Literal,
    name: &Ident,
    texts: [&str; 2],
    header: impl Fn(TokenStream) -> TokenStream,
) -> TokenStream {
    let (complaint, header) = (complaint(name, texts), header(quote!(__egison::Described<#key>)));
    quote!(#complaint #header { type Complaint = dyn #name; })
}

/// The impl is there because rustc would advise adding one.
fn complaint(name: &Ident, texts: [&str; 2]) -> TokenStream {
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
