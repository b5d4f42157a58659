use crate::harness::Example;

const SAT: Example = Example("sat");
const VARIABLES: i32 = 6;

fn random_formula(random: &mut fastrand::Rng) -> Vec<Vec<i32>> {
    let mut formula = Vec::new();
    for _ in 0..random.usize(10..45) {
        let length = random.usize(2..=4);
        let mut clause: Vec<_> =
            (0..length).map(|_| random.i32(1..=VARIABLES) * if random.bool() { 1 } else { -1 }).collect();
        clause.sort_unstable();
        clause.dedup();
        formula.push(clause);
    }
    // DIMACS allows a clause to be repeated.
    formula.push(formula[0].clone());
    formula
}

fn satisfies(model: &[i32], formula: &[Vec<i32>]) -> bool {
    formula.iter().all(|clause| clause.iter().any(|literal| model.contains(literal)))
}

#[test]
fn answers_agree_with_a_truth_table_and_models_are_true() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut answers = Vec::new();
    for _ in 0..60 {
        let formula = random_formula(&mut random);
        let clauses: Vec<_> = formula.iter().map(|clause| format!("{clause:?} 0").replace(['[', ']'], "")).collect();
        let output = SAT.read(format!("p cnf {VARIABLES} {}\n{}", clauses.len(), clauses.join("\n"))).output();

        let row =
            |bits: u32| (1..=VARIABLES).map(|v| if bits >> (v - 1) & 1 == 1 { v } else { -v }).collect::<Vec<_>>();
        let satisfiable = (0..1 << VARIABLES).any(|bits| satisfies(&row(bits), &formula));
        if satisfiable {
            let model = output.strip_prefix("input.txt: satisfiable").unwrap().split_whitespace();
            let model: Vec<i32> = model.map(|literal| literal.parse().unwrap()).collect();
            assert!(satisfies(&model, &formula), "{model:?} for {formula:?}");
            assert!(model.iter().all(|literal| !model.contains(&-literal)), "{model:?}");
        } else {
            assert_eq!(output, "input.txt: unsatisfiable\n", "{formula:?}");
        }
        answers.push(satisfiable);
    }
    assert!(answers.contains(&true) && answers.contains(&false));
}

#[test]
fn the_built_in_formulas_are_solved() {
    SAT.run(&[]).assert_prints(&["two pigeons in two holes: satisfiable", "three pigeons in two holes: unsatisfiable"]);
}

#[test]
fn no_clause_is_true_and_an_empty_clause_is_false() {
    SAT.read("p cnf 0 0\n").assert_prints(&["input.txt: satisfiable"]);
    SAT.read("p cnf 1 2\n1 0\n0\n").assert_prints(&["input.txt: unsatisfiable"]);
}

#[test]
fn clauses_ignore_line_ends_and_a_percent_sign_ends_the_formula() {
    let file = "c a comment\r\np cnf 3  3\r\n -1 0 1\r\nc another\r\n2 2 0\r\n-2 -3 0\r\n%\r\n0\r\n";
    assert_eq!(SAT.read(file).output(), "input.txt: satisfiable\n  -1 2 -3\n");
}

#[test]
fn a_bad_formula_is_refused_with_its_line() {
    for (file, message) in [
        ("", "input.txt: there is no line `p cnf"),
        ("1 2 0\n", "input.txt:1: expected `p cnf"),
        ("p cnf 2 1\n1 x 0\n", "input.txt:2: `x` is not a literal"),
        ("p cnf 2 1\n1 -3 0\n", "input.txt:2: `-3` is not a literal"),
        ("p cnf 2 2\n1 0\n2\n-1\n", "input.txt:3: the last clause does not end with 0"),
        ("p cnf 2 2\n1 -2 0\n", "input.txt:1: the `p` line gives 2 clauses, but the file has 1"),
    ] {
        SAT.read(file).assert_fails(message);
    }
}
