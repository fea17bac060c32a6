//! A program as Sanny Builder source.

use super::{Lines, RUNNING, Spelling};
use crate::Value;
use crate::tree::*;

struct Printer<'p> {
    program: &'p Program,
    lines: Lines,
    spelling: Spelling,
    /// The function being printed.
    function: usize,
}

impl Program {
    /// The source of a main script.
    pub fn sanny(&self) -> String {
        let mut printer = Printer {
            program: self,
            lines: Lines::default(),
            spelling: Spelling {
                global_prefix: "$",
                quote: if self.config.features.long_text {
                    "\""
                } else {
                    "'"
                },
                has_numbered_locals: false,
            },
            function: 0,
        };
        for (number, index) in self.missions().enumerate() {
            (printer.lines).push(format!("DEFINE MISSION {number} AT @fn{index}"));
        }
        if self.starts_scripts() {
            printer.lines.push(format!("int ${RUNNING}"));
        }
        printer.declare(&self.globals, 0, Name::Global);
        printer.declare(&self.locals, 0, Name::Local);
        self.body.iter().for_each(|stmt| printer.statement(stmt));
        printer.command(&self.config.commands.end, "");
        for (index, function) in self.functions.iter().enumerate() {
            if !function.kind.is_function() {
                printer.labelled(index);
            } else if !function.is_nested {
                printer.function(index);
            }
        }
        printer.lines.text
    }

    fn missions(&self) -> impl Iterator<Item = usize> {
        (0..self.functions.len()).filter(|&it| self.functions[it].kind == FunctionKind::Mission)
    }
}

fn type_name(ty: Type) -> &'static str {
    match ty {
        Type::Int => "int",
        Type::Float => "float",
        Type::Text => "string",
    }
}

