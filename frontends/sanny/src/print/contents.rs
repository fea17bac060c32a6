//! The rare things that a program holds, found in one visit so that their passes can be skipped.

use rustc_hash::FxHashSet;
use scmc_dialects::Dialect;
use scmc_ir::analysis::left_out_arguments;
use scmc_ir::passes::per_script;
use scmc_ir::plan::announced;
use scmc_ir::printing::Census;
use scmc_ir::{ActionKind, Block, Callee, FunctionId, Program, Stmt, StmtKind};

#[derive(Default)]
pub struct Contents {
    pub census: Census,
    /// How many more `if`s with one condition have no ANDOR than have one.
    pub excess_of_bare_ifs: isize,
    pub has_computations: bool,
    pub has_returns: bool,
    /// The functions that some call gives fewer values than their last parameter holds.
    pub with_rest: FxHashSet<FunctionId>,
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
            let mut contents = Self::default();
            contents.census =
                Census::of(body, program, |stmt| contents.add(stmt, program, dialect));
            contents
        });
        scripts.into_iter().fold(Self::default(), Self::and)
    }

    #[inline]
    fn add(&mut self, stmt: &Stmt, program: &Program, dialect: &Dialect) {
        match &stmt.kind {
            StmtKind::If(it) if it.test.conditions.len() == 1 => {
                self.excess_of_bare_ifs += announced(&it.test, dialect).map_or(1, |_| -1);
            }
            StmtKind::Return(_) => self.has_returns = true,
            _ => {}
        }
        stmt.each_action(|it| match &it.kind {
            ActionKind::Compute(_) => self.has_computations = true,
            ActionKind::Call(call) if left_out_arguments(call, program).is_some() => {
                if let Callee::Function(function) = call.callee {
                    self.with_rest.insert(function);
                }
            }
            _ => {}
        });
    }

    fn and(mut self, next: Self) -> Self {
        self.census.add(next.census);
        self.excess_of_bare_ifs += next.excess_of_bare_ifs;
        self.has_computations |= next.has_computations;
        self.has_returns |= next.has_returns;
        self.with_rest.extend(next.with_rest);
        self
    }
}
