//! Blocks, and the statements that hold no others.

use std::borrow::Cow;

use rustc_hash::FxHashSet;
use scmc_dialects::Role;
use scmc_ir::plan::{andor_for, announced};
use scmc_ir::printing::{data_lines, written_value};
use scmc_ir::{
    Action, ActionKind, ConstId, Datum, For, If, Join, LoopTest, Note, Refinement, ScopeId, Span,
    Stmt, StmtKind, Storage, Switch, Value, VarId, is_code, role_of,
};

use super::Printer;

/// More zeros than this are written with their count.
const LONGEST_WRITTEN_OUT: usize = 16;

impl<'a> Printer<'a> {
    pub(super) fn block(&mut self, block: &'a [Stmt]) {
        for at in 0..block.len() {
            self.statement(&block[at], &block[at + 1..]);
        }
    }

    fn inner(&mut self, block: &'a [Stmt]) {
        self.out.depth += 1;
        self.block(block);
        self.out.depth -= 1;
    }

    pub(super) fn close(&mut self) {
        self.out.code("end", Span::NONE);
    }

    pub(super) fn statement(&mut self, stmt: &'a Stmt, rest: &[Stmt]) {
        let span = stmt.span;
        if let Some(head) = self.bare_if(stmt, rest) {
            return self.out.code(&*head, span);
        }
        if !matches!(stmt.kind, StmtKind::Until(_)) {
            stmt.each_action(|action| self.prepare_action(action));
        }
        match &stmt.kind {
            StmtKind::Do(_) | StmtKind::Label(_) | StmtKind::Goto(_) if self.is_following => {}
            StmtKind::If(_) if self.is_following => stmt.each_block(|inner| self.block(inner)),
            StmtKind::Do(action) => self.line("", action, span),
            StmtKind::Label(label) => {
                if self.sources.is_empty() && self.out.depth == 0 {
                    self.out.separate();
                }
                self.line.clear();
                self.line.push(b':');
                self.line.extend(self.names.labels[*label].as_bytes());
                self.out.code(&self.line, span);
            }
            StmtKind::Goto(label) => {
                let args = vec![Value::Label(*label).at(Span::NONE)];
                let jump = self
                    .dialect
                    .role(Role::Goto)
                    .map_or(ActionKind::Invalid, |command| ActionKind::Command {
                        command,
                        args,
                    });
                self.line("", &jump.at(span), span);
            }
            StmtKind::If(it) => self.if_statement(it, span),
            StmtKind::While(it) => {
                self.loop_test("while ", &it.test, span);
                self.inner(&it.body);
                self.close();
            }
            StmtKind::Until(it) => {
                self.out.code("repeat", span);
                self.inner(&it.body);
                stmt.each_action(|action| self.prepare_action(action));
                self.loop_test("until ", &it.test, Span::NONE);
            }
            StmtKind::For(it) => self.for_loop(it, span),
            StmtKind::Switch(it) => self.switch(it, span),
            StmtKind::Break => self.out.code("break", span),
            StmtKind::Continue => self.out.code("continue", span),
            StmtKind::Function(it) => self.function(it, span),
            StmtKind::Return(it) => self.return_statement(it, span),
            StmtKind::Data(data) => self.hex(data, span),
            StmtKind::EnterScope(scope) => self.open_scope(*scope),
            StmtKind::LeaveScope => {}
            StmtKind::Note(note) => self.note(note, span),
            StmtKind::Repeat(_) | StmtKind::BreakSwitch => self.cannot_say(span, "this statement"),
        }
    }

    pub(super) fn line(&mut self, opening: &str, action: &Action, span: Span) {
        let mut line = std::mem::take(&mut self.line);
        line.clear();
        line.extend(opening.as_bytes());
        if self.action(&mut line, action).is_some() {
            self.out.code(&line, span);
        }
        self.line = line;
    }

    pub(super) fn open_scope(&mut self, scope: ScopeId) {
        if self.opened.insert(scope) {
            self.declare(&self.plan.hoisted_locals[scope], |_| true, Span::NONE);
        }
    }

