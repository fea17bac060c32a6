//! Reading bytes without running off their end, and saying where it went wrong.

use std::fmt;

/// Bytes that are not what the game would accept.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    /// Into the bytes that were given to the function that failed.
    pub offset: usize,
    pub message: String,
    /// The likely cause.
    pub help: Option<String>,
}

impl DecodeError {
    pub fn new(offset: usize, message: impl Into<String>) -> Self {
        Self {
            offset,
            message: message.into(),
            help: None,
        }
    }

    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}

impl fmt::Display for DecodeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at offset {0} ({0:#X}): {1}", self.offset, self.message)?;
        match &self.help {
            Some(help) => write!(f, "; {help}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for DecodeError {}

pub(crate) struct Reader<'a> {
    pub bytes: &'a [u8],
    pub at: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8], at: usize) -> Self {
        Self { bytes, at }
    }

    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        self.bytes.get(self.at..).unwrap_or_default()
    }

    #[inline]
    pub fn take(&mut self, count: usize) -> Result<&'a [u8], DecodeError> {
        let bytes = self.rest().get(..count).ok_or_else(|| self.cut_short())?;
        self.at += count;
        Ok(bytes)
    }

    #[inline]
    pub fn array<const N: usize>(&mut self) -> Result<[u8; N], DecodeError> {
        let bytes = self.rest().first_chunk().ok_or_else(|| self.cut_short())?;
        self.at += N;
        Ok(*bytes)
    }

    #[inline]
    pub fn u8(&mut self) -> Result<u8, DecodeError> {
        self.array().map(u8::from_le_bytes)
    }

    #[inline]
    pub fn u16(&mut self) -> Result<u16, DecodeError> {
        self.array().map(u16::from_le_bytes)
    }

    #[inline]
    pub fn u32(&mut self) -> Result<u32, DecodeError> {
        self.array().map(u32::from_le_bytes)
    }

    /// A signed integer of 0, 1, 2 or 4 bytes.
    #[inline]
    pub fn int(&mut self, size: u8) -> Result<i32, DecodeError> {
        Ok(match size {
            0 => 0,
            1 => (self.u8()? as i8).into(),
            2 => (self.u16()? as i16).into(),
            _ => self.u32()? as i32,
        })
    }

    /// The bytes before the next zero, which is skipped.
    pub fn terminated(&mut self) -> Result<&'a [u8], DecodeError> {
        let text = self.take(super::until_zero(self.rest()).len())?;
        self.u8()?;
        Ok(text)
    }

    #[cold]
    fn cut_short(&self) -> DecodeError {
        DecodeError::new(self.at.min(self.bytes.len()), "the bytes end too early")
            .with_help("the file is cut short, or is for another game")
    }
}
