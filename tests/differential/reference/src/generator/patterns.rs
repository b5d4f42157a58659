//! Chooses a form for each point of a pattern, and makes the forms that every matcher has.

use std::iter;

use super::{Duty, Generator, Rules, Variable};
use crate::matcher::{CONS, Held, JOIN, Kind, Matcher, NIL, Order};
use crate::pattern::{Bounds, FIELD_NAMES, Pattern};

/// Makes one form, or nothing if it does not fit. A form that does not fit leaves the scope alone.
type Form = fn(&mut Generator, &Matcher, usize, &[Duty]) -> Option<Pattern>;

/// Each form with its weight under each [`Aim`](super::Aim).
const FORMS: [([usize; 3], Form); 21] = [
    ([26, 26, 12], Generator::collection),
    ([12, 12, 12], Generator::constructor),
    ([4, 16, 4], Generator::across),
    ([3, 1, 1], Generator::and),
    ([5, 1, 1], Generator::or),
    ([3, 3, 2], Generator::not),
    ([2, 0, 0], Generator::at),
    ([1, 0, 0], Generator::binding),
    ([5, 1, 16], Generator::repetition),
    ([2, 5, 2], Generator::gaps),
    ([1, 2, 6], Generator::optional_rounds),
    ([1, 0, 5], Generator::idle_rounds),
    ([3, 0, 12], Generator::distinct),
    ([1, 0, 8], Generator::ending),
    ([3, 0, 4], Generator::once),
    ([3, 0, 1], Generator::sequential),
    ([9, 0, 1], Generator::call),
    ([20, 20, 8], Generator::path),
    ([12, 9, 3], Generator::native),
    ([6, 3, 2], Generator::rematch),
    ([12, 12, 8], Generator::descent),
];

impl Generator {
    pub(super) fn pattern(&mut self, matcher: &Matcher, size: usize, duties: Vec<Duty>) -> Pattern {
        // With no constructors, only the rare forms would be left.
        if size > 0 && (!matcher.constructors().is_empty() || self.one_in(3)) {
            let weighted = |&(weights, form): &([usize; 3], _)| iter::repeat_n(form, weights[self.aim as usize]);
            let forms = Vec::from_iter(FORMS.iter().flat_map(weighted));
            for _ in 0..20 {
                if let Some(pattern) = self.pick(&forms)(self, matcher, size - 1, &duties) {
                    return self.sometimes_respelled(matcher, pattern);
                }
            }
        }
        match &duties[..] {
            [] => self.leaf(matcher),
            [duty] => self.way_to(duty, matcher),
            _ => Pattern::And(duties.iter().map(|duty| self.way_to(duty, matcher)).collect()),
        }
    }

    fn sometimes_respelled(&mut self, matcher: &Matcher, pattern: Pattern) -> Pattern {
        // A function that serves any collection does not know that it has a list.
        let is_list = matcher.order().is_some_and(Order::is_list) && self.sees(matcher);
        let respells = pattern.in_rust(is_list).is_some() && self.one_in(3);
        if respells { Pattern::Respelled(Box::new(pattern)) } else { pattern }
    }

    /// The smallest pattern that holds the duty.
    fn way_to(&mut self, duty: &Duty, matcher: &Matcher) -> Pattern {
        if duty.matcher == *matcher {
            return duty.pattern.clone();
        }
        let leads_there = |part: &Matcher| part != matcher && part.reaches(&duty.matcher);
        let way = |(name, parts): (_, Vec<Matcher>)| Some((name, parts.iter().position(leads_there)?, parts));
        let (name, index, parts) = matcher.constructors().into_iter().find_map(way).expect("a duty is within reach");
        let mut patterns = vec![Pattern::Wildcard; parts.len()];
        patterns[index] = self.way_to(duty, &parts[index]);
        Pattern::Constructor(name, patterns)
    }

