//! The values that actions work on.

use scmc_dialects::{ConstantId, Dialect};

use crate::{ConstId, ForeignId, FunctionId, LabelId, Program, ScriptId, Span, Symbol, VarId};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Operand {
    pub value: Value,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Int(i32, Radix),
    Float(f32),
    /// The bytes that the game gets, in their final letter case.
    Text(Symbol, TextForm),
    Var(Place),
    Const(ConstId, ConstantForm),
    /// One of the game's constants or default models.
    Builtin(ConstantId, ConstantForm),
    /// A level model by its upper-case name. The header lists it, and the game looks it up.
    Model(Symbol),
    Label(LabelId),
    /// The address of a function's body.
    Function(FunctionId),
    /// The address of a foreign function that has one.
    Foreign(ForeignId),
    /// The address of a script's first instruction.
    ScriptStart(ScriptId),
    /// The number by which a mission or a streamed script is loaded.
    ScriptNumber(ScriptId),
    /// The address that `break` would jump to in the innermost loop.
    LoopEnd,
    /// The address that `continue` would jump to.
    LoopNext,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Decimal,
    Hexadecimal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextForm {
    /// Up to 7 characters.
    Label,
    /// Up to 15 characters.
    Label16,
    String,
    /// Up to 127 characters, in a fixed buffer.
    Buffer,
}

/// Since Vice City, assignment and comparison have separate commands for a named constant.
/// Rockstar's compiler uses them, and Sanny Builder does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ConstantForm {
    Number,
    Named,
}

/// A variable, or an element of an array.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub var: VarId,
    pub subscript: Subscript,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subscript {
    /// For an array, its first element.
    None,
    /// From 0.
    Fixed(i32),
    Const(ConstId),
    Var(VarId),
}

impl Value {
    pub fn int(value: i32) -> Self {
        Self::Int(value, Radix::Decimal)
    }

    pub fn var(var: VarId) -> Self {
        Self::Var(Place {
            var,
            subscript: Subscript::None,
        })
    }

    pub fn at(self, span: Span) -> Operand {
        Operand { value: self, span }
    }
}

impl Program {
    /// `value`, with a declared constant or a foreign function's name replaced by what it stands for.
    #[inline]
    pub fn resolve(&self, value: Value) -> Value {
        match value {
            Value::Const(..)
            | Value::Foreign(_)
            | Value::Var(Place {
                subscript: Subscript::Const(_),
                ..
            }) => self.look_through_name(value),
            _ => value,
        }
    }

    /// Apart from [`Self::resolve`], so that the common case is inlined.
    fn look_through_name(&self, value: Value) -> Value {
        match value {
            Value::Const(constant, _) => self.resolve(self.constants[constant].value),
            Value::Foreign(foreign) => self.foreigns[foreign]
                .address
                .map_or(value, |address| self.resolve(address)),
            Value::Var(Place {
                var,
                subscript: Subscript::Const(constant),
            }) => match self.constants[constant].value {
                Value::Int(index, _) => Value::Var(Place {
                    var,
                    subscript: Subscript::Fixed(index),
                }),
                _ => value,
            },
            _ => value,
        }
    }

    /// The integer that a literal or a constant stands for.
    pub fn int_value(&self, value: Value, dialect: &Dialect) -> Option<i32> {
        match self.resolve(value) {
            Value::Int(value, _) => Some(value),
            Value::Builtin(constant, _) => Some(dialect.constant(constant).value),
            _ => None,
        }
    }
}
