//! A compiled script as a tree of frames. Reading and then writing it gives the same bytes.

mod op;
mod read;
mod write;

use std::fmt;
use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

pub use op::{Field, Op, state};
pub use read::version_of;

pub const VERSIONS: RangeInclusive<u8> = 5..=12;
pub const MAGIC: &[u8] = b"ADCH";

/// Frames inside one another.
pub(crate) const MOST_NESTING: usize = 64;
/// Instructions, parameters, captures, entries of paths and symbols, together.
pub(crate) const MOST_ITEMS: usize = 1_000_000;
/// Bytes of symbols, counted at each use: two bytes of a file can stand for a long text.
const MOST_TEXT: usize = 32 << 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Script {
    pub version: u8,
    pub symbols: Symbols,
    pub top: Frame,
}

/// A name, an operator or a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sym(pub u32);

/// In the order of the file's table. They are bytes, since a file may mix EUC-JP and UTF-8.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Symbols {
    texts: Vec<Vec<u8>>,
    firsts: FxHashMap<Vec<u8>, Sym>,
}

/// The top level, or the body of a function. A field that its version lacks is not written.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub omits_lines: bool,
    pub source: Option<Sym>,
    /// The last parameter collects the remaining arguments.
    pub has_rest: bool,
    /// Each with its slot.
    pub parameters: Vec<(Sym, i32)>,
    pub captures: Vec<(Sym, i32)>,
    /// Its meaning is unknown, and compilers write 0.
    pub spare: i32,
    pub stack: i32,
    /// Up to version 10, this counts the statics too.
    pub locals: i32,
    pub statics: i32,
    pub code: Vec<Instruction>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Instruction {
    pub line: u32,
    pub op: Op,
    /// One for each of [`Op::fields`].
    pub operands: Vec<Operand>,
    /// Where it was read.
    pub offset: u32,
    /// The bytes that were read, without the instructions of its frame.
    pub size: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    /// The bits of the field.
    Number(u64),
    Symbol(Sym),
    /// The parts of a static's name and then the whole. A local or an attribute has one entry.
    Path(Vec<Sym>),
    Frame(Box<Frame>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecodeError {
    pub offset: usize,
    pub message: String,
}

impl fmt::Display for DecodeError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "at 0x{:X}: {}", self.offset, self.message)
    }
}

impl std::error::Error for DecodeError {}

/// What a version's files hold.
#[derive(Clone, Copy)]
pub(crate) struct Layout(pub u8);

impl Layout {
    pub fn has_table(self) -> bool {
        self.0 >= 9
    }

    /// The flag for lines, the slots of parameters, the captures and the spare word.
    pub fn has_long_header(self) -> bool {
        self.0 >= 8
    }

    pub fn has_source(self, omits_lines: bool) -> bool {
        self.0 != 8 && !omits_lines
    }

    pub fn has_rest(self) -> bool {
        self.0 >= 12
    }

    pub fn has_statics(self) -> bool {
        self.0 >= 11
    }
}

/// Whether the file starts as a compiled script of any version does. What follows may be all text.
pub fn has_header(bytes: &[u8]) -> bool {
    matches!(bytes.strip_prefix(MAGIC), Some([_, _, _, 0, ..]))
}

impl Symbols {
    /// Adds an entry, even if an earlier one has the same text.
    pub fn push(&mut self, text: &[u8]) -> Sym {
        let sym = Sym(self.texts.len() as u32);
        self.texts.push(text.to_vec());
        self.firsts.entry(text.to_vec()).or_insert(sym);
        sym
    }

    pub fn intern(&mut self, text: impl AsRef<[u8]>) -> Sym {
        let text = text.as_ref();
        self.find(text).unwrap_or_else(|| self.push(text))
    }

    /// The first entry with this text.
    pub fn find(&self, text: &[u8]) -> Option<Sym> {
        self.firsts.get(text).copied()
    }

    pub fn texts(&self) -> &[Vec<u8>] {
        &self.texts
    }
}

impl std::ops::Index<Sym> for Symbols {
    type Output = [u8];

    fn index(&self, sym: Sym) -> &[u8] {
        &self.texts[sym.0 as usize]
    }
}

impl Operand {
    pub fn int(value: i32) -> Self {
        Self::Number((value as u32).into())
    }
}

impl Instruction {
    pub fn new(op: Op, operands: Vec<Operand>) -> Self {
        Self {
            line: 0,
            op,
            operands,
            offset: 0,
            size: 0,
        }
    }

    /// The low 32 bits of its last number, or 0 if it has none.
    pub fn number(&self) -> i32 {
        let number = self.operands.iter().rev().find_map(|it| match it {
            Operand::Number(bits) => Some(*bits as i32),
            _ => None,
        });
        number.unwrap_or(0)
    }

    /// The symbol or the path that it starts with.
    pub fn path(&self) -> &[Sym] {
        match self.operands.first() {
            Some(Operand::Symbol(sym)) => std::slice::from_ref(sym),
            Some(Operand::Path(path)) => path,
            _ => &[],
        }
    }

    pub fn frame(&self) -> Option<&Frame> {
        match self.operands.last() {
            Some(Operand::Frame(frame)) => Some(frame),
            _ => None,
        }
    }
}
