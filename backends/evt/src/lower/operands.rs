//! Operands, and how an instruction gets at them.

use scmc_dialects::Type;
use scmc_ir::{Diagnostic, Operand, Place, Refinement, Span, Storage, Subscript, Value, VarId};

use super::emitter::{Area, Emitter, Word, emit};
use super::storage::{FRAME_HEADER, Home, POINTER, TEMPORARIES, is_called, register};
use crate::codes::{FLOAT_BECOMES_ZERO, NUMBER_OUT_OF_RANGE, UNSUPPORTED};
use crate::word::{self, Bank, FIXED_POINT, float_literal};

/// A variable that needs no subscript.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scalar {
    Register(i32),
    Cell(Area, u32),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Literal(Word),
    /// An integer that an operand would take for a variable.
    Constant(i32),
    Scalar(Scalar),
    Element {
        area: Area,
        first: u32,
        index: Scalar,
    },
}

/// How a value is moved. `Set` would cut a float to an integer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Int,
    Float,
    Unknown,
}

impl From<Type> for Kind {
    fn from(ty: Type) -> Self {
        if ty == Type::Float {
            Self::Float
        } else {
            Self::Int
        }
    }
}

impl Source {
    /// Stands in after an error.
    const FAULTY: Self = Self::register(TEMPORARIES[0]);

    pub const fn register(word: i32) -> Self {
        Self::Scalar(Scalar::Register(word))
    }

    pub fn cell(area: Area, index: u32) -> Self {
        Self::Scalar(Scalar::Cell(area, index))
    }

    pub fn int(value: i32) -> Self {
        match word::Operand::of(value) {
            word::Operand::Int(_) => Self::Literal(value.into()),
            _ => Self::Constant(value),
        }
    }

    pub fn as_int(self) -> Option<i32> {
        match self {
            Self::Literal(Word::Plain(word)) => {
                (word::Operand::of(word) == word::Operand::Int(word)).then_some(word)
            }
            Self::Constant(value) => Some(value),
            _ => None,
        }
    }

    /// Whether it is one word while the array base is on `area`.
    pub fn is_direct(self, area: Option<Area>) -> bool {
        match self {
            Self::Literal(_) | Self::Scalar(Scalar::Register(_)) => true,
            Self::Scalar(Scalar::Cell(own, _)) => Some(own) == area,
            _ => false,
        }
    }

    fn area(self) -> Option<Area> {
        match self {
            Self::Scalar(Scalar::Cell(area, _)) => Some(area),
            _ => None,
        }
    }
}

