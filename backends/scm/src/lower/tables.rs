//! Fills the header of a main program, and the export table of a module.

use scmc_dialects::{HeaderLayout, Role};
use scmc_ir::{ProgramKind, Refinement, ScopeKind, ScriptKind, Type, Typing};

use super::emitter::{Emitter, Unit};
use crate::binary::{Export, Header, Stream, name_field, write_exports};
use crate::codes;
use scmc_ir::analysis::{FIRST_GLOBAL, Mark, is_in_mission};
use scmc_ir::plan::Scheme;

impl Unit {
    pub fn size(&self) -> u32 {
        self.end - self.start
    }
}

impl Emitter<'_> {
    pub fn header(&mut self) -> Header {
        let (symbols, pins) = (&self.program.symbols, &self.program.pins);
        let mut header = Header::new(self.dialect);
        for (marker, &pinned) in header.markers.iter_mut().zip(&pins.segment_markers) {
            *marker = pinned;
        }
        self.size_globals(&mut header);
        let signature = pins.signature.map_or(&[][..], |it| &symbols[it]);
        let names = self.models.iter().map(|&(name, _)| &symbols[name]);
        header.models = std::iter::once(signature)
            .chain(names)
            .map(name_field)
            .collect();

        let mut missions: Vec<&Unit> = self.missions().collect();
        missions.sort_by_key(|unit| unit.id);
        header.missions = missions.iter().map(|unit| unit.start).collect();
        header.largest_mission = missions.iter().map(|it| it.size()).max().unwrap_or(0);
        header.exclusive_missions = self.exclusive_missions().count() as u16;
        match header.layout {
            HeaderLayout::Basic => {}
            HeaderLayout::Prefixed => header.prefix_largest_mission = header.largest_mission,
            HeaderLayout::Streamed => self.list_streams(&mut header),
        }

        let size = header.size();
        header.main_size = size + self.units[0].size();
        header.missions.iter_mut().for_each(|start| *start += size);
        let mut offset = size
            + missions
                .iter()
                .map(|it| it.end)
                .fold(self.units[0].end, u32::max);
        for stream in &mut header.streams {
            stream.offset = offset;
            offset = offset.saturating_add(stream.size);
        }
        if let (Some(last), false) = (header.streams.last_mut(), pins.no_dummy_stream) {
            *last = Stream::DUMMY;
        }
        header
    }

    pub fn exclusive_missions(&self) -> impl Iterator<Item = &Unit> {
        self.missions().filter(|unit| {
            let kind = self.program.scripts[unit.head].kind;
            matches!(
                kind,
                ScriptKind::Mission {
                    exclusive: true,
                    ..
                }
            )
        })
    }

    fn size_globals(&mut self, header: &mut Header) {
        let shared = self.slots.mission_cells;
        let needed = (self.slots.permanent_end - FIRST_GLOBAL)
            .saturating_add(self.scratch_globals)
            .saturating_add(shared);
        let limit = self.dialect.limits().global_cells;
        let cells = match self.program.pins.global_cells {
            Some(pinned) if pinned > limit + 0x4000 => {
                let title = self.dialect.title();
                let message = format!("the globals take {pinned} cells, and {title} has {limit}");
                self.error(codes::TOO_MANY_GLOBALS, self.span, message);
                0
            }
            Some(pinned) => pinned + self.scratch_globals,
            // An excess has been reported, and must not count against the main size as well.
            None if needed > limit => 0,
            None => needed,
        };
        header.globals = vec![0; 4 * cells as usize];
        if header.layout == HeaderLayout::Prefixed {
            header.saved_globals = std::mem::take(&mut self.slots.saved);
            header.permanent_globals = cells.saturating_sub(shared) as u16;
            header.mission_globals = shared as u16;
        }
    }

    fn list_streams(&self, header: &mut Header) {
        let (program, pins) = (self.program, &self.program.pins);
        let mut units: Vec<&Unit> = self.streams().collect();
        units.sort_by_key(|unit| unit.id);
        let present = units
            .iter()
            .map(|it| (program.scripts[it.head].name, it.size()));
        let absent = pins.absent_streams.iter().map(|it| (it.name, it.size));
        header.streams = (present.chain(absent))
            .map(|(name, size)| Stream {
                name: name_field(&program.symbols[name].to_ascii_uppercase()),
                offset: 0,
                size,
            })
            .collect();
        header.largest_stream = header.streams.iter().map(|it| it.size).max().unwrap_or(0);
        header
            .streams
            .extend((!pins.no_dummy_stream).then_some(Stream::DUMMY));

        let tops = (program.scopes.iter())
            .filter(|&(id, _)| is_in_mission(program, id))
            .map(|(id, scope)| match scope.kind {
                ScopeKind::Script => self.slots.tops[id].high,
                _ => self.frames.bases[id] + self.slots.tops[id].high,
            });
        let counted = tops.fold(self.mission_scratch_end, u32::max);
        header.mission_locals = pins.mission_locals.unwrap_or(counted);
        header.spare_word = pins.spare_word;
        header.globals_size = header.globals.len() as u32;
        header.build_word = pins.build_word.unwrap_or(header.build_word);
    }

    /// Nothing, unless the program exports functions.
    pub fn module_table(&mut self) -> Vec<u8> {
        let program = self.program;
        let mut exports = Vec::new();
        for (id, function) in program.functions.iter().filter(|(_, it)| it.is_exported) {
            self.span = function.span;
            if self.frames.scheme != Scheme::CleoWithOutcomes {
                self.needs_cleo(Role::CleoReturnWith, "exporting a function");
                return Vec::new();
            } else if program.kind == ProgramKind::Main {
                let message = "only a CLEO module can export a function, and this is a main.scm";
                self.error(codes::UNSUPPORTED_CALL, function.span, message.to_owned());
                return Vec::new();
            }
            let position = self.marks[Mark::function(program, id).index()];
            let params = function.params.iter().map(|&param| &program.vars[param]);
            exports.push(Export {
                name: program.symbols[function.name].to_vec(),
                offset: position.map_or(0, |it| it.at),
                inputs: params.map(|param| type_code(&param.typing)).collect(),
                outputs: function.results.values().iter().map(type_code).collect(),
            });
        }
        if exports.is_empty() {
            return Vec::new();
        }
        exports.sort_by_cached_key(|export| export.name.to_ascii_lowercase());
        let size = write_exports(&exports).len() as u32;
        exports.iter_mut().for_each(|export| export.offset += size);
        write_exports(&exports)
    }
}

fn type_code(typing: &Typing) -> u8 {
    match (typing.ty, typing.refinement) {
        (Type::Text8 | Type::Text16, _) | (_, Refinement::TextPointer) => 3,
        (Type::Float, _) => 2,
        (Type::Int, _) => 1,
    }
}
