//! Text files as users save them.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Goes by the byte order mark; else UTF-16 if the text starts like it, UTF-8 if it is valid, or
/// Windows-1252. Trailing NULs and Ctrl-Z are dropped.
pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| match bytes {
        [1..=255, 0, 1..=255, 0, ..] => (UTF_16LE, 0),
        [0, 1..=255, 0, 1..=255, ..] => (UTF_16BE, 0),
        _ if str::from_utf8(bytes).is_ok() => (UTF_8, 0),
        _ => (WINDOWS_1252, 0),
    });
    let mut body = &bytes[mark_length..];
    if encoding == UTF_16LE || encoding == UTF_16BE {
        // A single byte of padding would decode as a broken character.
        body = &body[..body.len() & !1];
    }
    match encoding.decode_without_bom_handling(body).0 {
        Cow::Borrowed(text) => Cow::Borrowed(without_padding(text)),
        Cow::Owned(mut text) => {
            text.truncate(without_padding(&text).len());
            Cow::Owned(text)
        }
    }
}

/// An editor may have added a line end after the padding.
fn without_padding(text: &str) -> &str {
    const PADDING: [char; 2] = ['\0', '\x1A'];
    let is_filler = |it: char| PADDING.contains(&it) || it.is_ascii_whitespace();
    let tail = text.trim_end_matches(is_filler).len();
    text[tail..]
        .find(PADDING)
        .map_or(text, |at| &text[..tail + at])
}

/// What a file name from [`decode_text`] may have meant: itself, then its bytes in the other code
/// pages of one byte per letter. A file does not name its code page, so the disk has to decide.
pub fn name_readings(name: &str) -> impl Iterator<Item = String> {
    use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1253, WINDOWS_1254, WINDOWS_1257};
    let (bytes, _, is_unicode) = WINDOWS_1252.encode(name);
    let has_others = !is_unicode && !name.is_ascii();
    let others = [
        WINDOWS_1251,
        WINDOWS_1250,
        WINDOWS_1254,
        WINDOWS_1253,
        WINDOWS_1257,
    ]
    .into_iter()
    .filter(move |_| has_others)
    .map(move |page| page.decode_without_bom_handling(&bytes).0.into_owned());
    std::iter::once(name.to_owned()).chain(others)
}

/// Decoded, with every line end as `\n` and non-breaking spaces as plain ones.
pub fn normalized_text(bytes: &[u8]) -> Cow<'_, str> {
    let text = decode_text(bytes);
    if !text.contains('\r') && !text.contains('\u{A0}') {
        return text;
    }
    Cow::Owned(
        text.replace("\r\n", "\n")
            .replace('\r', "\n")
            .replace('\u{A0}', " "),
    )
}
