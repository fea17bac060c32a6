//! C's `sscanf`.

use super::printf::{skip, take_bits, take_count, take_while};
use crate::FaultKind::BadArgument;
use crate::outcome::Step;

/// What one conversion stores.
#[derive(Debug, PartialEq)]
pub(super) struct Field {
    pub bytes: Vec<u8>,
    /// It is stored with a terminator, and through a pointer.
    pub is_text: bool,
}

/// `None` if the text ends before the first conversion.
pub(super) fn scan(mut text: &[u8], mut format: &[u8]) -> Step<Option<Vec<Field>>> {
    let mut fields = Vec::new();
    while let Some(&byte) = format.split_off_first() {
        let is_met = if byte.is_ascii_whitespace() {
            text = text.trim_ascii_start();
            true
        } else if byte != b'%' || skip(&mut format, b"%") {
            skip(&mut text, &[byte])
        } else {
            let is_kept = !skip(&mut format, b"*");
            let field = convert(&mut text, &mut format)?;
            field
                .map(|it| fields.extend(is_kept.then_some(it)))
                .is_some()
        };
        if !is_met {
            return Ok((!text.is_empty() || !fields.is_empty()).then_some(fields));
        }
    }
    Ok(Some(fields))
}

fn convert(text: &mut &[u8], format: &mut &[u8]) -> Step<Option<Field>> {
    let (width, bits) = (take_count(format) as usize, take_bits(format));
    let letter = format.split_off_first().map_or(0, u8::to_ascii_lowercase);
    if !b"c[".contains(&letter) {
        *text = text.trim_ascii_start();
    }
    let width = match (width, letter) {
        (0, b'c') => 1,
        (0, _) => text.len(),
        _ => width,
    };
    let mut window = &text[..width.min(text.len())];
    let available = window.len();
    let bytes = match letter {
        b'c' => take_while(&mut window, |_| true).to_vec(),
        b's' => take_while(&mut window, |it| !it.is_ascii_whitespace()).to_vec(),
        b'[' => {
            let set = take_set(format);
            take_while(&mut window, |&it| set[usize::from(it)]).to_vec()
        }
        b'e' | b'f' | b'g' => {
            take_float(&mut window).map_or(Vec::new(), |it| it.to_le_bytes().into())
        }
        b'd' | b'u' | b'i' | b'o' | b'x' | b'p' => take_int(&mut window, letter)
            .map_or(Vec::new(), |it| {
                it.to_le_bytes()[..bits as usize / 8].into()
            }),
        _ => {
            let message = format!("%{} is not a format that scmc knows", letter.escape_ascii());
            return Err(BadArgument.because(message));
        }
    };
    if bytes.is_empty() {
        return Ok(None);
    }
    *text = &text[available - window.len()..];
    Ok(Some(Field {
        bytes,
        is_text: b"s[".contains(&letter),
    }))
}

fn take_set(format: &mut &[u8]) -> [bool; 256] {
    let is_inverted = skip(format, b"^");
    let mut set = [is_inverted; 256];
    if skip(format, b"]") {
        set[usize::from(b']')] = !is_inverted;
    }
    let mut members = take_while(format, |&it| it != b']');
    skip(format, b"]");
    loop {
        let (first, last);
        (first, last, members) = match *members {
            [first, b'-', last, ref rest @ ..] => (first.min(last), first.max(last), rest),
            [only, ref rest @ ..] => (only, only, rest),
            [] => return set,
        };
        set[usize::from(first)..=usize::from(last)].fill(!is_inverted);
    }
}

fn take_sign(text: &mut &[u8]) -> bool {
    !skip(text, b"+") && skip(text, b"-")
}

pub(super) fn take_int(text: &mut &[u8], letter: u8) -> Option<u32> {
    let is_negative = take_sign(text);
    let radix = match letter {
        b'i' | b'x' | b'p' if skip(text, b"0x") || skip(text, b"0X") => 16,
        b'x' | b'p' => 16,
        b'i' if text.starts_with(b"0") => 8,
        b'o' => 8,
        _ => 10,
    };
    let digits = take_while(text, |&it| char::from(it).is_digit(radix)).iter();
    let value = (digits.filter_map(|&it| char::from(it).to_digit(radix)))
        .reduce(|value, digit| value.wrapping_mul(radix).wrapping_add(digit))?;
    Some(if is_negative {
        value.wrapping_neg()
    } else {
        value
    })
}

pub(super) fn take_float(text: &mut &[u8]) -> Option<f32> {
    let start = *text;
    take_sign(text);
    take_while(text, u8::is_ascii_digit);
    if skip(text, b".") {
        take_while(text, u8::is_ascii_digit);
    }
    let mut exponent = *text;
    if skip(&mut exponent, b"e") || skip(&mut exponent, b"E") {
        take_sign(&mut exponent);
        if !take_while(&mut exponent, u8::is_ascii_digit).is_empty() {
            *text = exponent;
        }
    }
    str::from_utf8(&start[..start.len() - text.len()])
        .ok()?
        .parse()
        .ok()
}

#[cfg(test)]
mod tests {
    fn scan(text: &str, format: &str) -> Option<Vec<Vec<u8>>> {
        let fields = super::scan(text.as_bytes(), format.as_bytes()).unwrap()?;
        Some(fields.into_iter().map(|it| it.bytes).collect())
    }

    #[test]
    fn numbers_are_read_in_their_base_and_size() {
        let fields = scan("-12, ff 010 0x10 300 -1.5e1x", "%d, %x %i %i %hhd %fx").unwrap();
        let ints = [-12, 255, 8, 16].map(|it: i32| it.to_le_bytes().to_vec());
        assert_eq!(fields[..4], ints);
        assert_eq!(fields[4..], [vec![44], (-15f32).to_le_bytes().to_vec()]);
    }

    #[test]
    fn text_is_read_by_width_and_set() {
        let fields = scan("abcdef=two words;z", "%3s%*[a-f]=%[^;];%c").unwrap();
        assert_eq!(fields, [&b"abc"[..], b"two words", b"z"]);
    }

    #[test]
    fn it_stops_at_the_first_mismatch() {
        assert_eq!(scan("1 x 2", "%d %d %d").unwrap().len(), 1);
        assert_eq!(scan("x", "%d"), Some(vec![]));
        assert_eq!(scan("  ", "%d"), None);
    }
}
