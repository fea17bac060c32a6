//! Tests. Each ends as an open `If`, which its user closes.

use scmc_dialects::{Role, Type};
use scmc_ir::{Action, ActionKind, Compare, CompareOp, Join, Operand, Test, role_of};

use super::built_ins::BuiltIn;
use super::emitter::{Emitter, Mark, Word, emit};
use super::operands::Source;
use super::storage::{TEMPORARIES, TRUTH};
use crate::{Op, codes};

pub fn opposite(op: CompareOp) -> CompareOp {
    use CompareOp::*;
    match op {
        Equal => NotEqual,
        NotEqual => Equal,
        Less => GreaterOrEqual,
        LessOrEqual => Greater,
        Greater => LessOrEqual,
        GreaterOrEqual => Less,
    }
}

impl Emitter<'_> {
    pub fn open_if(&mut self, op: CompareOp, ty: Type, mut left: Word, mut right: Word) {
        // An `If` sees only whole parts. Where those are equal, the difference cannot overflow.
        if ty == Type::Float {
            let difference = TEMPORARIES[2];
            emit!(self, IfEq, left, right);
            emit!(self, SetF, difference, left);
            emit!(self, SubF, difference, right);
            emit!(self, MulF, difference, 1024);
            emit!(self, Else);
            emit!(self, Set, difference, left);
            emit!(self, Sub, difference, right);
            emit!(self, EndIf);
            (left, right) = (difference.into(), 0.into());
        }
        let op = match op {
            CompareOp::Equal => Op::IfEq,
            CompareOp::NotEqual => Op::IfNe,
            CompareOp::Less => Op::IfLt,
            CompareOp::LessOrEqual => Op::IfLe,
            CompareOp::Greater => Op::IfGt,
            CompareOp::GreaterOrEqual => Op::IfGe,
        };
        self.emit(op, &[left, right]);
    }

    pub fn open_comparison(&mut self, op: CompareOp, ty: Type, left: Source, right: Source) {
        let (left, right) = self.reach_both(left, right, ty.into());
        self.open_if(op, ty, left, right);
    }

    fn open_compare(&mut self, it: &Compare, when: bool) {
        if matches!(it.ty, Type::Text8 | Type::Text16) {
            self.lacks(self.span, "comparison of texts", "");
        }
        let [left, right] = [&it.left, &it.right].map(|side| self.typed(side, it.ty.into()));
        let op = if when { it.op } else { opposite(it.op) };
        self.open_comparison(op, it.ty, left, right);
    }

    pub fn built_in_condition<'a>(&self, action: &'a Action) -> Option<(BuiltIn, &'a [Operand])> {
        let ActionKind::Command { command, args } = &action.kind else {
            return None;
        };
        let command = Some(self.dialect.command(*command)).filter(|it| it.is_condition)?;
        Some((BuiltIn::of(&command)?, args))
    }

    /// Does the action, and opens an `If` that holds when it comes out as `when`.
    fn open_condition(&mut self, action: &Action, when: bool) {
        let when = when != action.negated;
        self.span = action.span;
        if let Some((built_in, args)) = self.built_in_condition(action) {
            let truth = self.built_in(built_in, args).unwrap_or(TRUTH);
            return emit!(self, IfEq, truth, i32::from(when));
        }
        match &action.kind {
            ActionKind::Compare(it) => return self.open_compare(it, when),
            ActionKind::Call(call) => self.found.flag |= !self.always_tells_truth(call),
            ActionKind::Command { .. } if role_of(action, self.dialect) == Some(Role::Gosub) => {
                self.found.flag = true;
            }
            ActionKind::Invalid | ActionKind::Opcode(_) => {}
            _ => {
                let message = "this gives no true or false in Paper Mario".into();
                self.error(codes::UNSUPPORTED, action.span, message).help =
                    Some("run it before the test, and compare the variable that it sets".into());
            }
        }
        self.effect(action);
        emit!(self, IfEq, TRUTH, i32::from(when));
    }

    pub fn keep_truth(&mut self, action: &Action) {
        self.open_condition(action, true);
        emit!(self, Set, TRUTH, 1);
        emit!(self, Else);
        emit!(self, Set, TRUTH, 0);
        emit!(self, EndIf);
    }

    pub fn open_test(&mut self, test: &Test, when: bool) {
        let when = when != test.inverted;
        match &test.conditions[..] {
            [only] if !self.needs.flag => return self.open_condition(only, when),
            [only] => self.keep_truth(only),
            list => self.keep_truth_of_list(list, test.join),
        }
        emit!(self, IfEq, TRUTH, i32::from(when));
    }

    pub fn branch(&mut self, test: &Test, when: bool, to: Mark) {
        self.open_test(test, when);
        self.then_goto(to);
    }

    /// Every condition runs, and a call may clobber any result so far. So the one that settles the
    /// list jumps into a second copy of the later ones, which ends by setting the result.
    fn keep_truth_of_list(&mut self, list: &[Action], join: Join) {
        let settling = join == Join::Or;
        let list: Vec<&Action> = (list.iter().filter(|it| it.kind != ActionKind::Empty)).collect();
        let marks: Vec<Mark> = list.iter().map(|_| self.fresh()).collect();
        for (condition, &after) in list.iter().zip(&marks) {
            self.open_condition(condition, settling);
            self.then_goto(after);
        }
        let end = self.fresh();
        emit!(self, Set, TRUTH, i32::from(!settling));
        self.goto(end);
        for (index, &mark) in marks.iter().enumerate() {
            self.place(mark);
            if let Some(&later) = list.get(index + 1) {
                self.effect(later);
            }
        }
        emit!(self, Set, TRUTH, i32::from(settling));
        self.place(end);
    }
}