    pub(super) fn leaf(&mut self, matcher: &Matcher) -> Pattern {
        let sees = self.sees(matcher);
        match self.rng.u8(..16) {
            0..=5 if self.may_bind(matcher) => Pattern::Variable(self.declare(Some(matcher))),
            0 | 6 if self.rules.appends && sees => self.append(matcher),
            7 if self.rules.knows_types && sees => Pattern::Predicate(self.test()),
            8 => self.range(matcher).unwrap_or(Pattern::Wildcard),
            9 => self.equal_to(matcher),
            13 if matcher.is_scalar() => self.rematch(matcher, 0, &[]).unwrap_or(Pattern::Wildcard),
            1 | 2 | 10..=12 if !matcher.is_collection() => self.equal_to(matcher),
            _ => Pattern::Wildcard,
        }
    }

    /// A value pattern, where one can be written.
    pub(super) fn equal_to(&mut self, matcher: &Matcher) -> Pattern {
        self.named_literal(matcher).or_else(|| self.value(matcher).map(Pattern::Value)).unwrap_or(Pattern::Wildcard)
    }

    /// `$x`, where that is allowed.
    pub(super) fn variable(&mut self, matcher: &Matcher) -> Pattern {
        if self.may_bind(matcher) { Pattern::Variable(self.declare(Some(matcher))) } else { Pattern::Wildcard }
    }

    /// Its ends may be in either order.
    pub(super) fn range(&mut self, matcher: &Matcher) -> Option<Pattern> {
        let (low, high) = (self.limit(matcher)?, self.limit(matcher)?);
        Some(Pattern::Range(self.bounds(low, high)))
    }

    pub(super) fn bounds<T>(&mut self, low: T, high: T) -> Bounds<T> {
        let high = (!self.one_in(4)).then_some(high);
        let low = (high.is_none() || !self.one_in(4)).then_some(low);
        Bounds { inclusive: high.is_some() && !self.one_in(3), low, high }
    }

    pub(super) fn append(&mut self, matcher: &Matcher) -> Pattern {
        let known = self.scope.iter().find(|it| it.is_sequence && it.matcher.as_ref() == Some(matcher));
        if let Some(name) = known.map(|sequence| sequence.name).filter(|_| !self.one_in(4)) {
            return Pattern::Append(name);
        }
        let name = self.name();
        self.scope.push(Variable { name, matcher: Some(matcher.clone()), is_sequence: true });
        Pattern::Append(name)
    }

    /// Deals the duties out, in order, to parts that can reach them.
    pub(super) fn deal(&mut self, duties: &[Duty], parts: &[Matcher]) -> Option<Vec<Vec<Duty>>> {
        let (mut dealt, mut first) = (vec![Vec::new(); parts.len()], 0);
        for duty in duties {
            first =
                self.rng.choice(Vec::from_iter((first..parts.len()).filter(|&at| parts[at].reaches(&duty.matcher))))?;
            dealt[first].push(duty.clone());
        }
        Some(dealt)
    }

    fn parts(&mut self, parts: &[Matcher], size: usize, duties: &[Duty]) -> Option<Vec<Pattern>> {
        let dealt = self.deal(duties, parts)?;
        let part = |(matcher, duties)| {
            let size = self.rng.usize(size / 2..=size);
            self.pattern(matcher, size, duties)
        };
        Some(iter::zip(parts, dealt).map(part).collect())
    }

    pub(super) fn constructor(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let named = matcher.constructors().into_iter().filter(|(name, _)| ![NIL, CONS, JOIN].contains(name));
        let (name, parts) = self.rng.choice(Vec::from_iter(named))?;
        if matcher.is_collection() {
            return self.special(name, &parts, size, duties);
        }
        if name != "Node" {
            return Some(Pattern::Constructor(name, self.parts(&parts, size, duties)?));
        }
        let mut fields = Vec::from_iter(0..parts.len());
        self.rng.shuffle(&mut fields);
        fields.truncate(self.rng.usize(1..=parts.len()));
        let short =
            fields.pop_if(|field| !self.fields.contains(field) && self.may_bind(&parts[*field]) && self.rng.bool());
        self.fields.extend(short);
        let matchers = Vec::from_iter(fields.iter().map(|&field| parts[field].clone()));
        let mut record = Vec::from_iter(iter::zip(fields, self.parts(&matchers, size, duties)?));
        if let Some(field) = short {
            let name = FIELD_NAMES + field;
            self.scope.push(Variable { name, matcher: Some(parts[field].clone()), is_sequence: false });
            record.push((field, Pattern::Variable(name)));
        }
        Some(Pattern::Record(record))
    }

