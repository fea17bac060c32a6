//! Operands as a binary has them, with all that is needed to write the same bytes again.

use scmc_dialects::OperandForm;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operand<'a> {
    /// An integer or a label. `size` counts the bytes after the type byte.
    Int {
        value: i32,
        size: u8,
    },
    Float {
        value: f32,
        size: u8,
    },
    Var(Variable),
    /// A decoded text of fixed size includes its padding. A shorter one is written with zeros.
    Text {
        bytes: &'a [u8],
        form: TextEncoding,
    },
    /// One of the three counts that open a CALL. It has no type byte.
    Byte(u8),
    /// A label of LCS or VCS with the type byte of San Andreas, as old PSP scripts have it.
    MistypedLabel(i32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TextEncoding {
    /// 8 bytes with no type byte.
    Bare,
    Tagged8,
    Tagged16,
    /// A length, then that many bytes.
    Counted,
    /// Bytes up to a zero.
    Terminated,
    /// 128 bytes with no type byte.
    Buffer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Variable {
    /// For an element of an array, the array's first cell.
    pub cell: Cell,
    pub width: Width,
    pub element: Option<Element>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Cell {
    /// A byte offset into the main script, also in the games that encode an index.
    Global(u16),
    /// A slot of the current frame.
    Local(u16),
    /// 0 is TIMERA and 1 is TIMERB, in every game.
    Timer(u8),
}

/// What the type byte says that a variable holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Width {
    /// One cell: a number, or the offset of a text in VCS.
    Cell,
    Text8,
    Text16,
}

/// A subscript that is read at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Element {
    pub subscript: Cell,
    pub length: u8,
    /// 0 integer, 1 float, 2 and 3 short and long text. LCS and VCS store none, which reads as 0.
    pub type_code: u8,
}

impl<'a> Operand<'a> {
    pub fn label(offset: i32) -> Self {
        Self::Int {
            value: offset,
            size: 4,
        }
    }

    /// The value of any kind of integer literal.
    pub fn int(self) -> Option<i32> {
        match self {
            Self::Int { value, .. } | Self::MistypedLabel(value) => Some(value),
            Self::Byte(value) => Some(value.into()),
            _ => None,
        }
    }

    /// The characters of a text literal, without terminator and padding.
    pub fn text(self) -> Option<&'a [u8]> {
        match self {
            Self::Text {
                bytes,
                form: TextEncoding::Counted,
            } => Some(bytes),
            Self::Text { bytes, .. } => Some(until_zero(bytes)),
            _ => None,
        }
    }

    pub fn form(self) -> OperandForm {
        match self {
            Self::Text { form, .. } => match form {
                TextEncoding::Bare | TextEncoding::Tagged8 => OperandForm::Text8,
                TextEncoding::Tagged16 => OperandForm::Text16,
                _ => OperandForm::LongText,
            },
            Self::Var(it) => match (it.width, it.cell, it.element) {
                (Width::Cell, Cell::Global(_), _) => OperandForm::Global,
                (Width::Cell, ..) => OperandForm::Local,
                (.., None) => OperandForm::TextVariable,
                (.., Some(_)) => OperandForm::TextElement,
            },
            _ => OperandForm::Number,
        }
    }
}

impl TextEncoding {
    /// The most bytes that it holds.
    pub fn capacity(self) -> usize {
        match self {
            Self::Bare | Self::Tagged8 => 8,
            Self::Tagged16 => 16,
            Self::Buffer => 128,
            Self::Counted => 255,
            Self::Terminated => usize::MAX,
        }
    }

    pub fn is_padded(self) -> bool {
        !matches!(self, Self::Counted | Self::Terminated)
    }
}

impl Width {
    pub fn cells(self) -> u32 {
        match self {
            Self::Cell => 1,
            Self::Text8 => 2,
            Self::Text16 => 4,
        }
    }
}

impl From<Cell> for Variable {
    fn from(cell: Cell) -> Self {
        Self {
            cell,
            width: Width::Cell,
            element: None,
        }
    }
}

/// A name or text without its terminator and padding.
pub fn until_zero(bytes: &[u8]) -> &[u8] {
    let length = bytes.iter().position(|&byte| byte == 0);
    &bytes[..length.unwrap_or(bytes.len())]
}
