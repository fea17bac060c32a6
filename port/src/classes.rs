//! Sets of variables between which values are copied.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};
use scmc_ir::{
    Action, ActionKind, AssignOp, Callee, Id, LabelId, Operand, Program, Return, ScopeId, Slot,
    Stmt, StmtKind, Storage, Type, Value, Var, VarId, walk,
};

use crate::signature::command_of;

/// More than any game can pass.
const MOST_ARGUMENTS: usize = 256;

pub struct Classes {
    roots: Vec<usize>,
}

/// The variable that owns the operand's cells.
pub fn var_of(program: &Program, operand: &Operand) -> Option<VarId> {
    match operand.value {
        Value::Var(place) => Some(program.owner_of(place.var)),
        _ => None,
    }
}

pub fn each_stmt(program: &Program, mut visit: impl FnMut(&Stmt)) {
    for script in program.scripts.as_slice() {
        walk(&script.body, &mut visit);
    }
}

pub fn each_action(program: &Program, mut visit: impl FnMut(&Action)) {
    each_stmt(program, |stmt| stmt.each_action(&mut visit));
}

/// What a call needs to know about the code that it enters.
#[derive(Default)]
struct Callees {
    scopes: FxHashMap<LabelId, ScopeId>,
    /// A scope's locals, one for each cell. The first ones receive the arguments.
    cells: FxHashMap<ScopeId, Vec<VarId>>,
    returned: FxHashMap<ScopeId, Vec<Vec<Operand>>>,
}

/// A call, or the start of a new script.
struct Entering<'a> {
    scope: ScopeId,
    args: &'a [Operand],
    results: &'a [Operand],
}

impl Callees {
    fn find(program: &Program) -> Self {
        let mut callees = Self::default();
        for (id, var) in program.vars.iter() {
            if let Storage::Local {
                scope,
                slot: Slot::Next,
            } = var.storage
            {
                let cells = callees.cells.entry(scope).or_default();
                let room = MOST_ARGUMENTS.saturating_sub(cells.len());
                cells.extend(std::iter::repeat_n(id, room.min(cell_count(var) as usize)));
            }
        }
        for script in program.scripts.as_slice() {
            callees.search(program, &script.body, script.scope, &mut { script.scope });
        }
        callees
    }

    fn search(&mut self, program: &Program, block: &[Stmt], outer: ScopeId, scope: &mut ScopeId) {
        // A label just before a scope belongs to it.
        let mut last_label = None;
        for stmt in block {
            match &stmt.kind {
                StmtKind::Note(_) => continue,
                StmtKind::Label(label) => {
                    self.scopes.insert(*label, *scope);
                    last_label = Some(*label);
                    continue;
                }
                StmtKind::EnterScope(entered) => {
                    *scope = *entered;
                    self.scopes
                        .extend(last_label.map(|label| (label, *entered)));
                }
                StmtKind::LeaveScope => *scope = outer,
                StmtKind::Function(it) => {
                    let own = program.functions[it.function].scope;
                    self.search(program, &it.body, own, &mut { own });
                }
                StmtKind::Return(it) => {
                    if let Return::Values(values) | Return::KeepingFlag(values) = &**it {
                        self.returned
                            .entry(*scope)
                            .or_default()
                            .push(values.clone());
                    }
                }
                _ => stmt.each_block(|inner| self.search(program, inner, outer, scope)),
            }
            last_label = None;
        }
    }

    fn entered_by<'a>(
        &self,
        action: &'a Action,
        program: &Program,
        dialect: &Dialect,
    ) -> Option<Entering<'a>> {
        let (scope, args, results) = match (&action.kind, command_of(action)) {
            (ActionKind::Call(call), _) => {
                let scope = match &call.callee {
                    Callee::Function(function) => program.functions[*function].scope,
                    Callee::Routine(label) => self.at(label)?,
                    _ => return None,
                };
                (scope, &call.args[..], &call.results[..])
            }
            (_, Some((id, [label, args @ ..])))
                if dialect.command(id).role == Some(Role::StartScript) =>
            {
                (self.at(label)?, args, &[][..])
            }
            _ => return None,
        };
        Some(Entering {
            scope,
            args,
            results,
        })
    }

    fn entered_by_command<'a>(
        &self,
        action: &'a Action,
        program: &Program,
        dialect: &Dialect,
    ) -> Option<Entering<'a>> {
        let (id, [label, count, rest @ ..]) = command_of(action)? else {
            return None;
        };
        (dialect.command(id).role == Some(Role::CleoCall)).then_some(())?;
        let count = usize::try_from(program.int_value(count.value, dialect)?).ok()?;
        let (args, results) = rest.split_at_checked(count)?;
        Some(Entering {
            scope: self.at(label)?,
            args,
            results,
        })
    }

    fn at(&self, label: &Operand) -> Option<ScopeId> {
        match label.value {
            Value::Label(label) => self.scopes.get(&label).copied(),
            _ => None,
        }
    }
}

