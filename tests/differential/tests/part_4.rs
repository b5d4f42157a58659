//! One share of the random patterns.

egison_differential::test_generated_cases!();
