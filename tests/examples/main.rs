//! Runs the examples as their users do, and checks what they print and how they exit.

mod harness;
mod input;
mod poker;
