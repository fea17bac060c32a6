//! Finds the locals that a function may read before it writes them.
//!
//! CLEO's call clears a frame. CALL and GOSUB do not, so there the function clears these itself.

use scmc_dialects::Dialect;
use scmc_ir::{
    Action, ActionKind, AssignOp, Callee, FunctionId, IdVec, Operand, Program, Stmt, StmtKind,
    Subscript, Value, VarId,
};

use super::functions::Body;
use super::slots::Slots;
use crate::binary::Cell;

/// A bit for each cell of the frame.
type Cells = u128;

pub struct Unassigned<'a> {
    pub program: &'a Program,
    pub dialect: &'a Dialect,
    pub slots: &'a Slots,
    pub bodies: &'a IdVec<FunctionId, Body<'a>>,
    /// The frame's first slot, its size, and how many of its cells the caller fills.
    pub base: u32,
    pub size: u32,
    pub inputs: u32,
}

/// At one point of the body.
#[derive(Clone, Copy)]
struct State {
    written: Cells,
    read_early: Cells,
}

fn run_of(first: u32, count: u32) -> Cells {
    let ones = Cells::MAX
        .checked_shl(count)
        .map_or(Cells::MAX, |high| !high);
    ones.checked_shl(first).unwrap_or(0)
}

impl Unassigned<'_> {
    pub fn slots_in(&self, body: &[Stmt]) -> Vec<u32> {
        let mut state = State {
            written: run_of(0, self.inputs),
            read_early: 0,
        };
        self.block(body, &mut state);
        let cells =
            (0..self.size.min(Cells::BITS)).filter(|cell| state.read_early >> cell & 1 == 1);
        cells.map(|cell| self.base + cell).collect()
    }

    fn block(&self, block: &[Stmt], state: &mut State) {
        for stmt in block {
            match &stmt.kind {
                StmtKind::Function(_) => continue,
                StmtKind::Label(_) => state.written = run_of(0, self.inputs),
                StmtKind::For(it) => {
                    self.read(&it.first, state);
                    self.write(&it.counter, state);
                    self.read(&it.last, state);
                    self.read(&it.step, state);
                }
                StmtKind::Repeat(it) => {
                    self.write(&it.counter, state);
                    self.read(&it.times, state);
                }
                StmtKind::Do(_) | StmtKind::If(_) | StmtKind::While(_) => {
                    stmt.each_action(|action| self.action(action, state));
                }
                _ => stmt.each_operand(|operand| self.read(operand, state)),
            }
            let before = state.written;
            let has_else = matches!(&stmt.kind, StmtKind::If(it) if it.otherwise.is_some());
            let mut after = if has_else { Cells::MAX } else { before };
            stmt.each_block(|inner| {
                state.written = before;
                self.block(inner, state);
                after &= state.written;
            });
            state.written = match stmt.kind {
                StmtKind::Return(_) | StmtKind::Goto(_) => Cells::MAX,
                _ => after,
            };
        }
    }

    fn action(&self, action: &Action, state: &mut State) {
        match &action.kind {
            ActionKind::Assign(it) if !matches!(it.op, AssignOp::Update(_)) => {
                self.read(&it.value, state);
                self.write(&it.target, state);
            }
            ActionKind::Compute(it) => {
                self.read(&it.left, state);
                self.read(&it.right, state);
                self.write(&it.target, state);
            }
            ActionKind::Call(it) if matches!(it.callee, Callee::Function(id) if !self.bodies[id].can_fail) =>
            {
                it.args.iter().for_each(|arg| self.read(arg, state));
                it.results.iter().for_each(|it| self.write(it, state));
            }
            ActionKind::Command { command, args } => {
                let command = self.dialect.command(*command);
                // An operator's command reads the variable that it writes.
                let only_writes = self.dialect.operator_of(command.id).is_none();
                for is_output in [false, true] {
                    for (index, arg) in args.iter().enumerate() {
                        let writes = command.param(index).is_some_and(|it| it.is_output);
                        match (writes && only_writes, is_output) {
                            (false, false) => self.read(arg, state),
                            (true, true) => self.write(arg, state),
                            _ => {}
                        }
                    }
                }
            }
            _ => action.each_operand(|operand| self.read(operand, state)),
        }
    }

    fn cells(&self, var: VarId, first: u32, count: u32) -> Cells {
        let home = self.slots.homes[var];
        let Some(Cell::Local(slot)) = home.cell else {
            return 0;
        };
        let width = home.width.cells();
        let start = u32::from(slot).wrapping_sub(self.base);
        run_of(
            start.saturating_add(first.saturating_mul(width)),
            count.saturating_mul(width),
        )
    }

    /// The cells that an operand may touch, and those of its subscript if it has one.
    fn touched(&self, operand: &Operand) -> (Cells, Option<Cells>) {
        let Value::Var(place) = self.program.resolve(operand.value) else {
            return (0, None);
        };
        match place.subscript {
            Subscript::Var(index) => {
                let length = self.program.vars[place.var].length.unwrap_or(1);
                (
                    self.cells(place.var, 0, length),
                    Some(self.cells(index, 0, 1)),
                )
            }
            Subscript::Fixed(index) => (self.cells(place.var, index as u32, 1), None),
            _ => (self.cells(place.var, 0, 1), None),
        }
    }

    fn read(&self, operand: &Operand, state: &mut State) {
        let (cells, subscript) = self.touched(operand);
        state.read_early |= (cells | subscript.unwrap_or(0)) & !state.written;
    }

    fn write(&self, operand: &Operand, state: &mut State) {
        match self.touched(operand) {
            (cells, None) => state.written |= cells,
            (_, Some(subscript)) => state.read_early |= subscript & !state.written,
        }
    }
}