impl Printer<'_> {
    fn declare(&mut self, variables: &[Variable], first: usize, name: fn(usize) -> Name) {
        for (index, variable) in variables.iter().enumerate().skip(first) {
            let ty = match variable.ty {
                Type::Text if self.program.config.features.long_text => "longstring",
                ty => type_name(ty),
            };
            let (name, length) = (self.spelling.name(name(index)), variable.bracketed_length());
            self.lines.push(format!("{ty} {name}{length}"));
        }
    }

    fn command(&mut self, pattern: &str, value: &str) {
        self.lines.push(pattern.to_lowercase().replace("{}", value));
    }

    fn wait(&mut self) {
        self.command(&self.program.config.commands.wait, "0");
    }

    fn labelled(&mut self, index: usize) {
        let code = &self.program.functions[index];
        (self.function, self.spelling.has_numbered_locals) = (index, code.has_numbered_locals);
        self.lines.push(format!(":fn{index}"));
        self.declare(&code.locals, 0, Name::Local);
        // Nothing can jump to a mission's first byte.
        if code.kind == FunctionKind::Mission {
            self.wait();
        }
        self.block(&code.body);
        self.spelling.has_numbered_locals = false;
    }

    fn function(&mut self, index: usize) {
        self.function = index;
        let function = &self.program.functions[index];
        let params: Vec<String> = (function.locals[..function.params].iter().enumerate())
            .map(|(index, it)| format!("v{index}: {}", type_name(it.ty)))
            .collect();
        let results: Vec<&str> = function.results.iter().copied().map(type_name).collect();
        let results = match function.kind {
            FunctionKind::Logical => ": logical".to_owned(),
            FunctionKind::Optional => format!(": optional {}", results.join(", ")),
            _ if results.is_empty() => String::new(),
            _ => format!(": {}", results.join(", ")),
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
        let may_run_out = function.kind == FunctionKind::Plain && nested.is_none();
        let body = match &*function.body {
            [body @ .., Stmt::Return(values)] if values.is_empty() && may_run_out => body,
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
        let spelling = self.spelling;
        let (place, value) = (|it| spelling.place(it), |it| spelling.value(it));
        let commands = &self.program.config.commands;
        let line = match stmt {
            Stmt::Set(target, Expr::Complement(source))
                if target.subscript.is_none() && **source == target.read() =>
            {
                format!("~{}", place(target))
            }
            Stmt::Set(target, source) => format!("{} = {}", place(target), value(source)),
            Stmt::Update(target, operator, right) => {
                format!("{} {} {}", place(target), operator.in_place(), value(right))
            }
            Stmt::Convert(target, source) => format!("{} =# {}", place(target), place(source)),
            Stmt::Abs(target) => {
                let zero = Expr::Literal(Value::zero(target.ty));
                let (target, zero) = (place(target), spelling.value(&zero));
                self.lines.push(format!("if {target} < {zero}"));
                self.lines
                    .push(format!("then {target} *= -1{}", &zero[1..]));
                "end".to_owned()
            }
            Stmt::Observe(it) => {
                return self.command(commands.observing(it.ty()), &spelling.term(it));
            }
            Stmt::Wait(time) => return self.command(&commands.wait, &time.to_string()),
            Stmt::Call(it) => self.call(it),
            Stmt::Start(call, meanwhile) => return self.start(call, meanwhile),
            Stmt::If(test, then, otherwise) => {
                return self.branch(test, then, otherwise.as_deref());
            }
            Stmt::Loop(kind, body) => return self.any_loop(kind, body),
            Stmt::Switch(subject, cases) => return self.switch(subject, cases),
            Stmt::Break => "break".to_owned(),
            Stmt::Continue => "continue".to_owned(),
            Stmt::Return(_) if self.program.functions[self.function].kind.is_started() => {
                return self.end_script();
            }
            Stmt::Return(values) => format!("return {}", spelling.values(values).join(", ")),
            Stmt::Forward(call) => format!("return {}", spelling.call(call)),
            Stmt::Fail => "return".to_owned(),
            Stmt::ReturnBool(value) => format!("return {value}"),
            Stmt::ReturnWhether(it) => format!("return {}", self.condition(it, false)),
        };
        self.lines.push(line);
    }

    fn call(&self, call: &Call) -> String {
        let (results, called) = (
            self.spelling.places(&call.results),
            self.spelling.call(call),
        );
        if self.program.functions[call.function].kind == FunctionKind::Subroutine {
            format!("gosub @fn{}", call.function)
        } else if results.is_empty() {
            called
        } else {
            format!("{} = {called}", results.join(", "))
        }
    }

    fn start(&mut self, call: &Call, meanwhile: &[Stmt]) {
        let args: Vec<String> = call.args.iter().map(|it| self.spelling.term(it)).collect();
        self.wait();
        self.lines
            .push(format!("${RUNNING} = {}", call.function + 1));
        self.lines.push(
            match self.program.missions().position(|it| it == call.function) {
                Some(number) => format!("load_and_launch_mission_internal {number}"),
                None => format!("start_new_script @fn{} {}", call.function, args.join(" ")),
            },
        );
        self.block(meanwhile);
        self.lines.push(format!("while ${RUNNING} > 0"));
        self.block(&[Stmt::Wait(0)]);
        self.lines.push("end");
        self.wait();
    }

    fn end_script(&mut self) {
        let may_be_called = self.program.functions[self.function].kind.is_function();
        if may_be_called {
            self.lines
                .push(format!("if ${RUNNING} <> {}", self.function + 1));
            self.lines.push("then return");
            self.lines.push("end");
        }
        self.lines.push(format!("${RUNNING} = 0"));
        self.command(&self.program.config.commands.end, "");
    }

    fn condition(&self, condition: &Condition, is_inverted: bool) -> String {
        let not = if condition.is_negated == is_inverted {
            ""
        } else {
            "not "
        };
        match &condition.check {
            Check::Call(it) => format!("{not}{}", self.call(it)),
            Check::Compare(left, relation, right) => {
                let [left, right] = [left, right].map(|it| self.spelling.value(it));
                format!("{not}{left} {} {right}", relation.sign())
            }
        }
    }

    fn branch(&mut self, test: &Test, then: &[Stmt], otherwise: Option<&[Stmt]>) {
        self.lines.push(match test.conditions.len() {
            1 => "if",
            _ if test.is_or == test.is_inverted => "if and",
            _ => "if or",
        });
        for it in &test.conditions {
            self.lines
                .push(format!("    {}", self.condition(it, test.is_inverted)));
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
            [only] => Some(self.condition(only, test.is_inverted)),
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
                let (counter, last) = (self.spelling.place(counter), self.spelling.value(last));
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
    fn switch(&mut self, subject: &Expr, cases: &[Case]) {
        self.lines
            .push(format!("switch {}", self.spelling.value(subject)));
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
            Stmt::Loop(..) => {}
            other => (other.blocks().into_iter()).for_each(|it| test_before_continuing(it, test)),
        }
        body.push(stmt);
    }
}
