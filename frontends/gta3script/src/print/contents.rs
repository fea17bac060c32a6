//! The rare things that a program holds, found in one visit so that their passes can be skipped.

use scmc_dialects::Dialect;
use scmc_ir::passes::{self, per_script};
use scmc_ir::printing::Census;
use scmc_ir::{ActionKind, Block, Note, Program, Stmt, StmtKind, is_scope_mark};

use super::shapes::Habits;
use crate::check::returned;

/// Once functions are routines, no pass adds any of these to a program that has none.
#[derive(Default)]
pub struct Contents {
    pub census: Census,
    pub habits: Habits,
    /// Complements, and the computations that only CLEO has commands for.
    pub has_compound_steps: bool,
    pub has_hidden_loops: bool,
    pub has_returns: bool,
    /// Those of the source.
    pub has_declarations: bool,
    /// One starts or ends inside a block.
    pub has_inner_scopes: bool,
}

impl Contents {
    pub fn of(program: &mut Program, dialect: &Dialect) -> Self {
        Self::after(program, dialect, |_, _| {})
    }

    /// Edits each script first.
    pub fn after(
        program: &mut Program,
        dialect: &Dialect,
        edit: impl Fn(&Program, &mut Block) + Sync,
    ) -> Self {
        let scripts = per_script::edit_bodies(program, |program, body| {
            edit(program, body);
            Self::of_script(body, program, dialect)
        });
        scripts.into_iter().fold(Self::default(), Self::and)
    }

    fn of_script(body: &Block, program: &Program, dialect: &Dialect) -> Self {
        let (mut contents, mut marks) = (Self::default(), 0);
        contents.census = Census::of(body, program, |stmt| {
            marks += usize::from(is_scope_mark(stmt));
            contents.add(stmt, program, dialect);
        });
        contents.has_inner_scopes = marks > body.iter().filter(|it| is_scope_mark(it)).count();
        contents
    }

    #[inline]
    fn add(&mut self, stmt: &Stmt, program: &Program, dialect: &Dialect) {
        self.habits.add(stmt, program, dialect);
        self.has_hidden_loops |= passes::may_recover_loop(program, stmt);
        self.has_returns |= returned(stmt, dialect).is_some();
        self.has_declarations |=
            matches!(stmt.kind, StmtKind::Note(Note::Vars(_) | Note::Const(_)));
        stmt.each_action(|action| match &action.kind {
            ActionKind::Compute(it) => {
                self.has_compound_steps |=
                    it.op.is_for_integers() || it.shape != scmc_ir::ComputeShape::InPlace
            }
            kind => self.has_compound_steps |= passes::is_complement(kind),
        });
    }

    fn and(mut self, next: Self) -> Self {
        self.census.add(next.census);
        self.habits.add_all(&next.habits);
        self.has_compound_steps |= next.has_compound_steps;
        self.has_hidden_loops |= next.has_hidden_loops;
        self.has_returns |= next.has_returns;
        self.has_declarations |= next.has_declarations;
        self.has_inner_scopes |= next.has_inner_scopes;
        self
    }
}
