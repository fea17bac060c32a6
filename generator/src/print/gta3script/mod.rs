//! A program as GTA3script. Functions become routines.

mod control;

use super::{Lines, RUNNING, Spelling};
use crate::Value;
use crate::tree::*;
use control::OpenLoop;

const SPELLING: Spelling = Spelling {
    global_prefix: "",
    quote: "",
    has_numbered_locals: false,
};

/// What a routine finds in its locals.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Frames {
    Cleared,
    /// As after the CALL of LCS and VCS, so it has to clear them itself.
    Used,
}

struct Printer<'p> {
    program: &'p Program,
    frames: Frames,
    lines: Lines,
    /// The function being printed.
    function: usize,
    loops: Vec<OpenLoop>,
    loops_made: usize,
}

impl Program {
    /// The source of a main script that has no missions.
    pub fn gta3script(&self) -> String {
        self.gta3script_files(Frames::Used).swap_remove(0).1
    }

    /// The name and text of `main.sc`, and then of each mission.
    ///
    /// # Panics
    ///
    /// Unless its features [suit GTA3script](crate::Features::suit_gta3script).
    pub fn gta3script_files(&self, frames: Frames) -> Vec<(String, String)> {
        assert!(self.config.features.suit_gta3script());
        let mut printer = Printer {
            program: self,
            frames,
            lines: Lines::default(),
            function: 0,
            loops: Vec::new(),
            loops_made: 0,
        };
        printer.main();
        let mut files = vec![("main.sc".to_owned(), printer.take_text())];
        for (index, function) in self.functions.iter().enumerate() {
            printer.function = index;
            if function.kind == FunctionKind::Mission {
                printer.mission(function);
                files.push((format!("main/fn{index}.sc"), printer.take_text()));
            } else {
                printer.routine(function);
                files[0].1 += &printer.take_text();
            }
        }
        files
    }
}

/// Where a word would be taken for text.
fn operand(expr: &Expr) -> String {
    match expr {
        Expr::Place(place) if place.ty == Type::Text => format!("${}", SPELLING.place(place)),
        _ => SPELLING.value(expr),
    }
}

