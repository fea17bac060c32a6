//! Visiting the parts of statements, so that a pass names only the ones it cares about.

use crate::*;

macro_rules! visitors {
    ($walk:ident, $blocks:ident, $actions:ident, $operands:ident, $($mutable:tt)?) => {
        /// Visits every statement at any depth, each before the ones inside it.
        pub fn $walk(block: &$($mutable)? [Stmt], visit: &mut impl FnMut(&$($mutable)? Stmt)) {
            for stmt in block {
                visit(stmt);
                stmt.$blocks(|inner| $walk(inner, visit));
            }
        }

        impl Stmt {
            /// Visits the blocks directly inside, in source order.
            #[inline(always)]
            pub fn $blocks<'a>(&'a $($mutable)? self, mut visit: impl FnMut(&'a $($mutable)? Block)) {
                match &$($mutable)? self.kind {
                    StmtKind::If(it) => {
                        visit(&$($mutable)? it.then);
                        if let Some(otherwise) = &$($mutable)? it.otherwise {
                            visit(otherwise);
                        }
                    }
                    StmtKind::While(it) => visit(&$($mutable)? it.body),
                    StmtKind::Until(it) => visit(&$($mutable)? it.body),
                    StmtKind::Repeat(it) => visit(&$($mutable)? it.body),
                    StmtKind::For(it) => visit(&$($mutable)? it.body),
                    StmtKind::Function(it) => visit(&$($mutable)? it.body),
                    StmtKind::Switch(it) => {
                        for case in &$($mutable)? it.cases {
                            visit(&$($mutable)? case.body);
                        }
                    }
                    _ => {}
                }
            }

            /// Visits the statement's own action or conditions, not those of its blocks.
            #[inline(always)]
            pub fn $actions<'a>(&'a $($mutable)? self, mut visit: impl FnMut(&'a $($mutable)? Action)) {
                let test = match &$($mutable)? self.kind {
                    StmtKind::Do(action) => return visit(action),
                    StmtKind::Return(it) => match &$($mutable)? **it {
                        Return::Condition(action) => return visit(action),
                        _ => return,
                    },
                    StmtKind::If(it) => &$($mutable)? it.test,
                    StmtKind::While(it) => match &$($mutable)? it.test {
                        LoopTest::When(test) => test,
                        _ => return,
                    },
                    StmtKind::Until(it) => match &$($mutable)? it.test {
                        LoopTest::When(test) => test,
                        _ => return,
                    },
                    _ => return,
                };
                for condition in &$($mutable)? test.conditions {
                    visit(condition);
                }
            }

            /// Visits the statement's own operands, those of its actions included.
            #[inline(always)]
            pub fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                if let StmtKind::Do(action) = &$($mutable)? self.kind {
                    return action.$operands(visit);
                }
                self.$actions(|action| action.$operands(&mut visit));
                match &$($mutable)? self.kind {
                    StmtKind::Repeat(it) => [&$($mutable)? it.counter, &$($mutable)? it.times].into_iter().for_each(visit),
                    StmtKind::For(it) => {
                        [&$($mutable)? it.counter, &$($mutable)? it.first, &$($mutable)? it.last, &$($mutable)? it.step]
                            .into_iter()
                            .for_each(visit);
                    }
                    StmtKind::Switch(it) => {
                        visit(&$($mutable)? it.subject);
                        for case in &$($mutable)? it.cases {
                            for value in &$($mutable)? case.values {
                                visit(value);
                            }
                        }
                    }
                    StmtKind::Return(it) => {
                        if let Return::Values(values) | Return::KeepingFlag(values) = &$($mutable)? **it {
                            for value in values {
                                visit(value);
                            }
                        }
                    }
                    StmtKind::Data(data) => {
                        for datum in data {
                            if let Datum::Bare(operand) = datum {
                                visit(operand);
                            }
                        }
                    }
                    _ => {}
                }
            }
        }

        impl Action {
            #[inline(always)]
            pub fn $operands(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Operand)) {
                match &$($mutable)? self.kind {
                    ActionKind::Command { args, .. } => {
                        for arg in args {
                            visit(arg);
                        }
                    }
                    ActionKind::Opcode(it) => {
                        for arg in &$($mutable)? it.args {
                            visit(arg);
                        }
                    }
                    ActionKind::Assign(it) => [&$($mutable)? it.target, &$($mutable)? it.value].into_iter().for_each(visit),
                    ActionKind::Compute(it) => {
                        [&$($mutable)? it.target, &$($mutable)? it.left, &$($mutable)? it.right].into_iter().for_each(visit);
                    }
                    ActionKind::Compare(it) => [&$($mutable)? it.left, &$($mutable)? it.right].into_iter().for_each(visit),
                    ActionKind::Unary(it) => visit(&$($mutable)? it.target),
                    ActionKind::Call(it) => {
                        if let Callee::Routine(target) | Callee::Foreign { pointer: Some(target), .. } = &$($mutable)? it.callee {
                            visit(target);
                        }
                        for list in [&$($mutable)? it.args, &$($mutable)? it.results] {
                            for operand in list {
                                visit(operand);
                            }
                        }
                    }
                    ActionKind::Empty | ActionKind::Invalid => {}
                }
            }
        }
    };
}

visitors!(walk, each_block, each_action, each_operand,);
visitors!(
    walk_mut,
    each_block_mut,
    each_action_mut,
    each_operand_mut,
    mut
);

impl Action {
    /// In the order of [`Self::each_operand`].
    pub(crate) fn operands(&self) -> Vec<Operand> {
        let mut operands = Vec::new();
        self.each_operand(|it| operands.push(*it));
        operands
    }
}

/// As [`walk`], but a loop that tests after its body is visited after it.
pub(crate) fn walk_in_code_order(block: &[Stmt], visit: &mut impl FnMut(&Stmt)) {
    for stmt in block {
        if let StmtKind::Until(it) = &stmt.kind {
            walk_in_code_order(&it.body, visit);
            visit(stmt);
        } else {
            visit(stmt);
            stmt.each_block(|inner| walk_in_code_order(inner, visit));
        }
    }
}

pub fn is_code(stmt: &Stmt) -> bool {
    !matches!(stmt.kind, StmtKind::Note(_))
}

pub fn is_trailing_comment(stmt: &Stmt) -> bool {
    matches!(
        stmt.kind,
        StmtKind::Note(Note::Comment {
            is_trailing: true,
            ..
        })
    )
}

pub fn is_scope_mark(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::EnterScope(_) | StmtKind::LeaveScope)
}

pub(crate) fn has_action(stmt: &Stmt, is_wanted: impl Fn(&ActionKind) -> bool) -> bool {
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

pub(crate) fn has_stmt(block: &[Stmt], is_wanted: &impl Fn(&Stmt) -> bool) -> bool {
    block.iter().any(|stmt| {
        let mut found = is_wanted(stmt);
        stmt.each_block(|inner| found = found || has_stmt(inner, is_wanted));
        found
    })
}

/// Visits the variables that a statement's own operands name, subscripts included, or that it
/// declares.
#[inline(always)]
pub(crate) fn each_var_mut(stmt: &mut Stmt, mut visit: impl FnMut(&mut VarId)) {
    if let StmtKind::Note(Note::Vars(vars)) = &mut stmt.kind {
        vars.iter_mut().for_each(&mut visit);
    }
    stmt.each_operand_mut(|operand| {
        if let Value::Var(Place { var, subscript }) = &mut operand.value {
            visit(var);
            if let Subscript::Var(index) = subscript {
                visit(index);
            }
        }
    });
}