pub fn cell_count(var: &Var) -> u32 {
    let width = match var.typing.ty {
        Type::Text8 => 2,
        Type::Text16 => 4,
        Type::Int | Type::Float => 1,
    };
    var.length.unwrap_or(1).saturating_mul(width)
}

/// Every copy that can be seen: assignments, arguments and results. Each is a target and a value.
pub fn copies(program: &Program, dialect: &Dialect) -> Vec<(VarId, Operand)> {
    let (mut copies, callees) = (Vec::new(), Callees::find(program));
    each_action(program, |action| {
        if let ActionKind::Assign(it) = &action.kind
            && it.op == AssignOp::Set
        {
            copies.extend(var_of(program, &it.target).map(|target| (target, it.value)));
        }
        let Some(Entering {
            scope,
            args,
            results,
        }) = callees.entered_by(action, program, dialect)
        else {
            return;
        };
        let cells = callees.cells.get(&scope).into_iter().flatten();
        copies.extend(cells.copied().zip(args.iter().copied()));
        for values in callees.returned.get(&scope).into_iter().flatten() {
            let pairs = results.iter().zip(values);
            copies.extend(
                pairs.filter_map(|(result, value)| Some((var_of(program, result)?, *value))),
            );
        }
    });
    copies
}

/// The copies that [`copies`] leaves out, because their target holds other things too: those into
/// a local such as `0@`, and those of a CLEO_CALL that is written as a command. A result has no value.
pub fn loose_copies(program: &Program, dialect: &Dialect) -> Vec<(VarId, Option<Operand>)> {
    let (callees, mut copies) = (Callees::find(program), Vec::new());
    let numbered: FxHashMap<(ScopeId, u32), VarId> = (program.vars.iter())
        .filter_map(|(id, var)| match var.storage {
            Storage::Local {
                scope,
                slot: Slot::Fixed(slot),
            } => Some(((scope, slot), id)),
            _ => None,
        })
        .collect();
    each_action(program, |action| {
        let raw = callees.entered_by_command(action, program, dialect);
        if let Some(raw) = &raw {
            let cells = callees.cells.get(&raw.scope).into_iter().flatten();
            copies.extend(cells.zip(raw.args).map(|(&var, &arg)| (var, Some(arg))));
            let results = raw.results.iter().filter_map(|it| var_of(program, it));
            copies.extend(results.map(|var| (var, None)));
        }
        if let Some(entering) = raw.or_else(|| callees.entered_by(action, program, dialect)) {
            for (slot, &arg) in (0..).zip(entering.args) {
                let var = numbered.get(&(entering.scope, slot));
                copies.extend(var.map(|&var| (var, Some(arg))));
            }
        }
    });
    copies
}

impl Classes {
    pub fn new(program: &Program, copies: &[(VarId, Operand)]) -> Self {
        let mut roots: Vec<usize> = (0..program.vars.len()).collect();
        let find = |roots: &mut [usize], mut at: usize| {
            while roots[at] != at {
                roots[at] = roots[roots[at]];
                at = roots[at];
            }
            at
        };
        for (target, value) in copies {
            if let Some(source) = var_of(program, value) {
                let target = find(&mut roots, target.index());
                roots[target] = find(&mut roots, source.index());
            }
        }
        for at in 0..roots.len() {
            roots[at] = find(&mut roots, at);
        }
        Self { roots }
    }

    /// A number below the count of variables, the same for all of a class.
    pub fn of(&self, var: VarId) -> usize {
        self.roots[var.index()]
    }
}
