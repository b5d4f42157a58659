//! Classes of equal elements among 64 positions.

/// For each position, the first position of its class. Word `i` holds bit `i` of them all, so that each question
/// about a set of positions takes six steps.
#[derive(Clone, Copy, Default)]
pub(crate) struct Ranks([u64; 6]);

impl Ranks {
    /// How many positions have ranks that fit in one word.
    pub(crate) const PACKED: usize = 16;

    /// The ranks of those positions.
    #[inline(always)]
    pub(crate) fn packed(&self) -> u64 {
        let [a, b, c, d, ..] = self.0;
        a | b << 16 | c << 32 | d << 48
    }

    /// Its answers hold for those positions only.
    #[inline(always)]
    pub(crate) fn unpacked(word: u64) -> Self {
        Self([word, word >> 16, word >> 32, word >> 48, 0, 0])
    }

    /// Makes a class of some positions, which are in none yet.
    #[inline]
    pub(crate) fn add(&mut self, class: u64) {
        let rank = u64::from(class.trailing_zeros());
        for (digit, word) in self.0.iter_mut().enumerate() {
            *word |= class & (rank >> digit & 1).wrapping_neg();
        }
    }

    /// The class of a position. That of position zero also has every position that was given none.
    #[inline(always)]
    pub(crate) fn class(&self, position: usize) -> u64 {
        let ([a, b, c, d, e, f], like) = (self.0, |word: u64| word ^ (word >> position & 1).wrapping_sub(1));
        like(a) & like(b) & like(c) & like(d) & like(e) & like(f)
    }

    /// [`Self::class`] and [`Self::of`], for ranks that are packed. Each quarter of the word is a digit.
    #[inline(always)]
    pub(crate) fn packed_class_and_rank(word: u64, position: usize) -> (u64, usize) {
        let digits = word >> (position % Self::PACKED) & 0x0001_0001_0001_0001;
        let unlike = word ^ digits.wrapping_mul(0xffff);
        let unlike = unlike | unlike >> 32;
        (!(unlike | unlike >> 16) & 0xffff, (digits.wrapping_mul(0x0001_0002_0004_0008) >> 48) as usize)
    }

    /// The rank of a position.
    #[inline]
    pub(crate) fn of(&self, position: usize) -> usize {
        self.0.iter().rfold(0, |rank, word| rank << 1 | (word >> position & 1) as usize)
    }

    /// The positions whose rank is below this one.
    #[inline]
    pub(crate) fn below(&self, rank: usize) -> u64 {
        if rank >= 64 {
            return u64::MAX;
        }
        // A higher digit decides unless it is the same.
        self.0.iter().enumerate().fold(0, |below, (digit, word)| {
            let ours = (rank as u64 >> digit & 1).wrapping_neg();
            (ours & !word) | (below & !(ours ^ word))
        })
    }

    /// The rank of the one of some positions that has `index` others before it in the order of ranks.
    #[inline]
    pub(crate) fn nth(&self, mut among: u64, index: usize) -> Option<usize> {
        for _ in 0..index.min(64) {
            // Those that have the least rank.
            let least = self.0.iter().rfold(among, |kept, word| if kept & !word == 0 { kept } else { kept & !word });
            among ^= least & least.wrapping_neg();
        }
        let mut rank = 0;
        for word in self.0.iter().rev() {
            (rank, among) = if among & !word == 0 { (2 * rank + 1, among) } else { (2 * rank, among & !word) };
        }
        (among != 0).then_some(rank)
    }
}
