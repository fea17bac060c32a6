//! What a program means, worked out on its tree.

use crate::tree::*;

/// For each statement of the main code, with all that it runs.
const MOST_STEPS: u32 = 400;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Number {
    Int(i32),
    Float(f32),
}

/// One run of an observing command.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub value: Number,
    /// The script has waited since the last one, or since its start.
    pub follows_wait: bool,
}

/// Why a statement does not go on to the next.
enum Exit<'p> {
    Break,
    Continue,
    /// With no values, the call is false.
    Return(Option<Vec<Number>>),
    /// What the statement does is undefined, or differs between machines.
    Fault(Option<&'p Stmt>),
    TooLong,
}

type Step<'p, T = ()> = Result<T, Exit<'p>>;
const FAULT: Exit<'static> = Exit::Fault(None);

struct Evaluator<'p> {
    program: &'p Program,
    globals: Vec<Vec<Number>>,
    locals: Vec<Vec<Number>>,
    trace: Vec<Observation>,
    has_waited: bool,
    steps: u32,
}

impl Program {
    /// The values that the program gives to its observing commands, in order.
    pub fn trace(&self) -> Vec<Observation> {
        self.evaluate()
            .expect("generating and shrinking leave no faulty statement")
    }

    /// The error is the statement to blame.
    pub(crate) fn evaluate(&self) -> Result<Vec<Observation>, &Stmt> {
        let mut evaluator = Evaluator {
            program: self,
            globals: zeroed(&self.globals),
            locals: zeroed(&self.locals),
            trace: Vec::new(),
            has_waited: false,
            steps: 0,
        };
        for stmt in &self.body {
            evaluator.steps = 0;
            match evaluator.block(std::slice::from_ref(stmt)) {
                Ok(()) => {}
                Err(Exit::Fault(Some(culprit))) => return Err(culprit),
                Err(_) => return Err(stmt),
            }
        }
        Ok(evaluator.trace)
    }
}

fn zeroed(variables: &[Variable]) -> Vec<Vec<Number>> {
    let cells = |it: &Variable| {
        let zero = if it.ty == Type::Int {
            Number::Int(0)
        } else {
            Number::Float(0.0)
        };
        vec![zero; it.length.unwrap_or(1)]
    };
    variables.iter().map(cells).collect()
}

impl<'p> Evaluator<'p> {
    fn block(&mut self, block: &'p [Stmt]) -> Step<'p> {
        block.iter().try_for_each(|stmt| {
            self.count_step()?;
            self.statement(stmt).map_err(|exit| match exit {
                Exit::Fault(None) => Exit::Fault(Some(stmt)),
                exit => exit,
            })
        })
    }

    fn count_step(&mut self) -> Step<'p> {
        self.steps += 1;
        if self.steps > MOST_STEPS {
            Err(Exit::TooLong)
        } else {
            Ok(())
        }
    }