    /// A constructor of `Strip`, mostly with the bare values that reach its special clauses.
    fn special(&mut self, name: &'static str, parts: &[Matcher], size: usize, duties: &[Duty]) -> Option<Pattern> {
        let dealt = self.deal(duties, parts)?;
        let part = |(matcher, duties): (&Matcher, Vec<Duty>)| {
            let value =
                if matcher.is_scalar() && duties.is_empty() && !self.one_in(3) { self.value(matcher) } else { None };
            value.map_or_else(|| self.pattern(matcher, size / 2, duties), Pattern::Value)
        };
        Some(Pattern::Constructor(name, iter::zip(parts, dealt).map(part).collect()))
    }

    fn and(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        self.parts(&[matcher.clone(), matcher.clone()], size, duties).map(Pattern::And)
    }

    fn or(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        // With no signature, nothing says that two branches reach the same type.
        if !self.rules.knows_types && !duties.is_empty() {
            return None;
        }
        let mut shared = Vec::new();
        for _ in 0..self.pick(if self.is_in_macro { &[1, 2, 2, 2] } else { &[0, 0, 1, 2] }) {
            let part = self.pick(&matcher.reachable());
            if self.rules.knows_types && self.may_bind(&part) {
                shared.push((self.name(), part));
            }
        }
        let bindings =
            shared.iter().map(|(name, part)| Duty { pattern: Pattern::Variable(*name), matcher: part.clone() });
        let duties = Vec::from_iter(bindings.chain(duties.iter().cloned()));
        let count = self.pick(&[2, 2, 2, 3]);
        let branch = |this: &mut Self| this.pattern(matcher, (size + 2) / count, duties.clone());
        let branches = (0..count).map(|_| self.local(branch).0).collect();
        self.scope.extend(shared.into_iter().map(|(name, part)| Variable {
            name,
            matcher: Some(part),
            is_sequence: false,
        }));
        Some(Pattern::Or(branches))
    }

    fn not(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let negated = self.negated(|this| this.pattern(matcher, size, Vec::new()));
        if duties.is_empty() && self.rng.bool() {
            return Some(negated);
        }
        Some(Pattern::And(vec![negated, self.pattern(matcher, size / 2, duties.to_vec())]))
    }

    pub(super) fn negated(&mut self, make: impl FnOnce(&mut Self) -> Pattern) -> Pattern {
        let outer = self.scope.len();
        let inner = self.under(Rules { binds: true, ..self.rules.clone() }, make);
        self.scope.truncate(outer);
        Pattern::Not(Box::new(inner))
    }

    fn at(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let name = self.may_bind(matcher).then(|| self.declare(Some(matcher)))?;
        Some(Pattern::At(name, Box::new(self.pattern(matcher, size, duties.to_vec()))))
    }

    fn binding(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let value = (self.rules.binds && self.rules.knows_types).then(|| self.integer())?;
        let name = self.declare(Some(&Matcher::integer()));
        Some(Pattern::Let(name, value, Box::new(self.pattern(matcher, size, duties.to_vec()))))
    }

    fn sequential(&mut self, matcher: &Matcher, size: usize, duties: &[Duty]) -> Option<Pattern> {
        let matchers = Vec::from_iter((0..self.rng.u8(1..=2)).map(|_| self.pick(&matcher.reachable())));
        let next = match &matchers[..] {
            [only] => only.clone(),
            _ => Matcher::new(Kind::Tuple, Held::Loose, matchers.clone()),
        };
        let [mut early, late] = self.deal(duties, &[matcher.clone(), next.clone()])?.try_into().ok()?;
        // In the first step, an outer pattern's `@` would become this one's.
        if early.iter().any(|duty| matches!(duty.pattern, Pattern::Place(_))) {
            return None;
        }
        let places = Vec::from_iter(matchers.iter().map(|_| self.name()));
        let own = iter::zip(&places, matchers).map(|(&name, matcher)| Duty { pattern: Pattern::Place(name), matcher });
        let at = self.rng.usize(..=early.len());
        early.splice(at..at, own);
        let steps = [self.pattern(matcher, size.div_ceil(2), early), self.pattern(&next, size, late)];
        Some(Pattern::Sequential(Box::new(steps), places))
    }
}
