//! Writes the instructions of one frame.

mod gosubs;

use rustc_hash::FxHashMap;
use scmc_ir::Span;

use super::cells::{Cells, Group};
use super::flow::Flow;
use super::older::{self, Version};
use super::sizes::stack_size;
use super::steps::{Access, Element, Mark, Mode, Step};
use crate::binary::{Frame, Instruction, Op, Operand, Sym, Symbols, state};

/// The compare flag, in a script that reads it. No name in a source has a `#`.
pub const FLAG: &str = "flag#";
/// Set by a function that ends the script, since no instruction does that from inside a call.
pub const ENDED: &str = "ended#";

/// What all frames share.
pub struct Whole<'c> {
    pub version: Version,
    pub symbols: Symbols,
    pub source: Sym,
    pub globals: Cells<'c>,
    pub global_names: Vec<Sym>,
    pub callee_names: Vec<Sym>,
    pub may_end_in_call: bool,
}

/// Where a jump goes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Target {
    Mark(Mark),
    /// The code after a step.
    After(usize),
    /// The code that finds where a GOSUB came from.
    Dispatch,
    Exit,
}

pub struct FrameWriter<'w, 'c> {
    pub whole: &'w mut Whole<'c>,
    flow: &'w Flow<'c>,
    locals: Cells<'c>,
    /// The name and slot of each group.
    slots: Vec<(Sym, i32)>,
    is_top: bool,
    frame: Frame,
    /// The first slot that the end of a block clears.
    temporary: i32,
    statics: FxHashMap<Sym, i32>,
    places: FxHashMap<Target, usize>,
    jumps: Vec<(usize, Target)>,
    pub span: Span,
    spans: Vec<Span>,
}

impl<'w, 'c> FrameWriter<'w, 'c> {
    /// `names` has one for each group of locals. The top level has no `parameters`.
    pub fn new(
        whole: &'w mut Whole<'c>,
        flow: &'w Flow<'c>,
        locals: Cells<'c>,
        names: Vec<Sym>,
        parameters: Option<usize>,
    ) -> Self {
        let count = parameters.unwrap_or(0) as u32;
        let mut frame = Frame {
            source: Some(whole.source),
            ..Frame::default()
        };
        // Slot 0 is `self`.
        let (mut next, mut named) = (count as i32 + 1, FxHashMap::default());
        let mut slot_of = |(group, name): (&Group, Sym)| {
            if !group.is_array && group.cells.start < count {
                named.insert(group.cells.start, name);
                return (name, group.cells.start as i32 + 1);
            }
            next += 1;
            (name, next - 1)
        };
        let slots = locals.groups.iter().zip(names).map(&mut slot_of).collect();
        for cell in 0..count {
            let name = named.get(&cell).copied();
            let name = name.unwrap_or_else(|| whole.symbols.intern(format!("argument#{cell}")));
            frame.parameters.push((name, cell as i32 + 1));
        }
        frame.locals = next + i32::from(!flow.gosubs.is_empty());
        Self {
            whole,
            flow,
            locals,
            slots,
            is_top: parameters.is_none(),
            temporary: frame.locals,
            frame,
            statics: FxHashMap::default(),
            places: FxHashMap::default(),
            jumps: Vec::new(),
            span: flow.code.steps[flow.entry].1,
            spans: Vec::new(),
        }
    }

    pub fn emit(&mut self, op: Op, operands: Vec<Operand>) {
        self.frame.code.push(Instruction::new(op, operands));
        self.spans.push(self.span);
    }

    pub fn op(&mut self, op: Op) {
        self.emit(op, Vec::new());
    }

    fn with_number(&mut self, op: Op, number: i32) {
        self.emit(op, vec![Operand::int(number)]);
    }

    fn operator(&mut self, name: &str) {
        let name = self.whole.symbols.intern(name);
        self.emit(Op::BinaryOperator, vec![Operand::Symbol(name)]);
    }

    fn jump(&mut self, op: Op, target: Target) {
        self.jumps.push((self.frame.code.len(), target));
        self.with_number(op, 0);
    }

    fn place(&mut self, target: Target) {
        self.places.insert(target, self.frame.code.len());
    }

