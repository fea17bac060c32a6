//! Puts a header before the code, fills in the labels and splits off the streamed scripts.

use scmc_dialects::HeaderLayout;
use scmc_ir::{Diagnostic, FixKind, LabelId, ProgramKind, Span};

use super::emitter::{Emitter, Fixup, Position, Unit};
use crate::binary::{Cell, Header, Location, UnitId, write_archive};
use crate::{DebugInfo, FunctionRange, Image, Origin, codes};
use scmc_ir::analysis::Mark;

impl Emitter<'_> {
    pub fn link(&mut self) -> Image {
        let header = self.has_header().then(|| self.header());
        let mut main = match &header {
            Some(header) => header.to_bytes(),
            None => Vec::new(),
        };
        main.extend(self.module_table());
        let code_start = header.as_ref().map_or(main.len() as u32, Header::size);
        self.check_sizes(code_start);
        for fixup in std::mem::take(&mut self.fixups) {
            let (at, label) = (fixup.position.at as usize, self.label(&fixup, code_start));
            self.code[at..at + 4].copy_from_slice(&label.to_le_bytes());
        }
        let streams_start = self
            .streams()
            .next()
            .map_or(self.code.len(), |it| it.start as usize);
        main.extend_from_slice(&self.code[..streams_start]);
        Image {
            main,
            script_img: self.archive(header.as_ref()),
            debug_info: self.options.source_map.then(|| self.debug_info(code_start)),
        }
    }

    pub fn missions(&self) -> impl Iterator<Item = &Unit> {
        (self.units.iter()).filter(|unit| matches!(unit.id, UnitId::Mission(_)))
    }

    pub fn streams(&self) -> impl Iterator<Item = &Unit> {
        (self.units.iter()).filter(|unit| matches!(unit.id, UnitId::Streamed(_)))
    }

    fn locate(&self, position: Position, code_start: u32) -> Location {
        let unit = &self.units[position.unit as usize];
        let before = if unit.id == UnitId::Main {
            code_start
        } else {
            0
        };
        Location {
            unit: unit.id,
            offset: before + position.at - unit.start,
        }
    }

    fn label(&mut self, fixup: &Fixup, code_start: u32) -> i32 {
        let Some(position) = self.marks[fixup.target.index()] else {
            let message = format!(
                "{} stands nowhere in the code",
                fixup.target.name(self.program)
            );
            self.error(scmc_ir::codes::UNKNOWN_LABEL, fixup.span, message);
            return 0;
        };
        let Location { unit, offset } = self.locate(position, code_start);
        let is_relative = unit != UnitId::Main
            || self.program.kind != ProgramKind::Main
            || self.options.local_offsets;
        if !is_relative {
            return offset as i32;
        }
        if position.unit != fixup.position.unit {
            let owner = self.program.scripts[self.units[position.unit as usize].head].name;
            let (name, owner) = (
                fixup.target.name(self.program),
                self.program.symbols.show(owner),
            );
            let message = format!("{name} is in {owner}, and only that script's code can reach it");
            let definition = self.program.labels.get(LabelId(fixup.target.0));
            let related = definition.map(|label| (label.span, "it stands here".to_owned()));
            // The original compilers write the offset, and shipped scripts have such jumps in dead code.
            let mut warning = Diagnostic::warning(codes::LABEL_OUT_OF_REACH, fixup.span, message);
            warning.related.extend(related);
            self.diagnostics.push(warning);
        } else if offset == 0 {
            let message = "this jumps to offset 0 of its script, which the game takes for main.scm";
            let error = Diagnostic::error(codes::LABEL_AT_START, fixup.span, message)
                .with_help("put NOP or SCRIPT_NAME at the very top of the script");
            self.diagnostics
                .push(match self.program.labels.get(LabelId(fixup.target.0)) {
                    Some(label) => error.with_fix_of(FixKind::AddAbove, label.span, "NOP"),
                    None => error,
                });
        } else if fixup.needs_main && !self.options.local_offsets {
            let name = fixup.target.name(self.program);
            let message = format!(
                "for this command the game only looks in main code, and {name} is not there"
            );
            self.diagnostics.push(Diagnostic::warning(
                codes::LABEL_OUT_OF_REACH,
                fixup.span,
                message,
            ));
        }
        -(offset as i32)
    }

    fn archive(&self, header: Option<&Header>) -> Option<Vec<u8>> {
        let pins = &self.program.pins;
        let mut scripts: Vec<(&[u8], &[u8])> = (self.streams())
            .map(|unit| {
                let name = &self.program.symbols[self.program.scripts[unit.head].name];
                (name, &self.code[unit.start as usize..unit.end as usize])
            })
            .collect();
        let dummy = header
            .filter(|it| it.layout == HeaderLayout::Streamed && !pins.no_dummy_stream)
            .map(Header::dummy_stream);
        scripts.extend(dummy.as_deref().map(|code| (&b"aaa"[..], code)));
        // An archive without the absent scripts must not replace the one that has them.
        (!scripts.is_empty() && pins.absent_streams.is_empty()).then(|| write_archive(scripts))
    }

    fn debug_info(&self, code_start: u32) -> DebugInfo {
        let located = |mark: Mark| self.marks[mark.index()].map(|it| self.locate(it, code_start));
        let origin = |&(position, span, scope): &(Position, Span, _)| Origin {
            location: self.locate(position, code_start),
            span,
            scope,
        };
        let mut origins: Vec<Origin> = self.origins.iter().map(origin).collect();
        origins.sort_by_key(|it| it.location);
        let functions = self.function_ends.iter().filter_map(|&(function, end)| {
            let position = self.marks[Mark::function(self.program, function).index()]?;
            let Location { unit, offset } = self.locate(position, code_start);
            Some(FunctionRange {
                function,
                unit,
                offsets: offset..offset + end - position.at,
            })
        });
        let homes = self.slots.homes.as_slice().iter();
        DebugInfo {
            origins,
            functions: functions.collect(),
            labels: self
                .program
                .labels
                .ids()
                .map(Mark::label)
                .map(located)
                .collect(),
            variables: homes
                .map(|home| home.cell.unwrap_or(Cell::Local(0)))
                .collect(),
        }
    }
}
