//! Text by its address, for CLEO 4, whose calls and returns carry little but numbers.

use scmc_dialects::{Naming, TextVariables};
use scmc_ir::analysis::{Mark, is_text, is_text_parameter};
use scmc_ir::plan::Operations;
use scmc_ir::{AssignOp, Operand, Type};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::binary::{self, Cell, TextEncoding, Variable, Width};
use crate::codes;

/// The longest text variable, which is how much a caller may copy.
const VARIABLE_BYTES: usize = 16;
/// The longest text that a call can be given as a literal.
const ARGUMENT_BYTES: usize = 255;

/// Bytes that a return points to. They follow it in the code.
struct TextBuffer {
    start: Mark,
    bytes: Vec<u8>,
}

/// What has to follow a call or a return whose texts were replaced by addresses.
#[derive(Default)]
#[must_use]
pub struct Afterwards<'p> {
    buffers: Vec<TextBuffer>,
    /// An address that the call gives, and the variable for its text.
    copies: Vec<[Arg<'p>; 2]>,
}

impl<'p> Emitter<'p> {
    /// Whether functions give their text results as addresses.
    fn returns_addresses(&self) -> bool {
        self.dialect.features().text_variables == TextVariables::Inline
            && self.frames.scheme.is_cleo()
            && !self.dialect.cleo_returns_text()
    }

    pub fn takes_text_by_address(&self, target: Arg<'p>) -> bool {
        target.is_var() && is_text(target.own_type()) && self.returns_addresses()
    }

    fn emit_cleo(&mut self, name: &str, args: &[Arg<'p>]) {
        match self
            .dialect
            .find_command(name.as_bytes(), Naming::Gta3script)
        {
            Some(command) => self.emit(self.op_of(command), args),
            None => {
                let message = format!("this takes {name}, which the commands lack");
                self.error(codes::UNSUPPORTED_OPERATION, self.span, message);
            }
        }
    }

    /// A text variable of scratch locals.
    pub fn scratch_text(&mut self, ty: Type) -> Arg<'p> {
        let width = if ty == Type::Text8 {
            Width::Text8
        } else {
            Width::Text16
        };
        let first = self.scratch_local(ty);
        let is_whole = (1..width.cells()).all(|_| self.scratch_local(ty) != Arg::Faulty);
        match first {
            Arg::Var(variable, _) if is_whole => Arg::Var(Variable { width, ..variable }, ty),
            _ => Arg::Faulty,
        }
    }

    /// Fills a text variable from where `address` points. STRING_FORMAT would run past its end.
    pub fn copy_text_at(&mut self, address: Arg<'p>, target: Arg<'p>) {
        let Arg::Var(variable, ty) = target else {
            return;
        };
        if variable.element.is_some() {
            let copy = self.scratch_text(ty);
            self.copy_text_at(address, copy);
            return self.store(AssignOp::Set, ty, [target, copy], false);
        }
        for index in 0..variable.width.cells() as u16 {
            let cell = match variable.cell {
                Cell::Global(offset) => Cell::Global(offset.wrapping_add(4 * index)),
                Cell::Local(slot) => Cell::Local(slot.wrapping_add(index)),
                timer => timer,
            };
            let cell = Arg::Var(cell.into(), Type::Int);
            let from = if index == 0 {
                address
            } else {
                self.emit_cleo("INT_ADD", &[address, Arg::Int(4 * i32::from(index)), cell]);
                cell
            };
            self.emit_cleo("READ_MEMORY", &[from, Arg::Int(4), Arg::Int(0), cell]);
        }
    }

    /// As [`Self::copy_text_at`], for a foreign function's result, which may be null.
    pub fn copy_foreign_text(&mut self, address: Arg<'p>, target: Arg<'p>) {
        let (bytes, form, done) = (&[][..], TextEncoding::Counted, self.fresh());
        let empty = Arg::Encoded(binary::Operand::Text { bytes, form });
        self.store(AssignOp::Set, target.own_type(), [target, empty], false);
        self.test_equal(Type::Int, [address, Arg::Int(0)], true);
        self.goto_if_false(done);
        self.copy_text_at(address, target);
        self.place(done);
    }

    /// CLEO 4's calls cannot read an element of a text array. A local one is copied for the script's
    /// own function, whose locals take its place.
    pub fn passable_element(&mut self, array: Variable, ty: Type, is_foreign: bool) -> Arg<'p> {
        let element = Arg::Var(array, ty);
        if is_foreign || matches!(array.cell, Cell::Global(_)) {
            let address = self.scratch(Type::Int);
            self.emit_cleo("GET_VAR_POINTER", &[element, address]);
            return address;
        }
        let copy = self.scratch_text(ty);
        self.store(AssignOp::Set, ty, [copy, element], false);
        copy
    }

    /// Replaces `value` with the address of a copy that outlives the function.
    fn lend_text(&mut self, value: &mut Arg<'p>) -> TextBuffer {
        let (start, address) = (self.fresh(), self.scratch(Type::Int));
        self.emit_cleo(
            "GET_LABEL_POINTER",
            &[Arg::Label(start, self.span), address],
        );
        let mut bytes = match *value {
            Arg::Encoded(binary::Operand::Text { bytes, .. }) => bytes.to_vec(),
            variable => {
                let (bytes, form) = (&b"%s"[..], TextEncoding::Counted);
                let format = Arg::Encoded(binary::Operand::Text { bytes, form });
                self.emit_cleo("STRING_FORMAT", &[address, format, variable]);
                let is_address = !is_text(variable.own_type());
                vec![
                    0;
                    if is_address {
                        ARGUMENT_BYTES
                    } else {
                        VARIABLE_BYTES
                    }
                ]
            }
        };
        bytes.resize((bytes.len() + 1).max(VARIABLE_BYTES), 0);
        *value = address;
        TextBuffer { start, bytes }
    }

    /// For the values of a return, each with its operand in the source.
    pub fn lend_texts(&mut self, values: &mut [Arg<'p>], operands: &[Operand]) -> Afterwards<'p> {
        let mut afterwards = Afterwards::default();
        for (value, operand) in values.iter_mut().zip(operands) {
            if self.returns_addresses()
                && (is_text(value.own_type())
                    || is_text_parameter(operand.value, self.program, self.scope))
            {
                afterwards.buffers.push(self.lend_text(value));
            }
        }
        afterwards
    }

    /// For the variables that take the results of CLEO's call.
    pub fn receive_texts(&mut self, targets: &mut [Arg<'p>]) -> Afterwards<'p> {
        let mut afterwards = Afterwards::default();
        for target in targets {
            if self.takes_text_by_address(*target) {
                let address = self.scratch(Type::Int);
                afterwards
                    .copies
                    .push([address, std::mem::replace(target, address)]);
            }
        }
        afterwards
    }

    #[inline]
    pub fn finish_texts(&mut self, afterwards: Afterwards<'p>) {
        for [address, target] in afterwards.copies {
            self.with_scratch(|this| this.copy_text_at(address, target));
        }
        for buffer in afterwards.buffers {
            self.place(buffer.start);
            self.data_origins.push(self.origins.len());
            self.note_origin();
            self.code.extend(buffer.bytes);
        }
    }
}
