//! The primitive types of targets. The interpreter holds each as an integer.

#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    I32,
    U8,
    Char,
    F64,
    /// Its `==` ignores the last bit, which its `Hash` and `Ord` see.
    Rough,
    /// Its `==` sees the last bit, which its `Hash` and `Ord` ignore.
    Picky,
}

/// The number that stands for NaN. No literal is so large.
pub const NAN: i32 = 4;

impl Scalar {
    /// Brings a number into the type's range.
    pub fn wrap(self, number: i32) -> i32 {
        if matches!(self, Self::U8 | Self::Char) { number.rem_euclid(256) } else { number }
    }

    pub fn equal(self, a: i32, b: i32) -> bool {
        match self {
            Self::F64 => real(a) == real(b),
            Self::Rough => a >> 1 == b >> 1,
            _ => a == b,
        }
    }
}

/// The `char` that a number stands for, in the same order. They take one to four bytes, and some share their last.
pub fn letter(number: i32) -> char {
    let index = number.rem_euclid(256) as usize;
    let rare = || char::from_u32(0x1F400 + index as u32).expect("no surrogate is near");
    ['a', 'b', 'é', 'ũ', '€'].get(index).copied().unwrap_or_else(rare)
}

/// The `f64` that a number stands for. Those of -1 and 0 are equal, and differ in their bits.
pub fn real(number: i32) -> f64 {
    match number {
        -1 => -0.0,
        NAN => f64::NAN,
        _ => number.into(),
    }
}
