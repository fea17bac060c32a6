//! Where variables live.
//!
//! Globals are words at the end of the image. A script's first locals are its `LVar`s. Its other
//! locals, and those of functions, are in frames on its stack.

use scmc_dialects::Type;
use scmc_ir::{
    Diagnostic, IdVec, Program, ScopeId, ScopeKind, Slot, Span, Storage, Subscript, Value, Var,
    VarId, walk,
};

use super::needs::Needs;
use crate::codes::{TOO_LARGE, UNSUPPORTED};
use crate::word::Bank;

/// How many `LVar`s hold locals. The compiler has the rest.
const LOCAL_REGISTERS: u32 = 9;
/// For the left operand, the right operand, and an operation's own steps.
pub const TEMPORARIES: [i32; 3] = [register(9), register(10), register(11)];
pub const POINTER: i32 = register(12);
pub const STACK_LIMIT: i32 = register(13);
pub const STACK_TOP: i32 = register(14);
pub const FRAME: i32 = register(15);
/// The result of the last condition, where something reads it later.
pub const TRUTH: i32 = Bank::LocalFlag.word(0);
pub const HAS_RESULTS: i32 = Bank::LocalFlag.word(1);
pub const HAS_LENT_STACK: i32 = Bank::LocalFlag.word(2);

/// A frame starts with these two words.
pub const RETURN_ADDRESS: u32 = 0;
pub const CALLERS_FRAME: u32 = 1;
pub const FRAME_HEADER: u32 = 2;

const MOST_GLOBALS: u32 = 1 << 18;
const MOST_STACK_WORDS: u32 = 1 << 15;
const GOSUB_WORDS: u32 = 32;
const RECURSION_DEPTH: u32 = 100;

pub const fn register(index: u32) -> i32 {
    Bank::LocalVar.word(index as i32)
}

#[derive(Clone, Copy)]
pub enum Home {
    Global(u32),
    Local(ScopeId, u32),
    /// Its error has been reported.
    Nowhere,
}

pub struct Layout {
    pub homes: IdVec<VarId, Home>,
    pub globals: u32,
    /// The cells of each scope's frame, without the header.
    cells: IdVec<ScopeId, u32>,
    /// The cells below this are `LVar`s, in a script's own frame.
    pub registers: u32,
    pub script_cells: u32,
    /// From the start of a stack to its limit.
    pub stack_words: u32,
}

pub fn is_called(program: &Program, scope: ScopeId) -> bool {
    program.scopes[scope].kind != ScopeKind::Script
}

impl Layout {
    pub fn new(program: &Program, needs: &Needs, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let mut layout = Self {
            homes: program.vars.ids().map(|_| Home::Nowhere).collect(),
            globals: 0,
            cells: program.scopes.ids().map(|_| 0).collect(),
            registers: 0,
            script_cells: needs.script_inputs,
            stack_words: 0,
        };
        layout.place_variables(program, diagnostics);
        let shares = |&scope: &ScopeId| needs.shared_frames || !is_called(program, scope);
        let sharing = || program.scopes.ids().filter(shares);
        layout.script_cells = sharing()
            .map(|scope| layout.cells[scope])
            .fold(needs.script_inputs, u32::max);
        sharing().for_each(|scope| layout.cells[scope] = layout.script_cells);
        if !needs.shared_frames {
            layout.registers = layout.first_indexed_cell(program).min(LOCAL_REGISTERS);
        }
        layout.size_stack(program, needs, diagnostics);
        layout
    }

    pub fn cells(&self, scope: ScopeId) -> u32 {
        self.cells[scope]
    }

    pub fn frame_words(&self, scope: ScopeId) -> u32 {
        FRAME_HEADER + self.cells[scope]
    }

    fn place_variables(&mut self, program: &Program, diagnostics: &mut Vec<Diagnostic>) {
        let end = |first: u32, var: &Var| first.saturating_add(var.length.unwrap_or(1));
        let fixed_ends = (program.vars.as_slice().iter()).filter_map(|var| match var.storage {
            Storage::Global {
                slot: Slot::Fixed(slot),
                ..
            } => Some(end(slot, var)),
            _ => None,
        });
        let mut next_global = fixed_ends
            .filter(|&it| it <= MOST_GLOBALS)
            .fold(0, u32::max);
        let mut next_local = self.cells.clone();
        for (id, var) in program.vars.iter() {
            let take = |slot: Slot, next: &mut u32| match slot {
                Slot::Fixed(slot) => slot,
                Slot::Next => std::mem::replace(next, end(*next, var)),
            };
            let home = match var.storage {
                Storage::Global { slot, .. } => Home::Global(take(slot, &mut next_global)),
                Storage::Local { scope, slot } => {
                    Home::Local(scope, take(slot, &mut next_local[scope]))
                }
                Storage::View(owner) => self.homes[owner],
                Storage::Timer(_) | Storage::Address(_) => continue,
            };
            if matches!(var.typing.ty, Type::Text8 | Type::Text16) {
                let message = "Paper Mario has no text variables";
                diagnostics.push(Diagnostic::error(UNSUPPORTED, var.span, message));
                continue;
            }
            let (first, total, most, what) = match home {
                Home::Global(first) => (first, &mut self.globals, MOST_GLOBALS, "globals"),
                Home::Local(scope, first) => (
                    first,
                    &mut self.cells[scope],
                    MOST_STACK_WORDS / 2,
                    "locals",
                ),
                Home::Nowhere => continue,
            };
            if end(first, var) > most {
                let message = format!("with this, the {what} need more than {most} words");
                diagnostics.push(Diagnostic::error(TOO_LARGE, var.span, message));
                continue;
            }
            *total = end(first, var).max(*total);
            self.homes[id] = home;
        }
    }

    /// An `LVar` has no address, so an array with a variable subscript cannot start among them.
    fn first_indexed_cell(&self, program: &Program) -> u32 {
        let mut first = u32::MAX;
        for script in program.scripts.as_slice() {
            walk(&script.body, &mut |stmt| {
                stmt.each_operand(|operand| {
                    if let Value::Var(place) = program.resolve(operand.value)
                        && let Subscript::Var(_) = place.subscript
                        && let Home::Local(scope, cell) = self.homes[place.var]
                        && !is_called(program, scope)
                    {
                        first = first.min(cell);
                    }
                });
            });
        }
        first
    }

    /// With no recursion, no frame is on the stack twice.
    fn size_stack(&mut self, program: &Program, needs: &Needs, diagnostics: &mut Vec<Diagnostic>) {
        let called = (program.scopes.ids()).filter(|&it| is_called(program, it));
        let frames: Vec<u32> = called.map(|scope| self.frame_words(scope)).collect();
        let gosubs = if needs.gosubs { GOSUB_WORDS } else { 0 };
        let own = FRAME_HEADER + self.script_cells + gosubs;
        let mut words = frames.iter().copied().fold(own, u32::saturating_add);
        if words > MOST_STACK_WORDS {
            let message = format!("the locals of all functions pass {MOST_STACK_WORDS} words");
            let first = program.scripts.as_slice().first();
            let span = first.map_or(Span::NONE, |it| it.span);
            diagnostics.push(Diagnostic::error(TOO_LARGE, span, message));
        }
        if needs.shared_frames || needs.has_recursion() {
            words = words.saturating_add(RECURSION_DEPTH * frames.into_iter().max().unwrap_or(0));
        }
        self.stack_words = words.min(MOST_STACK_WORDS);
    }
}
