//! Operands fit what takes them.

use scmc_dialects::{Command, Dialect, Param, ParamKind};

use super::Faults;
use crate::*;

pub(super) fn check(stmt: &Stmt, program: &Program, dialect: &Dialect, faults: &mut Faults) {
    let mut checker = Checker {
        program,
        dialect,
        faults,
    };
    stmt.each_action(|action| checker.action(action));
    stmt.each_operand(|operand| checker.operand(operand));
    match &stmt.kind {
        StmtKind::If(it) => checker.test(&it.test, stmt.span),
        StmtKind::While(it) => checker.loop_test(&it.test, stmt.span),
        StmtKind::Until(it) => checker.loop_test(&it.test, stmt.span),
        StmtKind::Repeat(it) => checker.target(&it.counter),
        StmtKind::For(it) => checker.target(&it.counter),
        StmtKind::Switch(it) => {
            let defaults = it.cases.iter().filter(|case| case.is_default).count();
            faults.unless(
                defaults < 2,
                stmt.span,
                "the switch has more than one default",
            );
        }
        _ => {}
    }
}

pub(super) fn count(what: &str, found: usize, expected: usize, span: Span, faults: &mut Faults) {
    if found != expected {
        faults.add(
            span,
            format!("{what}: {found}, where there should be {expected}"),
        );
    }
}

struct Checker<'c> {
    program: &'c Program,
    dialect: &'c Dialect,
    faults: &'c mut Faults,
}

impl Checker<'_> {
    fn loop_test(&mut self, test: &LoopTest, span: Span) {
        if let LoopTest::When(test) = test {
            self.test(test, span);
        }
    }

    fn test(&mut self, test: &Test, span: Span) {
        self.faults.unless(
            !test.conditions.is_empty(),
            span,
            "the test has no condition",
        );
    }

    fn operand(&mut self, operand: &Operand) {
        let message = match self.program.resolve(operand.value) {
            Value::Foreign(_) => "the foreign function has no address",
            Value::ScriptNumber(script) => match self.program.scripts[script].kind {
                ScriptKind::Mission { .. } | ScriptKind::Streamed { .. } => return,
                _ => "only a mission or a streamed script has a number",
            },
            _ => return,
        };
        self.faults.add(operand.span, message);
    }

    fn target(&mut self, operand: &Operand) {
        let is_var = matches!(self.program.resolve(operand.value), Value::Var(_));
        self.faults
            .unless(is_var, operand.span, "only a variable can be stored into");
    }

    fn action(&mut self, action: &Action) {
        match &action.kind {
            ActionKind::Command { command, args } => {
                self.command(self.dialect.command(*command), args, action.span);
            }
            ActionKind::Opcode(it) if self.faults.reads_opcodes => {
                if let Some(command) = it.command {
                    self.arguments(self.dialect.command(command), &it.args);
                }
            }
            ActionKind::Assign(it) => self.target(&it.target),
            ActionKind::Compute(it) => self.target(&it.target),
            ActionKind::Unary(it) => self.target(&it.target),
            ActionKind::Call(call) => self.call(call, action.span),
            ActionKind::Invalid if !self.faults.allows_faulty_lines => {
                self.faults.add(action.span, "a faulty line has no error")
            }
            _ => {}
        }
    }

    fn command(&mut self, command: Command, args: &[Operand], span: Span) {
        let most = if command.is_variadic() {
            usize::MAX
        } else {
            command.params.len()
        };
        let expected = args.len().min(most).max(command.required_args());
        count("arguments", args.len(), expected, span, self.faults);
        self.arguments(command, args);
    }

    fn arguments(&mut self, command: Command, args: &[Operand]) {
        for (index, arg) in args.iter().enumerate() {
            let Some(param) = command.param(index) else {
                break;
            };
            if !fits(
                self.program.resolve(arg.value),
                param,
                command.extension.is_some(),
            ) {
                let message = format!(
                    "{} cannot take this as argument {}",
                    command.name,
                    index + 1
                );
                self.faults.add(arg.span, message);
            }
        }
    }

    fn call(&mut self, call: &Call, span: Span) {
        let program = self.program;
        let cells = |length: Option<u32>| length.unwrap_or(1) as usize;
        call.results.iter().for_each(|result| self.target(result));
        let (args, results): (usize, usize) = match &call.callee {
            Callee::Function(function) => {
                let Function {
                    params, results, ..
                } = &program.functions[*function];
                let args = params
                    .iter()
                    .map(|&it| cells(program.vars[it].length))
                    .sum();
                (args, results.values().len())
            }
            Callee::Foreign { function, pointer } => {
                let foreign = &program.foreigns[*function];
                let is_reachable = pointer.is_some() || foreign.address.is_some();
                self.faults
                    .unless(is_reachable, span, "the call has no address and no pointer");
                // The caller may drop a foreign result.
                let results = call.results.len().min(foreign.result.iter().len());
                (
                    foreign.params.iter().map(|it| cells(it.length)).sum(),
                    results,
                )
            }
            Callee::Routine(_) | Callee::Imported { .. } => return,
        };
        let left_out = analysis::left_out_arguments(call, program).filter(|_| {
            matches!(call.callee, Callee::Function(_)) && analysis::takes_short_calls(self.dialect)
        });
        let args = args - left_out.map_or(0, |(missing, _)| missing);
        count("arguments", call.args.len(), args, span, self.faults);
        count("results", call.results.len(), results, span, self.faults);
    }
}

/// Numbers of either type pass for each other, and CLEO reads text wherever it takes an address.
fn fits(value: Value, param: &Param, is_extension: bool) -> bool {
    use ParamKind::{Any, Buffer, Constant, Float, Int, Label, String, TextLabel, TextLabel16};
    match (value, param.kind) {
        (Value::Var(_), _) => true,
        _ if param.is_output && !param.takes_literal && !param.is_variadic => false,
        (_, Any) => true,
        (Value::Text(..), Int | Float | Label | Constant) => is_extension,
        (Value::Float(_), Label | TextLabel | TextLabel16 | String | Buffer) => false,
        _ => true,
    }
}
