//! Statements, and the actions that steer control.

use scmc_dialects::{CommandId, Role, Type};
use scmc_ir::{
    Action, ActionKind, BinaryOp, Case, CompareOp, For, If, LoopTest, Operand, Repeat, ScopeId,
    Stmt, StmtKind, Switch, SwitchShape, Value,
};

use super::built_ins::BuiltIn;
use super::emitter::{Emitter, Exits, Mark, emit};
use super::operands::{Kind, Source};
use super::storage::{TEMPORARIES, is_called};

impl Emitter<'_> {
    pub fn block(&mut self, block: &[Stmt]) {
        for stmt in block {
            let outer = std::mem::replace(&mut self.span, stmt.span);
            self.statement(&stmt.kind);
            self.span = outer;
        }
    }

    fn statement(&mut self, kind: &StmtKind) {
        match kind {
            StmtKind::Do(action) => {
                let is_test = matches!(action.kind, ActionKind::Compare(_))
                    || self.built_in_condition(action).is_some();
                let flips = action.negated && matches!(action.kind, ActionKind::Call(_));
                if is_test || flips {
                    self.keep_truth(action);
                } else {
                    self.effect(action);
                }
            }
            StmtKind::Label(label) => {
                self.scopes.insert(Self::label(*label), self.scope);
                self.place_entry(Self::label(*label));
            }
            StmtKind::Goto(label) => self.jump(Self::label(*label)),
            StmtKind::If(it) => self.if_else(it),
            StmtKind::While(it) => {
                let (top, end) = self.open_loop();
                self.loop_test(&it.test, end);
                self.loop_body(&it.body, top, end);
                self.goto(top);
                self.place(end);
            }
            StmtKind::Until(it) => {
                let ((top, end), next) = (self.open_loop(), self.fresh());
                self.loop_body(&it.body, next, end);
                self.place(next);
                self.loop_test(&it.test, top);
                self.place(end);
            }
            StmtKind::Repeat(it) => self.repeat(it),
            StmtKind::For(it) => self.for_loop(it),
            StmtKind::Switch(it) => self.switch(it),
            StmtKind::Break => self.leave(self.exits.loop_end),
            StmtKind::Continue => self.leave(self.exits.loop_next),
            StmtKind::BreakSwitch => self.leave(self.exits.switch_end),
            StmtKind::Function(it) => self.function(it),
            StmtKind::Return(it) => self.return_statement(it),
            StmtKind::Data(_) => self.lacks(self.span, "raw GTA bytes", "`scmc asm` takes EVT"),
            StmtKind::EnterScope(scope) => self.run_into(*scope),
            StmtKind::LeaveScope => self.run_into(self.script_scope),
            StmtKind::Note(_) => {}
        }
    }

    pub fn run_into(&mut self, scope: ScopeId) {
        self.found.shared_frames |= self.is_live && self.have_other_frames(self.scope, scope);
        self.scope = scope;
    }

    pub fn have_other_frames(&self, one: ScopeId, other: ScopeId) -> bool {
        one != other && (is_called(self.program, one) || is_called(self.program, other))
    }

    fn jump(&mut self, to: Mark) {
        self.jumps.push((self.scope, to));
        self.goto(to);
    }

    /// A frontend reports one that is out of place.
    fn leave(&mut self, exit: Option<Mark>) {
        exit.into_iter().for_each(|to| self.goto(to));
    }

    fn if_else(&mut self, it: &If) {
        let span = self.span;
        self.open_test(&it.test, true);
        let (was_live, base) = (self.is_live, self.base);
        self.block(&it.then);
        let (then_is_live, then_base) = (self.is_live, self.base);
        (self.is_live, self.base, self.span) = (was_live, base, span);
        if let Some(otherwise) = &it.otherwise {
            emit!(self, Else);
            self.block(otherwise);
        }
        emit!(self, EndIf);
        self.is_live |= then_is_live;
        self.base = self.base.filter(|_| self.base == then_base);
    }

    /// The marks of its top and its end.
    fn open_loop(&mut self) -> (Mark, Mark) {
        let top = self.fresh();
        self.place_entry(top);
        (top, self.fresh())
    }

    fn loop_test(&mut self, test: &LoopTest, if_false: Mark) {
        match test {
            LoopTest::True => {}
            LoopTest::False => self.goto(if_false),
            LoopTest::When(test) => self.branch(test, false, if_false),
        }
    }

    fn loop_body(&mut self, body: &[Stmt], next: Mark, end: Mark) {
        let outer = self.exits;
        self.exits = Exits {
            loop_next: Some(next),
            loop_end: Some(end),
            ..outer
        };
        self.block(body);
        self.exits = outer;
    }

    fn repeat(&mut self, it: &Repeat) {
        let [counter, times] = [&it.counter, &it.times].map(|it| self.typed(it, Kind::Int));
        self.copy(counter, Source::int(0), Kind::Int);
        let ((top, end), next) = (self.open_loop(), self.fresh());
        self.loop_body(&it.body, next, end);
        self.place(next);
        self.update(BinaryOp::Add, Type::Int, counter, Source::int(1));
        self.open_comparison(CompareOp::Less, Type::Int, counter, times);
        self.then_goto(top);
        self.place(end);
    }

    fn for_loop(&mut self, it: &For) {
        let [counter, first, last, step] = [&it.counter, &it.first, &it.last, &it.step]
            .map(|operand| self.typed(operand, it.ty.into()));
        let (op, within) = match it.counts_down {
            true => (BinaryOp::Subtract, CompareOp::GreaterOrEqual),
            false => (BinaryOp::Add, CompareOp::LessOrEqual),
        };
        let (top, next, end) = (self.fresh(), self.fresh(), self.fresh());
        self.copy(counter, first, it.ty.into());
        if it.tests_on_entry {
            self.open_comparison(super::conditions::opposite(within), it.ty, first, last);
            self.then_goto(end);
        }
        self.place_entry(top);
        self.loop_body(&it.body, next, end);
        self.place(next);
        self.update(op, it.ty, counter, step);
        self.open_comparison(within, it.ty, counter, last);
        self.then_goto(top);
        self.place(end);
    }

    fn switch(&mut self, it: &Switch) {
        if matches!(it.ty, Type::Text8 | Type::Text16) {
            self.lacks(self.span, "comparison of texts", "");
        }
        let subject = self.typed(&it.subject, it.ty.into());
        let starts: Vec<Mark> = it.cases.iter().map(|_| self.fresh()).collect();
        let end = self.fresh();
        for (case, &start) in it.cases.iter().zip(&starts) {
            self.test_case(case, it.ty, subject, start);
        }
        let default = it.cases.iter().position(|case| case.is_default);
        self.goto(default.map_or(end, |index| starts[index]));
        let outer = self.exits.switch_end.replace(end);
        for (index, (case, &start)) in it.cases.iter().zip(&starts).enumerate() {
            self.place(start);
            self.block(&case.body);
            if it.shape == SwitchShape::Chain && index + 1 < starts.len() {
                self.goto(end);
            }
        }
        self.exits.switch_end = outer;
        self.place(end);
    }

    fn test_case(&mut self, case: &Case, ty: Type, subject: Source, start: Mark) {
        for value in &case.values {
            let value = self.typed(value, ty.into());
            self.open_comparison(CompareOp::Equal, ty, subject, value);
            self.then_goto(start);
        }
    }

    /// Does the action, whatever it gives as a condition.
    pub fn effect(&mut self, action: &Action) {
        self.span = action.span;
        match &action.kind {
            ActionKind::Command { command, args } => self.command(*command, args),
            ActionKind::Opcode(_) => {
                self.lacks(action.span, "GTA opcodes", "call a native by its name");
            }
            ActionKind::Assign(it) => self.assign(it),
            ActionKind::Compute(it) => self.compute(it),
            ActionKind::Unary(it) => self.unary(it),
            ActionKind::Call(it) => self.call(it),
            ActionKind::Compare(_) | ActionKind::Empty | ActionKind::Invalid => {}
        }
    }

    fn command(&mut self, id: CommandId, args: &[Operand]) {
        let command = self.dialect.command(id);
        match (command.role, args) {
            (Some(Role::Nop), _) => {}
            (Some(Role::Wait), [time]) => self.wait(time),
            (Some(Role::Goto), [target]) => {
                (self.target(target).into_iter()).for_each(|to| self.jump(to));
            }
            (Some(Role::Gosub), [target]) => {
                (self.target(target).into_iter()).for_each(|to| self.gosub(to));
            }
            (Some(Role::Return), _) => self.bare_return(),
            (Some(Role::Terminate), _) => self.terminate(),
            (Some(Role::StartScript), [target, args @ ..]) => self.start_script(target, args),
            (Some(_), _) => self.lacks(self.span, &format!("role for {}", command.name), ""),
            (None, _) => match BuiltIn::of(&command) {
                Some(built_in) => _ = self.built_in(built_in, args),
                None => self.native(command, args),
            },
        }
    }

    pub fn target(&mut self, operand: &Operand) -> Option<Mark> {
        match self.program.resolve(operand.value) {
            Value::Label(label) => Some(Self::label(label)),
            Value::LoopEnd => self.exits.loop_end,
            Value::LoopNext => self.exits.loop_next,
            _ => {
                self.lacks(operand.span, "jump to a number", "name a label");
                None
            }
        }
    }

    /// From milliseconds to frames, rounding up. As in GTA, `WAIT 0` lets one frame pass.
    fn wait(&mut self, time: &Operand) {
        let time = self.typed(time, Kind::Int);
        if let Some(time) = time.as_int() {
            let frames = (3 * i64::from(time) + 99) / 100;
            return emit!(self, Wait, frames.max(1) as i32);
        }
        // In two parts, as three times the whole could overflow.
        let [frames, rest, _] = TEMPORARIES;
        self.copy(Source::register(frames), time, Kind::Int);
        emit!(self, IfLt, frames, 1);
        emit!(self, Set, frames, 1);
        emit!(self, EndIf);
        emit!(self, Set, rest, frames);
        emit!(self, Mod, rest, 100);
        emit!(self, Mul, rest, 3);
        emit!(self, Add, rest, 99);
        emit!(self, Div, rest, 100);
        emit!(self, Div, frames, 100);
        emit!(self, Mul, frames, 3);
        emit!(self, Add, frames, rest);
        emit!(self, Wait, frames);
    }
}
