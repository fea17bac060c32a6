//! The rare things that a program holds, found in one visit so that their passes can be skipped.

use scmc_dialects::Dialect;
use scmc_ir::passes::{announced, per_script};
use scmc_ir::printing::{Census, is_control};
use scmc_ir::{ActionKind, Block, Program, Stmt, StmtKind, Value, walk};

#[derive(Default)]
pub struct Contents {
    pub census: Census,
    /// How many more `if`s with one condition have no ANDOR than have one.
    pub excess_of_bare_ifs: isize,
    /// Some operand's text cannot be written without `\xHH`.
    pub has_escapes: bool,
    pub has_computations: bool,
    pub has_returns: bool,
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
            let mut contents = Self {
                census: Census::of(body, program),
                ..Self::default()
            };
            walk(body, &mut |stmt| contents.add(stmt, program, dialect));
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
        stmt.each_action(|it| self.has_computations |= matches!(it.kind, ActionKind::Compute(_)));
        stmt.each_operand(|it| {
            self.has_escapes |= matches!(
                it.value,
                Value::Text(..) | Value::Const(..) | Value::Foreign(_)
            ) && needs_escape(it.value, program)
        });
    }

    fn and(mut self, next: Self) -> Self {
        self.census.add(next.census);
        self.excess_of_bare_ifs += next.excess_of_bare_ifs;
        self.has_escapes |= next.has_escapes;
        self.has_computations |= next.has_computations;
        self.has_returns |= next.has_returns;
        self
    }
}

pub fn needs_escape(value: Value, program: &Program) -> bool {
    match program.resolve(value) {
        Value::Text(text, _) => {
            let text = &program.symbols[text];
            text.ends_with(b"\\") || text.iter().copied().any(is_control)
        }
        _ => false,
    }
}
