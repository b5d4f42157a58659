// Every form of all six macros, to be included in hostile surroundings. It names nothing from Rust's prelude, and
// calls no method that the surroundings might take over. The includer supplies egison's prelude and `yields`.

/// A derived type with each kind of variant.
#[derive(Matchable)]
pub enum Shape<T> {
    /// No fields.
    Dot,
    /// Positional fields.
    Turn(#[matcher(Mod(360))] i32, T),
    /// Named fields.
    Group {
        /// Under `Auto`.
        depth: u8,
        /// Under a matcher of its own.
        #[matcher(Multiset(Integer))]
        layers: [u8; 2],
    },
}

/// A derived type that has one variant only.
#[derive(Matchable)]
pub struct Couple(i32, i32);

/// A derived type with no values.
#[derive(Matchable)]
pub enum Never {}

pattern_fn! {
    /// No signature.
    pub fn twin(first, rest) = ($x & first) :: #x :: rest;

    /// Values and a signature.
    pub fn gap(step: i32)(first, rest) for [i32] as impl CollectionOf<Integer> = ($n & first) :: #(n + step) :: rest;

    fn small(p) = (1..=3 & !2 & p) :: _;
    fn both(p, q) = twin(p, small(q));
    fn entry(p, q) for (i32, i32) as (Integer, Integer) = (p, q);
    fn odd_places(p) for [i32] as List<Integer> = [] | p :: even_places(p);
    fn even_places(p) for [i32] as List<Integer> = [] | _ :: odd_places(p);
    fn rising(from: i32)(p) for [i32] as List<Integer> = [] | ($x & ?(|x| x > from)) :: rising(x)(p & 0..) | p :: [];
}

matcher! {
    /// Parameters and a value clause.
    pub struct Near(slack: i32) for i32 {
        #(n: i32) { target => (target - n).abs() <= slack }
    }

    /// Generics, and several arms.
    pub struct Backwards<M>(item: M) for<T> &[T] {
        [] { all => { all.is_empty() } }
        (&T as item) :: (&[T] as self) { [rest @ .., last] => [(last, rest)], [] => [] }
        (&[T] as self) ++ (&[T] as self) { all => [(&all[..0], all)] }
        _ ++ (&T as item) :: _ { all => { all } }
    }

    /// Value slots.
    pub struct Words for &str {
        After(#(prefix: &str), &str as self) { text => text.strip_prefix(prefix) }
    }

    /// The short form.
    pub struct Shapes for &Shape<char> {
        Shape::Dot;
        Shape::Turn(i32 as Integer, &char as Eql);
        Shape::Group { depth: &u8 as Integer };
    }
}

/// # Panics
/// If a pattern form gives a wrong result.
pub fn check_patterns() {
    let xs = [1, 2, 2, 3];
    yields(match_all!(xs as Multiset(Integer) with $n :: #(n + 2) :: _ => n, [$a, _, _, 3] if a > 1 => -a), &[1, -2, -2, -2, -2]);
    yields(match_all!(xs as List(Integer) by Fair with _ ++ ($n & (1 | 3..)) :: _ => n), &[1, 3]);
    yields(match_all!(move xs as List(Integer) with n @ ?(|n| n < 2) :: let m = n + 1 in #m :: !(3 :: _) => m), &[2]);
    yields(match_all!(xs as List(Integer) with loop $i for 1..3 { $seen[] :: ... } then _ => (i, seen[0])), &[(1, 1), (2, 1)]);
    yields(match_all!((xs, [3, 4]) as (Set(Integer), Set(Integer)) with { ($n :: @, #n :: @), (1 :: _, _) } => n), &[3]);
    yields(match_all!(LazyList::new(1..4) as List(Integer) with _ ++ [$last] => last), &[3]);
    yields(match_all!(xs.first() as Maybe(Integer) with Some($n) => { n } None => 0), &[1]);
    yields([has_match!(xs as SortedList(Integer) with _ ++ 3 :: _), has_match!(xs as Auto with [])], &[true, false]);
    yields([match_first!(xs as Multiset(Eql) with [] => { 0 } $n :: #n :: _ if *n > 1 => *n, $all => all.to_vec()[0])], &[2]);
}

/// # Panics
/// If a derived constructor gives a wrong result.
pub fn check_derive() {
    let shapes = [Shape::Dot, Shape::Turn(370, 'a'), Shape::Group { depth: 7, layers: [1, 2] }];
    yields(match_all!(shapes as List(Auto) with [Dot, Turn(10, $c), Group { layers: [2, $n], .. }] => (c, n)), &[('a', 1)]);
    yields(match_all!(shapes as Set(Auto) with #(Shape::Turn(10, 'a')) :: Group { depth: $n, layers: _ } :: _ => n), &[7]);
    yields(match_all!(shapes as List(Shapes) with [Dot, Turn($n, 'a'), Group { depth: 7 }] => n), &[370]);
    yields(match_all!(Couple(1, 2) as Auto with Couple($a, $b) => a + b), &[3]);
}

/// # Panics
/// If a pattern function or a matcher gives a wrong result.
pub fn check_definitions() {
    let xs = [1, 2, 2, 3];
    yields(match_all!(xs as Multiset(Integer) with both($x, $y & !#x) => (x, y)), &[(2, 1), (2, 3), (2, 1), (2, 3)]);
    yields(match_all!(xs as Multiset(Integer) with gap(2)($n, _) => n), &[1]);
    yields(match_all!(xs as List(Integer) with odd_places($odd[]) => (odd[0], odd[1])), &[(1, 2)]);
    yields(match_all!([1, 2] as List(Integer) with rising(0)(2) => 'x'), &['x', 'x']);
    yields(match_all!((4, 5) as (Integer, Integer) with entry(4, $n) => n), &[5]);
    yields(match_all!(xs as Backwards(Near(1)) with 4 :: $n :: _ => n, _ ++ ($n & 0) :: _ => n, [] ++ [] => 0), &[2, 1]);
    yields(match_all!("unkind" as Words with After("un", $rest) => rest), &["kind"]);
}
