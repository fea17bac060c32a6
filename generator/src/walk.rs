//! Visits the parts of a program for editing, each before those inside it.

use crate::tree::*;

pub enum Part<'a> {
    /// With the number of statements at its end that have to stay.
    Block(&'a mut Block, usize),
    Test(&'a mut Test),
    /// Where any expression of its type may stand, literals too.
    Value(&'a mut Expr),
    Call(&'a mut Call),
    Name(&'a mut Name),
}

pub struct Walk<'v>(pub &'v mut dyn FnMut(Part<'_>));

impl Walk<'_> {
    pub fn program(&mut self, program: &mut Program) {
        self.block(&mut program.body, 0);
        for function in &mut program.functions {
            self.block(&mut function.body, 1);
        }
    }

    pub fn block(&mut self, block: &mut Block, kept: usize) {
        self.0(Part::Block(block, kept));
        block.iter_mut().for_each(|stmt| self.statement(stmt));
    }

    fn statement(&mut self, stmt: &mut Stmt) {
        match stmt {
            Stmt::Set(target, value) | Stmt::Update(target, _, value) => {
                self.place(target);
                self.value(value);
            }
            Stmt::Convert(target, source) => {
                self.place(target);
                self.place(source);
            }
            Stmt::Abs(target) => self.place(target),
            Stmt::Observe(value) => self.value(value),
            Stmt::Call(call) | Stmt::Forward(call) | Stmt::Start(call, _) => self.call(call),
            Stmt::If(test, ..) | Stmt::Loop(Loop::While(test) | Loop::Until(test), _) => {
                self.0(Part::Test(test));
                (test.conditions.iter_mut()).for_each(|it| self.condition(it));
            }
            Stmt::Loop(Loop::For { counter, last, .. }, _) => {
                self.place(counter);
                self.inside(last);
            }
            Stmt::Switch(subject, _) => self.inside(subject),
            Stmt::Return(values) => values.iter_mut().for_each(|it| self.value(it)),
            Stmt::ReturnWhether(condition) => self.condition(condition),
            Stmt::Loop(Loop::Forever, _) | Stmt::Wait(_) => {}
            Stmt::Break | Stmt::Continue | Stmt::Fail | Stmt::ReturnBool(_) => {}
        }
        stmt.blocks().into_iter().for_each(|it| self.block(it, 0));
    }

    fn condition(&mut self, condition: &mut Condition) {
        match &mut condition.check {
            Check::Call(call) => self.call(call),
            Check::Compare(left, _, right) => {
                self.inside(left);
                self.value(right);
            }
        }
    }

    fn call(&mut self, call: &mut Call) {
        self.0(Part::Call(call));
        call.args.iter_mut().for_each(|it| self.value(it));
        call.results.iter_mut().for_each(|it| self.place(it));
    }

    fn place(&mut self, place: &mut Place) {
        self.0(Part::Name(&mut place.name));
        place.subscript.iter_mut().for_each(|it| self.value(it));
    }

    fn value(&mut self, expr: &mut Expr) {
        self.0(Part::Value(expr));
        self.inside(expr);
    }

    fn inside(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Literal(_) => {}
            Expr::Place(place) => self.place(place),
            Expr::Negate(operand) | Expr::Complement(operand) => self.inside(operand),
            Expr::Binary(_, operands) => operands.iter_mut().for_each(|it| self.value(it)),
            Expr::Call(call, _) => self.call(call),
        }
    }
}

impl Stmt {
    pub fn blocks(&mut self) -> Vec<&mut Block> {
        match self {
            Self::If(_, then, otherwise) => [then].into_iter().chain(otherwise).collect(),
            Self::Loop(_, body) | Self::Start(_, body) => vec![body],
            Self::Switch(_, cases) => cases.iter_mut().map(|it| &mut it.body).collect(),
            _ => Vec::new(),
        }
    }
}
