//! From statements to nodes and edges.

use scmc_dialects::{Attribute, Dialect, Role};

use super::{Edge, Graph, Node, Step, Transfer};
use crate::analysis::{Mark, never_continues, unit_head};
use crate::*;

pub(super) fn build<'p>(program: &'p Program, dialect: &'p Dialect) -> Graph<'p> {
    // More than a game's source needs. Moving the tables costs more than room that is never touched.
    let room = (parallel::program_length(program) / 32).min(1 << 20) as usize;
    let mut nodes = Vec::with_capacity(Mark::count(program) + room);
    nodes.resize_with(Mark::count(program), Node::default);
    let mut builder = Builder {
        graph: Graph {
            program,
            dialect,
            nodes: nodes.into_iter().collect(),
            steps: Vec::with_capacity(room),
            edges: Vec::with_capacity(room),
            addresses: Vec::new(),
        },
        current: None,
        scope: ScopeId(0),
        own_scope: ScopeId(0),
        loops: Vec::new(),
        switch_ends: Vec::new(),
        anywhere: None,
    };
    let mut unit = None;
    for (id, script) in program.scripts.iter() {
        // The scripts of one unit lie end to end.
        if unit.replace(unit_head(program, id)) != Some(unit_head(program, id)) {
            builder.current = None;
        }
        (builder.scope, builder.own_scope) = (script.scope, script.scope);
        builder.enter(Mark::script(program, id));
        builder.block(&script.body);
    }
    builder.finish()
}

#[derive(Clone, Copy)]
struct Loop {
    next: Mark,
    end: Mark,
}

struct Builder<'p> {
    graph: Graph<'p>,
    /// `None` after a jump, until there is more code.
    current: Option<Mark>,
    scope: ScopeId,
    /// That of the script or the function.
    own_scope: ScopeId,
    loops: Vec<Loop>,
    switch_ends: Vec<Mark>,
    /// Where a jump through a variable goes: on to any label whose address is taken.
    anywhere: Option<Mark>,
}

