//! A program as GTA3script. Functions become routines, and most loops become labels and jumps.

use super::{Lines, Spelling};
use crate::Number;
use crate::tree::*;

const SPELLING: Spelling = Spelling { global_prefix: "" };

/// How to leave a loop or go to its next round.
struct OpenLoop {
    number: usize,
    /// BREAK and CONTINUE do it.
    is_structured: bool,
    switches_inside: usize,
}

struct Printer<'p> {
    program: &'p Program,
    lines: Lines,
    function: Option<&'p Function>,
    loops: Vec<OpenLoop>,
    loops_made: usize,
}

impl Program {
    /// The source of a main script.
    pub fn gta3script(&self) -> String {
        let mut printer = Printer {
            program: self,
            lines: Lines::default(),
            function: None,
            loops: Vec::new(),
            loops_made: 0,
        };
        printer
            .lines
            .push("VAR_INT t_left t_right t_spare t_result t_zero");
        if self.config.features.floats {
            printer.lines.push("VAR_FLOAT t_float");
        }
        printer.declare("VAR", &self.globals, Name::Global);
        printer.lines.push("{");
        printer.declare("LVAR", &self.locals, Name::Local);
        printer.block(&self.body);
        printer.lines.push("}");
        printer.lines.push(&self.config.commands.end);
        (0..self.functions.len()).for_each(|index| printer.routine(index));
        printer.lines.text
    }
}

fn type_name(ty: Type) -> &'static str {
    if ty == Type::Int { "INT" } else { "FLOAT" }
}

