//! What a name is made of, in either syntax.

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

pub fn is_identifier(name: &[u8]) -> bool {
    name.first().is_some_and(|it| !it.is_ascii_digit()) && name.iter().all(|&it| is_word_byte(it))
}
