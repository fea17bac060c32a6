//! Short ways to make statements, operands and names.

use scmc_dialects::{Dialect, Role};

use crate::*;

/// Printers make the name unique.
pub(crate) fn new_label(program: &mut Program, name: &str) -> LabelId {
    let name = Some(program.symbols.intern(name));
    program.labels.push(Label {
        name,
        span: Span::NONE,
    })
}

pub(crate) fn new_local(program: &mut Program, scope: ScopeId, slot: u32, ty: Type) -> VarId {
    program.vars.push(Var {
        name: None,
        typing: ty.into(),
        length: None,
        storage: Storage::Local {
            scope,
            slot: Slot::Fixed(slot),
        },
        span: Span::NONE,
    })
}

pub(crate) fn int(value: usize) -> Operand {
    Value::int(value as i32).at(Span::NONE)
}

pub(crate) fn place(label: LabelId) -> Stmt {
    StmtKind::Label(label).at(Span::NONE)
}

pub(crate) fn goto(label: LabelId) -> Stmt {
    StmtKind::Goto(label).at(Span::NONE)
}

/// A game without the command gets a faulty line.
pub(crate) fn in_role(dialect: &Dialect, role: Role, args: Vec<Operand>) -> ActionKind {
    match dialect.role(role) {
        Some(command) => ActionKind::Command { command, args },
        None => ActionKind::Invalid,
    }
}

/// One condition with no ANDOR, or any of several.
pub(crate) fn bare_test(conditions: Vec<Action>) -> Test {
    Test {
        join: if conditions.len() > 1 {
            Join::Or
        } else {
            Join::And
        },
        conditions,
        inverted: false,
        announce: Announce::Never,
    }
}

pub(crate) fn when(test: Test, then: Block, span: Span) -> Stmt {
    StmtKind::If(Box::new(If {
        test,
        then,
        otherwise: None,
    }))
    .at(span)
}

/// The slot of a local that is yet to get one. It lies outside every frame.
pub(crate) const UNPLACED: u32 = 1 << 30;

pub(crate) fn global_at(slot: u32) -> Storage {
    Storage::Global {
        slot: Slot::Fixed(slot),
        saved: false,
        mission: None,
    }
}
