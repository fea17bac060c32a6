//! Statements and the blocks in them.

use super::{Calls, Generator};
use crate::tree::*;

impl Generator<'_> {
    /// `nesting` is how many more blocks may open.
    pub(super) fn block(&mut self, length: usize, nesting: usize) -> Block {
        let mut block = Vec::new();
        for _ in 0..length {
            let features = &self.config.features;
            match self.random.below(16) {
                0..3 if nesting > 0 => {
                    let (test, then) = (self.test(), self.inner_block(nesting));
                    let otherwise = self.random.one_in(2).then(|| self.inner_block(nesting));
                    block.push(Stmt::If(test, then, otherwise));
                }
                3..5 if nesting > 0 => self.any_loop(nesting, &mut block),
                5 if nesting > 0 && features.switches => block.push(self.switch(nesting)),
                6 if features.waits => block.push(Stmt::Wait(self.random.pick(&[0, 0, 30]))),
                7..9 => block.extend(self.call(false).map(Stmt::Call)),
                9..11 => {
                    if let Some(jump) = self.jump() {
                        block.push(Stmt::If(self.test(), vec![jump], None));
                    }
                }
                11 if features.subroutines => block.extend(self.gosub()),
                _ => self.assignment(&mut block),
            }
            if features.indexed_arrays && self.random.one_in(3) {
                block.extend(self.new_index());
            }
            if self.random.one_in(4) {
                let ty = self.any_type();
                block.push(Stmt::Observe(self.operand(ty)));
            }
        }
        block
    }

    fn inner_block(&mut self, nesting: usize) -> Block {
        let length = self.random.below(4);
        let mut block = self.block(length, nesting - 1);
        if self.random.one_in(6) {
            // Not always last, so that there is dead code.
            let position = block.len().saturating_sub(self.random.below(2));
            block.splice(position..position, self.jump());
        }
        block
    }

    fn jump(&mut self) -> Option<Stmt> {
        if !self.counters.is_empty() && (self.is_main || !self.random.one_in(4)) {
            Some(if self.random.one_in(2) {
                Stmt::Break
            } else {
                Stmt::Continue
            })
        } else {
            (!self.is_main).then(|| self.way_out())
        }
    }

    fn new_index(&mut self) -> Option<Stmt> {
        let index = self.index()?;
        let value = match self.random.below(3) {
            2 => Expr::binary(Expr::int(1), Operator::Subtract, index.read()),
            value => Expr::int(value as i32),
        };
        Some(Stmt::Set(index, value))
    }

    fn assignment(&mut self, block: &mut Block) {
        let features = &self.config.features;
        let (ty, depth) = (self.type_or_text(features.text_variables), self.depth());
        let choice = self.random.below(16);
        // Sanny source names the target of ABS twice.
        let in_subscript = if choice == 4 { Calls::None } else { self.calls };
        let target = self.with_calls(in_subscript, |this| this.target(ty));
        let set = |value| Stmt::Set(target.clone(), value);
        block.push(match choice {
            _ if ty == Type::Text => set(self.expression(ty, depth)),
            0..3 => set(self.expression(ty, depth)),
            3 if features.floats && features.conversions => {
                let other_type = match ty {
                    Type::Int => Type::Float,
                    _ => Type::Int,
                };
                Stmt::Convert(target.clone(), self.place(other_type, depth))
            }
            4 if features.abs => Stmt::Abs(target.clone()),
            5 if features.bits && ty == Type::Int => {
                set(Expr::Complement(Box::new(self.varying(ty, depth))))
            }
            6..11 => set(self.calculation(ty, depth)),
            _ => {
                let operator = self.operator(ty, true);
                let right = self.right_operand(operator, ty, depth);
                Stmt::Update(target.clone(), operator, right)
            }
        });
        // Steps on one variable, which a compiler may join.
        while ty != Type::Text && self.random.one_in(5) {
            let operator = self.operator(ty, true);
            block.push(Stmt::Update(target.clone(), operator, self.literal(ty)));
        }
        if !self.random.one_in(3) {
            block.push(Stmt::Observe(target.read()));
        }
    }

    /// Every loop counts its rounds before anything can `continue`.
    fn any_loop(&mut self, nesting: usize, block: &mut Block) {
        let (counter, rounds) = (self.counter(), self.random.within(1..=3));
        let compared = |relation| Test::comparing(counter.read(), relation, Expr::int(rounds));
        let mut body = vec![Stmt::Update(counter.clone(), Operator::Add, Expr::int(1))];
        let kind = match self.random.below(5) {
            0 => {
                body.push(Stmt::If(
                    compared(Relation::Greater),
                    vec![Stmt::Break],
                    None,
                ));
                Loop::Forever
            }
            1 => Loop::While(self.with_more_conditions(compared(Relation::Less), false)),
            2 => Loop::Until(self.with_more_conditions(compared(Relation::GreaterOrEqual), true)),
            _ => {
                body.clear();
                self.for_loop(counter.clone(), rounds)
            }
        };
        if !body.is_empty() {
            block.push(Stmt::Set(counter.clone(), Expr::int(0)));
        }
        self.counters.push(counter.clone());
        body.extend(self.inner_block(nesting));
        body.push(Stmt::Observe(counter.read()));
        self.counters.pop();
        block.push(Stmt::Loop(kind, body));
    }

    fn with_more_conditions(&mut self, mut test: Test, is_or: bool) -> Test {
        while test.conditions.len() < 4 && self.random.one_in(3) {
            let position = self.random.below(test.conditions.len() + 1);
            test.conditions.insert(position, self.condition());
        }
        test.is_or = is_or;
        // The same test by De Morgan's law.
        if self.random.one_in(4) {
            (test.is_or, test.is_inverted) = (!is_or, true);
            test.conditions
                .iter_mut()
                .for_each(|it| it.is_negated ^= true);
        }
        test
    }

    fn for_loop(&mut self, counter: Place, rounds: i32) -> Loop {
        let (first, step) = (
            self.random.pick(&[0, 0, 0, 1, 3]),
            self.random.pick(&[1, 1, 1, 2, -1, -2]),
        );
        let depth = self.depth();
        let last = match self.counters.last() {
            Some(outer) if self.random.one_in(2) => outer.read(),
            _ if depth > 0 => self.masked(3, depth),
            _ => Expr::int(first + step * (rounds - 1)),
        };
        Loop::For {
            counter,
            first,
            last,
            step,
        }
    }

    fn switch(&mut self, nesting: usize) -> Stmt {
        let depth = self.depth();
        let subject = match self.counters.last() {
            Some(counter) if self.random.one_in(2) => counter.read(),
            _ => self.varying(Type::Int, depth),
        };
        let mut unused: Vec<i32> = (-3..9).collect();
        let mut cases = Vec::new();
        for _ in 0..=self.random.below(4) {
            let values = (0..self.random.pick(&[1, 1, 2, 3]))
                .map(|_| unused.swap_remove(self.random.below(unused.len())))
                .collect();
            cases.push(Case {
                values,
                body: self.inner_block(nesting),
                falls_through: self.random.one_in(5),
            });
        }
        if self.random.one_in(2) {
            cases.push(Case {
                values: Vec::new(),
                body: self.inner_block(nesting),
                falls_through: false,
            });
        }
        Stmt::Switch(subject, cases)
    }
}
