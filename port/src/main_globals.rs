//! The globals through which a custom script reaches into the game's own main script.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::analysis::MainGlobal;
use scmc_ir::{
    ActionKind, Note, Program, ProgramKind, Slot, Span, StmtKind, Storage, Type, Value, Var, VarId,
    each_stmt_mut,
};

use crate::classes::{each_action, var_of};
use crate::constants::modes;
use crate::lack::Lack;
use crate::player::{CREATE_PLAYER, PLAYER};
use crate::signature::{command_of, entity_of};
use crate::{Question, Rules, codes};

const CELL_SIZE: u32 = 4;

/// A global as one of a game's edit modes lists it.
#[derive(Clone, Copy)]
struct Listed<'n> {
    name: &'n str,
    slot: u32,
}

/// Under the first of its names that the game's first mode with any of them has.
fn listed<'n>(dialect: &Dialect, names: &[&'n str]) -> Option<Listed<'n>> {
    modes(dialect).find_map(|mode| {
        names.iter().find_map(|&name| {
            let slot = mode.global(name.as_bytes())?;
            Some(Listed { name, slot })
        })
    })
}

/// For each slot of the source that is known, the names of that variable in any game.
fn families<'r>(rules: &'r Rules) -> FxHashMap<u32, Vec<&'r str>> {
    let built_in = MainGlobal::ALL.iter().map(|&global| match global {
        MainGlobal::PlayerChar if rules.player_is_char && !rules.player_was_char => {
            [global.names(), MainGlobal::Player.names()].concat()
        }
        _ => global.names().to_vec(),
    });
    let own = (rules.globals.iter()).map(|names| names.iter().map(String::as_str).collect());
    let with_slot = |names: Vec<&'r str>| Some((listed(rules.from, &names)?.slot, names));
    built_in.chain(own).filter_map(with_slot).collect()
}

fn fixed_at(slot: u32) -> Storage {
    Storage::Global {
        slot: Slot::Fixed(slot),
        saved: false,
        mission: None,
    }
}

/// Moves the known globals of a custom script to the target's slots, and returns the others.
pub fn move_known(program: &mut Program, rules: &Rules) -> FxHashMap<VarId, Lack> {
    let (families, is_custom) = (families(rules), program.kind != ProgramKind::Main);
    let mut foreign = FxHashMap::default();
    // Two globals of the source may be one in the target.
    let (mut holders, mut merged) = (FxHashMap::default(), FxHashMap::default());
    for id in program.vars.ids() {
        let var = &program.vars[id];
        let name = var.name.map(|name| program.symbols.show(name).into_owned());
        let (slot, written) = match var.storage {
            Storage::Address(offset) => {
                let is_cell = is_custom && offset.is_multiple_of(CELL_SIZE);
                (is_cell.then_some(offset / CELL_SIZE), format!("&{offset}"))
            }
            Storage::Global { .. } if !is_custom => continue,
            Storage::Global {
                slot: Slot::Fixed(slot),
                ..
            } => (Some(slot), format!("${slot}")),
            Storage::Global { .. } => (None, "a global".to_owned()),
            _ => continue,
        };
        if let Some(&other) = slot.and_then(|it| rules.answered_globals.get(&it)) {
            // Its name is that of the old slot.
            (program.vars[id].storage, program.vars[id].name) = (fixed_at(other), None);
            continue;
        }
        let is_integer = var.length.is_none() && var.typing.ty == Type::Int;
        let family = slot.and_then(|it| families.get(&it)).filter(|names| {
            let is_own_name = |it: &&str| {
                name.as_ref()
                    .is_some_and(|own| own.eq_ignore_ascii_case(it))
            };
            is_integer || names.iter().any(is_own_name)
        });
        let Some(target) = family.and_then(|names| listed(rules.to, names)) else {
            let written = name.map_or(written, |name| format!("${name}"));
            foreign.insert(
                id,
                belongs_to_main(&written, rules).asking(slot.map(Question::Global)),
            );
            continue;
        };
        let holder = *holders.entry(target.slot).or_insert(id);
        if holder != id {
            merged.insert(id, holder);
        }
        // The target's mode may know the name that the source uses.
        let is_kept = name.is_some_and(|name| {
            let first_mode = modes(rules.to).next();
            first_mode.is_some_and(|it| it.global(name.as_bytes()) == Some(target.slot))
        });
        program.vars[id].storage = fixed_at(target.slot);
        if !is_kept {
            program.vars[id].name = Some(program.symbols.intern(target.name));
        }
    }
    merge(program, &merged);
    foreign
}

