//! GOSUB and RETURN, as jumps within a frame.

use super::{FrameWriter, Target};
use crate::binary::Op;
use crate::lower::steps::Mark;

/// The open GOSUBs: nil, or an array of a site's number and the GOSUBs before it.
const GOSUBS: &str = "gosubs#";

impl FrameWriter<'_, '_> {
    fn gosubs(&mut self, op: Op) {
        let name = self.whole.symbols.intern(GOSUBS);
        self.local(op, (name, self.temporary - 1));
    }

    fn of_innermost_gosub(&mut self, element: i32) {
        self.gosubs(Op::VariableEval);
        self.with_number(Op::IntConst, element);
        self.op(Op::ElementEval);
    }

    pub(super) fn set_gosubs(&mut self, value: impl FnOnce(&mut Self)) {
        self.assign(|this| this.gosubs(Op::VariablePush), value);
    }

    pub(super) fn gosub(&mut self, index: usize, mark: Mark) {
        let site = self.flow.gosubs.partition_point(|&it| it < index);
        self.set_gosubs(|this| {
            this.with_number(Op::ArrayConst, 2);
            this.with_number(Op::IntConst, site as i32);
            this.op(Op::ArrayPush);
            this.gosubs(Op::VariableEval);
            this.op(Op::ArrayPush);
        });
        self.jump(Op::Jump, Target::Mark(mark));
        self.place(Target::After(index));
        self.set_gosubs(|this| this.of_innermost_gosub(1));
    }

    /// The machine has no computed jump. Every RETURN comes to the chain that the first one wrote.
    pub(super) fn resume(&mut self) {
        if self.places.contains_key(&Target::Dispatch) {
            return self.jump(Op::Jump, Target::Dispatch);
        }
        self.place(Target::Dispatch);
        let sites = &self.flow.gosubs;
        for (number, &site) in sites.iter().enumerate() {
            if number + 1 == sites.len() {
                return self.jump(Op::Jump, Target::After(site));
            }
            self.of_innermost_gosub(0);
            self.with_number(Op::IntConst, number as i32);
            self.operator("__eq__");
            self.jump(Op::JumpIfTrue, Target::After(site));
        }
    }

    pub(super) fn resume_if_any(&mut self, past: Target) {
        self.gosubs(Op::VariableEval);
        self.op(Op::NilConst);
        self.operator("__ne__");
        self.jump(Op::JumpIfFalse, past);
        self.resume();
        self.place(past);
    }
}
