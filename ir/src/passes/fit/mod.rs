//! Fits a program's variables to a game that has fewer locals, no variable subscripts or no text
//! variables. It changes the bytes, and keeps the behaviour.
//!
//! Every local first gets the cell that it has in the source's game, so that two names for one cell
//! stay one. The lowerings then add locals in cells beyond all frames. Last, `locals` moves every
//! cell into the target's frame, or out of it.

mod call_lists;
mod cells;
mod code;
mod detours;
mod frames;
mod in_code;
mod lives;
mod locals;
mod memory;
mod runners;
mod slots;
mod storing;
mod subscripts;
mod text_buffers;
mod text_equality;
mod text_numbers;
mod texts;
mod units;

use scmc_dialects::{Dialect, Naming};

use crate::*;
use cells::Cells;
use memory::Memory;

/// The two games, which are the same in a build.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Fitting<'a> {
    pub from: &'a Dialect,
    pub to: &'a Dialect,
    /// Picks the number of a CLEO command that has two.
    pub naming: Naming,
    /// Named locals that the source does not have, and that may take any cell.
    pub added_locals: &'a [VarId],
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    pub span: Span,
    pub message: String,
}

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Fitted {
    /// Operands that the target cannot have. Their actions have become [`ActionKind::Invalid`].
    pub lost_operands: Vec<Remark>,
    /// Locals that found no place.
    pub homeless: Vec<Remark>,
    /// What does not behave exactly as it did.
    pub notes: Vec<Remark>,
    /// Some of the source's locals share a slot or are stored, so they no longer hold their values
    /// for code that is added later.
    pub is_tight: bool,
}

/// The state of one program's fitting.
#[derive(Clone)]
struct Fitter<'a> {
    games: Fitting<'a>,
    memory: Option<Memory>,
    cells: Cells,
    fitted: Fitted,
}

impl<'a> Fitting<'a> {
    pub fn new(from: &'a Dialect, to: &'a Dialect) -> Self {
        Self {
            from,
            to,
            naming: Naming::SannyLibrary,
            added_locals: &[],
        }
    }

    /// Whether the program has anything that the target lacks, apart from too many named locals.
    pub fn is_needed(&self, program: &Program) -> bool {
        let mut found = cells::has_displaced(program, self) || texts::has_any(program, self.to);
        each_stmt(program, |stmt| {
            found |= call_lists::is_misread(stmt, self);
            stmt.each_action(|it| found |= text_equality::is_lacking(it, program, self.to));
            stmt.each_operand(|it| found |= subscripts::is_lacking(it, program, self.to));
        });
        found
    }

    /// The backend takes locals for itself too. `has_room` says whether it finds enough of them.
    pub fn apply(
        self,
        program: &mut Program,
        sources: &SourceMap,
        has_room: impl Fn(&Program) -> bool,
    ) -> Fitted {
        let mut fitter = Fitter {
            games: self,
            memory: Memory::of(self.to, self.naming),
            cells: Cells::spread(program, sources, &self),
            fitted: Fitted::default(),
        };
        fitter.fitted.homeless = fitter.cells.report_strays(program, &self);
        texts::lower(program, &mut fitter);
        text_equality::lower(program, &mut fitter);
        call_lists::lower(program, &mut fitter);
        subscripts::lower(program, &mut fitter);
        locals::place(program, fitter, has_room)
    }
}

impl Remark {
    fn new(span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { span, message }
    }
}
