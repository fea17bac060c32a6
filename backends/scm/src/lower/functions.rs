//! What a call or a return has to know about the body of a function.

use rustc_hash::FxHashSet;
use scmc_dialects::{Dialect, Role};
use scmc_ir::{FunctionId, IdVec, Program, Results, Return, Stmt, StmtKind, reaches_end, role_of};

use scmc_ir::analysis::Mark;

#[derive(Default)]
pub struct Body<'p> {
    /// It has results, and a way out that gives none.
    pub can_fail: bool,
    pub fails_at_end: bool,
    /// The returns in subroutines that the function enters by GOSUB. CLEO 5 tells a bare one from
    /// the function's own at run time; elsewhere the compiler has to.
    subroutine_returns: Vec<&'p Return>,
}

impl Body<'_> {
    pub fn is_in_subroutine(&self, way_out: &Return) -> bool {
        let mut returns = self.subroutine_returns.iter();
        returns.any(|&it| std::ptr::eq(it, way_out))
    }
}

pub fn study<'p>(program: &'p Program, dialect: &Dialect) -> IdVec<FunctionId, Body<'p>> {
    let mut bodies: IdVec<FunctionId, Body<'p>> =
        program.functions.ids().map(|_| Body::default()).collect();
    if bodies.is_empty() {
        return bodies;
    }
    let mut blocks: Vec<&'p [Stmt]> = program.scripts.iter().map(|(_, it)| &*it.body).collect();
    while let Some(block) = blocks.pop() {
        own_statements(block, &mut |stmt| {
            if let StmtKind::Function(it) = &stmt.kind {
                let results = &program.functions[it.function].results;
                bodies[it.function] = body_of(&it.body, results, program, dialect);
                blocks.push(&it.body);
            }
        });
    }
    bodies
}

fn body_of<'p>(
    block: &'p [Stmt],
    results: &Results,
    program: &Program,
    dialect: &Dialect,
) -> Body<'p> {
    let mut subroutines = FxHashSet::default();
    own_statements(block, &mut |stmt| {
        stmt.each_action(|action| {
            if let Some(Role::Gosub | Role::GosubIfFalse) = role_of(action, dialect) {
                action.each_operand(|it| subroutines.extend(Mark::of(program, it.value)));
            }
        });
    });

    let fails_at_end = matches!(results, Results::Optional(_)) && reaches_end(block, true, dialect);
    let mut body = Body {
        can_fail: fails_at_end,
        fails_at_end,
        subroutine_returns: Vec::new(),
    };
    // A subroutine runs from its label to a label that the function's own code jumps to.
    let (mut is_in_subroutine, mut own_targets) = (false, FxHashSet::default());
    own_statements(block, &mut |stmt| match &stmt.kind {
        StmtKind::Label(label) => {
            let mark = Mark::label(*label);
            is_in_subroutine =
                subroutines.contains(&mark) || is_in_subroutine && !own_targets.contains(&mark);
        }
        StmtKind::Return(it) if is_in_subroutine => body.subroutine_returns.push(it),
        StmtKind::Return(it) => {
            body.can_fail |= **it == Return::Nothing && !results.values().is_empty();
        }
        _ if is_in_subroutine => {}
        StmtKind::Goto(label) => drop(own_targets.insert(Mark::label(*label))),
        _ => stmt.each_operand(|it| own_targets.extend(Mark::of(program, it.value))),
    });
    body
}

/// Visits statements in source order, but not those inside a function.
fn own_statements<'p>(block: &'p [Stmt], visit: &mut impl FnMut(&'p Stmt)) {
    for stmt in block {
        visit(stmt);
        if !matches!(stmt.kind, StmtKind::Function(_)) {
            stmt.each_block(|inner| own_statements(inner, visit));
        }
    }
}
