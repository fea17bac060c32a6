//! The whole image, and how a running script starts and ends.
//!
//! The game never frees what `MallocArray` gives, so a script that ends puts its stack on a list,
//! and the next one to start takes it from there. One that is killed cannot do that. So the stacks
//! of scripts with a known id stay on a second list, each with the id of its last user.

use std::collections::BTreeSet;
use std::ops::Range;

use scmc_ir::{Operand, ScriptKind, Slot, Storage, Value};

use super::Trap;
use super::emitter::{Area, Emitter, Mark, Stack, Stub, emit};
use super::operands::{Kind, Source};
use super::storage::{
    FRAME, FRAME_HEADER, HAS_LENT_STACK, POINTER, RETURN_ADDRESS, STACK_LIMIT, STACK_TOP,
    TEMPORARIES, is_called, register,
};
use crate::Op;
use crate::word::Bank;

/// More cells than this are cleared by a loop.
const MOST_UNROLLED: usize = 8;
/// Before a lent stack come the next one's address and its user's id.
const LOAN_HEADER: i32 = 2;

impl Emitter<'_> {
    pub fn program(&mut self) {
        for (id, script) in self.program.scripts.iter() {
            (self.span, self.script_scope) = (script.span, script.scope);
            if id.0 == 0 {
                self.scope = script.scope;
                self.set_up(0, Stack::Unused, &self.numbered_locals());
            }
            if let ScriptKind::Mission { .. } | ScriptKind::Streamed { .. } = script.kind {
                self.lacks(script.span, "missions or streamed scripts", "");
            }
            self.run_into(script.scope);
            self.block(&script.body);
        }
        if self.is_live {
            self.terminate();
        }
        self.note_transfers();
        for (stub, (mark, span)) in std::mem::take(&mut self.stubs) {
            self.span = span;
            if let Stub::Start { .. } = stub {
                self.close_script();
            }
            self.place_entry(mark);
            match stub {
                Stub::Call { to, inputs } => self.call_stub(to, inputs),
                Stub::Exit => self.exit_stub(),
                Stub::Start { to, inputs, stack } => {
                    self.set_up(inputs, stack, &BTreeSet::new());
                    self.goto(to);
                }
            }
        }
        self.close_script();
    }

    /// The game scans a script up to its `End` when it starts it.
    fn close_script(&mut self) {
        if self.last_op != Some(Op::Return) {
            emit!(self, Return);
        }
        emit!(self, End);
    }

    fn note_transfers(&mut self) {
        let called = |scope| is_called(self.program, scope).then_some(scope);
        let scoped = |&(from, to): &(_, Mark)| Some((from, *self.scopes.get(&to)?));
        let mut crosses =
            (self.jumps.iter().filter_map(scoped)).any(|it| self.have_other_frames(it.0, it.1));
        for (from, to) in self.calls.iter().filter_map(scoped) {
            crosses |= called(to).is_none();
            self.found.calls.insert((called(from), to));
        }
        let started = self.stubs.keys().filter_map(|stub| match stub {
            Stub::Start { to, .. } => self.scopes.get(to),
            _ => None,
        });
        self.found.shared_frames |= crosses || started.copied().filter_map(called).count() > 0;
    }

    /// The `LVar`s that a source names by number. They keep what the script's starter put there.
    fn numbered_locals(&self) -> BTreeSet<u32> {
        let vars = self.program.vars.as_slice().iter();
        vars.filter_map(|var| match var.storage {
            Storage::Local {
                scope,
                slot: Slot::Fixed(slot),
            } if var.name.is_none() && scope == self.script_scope => Some(slot),
            _ => None,
        })
        .collect()
    }

    /// A stack that is lent or holds inputs comes from the starter, with its address in POINTER.
    fn set_up(&mut self, inputs: u32, stack: Stack, kept: &BTreeSet<u32>) {
        let (cells, registers) = (self.layout.script_cells, self.layout.registers);
        if self.needs.stack {
            if inputs == 0 && stack == Stack::Unused {
                self.take_stack();
            }
            if self.needs.lent_stacks {
                emit!(self, Set, HAS_LENT_STACK, i32::from(stack == Stack::Lent));
            }
            emit!(self, Set, FRAME, POINTER);
            emit!(self, Set, STACK_TOP, FRAME);
            emit!(self, Add, STACK_TOP, 4 * (FRAME_HEADER + cells) as i32);
            emit!(self, Set, STACK_LIMIT, FRAME);
            emit!(self, Add, STACK_LIMIT, 4 * self.layout.stack_words as i32);
            let back = self.cell(Area::Frame, RETURN_ADDRESS);
            emit!(self, Set, back, Trap::NothingToReturnTo as i32);
            self.clear_frame(inputs.max(registers)..cells);
        } else if !self.needs.moving_base && self.layout.globals > 0 {
            emit!(self, UseArray, self.data);
        }
        for cell in (0..cells.min(registers)).filter(|it| !kept.contains(it)) {
            if cell >= inputs {
                emit!(self, Set, register(cell), 0);
                continue;
            } else if cell == 0 {
                emit!(self, UseBuf, FRAME);
            }
            // This moves a word of either type.
            emit!(self, BufPeek, register(cell), (FRAME_HEADER + cell) as i32);
        }
    }

    fn words_of_stack(&self) -> i32 {
        (self.layout.stack_words + FRAME_HEADER + self.needs.staged) as i32
    }

    /// Leaves its address in POINTER.
    fn take_stack(&mut self) {
        let next = TEMPORARIES[0];
        let words = self.words_of_stack();
        let list = self.cell(Area::Globals, self.free_stacks());
        emit!(self, Set, POINTER, list);
        emit!(self, IfEq, POINTER, 0);
        emit!(self, MallocArray, words, POINTER);
        emit!(self, Else);
        emit!(self, UseBuf, POINTER);
        emit!(self, BufRead1, next);
        emit!(self, Set, list, next);
        emit!(self, EndIf);
        (self.found.stack, self.found.moving_base, self.base) = (true, true, None);
    }

    /// Finds one whose user is gone, or adds one. Leaves its address in POINTER.
    fn lend_stack(&mut self) {
        let [next, user, _] = TEMPORARIES;
        let (words, search) = (LOAN_HEADER + self.words_of_stack(), self.fresh());
        self.found.lent_stacks = true;
        let list = self.cell(Area::Globals, self.lent_stacks());
        emit!(self, Set, POINTER, list);
        self.place_entry(search);
        emit!(self, IfEq, POINTER, 0);
        emit!(self, Set, next, list);
        emit!(self, MallocArray, words, POINTER);
        emit!(self, Set, Bank::ArrayVar.word(0), next);
        self.point_at(self.data);
        emit!(self, Set, list, POINTER);
        emit!(self, Else);
        emit!(self, UseBuf, POINTER);
        emit!(self, BufRead2, next, user);
        emit!(self, IsThreadRunning, user, user);
        emit!(self, IfEq, user, 1);
        emit!(self, Set, POINTER, next);
        self.then_goto(search);
        emit!(self, EndIf);
        emit!(self, Add, POINTER, 4 * LOAN_HEADER);
    }

    pub fn clear_frame(&mut self, cells: Range<u32>) {
        if cells.len() <= MOST_UNROLLED {
            for cell in cells {
                let word = self.cell(Area::Frame, FRAME_HEADER + cell);
                emit!(self, Set, word, 0);
            }
            return;
        }
        emit!(self, Set, POINTER, FRAME);
        emit!(self, Loop, cells.len() as i32);
        self.point_at(POINTER);
        let first = Bank::ArrayVar.word((FRAME_HEADER + cells.start) as i32);
        emit!(self, Set, first, 0);
        emit!(self, Add, POINTER, 4);
        emit!(self, EndLoop);
    }

    pub fn terminate(&mut self) {
        if self.needs.stack {
            let exit = self.stub(Stub::Exit);
            self.goto(exit);
        } else if std::mem::take(&mut self.is_live) {
            emit!(self, Return);
        }
    }

    fn exit_stub(&mut self) {
        if self.needs.lent_stacks {
            emit!(self, IfEq, HAS_LENT_STACK, 1);
            emit!(self, Return);
            emit!(self, EndIf);
        }
        let next = TEMPORARIES[0];
        emit!(self, Set, POINTER, STACK_LIMIT);
        emit!(self, Sub, POINTER, 4 * self.layout.stack_words as i32);
        let list = self.cell(Area::Globals, self.free_stacks());
        emit!(self, Set, next, list);
        emit!(self, Set, list, POINTER);
        self.point_at(POINTER);
        emit!(self, Set, Bank::ArrayVar.word(0), next);
        emit!(self, Return);
    }

    pub fn start_point(&mut self, target: &Operand) -> Option<Mark> {
        match self.program.resolve(target.value) {
            Value::Function(function) => Some(self.entry_of(function)),
            _ => self.target(target),
        }
    }

    pub fn start_script(&mut self, target: &Operand, args: &[Operand]) {
        if let Some(start) = self.prepare_start(target, args, Stack::Unused) {
            emit!(self, Exec, start);
        }
    }

    pub fn start_with_id(&mut self, target: &Operand, id: &Operand, args: &[Operand]) {
        let Some(start) = self.prepare_start(target, args, Stack::Lent) else {
            return;
        };
        let new_id = TEMPORARIES[1];
        emit!(self, ExecGetTid, start, new_id);
        if self.needs.stack {
            emit!(self, Sub, POINTER, 4 * LOAN_HEADER);
            self.point_at(POINTER);
            emit!(self, Set, Bank::ArrayVar.word(1), new_id);
        }
        let id = self.typed(id, Kind::Int);
        self.copy(id, Source::register(new_id), Kind::Int);
    }

    /// Hands over the stack and the inputs. Gives the place where the script starts.
    fn prepare_start(&mut self, target: &Operand, args: &[Operand], stack: Stack) -> Option<Mark> {
        let to = self.start_point(target)?;
        let inputs = args.len() as u32;
        self.found.script_inputs = self.found.script_inputs.max(inputs);
        self.found.staged = self.found.staged.max(inputs);
        self.pass(args, &[], Area::AboveFrame, 0);
        match stack {
            Stack::Lent if self.needs.stack => self.lend_stack(),
            Stack::Unused if inputs > 0 => self.take_stack(),
            _ => {}
        }
        if inputs > 0 {
            self.point_at(POINTER);
            emit!(self, UseBuf, STACK_TOP);
            for cell in FRAME_HEADER..FRAME_HEADER + inputs {
                emit!(self, BufRead1, Bank::ArrayVar.word(cell as i32));
            }
        }
        Some(self.stub(Stub::Start { to, inputs, stack }))
    }
}
