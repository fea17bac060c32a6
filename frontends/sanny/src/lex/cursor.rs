//! A place in a file's text.

use scmc_ir::{FileId, Span, blanks};

use super::conditionals::OpenBranch;

pub struct Cursor<'t> {
    pub file: FileId,
    pub text: &'t [u8],
    pub at: usize,
    pub(super) branches: Vec<OpenBranch>,
}

impl<'t> Cursor<'t> {
    pub fn rest(&self) -> &'t [u8] {
        &self.text[self.at..]
    }

    #[inline]
    pub fn take_while(&mut self, accept: impl Fn(u8) -> bool) -> &'t [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !accept(byte));
        let taken = &rest[..length.unwrap_or(rest.len())];
        self.at += taken.len();
        taken
    }

    pub fn skip_to_line_end(&mut self) {
        let rest = self.rest();
        self.at += memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
    }

    pub fn span_from(&self, start: usize) -> Span {
        Span::new(self.file, start..self.at)
    }

    /// Skips blanks, the non-breaking and zero-width ones of web pages among them.
    #[inline]
    pub fn skip_blanks(&mut self) {
        while self.rest().starts_with(b"    ") {
            self.at += 4;
        }
        self.take_while(|byte| byte == b' ' || byte == b'\t');
        if !matches!(self.rest(), [b'!'..=b'~' | b'\r' | b'\n', ..]) {
            self.at = self.text.len() - blanks::skip_blanks(self.rest()).len();
        }
    }
}

pub fn is_line_end(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

#[inline]
pub fn is_name_byte(byte: u8) -> bool {
    static IS_NAME_BYTE: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    IS_NAME_BYTE[usize::from(byte)]
}
