//! Numbers, read as leniently as Rockstar's compiler reads them.

use scmc_ir::Radix;

use super::token::TokenKind;

/// Where reading digits saturates.
const LARGEST: i64 = 1 << 56;

pub struct Number {
    pub kind: TokenKind,
    /// False if some of the word was ignored, like the `.8` of `32.5.8`, or if the value wrapped.
    pub is_exact: bool,
}

/// `None` if the upper-case word is no number, like the file name `4X4.SC`.
pub fn read(word: &[u8], as_gta3sc: bool) -> Option<Number> {
    let unsigned = word.strip_prefix(b"-").unwrap_or(word);
    let sign_length = word.len() - unsigned.len();
    let signed = |value: i64| if sign_length > 0 { -value } else { value };
    let digits_from = |at: usize| {
        at + word[at..]
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count()
    };

    if let Some(digits) = unsigned.strip_prefix(b"0X") {
        let is_hex = !digits.is_empty() && digits.iter().all(u8::is_ascii_hexdigit);
        let value = u32::try_from(magnitude(digits, 16));
        let kind = value.map_or(TokenKind::OutOfRange, |value| {
            TokenKind::Int(signed(value.into()) as i32, Radix::Hexadecimal)
        });
        return (is_hex && !(as_gta3sc && sign_length > 0)).then_some(Number {
            kind,
            is_exact: true,
        });
    }

    let whole = digits_from(sign_length);
    if whole > sign_length
        && word[whole..]
            .iter()
            .all(|byte| matches!(byte, b'0'..=b'9' | b'-'))
    {
        let radix = if as_gta3sc && unsigned[0] == b'0' {
            8
        } else {
            10
        };
        let value = signed(magnitude(&word[sign_length..whole], radix));
        // Rockstar's compiler keeps the low 32 bits, and the San Andreas source writes colours that way.
        let is_exact = i32::try_from(value).is_ok();
        let is_readable = is_exact || (!as_gta3sc && value.abs() < LARGEST);
        let kind = if is_readable {
            TokenKind::Int(value as i32, Radix::Decimal)
        } else {
            TokenKind::OutOfRange
        };
        return Some(Number {
            kind,
            is_exact: !is_readable || (is_exact && whole == word.len()),
        });
    }

    if !word[whole..]
        .iter()
        .all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'F'))
    {
        return None;
    }
    let end = if word.get(whole) == Some(&b'.') {
        digits_from(whole + 1)
    } else {
        whole
    };
    let value: f32 = std::str::from_utf8(&word[..end]).ok()?.parse().ok()?;
    let kind = if value.is_finite() {
        TokenKind::Float(value)
    } else {
        TokenKind::OutOfRange
    };
    Some(Number {
        kind,
        is_exact: matches!(word[end..], [] | [b'F']),
    })
}

/// The value of the leading digits. It saturates far outside 32 bits.
fn magnitude(digits: &[u8], radix: u32) -> i64 {
    let digits = digits
        .iter()
        .map_while(|&byte| char::from(byte).to_digit(radix));
    digits.fold(0, |value, digit| {
        (value * i64::from(radix) + i64::from(digit)).min(LARGEST)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn number(word: &str, as_gta3sc: bool) -> Option<(TokenKind, bool)> {
        read(word.as_bytes(), as_gta3sc).map(|number| (number.kind, number.is_exact))
    }

    fn decimal(value: i32) -> TokenKind {
        TokenKind::Int(value, Radix::Decimal)
    }

    #[test]
    fn a_leading_zero_is_octal_only_for_gta3sc() {
        assert_eq!(number("0500", false), Some((decimal(500), true)));
        assert_eq!(number("0500", true), Some((decimal(320), true)));
    }

    #[test]
    fn a_decimal_wraps_and_a_hexadecimal_has_to_fit() {
        assert_eq!(
            number("-2147483648", false),
            Some((decimal(i32::MIN), true))
        );
        assert_eq!(number("4294967295", false), Some((decimal(-1), false)));
        assert_eq!(
            number("4294967295", true),
            Some((TokenKind::OutOfRange, true))
        );
        assert_eq!(
            number(&"9".repeat(40), false),
            Some((TokenKind::OutOfRange, true))
        );
        assert_eq!(
            number("0XFFFFFFFF", false),
            Some((TokenKind::Int(-1, Radix::Hexadecimal), true))
        );
        assert_eq!(
            number("0X100000000", false),
            Some((TokenKind::OutOfRange, true))
        );
    }

    #[test]
    fn a_float_ends_where_it_stops_making_sense() {
        assert_eq!(
            number("32.5.8", false),
            Some((TokenKind::Float(32.5), false))
        );
        assert_eq!(number("-.5F", false), Some((TokenKind::Float(-0.5), true)));
        for name in ["4X4.SC", "-", ".", "0X"] {
            assert_eq!(number(name, false), None);
        }
    }
}