impl Printer<'_> {
    fn declare(&mut self, keyword: &str, variables: &[Variable], name: impl Fn(usize) -> Name) {
        for (index, variable) in variables.iter().enumerate() {
            let length = variable
                .length
                .map(|it| format!("[{it}]"))
                .unwrap_or_default();
            let (ty, name) = (type_name(variable.ty), SPELLING.name(name(index)));
            self.lines.push(format!("{keyword}_{ty} {name}{length}"));
        }
    }

    /// An optional function also takes the values that it hands back if it fails.
    fn routine(&mut self, index: usize) {
        let function = &self.program.functions[index];
        self.function = Some(function);
        self.lines.push("{");
        self.lines.push(format!("fn{index}:"));
        let (params, others) = function.locals.split_at(function.params);
        self.declare("LVAR", params, Name::Local);
        if function.kind == FunctionKind::Optional {
            for (index, &ty) in function.results.iter().enumerate() {
                self.lines
                    .push(format!("LVAR_{} old{index}", type_name(ty)));
            }
        }
        self.declare("LVAR", others, |index| Name::Local(params.len() + index));
        // The CALL of LCS and VCS does not clear a frame.
        for (variable, index) in others.iter().zip(params.len()..) {
            let zero = if variable.ty == Type::Int { "0" } else { "0.0" };
            for element in 0..variable.length.unwrap_or(1) {
                let subscript = variable
                    .length
                    .map(|_| format!("[{element}]"))
                    .unwrap_or_default();
                self.lines.push(format!("    v{index}{subscript} = {zero}"));
            }
        }
        self.block(&function.body);
        self.lines.push("}");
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
            Stmt::Update(target, operator, value) => match spelled_out(*operator) {
                Some(steps) => {
                    return self.by_steps(&steps, [place(target), place(target), operand(value)]);
                }
                None => format!(
                    "{} {} {}",
                    place(target),
                    operator.in_place(),
                    operand(value)
                ),
            },
            Stmt::Compute(target, left, operator, right) => match spelled_out(*operator) {
                Some(steps) => {
                    return self.by_steps(&steps, [place(target), operand(left), operand(right)]);
                }
                None => return self.compute(*target, &operand(left), *operator, *right),
            },
            Stmt::Convert(target, source) => format!("{} =# {}", place(target), place(source)),
            Stmt::Complement(target, source) => {
                return self.compute(*target, "-1", Operator::Subtract, Operand::Place(*source));
            }
            Stmt::Abs(target) => format!("ABS {}", place(target)),
            Stmt::Observe(value) if value.ty() == Type::Int => {
                commands.observe_int.replace("{}", &operand(value))
            }
            Stmt::Observe(value) => commands.observe_float.replace("{}", &operand(value)),
            Stmt::Wait(time) => commands.wait.replace("{}", &time.to_string()),
            Stmt::Call(call) => self.call(call),
            Stmt::If(test, then, otherwise) => {
                self.test("IF", test);
                self.block(then);
                if let Some(otherwise) = otherwise {
                    self.lines.push("ELSE");
                    self.block(otherwise);
                }
                "ENDIF".to_owned()
            }
            Stmt::Loop(kind, body) => return self.any_loop(kind, body),
            Stmt::Switch(subject, cases) => return self.switch(*subject, cases),
            Stmt::Break => self.leave("BREAK", "done"),
            Stmt::Continue => self.leave("CONTINUE", "again"),
            Stmt::Return(values) => self.way_out(true, &SPELLING.operands(values)),
            Stmt::Fail => {
                let count = self.function.map_or(0, |it| it.results.len());
                let old: Vec<String> = (0..count).map(|index| format!("old{index}")).collect();
                self.way_out(false, &old)
            }
            Stmt::ReturnBool(value) => self.way_out(*value, &[]),
            // Where a call cannot be negated, the jump is, and the flag holds the opposite.
            Stmt::ReturnWhether(condition)
                if condition.is_negated && matches!(condition.check, Check::Call(_)) =>
            {
                self.lines.push(format!("IF {}", self.condition(condition)));
                self.block(&[Stmt::ReturnBool(true)]);
                self.lines.push("ENDIF");
                self.way_out(false, &[])
            }
            // The test leaves its result in the compare flag.
            Stmt::ReturnWhether(condition) => {
                self.lines.push(format!("IF {}", self.condition(condition)));
                self.lines.push("ENDIF");
                "CALL_RETURN 0".to_owned()
            }
        };
        self.lines.push(line);
    }

    /// Rockstar's compiler takes `a[i]` and `a[j]` for different cells, and may overwrite one too early.
    fn compute(&mut self, target: Place, left: &str, operator: Operator, right: Operand) {
        let may_be_target =
            matches!(right, Operand::Place(it) if it.name == target.name && it != target);
        let mut right = SPELLING.operand(right);
        if may_be_target && self.program.config.features.indexed_arrays {
            let copy = if target.ty == Type::Int {
                "t_right"
            } else {
                "t_float"
            };
            self.lines.push(format!("{copy} = {right}"));
            right = copy.to_owned();
        }
        let (target, sign) = (SPELLING.place(target), operator.sign());
        self.lines.push(format!("{target} = {left} {sign} {right}"));
    }

    fn by_steps(&mut self, steps: &str, [target, left, right]: [String; 3]) {
        let all = format!("t_left = {left};t_right = {right};{steps};{target} = t_result");
        all.split(';').for_each(|line| self.lines.push(line.trim()));
    }

    fn way_out(&mut self, holds: bool, values: &[String]) -> String {
        if self
            .function
            .is_some_and(|it| it.kind != FunctionKind::Plain)
        {
            self.lines.push(format!(
                "IS_THING_EQUAL_TO_THING t_zero {}",
                i32::from(!holds)
            ));
        }
        format!("CALL_RETURN 0 {}", values.join(" "))
    }

    fn call(&self, call: &Call) -> String {
        let is_optional = self.program.functions[call.function].kind == FunctionKind::Optional;
        let mut words = SPELLING.operands(&call.args);
        for _ in 0..=usize::from(is_optional) {
            words.extend(SPELLING.places(&call.results));
        }
        format!("CALL fn{} 0 {}", call.function, words.join(" "))
    }

    fn condition(&self, condition: &Condition) -> String {
        let (text, is_opposite) = match condition.check {
            Check::Call(ref call) => (self.call(call), false),
            Check::Compare(left, relation, right) => {
                let is_equality = matches!(relation, Relation::Equal | Relation::NotEqual);
                let sign = if is_equality { "=" } else { relation.sign() };
                let text = format!(
                    "{} {sign} {}",
                    SPELLING.operand(left),
                    SPELLING.operand(right)
                );
                (text, relation == Relation::NotEqual)
            }
        };
        if condition.is_negated == is_opposite {
            text
        } else {
            format!("NOT {text}")
        }
    }

    fn test(&mut self, keyword: &str, test: &Test) {
        let mut word = format!("{keyword}{}", if test.is_inverted { "NOT" } else { "" });
        for condition in &test.conditions {
            self.lines
                .push(format!("{word} {}", self.condition(condition)));
            word = if test.is_or { "OR" } else { "AND" }.to_owned();
        }
    }

    fn leave(&self, keyword: &str, label: &str) -> String {
        let open = self
            .loops
            .last()
            .expect("the generator only jumps inside a loop");
        match open.is_structured && (open.switches_inside == 0 || keyword == "CONTINUE") {
            true => keyword.to_owned(),
            false => format!("GOTO {label}{}", open.number),
        }
    }

    fn any_loop(&mut self, kind: &Loop, body: &[Stmt]) {
        self.loops_made += 1;
        let number = self.loops_made;
        let (top, again) = (format!("top{number}"), format!("again{number}:"));
        let (opening, closing) = match *kind {
            Loop::While(ref test) => {
                self.test("WHILE", test);
                (Vec::new(), vec!["ENDWHILE".to_owned()])
            }
            Loop::For {
                counter,
                first: 0,
                last: Operand::Literal(Number::Int(last)),
                step: 1,
            } => (
                vec![format!("REPEAT {} {}", last + 1, SPELLING.place(counter))],
                vec!["ENDREPEAT".to_owned()],
            ),
            Loop::For {
                counter,
                first,
                last,
                step,
            } => {
                let (counter, last) = (SPELLING.place(counter), SPELLING.operand(last));
                let past = if step < 0 { "<" } else { ">" };
                let test = format!("IF {counter} {past} {last} GOTO done{number}");
                (
                    vec![format!("{counter} = {first}"), format!("{top}:"), test],
                    vec![again, format!("{counter} += {step}"), format!("GOTO {top}")],
                )
            }
            Loop::Forever => (vec![format!("{top}:")], vec![again, format!("GOTO {top}")]),
            Loop::Until(_) => (vec![format!("{top}:")], vec![again]),
        };
        let is_structured = closing[0].starts_with("END");
        opening.iter().for_each(|line| self.lines.push(line));
        self.loops.push(OpenLoop {
            number,
            is_structured,
            switches_inside: 0,
        });
        self.block(body);
        self.loops.pop();
        closing.iter().for_each(|line| self.lines.push(line));
        if let Loop::Until(test) = kind {
            self.test(
                "IF",
                &Test {
                    is_inverted: !test.is_inverted,
                    ..test.clone()
                },
            );
            self.lines.push(format!("    GOTO {top}"));
            self.lines.push("ENDIF");
        }
        self.lines.push(format!("done{number}:"));
    }

    fn switch(&mut self, subject: Place, cases: &[Case]) {
        self.lines
            .push(format!("SWITCH {}", SPELLING.place(subject)));
        self.loops.iter_mut().for_each(|it| it.switches_inside += 1);
        for case in cases {
            if case.values.is_empty() {
                self.lines.push("DEFAULT");
            }
            case.values
                .iter()
                .for_each(|value| self.lines.push(format!("CASE {value}")));
            self.block(&case.body);
            if !case.falls_through {
                self.lines.push("    BREAK");
            }
        }
        self.loops.iter_mut().for_each(|it| it.switches_inside -= 1);
        self.lines.push("ENDSWITCH");
    }
}