    fn statement(&mut self, stmt: &'p Stmt) -> Step<'p> {
        match stmt {
            &Stmt::Set(target, value) => *self.cell(target)? = self.read(value)?,
            &Stmt::Update(target, operator, value) => {
                self.compute(target, Operand::Place(target), operator, value)?;
            }
            &Stmt::Compute(target, left, operator, right) => {
                self.compute(target, left, operator, right)?
            }
            &Stmt::Convert(target, source) => {
                let converted = match *self.cell(source)? {
                    Number::Int(value) => self.float(value as f32),
                    Number::Float(value) if value.abs() < 2e9 => self.int(value as i64),
                    Number::Float(_) => Err(FAULT),
                };
                *self.cell(target)? = converted?;
            }
            &Stmt::Complement(target, source) => {
                self.compute(
                    target,
                    Operand::Place(source),
                    Operator::Xor,
                    Operand::int(-1),
                )?;
            }
            &Stmt::Abs(target) => {
                *self.cell(target)? = match *self.cell(target)? {
                    Number::Int(value) => self.int(i64::from(value).abs())?,
                    Number::Float(value) => Number::Float(value.abs()),
                };
            }
            &Stmt::Observe(value) => {
                let (value, follows_wait) =
                    (self.read(value)?, std::mem::take(&mut self.has_waited));
                self.trace.push(Observation {
                    value,
                    follows_wait,
                });
            }
            Stmt::Wait(_) => self.has_waited = true,
            Stmt::Call(call) => drop(self.call(call)?),
            Stmt::If(test, then, otherwise) => {
                let holds = self.test(test)?;
                self.block(if holds {
                    then
                } else {
                    otherwise.as_deref().unwrap_or_default()
                })?;
            }
            Stmt::Loop(kind, body) => self.repeat(kind, body)?,
            Stmt::Switch(subject, cases) => {
                let subject = *self.cell(*subject)?;
                let misses = |case: &&Case| {
                    !case.values.is_empty()
                        && case.values.iter().all(|&it| Number::Int(it) != subject)
                };
                for case in cases.iter().skip_while(misses) {
                    self.block(&case.body)?;
                    if !case.falls_through {
                        break;
                    }
                }
            }
            Stmt::Break => return Err(Exit::Break),
            Stmt::Continue => return Err(Exit::Continue),
            Stmt::Return(values) => return Err(Exit::Return(Some(self.read_all(values)?))),
            Stmt::Fail => return Err(Exit::Return(None)),
            Stmt::ReturnBool(holds) => return Err(Exit::Return(holds.then(Vec::new))),
            Stmt::ReturnWhether(condition) => {
                return Err(Exit::Return(self.condition(condition)?.then(Vec::new)));
            }
        }
        Ok(())
    }

    fn repeat(&mut self, kind: &'p Loop, body: &'p [Stmt]) -> Step<'p> {
        if let Loop::For { counter, first, .. } = *kind {
            *self.cell(counter)? = Number::Int(first);
        }
        loop {
            self.count_step()?;
            let goes_on = match *kind {
                Loop::While(ref test) => self.test(test)?,
                Loop::For {
                    counter,
                    last,
                    step,
                    ..
                } => {
                    let (counter, last) = (*self.cell(counter)?, self.read(last)?);
                    if step < 0 {
                        counter >= last
                    } else {
                        counter <= last
                    }
                }
                _ => true,
            };
            match goes_on.then(|| self.block(body)) {
                None | Some(Err(Exit::Break)) => return Ok(()),
                Some(Ok(()) | Err(Exit::Continue)) => {}
                Some(exit) => return exit,
            }
            match *kind {
                Loop::Until(ref test) if self.test(test)? => return Ok(()),
                Loop::For { counter, step, .. } => {
                    self.compute(
                        counter,
                        Operand::Place(counter),
                        Operator::Add,
                        Operand::int(step),
                    )?;
                }
                _ => {}
            }
        }
    }

