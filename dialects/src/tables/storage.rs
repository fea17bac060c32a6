//! Containers that start as static data with no pointers in it, and can grow at run time.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::Param;

/// A stretch of one of the [`Pools`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub start: u32,
    pub len: u32,
}

/// Rows of `N` little-endian words. Bytes, because rustc includes those at no cost.
#[derive(Clone, Default)]
pub struct Rows<const N: usize>(pub Cow<'static, [u8]>);

impl<const N: usize> Rows<N> {
    pub fn len(&self) -> u32 {
        (self.0.len() / (4 * N)) as u32
    }

    #[inline]
    pub fn word(&self, row: u32, column: usize) -> u32 {
        u32::from_le_bytes(self.0.as_chunks().0[row as usize * N + column])
    }

    /// Checks the bounds once, so that the words that nothing reads cost nothing.
    #[inline(always)]
    pub fn row(&self, row: u32) -> impl Fn(usize) -> u32 {
        let words = &self.0.as_chunks().0.as_chunks::<N>().0[row as usize];
        move |column| u32::from_le_bytes(words[column])
    }

    /// The span held in `column` and the next.
    #[inline]
    pub fn span(&self, row: u32, column: usize) -> Span {
        Span {
            start: self.word(row, column),
            len: self.word(row, column + 1),
        }
    }

    pub fn set(&mut self, row: u32, column: usize, word: u32) {
        self.0.to_mut().as_chunks_mut().0[row as usize * N + column] = word.to_le_bytes();
    }

    pub fn push(&mut self, words: [u32; N]) -> u32 {
        self.0
            .to_mut()
            .extend_from_slice(words.map(u32::to_le_bytes).as_flattened());
        self.len() - 1
    }
}

/// The text and the parameter lists of all dialects. What is added follows the built-in part.
#[derive(Clone, Default)]
pub struct Pools {
    pub builtin_text: &'static str,
    pub builtin_params: &'static [Param],
    pub added_text: String,
    pub added_params: Vec<Param>,
    pub known_text: FxHashMap<String, Span>,
    pub known_params: FxHashMap<Vec<Param>, Span>,
}

/// Reading cannot panic, which lets the compiler drop a read whose result is not used.
impl Pools {
    #[inline]
    pub fn text(&self, span: Span) -> &str {
        let (start, len) = (span.start as usize, span.len as usize);
        match start.checked_sub(self.builtin_text.len()) {
            None => self
                .builtin_text
                .get(start..start + len)
                .unwrap_or_default(),
            Some(start) => self.added_text.get(start..start + len).unwrap_or_default(),
        }
    }

    #[inline]
    pub fn params(&self, span: Span) -> &[Param] {
        let (start, len) = (span.start as usize, span.len as usize);
        match start.checked_sub(self.builtin_params.len()) {
            None => self
                .builtin_params
                .get(start..start + len)
                .unwrap_or_default(),
            Some(start) => self
                .added_params
                .get(start..start + len)
                .unwrap_or_default(),
        }
    }

    pub fn add_text(&mut self, text: &str) -> Span {
        if let Some(&span) = self.known_text.get(text) {
            return span;
        }
        let start = self.builtin_text.len() + self.added_text.len();
        let span = Span {
            start: start as u32,
            len: text.len() as u32,
        };
        self.added_text.push_str(text);
        self.known_text.insert(text.to_owned(), span);
        span
    }

    pub fn add_params(&mut self, params: Vec<Param>) -> Span {
        *self
            .known_params
            .entry(params)
            .or_insert_with_key(|params| {
                let start = self.builtin_params.len() + self.added_params.len();
                self.added_params.extend_from_slice(params);
                Span {
                    start: start as u32,
                    len: params.len() as u32,
                }
            })
    }
}
