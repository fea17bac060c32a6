//! The rare things that a program holds, found in one walk so that their passes can be skipped.

use scmc_dialects::Dialect;
use scmc_ir::{ActionKind, Note, Program, Stmt, StmtKind, Value, passes, walk};

use crate::check::returned;

/// Once functions are routines, no pass adds any of these to a program that has none.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    /// Computations and complements.
    pub has_compound_steps: bool,
    pub has_calls: bool,
    pub has_returns: bool,
    /// Those of the source.
    pub has_declarations: bool,
    pub has_script_starts: bool,
}

impl Contents {
    pub fn of(program: &Program, dialect: &Dialect) -> Self {
        let scripts = passes::per_script::map_bodies(program, |_, body| {
            let mut contents = Self::default();
            walk(body, &mut |stmt| contents.add(stmt, dialect));
            contents
        });
        let any = |has: fn(&Self) -> bool| scripts.iter().any(has);
        Self {
            has_compound_steps: any(|it| it.has_compound_steps),
            has_calls: any(|it| it.has_calls),
            has_returns: any(|it| it.has_returns),
            has_declarations: any(|it| it.has_declarations),
            has_script_starts: any(|it| it.has_script_starts),
        }
    }

    fn add(&mut self, stmt: &Stmt, dialect: &Dialect) {
        self.has_returns |= returned(stmt, dialect).is_some();
        self.has_declarations |=
            matches!(stmt.kind, StmtKind::Note(Note::Vars(_) | Note::Const(_)));
        stmt.each_action(|action| match &action.kind {
            ActionKind::Call(_) => self.has_calls = true,
            ActionKind::Compute(_) => self.has_compound_steps = true,
            kind => self.has_compound_steps |= passes::is_complement(kind),
        });
        stmt.each_operand(|it| self.has_script_starts |= matches!(it.value, Value::ScriptStart(_)));
    }
}