    fn local(&mut self, op: Op, (name, slot): (Sym, i32)) {
        self.frame.locals = self.frame.locals.max(slot + 1);
        self.emit(op, vec![Operand::Path(vec![name]), Operand::int(slot)]);
    }

    /// Each frame numbers the statics by itself, in the order of their first use or definition.
    pub fn static_slot(&mut self, name: Sym) -> i32 {
        let next = self.statics.len() as i32;
        *self.statics.entry(name).or_insert(next)
    }

    fn static_path(&mut self, op: Op, path: Vec<Sym>) {
        let slot = path.last().map_or(0, |&name| self.static_slot(name));
        self.emit(op, vec![Operand::Path(path), Operand::int(slot)]);
    }

    fn own_static(&mut self, op: Op, name: &str) {
        let name = self.whole.symbols.intern(name);
        self.static_path(op, vec![name; 2]);
    }

    fn assign(&mut self, destination: impl FnOnce(&mut Self), value: impl FnOnce(&mut Self)) {
        if self.whole.version.is_older() {
            destination(self);
            value(self);
        } else {
            value(self);
            destination(self);
        }
        self.op(Op::AssignPop);
    }

    fn set_bool(&mut self, name: &str, value: bool) {
        self.assign(
            |this| this.own_static(Op::VariablePush, name),
            |this| this.with_number(Op::BoolConst, value.into()),
        );
    }

    /// An older assignment cannot take a value that is on the stack already, so that is tested.
    fn keep_flag(&mut self, past: Target) {
        if self.whole.version.is_older() {
            self.set_bool(FLAG, false);
            self.jump(Op::LogicalAnd, past);
            self.set_bool(FLAG, true);
            self.with_number(Op::BoolConst, 1);
            self.place(past);
        } else {
            self.own_static(Op::VariablePush, FLAG);
            self.op(Op::Assign);
        }
    }

    fn define_static(&mut self, name: Sym) {
        self.static_slot(name);
        self.emit(Op::StaticDefine, vec![Operand::Symbol(name)]);
    }

    pub fn define_globals(&mut self) {
        for index in 0..self.whole.global_names.len() {
            let name = self.whole.global_names[index];
            self.define_static(name);
            self.initialise(true, index, |this| {
                this.static_path(Op::VariablePush, vec![name; 2])
            });
        }
        for (name, is_used) in [
            (FLAG, self.flow.code.reads_flag),
            (ENDED, self.whole.may_end_in_call),
        ] {
            if is_used {
                let sym = self.whole.symbols.intern(name);
                self.define_static(sym);
                self.set_bool(name, false);
            }
        }
    }

