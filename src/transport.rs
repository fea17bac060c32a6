//! The framing of messages, which the language server and the debug adapter share.
//!
//! Unlike the usual crates, it reads on after a malformed message.

use std::io::{self, BufRead, Read, Write};
use std::sync::mpsc::{self, Receiver};

use scmc_ir::MAX_FILE_SIZE;
use serde::Serialize;
use serde_json::Value;

const LENGTH_HEADER: &str = "content-length:";

/// A message, or why it is not one.
pub(crate) type Incoming = Result<Value, String>;

/// Reads standard input in a thread of its own. The channel closes at its end.
pub(crate) fn listen() -> Receiver<Incoming> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        let mut input = io::stdin().lock();
        while read(&mut input).is_some_and(|message| sender.send(message).is_ok()) {}
    });
    receiver
}

/// `None` at the end of the input.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Incoming> {
    let limit = MAX_FILE_SIZE as u64;
    let (mut length, mut has_headers) = (None, false);
    loop {
        let mut line = Vec::new();
        if input.take(limit).read_until(b'\n', &mut line).ok()? == 0 {
            return None;
        }
        let line = String::from_utf8_lossy(&line).trim().to_ascii_lowercase();
        if line.is_empty() && has_headers {
            break;
        }
        has_headers |= !line.is_empty();
        // After a wrong length, the rest of that body stands before the next header.
        if let Some((_, number)) = line.rsplit_once(LENGTH_HEADER) {
            length = number.trim().parse().ok().filter(|&it| it <= limit);
        }
    }
    let Some(length) = length else {
        return Some(Err("the message has no valid Content-Length".into()));
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok()?;
    let parsed = serde_json::from_slice(&body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(&body)));
    Some(parsed.map_err(|error| format!("the message is not JSON: {error}")))
}

/// An editor's buffer may hold half of a pair, and to drop its edit would lose track of the text.
fn without_lone_surrogates(body: &[u8]) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let text = String::from_utf8_lossy(body);
    let (mut out, mut rest) = (String::new(), &*text);
    while let Some(at) = rest.find('\\') {
        out += &rest[..at];
        rest = &rest[at..];
        let (kept, length) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xD800..0xDC00), Some(0xDC00..0xE000)) => (&rest[..12], 12),
            (Some(0xD800..0xE000), _) => ("\u{FFFD}", 6),
            _ if rest.starts_with(r"\\") => (r"\\", 2),
            _ => (r"\", 1),
        };
        out += kept;
        rest = &rest[length..];
    }
    out + rest
}

pub(crate) fn write(message: &impl Serialize) -> io::Result<()> {
    let body = serde_json::to_string(message)?;
    let mut output = io::stdout().lock();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
