//! Statements and the blocks in them.

use super::Generator;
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
                _ => self.assignment(&mut block),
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
        } else if self.current.kind == FunctionKind::Logical && self.random.one_in(2) {
            Some(Stmt::ReturnWhether(self.condition()))
        } else {
            (!self.is_main).then(|| self.way_out())
        }
    }

    fn assignment(&mut self, block: &mut Block) {
        let (features, ty) = (&self.config.features, self.any_type());
        let target = self.place(ty, true);
        let other_type = if ty == Type::Int {
            Type::Float
        } else {
            Type::Int
        };
        block.push(match self.random.below(16) {
            0..3 => Stmt::Set(target, self.operand(ty)),
            3 if features.floats && features.conversions => {
                Stmt::Convert(target, self.place(other_type, false))
            }
            4 if features.abs => Stmt::Abs(target),
            5 if features.bits && ty == Type::Int => {
                Stmt::Complement(target, self.place(ty, false))
            }
            6..11 => {
                let (operator, right) = self.operation(ty, false);
                Stmt::Compute(target, self.operand(ty), operator, right)
            }
            _ => {
                let (operator, right) = self.operation(ty, true);
                Stmt::Update(target, operator, right)
            }
        });
        // Steps on one variable, which a compiler may join.
        while self.random.one_in(5) {
            let (operator, _) = self.operation(ty, true);
            block.push(Stmt::Update(target, operator, self.literal(ty)));
        }
        if !self.random.one_in(3) {
            block.push(Stmt::Observe(Operand::Place(target)));
        }
    }

    fn operation(&mut self, ty: Type, is_in_place: bool) -> (Operator, Operand) {
        use Operator::*;
        let features = &self.config.features;
        let mut choices = [Add, Subtract, Multiply, Divide].repeat(2);
        if ty == Type::Float && features.timed && is_in_place {
            choices.extend([AddTimed, SubtractTimed]);
        }
        if ty == Type::Int && features.remainder {
            choices.push(Remainder);
        }
        if ty == Type::Int && features.bits {
            choices.extend([And, Or, Xor, ShiftLeft, ShiftRight]);
        }
        match self.random.pick(&choices) {
            shift @ (ShiftLeft | ShiftRight) if self.random.one_in(2) => (
                shift,
                Operand::int(self.random.pick(&[0, 1, 2, 3, 7, 16, 30, 31])),
            ),
            operator => (operator, self.operand(ty)),
        }
    }

    /// Every loop counts its rounds before anything can `continue`.
    fn any_loop(&mut self, nesting: usize, block: &mut Block) {
        let (counter, rounds) = (self.counter(), self.random.within(1..=3));
        let compared =
            |relation| Test::comparing(Operand::Place(counter), relation, Operand::int(rounds));
        let mut body = vec![Stmt::Update(counter, Operator::Add, Operand::int(1))];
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
                self.for_loop(counter, rounds)
            }
        };
        if !body.is_empty() {
            block.push(Stmt::Set(counter, Operand::int(0)));
        }
        self.counters.push(counter);
        body.extend(self.inner_block(nesting));
        body.push(Stmt::Observe(Operand::Place(counter)));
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
        let last = match self.counters.last() {
            Some(&outer) if self.random.one_in(2) => Operand::Place(outer),
            _ => Operand::int(first + step * (rounds - 1)),
        };
        Loop::For {
            counter,
            first,
            last,
            step,
        }
    }

    fn switch(&mut self, nesting: usize) -> Stmt {
        let subject = match self.counters.last() {
            Some(&counter) if self.random.one_in(2) => counter,
            _ => self.place(Type::Int, false),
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
