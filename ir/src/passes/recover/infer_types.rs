//! Types for untyped cells and for results, from the commands that use them.

use rustc_hash::{FxBuildHasher, FxHashMap};
use scmc_dialects::{CommandId, Dialect, ParamKind, Role, TextVariables};

use crate::analysis::{is_text, label_scopes_in, slot_of};
use crate::*;

/// Values pass through at most this many calls on the way to a command that shows their type.
const ROUNDS: usize = 4;

/// How often a cell is used as an integer, a float and the address of text.
type Votes = [u32; 3];
const TEXT: usize = 2;

fn verdict([int, float, text]: Votes, dialect: &Dialect) -> Typing {
    let (ty, refinement) = match (int, float, text) {
        (0, 0, 1..) if dialect.features().text_variables == TextVariables::Offset => {
            (Type::Text8, Refinement::None)
        }
        (1.., 0, _) | (0, 0, 1..) => (Type::Int, Refinement::None),
        (0, 1.., 0) => (Type::Float, Refinement::None),
        _ if float > int + text => (Type::Float, Refinement::Untyped),
        _ => (Type::Int, Refinement::Untyped),
    };
    Typing { ty, refinement }
}

/// Values that pass from one scope to another.
enum Handover<'p> {
    Call(&'p Call),
    Start(Operand, &'p [Operand]),
    Return(ScopeId, &'p [Operand]),
}

/// What one script says.
pub(crate) struct TypeVotes<'p> {
    votes: FxHashMap<VarId, Votes>,
    handovers: Vec<Handover<'p>>,
    label_scopes: Vec<(LabelId, ScopeId)>,
}

impl<'p> TypeVotes<'p> {
    pub fn of(script: &'p Script, program: &Program, dialect: &Dialect) -> Self {
        let mut script_votes = Self {
            votes: FxHashMap::default(),
            handovers: Vec::new(),
            label_scopes: label_scopes_in(&script.body),
        };
        script_votes.block(program, dialect, &script.body, script.scope, &mut {
            script.scope
        });
        script_votes
    }

    fn block(
        &mut self,
        program: &Program,
        dialect: &Dialect,
        block: &'p Block,
        own: ScopeId,
        scope: &mut ScopeId,
    ) {
        for stmt in block {
            match &stmt.kind {
                StmtKind::Label(_) | StmtKind::Goto(_) => continue,
                StmtKind::EnterScope(entered) => *scope = *entered,
                StmtKind::LeaveScope => *scope = own,
                StmtKind::Function(it) => {
                    let own = program.functions[it.function].scope;
                    self.block(program, dialect, &it.body, own, &mut { own });
                }
                _ => stmt.each_block(|inner| self.block(program, dialect, inner, own, scope)),
            }
            self.statement(dialect, *scope, stmt);
        }
    }

    #[inline]
    fn statement(&mut self, dialect: &Dialect, scope: ScopeId, stmt: &'p Stmt) {
        stmt.each_operand(|operand| {
            if let Value::Var(Place {
                subscript: Subscript::Var(index),
                ..
            }) = operand.value
            {
                self.votes.entry(index).or_default()[0] += 1;
            }
        });
        stmt.each_action(|action| match &action.kind {
            ActionKind::Command { command, args } => self.command(dialect, *command, args),
            ActionKind::Call(call) => self.handovers.push(Handover::Call(call)),
            _ => {}
        });
        if let StmtKind::Return(exit) = &stmt.kind
            && let Return::Values(values) | Return::KeepingFlag(values) = &**exit
        {
            self.handovers.push(Handover::Return(scope, values));
        }
    }

    #[inline]
    fn command(&mut self, dialect: &Dialect, command: CommandId, args: &'p [Operand]) {
        for (arg, param) in args.iter().zip(dialect.params_of(command)) {
            let Value::Var(place) = arg.value else {
                continue;
            };
            let choice = match param.kind {
                ParamKind::Any => continue,
                ParamKind::Int | ParamKind::Label | ParamKind::Constant => 0,
                ParamKind::Float => 1,
                _ => TEXT,
            };
            self.votes.entry(place.var).or_default()[choice] += 1;
        }
        if let (Some(Role::StartScript), [target, passed @ ..]) = (dialect.role_of(command), args) {
            self.handovers.push(Handover::Start(*target, passed));
        }
    }
}

/// Its nodes are the variables, then the results of scopes.
pub(crate) struct TypeTally {
    votes: Vec<Votes>,
    /// Nodes between which a value is copied as it is.
    links: Vec<(usize, usize)>,
    cells: FxHashMap<(ScopeId, usize), usize>,
    results: FxHashMap<(ScopeId, usize), usize>,
    label_scopes: FxHashMap<LabelId, ScopeId>,
}

impl TypeTally {
    pub fn of(program: &Program, votes: Vec<TypeVotes<'_>>) -> Self {
        let mut poll = Self {
            votes: vec![Votes::default(); program.vars.len()],
            links: Vec::new(),
            cells: FxHashMap::with_capacity_and_hasher(program.vars.len(), FxBuildHasher),
            results: FxHashMap::default(),
            label_scopes: votes
                .iter()
                .flat_map(|it| it.label_scopes.iter().copied())
                .collect(),
        };
        for (id, var) in program.vars.iter() {
            if let (Storage::Local { scope, .. }, Some(slot), None, Type::Int) =
                (var.storage, slot_of(var), var.length, var.typing.ty)
            {
                poll.cells.insert((scope, slot as usize), id.index());
            }
        }
        for script_votes in votes {
            for (var, votes) in script_votes.votes {
                for (total, count) in poll.votes[var.index()].iter_mut().zip(votes) {
                    *total += count;
                }
            }
            for handover in script_votes.handovers {
                poll.hand_over(program, handover);
            }
        }
        for _ in 0..ROUNDS {
            for (from, to) in poll.links.iter().flat_map(|&(a, b)| [(a, b), (b, a)]) {
                if poll.votes[to] == Votes::default() {
                    poll.votes[to] = poll.votes[from];
                }
            }
        }
        poll
    }

    pub fn settle(self, program: &mut Program, dialect: &Dialect) {
        for (var, &votes) in program.vars.as_mut_slice().iter_mut().zip(&self.votes) {
            if var.typing.refinement == Refinement::Untyped {
                let typing = verdict(votes, dialect);
                var.typing = if var.length.is_some() {
                    typing.ty.into()
                } else {
                    typing
                };
            }
        }
        for (&(scope, index), &node) in &self.results {
            let ty = verdict(self.votes[node], dialect).ty;
            match &mut program.scopes[scope].kind {
                ScopeKind::Routine { outputs, .. } => {
                    outputs.get_mut(index).into_iter().for_each(|it| *it = ty)
                }
                ScopeKind::Function(function) => {
                    if let Results::Plain(values) | Results::Optional(values) =
                        &mut program.functions[*function].results
                    {
                        values
                            .get_mut(index)
                            .into_iter()
                            .for_each(|it| *it = ty.into());
                    }
                }
                ScopeKind::Script => {}
            }
        }
    }

    fn hand_over(&mut self, program: &Program, handover: Handover<'_>) {
        match handover {
            Handover::Call(call) => {
                let callee = match call.callee {
                    Callee::Function(function) => Some(program.functions[function].scope),
                    Callee::Routine(target) => self.scope_at(target),
                    _ => None,
                };
                if let Some(callee) = callee {
                    self.pass_inputs(program, callee, &call.args);
                    self.pass_results(program, callee, &call.results);
                }
            }
            Handover::Start(target, args) => {
                if let Some(scope) = self.scope_at(target) {
                    self.pass_inputs(program, scope, args);
                }
            }
            Handover::Return(scope, values) => self.pass_results(program, scope, values),
        }
    }

    fn scope_at(&self, target: Operand) -> Option<ScopeId> {
        match target.value {
            Value::Label(label) => self.label_scopes.get(&label).copied(),
            _ => None,
        }
    }

    fn pass_inputs(&mut self, program: &Program, scope: ScopeId, args: &[Operand]) {
        for (slot, arg) in args.iter().enumerate() {
            if let Some(&node) = self.cells.get(&(scope, slot)) {
                self.pass(program, node, arg);
            }
        }
    }

    fn pass_results(&mut self, program: &Program, scope: ScopeId, values: &[Operand]) {
        for (index, value) in values.iter().enumerate() {
            let node = *self
                .results
                .entry((scope, index))
                .or_insert(self.votes.len());
            self.votes
                .resize(self.votes.len().max(node + 1), Votes::default());
            self.pass(program, node, value);
        }
    }

    fn pass(&mut self, program: &Program, node: usize, operand: &Operand) {
        let choice = match operand.value {
            Value::Var(place) => match program.vars[place.var].typing {
                Typing {
                    refinement: Refinement::Untyped,
                    ..
                } => return self.links.push((node, place.var.index())),
                Typing { ty, .. } if is_text(ty) => TEXT,
                Typing { ty, .. } => usize::from(ty == Type::Float),
            },
            Value::Float(_) => 1,
            Value::Text(..) => TEXT,
            _ => 0,
        };
        self.votes[node][choice] += 1;
    }
}