/// Lines that work out `t_result` from `t_left` and `t_right`, for an operator that has no sign here.
fn spelled_out(operator: Operator) -> Option<String> {
    let bit_by_bit = |sets_bit: &str| {
        format!(
            "t_result = 0; REPEAT 32 t_spare; t_result *= 2; {sets_bit}; t_left *= 2; t_right *= 2; ENDREPEAT"
        )
    };
    let shift =
        |once: &str| format!("t_result = t_left; WHILE t_right > 0; {once}; t_right --; ENDWHILE");
    Some(match operator {
        Operator::Remainder => {
            "t_result = t_left / t_right; t_result *= t_right; t_result = t_left - t_result"
                .to_owned()
        }
        Operator::And => bit_by_bit("IF t_left < 0; AND t_right < 0; t_result ++; ENDIF"),
        Operator::Or => bit_by_bit("IF t_left < 0; OR t_right < 0; t_result ++; ENDIF"),
        Operator::Xor => bit_by_bit(
            "IF t_left < 0; OR t_right < 0; IFNOT t_left < 0; AND t_right < 0; t_result ++; ENDIF; ENDIF",
        ),
        Operator::ShiftLeft => shift("t_result *= 2"),
        Operator::ShiftRight => shift(
            "IF t_result < 0; t_result ++; t_result /= 2; t_result --; ELSE; t_result /= 2; ENDIF",
        ),
        _ => return None,
    })
}
