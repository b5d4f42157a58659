//! The pattern language as its users see it, one module for each topic.

mod auto;
mod by_hand;
mod collections;
mod containers;
mod derive;
mod equality;
mod fairness;
mod forms;
mod function_values;
mod lazy;
mod loops;
mod macros;
mod matchers;
mod once;
mod paper;
mod paper_mahjong;
mod paper_matchers;
mod pattern_functions;
mod recursion;
mod scope;
mod sequential;
mod special_clauses;
mod support;
mod targets;
mod user_matchers;
mod views;
