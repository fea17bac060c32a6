//! Makes a draft part of the program, with the ids that reading on would have given.

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{Block, Diagnostic, Results, Storage, Var, VarId, codes};

use super::renumber::Renumbering;
use super::{Counts, Declarations, Draft, Findings};
use crate::lower::Lowerer;
use crate::lower::statements::MAX_REPEATED_BYTES;
use crate::names::Shape;
use crate::token::Cell;

impl Lowerer<'_> {
    /// The draft's bodies, or `None` if it does not hold.
    pub(super) fn adopt(&mut self, mut draft: Draft) -> Option<Vec<Block>> {
        if self.knows_enough() || !self.is_independent(&draft) {
            return None;
        }
        let mut ids = Renumbering::new(&draft, &mut self.program);
        if !self.has_declarations(&draft.assumed, &ids) {
            return None;
        }
        self.adopt_vars(&draft, &mut ids);
        for label in &draft.program.labels.as_slice()[draft.halfway.labels..] {
            self.program.labels.push(label.clone());
        }
        for constant in &draft.program.constants.as_slice()[draft.assumed.constants.len()..] {
            self.program.constants.push(ids.constant(constant));
        }
        // Only its body tells that a function without results is logical.
        let functions = self.program.functions.as_mut_slice().iter_mut();
        for (own, drafted) in functions.zip(draft.program.functions.as_slice()) {
            if drafted.results == Results::Logical {
                own.results = Results::Logical;
            }
        }
        for (&var, &cells) in &draft.cells.used {
            self.cells
                .note_width(self.program.owner_of(ids.var(var)), cells);
        }
        let types = draft.cells.declared.iter();
        self.cells.declared = types
            .map(|(&cell, &shape)| (cell, ids.shape(shape)))
            .collect();
        self.adopt_findings(draft.findings, &ids);
        draft.bodies.par_iter_mut().for_each(|body| ids.block(body));
        Some(draft.bodies)
    }

    /// Whether the first half matters to the draft through its declarations alone.
    fn is_independent(&self, draft: &Draft) -> bool {
        // Errors share a budget of suggestions, and the warning names the first use of an array.
        let depends = |it: &Diagnostic| it.is_error() || it.code == codes::BAD_SUBSCRIPT;
        let end = Counts::of(&draft.program);
        let has_inner_functions =
            end.functions > draft.halfway.functions || end.foreigns > draft.halfway.foreigns;
        let is_known = |&cell: &Cell| self.cells.owners.contains_key(&(cell, None));
        !draft.findings.diagnostics.iter().any(depends)
            && !has_inner_functions
            && draft.cells.allocated.is_empty()
            && !draft.cells.made_by_raw_array.iter().any(is_known)
            && self.repeated_bytes + draft.findings.repeated_bytes <= MAX_REPEATED_BYTES
    }

    fn has_declarations(&self, assumed: &Declarations, ids: &Renumbering) -> bool {
        let constants = assumed.constants.iter().map(|it| ids.constant(it));
        let types = &self.cells.declared;
        let has_type = |(cell, &shape)| types.get(cell) == Some(&ids.shape(shape));
        constants.eq(self.program.constants.as_slice().iter().cloned())
            && assumed.names == self.scopes.frame.shared
            && assumed.types.len() == types.len()
            && assumed.types.iter().all(has_type)
    }

    /// Meets the draft's variables in the order in which it made them.
    fn adopt_vars(&mut self, draft: &Draft, ids: &mut Renumbering) {
        let owners = draft.cells.owners.iter();
        let globals: FxHashMap<VarId, Cell> = owners
            .filter(|((_, scope), _)| scope.is_none())
            .map(|(&(cell, _), &var)| (var, cell))
            .collect();
        for (id, var) in draft.program.vars.iter().skip(draft.copied.vars) {
            let shape = ids.shape(Shape::of(var));
            let own = match draft.program.vars[draft.program.owner_of(id)].storage {
                Storage::Local { .. } if (id.0 as usize) < draft.halfway.vars => None,
                Storage::Local { .. } => Some(self.adopt_local(var, ids)),
                _ => match var.storage {
                    Storage::View(owner) => {
                        Some(
                            self.cells
                                .view(&mut self.program, ids.var(owner), shape, var.span),
                        )
                    }
                    Storage::Timer(index) => Some(self.timer(index, var.span)),
                    _ => self.cell_as(globals[&id], shape, var.span),
                },
            };
            // The locals of the first half do not occur in the second.
            ids.add_var(own.unwrap_or(id));
        }
    }

    fn adopt_local(&mut self, var: &Var, ids: &Renumbering) -> VarId {
        self.program.vars.push(Var {
            name: var.name.map(|name| ids.symbol(name)),
            typing: ids.shape(Shape::of(var)).typing,
            storage: match var.storage {
                Storage::View(owner) => Storage::View(ids.var(owner)),
                storage => storage,
            },
            ..*var
        })
    }

    fn adopt_findings(&mut self, findings: Findings, ids: &Renumbering) {
        let repeated: FxHashSet<usize> = (findings.topics.iter())
            .filter(|(topic, _)| self.warned_of.contains_key(topic))
            .map(|&(_, index)| index)
            .collect();
        for (index, diagnostic) in findings.diagnostics.into_iter().enumerate() {
            if !repeated.contains(&index) {
                self.diagnostics.push(diagnostic);
            }
        }
        for mut result in findings.text_results {
            result.var = ids.var(result.var);
            self.text_results.push(result);
        }
        self.evidence.add(&findings.evidence);
        self.mission_locals = self.mission_locals.max(findings.mission_locals);
    }
}
