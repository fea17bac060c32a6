//! From the IR's operands to what an instruction takes.

use scmc_dialects::{ArgForm, TextLiterals};
use scmc_ir::{
    ConstantForm, Diagnostic, Place, Span, Subscript, Symbol, TextForm, Type, Value, hints,
};

use super::emitter::Emitter;
use crate::binary::{Cell, Element, Operand, TextEncoding, Variable};
use crate::codes;
use scmc_ir::analysis::Mark;
use scmc_ir::plan::{Side, Term};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arg<'p> {
    Int(i32),
    /// An integer that picks the commands for named constants.
    Constant(i32),
    Float(f32),
    Var(Variable, Type),
    Label(Mark, Span),
    /// Text, or a number whose size is given.
    Encoded(Operand<'p>),
    /// Its error has been reported.
    Faulty,
}

impl Term for Arg<'_> {
    fn int(value: i32) -> Self {
        Self::Int(value)
    }

    fn float(value: f32) -> Self {
        Self::Float(value)
    }
}

impl Arg<'_> {
    pub fn local(slot: u32, ty: Type) -> Self {
        Self::Var(Cell::Local(slot as u16).into(), ty)
    }

    pub fn is_var(self) -> bool {
        matches!(self, Self::Var(..))
    }

    pub fn int(self) -> Option<i32> {
        match self {
            Self::Int(value) | Self::Constant(value) => Some(value),
            _ => None,
        }
    }

    pub fn own_type(self) -> Type {
        match self {
            Self::Float(_) => Type::Float,
            Self::Var(_, ty) => ty,
            Self::Encoded(Operand::Text { bytes, .. }) if bytes.len() < 8 => Type::Text8,
            Self::Encoded(Operand::Text { .. }) => Type::Text16,
            _ => Type::Int,
        }
    }

    #[inline]
    pub fn side(self) -> Side<Self> {
        let form = match self {
            Self::Constant(_) => ArgForm::Constant,
            Self::Var(variable, _) if matches!(variable.cell, Cell::Global(_)) => ArgForm::Global,
            Self::Var(..) => ArgForm::Local,
            _ => ArgForm::Literal,
        };
        Side::new(self, form, self.own_type())
    }

    pub fn is_same_variable(self, other: Self) -> bool {
        matches!((self, other), (Self::Var(a, _), Self::Var(b, _)) if a == b)
    }

    /// Whether storing into `target` may change what this reads.
    pub fn depends_on(self, target: Self) -> bool {
        let (Self::Var(read, _), Self::Var(written, _)) = (self, target) else {
            return false;
        };
        let subscript = read.element.map(|it| Variable::from(it.subscript));
        overlap(read, written) || subscript.is_some_and(|it| overlap(it, written))
    }
}

fn overlap(a: Variable, b: Variable) -> bool {
    let bytes = |variable: Variable| {
        let (space, start) = match variable.cell {
            Cell::Global(offset) => (0, u32::from(offset)),
            Cell::Local(slot) => (1, u32::from(slot) * 4),
            Cell::Timer(timer) => (2, u32::from(timer) * 4),
        };
        let length = variable.element.map_or(1, |it| it.length.max(1).into());
        (space, start, start + 4 * variable.width.cells() * length)
    };
    let ((a_space, a_start, a_end), (b_space, b_start, b_end)) = (bytes(a), bytes(b));
    a_space == b_space && a_start < b_end && b_start < a_end
}