    fn test(&mut self, test: &'p Test) -> Step<'p, bool> {
        let mut holds = !test.is_or;
        for condition in &test.conditions {
            let result = self.condition(condition)?;
            holds = if test.is_or {
                holds || result
            } else {
                holds && result
            };
        }
        Ok(holds != test.is_inverted)
    }

    fn condition(&mut self, condition: &'p Condition) -> Step<'p, bool> {
        let holds = match condition.check {
            Check::Call(ref call) => self.call(call)?,
            Check::Compare(left, relation, right) => {
                relation.holds(self.read(left)?, self.read(right)?)
            }
        };
        Ok(holds != condition.is_negated)
    }

    fn call(&mut self, call: &'p Call) -> Step<'p, bool> {
        let function = &self.program.functions[call.function];
        let mut frame = zeroed(&function.locals);
        for (param, value) in frame.iter_mut().zip(self.read_all(&call.args)?) {
            param[0] = value;
        }
        let targets: Vec<Operand> = call.results.iter().copied().map(Operand::Place).collect();
        let old_values = self.read_all(&targets)?;
        let callers = std::mem::replace(&mut self.locals, frame);
        let outcome = self.block(&function.body);
        self.locals = callers;
        match outcome {
            Ok(()) => Ok(true),
            // As GTA3script, a failed call stores the old values again.
            Err(Exit::Return(None)) if self.read_all(&targets)? != old_values => Err(FAULT),
            Err(Exit::Return(None)) => Ok(false),
            Err(Exit::Return(Some(values))) => {
                for (&target, value) in call.results.iter().zip(values) {
                    *self.cell(target)? = value;
                }
                Ok(true)
            }
            Err(exit) => Err(exit),
        }
    }

    fn cells(&mut self, name: Name) -> &mut [Number] {
        match name {
            Name::Global(index) => &mut self.globals[index],
            Name::Local(index) => &mut self.locals[index],
        }
    }

    fn cell(&mut self, place: Place) -> Step<'p, &mut Number> {
        let index = match place.subscript {
            Subscript::None => 0,
            Subscript::Fixed(index) => index,
            Subscript::By(name) => match self.cells(name)[0] {
                Number::Int(index @ 0..) => index as usize,
                _ => return Err(FAULT),
            },
        };
        self.cells(place.name).get_mut(index).ok_or(FAULT)
    }

    fn read(&mut self, operand: Operand) -> Step<'p, Number> {
        match operand {
            Operand::Literal(value) => Ok(value),
            Operand::Place(place) => self.cell(place).copied(),
        }
    }

    fn read_all(&mut self, operands: &[Operand]) -> Step<'p, Vec<Number>> {
        operands.iter().map(|&it| self.read(it)).collect()
    }

    fn compute(
        &mut self,
        target: Place,
        left: Operand,
        operator: Operator,
        right: Operand,
    ) -> Step<'p> {
        *self.cell(target)? = match (self.read(left)?, self.read(right)?) {
            (Number::Int(left), Number::Int(right)) => {
                self.int(int_result(left.into(), operator, right.into()).ok_or(FAULT)?)?
            }
            (Number::Float(left), Number::Float(right)) => {
                let time_step = self.program.config.numbers.time_step;
                self.float(match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    Operator::AddTimed => left + right * time_step,
                    Operator::SubtractTimed => left - right * time_step,
                    _ => return Err(FAULT),
                })?
            }
            _ => return Err(FAULT),
        };
        Ok(())
    }

    fn int(&self, exact: i64) -> Step<'p, Number> {
        let range = &self.program.config.numbers.ints;
        let wraps = *range == (i32::MIN..=i32::MAX);
        let fits = i32::try_from(exact).is_ok_and(|it| range.contains(&it));
        if wraps || fits {
            Ok(Number::Int(exact as i32))
        } else {
            Err(FAULT)
        }
    }

    fn float(&self, value: f32) -> Step<'p, Number> {
        let numbers = &self.program.config.numbers;
        let is_exact = numbers.float_step.is_none_or(|step| value % step == 0.0);
        if is_exact && value.abs() <= numbers.float_limit {
            Ok(Number::Float(value))
        } else {
            Err(FAULT)
        }
    }
}

fn int_result(left: i64, operator: Operator, right: i64) -> Option<i64> {
    // A processor traps on both.
    let can_divide = right != 0 && (left, right) != (i32::MIN.into(), -1);
    let can_shift = (0..32).contains(&right);
    Some(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide if can_divide => left / right,
        Operator::Remainder if can_divide => left % right,
        Operator::And => left & right,
        Operator::Or => left | right,
        Operator::Xor => left ^ right,
        Operator::ShiftLeft if can_shift => left << right,
        Operator::ShiftRight if can_shift => left >> right,
        _ => return None,
    })
}

impl Relation {
    fn holds(self, left: Number, right: Number) -> bool {
        match self {
            Self::Equal => left == right,
            Self::NotEqual => left != right,
            Self::Less => left < right,
            Self::LessOrEqual => left <= right,
            Self::Greater => left > right,
            Self::GreaterOrEqual => left >= right,
        }
    }
}
