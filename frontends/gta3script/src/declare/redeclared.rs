//! A local's name, declared again after the block of its earlier declaration has ended.

use std::ops::Range;

use scmc_ir::{ScopeId, Span, Symbol, VarId};

use super::{Declarer, Unit};
use crate::names::Redeclared;
use crate::syntax::{LineKind, ParsedFile, Part, part_of};

/// For each line that declares variables: where it starts, and where its innermost block ends.
pub struct BlockEnds(Vec<(u32, u32)>);

impl BlockEnds {
    fn of(file: &ParsedFile) -> Self {
        let mut ends = Vec::new();
        // The indices in `ends` of each open block's declarations.
        let mut open: Vec<Vec<usize>> = Vec::new();
        for line in &file.lines {
            if let Some((_, part)) = part_of(line.kind) {
                let ended = (part != Part::Opening).then(|| open.pop()).flatten();
                for index in ended.unwrap_or_default() {
                    let (_, end) = &mut ends[index];
                    *end = line.start;
                }
                open.extend((part != Part::Closing).then(Vec::new));
            } else if matches!(line.kind, LineKind::Keyword(it) if it.declares_variables()) {
                if let Some(block) = open.last_mut() {
                    block.push(ends.len());
                }
                ends.push((line.start, u32::MAX));
            }
        }
        Self(ends)
    }

    fn after(&self, declaration: Span) -> u32 {
        let earlier = &self.0[..self.0.partition_point(|it| it.0 <= declaration.start)];
        earlier.last().map_or(u32::MAX, |it| it.1)
    }
}

impl Declarer<'_> {
    /// Where a further declaration of a local is visible, unless the name is still taken there.
    pub(super) fn room_to_redeclare(
        &mut self,
        unit: &Unit,
        key: (ScopeId, Symbol),
        span: Span,
    ) -> Option<Range<u32>> {
        if self.options.is_strict() {
            return None;
        }
        let first = *self.names.locals.get(&key)?;
        let ends = (self.block_ends).get_or_insert_with(|| BlockEnds::of(&unit.file));
        let taken_until = match self.names.redeclared.get(&key).and_then(|it| it.last()) {
            Some(last) => last.visible.end,
            None => ends.after(self.program.vars[first].span),
        };
        (taken_until <= span.start).then(|| span.start..ends.after(span))
    }

    pub(super) fn redeclare(
        &mut self,
        key: (ScopeId, Symbol),
        var: VarId,
        visible: Range<u32>,
        span: Span,
    ) {
        let extension = self
            .options
            .extension("names that are declared twice", span);
        self.diagnostics.extend(extension);
        let all = self.names.redeclared.entry(key).or_default();
        all.push(Redeclared { var, visible });
    }
}
