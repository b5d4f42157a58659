//! Runs the examples as their users do, and checks what they print and how they exit.

mod command_line;
mod cribbage;
mod graph;
mod harness;
mod input;
mod joker;
mod json;
mod lint;
mod mahjong;
mod poker;
mod primes;
mod queens;
mod sat;
mod simplify;
mod stack;
mod tree_paths;
