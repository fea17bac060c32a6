//! Puts steps before and after an action, wherever it stands.

mod conditions;
mod flag;
mod loops;
mod operands;

use super::code::Code;
use super::{Fitter, Remark};
use crate::*;
use flag::Flag;
pub(super) use operands::{Shuttle, shuttle_action, uses_of};

/// The steps that an action needs around it.
#[derive(Default)]
pub(super) struct Detour {
    pub before: Block,
    pub after: Block,
    /// `after` only runs if the action, a call, succeeds.
    pub needs_success: bool,
    /// It cannot be negated, or joined with other conditions.
    pub stands_alone: bool,
}

pub(super) trait Lowering {
    /// Whether it may have something to do for an operand.
    fn touches(&self, operand: &Operand, program: &Program) -> bool;

    fn touches_statement(&self, stmt: &Stmt, program: &Program) -> bool {
        let mut found = false;
        stmt.each_operand(|it| found |= self.touches(it, program));
        found
    }

    /// May leave [`ActionKind::Empty`] if the steps do it all, which they cannot for a condition.
    /// An error says why the target cannot do it.
    fn action(
        &self,
        code: &mut Code<'_, '_>,
        action: &mut Action,
        is_tested: bool,
    ) -> Result<Detour, String>;

    /// The steps before a `switch` or a `return` reads the operand.
    fn read(&self, code: &mut Code<'_, '_>, operand: &mut Operand) -> Result<Block, String>;
}

pub(super) fn apply(program: &mut Program, fitter: &mut Fitter<'_>, lowering: &impl Lowering) {
    fitter.cells.retire_temporaries();
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        let own = program.scripts[script].scope;
        let mut walker = Walker {
            program,
            fitter,
            lowering,
            own_scope: own,
            scope: own,
        };
        walker.block(&mut body);
        program.scripts[script].body = body;
    }
}

struct Walker<'w, 'a, L> {
    program: &'w mut Program,
    fitter: &'w mut Fitter<'a>,
    lowering: &'w L,
    /// That of the script or the function.
    own_scope: ScopeId,
    scope: ScopeId,
}

fn refuse(code: &mut Code<'_, '_>, action: &mut Action, message: String) {
    action.kind = ActionKind::Invalid;
    let lost = &mut code.fitter.fitted.lost_operands;
    lost.push(Remark::new(action.span, message));
}

/// An action that the target cannot do becomes a faulty line.
fn plan(
    lowering: &impl Lowering,
    code: &mut Code<'_, '_>,
    action: &mut Action,
    is_tested: bool,
) -> Detour {
    let detour = lowering.action(code, action, is_tested);
    detour.unwrap_or_else(|message| {
        refuse(code, action, message);
        Detour::default()
    })
}

const DISTURBS_FLAG: &str =
    "this needs tests of its own, which would disturb the conditions around it";

impl<'a, L: Lowering> Walker<'_, 'a, L> {
    fn code(&mut self, scope: ScopeId, span: Span) -> Code<'_, 'a> {
        Code::new(self.program, self.fitter, scope, span)
    }

    fn block(&mut self, block: &mut Block) {
        let is_touched = |stmt: &Stmt| self.lowering.touches_statement(stmt, self.program);
        if !block.iter().any(is_touched) {
            return block.iter_mut().for_each(|it| self.inner_blocks(it));
        }
        let flags = flag::follow(block, self.fitter.games.to);
        for (mut stmt, flag) in std::mem::take(block).into_iter().zip(flags) {
            let at_start = self.scope;
            self.inner_blocks(&mut stmt);
            if self.lowering.touches_statement(&stmt, self.program) {
                self.statement(stmt, at_start, flag, block);
            } else {
                block.push(stmt);
            }
        }
    }

    fn inner_blocks(&mut self, stmt: &mut Stmt) {
        match &mut stmt.kind {
            StmtKind::EnterScope(scope) => self.scope = *scope,
            StmtKind::LeaveScope => self.scope = self.own_scope,
            StmtKind::Function(it) => {
                let outer = (self.own_scope, self.scope);
                self.own_scope = self.program.functions[it.function].scope;
                self.scope = self.own_scope;
                self.block(&mut it.body);
                (self.own_scope, self.scope) = outer;
            }
            _ => stmt.each_block_mut(|inner| self.block(inner)),
        }
    }

    /// Its inner blocks are done.
    fn statement(&mut self, mut stmt: Stmt, scope: ScopeId, flag: Flag, out: &mut Block) {
        let (lowering, span) = (self.lowering, stmt.span);
        match &mut stmt.kind {
            StmtKind::Do(action) => return self.action(action.clone(), scope, flag, out),
            StmtKind::If(it) => {
                let code = &mut self.code(scope, span);
                out.extend(conditions::prepare(lowering, code, &mut it.test));
            }
            StmtKind::While(it) => loops::prepare_while(lowering, &mut self.code(scope, span), it),
            StmtKind::Until(it) => {
                let code = &mut self.code(self.scope, span);
                loops::prepare_until(lowering, code, it);
            }
            StmtKind::For(_) | StmtKind::Repeat(_) => {
                return self.counted_loop(stmt, scope, out);
            }
            StmtKind::Return(it) if matches!(**it, Return::Condition(_)) => {
                let code = &mut self.code(scope, span);
                stmt.each_action_mut(|it| out.extend(conditions::prepare_one(lowering, code, it)));
            }
            _ => self.own_operands(&mut stmt, scope, flag, out),
        }
        out.push(stmt);
    }

    fn action(&mut self, mut action: Action, scope: ScopeId, flag: Flag, out: &mut Block) {
        let lowering = self.lowering;
        let code = &mut self.code(scope, action.span);
        let detour = plan(lowering, code, &mut action, flag.is_read_after);
        let before = flag::keep(code, detour.before, flag.is_held_before, flag);
        let after = flag::keep(code, detour.after, flag.is_held_after, flag);
        let Some((before, after)) = before.zip(after) else {
            refuse(code, &mut action, DISTURBS_FLAG.to_owned());
            return out.push(action.into());
        };
        out.extend(before);
        // Whoever reads the flag may be in the middle of a list, which an `if` would end.
        if detour.needs_success && !flag.is_held_after {
            action.negated = false;
            out.push(code.when(action, after));
        } else {
            out.extend((action.kind != ActionKind::Empty).then(|| action.into()));
            out.extend(after);
        }
    }

    fn own_operands(&mut self, stmt: &mut Stmt, scope: ScopeId, flag: Flag, out: &mut Block) {
        let lowering = self.lowering;
        let code = &mut self.code(scope, stmt.span);
        stmt.each_operand_mut(|operand| {
            let span = operand.span;
            let steps = lowering.read(code, operand);
            let problem = match steps.map(|it| flag::keep(code, it, flag.is_held_before, flag)) {
                Ok(Some(steps)) => return out.extend(steps),
                Ok(None) => DISTURBS_FLAG.to_owned(),
                Err(message) => message,
            };
            let lost = &mut code.fitter.fitted.lost_operands;
            lost.push(Remark::new(span, problem));
        });
    }
}
