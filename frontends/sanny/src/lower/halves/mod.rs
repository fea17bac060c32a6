//! Lowers the missions of a large source in two halves at once.
//!
//! A script sees the constants and the types of variables that the scripts before it declare. So a
//! copy of the lowerer follows the declarations of the first half, and then makes a *draft* of the
//! second. The lowerer itself does the first half, and adopts the draft. If that could give another
//! program or other messages than reading on would, it reads on instead.

mod adopt;
mod renumber;

use std::sync::Arc;

use scmc_dialects::Dialect;
use scmc_ir::{Block, Const, Diagnostic, Program};

use super::scripts::Part;
use super::{Lowerer, Topic, each_node, texts};
use crate::evidence::Evidence;
use crate::names::{Cells, Declared, SharedNames};
use crate::syntax::NodeKind;

/// With fewer statements, a second thread saves less than the copy costs.
const MANY_STATEMENTS: usize = 2000;
/// Of the statements, in percent. Who drafts the second half has the first to follow too.
const FIRST_HALF_SHARE: usize = 54;

/// The second half, with ids of its own for the variables, labels and symbols that it adds.
struct Draft<'a> {
    bodies: Vec<Block>,
    copied: Counts,
    /// Where the first half ends.
    halfway: Counts,
    assumed: Declarations<'a>,
    program: Program,
    cells: Cells,
    findings: Findings,
}

/// The lengths of a program's tables.
#[derive(Clone, Copy)]
struct Counts {
    symbols: usize,
    vars: usize,
    labels: usize,
    functions: usize,
    foreigns: usize,
}

impl Counts {
    fn of(program: &Program) -> Self {
        Self {
            symbols: program.symbols.len(),
            vars: program.vars.len(),
            labels: program.labels.len(),
            functions: program.functions.len(),
            foreigns: program.foreigns.len(),
        }
    }
}

/// What one script leaves to the next.
struct Declarations<'a> {
    constants: Vec<Const>,
    names: SharedNames<'a>,
    types: Declared,
}

/// What lowering notes beside the program.
struct Findings {
    diagnostics: Vec<Diagnostic>,
    /// With the index of the warning.
    topics: Vec<(Topic, usize)>,
    evidence: Evidence,
    text_results: Vec<texts::TextResult>,
    mission_locals: u32,
    repeated_bytes: usize,
}

impl<'a> Lowerer<'a> {
    /// The bodies of the parts. The split does not depend on the number of threads.
    pub(super) fn scripts_in_halves(&mut self, parts: &[Part<'a>]) -> Vec<Block> {
        let has_failed = self.diagnostics.iter().any(Diagnostic::is_error);
        let may_split = self.index.is_none() && !has_failed && !self.knows_enough();
        let Some((first, second)) = may_split.then(|| halves(parts)).flatten() else {
            return self.scripts_in_turn(parts);
        };
        let mut dialect = self.dialect.clone();
        let drafter = self.drafter(&mut dialect);
        let (mut bodies, draft) = rayon::join(
            || self.scripts_in_turn(first),
            || drafter.draft(first, second),
        );
        let adopted = draft.and_then(|draft| self.adopt(draft));
        bodies.extend(adopted.unwrap_or_else(|| self.scripts_in_turn(second)));
        bodies
    }

    fn scripts_in_turn(&mut self, parts: &[Part<'a>]) -> Vec<Block> {
        parts.iter().map(|&part| self.script(part)).collect()
    }

    fn drafter<'d>(&self, dialect: &'d mut Dialect) -> Lowerer<'d>
    where
        'a: 'd,
    {
        let (modes, sources) = (self.modes.clone(), Arc::clone(&self.sources));
        Lowerer {
            program: self.program.clone(),
            scopes: self.scopes.clone(),
            cells: self.cells.for_draft(),
            header: self.header.clone(),
            plugins: self.plugins.clone(),
            hoisted: self.hoisted.clone(),
            has_rest: self.has_rest.clone(),
            is_drafting: true,
            ..Lowerer::blank(
                self.files,
                dialect,
                self.options,
                self.names,
                modes,
                sources,
            )
        }
    }

    /// `None` if an `{$OPCODE}` has changed the tables, which only the lowerer itself may do.
    fn draft(mut self, first: &[Part<'a>], second: &[Part<'a>]) -> Option<Draft<'a>> {
        let copied = Counts::of(&self.program);
        first
            .iter()
            .for_each(|&part| self.follow_declarations(part));
        self.take_findings();
        self.cells = self.cells.for_draft();
        let (halfway, assumed) = (Counts::of(&self.program), self.declarations());
        let bodies = self.scripts_in_turn(second);
        (!self.has_changed_tables).then(|| Draft {
            bodies,
            copied,
            halfway,
            assumed,
            findings: self.take_findings(),
            program: self.program,
            cells: self.cells,
        })
    }

    fn follow_declarations(&mut self, part: Part<'a>) {
        use NodeKind::*;
        self.enter_script(part.script);
        each_node(part.nodes, false, &mut |node| {
            let declares = match &node.kind {
                Consts(_) | Enum(..) | Vars(_) | Directive(_) | Function(..) => true,
                Phrase(phrase) => self.is_declaration(phrase),
                _ => false,
            };
            if declares {
                self.release_temporaries();
                self.statement(node);
                self.prelude.clear();
            }
        });
    }

    fn declarations(&self) -> Declarations<'a> {
        Declarations {
            constants: self.program.constants.as_slice().to_vec(),
            names: self.scopes.frame.shared.clone(),
            types: self.cells.declared.clone(),
        }
    }

    fn take_findings(&mut self) -> Findings {
        use std::mem::take;
        Findings {
            diagnostics: take(&mut self.diagnostics),
            topics: take(&mut self.warned_of).into_iter().collect(),
            evidence: take(&mut self.evidence),
            text_results: take(&mut self.text_results),
            mission_locals: take(&mut self.mission_locals),
            repeated_bytes: take(&mut self.repeated_bytes),
        }
    }
}

/// `None` if the parts are too small or too few.
fn halves<'p, 'a>(parts: &'p [Part<'a>]) -> Option<(&'p [Part<'a>], &'p [Part<'a>])> {
    let mut total: usize = 0;
    let mut ends = Vec::with_capacity(parts.len());
    for part in parts {
        total += part.statements;
        ends.push(total);
    }
    let middle = total * FIRST_HALF_SHARE / 100;
    let cut = (1..parts.len()).min_by_key(|&cut| ends[cut - 1].abs_diff(middle))?;
    (total >= MANY_STATEMENTS).then(|| parts.split_at(cut))
}
