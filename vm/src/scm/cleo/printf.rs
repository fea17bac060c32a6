//! C's `printf`, as CLEO 5 offers it: letters in either case, and no width for text.

use crate::FaultKind::BadArgument;
use crate::Value;
use crate::outcome::Step;

const LONGEST: usize = 255;

pub(super) enum Need {
    Number,
    Text,
}

type Arguments<'a> = &'a mut dyn FnMut(Need) -> Step<Value>;

/// What stands between `%` and the letter.
struct Style<'f> {
    flags: &'f [u8],
    width: i32,
    precision: Option<usize>,
    /// Of an integer.
    bits: u32,
}

pub(super) fn format(mut rest: &[u8], next: Arguments<'_>) -> Step<Vec<u8>> {
    let mut out = Vec::new();
    while let Some((&byte, after)) = rest.split_first() {
        rest = after;
        if byte != b'%' {
            out.push(byte);
            continue;
        }
        let style = Style::read(&mut rest, next)?;
        let &letter = (rest.split_off_first())
            .ok_or_else(|| BadArgument.because("the format ends inside a % sequence"))?;
        match letter.to_ascii_lowercase() {
            b'%' => out.push(b'%'),
            b's' => {
                if let Value::Text(text) = next(Need::Text)? {
                    out.extend(text);
                }
            }
            b'c' => out.extend(Some(next(Need::Number)?.int() as u8).filter(|&it| it != 0)),
            _ => out.extend(
                style
                    .number(letter, next(Need::Number)?.int() as u32)?
                    .bytes(),
            ),
        }
        if out.len() > LONGEST {
            break;
        }
    }
    if out.len() > LONGEST {
        return Err(BadArgument.because(format!("CLEO formats at most {LONGEST} characters")));
    }
    Ok(out)
}

/// Splits off the leading bytes that pass a test.
pub(super) fn take_while<'t>(rest: &mut &'t [u8], test: impl Fn(&u8) -> bool) -> &'t [u8] {
    let taken;
    (taken, *rest) = rest.split_at(rest.iter().take_while(|it| test(it)).count());
    taken
}

pub(super) fn skip(rest: &mut &[u8], prefix: &[u8]) -> bool {
    rest.strip_prefix(prefix)
        .map(|after| *rest = after)
        .is_some()
}

/// A width or a precision, or 0 if there are no digits.
pub(super) fn take_count(rest: &mut &[u8]) -> i32 {
    let digits = take_while(rest, u8::is_ascii_digit).iter();
    digits.fold(0, |count, digit| {
        (count * 10 + i32::from(digit - b'0')).min(9999)
    })
}

/// The size of an integer that `h`, `hh` or `l` asks for.
pub(super) fn take_bits(rest: &mut &[u8]) -> u32 {
    match take_while(rest, |it| b"hl".contains(it)) {
        b"hh" => 8,
        b"h" => 16,
        _ => 32,
    }
}

impl<'f> Style<'f> {
    fn read(rest: &mut &'f [u8], next: Arguments<'_>) -> Step<Self> {
        let flags = take_while(rest, |it| b"-+ #0".contains(it));
        let mut count = |rest: &mut &[u8]| -> Step<i32> {
            let count = if skip(rest, b"*") {
                next(Need::Number)?.int()
            } else {
                take_count(rest)
            };
            Ok(count.clamp(-300, 300))
        };
        let width = count(rest)?;
        let precision = if skip(rest, b".") {
            usize::try_from(count(rest)?).ok()
        } else {
            None
        };
        Ok(Self {
            flags,
            width,
            precision,
            bits: take_bits(rest),
        })
    }

    fn has(&self, flag: u8) -> bool {
        self.flags.contains(&flag)
    }

