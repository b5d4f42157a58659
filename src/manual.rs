//! Compiles and runs every Rust code block of the README and the manual, as doctests.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {$(
        #[doc = include_str!($path)]
        mod $name {}
    )*};
}

pages! {
    readme: "../README.md",
    tutorial: "../docs/tutorial.md",
    reference: "../docs/reference.md",
    pattern_functions: "../docs/pattern-functions.md",
    matchers: "../docs/matchers.md",
    search_order: "../docs/search-order.md",
    from_egison: "../docs/from-egison.md",
    architecture: "../docs/architecture.md",
}