impl Printer<'_> {
    fn take_text(&mut self) -> String {
        std::mem::take(&mut self.lines.text)
    }

    fn type_name(&self, ty: Type) -> &'static str {
        match ty {
            Type::Int => "INT",
            Type::Float => "FLOAT",
            Type::Text if self.program.config.features.long_text => "TEXT_LABEL16",
            Type::Text => "TEXT_LABEL",
        }
    }

    fn declare(&mut self, keyword: &str, variables: &[Variable], name: impl Fn(usize) -> Name) {
        for (index, variable) in variables.iter().enumerate() {
            let (ty, name) = (self.type_name(variable.ty), SPELLING.name(name(index)));
            let length = variable.bracketed_length();
            self.lines.push(format!("{keyword}_{ty} {name}{length}"));
        }
    }

    fn main(&mut self) {
        let program = self.program;
        self.lines.push("VAR_INT t_int t_zero");
        if program.config.features.floats {
            self.lines.push("VAR_FLOAT t_float");
        }
        if program.config.features.text_variables {
            (self.lines).push(format!("VAR_{} t_empty", self.type_name(Type::Text)));
        }
        if program.starts_scripts() {
            self.lines.push(format!("VAR_INT {RUNNING}"));
        }
        self.declare("VAR", &program.globals, Name::Global);
        self.lines.push("{");
        self.declare("LVAR", &program.locals, Name::Local);
        self.block(&program.body);
        self.lines.push("}");
        self.lines.push(&program.config.commands.end);
    }

    fn mission(&mut self, mission: &Function) {
        self.lines.push("MISSION_START\n{");
        self.declare("LVAR", &mission.locals, Name::Local);
        // Nothing can jump to a mission's first byte.
        self.statement(&Stmt::Wait(0));
        self.block(&mission.body);
        self.lines.push("}\nMISSION_END");
    }

    /// An optional function also takes the values that it hands back if it fails.
    fn routine(&mut self, function: &Function) {
        let label = format!("fn{}:", self.function);
        if function.kind == FunctionKind::Subroutine {
            self.lines.push(label);
            return self.block(&function.body);
        }
        self.lines.push("{");
        self.lines.push(label);
        let (params, others) = function.locals.split_at(function.params);
        self.declare("LVAR", params, Name::Local);
        if function.kind == FunctionKind::Optional {
            for (index, &ty) in function.results.iter().enumerate() {
                (self.lines).push(format!("LVAR_{} old{index}", self.type_name(ty)));
            }
        }
        self.declare("LVAR", others, |index| Name::Local(params.len() + index));
        if function.kind.is_function() && self.frames == Frames::Used {
            for (&variable, index) in others.iter().zip(params.len()..) {
                self.clear(index, variable);
            }
        }
        self.block(&function.body);
        self.lines.push("}");
    }

    fn clear(&mut self, local: usize, variable: Variable) {
        let zero = match variable.ty {
            Type::Text => "$t_empty".to_owned(),
            ty => SPELLING.value(&Expr::Literal(Value::zero(ty))),
        };
        for element in 0..variable.length.unwrap_or(1) {
            let subscript = variable.length.map(|_| format!("[{element}]"));
            let subscript = subscript.unwrap_or_default();
            self.lines.push(format!("    v{local}{subscript} = {zero}"));
        }
    }

    fn block(&mut self, block: &[Stmt]) {
        self.lines.depth += 1;
        block.iter().for_each(|stmt| self.statement(stmt));
        self.lines.depth -= 1;
    }

    fn statement(&mut self, stmt: &Stmt) {
        let place = |it| SPELLING.place(it);
        let commands = &self.program.config.commands;
        let line = match stmt {
            Stmt::Set(target, Expr::Binary(operator, operands)) => {
                self.compute(target, &operands[0], *operator, &operands[1])
            }
            Stmt::Set(target, Expr::Complement(source)) => {
                self.compute(target, &Expr::int(-1), Operator::Subtract, source)
            }
            Stmt::Set(target, value) => format!("{} = {}", place(target), operand(value)),
            Stmt::Update(target, operator, right) => {
                format!(
                    "{} {} {}",
                    place(target),
                    operator.in_place(),
                    operand(right)
                )
            }
            Stmt::Convert(target, source) => format!("{} =# {}", place(target), place(source)),
            Stmt::Abs(target) => format!("ABS {}", place(target)),
            Stmt::Observe(value) => commands
                .observing(value.ty())
                .replace("{}", &operand(value)),
            Stmt::Wait(time) => commands.wait.replace("{}", &time.to_string()),
            Stmt::Call(call) => self.call(call),
            Stmt::Start(call, meanwhile) => return self.start(call, meanwhile),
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
            Stmt::Switch(subject, cases) => return self.switch(subject, cases),
            Stmt::Break => self.leave("BREAK", "done"),
            Stmt::Continue => self.leave("CONTINUE", "again"),
            Stmt::Return(values) => self.way_out(true, &SPELLING.values(values)),
            Stmt::Forward(_) => unreachable!("it comes with expressions"),
            Stmt::Fail => {
                let count = self.program.functions[self.function].results.len();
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

    fn compute(&mut self, target: &Place, left: &Expr, operator: Operator, right: &Expr) -> String {
        use Operator::*;
        let has_one_line = matches!(operator, Add | Subtract | Multiply | Divide);
        // Rockstar's compiler takes `a[i]` and `a[j]` for different cells, and overwrites one too early.
        let may_be_target = self.program.config.features.indexed_arrays
            && matches!(right, Expr::Place(it) if it.name == target.name && it != target);
        let copy = if target.ty == Type::Int {
            "t_int"
        } else {
            "t_float"
        };
        let (target, left, right) = (SPELLING.place(target), operand(left), operand(right));
        if has_one_line && !may_be_target {
            return format!("{target} = {left} {} {right}", operator.sign());
        }
        self.lines.push(format!("{copy} = {left}"));
        self.lines
            .push(format!("{copy} {} {right}", operator.in_place()));
        format!("{target} = {copy}")
    }

    fn way_out(&mut self, holds: bool, values: &[String]) -> String {
        let end = &self.program.config.commands.end;
        match self.program.functions[self.function].kind {
            FunctionKind::Plain => {}
            FunctionKind::Logical | FunctionKind::Optional => {
                (self.lines).push(format!(
                    "IS_THING_EQUAL_TO_THING t_zero {}",
                    i32::from(!holds)
                ));
            }
            FunctionKind::Subroutine => return "RETURN".to_owned(),
            FunctionKind::Startable => {
                self.lines
                    .push(format!("IF {RUNNING} = {}", self.function + 1));
                self.lines.push(format!("    {RUNNING} = 0"));
                self.lines.push(format!("    {end}"));
                self.lines.push("ENDIF");
            }
            FunctionKind::Script | FunctionKind::Mission => {
                self.lines.push(format!("{RUNNING} = 0"));
                return end.clone();
            }
        }
        format!("CALL_RETURN 0 {}", values.join(" "))
    }

    fn call(&self, call: &Call) -> String {
        let kind = self.program.functions[call.function].kind;
        if kind == FunctionKind::Subroutine {
            return format!("GOSUB fn{}", call.function);
        }
        let mut words = SPELLING.values(&call.args);
        for _ in 0..=usize::from(kind == FunctionKind::Optional) {
            words.extend(SPELLING.places(&call.results));
        }
        format!("CALL fn{} 0 {}", call.function, words.join(" "))
    }

    fn start(&mut self, call: &Call, meanwhile: &[Stmt]) {
        let (script, args) = (call.function, SPELLING.values(&call.args).join(" "));
        self.statement(&Stmt::Wait(0));
        self.lines.push(format!("{RUNNING} = {}", script + 1));
        self.lines.push(match self.program.functions[script].kind {
            FunctionKind::Mission => format!("LOAD_AND_LAUNCH_MISSION fn{script}.sc"),
            _ => format!("START_NEW_SCRIPT fn{script} {args}"),
        });
        self.block(meanwhile);
        self.lines.push(format!("WHILE {RUNNING} > 0"));
        self.block(&[Stmt::Wait(0)]);
        self.lines.push("ENDWHILE");
        self.statement(&Stmt::Wait(0));
    }
}