fn belongs_to_main(written: &str, rules: &Rules) -> Lack {
    let title = rules.from.title();
    let message = format!("{written} is a variable of the main script of {title}");
    Lack::new(codes::GLOBAL, message)
}

/// Puts each variable in the place of its key.
pub fn merge(program: &mut Program, merged: &FxHashMap<VarId, VarId>) {
    if merged.is_empty() {
        return;
    }
    each_stmt_mut(program, |_, stmt| {
        if let StmtKind::Note(Note::Vars(declared)) = &mut stmt.kind {
            declared.retain(|it| !merged.contains_key(it));
        }
        stmt.each_operand_mut(|operand| {
            if let Value::Var(place) = &mut operand.value {
                place.var = merged.get(&place.var).copied().unwrap_or(place.var);
            }
        });
    });
    for &id in merged.keys() {
        program.vars[id].name = None;
    }
}

/// In Vice City Stories a player is no index but a handle, which only the main script keeps. The
/// game has one player, so a custom script means that one whatever variable it passes.
pub fn name_the_player(program: &mut Program, rules: &Rules) {
    if !rules.player_is_char || rules.player_was_char {
        return;
    }
    let is_custom = program.kind != ProgramKind::Main;
    let mut player = created_player(program, rules).filter(|_| !is_custom);
    each_stmt_mut(program, |program, stmt| {
        stmt.each_action_mut(|action| {
            let Some((id, _)) = command_of(action) else {
                return;
            };
            let args = match &mut action.kind {
                ActionKind::Command { args, .. } => args,
                ActionKind::Opcode(it) => &mut it.args,
                _ => return,
            };
            for (param, arg) in rules.from.command(id).params.iter().zip(args) {
                if param.is_output || entity_of(rules.from, param) != Some(PLAYER) {
                    continue;
                }
                let number = program.int_value(arg.value, rules.from);
                if number.map_or(is_custom, |it| it == 0) {
                    if player.is_none() && is_custom {
                        player = main_player(program, rules.to);
                    }
                    arg.value = player.map_or(arg.value, Value::var);
                }
            }
        });
    });
}

/// The global in which a main script keeps its first player.
fn created_player(program: &Program, rules: &Rules) -> Option<VarId> {
    let mut found = None;
    each_action(program, |action| {
        if let Some((id, [.., handle])) = command_of(action)
            && rules.from.command(id).name == CREATE_PLAYER
        {
            let is_whole =
                |var: &VarId| program.is_global(*var) && handle.value == Value::var(*var);
            found = found.or(var_of(program, handle).filter(is_whole));
        }
    });
    found
}

/// The target's global for the player, which is added if the script does not use it yet.
fn main_player(program: &mut Program, to: &Dialect) -> Option<VarId> {
    let Listed { name, slot } = listed(to, MainGlobal::Player.names())?;
    let is_it = |var: &Var| {
        let is_named = var
            .name
            .is_some_and(|it| program.symbols[it].eq_ignore_ascii_case(name.as_bytes()));
        is_named && var.storage == fixed_at(slot)
    };
    if let Some((id, _)) = program.vars.iter().find(|(_, var)| is_it(var)) {
        return Some(id);
    }
    let name = Some(program.symbols.intern(name));
    Some(program.vars.push(Var {
        name,
        typing: Type::Int.into(),
        length: None,
        storage: fixed_at(slot),
        span: Span::NONE,
    }))
}
