//! Locals that find no slot go to storage that the script owns: globals in a main script, and bytes
//! at the end of its own code in a CLEO script.

use rustc_hash::FxHashMap;

use super::Fitter;
use super::cells::{move_to, scope_of};
use super::code::{Code, element, name_of, number, variable};
use super::in_code::{Home, InCode};
use super::lives::Frame;
use super::locals::note_on_reach;
use super::memory::{CELL_BYTES, Memory};
use super::units::Unit;
use crate::analysis::{Graph, Mark, Placement, Transfer, size_of, slot_of};
use crate::model::build::{new_label, new_local, place};
use crate::passes::reduce::openings::open_with;
use crate::*;

#[derive(Clone, Copy)]
pub(super) enum Store {
    Globals,
    Code(Memory),
}

/// A unit on its way to storage.
pub(super) struct Stored {
    unit: Unit,
    /// How many of its frame's first cells keep their slots.
    inputs: u32,
    openings: Vec<Opening>,
}

/// An entry at which a unit has to get its first value.
#[derive(Clone, Copy)]
struct Opening {
    target: Value,
    scope: ScopeId,
    inputs: u32,
    /// The storage may hold what an earlier run left.
    needs_zeros: bool,
}

impl Stored {
    pub fn new(frame: &Frame, index: usize, graph: &Graph<'_>) -> Self {
        let unit = frame.units[index].clone();
        let entries = frame.entries.iter().filter(|_| unit.is_read_first);
        let openings = entries.filter_map(|entry| {
            Some(Opening {
                target: entry.mark.value(graph.program)?,
                scope: first_scope(graph, entry.mark)?,
                inputs: entry.inputs,
                needs_zeros: !frame.first_runs.contains(&entry.mark),
            })
        });
        Self {
            openings: openings.collect(),
            inputs: frame.inputs,
            unit,
        }
    }
}

/// That of the first step, which may stand in a scope that opens after the mark.
fn first_scope(graph: &Graph<'_>, mut mark: Mark) -> Option<ScopeId> {
    while let ([], [next]) = (graph.steps(mark), graph.edges(mark))
        && next.transfer == Transfer::Jump
        && next.span == Span::NONE
        && next.to.index() >= Mark::count(graph.program)
        && graph.node(next.to).scope != graph.node(mark).scope
    {
        mark = next.to;
    }
    graph.node(mark).scope
}

/// The steps for each entry. Arguments are put away first, as they are in the way of the rest.
#[derive(Default)]
struct Openings(Vec<(Value, Block)>);

impl Openings {
    fn add(&mut self, target: Value, steps: Block, is_argument: bool) {
        let known = self.0.iter().position(|it| it.0 == target);
        let index = known.unwrap_or_else(|| {
            self.0.push((target, Vec::new()));
            self.0.len() - 1
        });
        let block = &mut self.0[index].1;
        let at = if is_argument { 0 } else { block.len() };
        block.splice(at..at, steps);
    }
}

impl Store {
    pub fn of(program: &Program, fitter: &Fitter<'_>) -> Option<Self> {
        match program.kind {
            ProgramKind::Main => Some(Self::Globals),
            _ => fitter.memory.map(Self::Code),
        }
    }

    pub fn take(self, program: &mut Program, fitter: &mut Fitter<'_>, stored: Vec<Stored>) {
        for it in &stored {
            fitter.fitted.is_tight |= matches!(self, Self::Code(_));
            fitter.cells.stored.extend(&it.unit.vars);
            fitter.fitted.notes.extend(note_on_reach(program, &it.unit));
        }
        let mut openings = match self {
            Self::Globals => to_globals(program, fitter, &stored),
            Self::Code(memory) => to_code(program, fitter, memory, &stored),
        };
        openings.0.retain(|it| !it.1.is_empty());
        open_with(program, fitter.games.to, openings.0);
    }
}

/// The local in which an argument arrives. It only lives until it is put away.
fn argument(code: &mut Code<'_, '_>, unit: &Unit, cell: u32) -> VarId {
    let is_it = |id: &&VarId| {
        let var = &code.program.vars[**id];
        (scope_of(var), slot_of(var), var.length) == (Some(code.scope), Some(cell), None)
    };
    let own = unit.vars.iter().find(is_it).copied();
    let var = own.unwrap_or_else(|| new_local(code.program, code.scope, cell, Type::Int));
    code.fitter.cells.carriers.insert(var);
    var
}

fn offset_in(unit: &Unit, var: &Var) -> u32 {
    slot_of(var).map_or(0, |it| it - unit.first)
}