    fn number(&self, letter: u8, bits: u32) -> Step<String> {
        let spare = 32 - self.bits;
        let (signed, unsigned) = ((bits << spare) as i32 >> spare, bits << spare >> spare);
        let sign = |is_negative: bool| match () {
            () if is_negative => "-",
            () if self.has(b'+') => "+",
            () if self.has(b' ') => " ",
            () => "",
        };
        let marked = |mark| {
            if self.has(b'#') && unsigned != 0 {
                mark
            } else {
                ""
            }
        };
        let least = self.precision.unwrap_or(1);
        let (float, kind) = (f32::from_bits(bits), letter.to_ascii_lowercase());
        let (prefix, digits) = match kind {
            b'd' | b'i' => (
                sign(signed < 0),
                format!("{:0least$}", signed.unsigned_abs()),
            ),
            b'u' => ("", format!("{unsigned:0least$}")),
            b'o' => (marked("0"), format!("{unsigned:0least$o}")),
            b'x' => (marked("0x"), format!("{unsigned:0least$x}")),
            b'p' => ("", format!("{bits:08x}")),
            b'e' | b'f' | b'g' => (
                sign(float.is_sign_negative()),
                self.float(kind, float.abs()),
            ),
            _ => {
                let message = format!("%{} is not a format that scmc knows", letter.escape_ascii());
                return Err(BadArgument.because(message));
            }
        };
        let width = self.width.unsigned_abs() as usize;
        let takes_zeros = if b"efg".contains(&kind) {
            float.is_finite()
        } else {
            self.precision.is_none()
        };
        let text = if self.has(b'-') || self.width < 0 {
            format!("{:<width$}", format!("{prefix}{digits}"))
        } else if self.has(b'0') && takes_zeros {
            format!("{prefix}{digits:0>0$}", width.saturating_sub(prefix.len()))
        } else {
            format!("{:>width$}", format!("{prefix}{digits}"))
        };
        Ok(if letter.is_ascii_uppercase() {
            text.to_ascii_uppercase()
        } else {
            text
        })
    }

    fn float(&self, kind: u8, value: f32) -> String {
        let precision = self.precision.unwrap_or(6);
        let scientific = |precision: usize| {
            let text = format!("{value:.precision$e}");
            let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            (digits.to_owned(), exponent.parse::<i32>().unwrap_or(0))
        };
        let trimmed = |digits: String| match digits.contains('.') && !self.has(b'#') {
            true => digits
                .trim_end_matches('0')
                .trim_end_matches('.')
                .to_owned(),
            false => digits,
        };
        match kind {
            _ if !value.is_finite() => value.to_string().to_ascii_lowercase(),
            b'f' => format!("{value:.precision$}"),
            b'e' => {
                let (digits, exponent) = scientific(precision);
                format!("{digits}e{exponent:+03}")
            }
            _ => {
                let decimals = precision.max(1) - 1;
                match scientific(decimals) {
                    (_, exponent @ -4..) if exponent <= decimals as i32 => trimmed(format!(
                        "{value:.0$}",
                        (decimals as i32 - exponent) as usize
                    )),
                    (digits, exponent) => format!("{}e{exponent:+03}", trimmed(digits)),
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn print(text: &str, arguments: &[Value]) -> Result<String, String> {
        let mut arguments = arguments.iter().cloned();
        let out = format(text.as_bytes(), &mut |_| Ok(arguments.next().unwrap()));
        out.map(|it| String::from_utf8(it).unwrap())
            .map_err(|it| it.message)
    }

    #[test]
    fn numbers_print_as_in_c() {
        use Value::{Float, Int};
        for (text, argument, expected) in [
            ("%5d|", Int(-42), "  -42|"),
            ("%-5d|", Int(42), "42   |"),
            ("%+05d", Int(42), "+0042"),
            ("%6.3d", Int(7), "   007"),
            ("%u", Int(-1), "4294967295"),
            ("%#x", Int(255), "0xff"),
            ("%04X", Int(255), "00FF"),
            ("%#o", Int(8), "010"),
            ("%hhd", Int(130), "-126"),
            ("%c%%", Int(66), "B%"),
            ("%08.2f", Float(-2.5), "-0002.50"),
            ("%e", Float(1234.5), "1.234500e+03"),
            ("%g", Float(0.5), "0.5"),
            ("%g", Float(100000.0), "100000"),
            ("%g", Float(1e6), "1e+06"),
            ("%G", Float(0.00001), "1E-05"),
            ("%05f", Float(f32::INFINITY), "  inf"),
        ] {
            assert_eq!(print(text, &[argument]).unwrap(), expected, "{text}");
        }
        assert_eq!(
            print("%*.*f", &[Int(6), Int(1), Float(2.0)]).unwrap(),
            "   2.0"
        );
    }

    #[test]
    fn a_bad_format_is_refused() {
        assert!(print("50%", &[]).unwrap_err().contains("ends inside"));
        assert!(print("%y", &[Value::Int(0)]).unwrap_err().contains("%y"));
        assert!(
            print("%99999999999d", &[Value::Int(0)])
                .unwrap_err()
                .contains("at most 255")
        );
    }
}