    fn cells(&self, are_global: bool) -> &Cells<'c> {
        if are_global {
            &self.whole.globals
        } else {
            &self.locals
        }
    }

    /// A variable that is not set is nil, where GTA has zero.
    fn initialise(&mut self, is_global: bool, index: usize, destination: impl FnOnce(&mut Self)) {
        let group = &self.cells(is_global).groups[index];
        let (cells, is_array) = (group.cells.clone(), group.is_array);
        let passed = if is_global {
            0
        } else {
            self.frame.parameters.len() as u32
        };
        if group.is_set_first || !is_array && cells.start < passed {
            return;
        }
        self.assign(destination, |this| {
            if is_array {
                this.with_number(Op::ArrayConst, cells.len() as i32);
            }
            for cell in cells {
                match this.cells(is_global).floats.contains(&cell) {
                    _ if cell < passed => {
                        this.local(Op::VariableEval, this.frame.parameters[cell as usize])
                    }
                    true => this.with_number(Op::FloatConst, 0),
                    false => this.with_number(Op::IntConst, 0),
                }
                if is_array {
                    this.op(Op::ArrayPush);
                }
            }
        });
    }

    fn variable(&mut self, access: &Access) {
        let cells = self.cells(access.is_global);
        let index = cells.index_of(access);
        let group = &cells.groups[index];
        let (is_array, offset) = (group.is_array, access.cells.start - group.cells.start);
        let is_read = access.mode == Mode::Read;
        let op = if is_read || is_array {
            Op::VariableEval
        } else {
            Op::VariablePush
        };
        match access.is_global {
            true => self.static_path(op, vec![self.whole.global_names[index]; 2]),
            false => self.local(op, self.slots[index]),
        }
        match &access.element {
            _ if !is_array => return,
            Element::Fixed(element) => self.with_number(Op::IntConst, (offset + element) as i32),
            Element::Indexed(subscript) => {
                self.variable(subscript);
                if offset > 0 {
                    self.with_number(Op::IntConst, offset as i32);
                    self.operator("__add__");
                }
            }
        }
        self.op(if is_read {
            Op::ElementEval
        } else {
            Op::ElementPush
        });
    }

    fn step(&mut self, index: usize) {
        let (code, past) = (self.flow.code, Target::After(index));
        self.span = code.steps[index].1;
        match &code.steps[index].0 {
            Step::Plain(op, operands) => self.emit(*op, operands.clone()),
            Step::Mark(mark) => self.place(Target::Mark(*mark)),
            Step::Jump(op, mark) => self.jump(*op, Target::Mark(*mark)),
            Step::Variable(access) | Step::Destination(access) => self.variable(access),
            Step::Callee(callee) => {
                self.static_path(Op::VariableEval, vec![self.whole.callee_names[*callee]; 2])
            }
            Step::Native(path) => self.static_path(Op::VariableEval, path.clone()),
            Step::Temporary(op, name) => self.local(*op, (*name, self.temporary)),
            Step::Leave => self.emit(
                Op::Leave,
                vec![Operand::int(0), Operand::int(self.temporary)],
            ),
            Step::KeepFlag if code.reads_flag => self.keep_flag(past),
            Step::SetFlag(value) if code.reads_flag => self.set_bool(FLAG, *value),
            Step::GetFlag => self.own_static(Op::VariableEval, FLAG),
            Step::AfterCall { stack_depth } if self.whole.may_end_in_call => {
                self.own_static(Op::VariableEval, ENDED);
                self.jump(Op::JumpIfFalse, past);
                (1..*stack_depth).for_each(|_| self.op(Op::Pop));
                if self.is_top {
                    self.op(Op::Pop);
                    self.jump(Op::Jump, Target::Exit);
                } else {
                    self.with_number(Op::SetState, state::RETURN);
                }
                self.place(past);
            }
            Step::Gosub(mark) => self.gosub(index, *mark),
            Step::Resume => self.resume(),
            Step::ResumeIfAny if !self.flow.gosubs.is_empty() => self.resume_if_any(past),
            Step::Return(_) => self.with_number(Op::SetState, state::RETURN),
            Step::Terminate if !self.is_top => {
                self.set_bool(ENDED, true);
                self.op(Op::VoidConst);
                self.with_number(Op::SetState, state::RETURN);
            }
            Step::Terminate | Step::End if self.flow.reached.last() != Some(&index) => {
                self.jump(Op::Jump, Target::Exit);
            }
            _ => {}
        }
    }

    /// The frame, and the span of each of its instructions.
    pub fn finish(mut self) -> (Frame, Vec<Span>) {
        let flow = self.flow;
        self.span = flow.code.steps[flow.entry].1;
        for index in 0..self.slots.len() {
            self.initialise(false, index, |this| {
                this.local(Op::VariablePush, this.slots[index])
            });
        }
        if !flow.gosubs.is_empty() {
            self.set_gosubs(|this| this.op(Op::NilConst));
        }
        if let Step::Mark(entry) = flow.code.steps[flow.entry].0
            && flow.reached[0] != flow.entry
        {
            self.jump(Op::Jump, Target::Mark(entry));
        }
        flow.reached.iter().for_each(|&index| self.step(index));
        if self.is_top {
            self.place(Target::Exit);
            if self.temporary > 1 {
                self.emit(Op::Leave, vec![Operand::int(0), Operand::int(1)]);
            }
            self.with_number(Op::SetState, state::EXIT);
        }
        for (index, target) in &self.jumps {
            self.frame.code[*index].operands = vec![Operand::int(self.places[target] as i32)];
        }
        self.frame.statics = self.statics.len() as i32;
        let Whole {
            version, symbols, ..
        } = self.whole;
        if version.is_older() {
            older::rewrite(&mut self.frame, &mut self.spans, *version, symbols);
        }
        self.frame.stack = stack_size(&self.frame.code, *version);
        (self.frame, self.spans)
    }
}
