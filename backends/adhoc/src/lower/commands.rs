//! The commands that the machine has instructions for, and natives.

use scmc_dialects::{Command, CommandId, ParamKind, Role, Support};
use scmc_ir::{Operand, Type, Value};

use super::emitter::Emitter;
use super::steps::{Mark, Step};
use super::{PRINT, SLEEP};
use crate::binary::{Op, state};

fn type_of(kind: ParamKind) -> Option<Type> {
    match kind {
        ParamKind::Any => None,
        ParamKind::Int | ParamKind::Constant | ParamKind::Label => Some(Type::Int),
        ParamKind::Float => Some(Type::Float),
        _ => Some(Type::Text16),
    }
}

impl Emitter<'_> {
    /// Whether it leaves a truth on the stack.
    pub fn command(&mut self, id: CommandId, args: &[Operand], is_tested: bool) -> bool {
        let command = self.dialect.command(id);
        match (command.role, args) {
            (None, _) if command.support == Support::Implemented => {
                return self.native(&command, args);
            }
            (Some(Role::Nop), []) => self.op(Op::Nop),
            (Some(Role::Wait), [time]) => self.wait(time),
            (Some(Role::Goto), [label]) => {
                if let Some(mark) = self.target(label) {
                    self.jump(Op::Jump, mark);
                }
            }
            (Some(Role::Gosub), [label]) => {
                if let Some(mark) = self.target(label) {
                    self.push(Step::Gosub(mark));
                }
                if is_tested {
                    self.get_flag();
                }
                return is_tested;
            }
            (Some(Role::Return), []) => self.resume(),
            (Some(Role::Terminate | Role::TerminateCustom), []) => self.push(Step::Terminate),
            _ => {
                let what = format!("way to run {}", command.name);
                self.lacks(self.span, &what, "write it as an operator or a statement");
            }
        }
        false
    }

    fn target(&mut self, label: &Operand) -> Option<Mark> {
        if let Value::Label(label) = self.program.resolve(label.value) {
            return Some(label.into());
        }
        self.lacks(label.span, "jumps to an address", "write a label");
        None
    }

    fn native_function(&mut self, path: &[&str]) {
        let path = path.iter().map(|it| self.code.symbols.intern(it)).collect();
        self.push(Step::Native(path));
    }

    fn wait(&mut self, time: &Operand) {
        let milliseconds = self.program.int_value(time.value, self.dialect);
        if milliseconds.is_some_and(|it| it <= 0) {
            return self.yield_frame();
        } else if self.version.is_older() {
            return self.count_frames(time);
        }
        self.native_function(&SLEEP);
        if let Some(milliseconds) = milliseconds {
            self.float(milliseconds as f32 / 1000.0);
        } else {
            self.convert(time, Type::Float);
            self.float(1000.0);
            self.with_symbol(Op::BinaryOperator, "__div__");
        }
        self.with_number(Op::Call, 1);
        self.op(Op::Pop);
    }

    fn yield_frame(&mut self) {
        self.op(Op::VoidConst);
        self.with_number(Op::SetState, state::YIELD);
    }

    /// Counts down thirds of a millisecond, of which a frame at 60 Hz has a whole number.
    fn count_frames(&mut self, time: &Operand) {
        const THIRDS_IN_A_FRAME: i32 = 50;
        let left = self.code.symbols.intern("wait#");
        self.set_temporary(left, |this| {
            this.value(time, Some(Type::Int));
            this.with_number(Op::IntConst, 3);
            this.with_symbol(Op::BinaryOperator, "__mul__");
        });
        let top = self.here();
        self.yield_frame();
        self.push(Step::Temporary(Op::VariablePush, left));
        self.with_number(Op::IntConst, THIRDS_IN_A_FRAME);
        self.with_symbol(Op::BinaryAssignOperator, "__sub__");
        self.op(Op::Pop);
        self.push(Step::Temporary(Op::VariableEval, left));
        self.with_number(Op::IntConst, 0);
        self.with_symbol(Op::BinaryOperator, "__gt__");
        self.jump(Op::JumpIfTrue, top);
    }

    /// A native gives its truth and then its outputs: one as it is, and several in an array.
    fn native(&mut self, command: &Command<'_>, args: &[Operand]) -> bool {
        let (mut inputs, mut outputs) = (Vec::new(), Vec::new());
        for (index, arg) in args.iter().enumerate() {
            let param = command.param(index);
            let typed = (arg, param.and_then(|it| type_of(it.kind)));
            match param.is_some_and(|it| it.is_output) {
                true => outputs.push(typed),
                false => inputs.push(typed),
            }
        }
        let call = |this: &mut Self| this.call_native(command, &inputs);
        match (&outputs[..], command.is_condition) {
            ([], true) => call(self),
            ([], false) => {
                call(self);
                self.op(Op::Pop);
            }
            (&[(output, ty)], false) => self.store_call(output, ty, call),
            (_, is_condition) => {
                self.keep_results(call);
                self.unpack(is_condition.into(), outputs.into_iter());
                if is_condition {
                    self.result(0);
                }
            }
        }
        command.is_condition
    }

    fn call_native(&mut self, command: &Command<'_>, inputs: &[(&Operand, Option<Type>)]) {
        let is_print = command.name == PRINT
            && !command.is_condition
            && !command.params.iter().any(|it| it.is_output);
        if !is_print {
            self.native_function(&[command.name; 2]);
        }
        for &(input, ty) in inputs {
            match self.program.resolve(input.value) {
                Value::Text(text, _) => match &self.program.symbols[text] {
                    [] => self.with_number(Op::StringPush, 0),
                    text => self.with_symbol(Op::StringConst, text),
                },
                _ => self.value(input, ty),
            }
        }
        let op = if is_print { Op::Print } else { Op::Call };
        self.with_number(op, inputs.len() as i32);
    }
}
