//! A program as Sanny Builder source.

use super::{Lines, Spelling};
use crate::tree::*;

const SPELLING: Spelling = Spelling { global_prefix: "$" };

struct Printer<'p> {
    program: &'p Program,
    lines: Lines,
}

impl Program {
    /// The source of a main script.
    pub fn sanny(&self) -> String {
        let mut printer = Printer {
            program: self,
            lines: Lines::default(),
        };
        printer.declare(&self.globals, 0, Name::Global);
        printer.declare(&self.locals, 0, Name::Local);
        self.body.iter().for_each(|stmt| printer.statement(stmt));
        printer.command(&self.config.commands.end, "");
        for index in (0..self.functions.len()).filter(|&it| !self.functions[it].is_nested) {
            printer.function(index);
        }
        printer.lines.text
    }
}

fn type_name(ty: Type) -> &'static str {
    if ty == Type::Int { "int" } else { "float" }
}

fn call(call: &Call) -> String {
    let called = format!(
        "fn{}({})",
        call.function,
        SPELLING.operands(&call.args).join(", ")
    );
    match call.results.is_empty() {
        true => called,
        false => format!("{} = {called}", SPELLING.places(&call.results).join(", ")),
    }
}

fn condition(condition: &Condition, is_inverted: bool) -> String {
    let not = if condition.is_negated == is_inverted {
        ""
    } else {
        "not "
    };
    match condition.check {
        Check::Call(ref it) => format!("{not}{}", call(it)),
        Check::Compare(left, relation, right) => {
            format!(
                "{not}{} {} {}",
                SPELLING.operand(left),
                relation.sign(),
                SPELLING.operand(right)
            )
        }
    }
}

