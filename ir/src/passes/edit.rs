//! The steps that passes are made of.

use scmc_dialects::{Dialect, Role};

pub(super) use super::rewrite::{rewrite, rewrite_where};
use crate::*;

pub fn is_code(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Note(_))
}

pub fn is_scope_mark(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::EnterScope(_) | StmtKind::LeaveScope)
}

pub(super) fn has_action(stmt: &Stmt, is_wanted: impl Fn(&ActionKind) -> bool) -> bool {
    let mut found = false;
    stmt.each_action(|action| found |= is_wanted(&action.kind));
    found
}

pub fn each_stmt(program: &Program, mut visit: impl FnMut(&Stmt)) {
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut visit);
    }
}

/// The scripts' bodies are out of the program meanwhile.
pub fn each_stmt_mut(program: &mut Program, mut visit: impl FnMut(&mut Program, &mut Stmt)) {
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        walk_mut(&mut body, &mut |stmt| visit(program, stmt));
        program.scripts[script].body = body;
    }
}

/// The scope that a call enters at each label. A label just before a scope belongs to it.
pub fn label_scopes(program: &Program) -> IdVec<LabelId, Option<ScopeId>> {
    let mut scopes: IdVec<LabelId, _> = program.labels.ids().map(|_| None).collect();
    for script in program.scripts.as_slice() {
        for (label, scope) in label_scopes_in(&script.body) {
            scopes[label] = Some(scope);
        }
    }
    scopes
}

pub(super) fn label_scopes_in(body: &Block) -> Vec<(LabelId, ScopeId)> {
    let (mut found, mut scope, mut waiting) = (Vec::new(), None, None);
    walk(body, &mut |stmt| match stmt.kind {
        StmtKind::Label(label) => {
            found.extend(scope.map(|it| (label, it)));
            waiting = scope.is_none().then_some(label);
        }
        StmtKind::EnterScope(entered) => {
            scope = Some(entered);
            found.extend(waiting.take().map(|label| (label, entered)));
        }
        StmtKind::LeaveScope => scope = None,
        StmtKind::Note(_) => {}
        _ => waiting = None,
    });
    found
}

/// How many jumps and operands name each label.
pub(super) fn label_uses(program: &Program) -> IdVec<LabelId, u32> {
    let mut uses: IdVec<LabelId, u32> = program.labels.ids().map(|_| 0).collect();
    each_stmt(program, |stmt| {
        if let StmtKind::Goto(label) = stmt.kind {
            uses[label] += 1;
        }
        stmt.each_operand(|operand| {
            if let Value::Label(label) = operand.value {
                uses[label] += 1;
            }
        });
    });
    for constant in program.constants.as_slice() {
        if let Value::Label(label) = constant.value {
            uses[label] += 1;
        }
    }
    uses
}

/// Printers make the name unique.
pub(super) fn new_label(program: &mut Program, name: &str) -> LabelId {
    let name = Some(program.symbols.intern(name));
    program.labels.push(Label {
        name,
        span: Span::NONE,
    })
}

pub(super) fn new_local(program: &mut Program, scope: ScopeId, slot: u32, ty: Type) -> VarId {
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

pub(super) fn int(value: usize) -> Operand {
    Value::int(value as i32).at(Span::NONE)
}

pub(super) fn place(label: LabelId) -> Stmt {
    StmtKind::Label(label).at(Span::NONE)
}

pub(super) fn goto(label: LabelId) -> Stmt {
    StmtKind::Goto(label).at(Span::NONE)
}

/// A game without the command gets a faulty line.
pub(super) fn in_role(dialect: &Dialect, role: Role, args: Vec<Operand>) -> ActionKind {
    match dialect.role(role) {
        Some(command) => ActionKind::Command { command, args },
        None => ActionKind::Invalid,
    }
}

pub(super) fn compare(op: CompareOp, ty: Type, left: Operand, right: Operand) -> ActionKind {
    ActionKind::Compare(Box::new(Compare {
        op,
        ty,
        left,
        right,
        shape: LessShape::Swapped,
    }))
}

/// One condition with no ANDOR, or any of several.
pub(super) fn bare_test(conditions: Vec<Action>) -> Test {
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

pub(super) fn when(test: Test, then: Block, span: Span) -> Stmt {
    StmtKind::If(Box::new(If {
        test,
        then,
        otherwise: None,
    }))
    .at(span)
}

/// Replaces actions by the steps that `expand` gives for them. Only the last may be a condition.
pub(super) fn expand_actions(
    program: &mut Program,
    dialect: &Dialect,
    may_expand: impl Fn(&ActionKind) -> bool + Sync,
    mut expand: impl FnMut(&mut Program, ScopeId, &Action, bool) -> Option<Vec<Action>>,
) {
    let is_wanted = |_: &Program, stmt: &Stmt| has_action(stmt, &may_expand);
    rewrite_where(program, is_wanted, |program, scope, stmt, block| {
        expand_stmt(stmt, block, dialect, |action, is_condition| {
            expand(program, scope, action, is_condition)
        })
    });
}

/// Appends the statement, with its actions expanded as by [`expand_actions`].
pub(super) fn expand_stmt(
    mut stmt: Stmt,
    block: &mut Block,
    dialect: &Dialect,
    mut expand: impl FnMut(&Action, bool) -> Option<Vec<Action>>,
) {
    let is_condition = !matches!(stmt.kind, StmtKind::Do(_));
    let mut expanded = Vec::new();
    let mut index = 0;
    stmt.each_action_mut(|action| {
        match expand(action, is_condition) {
            Some(mut steps) if steps.len() == 1 => *action = steps.remove(0),
            Some(steps) => expanded.push((index, steps)),
            None => {}
        }
        index += 1;
    });
    if expanded.is_empty() {
        return block.push(stmt);
    }
    // ANDOR counts the conditions, not the steps.
    let splice = |test: &mut Test| {
        test.announce = Announce::Exactly(
            passes::announced(test, dialect).unwrap_or(passes::andor_for(Join::And, 1, dialect)),
        );
        for (index, steps) in expanded.iter().rev() {
            test.conditions.splice(*index..=*index, steps.clone());
        }
    };
    match &mut stmt.kind {
        StmtKind::If(it) => splice(&mut it.test),
        StmtKind::While(it) => it.test.as_mut().into_iter().for_each(splice),
        StmtKind::Until(it) => it.test.as_mut().into_iter().for_each(splice),
        _ => {
            let mut steps = expanded.remove(0).1;
            let mut last = steps.pop();
            block.extend(steps.into_iter().map(Stmt::from));
            stmt.each_action_mut(|action| last.take().into_iter().for_each(|it| *action = it));
        }
    }
    block.push(stmt);
}

impl LoopTest {
    pub fn as_mut(&mut self) -> Option<&mut Test> {
        match self {
            Self::When(test) => Some(test),
            _ => None,
        }
    }
}
