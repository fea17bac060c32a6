//! Finds the scopes whose locals are only ever reached by name, so that their slots can change.

use scmc_dialects::{Attribute, Dialect, Role};

use super::FixedLayouts;
use super::control::{command_of, is_live_after, role_of};
use crate::analysis::size_of;
use crate::*;

#[derive(Clone, Copy, Default)]
pub struct Frame {
    /// Something may reach its locals by their slots.
    pub is_exposed: bool,
    /// The most values that the start of a script copies into it.
    pub inputs: u32,
    pub calls_functions: bool,
    scopes_with_locals: u32,
}

struct Survey<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    /// Scopes between which control passes without a call share a frame, which their leader holds.
    leaders: IdVec<ScopeId, ScopeId>,
    frames: IdVec<ScopeId, Frame>,
    label_scopes: IdVec<LabelId, ScopeId>,
    /// Each with the scope that names the label, and how.
    references: Vec<(LabelId, ScopeId, Entry)>,
    is_all_exposed: bool,
    scope: ScopeId,
    is_live: bool,
}

#[derive(Clone, Copy)]
enum Entry {
    Jump,
    Start { inputs: u32 },
    Call,
}

/// The frame in which each scope runs.
pub fn survey(program: &Program, dialect: &Dialect, fixed: &FixedLayouts) -> IdVec<ScopeId, Frame> {
    let mut survey = Survey {
        program,
        dialect,
        leaders: program.scopes.ids().collect(),
        frames: program.scopes.ids().map(|_| Frame::default()).collect(),
        label_scopes: program.labels.ids().map(|_| ScopeId(0)).collect(),
        references: Vec::new(),
        is_all_exposed: false,
        scope: ScopeId(0),
        is_live: false,
    };
    for (id, scope) in program.scopes.iter() {
        survey.frames[id].is_exposed = fixed[scope.script].is_some();
    }
    survey.variables();
    for script in program.scripts.as_slice() {
        survey.enter(script.scope);
        survey.block(&script.body, script.scope);
    }
    for (label, from, entry) in std::mem::take(&mut survey.references) {
        let scope = survey.label_scopes[label];
        let leader = survey.leader(scope);
        match entry {
            Entry::Jump => survey.join(from, scope),
            Entry::Start { inputs } => {
                survey.frames[leader].inputs = survey.frames[leader].inputs.max(inputs)
            }
            Entry::Call => survey.frames[leader].is_exposed = true,
        }
    }
    let frame_of = |scope| {
        let leader = survey.leader(scope);
        let frame = survey.frames[leader];
        Frame {
            is_exposed: frame.is_exposed || frame.scopes_with_locals > 1 || survey.is_all_exposed,
            ..frame
        }
    };
    program.scopes.ids().map(frame_of).collect()
}