impl Emitter<'_> {
    pub fn kind_of(&self, operand: &Operand) -> Kind {
        match self.program.resolve(operand.value) {
            Value::Float(_) => Kind::Float,
            Value::Var(place) => match self.program.vars[place.var].typing {
                typing if typing.refinement == Refinement::Untyped => Kind::Unknown,
                typing => typing.ty.into(),
            },
            _ => Kind::Int,
        }
    }

    /// The GTA games would read the same bits as the other type. Here a float has other bits.
    pub fn typed(&mut self, operand: &Operand, wanted: Kind) -> Source {
        let (source, own) = (self.source(operand), self.kind_of(operand));
        let is_mixed = own != wanted && own != Kind::Unknown && wanted != Kind::Unknown;
        if is_mixed && source.as_int() != Some(0) && source != Source::FAULTY {
            let message = "this would take the bits of a float for an integer, or the reverse";
            self.error(UNSUPPORTED, operand.span, message.into()).help =
                Some("floats are not IEEE numbers here: convert with =#".into());
        }
        source
    }

    pub fn source(&mut self, operand: &Operand) -> Source {
        let span = operand.span;
        if let Some(value) = self.program.int_value(operand.value, self.dialect) {
            if FIXED_POINT.contains(&value) {
                let message = format!("a variable would take the integer {value} for a float");
                self.error(NUMBER_OUT_OF_RANGE, span, message).help =
                    Some("there are no integers from -269999999 to -220000000".into());
            }
            return Source::int(value);
        }
        match self.program.resolve(operand.value) {
            Value::Float(value) => return self.float(value, span),
            Value::Var(place) => return self.variable(place, span),
            Value::Text(text, _) => {
                let fresh = self.fresh();
                return Source::Literal((*self.texts.entry(text).or_insert(fresh)).into());
            }
            Value::Model(_) => self.lacks(span, "models", ""),
            _ => self.lacks(span, "use for the address of code as a value", ""),
        }
        Source::FAULTY
    }

    pub fn float(&mut self, value: f32, span: Span) -> Source {
        let scaled = (f64::from(value) * 1024.0).round();
        if scaled == 0.0 && value != 0.0 {
            let message = format!("{value:?} becomes 0, as floats are kept in 1024ths");
            let warning = Diagnostic::warning(FLOAT_BECOMES_ZERO, span, message);
            self.diagnostics.push(warning);
        }
        let Some(word) = float_literal(scaled) else {
            let message = format!("{value:?} is out of the range of floats");
            self.error(NUMBER_OUT_OF_RANGE, span, message).help =
                Some("a float is above -19531.25 and at most 9765.625".into());
            return Source::FAULTY;
        };
        Source::Literal(word.into())
    }

    fn variable(&mut self, Place { var, subscript }: Place, span: Span) -> Source {
        let length = self.program.vars[var].length.unwrap_or(1);
        let source = match subscript {
            Subscript::None => self.scalar(var, 0, span).map(Source::Scalar),
            Subscript::Fixed(index) if (index as u32) < length => {
                self.scalar(var, index as u32, span).map(Source::Scalar)
            }
            Subscript::Var(index) => {
                match (self.scalar(var, 0, span), self.scalar(index, 0, span)) {
                    (Some(Scalar::Cell(area, first)), Some(index)) => {
                        Some(Source::Element { area, first, index })
                    }
                    _ => None,
                }
            }
            Subscript::Fixed(_) | Subscript::Const(_) => {
                let message = format!("a subscript of this array is from 0 to {}", length - 1);
                self.error(scmc_ir::codes::BAD_SUBSCRIPT, span, message);
                None
            }
        };
        source.unwrap_or(Source::FAULTY)
    }

    fn scalar(&mut self, var: VarId, index: u32, span: Span) -> Option<Scalar> {
        match self.layout.homes[var] {
            Home::Global(first) => Some(Scalar::Cell(Area::Globals, first + index)),
            Home::Local(scope, first) => {
                let cell = first + index;
                let is_register = cell < self.layout.registers && !is_called(self.program, scope);
                Some(match is_register {
                    true => Scalar::Register(register(cell)),
                    false => Scalar::Cell(Area::Frame, FRAME_HEADER + cell),
                })
            }
            Home::Nowhere => {
                match self.program.vars[self.program.owner_of(var)].storage {
                    Storage::Timer(_) => self.lacks(span, "timers", "count frames in a variable"),
                    Storage::Address(_) => self.lacks(span, "main.scm to take an offset in", ""),
                    _ => {}
                }
                None
            }
        }
    }

    /// Makes it one word, which holds until the array base moves. A constant takes `spare`.
    pub fn reach(&mut self, source: Source, spare: i32) -> Word {
        Word::Plain(match source {
            Source::Literal(word) => return word,
            Source::Constant(value) => {
                emit!(self, SetConst, spare, value);
                spare
            }
            Source::Scalar(Scalar::Register(word)) => word,
            Source::Scalar(Scalar::Cell(area, index)) => self.cell(area, index),
            Source::Element { area, first, index } => {
                let index = self.reach(Source::Scalar(index), spare);
                let start = self.start_of(area);
                emit!(self, Set, POINTER, index);
                emit!(self, Mul, POINTER, 4);
                emit!(self, Add, POINTER, start);
                self.point_at(POINTER);
                Bank::ArrayVar.word(first as i32)
            }
        })
    }

    /// Makes both one word at once. It may use the first two temporaries.
    pub fn reach_both(&mut self, left: Source, mut right: Source, kind: Kind) -> (Word, Word) {
        let [for_left, for_right, _] = TEMPORARIES;
        let moves_base = |it: Source| !it.is_direct(None) && !matches!(it, Source::Constant(_));
        if moves_base(left) && moves_base(right) && !right.is_direct(left.area()) {
            self.copy(Source::register(for_right), right, kind);
            right = Source::register(for_right);
        }
        (self.reach(left, for_left), self.reach(right, for_right))
    }

    pub fn copy(&mut self, target: Source, value: Source, kind: Kind) {
        if target == value {
            return;
        } else if let Source::Constant(value) = value {
            let target = self.reach(target, TEMPORARIES[0]);
            return emit!(self, SetConst, target, value);
        }
        let (target, value) = self.reach_both(target, value, kind);
        match kind {
            Kind::Int => emit!(self, Set, target, value),
            Kind::Float => emit!(self, SetF, target, value),
            // Within the range of floats, an integer that is moved as one still reads the same.
            Kind::Unknown => {
                let kept = TEMPORARIES[2];
                emit!(self, Set, kept, value);
                emit!(self, IfGt, kept, -39_063);
                emit!(self, IfLt, kept, 9766);
                emit!(self, SetF, target, value);
                emit!(self, Else);
                emit!(self, Set, target, kept);
                emit!(self, EndIf);
                emit!(self, Else);
                emit!(self, Set, target, kept);
                emit!(self, EndIf);
            }
        }
    }
}
