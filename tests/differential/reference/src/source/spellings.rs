//! Rust's own spellings of patterns.

use std::iter;

use super::list;
use crate::TUPLE;
use crate::matcher::{CONS, JOIN, NIL};
use crate::pattern::Pattern;

impl Pattern {
    /// The pattern as Rust would spell it, if that differs. Only a list has runs before its end.
    pub(crate) fn in_rust(&self, is_list: bool) -> Option<String> {
        match self {
            Self::At(..) => Some(format!("${self}")),
            Self::Constructor(CONS | JOIN, _) => {
                let (items, runs): (Vec<_>, Vec<_>) = self.slice(is_list)?.into_iter().unzip();
                let is_clear = runs.contains(&true) && !runs.windows(2).any(|pair| pair == [true, true]);
                is_clear.then(|| format!("[{}]", list(items)))
            }
            Self::Constructor(name, parts) => {
                let start = parts.iter().position(|part| matches!(part, Self::Wildcard))?;
                let after = parts[start..].iter().skip_while(|part| matches!(part, Self::Wildcard));
                let parts =
                    parts[..start].iter().map(Self::to_string).chain(["..".into()]).chain(after.map(Self::to_string));
                Some(format!("{}({})", name.trim_start_matches(TUPLE), list(parts)))
            }
            _ => None,
        }
    }

    /// What stands between the brackets, each with whether it is a run.
    fn slice(&self, is_list: bool) -> Option<Vec<(String, bool)>> {
        let (first, rest) = match self {
            Self::Respelled(inner) => return inner.slice(is_list),
            Self::Constructor(NIL, _) => return Some(Vec::new()),
            Self::Constructor(CONS, sides) => ((sides[0].to_string(), false), &sides[1]),
            Self::Constructor(JOIN, sides) if is_list && !matches!(sides[1], Self::Constructor(NIL, _)) => {
                ((sides[0].run()?, true), &sides[1])
            }
            _ => return Some(vec![(self.run()?, true)]),
        };
        Some(iter::once(first).chain(rest.slice(is_list)?).collect())
    }

    fn run(&self) -> Option<String> {
        match self {
            Self::Wildcard => Some("..".into()),
            Self::Variable(name) => Some(format!("{}x{name} @ ..", if name % 2 == 0 { "$" } else { "" })),
            _ => None,
        }
    }
}
