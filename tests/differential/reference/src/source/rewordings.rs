//! Searches that mean the same in other words, for the test of their costs.

use fastrand::Rng;

use super::list;

/// How many random wordings stand beside the plain one.
const REWORDINGS: usize = 3;

/// Each look-up that is asked of a collection. An index serves them all.
const QUESTIONS: [fn(&mut Writer) -> String; 5] = [
    |it| it.first(|it| it.seek("x + 1", "_")),
    |it| {
        it.first(|it| {
            let last = it.seek("x + 2", "_");
            it.seek("x + 1", &last)
        })
    },
    |it| it.first(|it| format!("!({})", it.seek("x", "_"))),
    |it| format!("({}, {})", it.first(|_| "_".into()), it.seek("x", "_")),
    |it| format!("({}, !({}))", it.first(|_| "_".into()), it.seek("x", "_")),
];

struct Writer {
    /// `None` for the plain wording.
    rng: Option<Rng>,
    is_list: bool,
}

impl Writer {
    /// The first option is the plain one.
    fn pick(&mut self, options: &[String]) -> String {
        options[self.rng.as_mut().map_or(0, |rng| rng.usize(..options.len()))].clone()
    }

    /// Any one element, then the rest.
    fn step(&mut self, head: &str, rest: &str) -> String {
        let (gap, run, function) = if self.is_list { ("_ ++ ", ".., ", "later") } else { ("", "", "any") };
        let mut options = vec![
            format!("{gap}{head} :: {rest}"),
            format!("({gap}{head} :: ({rest}) & _)"),
            format!("{function}({head}, {rest})"),
        ];
        options.extend(self.is_list.then(|| format!("_ ++ [{head}] ++ {rest}")));
        options.extend((rest == "_").then(|| format!("[{run}{head}, ..]")));
        self.pick(&options)
    }

    fn first(&mut self, rest: impl FnOnce(&mut Self) -> String) -> String {
        let (head, rest) = (self.pick(&["$x", "x @ _", "($x & _)"].map(String::from)), rest(self));
        self.step(&head, &rest)
    }

    fn seek(&mut self, value: &str, rest: &str) -> String {
        let value = format!("#({value})");
        let head = self.pick(&[value.clone(), format!("({value} & _)"), format!("(_ & {value})")]);
        self.step(&head, rest)
    }
}

/// An array with the wordings of each question: their text, and a function that counts their results.
pub fn rewordings(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let group = |question: fn(&mut Writer) -> String| {
        let order = ["List", "Multiset", "Counted", "Set"][rng.usize(..4)];
        let container = ["Vec", "Vec", "VecDeque"][rng.usize(..3)];
        let wording = |index| {
            let mut writer = Writer { rng: (index > 0).then(|| rng.fork()), is_list: order == "List" };
            let pattern = question(&mut writer);
            let guard = writer.pick(&[" if x > 1", " if (x > 1)", " if x > 0 && x != 1"].map(String::from));
            let is_pair = question(&mut Writer { rng: None, is_list: false }).contains(',');
            let matcher = format!("{order}(Bits::<-1>)");
            let head = if is_pair { format!("(xs, ys) as ({matcher}, {matcher})") } else { format!("xs as {matcher}") };
            let call = format!("{head} with {pattern}{guard}");
            let targets = format!("let [xs, ys] = targets.map({container}::from);");
            format!("({call:?}, |targets| {{ {targets} match_all!({call} => x).collect() }})")
        };
        format!("&[{}]", list((0..=REWORDINGS).map(wording)))
    };
    format!("&[{}]", list(QUESTIONS.map(group)))
}
