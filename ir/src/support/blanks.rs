//! The blanks that come along when text is pasted from a web page, or files are joined end to end.

/// The length of the blank at the start of `text`, or 0. A lone 0xA0 is the non-breaking space of
/// the Windows code pages, so `text` must start at a character.
pub fn blank_length(text: &[u8]) -> usize {
    match text {
        [b' ' | b'\t' | 0x0B | 0x0C | 0x1A | 0xA0, ..] => 1,
        [0xC2, 0xA0, ..] => 2,
        [0xE2, 0x80, 0x80..=0x8B | 0xAF, ..] | [0xEF, 0xBB, 0xBF, ..] => 3,
        _ => 0,
    }
}

pub fn skip_blanks(mut text: &[u8]) -> &[u8] {
    while let length @ 1.. = blank_length(text) {
        text = &text[length..];
    }
    text
}

/// Turns each byte of every blank into a space, so that offsets hold.
pub fn flatten_blanks(line: &mut [u8]) {
    let is_utf8 = str::from_utf8(line).is_ok();
    for at in 0..line.len() {
        // In UTF-8, 0xA0 also ends letters.
        if (line[at] == 0xA0) != is_utf8 || line[at].is_ascii() {
            let length = blank_length(&line[at..]);
            line[at..at + length].fill(b' ');
        }
    }
}

pub fn trim_blanks(text: &[u8]) -> &[u8] {
    let text = skip_blanks(text.trim_ascii());
    let mut flat = text.to_vec();
    flatten_blanks(&mut flat);
    &text[..flat.trim_ascii_end().len()]
}

/// The text up to its first blank, and what follows the blanks there. For words in ASCII.
pub fn first_word(text: &[u8]) -> (&[u8], &[u8]) {
    let end = (0..text.len()).find(|&at| blank_length(&text[at..]) > 0);
    let (word, rest) = text.split_at(end.unwrap_or(text.len()));
    (word, skip_blanks(rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_that_ends_like_a_hard_space_is_kept() {
        assert_eq!(
            trim_blanks("\u{A0}voilà\u{200B}\t".as_bytes()),
            "voilà".as_bytes()
        );
        assert_eq!(trim_blanks(b"\xA0\xC2\xA0\xE0\xA0"), b"\xE0");
    }
}
