//! Numbers as their author spelled them, or else as briefly as they can be.

use crate::Radix;

fn text_of(push: impl FnOnce(&mut Vec<u8>)) -> String {
    let mut text = Vec::new();
    push(&mut text);
    String::from_utf8(text).unwrap_or_default()
}

pub fn int_text(value: i32, radix: Radix, written: &[u8]) -> String {
    text_of(|text| push_int(text, value, radix, written))
}

pub fn float_text(value: f32, written: &[u8]) -> String {
    text_of(|text| push_float(text, value, written))
}

pub fn push_decimal(text: &mut Vec<u8>, value: i64) {
    if value < 0 {
        text.push(b'-');
    }
    push_digits(text, value.unsigned_abs(), 1);
}

/// With leading zeros up to `width`, which is at least 1.
#[inline]
fn push_digits(text: &mut Vec<u8>, value: u64, width: usize) {
    if value >= 100_000_000 || width > 8 {
        return text.extend(format!("{value:0width$}").as_bytes());
    }
    // Splits into halves three times, all lanes at once, until each byte is a digit.
    let fours = (value / 10_000) | ((value % 10_000) << 32);
    let high = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
    let twos = high | ((fours - high * 100) << 16);
    let high = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
    let digits = high | ((twos - high * 10) << 8);
    let zeros = (digits.trailing_zeros() as usize / 8).min(8 - width);
    let end = text.len() + 8 - zeros;
    text.extend(((digits | u64::from_le_bytes([b'0'; 8])) >> (8 * zeros)).to_le_bytes());
    text.truncate(end);
}

pub fn push_int(text: &mut Vec<u8>, value: i32, radix: Radix, written: &[u8]) {
    if radix == Radix::Decimal {
        return push_decimal(text, value.into());
    }
    let written = str::from_utf8(written).unwrap_or_default();
    let (sign, unsigned) = written
        .strip_prefix('-')
        .map_or((1, written), |it| (-1, it));
    let is_kept = unsigned.strip_prefix("0x").is_some_and(|digits| {
        let read = u32::from_str_radix(digits, 16).map(|it| (it as i32).wrapping_mul(sign));
        !digits.starts_with('+') && read == Ok(value)
    });
    if is_kept {
        text.extend(written.as_bytes());
    } else {
        text.extend(format!("0x{value:X}").as_bytes());
    }
}

/// Digits, a point and digits, which both syntaxes read. `value` is finite.
pub fn push_float(text: &mut Vec<u8>, value: f32, written: &[u8]) {
    if !written.is_empty() && spells(written, value) {
        return text.extend(written);
    }
    let Some((scaled, places)) = fewest_places(value.abs()) else {
        let digits = value.to_string();
        text.extend(digits.as_bytes());
        return text.extend(if digits.contains('.') { "" } else { ".0" }.as_bytes());
    };
    if value.is_sign_negative() {
        text.push(b'-');
    }
    let unit = 10_u64.pow(places);
    push_digits(text, scaled / unit, 1);
    text.push(b'.');
    push_digits(text, scaled % unit, places as usize);
}

fn spells(written: &[u8], value: f32) -> bool {
    let written = str::from_utf8(written).unwrap_or_default();
    let are_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let parts = written.strip_prefix('-').unwrap_or(written).split_once('.');
    parts.is_some_and(|(whole, fraction)| are_digits(whole) && are_digits(fraction))
        && written.parse().map(f32::to_bits) == Ok(value.to_bits())
}

/// The shortest decimal that reads as `value`: its digits, and how many follow the point. For
/// everyday sizes, where an `f64` holds each product exactly, this is far quicker than `Display`.
fn fewest_places(value: f32) -> Option<(u64, u32)> {
    if value != 0.0 && !(0.01..1e6).contains(&value) {
        return None;
    }
    let mut unit = 1.0;
    for places in 1..=9 {
        unit *= 10.0;
        let exact = f64::from(value) * unit;
        let nearest = (exact + 0.5) as i64;
        if (nearest as f64 / unit) as f32 == value {
            let is_tie = nearest as f64 - exact == 0.5;
            return (!is_tie).then_some((nearest as u64, places));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spelling_is_kept_only_while_it_means_the_value() {
        assert_eq!(int_text(255, Radix::Hexadecimal, b"0x00ff"), "0x00ff");
        assert_eq!(int_text(-1, Radix::Hexadecimal, b"0x00ff"), "0xFFFFFFFF");
        assert_eq!(float_text(1.5, b"1.500"), "1.500");
        assert_eq!(float_text(2.0, b"1.500"), "2.0");
        assert_eq!(float_text(0.002, b"2E-3"), "0.002");
        assert_eq!(float_text(-0.0, b"0.0"), "-0.0");
    }

    #[test]
    fn an_integer_has_the_digits_of_display() {
        let edges = (0..19).flat_map(|it| [-1, 0, 1].map(|step| 10_i64.pow(it) + step));
        let spread = (0..20_000).chain((0..110_000_000).step_by(9973));
        for value in edges
            .chain(spread)
            .flat_map(|it| [it, -it])
            .chain([i64::MIN])
        {
            assert_eq!(text_of(|text| push_decimal(text, value)), value.to_string());
        }
    }

    #[test]
    fn a_float_has_the_digits_of_display() {
        let spread = (0.001_f32.to_bits()..1e7_f32.to_bits())
            .step_by(2003)
            .map(f32::from_bits);
        let round = (-20_000..20_000).map(|it| it as f32 / 100.0);
        for value in spread
            .chain(round)
            .chain((-12..24).map(|it| 2_f32.powi(it)))
        {
            let text = float_text(value, b"");
            assert_eq!(text.strip_suffix(".0").unwrap_or(&text), value.to_string());
        }
    }
}