fn to_globals(program: &mut Program, fitter: &mut Fitter<'_>, stored: &[Stored]) -> Openings {
    let dialect = fitter.games.to;
    let space = Placement::of(program, dialect).space();
    let mut next = space
        .first_spare(program.pins.global_cells)
        .unwrap_or(space.permanent_end);
    let storage = |cell: u32| Storage::Global {
        slot: Slot::Fixed(cell),
        // A script's locals are part of a saved game.
        saved: dialect.features().saved_globals,
        mission: None,
    };
    let (mut globals, mut openings) = (FxHashMap::default(), Openings::default());
    for Stored {
        unit,
        openings: entries,
        ..
    } in stored
    {
        let size = unit.size + unit.slack.unwrap_or(0) / CELL_BYTES;
        for &id in &unit.vars {
            let var = &program.vars[id];
            let global = Var {
                storage: storage(next + offset_in(unit, var)),
                ..var.clone()
            };
            globals.insert(id, program.vars.push(global));
        }
        let own = &program.vars[unit.vars[0]];
        let is_whole = size_of(own, dialect) == size && !analysis::is_text(own.typing.ty);
        let whole = match is_whole {
            true => globals[&unit.vars[0]],
            false => program.vars.push(Var {
                name: None,
                typing: Type::Int.into(),
                length: Some(size),
                storage: storage(next),
                span: Span::NONE,
            }),
        };
        for opening in entries {
            let code = &mut Code::new(program, fitter, opening.scope, Span::NONE);
            for cell in unit.first..unit.end() {
                let is_argument = cell < opening.inputs;
                if is_argument || opening.needs_zeros {
                    let from = is_argument.then(|| argument(code, unit, cell));
                    let step = first_value(code, whole, cell - unit.first, from);
                    openings.add(opening.target, vec![step], is_argument);
                }
            }
        }
        next = next.saturating_add(size);
    }
    if let Some(pinned) = &mut program.pins.global_cells {
        *pinned = (*pinned).max(next.saturating_sub(analysis::FIRST_GLOBAL));
    }
    each_stmt_mut(program, |_, stmt| {
        if !matches!(stmt.kind, StmtKind::Note(_)) {
            each_var_mut(stmt, |var| *var = *globals.get(var).unwrap_or(var));
        }
    });
    openings
}

/// Sets one cell of a global to an argument, or else to zero.
fn first_value(code: &mut Code<'_, '_>, global: VarId, index: u32, from: Option<VarId>) -> Stmt {
    let Var { typing, length, .. } = code.program.vars[global];
    let target = match length {
        Some(_) => element(global, index as i32),
        None => variable(global),
    };
    let value = match (from, typing.ty) {
        (Some(var), ty) if code.program.vars[var].typing.ty == ty => variable(var),
        (Some(var), ty) => {
            let cell = slot_of(&code.program.vars[var]).unwrap_or(0);
            let same_cell = new_local(code.program, code.scope, cell, ty);
            code.fitter.cells.carriers.insert(same_cell);
            variable(same_cell)
        }
        (None, Type::Float) => Value::Float(0.0).at(Span::NONE),
        (None, _) => number(0),
    };
    code.set(typing.ty, target, value)
}

fn to_code(
    program: &mut Program,
    fitter: &mut Fitter<'_>,
    memory: Memory,
    stored: &[Stored],
) -> Openings {
    let mut in_code = InCode::new(memory);
    let (mut openings, mut bytes) = (Openings::default(), Vec::new());
    for Stored {
        unit,
        openings: entries,
        ..
    } in stored
    {
        let name = unit.vars.iter().find_map(|&it| name_of(it, program));
        let name = name.unwrap_or_else(|| match unit.is_the_sources() {
            true => format!("local_{}", unit.first),
            false => "value".to_owned(),
        });
        let label = new_label(program, &format!("stored_{name}"));
        let size = unit.size.saturating_mul(CELL_BYTES) + unit.slack.unwrap_or(0);
        let zeros = StmtKind::Data(vec![Datum::Bytes(vec![0; size as usize])]);
        bytes.extend([place(label), zeros.at(Span::NONE)]);
        for &var in &unit.vars {
            let cell = offset_in(unit, &program.vars[var]);
            in_code.homes.insert(var, Home { label, cell });
        }
        for opening in entries {
            let code = &mut Code::new(program, fitter, opening.scope, Span::NONE);
            let arguments = unit.first..unit.end().min(opening.inputs).max(unit.first);
            for cell in arguments.clone() {
                let value = variable(argument(code, unit, cell));
                let home = Home {
                    label,
                    cell: cell - unit.first,
                };
                openings.add(opening.target, in_code.put(code, home, value), true);
            }
            let rest = unit.end() - arguments.end;
            if opening.needs_zeros && rest > 0 {
                let home = Home {
                    label,
                    cell: arguments.end - unit.first,
                };
                openings.add(opening.target, in_code.clear(code, home, rest), false);
            }
        }
    }
    in_code.redirect(program, fitter);
    stored
        .iter()
        .for_each(|it| become_carriers(program, fitter, it));
    append_data(program, bytes);
    openings
}

/// The plain variables of a stored unit stay in the code, to carry its values.
fn become_carriers(program: &mut Program, fitter: &mut Fitter<'_>, stored: &Stored) {
    let mut cells: FxHashMap<u32, u32> = FxHashMap::default();
    for &var in &stored.unit.vars {
        fitter.cells.carriers.insert(var);
        let own = slot_of(&program.vars[var]).unwrap_or(0);
        if own >= stored.inputs {
            let cell = *cells.entry(own).or_insert_with(|| fitter.cells.fresh(1));
            move_to(&mut program.vars[var], cell);
        }
    }
}

fn append_data(program: &mut Program, bytes: Block) {
    const HEADING: &str = " Variables for which there is no local.";
    let text = program.symbols.intern(HEADING);
    let heading = StmtKind::Note(Note::Comment {
        text,
        is_trailing: false,
    });
    if let Some(script) = program.scripts.as_mut_slice().last_mut() {
        if script.body.iter().all(|it| it.kind != heading) {
            let blank = StmtKind::Note(Note::BlankLine);
            while script.body.pop_if(|it| it.kind == blank).is_some() {}
            let notes = [blank, heading];
            script.body.extend(notes.map(|it| it.at(Span::NONE)));
        }
        script.body.extend(bytes);
    }
}
