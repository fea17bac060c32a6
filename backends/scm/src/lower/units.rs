//! Puts the scripts into units. A large program is written in two halves at once.

use scmc_dialects::HeaderLayout;
use scmc_ir::{Program, ScriptId, ScriptKind, analysis, parallel};

use super::emitter::{Emitter, Fixup, Position, Unit};
use crate::binary::UnitId;
use scmc_ir::analysis::Mark;

/// With less source than this, a second thread costs more than it saves.
const LARGE_SOURCE_BYTES: u64 = 256 << 10;
/// The second half is the smaller, as it first has to look through the other for models.
const FIRST_HALF_PERCENT: u64 = 57;
const MOST_FORESEEN_BYTES: u64 = 32 << 20;

impl<'p> Emitter<'p> {
    pub fn scripts(&mut self) {
        let (program, dialect, options) = (self.program, self.dialect, self.options);
        let mut order: Vec<ScriptId> = program.scripts.ids().collect();
        // LCS and VCS take a mission to end where the one with the next number starts.
        let is_by_number = dialect.features().header == HeaderLayout::Prefixed;
        order.sort_by_key(|&script| match unit_of(program, script).0 {
            UnitId::Main => (0, 0),
            UnitId::Mission(number) if is_by_number => (1, number),
            UnitId::Mission(_) => (1, 0),
            UnitId::Streamed(_) => (2, 0),
        });
        self.open_unit((UnitId::Main, ScriptId(0)));
        let notes_origins = options.source_map || options.optimise;
        let may_split = !notes_origins && !options.keeps_to_one_thread;
        let Some(middle) = middle(program, &order).filter(|_| may_split) else {
            return self.write_scripts(&order);
        };
        let (first, second) = order.split_at(middle);
        let ((), (ahead, foreseen)) = rayon::join(
            || self.write_scripts(first),
            || {
                let mut ahead = Emitter::new(program, dialect, options);
                ahead.diagnostics.clear();
                ahead.number_models_of(first);
                let foreseen = ahead.models.len();
                ahead.write_scripts(second);
                (ahead, foreseen)
            },
        );
        // A lowering may use models in another order than the source, and so change their numbers.
        let names = self.models.iter().map(|it| it.0);
        if names.eq(ahead.models[..foreseen].iter().map(|it| it.0)) && !self.is_in_raw_list {
            self.append(ahead);
        } else {
            self.write_scripts(second);
        }
    }

    fn write_scripts(&mut self, scripts: &[ScriptId]) {
        let program = self.program;
        self.make_room(source_length(program, scripts));
        for &id in scripts {
            let unit = unit_of(program, id);
            if self.units.last().map(|it| (it.id, it.head)) != Some(unit) {
                self.open_unit(unit);
            }
            let script = &program.scripts[id];
            (self.scope, self.script_scope) = (script.scope, script.scope);
            self.place(Mark::script(program, id));
            self.block(&script.body);
            let position = self.position();
            self.units[position.unit as usize].end = position.at;
        }
    }

    /// For more than a game's source of this length gives. Room that is never touched costs no
    /// memory, but a table that moves leaves its old copy behind.
    fn make_room(&mut self, source_length: u64) {
        let length = source_length.min(MOST_FORESEEN_BYTES) as usize;
        self.code.reserve(length / 2);
        self.fixups.reserve(length / 48);
        self.marks.reserve(length / 48);
    }

    fn open_unit(&mut self, (id, head): (UnitId, ScriptId)) {
        let start = self.code.len() as u32;
        self.units.push(Unit {
            id,
            head,
            start,
            end: start,
        });
    }

    fn number_models_of(&mut self, scripts: &[ScriptId]) {
        for &id in scripts {
            for name in analysis::model_uses(self.program, &self.program.scripts[id]) {
                self.model_number(name, self.span);
            }
        }
    }

    /// Takes over the units that another emitter wrote.
    fn append(&mut self, other: Self) {
        let (units, bytes) = (self.units.len() as u32, self.code.len() as u32);
        let moved = |Position { unit, at }| Position {
            unit: unit + units,
            at: at + bytes,
        };
        let shared = Mark::count(self.program);
        let own_marks = (self.marks.len() - shared) as u32;
        for (mark, placed) in self.marks.iter_mut().zip(&other.marks[..shared]) {
            *mark = placed.map(moved).or(*mark);
        }
        let made = other.marks[shared..].iter();
        self.marks.extend(made.map(|it| it.map(moved)));
        self.fixups.extend(other.fixups.into_iter().map(|it| Fixup {
            position: moved(it.position),
            target: if it.target.index() < shared {
                it.target
            } else {
                Mark(it.target.0 + own_marks)
            },
            ..it
        }));
        self.units.extend(other.units.into_iter().map(|it| Unit {
            start: it.start + bytes,
            end: it.end + bytes,
            ..it
        }));
        let ends = other.function_ends.into_iter();
        (self.function_ends).extend(ends.map(|(function, end)| (function, end + bytes)));
        self.code.extend(other.code);
        self.models
            .extend_from_slice(&other.models[self.models.len()..]);
        self.model_numbers = other.model_numbers;
        self.diagnostics.extend(other.diagnostics);
        self.has_native_calls |= other.has_native_calls;
        self.scratch_globals = self.scratch_globals.max(other.scratch_globals);
        self.mission_scratch_end = self.mission_scratch_end.max(other.mission_scratch_end);
    }
}

/// The unit that holds a script, and the script that heads it.
fn unit_of(program: &Program, script: ScriptId) -> (UnitId, ScriptId) {
    let head = program.head_of(script);
    match program.scripts[head].kind {
        ScriptKind::Mission { number, .. } => (UnitId::Mission(number), head),
        ScriptKind::Streamed { number } => (UnitId::Streamed(number), head),
        _ => (UnitId::Main, ScriptId(0)),
    }
}

fn source_length(program: &Program, scripts: &[ScriptId]) -> u64 {
    let of_script = |&id: &ScriptId| parallel::source_length(&program.scripts[id]);
    scripts.iter().map(of_script).sum()
}

/// Where the unit that opens the second half starts, going by the length of the source.
fn middle(program: &Program, order: &[ScriptId]) -> Option<usize> {
    let total = source_length(program, order);
    if total < LARGE_SOURCE_BYTES {
        return None;
    }
    let mut before = 0;
    (1..order.len()).find(|&at| {
        before += source_length(program, &order[at - 1..at]);
        before * 100 >= total * FIRST_HALF_PERCENT
            && unit_of(program, order[at]) != unit_of(program, order[at - 1])
    })
}
