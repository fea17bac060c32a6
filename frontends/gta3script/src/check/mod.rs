//! What needs the whole project in the order of its output: totals, routines, entities and names.

mod routines;
mod scripts;
mod totals;

pub use routines::{can_receive, receivers, returned};
use scmc_dialects::{Dialect, Role};
use scmc_ir::lints::HandleLedger;
use scmc_ir::{
    Action, ActionKind, Block, Diagnostic, Program, ProgramKind, ScopeId, StmtKind, is_scope_mark,
    walk, walk_mut,
};

use crate::Options;
use crate::names::Names;

struct Checker<'a> {
    /// Its scripts' bodies are taken out while they are checked.
    program: &'a Program,
    names: &'a Names,
    dialect: &'a Dialect,
    options: &'a Options,
    scope: Option<ScopeId>,
    /// Only where the older compilers' rules apply. Otherwise a lint follows the handles.
    handles: Option<HandleLedger<'a>>,
    routines: routines::Routines,
    script_names: scripts::ScriptNames,
    totals: totals::Totals,
    diagnostics: Vec<Diagnostic>,
}

/// The indices of the statements that hold anything to check. They are few, and are best found while
/// the file is being lowered: the check has one thread, and the file is out of the cache by then.
pub fn notable_in(body: &Block, dialect: &Dialect, options: &Options) -> Vec<usize> {
    let is_notable_action = |action: &Action| match action.kind {
        ActionKind::Command { command, .. } => !matches!(
            dialect.role_of(command),
            None | Some(Role::Wait | Role::Gosub | Role::Return)
        ),
        ActionKind::Call(_) => true,
        _ => false,
    };
    let is_notable = |&index: &usize| {
        let mut found = tracks_handles(options);
        walk(&body[index..=index], &mut |stmt| {
            found |= is_scope_mark(stmt) || matches!(stmt.kind, StmtKind::Return(_));
            stmt.each_action(|action| found |= is_notable_action(action));
        });
        found
    };
    (0..body.len()).filter(is_notable).collect()
}

fn tracks_handles(options: &Options) -> bool {
    (options.strict.as_ref()).map_or(options.pedantic, |it| it.entity_tracking)
}

/// Also fills in the totals, and the signatures of routines. `notable` has what [`notable_in`] gave
/// for each script.
pub fn check_and_complete(
    program: &mut Program,
    notable: &[Vec<usize>],
    names: &Names,
    dialect: &Dialect,
    options: &Options,
) -> Vec<Diagnostic> {
    let mut bodies: Vec<Block> = program
        .scripts
        .as_mut_slice()
        .iter_mut()
        .map(|script| std::mem::take(&mut script.body))
        .collect();
    let mut checker = Checker {
        program,
        names,
        dialect,
        options,
        scope: None,
        handles: tracks_handles(options).then(|| HandleLedger::new(program, dialect)),
        routines: routines::Routines::find(&bodies, names, program, dialect),
        script_names: scripts::ScriptNames::default(),
        totals: totals::Totals::default(),
        diagnostics: Vec::new(),
    };
    for (body, indices) in bodies.iter_mut().zip(notable) {
        for &index in indices {
            walk_mut(&mut body[index..=index], &mut |stmt| {
                checker.statement(stmt)
            });
        }
    }
    checker.fill_in_totals(&mut bodies);
    checker.check_expected_vars();

    let Checker {
        routines,
        handles,
        mut diagnostics,
        ..
    } = checker;
    diagnostics.extend(handles.into_iter().flat_map(HandleLedger::into_errors));
    routines.mark_scopes(program);
    for (script, body) in program.scripts.as_mut_slice().iter_mut().zip(bodies) {
        script.body = body;
    }
    diagnostics
}

impl Checker<'_> {
    fn statement(&mut self, stmt: &mut scmc_ir::Stmt) {
        match &stmt.kind {
            StmtKind::EnterScope(scope) => self.scope = Some(*scope),
            StmtKind::LeaveScope => self.scope = None,
            StmtKind::Return(exit) if !self.check_return(exit, stmt.span) => {
                stmt.kind = StmtKind::Do(ActionKind::Invalid.at(stmt.span))
            }
            _ => stmt.each_action_mut(|action| {
                if !self.action(action) {
                    action.kind = ActionKind::Invalid;
                }
            }),
        }
    }

    /// Returns whether the action is sound enough to stay in the program.
    fn action(&mut self, action: &Action) -> bool {
        if let Some(handles) = &mut self.handles {
            handles.action(action);
        }
        match &action.kind {
            ActionKind::Command { command, args } => {
                if let Some(role) = self.dialect.role_of(*command) {
                    self.count_towards_totals(role, args, action.span);
                    self.check_script_command(role, args, action.span);
                    return role != Role::StartScript || self.program.kind == ProgramKind::Main;
                }
            }
            ActionKind::Call(call) => return self.check_call(call, action.span),
            _ => {}
        }
        true
    }
}
