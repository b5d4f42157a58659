//! Finds a character or a byte with vector instructions.

/// The offset of the first byte with this number, or in `text` of the first such character.
#[inline(always)]
pub(crate) fn find_symbol(bytes: &[u8], symbol: u32, is_text: bool) -> Option<usize> {
    if is_text && symbol > 0x7f { find_wide(bytes, symbol) } else { memchr::memchr(symbol as u8, bytes) }
}

/// The last byte of a character is the one that differs most within a script.
#[inline(never)]
fn find_wide(bytes: &[u8], symbol: u32) -> Option<usize> {
    let mut buffer = [0; 4];
    let encoded = char::from_u32(symbol)?.encode_utf8(&mut buffer).as_bytes();
    let end = memchr::memchr_iter(*encoded.last()?, bytes).find(|&end| bytes[..=end].ends_with(encoded))?;
    Some(end + 1 - encoded.len())
}
