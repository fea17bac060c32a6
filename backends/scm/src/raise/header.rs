//! The scripts that a header lists, and the pins for what a build would not work out.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, HeaderLayout};
use scmc_ir::{
    AbsentStream, Program, ProgramKind, Scope, ScopeKind, Script, ScriptId, ScriptKind, Slot, Span,
    Storage, Symbol, Type, Var, analysis, passes,
};

use crate::binary::{Binary, Header, UnitId, until_zero};

/// A program with an empty script for each unit, and the header's tables.
pub fn outline(binary: &Binary<'_>, kind: ProgramKind) -> Program {
    let mut program = Program {
        kind,
        ..Program::default()
    };
    let header = binary.header.as_ref();
    for unit in &binary.units {
        let (name, kind) = match (unit.id, header) {
            (UnitId::Mission(number), Some(header)) => {
                let exclusive = number < header.exclusive_missions.into();
                (
                    format!("mission{number}").into_bytes(),
                    ScriptKind::Mission { number, exclusive },
                )
            }
            (UnitId::Streamed(number), Some(header)) => (
                until_zero(&header.streams[number as usize].name).to_ascii_lowercase(),
                ScriptKind::Streamed { number },
            ),
            _ => (b"main".to_vec(), ScriptKind::Main),
        };
        let scope = program.scopes.push(Scope {
            kind: ScopeKind::Script,
            script: program.scripts.next_id(),
        });
        let name = program.symbols.intern(name);
        program.scripts.push(Script {
            name,
            kind,
            scope,
            body: Vec::new(),
            span: Span::NONE,
        });
    }
    let Some(header) = header else {
        return program;
    };
    let Program { pins, symbols, .. } = &mut program;
    let mut names = header.models.iter().map(|name| until_zero(name));
    pins.signature = names
        .next()
        .filter(|it| !it.is_empty())
        .map(|it| symbols.intern(it));
    pins.models = names.map(|name| symbols.intern(name)).collect();
    if !binary
        .units
        .iter()
        .any(|it| matches!(it.id, UnitId::Streamed(_)))
    {
        let streams = header.streams.iter().filter(|it| !it.is_dummy());
        pins.absent_streams = streams
            .map(|it| AbsentStream {
                name: symbols.intern(until_zero(&it.name)),
                size: it.size,
            })
            .collect();
    }
    program
}

/// Pins only what differs from the default, so that the source stays ordinary.
pub fn pin(program: &mut Program, header: &Header, models_in_use: &[Symbol], dialect: &Dialect) {
    if models_in_use == program.pins.models {
        program.pins.models.clear();
    }
    if header.mission_globals > 0 {
        share_mission_globals(program, header, dialect);
    }
    let (usual, cells) = (Header::new(dialect), header.globals.len() as u32 / 4);
    let needed = analysis::next_slots(program, dialect).1.cells();
    let mission_locals = analysis::mission_locals(program, dialect);
    let pins = &mut program.pins;
    pins.global_cells = Some(cells).filter(|&it| it != needed);
    if header.markers != usual.markers {
        pins.segment_markers.clone_from(&header.markers);
    }
    if header.layout == HeaderLayout::Streamed {
        pins.mission_locals = Some(header.mission_locals).filter(|&it| it != mission_locals);
        pins.no_dummy_stream = !header.streams.last().is_some_and(|it| it.is_dummy());
        pins.spare_word = header.spare_word;
        pins.build_word = Some(header.build_word).filter(|&it| it != usual.build_word);
    }
}

/// The shared area has no fixed slots: each mission's globals follow one another from its start.
/// So gaps get fillers, and a variable that overlaps another becomes an address.
fn share_mission_globals(program: &mut Program, header: &Header, dialect: &Dialect) {
    let is_mission = |(_, it): &(ScriptId, &Script)| matches!(it.kind, ScriptKind::Mission { .. });
    let Some((first_mission, _)) = program.scripts.iter().find(is_mission) else {
        return;
    };
    let filler = |slot, mission, cells: u32| Var {
        name: None,
        typing: Type::Int.into(),
        length: (cells > 1).then_some(cells),
        storage: Storage::Global {
            slot,
            saved: false,
            mission,
        },
        span: Span::NONE,
    };
    let start = analysis::FIRST_GLOBAL + u32::from(header.permanent_globals);
    let end = start + u32::from(header.mission_globals);
    let (mut next, mut permanent_end) = (
        FxHashMap::<ScriptId, u32>::default(),
        analysis::FIRST_GLOBAL,
    );
    let mut moved = Vec::with_capacity(program.vars.len());
    for mut var in std::mem::take(&mut program.vars).as_slice().iter().cloned() {
        let size = analysis::size_of(&var, dialect);
        if let Storage::Global {
            slot: Slot::Fixed(slot),
            mission,
            ..
        } = var.storage
        {
            match mission.map(|it| next.entry(it).or_insert(start)) {
                None => permanent_end = permanent_end.max(slot + size),
                Some(next) if slot < *next => var.storage = Storage::Address(4 * slot),
                Some(next) => {
                    if slot > *next {
                        program.vars.push(filler(Slot::Next, mission, slot - *next));
                    }
                    var.storage = Storage::Global {
                        slot: Slot::Next,
                        saved: false,
                        mission,
                    };
                    *next = slot + size;
                }
            }
        }
        moved.push(program.vars.push(var));
    }
    passes::renumber_vars(program, |id| moved[id.0 as usize]);
    if permanent_end < start {
        program.vars.push(filler(Slot::Fixed(start - 1), None, 1));
    }
    if next.values().all(|&it| it < end) {
        let cells = end - next.get(&first_mission).unwrap_or(&start);
        program
            .vars
            .push(filler(Slot::Next, Some(first_mission), cells));
    }
}
