//! Gives one slot to locals that never hold a value at the same time.
//!
//! That saves no bytes, and other scripts can read a script's locals by number. So apart from
//! functions, it is only done where the locals may otherwise not fit.

use std::ops::RangeInclusive;

use scmc_dialects::{Dialect, Role};

use super::FixedLayouts;
use super::control::role_of;
use super::frames::{Frame, survey};
use crate::analysis::{first_local, locals_end, size_of};
use crate::*;

/// Statements are numbered in source order, each before the ones inside it.
type Position = usize;

#[derive(Clone, Copy)]
enum Life {
    Unused,
    /// `first` writes it, and all its uses are in that statement's block, up to the one at `last`.
    Within {
        depth: usize,
        block: Position,
        first: Position,
        last: Position,
    },
    Unbounded,
}

struct Lives<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    always_returns: IdVec<FunctionId, bool>,
    lives: IdVec<VarId, Life>,
    /// For each statement, the last one inside it.
    ends: Vec<Position>,
    /// Where control can enter, or run other code in the same frame. In ascending order.
    barriers: Vec<Position>,
    /// For each open block, its first statement and its current one.
    open: Vec<(Position, Position)>,
}

pub fn share_local_slots(program: &mut Program, dialect: &Dialect, fixed: &FixedLayouts) {
    let (frames, lives) = (survey(program, dialect, fixed), Lives::of(program, dialect));
    let mut locals: IdVec<ScopeId, Vec<VarId>> = program.scopes.ids().map(|_| Vec::new()).collect();
    for (id, var) in program.vars.iter() {
        if let Storage::Local { scope, .. } = var.storage {
            locals[scope].push(id);
        }
    }
    let mut moves = Vec::new();
    for (scope, locals) in locals.iter() {
        let spans: Vec<_> = locals.iter().map(|&var| lives.span_of(var)).collect();
        let Some(kept) = kept_in_place(program, dialect, scope, frames[scope], locals, &spans)
        else {
            continue;
        };
        let mut hosts: Vec<(VarId, Vec<RangeInclusive<Position>>)> = Vec::new();
        for (&var, span) in locals.iter().zip(spans).skip(kept) {
            let Some(span) = span else { continue };
            let is_apart = |other: &RangeInclusive<Position>| {
                other.end() < span.start() || span.end() < other.start()
            };
            match hosts
                .iter_mut()
                .find(|(_, taken)| taken.iter().rev().all(is_apart))
            {
                Some((host, taken)) => {
                    taken.push(span);
                    moves.push((var, *host));
                }
                None => hosts.push((var, vec![span])),
            }
        }
    }
    for (var, host) in moves {
        program.vars[var].storage = Storage::View(host);
    }
}

/// How many of the first locals may receive arguments. `None` if the scope is to be left alone.
fn kept_in_place(
    program: &Program,
    dialect: &Dialect,
    scope: ScopeId,
    frame: Frame,
    locals: &[VarId],
    spans: &[Option<RangeInclusive<Position>>],
) -> Option<usize> {
    // Past this many, the search for a free slot would take long and is in vain.
    const MOST_LOCALS: usize = 4096;
    if frame.is_exposed || locals.len() > MOST_LOCALS {
        return None;
    }
    match program.scopes[scope].kind {
        ScopeKind::Function(function) => Some(program.functions[function].params.len()),
        // The CALL of LCS and VCS takes a routine's results from its slots.
        ScopeKind::Routine { .. } => None,
        ScopeKind::Script => {
            let cells = locals
                .iter()
                .map(|&var| size_of(&program.vars[var], dialect));
            let end = cells.fold(first_local(program, dialect, scope), u32::saturating_add);
            let has_frames = [Role::CleoCall, Role::Call]
                .iter()
                .any(|&it| dialect.role(it).is_some());
            let is_short =
                end > locals_end(program, dialect, scope) || frame.calls_functions && !has_frames;
            let head = &program.scripts[program.head_of(program.scopes[scope].script)];
            let is_started_from_outside = program.kind != ProgramKind::Main
                || matches!(head.kind, ScriptKind::Streamed { .. });
            is_short.then(|| match is_started_from_outside {
                true => spans
                    .iter()
                    .rposition(Option::is_none)
                    .map_or(0, |it| it + 1)
                    .max(frame.inputs as usize),
                false => frame.inputs as usize,
            })
        }
    }
}

