//! The slot that each variable gets, and the size of each frame.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};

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

fn has_mission_locals(program: &Program, scope: ScopeId) -> bool {
    let Scope { kind, script } = &program.scopes[scope];
    let head = &program.scripts[program.head_of(*script)];
    *kind == ScopeKind::Script
        && (program.kind == ProgramKind::CleoMission
            || matches!(head.kind, ScriptKind::Mission { .. }))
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
    let take =
        |counter: &mut u32, size: u32| std::mem::replace(counter, counter.saturating_add(size));
    let first = |scope| first_local(program, dialect, scope);
    let mut locals: IdVec<ScopeId, u32> = program.scopes.ids().map(first).collect();
    let mut global = program.pins.first_free_global.max(FIRST_GLOBAL);
    let mut reserved = program.pins.reserved_globals.iter().copied().peekable();
    let mut missions: FxHashMap<ScriptId, u32> = FxHashMap::default();
    let (mut slots, mut shared, mut permanent_end) = (Vec::new(), Vec::new(), FIRST_GLOBAL);
    for (id, var) in program.vars.iter() {
        let size = size_of(var, dialect);
        match (var.storage, slot_of(var)) {
            (Storage::Local { scope, .. }, None) => {
                slots.push((id, take(&mut locals[scope], size)))
            }
            (Storage::Global { .. }, Some(slot)) => {
                permanent_end = permanent_end.max(slot.saturating_add(size));
            }
            (Storage::Global { .. }, None) => match sharing_mission(var, dialect) {
                Some(mission) => {
                    let used = missions.entry(program.head_of(mission)).or_default();
                    shared.push((id, take(used, size)));
                }
                None => {
                    while let Some(taken) = reserved.next_if(|&it| it < global.saturating_add(size))
                    {
                        global = global.max(taken.saturating_add(1));
                    }
                    slots.push((id, take(&mut global, size)));
                    permanent_end = permanent_end.max(global);
                }
            },
            _ => {}
        }
    }
    slots.extend(
        shared
            .iter()
            .map(|&(id, at)| (id, permanent_end.saturating_add(at))),
    );
    let space = GlobalSpace {
        permanent_end,
        shared_cells: missions.into_values().max().unwrap_or(0),
    };
    (slots, space)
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
