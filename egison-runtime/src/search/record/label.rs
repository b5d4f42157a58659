//! A part of a pattern, as the macro labels it.

/// What a part does.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Kind {
    /// `$x`.
    Variable,
    /// A `let`, a loop's counter or a value parameter, which has no line of its own.
    Name,
    /// `$xs[]`.
    Append,
    /// A value, a range, a predicate, `[]` or a guard.
    Test,
    /// The length of a chain of `::`, which has a line only if it is tested.
    Length,
    /// `::`.
    Cons,
    /// `!`.
    Not,
    /// `...`, which has no line of its own.
    NextRound,
    /// Any other part with patterns inside it.
    #[default]
    Compound,
}

#[derive(Clone, Copy, Default)]
pub struct Label {
    pub kind: Kind,
    /// Its place among the parts of its pattern, from 1.
    pub number: usize,
    /// How many parts enclose it.
    pub indent: usize,
    /// The number of the `::` in whose head it stands, or for `...` that of its loop. Zero if there is none.
    pub owner: usize,
    /// The sum of the shortcuts that are planned for it.
    pub shortcuts: usize,
    /// The pattern function that it belongs to. Empty for the pattern of `explain!` itself.
    pub function: &'static str,
    pub text: &'static str,
}

impl Label {
    /// A label has the fields in their order, divided by spaces.
    pub fn parse(label: &'static str) -> Self {
        let mut fields = label.splitn(7, ' ');
        let mut field = || fields.next().unwrap_or_default();
        let kind = match field() {
            "variable" => Kind::Variable,
            "name" => Kind::Name,
            "append" => Kind::Append,
            "test" => Kind::Test,
            "length" => Kind::Length,
            "cons" => Kind::Cons,
            "not" => Kind::Not,
            "next" => Kind::NextRound,
            _ => Kind::Compound,
        };
        let [number, indent, owner, shortcuts] = [(); 4].map(|()| field().parse().unwrap_or_default());
        Self { kind, number, indent, owner, shortcuts, function: field(), text: field() }
    }

    /// The name of the variable that it sets, if it sets one.
    pub fn variable(&self) -> Option<&'static str> {
        let name = self.text.trim_start_matches('$').trim_end_matches("[]");
        matches!(self.kind, Kind::Variable | Kind::Name | Kind::Append).then_some(name)
    }

    /// Whether it picks out an element for a later part in the head of the same `::`, as a constructor or a test does.
    pub fn selects_for(&self, later: &Self) -> bool {
        let is_in_same_head = (self.owner, self.function) == (later.owner, later.function);
        let encloses = self.kind == Kind::Compound && self.indent < later.indent;
        is_in_same_head && (encloses || (self.kind == Kind::Test && self.number < later.number))
    }

    pub fn is_owned_by(&self, other: &Self) -> bool {
        self.owner == other.number && self.function == other.function
    }
}
