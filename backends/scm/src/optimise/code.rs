//! The emitter's bytes as a list of instructions, and back.

use std::ops::Range;

use scmc_dialects::Dialect;
use scmc_ir::passes::FixedLayouts;
use scmc_ir::{ScopeId, Span};

use super::effect::Effect;
use crate::binary::Decoder;
use crate::lower::emitter::{Emitter, Fixup, Position};
use scmc_ir::analysis::Mark;

/// An instruction, a block of data, or the end of a unit.
pub struct Step {
    pub effect: Effect,
    /// In [`Code::bytes`].
    pub bytes: Range<usize>,
    /// Their positions count from the start of the step.
    pub labels: Vec<Fixup>,
    pub unit: u32,
    /// Its unit has to stay as written.
    pub is_fixed: bool,
    /// It stays, so that no label moves to offset 0.
    pub opens_unit: bool,
    is_dropped: bool,
    origin: Option<(Span, ScopeId)>,
}

pub struct Code<'p> {
    pub dialect: &'p Dialect,
    pub steps: Vec<Step>,
    /// Only grows: a rewritten step gets new bytes at the end.
    pub bytes: Vec<u8>,
    /// The functions that other scripts can call.
    pub exports: Vec<Mark>,
    /// The step at each mark.
    homes: Vec<Option<usize>>,
    /// From here on, the marks stand for the ends of the emitter's functions.
    first_function_end: usize,
}

impl<'p> Code<'p> {
    pub fn take_from(emitter: &mut Emitter<'p>, fixed: &FixedLayouts) -> Self {
        let (program, bytes) = (emitter.program, std::mem::take(&mut emitter.code));
        let (decoder, mut operands) = (Decoder::new(emitter.dialect), Vec::new());
        let mut origins = std::mem::take(&mut emitter.origins)
            .into_iter()
            .enumerate()
            .peekable();
        let mut fixups = std::mem::take(&mut emitter.fixups).into_iter().peekable();
        let mut steps: Vec<Step> = Vec::with_capacity(origins.len() + emitter.units.len());
        for (unit, index) in emitter.units.iter().zip(0..) {
            let first = steps.len();
            let step = |effect, bytes: Range<u32>, origin| Step {
                effect,
                bytes: bytes.start as usize..bytes.end as usize,
                labels: Vec::new(),
                unit: index,
                is_fixed: fixed.get(unit.head).is_some_and(Option::is_some),
                opens_unit: false,
                is_dropped: false,
                origin,
            };
            while let Some((number, (start, span, scope))) =
                origins.next_if(|(_, it)| it.0.unit == index)
            {
                let end = origins
                    .peek()
                    .map_or(unit.end, |(_, it)| it.0.at.min(unit.end));
                let decoded = decoder.decode_reusing(
                    &bytes[..end as usize],
                    start.at,
                    std::mem::take(&mut operands),
                );
                let effect = match decoded {
                    _ if emitter.data_origins.binary_search(&number).is_ok() => Effect::Data,
                    Ok(instruction) if instruction.end == end => {
                        let effect = Effect::of(&instruction, emitter.dialect, program.kind);
                        operands = instruction.operands;
                        effect
                    }
                    _ => Effect::MayReturn,
                };
                let mut step = step(effect, start.at..end, Some((span, scope)));
                while let Some(mut fixup) = fixups.next_if(|it| it.position.at < end) {
                    fixup.position.at -= start.at;
                    step.labels.push(fixup);
                }
                steps.push(step);
            }
            steps.push(step(Effect::End, unit.end..unit.end, None));
            steps[first].opens_unit = true;
        }

        let function_ends = emitter.function_ends.iter().map(|&(function, at)| {
            emitter.marks[Mark::function(program, function).index()]
                .map(|start| Position { at, ..start })
        });
        let home = |it: Position| {
            steps.partition_point(|step| (step.unit, step.bytes.start) < (it.unit, it.at as usize))
        };
        let homes = emitter
            .marks
            .iter()
            .copied()
            .chain(function_ends)
            .map(|it| it.map(home))
            .collect();
        let exported = program.functions.iter().filter(|(_, it)| it.is_exported);
        Self {
            dialect: emitter.dialect,
            steps,
            bytes,
            exports: exported
                .map(|(id, _)| Mark::function(program, id))
                .collect(),
            homes,
            first_function_end: emitter.marks.len(),
        }
    }

    pub fn give_to(self, emitter: &mut Emitter<'p>) {
        let mut positions = Vec::with_capacity(self.steps.len());
        for step in self.steps {
            let position = Position {
                unit: step.unit,
                at: emitter.code.len() as u32,
            };
            let unit = &mut emitter.units[step.unit as usize];
            if step.opens_unit {
                unit.start = position.at;
            }
            unit.end = position.at;
            positions.push(position);
            emitter.code.extend_from_slice(&self.bytes[step.bytes]);
            emitter
                .origins
                .extend(step.origin.map(|(span, scope)| (position, span, scope)));
            emitter
                .fixups
                .extend(step.labels.into_iter().map(|mut fixup| {
                    fixup.position.at += position.at;
                    fixup
                }));
        }
        emitter.marks = self
            .homes
            .iter()
            .map(|home| home.map(|it| positions[it]))
            .collect();
        let ends = emitter.marks.split_off(self.first_function_end);
        for ((_, at), end) in emitter.function_ends.iter_mut().zip(ends) {
            *at = end.map_or(*at, |it| it.at);
        }
    }

    pub fn home(&self, mark: Mark) -> Option<usize> {
        self.homes[mark.index()]
    }

    /// The steps that the labels of step `index` stand at.
    pub fn targets(&self, index: usize) -> impl Iterator<Item = usize> {
        self.steps[index]
            .labels
            .iter()
            .filter_map(|it| self.home(it.target))
    }

    pub fn target(&self, index: usize) -> Option<usize> {
        self.targets(index).next()
    }

    /// For each step, whether it can be entered other than from the one before.
    pub fn entries(&self) -> Vec<bool> {
        let mut is_entry = vec![false; self.steps.len()];
        let exported = self.exports.iter().filter_map(|&it| self.home(it));
        for target in (0..self.steps.len())
            .flat_map(|it| self.targets(it))
            .chain(exported)
        {
            is_entry[target] = true;
        }
        is_entry
    }

    pub fn can_drop(&self, index: usize) -> bool {
        let step = &self.steps[index];
        !(step.is_fixed || step.opens_unit || step.is_dropped || step.effect == Effect::End)
    }

    /// It keeps its index until [`Self::compact`].
    pub fn drop_step(&mut self, index: usize) {
        if self.can_drop(index) {
            let step = &mut self.steps[index];
            (step.is_dropped, step.effect) = (true, Effect::Plain);
            step.labels.clear();
        }
    }

    /// A mark at a dropped step moves on to the next.
    pub fn compact(&mut self) {
        let mut kept = 0;
        let new_index = |step: &Step| {
            kept += usize::from(!step.is_dropped);
            kept - usize::from(!step.is_dropped)
        };
        let new_indices: Vec<usize> = self.steps.iter().map(new_index).collect();
        self.homes
            .iter_mut()
            .flatten()
            .for_each(|home| *home = new_indices[*home]);
        self.steps.retain(|step| !step.is_dropped);
    }

    pub fn bytes_of(&mut self, index: usize) -> &mut [u8] {
        &mut self.bytes[self.steps[index].bytes.clone()]
    }

    pub fn rewrite(&mut self, index: usize, bytes: &[u8]) {
        self.steps[index].bytes = self.bytes.len()..self.bytes.len() + bytes.len();
        self.bytes.extend_from_slice(bytes);
    }
}