impl<'p> Emitter<'p> {
    /// This may write an instruction, so it comes before the one that takes the result.
    #[inline]
    pub fn lower(&mut self, operand: &scmc_ir::Operand) -> Arg<'p> {
        match operand.value {
            Value::Int(value, _) => Arg::Int(value),
            Value::Float(value) => self.float(value, operand.span),
            Value::Var(Place {
                var,
                subscript: Subscript::None,
            }) => {
                let home = self.slots.homes[var];
                home.cell.map_or(Arg::Faulty, |cell| {
                    let width = home.width;
                    Arg::Var(
                        Variable {
                            width,
                            ..cell.into()
                        },
                        home.ty,
                    )
                })
            }
            value => self.lower_other(value, operand.span),
        }
    }

    fn lower_other(&mut self, value: Value, span: Span) -> Arg<'p> {
        let is_named = matches!(
            value,
            Value::Const(_, ConstantForm::Named) | Value::Builtin(_, ConstantForm::Named)
        );
        let int = |value: i32| {
            if is_named {
                Arg::Constant(value)
            } else {
                Arg::Int(value)
            }
        };
        match self.program.resolve(value) {
            Value::Int(value, _) => int(value),
            Value::Builtin(constant, _) => int(self.dialect.constant(constant).value),
            Value::Float(value) => self.float(value, span),
            Value::Text(text, form) => self.text(&self.program.symbols[text], form, span),
            Value::Var(place) => self.element(place, span),
            Value::Model(name) => self.model(name, span),
            Value::ScriptNumber(script) => Arg::Int(self.program.script_number(script)),
            value @ (Value::LoopEnd | Value::LoopNext) => match self.loops.last() {
                Some(it) if value == Value::LoopEnd => Arg::Label(it.end, span),
                Some(it) => Arg::Label(it.next, span),
                None => self.misplaced(span, "a loop"),
            },
            value => match Mark::of(self.program, value) {
                Some(mark) => Arg::Label(mark, span),
                None => {
                    let message = "this foreign function has no address".to_owned();
                    self.error(codes::UNSUPPORTED_OPERAND, span, message);
                    Arg::Faulty
                }
            },
        }
    }

    pub fn misplaced(&mut self, span: Span, construct: &str) -> Arg<'p> {
        let message = format!("this is not inside {construct}");
        self.error(scmc_ir::codes::MISPLACED, span, message);
        Arg::Faulty
    }

    #[inline]
    fn float(&mut self, value: f32, span: Span) -> Arg<'p> {
        if self.encoding.fixed_point {
            let (sixteenths, title) = ((value * 16.0).trunc(), self.dialect.title());
            if !(-32768.0..=32767.0).contains(&sixteenths) {
                let message =
                    format!("{value:?} is outside the floats of {title}, -2048 to 2047.9375");
                self.error(codes::FLOAT_OUT_OF_RANGE, span, message);
                return Arg::Faulty;
            } else if sixteenths == 0.0 && value != 0.0 {
                let message =
                    format!("{value:?} becomes 0.0, as the floats of {title} step by 0.0625");
                let warning = Diagnostic::warning(codes::FLOAT_BECOMES_ZERO, span, message);
                self.diagnostics.push(warning);
            }
        }
        Arg::Float(value)
    }

    pub fn text(&mut self, bytes: &'p [u8], form: TextForm, span: Span) -> Arg<'p> {
        let form = match (self.encoding.text, form) {
            (_, TextForm::Buffer) => TextEncoding::Buffer,
            (TextLiterals::Terminated, _) => TextEncoding::Terminated,
            (TextLiterals::Tagged, TextForm::Label) => TextEncoding::Tagged8,
            (TextLiterals::Tagged, TextForm::Label16) => TextEncoding::Tagged16,
            (TextLiterals::Bare, TextForm::Label) => TextEncoding::Bare,
            (TextLiterals::Bare, _) if self.encoding.is_packed => TextEncoding::Bare,
            // In III and VC only CLEO's commands read this form.
            _ => TextEncoding::Counted,
        };
        if bytes.len() > form.capacity() {
            let (length, room) = (bytes.len(), form.capacity() - usize::from(form.is_padded()));
            let message = format!("the text has {length} characters, and its operand holds {room}");
            self.error(scmc_ir::codes::TEXT_TOO_LONG, span, message);
            return Arg::Faulty;
        }
        Arg::Encoded(Operand::Text { bytes, form })
    }

    fn model(&mut self, name: Symbol, span: Span) -> Arg<'p> {
        if !self.has_header() {
            let name = self.program.symbols.show(name);
            let message = format!("{name} is a level model, which needs the header of a main.scm");
            self.error(codes::MODEL_NEEDS_HEADER, span, message).help =
                Some("write its number from the game's .ide files".to_owned());
            return Arg::Faulty;
        }
        Arg::Int(self.model_number(name, span))
    }

    pub fn model_number(&mut self, name: Symbol, span: Span) -> i32 {
        *self.model_numbers.entry(name).or_insert_with(|| {
            self.models.push((name, span));
            -(self.models.len() as i32)
        })
    }

    fn element(&mut self, place: Place, span: Span) -> Arg<'p> {
        let home = self.slots.homes[place.var];
        let Some(cell) = home.cell else {
            return Arg::Faulty;
        };
        let mut variable = Variable {
            width: home.width,
            ..cell.into()
        };
        match place.subscript {
            Subscript::None | Subscript::Fixed(0) => {}
            Subscript::Fixed(index) => {
                let cells = i64::from(index) * i64::from(home.width.cells());
                let moved = |first: u16, by: i64| u16::try_from(i64::from(first) + by).ok();
                let cell = match cell {
                    Cell::Global(offset) => moved(offset, 4 * cells).map(Cell::Global),
                    Cell::Local(slot) => moved(slot, cells).map(Cell::Local),
                    Cell::Timer(_) => None,
                };
                let Some(cell) = cell else {
                    let message = format!("element {index} lies outside the variables");
                    self.error(codes::UNSUPPORTED_OPERAND, span, message);
                    return Arg::Faulty;
                };
                variable.cell = cell;
            }
            Subscript::Const(constant) => {
                let value = self.program.constants[constant].value;
                let subscript = match self.lower(&value.at(span)) {
                    Arg::Int(index) | Arg::Constant(index) => Subscript::Fixed(index),
                    Arg::Var(index, _) if index.element.is_none() => {
                        return self.indexed(variable, place, index.cell, span);
                    }
                    _ => {
                        let message = "the subscript is not an integer".to_owned();
                        self.error(scmc_ir::codes::BAD_SUBSCRIPT, span, message);
                        return Arg::Faulty;
                    }
                };
                return self.element(Place { subscript, ..place }, span);
            }
            Subscript::Var(index) => {
                return match self.slots.homes[index].cell {
                    Some(index) => self.indexed(variable, place, index, span),
                    None => Arg::Faulty,
                };
            }
        }
        Arg::Var(variable, home.ty)
    }

    fn indexed(
        &mut self,
        mut array: Variable,
        place: Place,
        mut subscript: Cell,
        span: Span,
    ) -> Arg<'p> {
        let (var, title) = (&self.program.vars[place.var], self.dialect.title());
        if !self.dialect.features().indexed_arrays {
            let message = format!("{title} cannot subscript an array with a variable");
            self.error(codes::UNSUPPORTED_OPERAND, span, message).label =
                hints::games_with(|game| game.features().indexed_arrays);
            return Arg::Faulty;
        }
        let (length, limit) = (var.length.unwrap_or(1), self.dialect.limits().array_length);
        if length > limit {
            let message = format!(
                "the array has {length} elements, and {title} takes a variable subscript for {limit}"
            );
            self.error(codes::UNSUPPORTED_OPERAND, span, message);
            return Arg::Faulty;
        }
        if self.encoding.is_packed && !matches!(subscript, Cell::Local(_)) {
            let copy = self.scratch_local(Type::Int);
            self.set(copy, Arg::Var(subscript.into(), Type::Int));
            let Arg::Var(copy, _) = copy else {
                return Arg::Faulty;
            };
            subscript = copy.cell;
        }
        array.element = Some(Element {
            subscript,
            length: length as u8,
            type_code: match var.typing.ty {
                Type::Int => 0,
                Type::Float => 1,
                Type::Text8 => 2,
                Type::Text16 => 3,
            },
        });
        Arg::Var(array, var.typing.ty)
    }
}
