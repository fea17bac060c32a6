//! The scope in which each statement stands.

use crate::*;

/// Visits every statement in the order of the code, with the scope in force there.
pub fn walk_with_scopes(
    script: &Script,
    program: &Program,
    visit: &mut impl FnMut(&Stmt, ScopeId),
) {
    walk_body_with_scopes(&script.body, script.scope, program, visit);
}

/// As [`walk_with_scopes`], for a body that is out of its script. `own` is the script's scope.
pub(crate) fn walk_body_with_scopes(
    body: &[Stmt],
    own: ScopeId,
    program: &Program,
    visit: &mut impl FnMut(&Stmt, ScopeId),
) {
    block(body, own, &mut { own }, program, visit);
}

/// `own` is the scope of the script or function.
fn block(
    stmts: &[Stmt],
    own: ScopeId,
    scope: &mut ScopeId,
    program: &Program,
    visit: &mut impl FnMut(&Stmt, ScopeId),
) {
    for stmt in stmts {
        match &stmt.kind {
            StmtKind::EnterScope(entered) => *scope = *entered,
            StmtKind::LeaveScope => *scope = own,
            _ => {}
        }
        match &stmt.kind {
            StmtKind::Function(it) => {
                visit(stmt, *scope);
                let own = program.functions[it.function].scope;
                block(&it.body, own, &mut { own }, program, visit);
            }
            StmtKind::Until(it) => {
                block(&it.body, own, scope, program, visit);
                visit(stmt, *scope);
            }
            _ => {
                visit(stmt, *scope);
                stmt.each_block(|inner| block(inner, own, scope, program, visit));
            }
        }
    }
}
