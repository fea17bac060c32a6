//! Puts the two programs on equal terms where the games themselves differ.

use std::collections::{BTreeMap, BTreeSet};

use scmc_dialects::{Dialect, Role};
use scmc_ir::{
    ActionKind, Diagnostic, Program, ProgramKind, Slot, Span, Storage, Type, Value, VarId,
    each_stmt, each_stmt_mut, role_of,
};
use scmc_port::codes;
use scmc_vm::scm::MissionStart;

/// `program`, with its floats cut as the other game cuts the same literals. A note reports those.
pub(super) fn with_floats_of(
    program: &Program,
    own: &Dialect,
    twin: &Program,
    other: &Dialect,
) -> Program {
    let mut program = program.clone();
    if own.features().fixed_point_floats || !other.features().fixed_point_floats {
        return program;
    }
    let mut shared = BTreeSet::new();
    each_stmt(twin, |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Float(number) = twin.resolve(operand.value) {
                shared.insert((operand.span, number.to_bits()));
            }
        });
    });
    each_stmt_mut(&mut program, |program, stmt| {
        stmt.each_operand_mut(|operand| {
            if let Value::Float(number) = program.resolve(operand.value)
                && shared.contains(&(operand.span, number.to_bits()))
            {
                operand.value = Value::Float(other.stored_float(number));
            }
        });
    });
    program
}

/// At the first launch of a mission, if the two games start it at different times.
pub(in crate::port) fn note_on_missions(
    program: &Program,
    from: &Dialect,
    to: &Dialect,
) -> Option<Diagnostic> {
    let when = match MissionStart::of(to.features()) {
        start if start == MissionStart::of(from.features()) => return None,
        MissionStart::AtOnce => "at once, before the lines after its launch have run",
        _ => "in the next frame, after the lines that follow its launch",
    };
    let mut first = None;
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            if role_of(action, to) == Some(Role::LaunchMission) && action.span != Span::NONE {
                first.get_or_insert(action.span);
            }
        });
    });
    let message = format!(
        "unlike {}, {} starts a mission {when}",
        from.title(),
        to.title()
    );
    Some(Diagnostic::warning(codes::LOOK_OVER, first?, message))
}

/// The integers of the game's main script that a custom script tests, such as `$ONMISSION`.
pub(super) fn tested_globals(program: &Program) -> BTreeMap<VarId, u32> {
    let mut found = BTreeMap::new();
    if program.kind == ProgramKind::Main {
        return found;
    }
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            if let ActionKind::Compare(it) = &action.kind
                && let (Type::Int, Value::Var(place)) = (it.ty, it.left.value)
                && program.vars[place.var].length.is_none()
            {
                found.extend(slot_of(program, place.var).map(|slot| (place.var, slot)));
            }
        });
    });
    found
}

pub(super) fn slot_of(program: &Program, var: VarId) -> Option<u32> {
    match program.vars.get(var)?.storage {
        Storage::Global {
            slot: Slot::Fixed(slot),
            ..
        } => Some(slot),
        _ => None,
    }
}

/// Finds a program's globals in the build of its printed text.
pub(super) struct Namesakes<'p> {
    program: &'p Program,
    own: SlotsByName,
    printed: SlotsByName,
}

/// `None` where several globals have the name.
type SlotsByName = std::collections::BTreeMap<Vec<u8>, Option<u32>>;

fn slots_by_name(build: &super::Build) -> SlotsByName {
    let program = build.program;
    let placement = scmc_ir::analysis::Placement::of(program, build.dialect);
    let mut slots = SlotsByName::new();
    for (id, var) in program.vars.iter().filter(|it| program.is_global(it.0)) {
        if let Some(name) = var.name {
            let slot = placement.whole(id).first;
            let known = slots.entry(program.symbols[name].to_ascii_lowercase());
            known.or_insert(Some(slot)).take_if(|it| *it != slot);
        }
    }
    slots
}

impl<'p> Namesakes<'p> {
    pub fn of(build: &super::Build<'p>, printed: &super::Build) -> Self {
        Self {
            program: build.program,
            own: slots_by_name(build),
            printed: slots_by_name(printed),
        }
    }

    pub fn slot_of(&self, var: scmc_ir::VarId, slot: u32) -> Option<u32> {
        let Some(name) = self.program.vars[var].name else {
            return Some(slot);
        };
        let name = self.program.symbols[name].to_ascii_lowercase();
        (*self.own.get(&name)?).and(*self.printed.get(&name)?)
    }
}