impl Survey<'_> {
    fn leader(&mut self, mut scope: ScopeId) -> ScopeId {
        while self.leaders[scope] != scope {
            self.leaders[scope] = self.leaders[self.leaders[scope]];
            scope = self.leaders[scope];
        }
        scope
    }

    fn frame(&mut self, scope: ScopeId) -> &mut Frame {
        let leader = self.leader(scope);
        &mut self.frames[leader]
    }

    fn join(&mut self, one: ScopeId, other: ScopeId) {
        let (one, other) = (self.leader(one), self.leader(other));
        if one != other {
            self.leaders[one] = other;
            let (joined, frame) = (self.frames[one], &mut self.frames[other]);
            frame.is_exposed |= joined.is_exposed;
            frame.calls_functions |= joined.calls_functions;
            frame.inputs = frame.inputs.max(joined.inputs);
            frame.scopes_with_locals += joined.scopes_with_locals;
        }
    }

    fn enter(&mut self, scope: ScopeId) {
        if self.is_live {
            self.join(self.scope, scope);
        }
        self.scope = scope;
    }

    fn variables(&mut self) {
        for (id, var) in self.program.vars.iter() {
            let owner = &self.program.vars[self.program.owner_of(id)];
            if let Storage::Local { scope, slot } = owner.storage {
                let frame = &mut self.frames[scope];
                frame.scopes_with_locals = 1;
                frame.is_exposed |=
                    slot != Slot::Next || size_of(var, self.dialect) > size_of(owner, self.dialect);
            }
        }
    }

    /// `own` is the scope of the script or function.
    fn block(&mut self, block: &[Stmt], own: ScopeId) {
        self.is_live = true;
        for stmt in block {
            stmt.each_action(|action| self.action(action));
            stmt.each_operand(|operand| self.operand(operand));
            let was_live = self.is_live;
            match &stmt.kind {
                StmtKind::Label(label) => self.label_scopes[*label] = self.scope,
                StmtKind::Goto(label) => self.references.push((*label, self.scope, Entry::Jump)),
                StmtKind::EnterScope(scope) => self.enter(*scope),
                StmtKind::LeaveScope => self.enter(own),
                StmtKind::Function(it) => {
                    let (outer, scope) = (self.scope, self.program.functions[it.function].scope);
                    self.is_live &= !it.is_jumped_over;
                    self.enter(scope);
                    self.block(&it.body, scope);
                    self.scope = outer;
                }
                _ => {
                    let before = self.scope;
                    stmt.each_block(|inner| self.block(inner, own));
                    self.join(before, self.scope);
                }
            }
            self.is_live = matches!(stmt.kind, StmtKind::Label(_))
                || is_live_after(stmt, was_live, self.dialect);
        }
    }

    fn action(&mut self, action: &Action) {
        let (role, command) = (
            role_of(action, self.dialect),
            command_of(action, self.dialect),
        );
        let plugin_command = command.map(|it| it.0).filter(|it| {
            it.extension.is_some() && role.is_none() && self.dialect.operator_of(it.id).is_none()
        });
        self.is_all_exposed |= command.is_none() && matches!(action.kind, ActionKind::Opcode(_))
            || command
                .is_some_and(|(it, _)| self.dialect.has_attribute(it.id, Attribute::ReachesLocals));
        let entry = match (role, &action.kind) {
            (Some(Role::StartScript | Role::LaunchSubscript), _) => Entry::Start {
                inputs: command.map_or(0, |it| it.1.len().saturating_sub(1) as u32),
            },
            (Some(Role::CleoCall | Role::Call | Role::CallNot), _) | (_, ActionKind::Call(_)) => {
                Entry::Call
            }
            _ => Entry::Jump,
        };
        self.frame(self.scope).calls_functions |= matches!(entry, Entry::Call);
        action.each_operand(|operand| match self.program.resolve(operand.value) {
            Value::Label(label) => self.references.push((label, self.scope, entry)),
            Value::ScriptStart(script) if matches!(entry, Entry::Jump) => {
                self.join(self.scope, self.program.scripts[script].scope);
            }
            // It may take the variable's address, or fill the cells after it.
            Value::Var(place) if plugin_command.is_some() => self.expose(place.var),
            _ => {}
        });
    }

    fn operand(&mut self, operand: &Operand) {
        match self.program.resolve(operand.value) {
            Value::Function(function) => {
                self.frame(self.program.functions[function].scope)
                    .is_exposed = true
            }
            Value::Var(Place { var, subscript }) => {
                let length = self.program.vars[var].length.unwrap_or(1);
                match subscript {
                    Subscript::None => {}
                    Subscript::Fixed(index) if (index as u32) < length => {}
                    // The games do not keep a subscript within its array.
                    _ => self.expose(var),
                }
            }
            _ => {}
        }
    }

    fn expose(&mut self, var: VarId) {
        if let Storage::Local { scope, .. } = self.program.vars[self.program.owner_of(var)].storage
        {
            self.frame(scope).is_exposed = true;
        }
    }
}
