//! From a file's bytes to its text, whichever editor or spreadsheet saved it.

/// Decodes UTF-8 or UTF-16, and ends every line with `\n`.
///
/// Bytes that are neither become U+FFFD. That does no harm in a comment or a header, and no field accepts it, so a
/// legacy code page is either read rightly or refused with its line.
pub fn decode(bytes: &[u8]) -> String {
    let text = match bytes {
        // Without a byte-order mark, UTF-16 shows in the zero half of its first ASCII character.
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // Files that were joined keep a byte-order mark at each seam, and DOS ends a file with Ctrl-Z.
    text.replace(['\u{FEFF}', '\u{1A}'], "").replace("\r\n", "\n").replace('\r', "\n")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let (pairs, odd_byte) = bytes.as_chunks();
    let units = pairs.iter().copied().map(unit).chain(odd_byte.iter().map(|_| 0xFFFD));
    String::from_utf16_lossy(&units.collect::<Vec<_>>())
}