impl Printer<'_> {
    fn declare(&mut self, variables: &[Variable], first: usize, name: fn(usize) -> Name) {
        for (index, variable) in variables.iter().enumerate().skip(first) {
            let length = variable
                .length
                .map(|it| format!("[{it}]"))
                .unwrap_or_default();
            self.lines.push(format!(
                "{} {}{length}",
                type_name(variable.ty),
                SPELLING.name(name(index))
            ));
        }
    }

    fn command(&mut self, pattern: &str, value: &str) {
        self.lines.push(pattern.to_lowercase().replace("{}", value));
    }

    fn function(&mut self, index: usize) {
        let function = &self.program.functions[index];
        let params: Vec<String> = (function.locals[..function.params].iter().enumerate())
            .map(|(index, it)| format!("v{index}: {}", type_name(it.ty)))
            .collect();
        let results: Vec<&str> = function.results.iter().copied().map(type_name).collect();
        let results = match function.kind {
            FunctionKind::Logical => ": logical".to_owned(),
            FunctionKind::Optional => format!(": optional {}", results.join(", ")),
            FunctionKind::Plain if results.is_empty() => String::new(),
            FunctionKind::Plain => format!(": {}", results.join(", ")),
        };
        self.lines.push(format!(
            "function fn{index}({}){results}",
            params.join(", ")
        ));
        self.lines.depth += 1;
        self.declare(&function.locals, function.params, Name::Local);
        let nested = index
            .checked_sub(1)
            .filter(|&it| self.program.functions[it].is_nested);
        let body = match &*function.body {
            [body @ .., Stmt::Return(values)] if values.is_empty() && nested.is_none() => body,
            body => body,
        };
        body.iter().for_each(|stmt| self.statement(stmt));
        if let Some(nested) = nested {
            self.function(nested);
        }
        self.lines.depth -= 1;
        self.lines.push("end");
    }

    fn block(&mut self, block: &[Stmt]) {
        self.lines.depth += 1;
        block.iter().for_each(|stmt| self.statement(stmt));
        self.lines.depth -= 1;
    }

    fn statement(&mut self, stmt: &Stmt) {
        let (place, operand) = (
            |it: &Place| SPELLING.place(*it),
            |it: &Operand| SPELLING.operand(*it),
        );
        let commands = &self.program.config.commands;
        let line = match stmt {
            Stmt::Set(target, value) => format!("{} = {}", place(target), operand(value)),
            Stmt::Update(target, operator, value) => {
                format!(
                    "{} {} {}",
                    place(target),
                    operator.in_place(),
                    operand(value)
                )
            }
            Stmt::Compute(target, left, operator, right) => {
                format!(
                    "{} = {} {} {}",
                    place(target),
                    operand(left),
                    operator.sign(),
                    operand(right)
                )
            }
            Stmt::Convert(target, source) => format!("{} =# {}", place(target), place(source)),
            Stmt::Complement(target, source) if target == source => format!("~{}", place(target)),
            Stmt::Complement(target, source) => format!("{} = ~{}", place(target), place(source)),
            Stmt::Abs(target) => {
                let (target, point) = (
                    place(target),
                    if target.ty == Type::Float { ".0" } else { "" },
                );
                self.lines.push(format!("if {target} < 0{point}"));
                self.lines.push(format!("then {target} *= -1{point}"));
                "end".to_owned()
            }
            Stmt::Observe(value) if value.ty() == Type::Int => {
                return self.command(&commands.observe_int, &operand(value));
            }
            Stmt::Observe(value) => return self.command(&commands.observe_float, &operand(value)),
            Stmt::Wait(time) => return self.command(&commands.wait, &time.to_string()),
            Stmt::Call(it) => call(it),
            Stmt::If(test, then, otherwise) => {
                return self.branch(test, then, otherwise.as_deref());
            }
            Stmt::Loop(kind, body) => return self.any_loop(kind, body),
            Stmt::Switch(subject, cases) => return self.switch(*subject, cases),
            Stmt::Break => "break".to_owned(),
            Stmt::Continue => "continue".to_owned(),
            Stmt::Return(values) => format!("return {}", SPELLING.operands(values).join(", ")),
            Stmt::Fail => "return".to_owned(),
            Stmt::ReturnBool(value) => format!("return {value}"),
            Stmt::ReturnWhether(it) => format!("return {}", condition(it, false)),
        };
        self.lines.push(line);
    }

    fn branch(&mut self, test: &Test, then: &[Stmt], otherwise: Option<&[Stmt]>) {
        self.lines.push(match test.conditions.len() {
            1 => "if",
            _ if test.is_or == test.is_inverted => "if and",
            _ => "if or",
        });
        for it in &test.conditions {
            self.lines
                .push(format!("    {}", condition(it, test.is_inverted)));
        }
        self.lines.push("then");
        self.block(then);
        if let Some(otherwise) = otherwise {
            self.lines.push("else");
            self.block(otherwise);
        }
        self.lines.push("end");
    }

    /// A loop's own test is a single condition, so a list goes into the body.
    fn any_loop(&mut self, kind: &Loop, body: &[Stmt]) {
        let single = |test: &Test| match &*test.conditions {
            [only] => Some(condition(only, test.is_inverted)),
            _ => None,
        };
        let mut body = body.to_vec();
        let opening = match kind {
            Loop::Forever => "while true".to_owned(),
            Loop::While(test) => {
                let own = single(test).unwrap_or_else(|| {
                    body.insert(
                        0,
                        Stmt::If(test.clone(), Vec::new(), Some(vec![Stmt::Break])),
                    );
                    "true".to_owned()
                });
                format!("while {own}")
            }
            Loop::Until(test) => {
                let own = single(test).unwrap_or_else(|| {
                    body.push(Stmt::Continue);
                    test_before_continuing(&mut body, test);
                    body.pop();
                    "false".to_owned()
                });
                self.lines.push("repeat");
                self.block(&body);
                return self.lines.push(format!("until {own}"));
            }
            Loop::For {
                counter,
                first,
                last,
                step,
            } => {
                let (counter, last) = (SPELLING.place(*counter), SPELLING.operand(*last));
                let direction = if *step < 0 { "downto" } else { "to" };
                let step = if step.abs() == 1 {
                    String::new()
                } else {
                    format!("step {}", step.abs())
                };
                format!("for {counter} = {first} {direction} {last} {step}")
            }
        };
        self.lines.push(opening);
        self.block(&body);
        self.lines.push("end");
    }

    /// No case runs on into the next, so it gets a copy.
    fn switch(&mut self, subject: Place, cases: &[Case]) {
        self.lines
            .push(format!("switch {}", SPELLING.place(subject)));
        self.lines.depth += 1;
        for (index, case) in cases.iter().enumerate() {
            let values: Vec<String> = case.values.iter().map(i32::to_string).collect();
            self.lines.push(match values.is_empty() {
                true => "default".to_owned(),
                false => format!("case {}", values.join(", ")),
            });
            for reached in &cases[index..] {
                self.block(&reached.body);
                if !reached.falls_through {
                    break;
                }
            }
        }
        self.lines.depth -= 1;
        self.lines.push("end");
    }
}

fn test_before_continuing(body: &mut Block, test: &Test) {
    for mut stmt in std::mem::take(body) {
        match &mut stmt {
            Stmt::Continue => body.push(Stmt::If(test.clone(), vec![Stmt::Break], None)),
            Stmt::If(_, then, otherwise) => {
                [then]
                    .into_iter()
                    .chain(otherwise)
                    .for_each(|it| test_before_continuing(it, test));
            }
            Stmt::Switch(_, cases) => {
                cases
                    .iter_mut()
                    .for_each(|it| test_before_continuing(&mut it.body, test));
            }
            _ => {}
        }
        body.push(stmt);
    }
}