impl<'a> Lives<'a> {
    fn of(program: &'a Program, dialect: &'a Dialect) -> Self {
        let mut lives = Self {
            program,
            dialect,
            always_returns: program.functions.ids().map(|_| false).collect(),
            lives: program.vars.ids().map(|_| Life::Unused).collect(),
            ends: Vec::new(),
            barriers: Vec::new(),
            open: Vec::new(),
        };
        each_stmt(program, |stmt| {
            if let StmtKind::Function(it) = &stmt.kind {
                lives.always_returns[it.function] =
                    matches!(program.functions[it.function].results, Results::Plain(_))
                        && !may_fail(&it.body, dialect);
            }
        });
        program
            .scripts
            .iter()
            .for_each(|(_, script)| lives.block(&script.body));
        lives
    }

    /// The statements during which a variable of one cell holds a value, if they are known.
    fn span_of(&self, var: VarId) -> Option<RangeInclusive<Position>> {
        let Life::Within { first, last, .. } = self.lives[var] else {
            return None;
        };
        let (var, end) = (&self.program.vars[var], self.ends[last]);
        let next_barrier = self
            .barriers
            .get(self.barriers.partition_point(|&it| it < first));
        let is_number = var.length.is_none() && matches!(var.typing.ty, Type::Int | Type::Float);
        (is_number && next_barrier.is_none_or(|&it| it > end)).then_some(first..=end)
    }

    fn block(&mut self, block: &[Stmt]) {
        let start = self.ends.len();
        for stmt in block {
            let position = self.ends.len();
            self.ends.push(position);
            self.open.push((start, position));
            self.statement(stmt, position);
            stmt.each_block(|inner| self.block(inner));
            self.open.pop();
            self.ends[position] = self.ends.len() - 1;
        }
    }

    fn statement(&mut self, stmt: &Stmt, position: Position) {
        let mut is_barrier = matches!(
            stmt.kind,
            StmtKind::Label(_) | StmtKind::EnterScope(_) | StmtKind::LeaveScope
        );
        stmt.each_action(|action| {
            is_barrier |= matches!(
                role_of(action, self.dialect),
                Some(Role::Gosub | Role::GosubFile | Role::GosubIfFalse)
            );
        });
        self.barriers.extend(is_barrier.then_some(position));

        let written = self.surely_written(stmt);
        // Reads come first, so that a variable that is also read does not start here.
        for is_write in [false, true] {
            stmt.each_operand(|operand| {
                if let Value::Var(place) = self.program.resolve(operand.value)
                    && written.iter().any(|it| std::ptr::eq(it, operand)) == is_write
                {
                    self.mention(place.var, is_write);
                    match place.subscript {
                        Subscript::Var(index) => self.mention(index, false),
                        Subscript::Const(constant) => {
                            if let Value::Var(index) = self.program.constants[constant].value {
                                self.mention(index.var, false);
                            }
                        }
                        _ => {}
                    }
                }
            });
        }
    }

    /// A game command may leave its outputs as they were, so they do not count.
    fn surely_written<'s>(&self, stmt: &'s Stmt) -> &'s [Operand] {
        use std::slice::from_ref;
        match &stmt.kind {
            StmtKind::For(it) => from_ref(&it.counter),
            StmtKind::Repeat(it) => from_ref(&it.counter),
            StmtKind::Do(action) => match &action.kind {
                ActionKind::Assign(it) if !matches!(it.op, AssignOp::Update(_)) => {
                    from_ref(&it.target)
                }
                ActionKind::Compute(it) => from_ref(&it.target),
                ActionKind::Call(it) if matches!(it.callee, Callee::Function(id) if self.always_returns[id]) => {
                    &it.results
                }
                _ => &[],
            },
            _ => &[],
        }
    }

    fn mention(&mut self, var: VarId, is_write: bool) {
        let life = &mut self.lives[self.program.owner_of(var)];
        *life = match (*life, self.open.last()) {
            (Life::Unused, Some(&(block, first))) if is_write => Life::Within {
                depth: self.open.len() - 1,
                block,
                first,
                last: first,
            },
            (
                Life::Within {
                    depth,
                    block,
                    first,
                    ..
                },
                _,
            ) => match self.open.get(depth) {
                Some(&(open, last)) if open == block => Life::Within {
                    depth,
                    block,
                    first,
                    last,
                },
                _ => Life::Unbounded,
            },
            _ => Life::Unbounded,
        };
    }
}

fn may_fail(body: &[Stmt], dialect: &Dialect) -> bool {
    let mut found = false;
    walk(body, &mut |stmt| {
        found |= match &stmt.kind {
            StmtKind::Return(it) => **it == Return::Nothing,
            StmtKind::Do(action) => matches!(
                role_of(action, dialect),
                Some(
                    Role::Return
                        | Role::ReturnIfFalse
                        | Role::CleoReturnWith
                        | Role::CleoReturnFail
                )
            ),
            _ => false,
        };
    });
    found
}
