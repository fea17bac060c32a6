//! A coarse graph of the program: which stretch of code jumps to, GOSUBs or calls which.

use scmc_dialects::{Dialect, Role};
use scmc_ir::{
    Action, ActionKind, Callee, IdVec, Program, ScopeId, ScriptKind, Span, Stmt, StmtKind,
    reaches_end, role_of,
};

use super::slots::Extent;
use scmc_ir::analysis::Mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    Jump,
    Gosub,
    Call,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub to: Mark,
    pub transfer: Transfer,
    pub span: Span,
}

/// The code from a mark to the next. It lies in one scope.
#[derive(Clone, Debug, Default)]
pub struct Node {
    pub scope: Option<ScopeId>,
    pub edges: Vec<Edge>,
}

pub struct Flow {
    pub nodes: Vec<Node>,
    /// Where a script may start.
    pub roots: Vec<Mark>,
}

impl Flow {
    pub fn of(program: &Program, dialect: &Dialect) -> Self {
        let mut builder = Builder {
            program,
            dialect,
            flow: Self {
                nodes: vec![Node::default(); Mark::count(program)],
                roots: Vec::new(),
            },
            current: Mark(0),
            is_live: false,
            script_scope: ScopeId(0),
        };
        for (id, script) in program.scripts.iter() {
            let start = Mark::script(program, id);
            builder.is_live &= script.kind == ScriptKind::Continuation;
            builder.script_scope = script.scope;
            builder.enter(start, Some(script.scope));
            builder.is_live = true;
            builder.flow.roots.push(start);
            builder.block(&script.body);
        }
        builder.flow
    }

    /// For each scope, the locals in use by any scope that can run in the same frame. A subroutine
    /// shares its caller's cells, so a scratch local has to lie above all of them.
    pub fn shared_tops(&self, tops: &IdVec<ScopeId, Extent>) -> IdVec<ScopeId, Extent> {
        let mut leaders: Vec<usize> = (0..self.nodes.len()).collect();
        for (from, node) in self.nodes.iter().enumerate() {
            for edge in node.edges.iter().filter(|it| it.transfer != Transfer::Call) {
                let joined = leader(&mut leaders, from);
                leaders[joined] = leader(&mut leaders, edge.to.index());
            }
        }
        let scoped = || {
            let nodes = self.nodes.iter().enumerate();
            nodes.filter_map(|(index, node)| Some((index, node.scope?)))
        };
        let mut group_tops = vec![Extent::default(); self.nodes.len()];
        for (index, scope) in scoped() {
            let top = &mut group_tops[leader(&mut leaders, index)];
            *top = top.max(tops[scope]);
        }
        let mut shared = tops.clone();
        for (index, scope) in scoped() {
            shared[scope] = shared[scope].max(group_tops[leader(&mut leaders, index)]);
        }
        shared
    }
}

fn leader(leaders: &mut [usize], mut index: usize) -> usize {
    while leaders[index] != index {
        leaders[index] = leaders[leaders[index]];
        index = leaders[index];
    }
    index
}

struct Builder<'a> {
    program: &'a Program,
    dialect: &'a Dialect,
    flow: Flow,
    current: Mark,
    /// Control can get from the start of the current node to here.
    is_live: bool,
    script_scope: ScopeId,
}

impl Builder<'_> {
    fn scope(&self) -> Option<ScopeId> {
        self.flow.nodes[self.current.index()].scope
    }

    fn fresh(&mut self) -> Mark {
        self.flow.nodes.push(Node::default());
        Mark(self.flow.nodes.len() as u32 - 1)
    }

    fn edge(&mut self, to: Mark, transfer: Transfer, span: Span) {
        if self.is_live {
            let edges = &mut self.flow.nodes[self.current.index()].edges;
            edges.push(Edge { to, transfer, span });
        }
    }

    fn enter(&mut self, node: Mark, scope: Option<ScopeId>) {
        self.edge(node, Transfer::Jump, Span::NONE);
        self.flow.nodes[node.index()].scope = scope;
        self.current = node;
    }

    fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            stmt.each_action(|action| self.action(action));
            match &stmt.kind {
                StmtKind::Label(label) => self.enter(Mark::label(*label), self.scope()),
                StmtKind::Goto(label) => self.edge(Mark::label(*label), Transfer::Jump, stmt.span),
                StmtKind::EnterScope(scope) => {
                    let node = self.fresh();
                    self.enter(node, Some(*scope));
                }
                StmtKind::LeaveScope => {
                    let node = self.fresh();
                    self.enter(node, Some(self.script_scope));
                }
                StmtKind::Function(it) => {
                    let outer = (self.current, self.is_live);
                    self.current = Mark::function(self.program, it.function);
                    self.flow.nodes[self.current.index()].scope =
                        Some(self.program.functions[it.function].scope);
                    self.is_live = true;
                    self.block(&it.body);
                    (self.current, self.is_live) = outer;
                }
                _ => self.inner_blocks(stmt),
            }
            self.is_live = reaches_end(std::slice::from_ref(stmt), self.is_live, self.dialect);
        }
    }

    fn inner_blocks(&mut self, stmt: &Stmt) {
        let (before, was_live) = (self.current, self.is_live);
        let mut after = None;
        stmt.each_block(|inner| {
            self.block(inner);
            if self.current != before {
                let (node, _) = after.unwrap_or_else(|| (self.fresh(), None));
                after = Some((node, self.scope()));
                self.edge(node, Transfer::Jump, Span::NONE);
            }
            (self.current, self.is_live) = (before, was_live);
        });
        if let Some((node, scope)) = after {
            self.enter(node, scope);
        }
    }

    fn action(&mut self, action: &Action) {
        let mut callee = None;
        if let ActionKind::Call(call) = &action.kind {
            callee = match &call.callee {
                Callee::Function(function) => Some(Mark::function(self.program, *function)),
                Callee::Routine(target) => Mark::of(self.program, target.value),
                _ => None,
            };
        }
        if let Some(callee) = callee {
            return self.edge(callee, Transfer::Call, action.span);
        }
        action.each_operand(|operand| {
            let Some(target) = Mark::of(self.program, operand.value) else {
                return;
            };
            match role_of(action, self.dialect) {
                Some(Role::Gosub | Role::GosubFile | Role::GosubIfFalse) => {
                    self.edge(target, Transfer::Gosub, action.span);
                }
                Some(
                    Role::Goto
                    | Role::GotoIfFalse
                    | Role::GotoIfTrue
                    | Role::SwitchStart
                    | Role::SwitchContinued
                    | Role::SkipCutsceneStart,
                ) => self.edge(target, Transfer::Jump, action.span),
                _ => self.flow.roots.push(target),
            }
        });
    }
}