impl<'p> Builder<'p> {
    fn finish(mut self) -> Graph<'p> {
        self.graph.addresses.sort_unstable();
        self.graph.addresses.dedup();
        if let Some(anywhere) = self.anywhere {
            self.current = None;
            self.enter(anywhere);
            for target in self.graph.addresses.clone() {
                self.edge(target, Transfer::Jump, None, Span::NONE);
            }
            self.graph.nodes[anywhere].scope = None;
        }
        self.graph
    }

    fn fresh(&mut self) -> Mark {
        self.graph.nodes.push(Node::default())
    }

    /// Starts a node, which the current one runs on into.
    fn enter(&mut self, mark: Mark) {
        self.jump(mark, Span::NONE);
        let (steps, edges) = (self.graph.steps.len() as u32, self.graph.edges.len() as u32);
        self.graph.nodes[mark] = Node {
            scope: Some(self.scope),
            steps: steps..steps,
            edges: edges..edges,
            ..Node::default()
        };
        self.current = Some(mark);
    }

    fn enter_fresh(&mut self) -> Mark {
        let mark = self.fresh();
        self.enter(mark);
        mark
    }

    fn step(&mut self, step: Step<'p>) -> &mut Node {
        let current = self.current.unwrap_or_else(|| self.enter_fresh());
        self.graph.steps.push(step);
        self.graph.nodes[current].steps.end += 1;
        &mut self.graph.nodes[current]
    }

    fn edge(&mut self, to: Mark, transfer: Transfer, when: Option<bool>, span: Span) {
        if let Some(current) = self.current {
            self.graph.edges.push(Edge {
                to,
                transfer,
                when,
                span,
            });
            self.graph.nodes[current].edges.end += 1;
        }
    }

    fn jump(&mut self, to: Mark, span: Span) {
        self.edge(to, Transfer::Jump, None, span);
        self.current = None;
    }

    /// Goes to `target` on the result `when`, and else on.
    fn branch(&mut self, when: bool, target: Mark, span: Span) {
        let next = self.fresh();
        self.edge(target, Transfer::Jump, Some(when), span);
        self.edge(next, Transfer::Jump, Some(!when), span);
        self.current = None;
        self.enter(next);
    }

    fn leave(&mut self, target: Option<Mark>, span: Span) {
        target.into_iter().for_each(|it| self.jump(it, span));
    }

    fn block(&mut self, block: &'p [Stmt]) {
        for stmt in block {
            self.statement(stmt);
        }
    }

    fn statement(&mut self, stmt: &'p Stmt) {
        let span = stmt.span;
        match &stmt.kind {
            StmtKind::Do(action) => self.action(action),
            StmtKind::Label(label) => self.enter(Mark::label(*label)),
            StmtKind::Goto(label) => self.jump(Mark::label(*label), span),
            StmtKind::If(it) => self.if_statement(it, span),
            StmtKind::While(it) => {
                let (top, end) = (self.enter_fresh(), self.fresh());
                self.loop_test(&it.test, end, span);
                self.loop_body(&it.body, top, end);
                self.jump(top, span);
                self.enter(end);
            }
            StmtKind::Until(it) => {
                let (top, next, end) = (self.enter_fresh(), self.fresh(), self.fresh());
                self.loop_body(&it.body, next, end);
                self.enter(next);
                self.loop_test(&it.test, top, span);
                self.enter(end);
            }
            StmtKind::Repeat(it) => self.counted_loop(stmt, &it.body, false),
            StmtKind::For(it) => self.counted_loop(stmt, &it.body, it.tests_on_entry),
            StmtKind::Switch(it) => self.switch(stmt, it),
            StmtKind::Break => self.leave(self.loops.last().map(|it| it.end), span),
            StmtKind::Continue => self.leave(self.loops.last().map(|it| it.next), span),
            StmtKind::BreakSwitch => self.leave(self.switch_ends.last().copied(), span),
            StmtKind::Function(it) => self.function(it, span),
            StmtKind::Return(it) => {
                match &**it {
                    Return::Condition(condition) => self.action(condition),
                    _ => self.note_addresses(stmt),
                }
                self.step(Step::Return(it)).returns = true;
                self.current = None;
            }
            StmtKind::Data(data) => {
                self.note_addresses(stmt);
                self.step(Step::Data(data));
            }
            StmtKind::EnterScope(scope) => self.change_scope(*scope),
            StmtKind::LeaveScope => self.change_scope(self.own_scope),
            StmtKind::Note(_) => {}
        }
    }

    fn change_scope(&mut self, scope: ScopeId) {
        self.scope = scope;
        if self.current.is_some() {
            self.enter_fresh();
        }
    }

    fn if_statement(&mut self, it: &'p If, span: Span) {
        let mut end = self.fresh();
        self.test(&it.test, end, span);
        self.block(&it.then);
        if let Some(otherwise) = &it.otherwise {
            let start = std::mem::replace(&mut end, self.fresh());
            self.jump(end, span);
            self.enter(start);
            self.block(otherwise);
        }
        self.enter(end);
    }

    fn test(&mut self, test: &'p Test, otherwise: Mark, span: Span) {
        test.conditions.iter().for_each(|it| self.action(it));
        self.branch(test.inverted, otherwise, span);
    }

    fn loop_test(&mut self, test: &'p LoopTest, otherwise: Mark, span: Span) {
        match test {
            LoopTest::True => {}
            LoopTest::False => self.jump(otherwise, span),
            LoopTest::When(test) => self.test(test, otherwise, span),
        }
    }

    fn loop_body(&mut self, body: &'p [Stmt], next: Mark, end: Mark) {
        self.loops.push(Loop { next, end });
        self.block(body);
        self.loops.pop();
    }

    fn counted_loop(&mut self, stmt: &'p Stmt, body: &'p [Stmt], tests_on_entry: bool) {
        let (next, end) = (self.fresh(), self.fresh());
        self.note_addresses(stmt);
        self.step(Step::StartCounting(stmt));
        if tests_on_entry {
            self.branch(false, end, stmt.span);
        }
        let top = self.enter_fresh();
        self.loop_body(body, next, end);
        self.enter(next);
        self.step(Step::Count(stmt));
        self.branch(false, top, stmt.span);
        self.enter(end);
    }

    fn switch(&mut self, stmt: &'p Stmt, it: &'p Switch) {
        let starts: Vec<Mark> = it.cases.iter().map(|_| self.fresh()).collect();
        let end = self.fresh();
        self.note_addresses(stmt);
        self.step(Step::Select(it));
        let unmatched = (!it.cases.iter().any(|case| case.is_default)).then_some(end);
        for target in starts.iter().copied().chain(unmatched) {
            self.edge(target, Transfer::Jump, None, stmt.span);
        }
        self.current = None;
        self.switch_ends.push(end);
        for (case, start) in it.cases.iter().zip(starts) {
            self.enter(start);
            self.block(&case.body);
            if it.shape == SwitchShape::Chain {
                self.jump(end, case.span);
            }
        }
        self.switch_ends.pop();
        self.enter(end);
    }

    fn function(&mut self, it: &'p Definition, span: Span) {
        let (program, past) = (self.graph.program, self.fresh());
        self.step(Step::FunctionAhead(it.function));
        if it.is_jumped_over {
            self.jump(past, span);
        }
        let (outer, scope) = (
            (self.scope, self.own_scope),
            program.functions[it.function].scope,
        );
        (self.scope, self.own_scope) = (scope, scope);
        self.enter(Mark::function(program, it.function));
        self.block(&it.body);
        self.step(Step::FunctionEnd(it.function)).returns = true;
        self.current = None;
        (self.scope, self.own_scope) = outer;
        self.enter(past);
    }

    #[inline]
    fn mark_of(&self, value: Value) -> Option<Mark> {
        match value {
            Value::Int(..) | Value::Float(_) | Value::Var(_) | Value::Text(..) => None,
            Value::LoopEnd => self.loops.last().map(|it| it.end),
            Value::LoopNext => self.loops.last().map(|it| it.next),
            _ => Mark::of(self.graph.program, value),
        }
    }

    fn note_addresses(&mut self, stmt: &Stmt) {
        stmt.each_operand(|operand| self.note_address(operand));
    }

    #[inline]
    fn note_address(&mut self, operand: &Operand) {
        if let Some(mark) = self.mark_of(operand.value) {
            self.graph.addresses.push(mark);
        }
    }

    fn action(&mut self, action: &'p Action) {
        let dialect = self.graph.dialect;
        let role = role_of(action, dialect);
        let returns = role.is_some_and(Self::is_return)
            || command_of(action).is_some_and(|it| dialect.has_attribute(it, Attribute::MayReturn));
        let node = self.step(Step::Action(action));
        node.returns |= returns;
        let when = match role {
            None if !matches!(action.kind, ActionKind::Call(_)) => {
                action.each_operand(|operand| self.note_address(operand));
                None
            }
            _ => self.transfers(action, role),
        };
        let has_edges = (self.current).is_some_and(|it| !self.graph.nodes[it].edges.is_empty());
        if never_continues(action, dialect) {
            self.current = None;
        } else if has_edges || returns {
            let next = self.fresh();
            self.edge(next, Transfer::Jump, when.map(|it| !it), Span::NONE);
            self.current = None;
            self.enter(next);
        }
    }

    /// Adds the edges that leave with the action. For a branch, returns the result that takes it.
    fn transfers(&mut self, action: &Action, role: Option<Role>) -> Option<bool> {
        let program = self.graph.program;
        let transfer = match &action.kind {
            ActionKind::Call(call) => {
                if let Callee::Function(function) = call.callee {
                    let entry = Mark::function(program, function);
                    self.edge(entry, Transfer::Call, None, action.span);
                }
                matches!(call.callee, Callee::Routine(_)).then_some(Transfer::Call)
            }
            _ => role.and_then(|role| Self::transfer_of(role, action)),
        };
        let when = match role {
            Some(Role::GotoIfTrue) => Some(true),
            Some(Role::GotoIfFalse | Role::GosubIfFalse) => Some(false),
            _ => None,
        };
        let is_table = matches!(role, Some(Role::SwitchStart | Role::SwitchContinued));
        // The game's CALL has three counts before its label.
        let target_at = if matches!(role, Some(Role::Call | Role::CallNot)) {
            3
        } else {
            0
        };
        let mut index = 0;
        action.each_operand(|operand| {
            let is_target = is_table || index == target_at;
            index += 1;
            match (transfer.filter(|_| is_target), self.mark_of(operand.value)) {
                (Some(transfer), Some(to)) => self.edge(to, transfer, when, action.span),
                (Some(transfer @ (Transfer::Jump | Transfer::Gosub)), None) if !is_table => {
                    let anywhere = self.anywhere.unwrap_or_else(|| self.fresh());
                    self.anywhere = Some(anywhere);
                    self.edge(anywhere, transfer, when, action.span);
                }
                (_, address) => self.graph.addresses.extend(address),
            }
        });
        when.filter(|_| transfer == Some(Transfer::Jump))
    }

    fn is_return(role: Role) -> bool {
        role == Role::ReturnIfFalse
            || ends_flow(role)
                && !matches!(role, Role::Goto | Role::Terminate | Role::TerminateCustom)
    }

    fn transfer_of(role: Role, action: &Action) -> Option<Transfer> {
        use Role::*;
        Some(match role {
            Goto | GotoIfFalse | GotoIfTrue | SwitchStart | SwitchContinued => Transfer::Jump,
            SkipCutsceneStart => Transfer::Jump,
            Gosub | GosubFile | GosubIfFalse => Transfer::Gosub,
            CleoCall | Call | CallNot => Transfer::Call,
            StartScript | LaunchSubscript => {
                let mut operands: u32 = 0;
                action.each_operand(|_| operands += 1);
                Transfer::Start {
                    inputs: operands.saturating_sub(1),
                }
            }
            _ => return None,
        })
    }
}
