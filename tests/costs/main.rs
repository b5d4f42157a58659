//! What a search costs, in allocations, memory and comparisons. Nothing here is timed.

mod allocations;
mod equality;
mod failures;
mod growth;
mod hands;
mod iterators;
mod large_elements;
mod look_ups;
mod loops;
mod memory;
mod pruning;
mod rewordings;
mod seeks;
mod tries;
mod user_fingerprints;
mod walks;
mod watched;
