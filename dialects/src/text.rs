//! Text files as users save them.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Goes by the byte order mark; else UTF-16 if the text starts like it, UTF-8 if it is valid, or
/// Windows-1252. Trailing NULs and Ctrl-Z are dropped.
pub fn decode_text(bytes: &[u8]) -> Cow<'_, str> {
    const PADDING: [char; 2] = ['\0', '\x1A'];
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
        Cow::Borrowed(text) => Cow::Borrowed(text.trim_end_matches(PADDING)),
        Cow::Owned(mut text) => {
            text.truncate(text.trim_end_matches(PADDING).len());
            Cow::Owned(text)
        }
    }
}

/// Decoded, with every line end as `\n` and non-breaking spaces as plain ones.
pub(crate) fn normalized_text(bytes: &[u8]) -> Cow<'_, str> {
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
