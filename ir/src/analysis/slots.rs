//! The sizes of variables and of frames.

use scmc_dialects::{Dialect, TextVariables};

use super::Placement;
use crate::*;

/// The jump that opens the header takes the first two cells.
pub const FIRST_GLOBAL: u32 = 2;

/// The extent of the variable space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GlobalSpace {
    /// One past the last global that outlives a mission.
    pub permanent_end: u32,
    /// The area that the globals of missions share, which follows.
    pub shared_cells: u32,
}

impl GlobalSpace {
    pub fn cells(self) -> u32 {
        (self.permanent_end - FIRST_GLOBAL).saturating_add(self.shared_cells)
    }

    /// The slot from which the compiler may add globals of its own: past the cells that a pin asks
    /// for. A pin that holds the space below its need allows none.
    pub fn first_spare(self, pinned_cells: Option<u32>) -> Option<u32> {
        match pinned_cells {
            None => Some(self.permanent_end),
            Some(cells) => (cells >= self.cells() && self.shared_cells == 0)
                .then(|| cells.saturating_add(FIRST_GLOBAL)),
        }
    }
}

pub fn width_of(ty: Type, dialect: &Dialect) -> u32 {
    match (ty, dialect.features().text_variables) {
        (Type::Int | Type::Float, _) | (_, TextVariables::Offset) => 1,
        (Type::Text8, _) => 2,
        (Type::Text16, _) => 4,
    }
}

/// In cells.
pub fn size_of(var: &Var, dialect: &Dialect) -> u32 {
    width_of(var.typing.ty, dialect).saturating_mul(var.length.unwrap_or(1))
}

/// Whether the scope's code belongs to a script that runs as a mission.
pub fn is_in_mission(program: &Program, scope: ScopeId) -> bool {
    let head = program.head_of(program.scopes[scope].script);
    program.kind == ProgramKind::CleoMission
        || matches!(program.scripts[head].kind, ScriptKind::Mission { .. })
}

/// Whether it is a function's or a routine's.
pub fn is_called(program: &Program, scope: ScopeId) -> bool {
    program.scopes[scope].kind != ScopeKind::Script
}

/// The cells of a scope's inputs, and its number of results.
pub fn signature(program: &Program, dialect: &Dialect, scope: ScopeId) -> (u32, u32) {
    match &program.scopes[scope].kind {
        ScopeKind::Script => (0, 0),
        ScopeKind::Routine { inputs, outputs } => (*inputs, outputs.len() as u32),
        ScopeKind::Function(function) => {
            let function = &program.functions[*function];
            let params = function.params.iter();
            let cells = params.map(|&param| size_of(&program.vars[param], dialect));
            let inputs = cells.fold(0, u32::saturating_add).min(0x1_0000);
            (inputs, function.results.values().len() as u32)
        }
    }
}

fn has_mission_locals(program: &Program, scope: ScopeId) -> bool {
    !is_called(program, scope) && is_in_mission(program, scope)
}

pub fn first_local(program: &Program, dialect: &Dialect, scope: ScopeId) -> u32 {
    if has_mission_locals(program, scope) {
        dialect.limits().first_mission_local
    } else {
        0
    }
}

pub fn locals_end(program: &Program, dialect: &Dialect, scope: ScopeId) -> u32 {
    if has_mission_locals(program, scope) {
        dialect.limits().mission_locals_end
    } else {
        dialect.limits().locals
    }
}

/// The slot of a global or a local, once it is fixed.
pub fn slot_of(var: &Var) -> Option<u32> {
    match var.storage {
        Storage::Global {
            slot: Slot::Fixed(slot),
            ..
        }
        | Storage::Local {
            slot: Slot::Fixed(slot),
            ..
        } => Some(slot),
        _ => None,
    }
}

/// The slot of each variable with [`Slot::Next`], and the size of the variable space.
pub fn next_slots(program: &Program, dialect: &Dialect) -> (Vec<(VarId, u32)>, GlobalSpace) {
    let placement = Placement::of(program, dialect);
    let is_next = |var: &Var| {
        matches!(var.storage, Storage::Global { .. } | Storage::Local { .. })
            && slot_of(var).is_none()
    };
    let vars = program.vars.iter().filter(|(_, var)| is_next(var));
    let slots = vars.map(|(id, _)| (id, placement.whole(id).first));
    (slots.collect(), placement.space())
}

/// One past the last local that any mission uses.
pub fn mission_locals(program: &Program, dialect: &Dialect) -> u32 {
    let fixed = program
        .vars
        .iter()
        .filter_map(|(id, var)| Some((id, slot_of(var)?)));
    let end_of = |(id, slot): (VarId, u32)| {
        let var = &program.vars[id];
        let Storage::Local { scope, .. } = var.storage else {
            return None;
        };
        let head = &program.scripts[program.head_of(program.scopes[scope].script)];
        let counts = matches!(head.kind, ScriptKind::Mission { .. })
            && slot < locals_end(program, dialect, scope);
        counts.then(|| slot.saturating_add(size_of(var, dialect)))
    };
    fixed
        .chain(next_slots(program, dialect).0)
        .filter_map(end_of)
        .max()
        .unwrap_or(0)
}

/// The mission with which a global lives and dies.
pub fn sharing_mission(var: &Var, dialect: &Dialect) -> Option<ScriptId> {
    match var.storage {
        Storage::Global {
            saved: false,
            mission,
            ..
        } if dialect.features().shared_mission_globals => mission,
        _ => None,
    }
}
