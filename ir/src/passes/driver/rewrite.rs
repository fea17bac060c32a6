//! Going through statements, each after the ones inside it, with the scope in force at its start.
//! The scripts' bodies are out of the program meanwhile.

use crate::parallel::map_bodies;
use crate::*;

/// Hands over every statement. What `replace` appends to the block takes its place.
pub fn rewrite(
    program: &mut Program,
    replace: impl FnMut(&mut Program, ScopeId, Stmt, &mut Block),
) {
    rewrite_where(program, |_, _| true, replace);
}

/// As [`rewrite`], for the wanted statements. A block with none stays as it is, and so does a
/// script that has none at the start.
pub fn rewrite_where(
    program: &mut Program,
    is_wanted: impl Fn(&Program, &Stmt) -> bool + Sync,
    mut replace: impl FnMut(&mut Program, ScopeId, Stmt, &mut Block),
) {
    each_body_with(program, &is_wanted, |program, body, scopes| {
        rewrite_block(program, body, scopes, &is_wanted, &mut replace)
    });
}

/// As [`rewrite_where`], for changes that leave each statement in its place.
pub fn edit_where(
    program: &mut Program,
    is_wanted: impl Fn(&Program, &Stmt) -> bool + Sync,
    mut edit: impl FnMut(&mut Program, ScopeId, &mut Stmt),
) {
    each_body_with(program, &is_wanted, |program, body, scopes| {
        edit_block(program, body, scopes, &mut |program, scope, stmt| {
            if is_wanted(program, stmt) {
                edit(program, scope, stmt);
            }
        })
    });
}

/// As [`rewrite_where`], for one block and for changes that need no scope.
pub(crate) fn rewrite_in(
    block: &mut Block,
    is_wanted: &impl Fn(&Stmt) -> bool,
    replace: &mut impl FnMut(Stmt, &mut Block),
) {
    let mut first = None;
    for (index, stmt) in block.iter_mut().enumerate() {
        stmt.each_block_mut(|inner| rewrite_in(inner, is_wanted, replace));
        if is_wanted(stmt) {
            first = Some(index);
            break;
        }
    }
    let Some(index) = first else {
        return;
    };
    let mut rest = block.split_off(index).into_iter();
    rest.next().into_iter().for_each(|it| replace(it, block));
    for mut stmt in rest {
        stmt.each_block_mut(|inner| rewrite_in(inner, is_wanted, replace));
        if is_wanted(&stmt) {
            replace(stmt, block);
        } else {
            block.push(stmt);
        }
    }
}

fn each_body_with(
    program: &mut Program,
    is_wanted: &(impl Fn(&Program, &Stmt) -> bool + Sync),
    mut visit: impl FnMut(&mut Program, &mut Block, &mut Scopes),
) {
    let found = map_bodies(program, |id, body| {
        has_stmt(body, &|stmt| is_wanted(program, stmt)).then_some(id)
    });
    for script in found.into_iter().flatten() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        let mut scopes = Scopes::of(program.scripts[script].scope);
        visit(program, &mut body, &mut scopes);
        program.scripts[script].body = body;
    }
}

struct Scopes {
    /// That of the script or the function.
    own: ScopeId,
    current: ScopeId,
}

impl Scopes {
    fn of(own: ScopeId) -> Self {
        Self { own, current: own }
    }

    /// Visits the statement's blocks, and returns the scope at its start.
    #[inline(always)]
    fn pass(
        &mut self,
        program: &mut Program,
        stmt: &mut Stmt,
        mut visit: impl FnMut(&mut Program, &mut Block, &mut Self),
    ) -> ScopeId {
        let at_start = self.current;
        match &mut stmt.kind {
            StmtKind::Do(_) => {}
            StmtKind::EnterScope(entered) => self.current = *entered,
            StmtKind::LeaveScope => self.current = self.own,
            StmtKind::Function(it) => {
                let mut scopes = Self::of(program.functions[it.function].scope);
                visit(program, &mut it.body, &mut scopes);
            }
            _ => stmt.each_block_mut(|inner| visit(program, inner, self)),
        }
        at_start
    }
}

fn edit_block(
    program: &mut Program,
    block: &mut Block,
    scopes: &mut Scopes,
    edit: &mut impl FnMut(&mut Program, ScopeId, &mut Stmt),
) {
    for stmt in block {
        let scope = scopes.pass(program, stmt, |program, inner, scopes| {
            edit_block(program, inner, scopes, edit)
        });
        edit(program, scope, stmt);
    }
}

fn rewrite_block(
    program: &mut Program,
    block: &mut Block,
    scopes: &mut Scopes,
    is_wanted: &impl Fn(&Program, &Stmt) -> bool,
    replace: &mut impl FnMut(&mut Program, ScopeId, Stmt, &mut Block),
) {
    let first = block.iter_mut().enumerate().find_map(|(index, stmt)| {
        let scope = scopes.pass(program, stmt, |program, inner, scopes| {
            rewrite_block(program, inner, scopes, is_wanted, replace)
        });
        is_wanted(program, stmt).then_some((index, scope))
    });
    let Some((index, scope)) = first else {
        return;
    };
    let rest = block.split_off(index + 1);
    let first = block.remove(index);
    replace(program, scope, first, block);
    for mut stmt in rest {
        let scope = scopes.pass(program, &mut stmt, |program, inner, scopes| {
            rewrite_block(program, inner, scopes, is_wanted, replace)
        });
        if is_wanted(program, &stmt) {
            replace(program, scope, stmt, block);
        } else {
            block.push(stmt);
        }
    }
}