    /// The words that announce `count` conditions with this operand of ANDOR.
    fn if_head(&self, operand: i32, count: usize) -> Cow<'static, str> {
        match [Join::And, Join::Or]
            .into_iter()
            .find(|&join| count > 0 && andor_for(join, count, self.dialect) == operand)
        {
            Some(_) if count == 1 => "if".into(),
            Some(Join::And) => "if and".into(),
            Some(Join::Or) => "if or".into(),
            None => format!("if {operand}").into(),
        }
    }

    /// ANDOR on its own, whose conditions run up to a jump.
    fn bare_if(&self, stmt: &Stmt, rest: &[Stmt]) -> Option<Cow<'static, str>> {
        let StmtKind::Do(
            action @ Action {
                kind: ActionKind::Command { args, .. },
                ..
            },
        ) = &stmt.kind
        else {
            return None;
        };
        let operand = args
            .first()
            .filter(|_| role_of(action, self.dialect) == Some(Role::AndOr))?;
        let operand = self.program.int_value(operand.value, self.dialect)?;
        let mut count = 0;
        for stmt in rest
            .iter()
            .filter(|it| is_code(it))
            .take(self.dialect.limits().conditions as usize + 1)
        {
            let StmtKind::Do(action) = &stmt.kind else {
                break;
            };
            match role_of(action, self.dialect) {
                Some(
                    Role::GotoIfFalse | Role::GotoIfTrue | Role::GosubIfFalse | Role::ReturnIfFalse,
                ) => return Some(self.if_head(operand, count)),
                Some(Role::AndOr) => break,
                _ => {
                    count += usize::from(!matches!(
                        action.kind,
                        ActionKind::Empty | ActionKind::Invalid
                    ))
                }
            }
        }
        Some(self.if_head(operand, 0))
    }

    fn if_statement(&mut self, it: &'a If, span: Span) {
        let conditions =
            || (it.test.conditions.iter()).filter(|it| !matches!(it.kind, ActionKind::Empty));
        let count = conditions().count();
        let head = match announced(&it.test, self.dialect) {
            Some(operand) if self.shapes.has_bare_ifs && count == 1 => self.if_head(operand, 0),
            Some(operand) => self.if_head(operand, count),
            None => "if".into(),
        };
        if count == 1 && head == "if" {
            conditions().for_each(|only| self.line("if ", only, only.span));
        } else {
            self.out.code(&*head, span);
            self.out.depth += 1;
            conditions().for_each(|it| self.line("", it, it.span));
            self.out.depth -= 1;
        }
        self.out.code("then", Span::NONE);
        self.inner(&it.then);
        if let Some(otherwise) = &it.otherwise {
            self.out.code("else", Span::NONE);
            self.inner(otherwise);
        }
        self.close();
    }

    fn loop_test(&mut self, word: &str, test: &LoopTest, span: Span) {
        match test {
            LoopTest::When(test) => test
                .conditions
                .iter()
                .for_each(|it| self.line(word, it, it.span)),
            constant => self
                .out
                .code(format!("{word}{}", *constant == LoopTest::True), span),
        }
    }

    fn for_loop(&mut self, it: &'a For, span: Span) {
        self.prepare(&it.counter, Some((it.ty, false)));
        [it.first, it.last, it.step]
            .iter()
            .for_each(|operand| self.prepare(operand, Some((it.ty, true))));
        let [counter, first, last, step] =
            [it.counter, it.first, it.last, it.step].map(|it| self.operand(&it));
        let direction: &[u8] = if it.counts_down { b"downto" } else { b"to" };
        let mut words = vec![b"for", &counter[..], b"=", &first, direction, &last];
        if step != b"1" {
            words.extend([b"step", &step[..]]);
        }
        self.out.code(words.join(&b' '), span);
        self.inner(&it.body);
        self.close();
    }

    fn switch(&mut self, it: &'a Switch, span: Span) {
        // An undeclared `3@` has the type of a named local in its cell, and the cases follow that.
        let is_temporary = matches!(it.subject.value, Value::Var(place) if {
            let var = &self.program.vars[place.var];
            var.name.is_none()
                && matches!(var.storage, Storage::Local { .. })
                && var.typing.refinement != Refinement::Untyped
        });
        self.prepare(&it.subject, Some((it.ty, !is_temporary)));
        let subject = self.operand(&it.subject);
        self.out.code([b"switch ", &subject[..]].concat(), span);
        self.out.depth += 1;
        for case in &it.cases {
            let head = if case.is_default {
                b"default".to_vec()
            } else {
                [b"case ", &self.list(&case.values, ", ")[..]].concat()
            };
            self.out.code(head, case.span);
            self.inner(&case.body);
        }
        self.out.depth -= 1;
        self.close();
    }

    fn hex(&mut self, data: &[Datum], span: Span) {
        self.out.code("hex", span);
        self.out.depth += 1;
        for datum in data {
            let bytes = match datum {
                Datum::Bytes(bytes) => bytes.clone(),
                Datum::Bare(operand) => match (
                    self.program.resolve(operand.value),
                    self.program.int_value(operand.value, self.dialect),
                ) {
                    (_, Some(number)) => number.to_le_bytes().to_vec(),
                    (Value::Float(value), _) => value.to_le_bytes().to_vec(),
                    (value, _) => {
                        let mut text = self.literal(value, b"", operand.span);
                        text.splice(..0, matches!(value, Value::Function(_)).then_some(b'@'));
                        match text.first() {
                            Some(b'@' | b'$' | b'#') => self.out.line(text),
                            _ => self.cannot_say(operand.span, "this operand among raw bytes"),
                        }
                        continue;
                    }
                },
            };
            if bytes.len() > LONGEST_WRITTEN_OUT && bytes.iter().all(|&it| it == 0) {
                self.out.line(format!("00({})", bytes.len()));
                continue;
            }
            data_lines(&bytes)
                .into_iter()
                .for_each(|line| self.out.line(line));
        }
        self.out.depth -= 1;
        self.close();
    }

    fn note(&mut self, note: &Note, span: Span) {
        match note {
            Note::Vars(vars) => {
                let plan = self.plan;
                let is_new = |&id: &VarId| {
                    plan.owners[id] == id && !plan.hoisted.contains(&id) && self.declared.insert(id)
                };
                let new: FxHashSet<VarId> = vars.iter().copied().filter(is_new).collect();
                self.declare(vars, |id| new.contains(&id), span);
            }
            Note::Const(id) if !self.plan.hoisted_constants.contains(id) => {
                self.constant("const ", *id, span)
            }
            Note::Foreign(id) => self.foreign(*id, span),
            Note::Comment { text, is_trailing } => {
                self.out
                    .comment(&self.program.symbols[*text], *is_trailing, span)
            }
            Note::BlankLine => self.out.blank_line(),
            Note::Const(_) | Note::Require(_) | Note::Import { .. } => {}
        }
    }

    pub(super) fn constant(&mut self, opening: &str, id: ConstId, span: Span) {
        let constant = &self.program.constants[id];
        if matches!(constant.value, Value::Var(_)) {
            return;
        }
        let value = self.literal(
            constant.value,
            written_value(self.sources, constant.span),
            constant.span,
        );
        self.out.code(
            [
                format!("{opening}{} = ", self.names.constants[id]).as_bytes(),
                &value,
            ]
            .concat(),
            span,
        );
    }
}
