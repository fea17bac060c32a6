//! The spelling of each choice, shared by the printer and the reader.

use crate::{
    AssignOp, BinaryOp, CompareOp, Convention, Join, ProgramKind, SwitchShape, TextForm, Type,
    UnaryOp,
};

pub(super) trait Word: Copy {
    fn word(self) -> &'static str;
    fn from_word(word: &str) -> Option<Self>;
    /// For an error message.
    const CHOICES: &'static [&'static str];
}

macro_rules! words {
    ($($ty:ident { $($variant:ident $(($inner:path))? = $word:literal),* $(,)? })*) => {$(
        impl Word for $ty {
            fn word(self) -> &'static str {
                match self {
                    $(Self::$variant $(($inner))? => $word,)*
                }
            }

            fn from_word(word: &str) -> Option<Self> {
                match word {
                    $($word => Some(Self::$variant $(($inner))?),)*
                    _ => None,
                }
            }

            const CHOICES: &'static [&'static str] = &[$($word),*];
        }
    )*};
}

words! {
    ProgramKind { Main = "main", Cleo = "cleo", CleoMission = "mission" }
    Type { Int = "int", Float = "float", Text8 = "text8", Text16 = "text16" }
    TextForm { Label = "t8", Label16 = "t16", String = "", Buffer = "buffer" }
    Convention { Cdecl = "cdecl", Stdcall = "stdcall", Thiscall = "thiscall" }
    Join { And = "and", Or = "or" }
    SwitchShape { FallThrough = "fall-through", Chain = "chain" }
    UnaryOp { Abs = "abs", Complement = "complement" }
    CompareOp {
        Equal = "==", NotEqual = "!=",
        Less = "<", LessOrEqual = "<=",
        Greater = ">", GreaterOrEqual = ">=",
    }
    BinaryOp {
        Add = "+", Subtract = "-", Multiply = "*", Divide = "/",
        AddTimed = "+@", SubtractTimed = "-@", Remainder = "%",
        BitAnd = "&", BitOr = "|", BitXor = "^", ShiftLeft = "<<", ShiftRight = ">>",
    }
    AssignOp {
        Set = "=", Convert = "=#", Complement = "=~",
        Update(BinaryOp::Add) = "+=", Update(BinaryOp::Subtract) = "-=",
        Update(BinaryOp::Multiply) = "*=", Update(BinaryOp::Divide) = "/=",
        Update(BinaryOp::AddTimed) = "+=@", Update(BinaryOp::SubtractTimed) = "-=@",
        Update(BinaryOp::Remainder) = "%=",
        Update(BinaryOp::BitAnd) = "&=", Update(BinaryOp::BitOr) = "|=",
        Update(BinaryOp::BitXor) = "^=",
        Update(BinaryOp::ShiftLeft) = "<<=", Update(BinaryOp::ShiftRight) = ">>=",
    }
}
