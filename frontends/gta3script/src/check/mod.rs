//! What needs the whole project in the order of its output: totals, routines, entities and names.

mod entities;
mod routines;
mod scripts;
mod totals;

pub use routines::returned;
use scmc_dialects::{Dialect, Role};
use scmc_ir::{ActionKind, Block, Diagnostic, Program, ProgramKind, ScopeId, StmtKind, walk_mut};

use crate::Options;
use crate::names::Names;

struct Checker<'a> {
    /// Its scripts' bodies are taken out while they are checked.
    program: &'a Program,
    names: &'a Names,
    dialect: &'a Dialect,
    options: &'a Options,
    scope: Option<ScopeId>,
    entities: entities::Entities,
    routines: routines::Routines,
    script_names: scripts::ScriptNames,
    totals: totals::Totals,
    diagnostics: Vec<Diagnostic>,
}

/// Also fills in the totals, and the signatures of routines.
pub fn check_and_complete(
    program: &mut Program,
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
        entities: entities::Entities::new(program),
        routines: routines::Routines::find(&bodies, names, program, dialect),
        script_names: scripts::ScriptNames::default(),
        totals: totals::Totals::default(),
        diagnostics: Vec::new(),
    };
    for body in &mut bodies {
        walk_mut(body, &mut |stmt| checker.statement(stmt));
    }
    checker.fill_in_totals(&mut bodies);
    checker.check_expected_vars();

    let Checker {
        routines,
        diagnostics,
        ..
    } = checker;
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
    fn action(&mut self, action: &scmc_ir::Action) -> bool {
        match &action.kind {
            ActionKind::Command { command, args } => {
                let command = self.dialect.command(*command);
                self.track_command(&command, args);
                if let Some(role) = command.role {
                    self.count_towards_totals(role, args, action.span);
                    self.check_script_command(role, args, action.span);
                    return role != Role::StartScript || self.program.kind == ProgramKind::Main;
                }
            }
            ActionKind::Assign(assign) => self.track_assignment(assign, action.span),
            ActionKind::Call(call) => return self.check_call(call, action.span),
            _ => {}
        }
        true
    }
}
