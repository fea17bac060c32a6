//! What a program means, worked out on its tree.

mod expressions;
mod scripts;

use crate::Value;
use crate::tree::*;
use scripts::Turns;

/// For each statement at the top of a script, with all that it runs.
const MOST_STEPS: u32 = 400;

/// One run of an observing command.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Observation {
    pub value: Value,
    /// A frame has ended since the last one, or since the start.
    pub follows_wait: bool,
}

/// Why a statement does not go on to the next.
enum Exit<'p> {
    Break,
    Continue,
    /// With no values, the call is false.
    Return(Option<Vec<Value>>),
    /// An optional call has failed, which ends the statement or condition that holds it.
    Failed,
    /// What the statement does is undefined, or differs between machines.
    Fault(Option<&'p Stmt>),
    /// As `Fault`, but the statement at the top of the script is to blame.
    TooLong,
    /// The result depends on which of two scripts runs first.
    Race,
}

type Step<'p, T = ()> = Result<T, Exit<'p>>;
const FAULT: Exit<'static> = Exit::Fault(None);

/// The cells of each variable.
type Variables = Vec<Vec<Value>>;

struct Evaluator<'p> {
    program: &'p Program,
    globals: Variables,
    locals: Variables,
    turns: Turns,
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
            turns: Turns::default(),
            trace: Vec::new(),
            has_waited: false,
            steps: 0,
        };
        evaluator.script(&self.body)?;
        Ok(evaluator.trace)
    }
}

fn zeroed(variables: &[Variable]) -> Variables {
    let cells = |it: &Variable| vec![Value::zero(it.ty); it.length.unwrap_or(1)];
    variables.iter().map(cells).collect()
}

/// `instead` is the result if an optional call has failed.
fn unless_failed<T>(step: Step<'_, T>, instead: T) -> Step<'_, T> {
    match step {
        Err(Exit::Failed) => Ok(instead),
        step => step,
    }
}

impl<'p> Evaluator<'p> {
    fn block(&mut self, block: &'p [Stmt]) -> Step<'p> {
        block.iter().try_for_each(|stmt| {
            self.count_step()?;
            unless_failed(self.statement(stmt), ()).map_err(|exit| match exit {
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
        let numbers = &self.program.config.numbers;
        match stmt {
            Stmt::Set(target, value) => {
                let value = self.value(value)?;
                self.change(target, |_| Some(value))?;
            }
            Stmt::Update(target, operator, right) => {
                let right = self.value(right)?;
                self.change(target, |left| numbers.compute(left, *operator, right))?;
            }
            Stmt::Convert(target, source) => {
                let value = self.read(source)?;
                self.change(target, |_| numbers.convert(value))?;
            }
            Stmt::Abs(target) => self.change(target, |it| match it < Value::zero(target.ty) {
                true => numbers.negate(it),
                false => Some(it),
            })?,
            Stmt::Observe(value) => {
                let value = self.value(value)?;
                self.turns.observe()?;
                self.trace.push(Observation {
                    value,
                    follows_wait: std::mem::take(&mut self.has_waited),
                });
            }
            Stmt::Wait(_) => self.has_waited = true,
            Stmt::Call(call) => drop(self.call_and_store(call)?),
            Stmt::Start(call, meanwhile) => self.start(call, meanwhile)?,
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
                let subject = self.value(subject)?;
                let misses = |case: &&Case| {
                    !case.values.is_empty()
                        && case.values.iter().all(|&it| Value::Int(it) != subject)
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
            Stmt::Return(values) => {
                let results = self.values(values).map(Some);
                return Err(Exit::Return(unless_failed(results, None)?));
            }
            Stmt::Forward(call) => return Err(Exit::Return(unless_failed(self.call(call), None)?)),
            Stmt::Fail => return Err(Exit::Return(None)),
            Stmt::ReturnBool(holds) => return Err(Exit::Return(holds.then(Vec::new))),
            Stmt::ReturnWhether(condition) => {
                return Err(Exit::Return(self.condition(condition)?.then(Vec::new)));
            }
        }
        Ok(())
    }

    fn repeat(&mut self, kind: &'p Loop, body: &'p [Stmt]) -> Step<'p> {
        let numbers = &self.program.config.numbers;
        if let Loop::For { counter, first, .. } = kind {
            self.change(counter, |_| Some(Value::Int(*first)))?;
        }
        loop {
            self.count_step()?;
            let goes_on = match kind {
                Loop::While(test) => self.test(test)?,
                Loop::For {
                    counter,
                    last,
                    step,
                    ..
                } => {
                    // A failure ends this statement, which is the loop.
                    let (counter, last) = (self.read(counter)?, self.value(last)?);
                    if *step < 0 {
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
            match kind {
                Loop::Until(test) if self.test(test)? => return Ok(()),
                Loop::For { counter, step, .. } => self.change(counter, |it| {
                    numbers.compute(it, Operator::Add, Value::Int(*step))
                })?,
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
        Ok(unless_failed(self.check(&condition.check), false)? != condition.is_negated)
    }

    fn check(&mut self, check: &'p Check) -> Step<'p, bool> {
        match check {
            Check::Call(call) => self.call_and_store(call),
            Check::Compare(left, relation, right) => {
                Ok(relation.holds(self.value(left)?, self.value(right)?))
            }
        }
    }
}
