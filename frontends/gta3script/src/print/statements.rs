//! Files, blocks and declarations.

use scmc_dialects::Role;
use scmc_ir::printing::{data_lines, written_value};
use scmc_ir::{
    ActionKind, Case, Datum, Diagnostic, Join, LoopTest, Note, Operand, ProgramKind, Repeat,
    Return, ScriptKind, Span, Stmt, StmtKind, Storage, Test, Type, Value, Var, VarId, analysis,
    passes, source_text,
};

use super::operands::INTEGER;
use super::{Line, Printer, push};
use crate::names::command_named;

/// A declaration of many variables is broken after this many characters.
const LINE_LENGTH: usize = 100;

impl<'a> Printer<'a> {
    pub(super) fn script(
        mut self,
        body: &'a [Stmt],
        pins: &[String],
    ) -> (Vec<u8>, Vec<Diagnostic>) {
        let id = self.script;
        let opening = self.choose_marks(body);
        let is_comment = |stmt: &&Stmt| {
            matches!(
                stmt.kind,
                StmtKind::Note(Note::Comment { .. } | Note::BlankLine)
            )
        };
        let (comments, body) = body.split_at(body.iter().take_while(is_comment).count());
        self.block(comments, true);
        if id.0 == 0 && !pins.is_empty() {
            pins.iter()
                .for_each(|pin| self.out.line(format!("#pin {pin}")));
            self.out.blank_line();
        }
        if let Some(opening) = opening {
            self.out.line(opening);
        }
        if id.0 == 0 && self.files.are_declared {
            for (id, script) in self.program.scripts.iter() {
                let word = match script.kind {
                    ScriptKind::Mission { .. } => "DECLARE_MISSION",
                    ScriptKind::Streamed { .. } => "DECLARE_STREAMED_SCRIPT",
                    _ => continue,
                };
                self.out.line(format!("{word} {}", self.files.names[id]));
            }
            self.out.blank_line();
        }
        self.block(body, true);
        (self.out.finish(), self.diagnostics)
    }

    /// Returns the word that opens the file. The one that closes it stands for a command.
    fn choose_marks(&mut self, body: &'a [Stmt]) -> Option<&'static str> {
        let (opening, closing) = match (self.program.scripts[self.script].kind, self.program.kind) {
            (ScriptKind::Main, ProgramKind::CleoMission)
            | (ScriptKind::Subscript | ScriptKind::Mission { .. }, _) => {
                ("MISSION_START", "MISSION_END")
            }
            (ScriptKind::Main, ProgramKind::Cleo) | (ScriptKind::Streamed { .. }, _) => {
                ("SCRIPT_START", "SCRIPT_END")
            }
            _ => return None,
        };
        let custom = self
            .dialect
            .role(Role::TerminateCustom)
            .filter(|_| self.program.kind == ProgramKind::Cleo);
        let ending = custom.or(self.dialect.role(Role::Terminate));
        let ending =
            ending.map(|it| passes::twin_of(it, scmc_dialects::Naming::Gta3script, self.dialect));
        let ends = body.iter().filter(|stmt| {
            matches!(&stmt.kind, StmtKind::Do(it) if !it.negated && matches!(it.kind, ActionKind::Command { command, .. } if Some(command) == ending))
        });
        let was_written = |stmt: &&Stmt| {
            source_text(self.sources, stmt.span)
                .to_ascii_uppercase()
                .ends_with(b"_END")
        };
        let last = ends.clone().rfind(was_written).or(ends.clone().next_back());
        self.closing = last.map(|stmt| (stmt, closing));
        // In the first file the word says what kind of script this is.
        (last.is_some() || self.script.0 == 0).then_some(opening)
    }

    fn block(&mut self, mut block: &'a [Stmt], is_outermost: bool) {
        while let Some(stmt) = block.first() {
            match stmt.kind {
                _ if !is_outermost => {}
                StmtKind::EnterScope(_) | StmtKind::LeaveScope => self.out.depth = 0,
                StmtKind::Note(Note::Vars(_)) if stmt.span == Span::NONE => {
                    let written = block.iter().take(4).find(|it| it.span != Span::NONE);
                    self.out
                        .follow_indentation(written.map_or(Span::NONE, |it| it.span));
                }
                _ => self.out.follow_indentation(stmt.span),
            }
            let count = self.conditional_jump(block).unwrap_or_else(|| {
                self.statement(stmt);
                1
            });
            block = &block[count..];
        }
    }

    fn inner(&mut self, block: &'a [Stmt]) {
        self.out.depth += 1;
        self.block(block, false);
        self.out.depth -= 1;
    }

    /// Writes `IF condition GOTO label` if the block opens with its instructions, and counts them.
    fn conditional_jump(&mut self, block: &[Stmt]) -> Option<usize> {
        let operand = |stmt: &Stmt, role: Role| match &stmt.kind {
            StmtKind::Do(it) if !it.negated => match &it.kind {
                ActionKind::Command { command, args }
                    if self.dialect.role(role) == Some(*command) =>
                {
                    Some(args.first()?.value)
                }
                _ => None,
            },
            _ => None,
        };
        let [
            andor,
            Stmt {
                kind: StmtKind::Do(condition),
                ..
            },
            jump,
            ..,
        ] = block
        else {
            return None;
        };
        let (Value::Label(label), Value::Int(0, _)) = (
            operand(jump, Role::GotoIfTrue)?,
            operand(andor, Role::AndOr)?,
        ) else {
            return None;
        };
        let ActionKind::Compare(_) = condition.kind else {
            return None;
        };
        let mut line = Line::new();
        self.action(&mut line, condition, true);
        if line.is_empty() || !self.dialect.features().andor_before_one_condition {
            return None;
        }
        let label = self.names.labels[label].as_bytes();
        self.out.code(
            [b"IF ", &line[..], b" GOTO ", label].concat(),
            condition.span,
        );
        Some(3)
    }

    fn statement(&mut self, stmt: &'a Stmt) {
        let span = stmt.span;
        if let Some((_, word)) = self
            .closing
            .filter(|&(closing, _)| std::ptr::eq(closing, stmt))
        {
            return self.out.code(word, span);
        }
        match &stmt.kind {
            StmtKind::Do(action) => self.code(span, |this, line| this.action(line, action, false)),
            StmtKind::Label(label) if self.facts.cutscene_ends.contains(label) => {}
            StmtKind::Label(label) => {
                if self.sources.is_empty() && self.out.depth == 0 {
                    self.out.separate();
                }
                self.code(span, |this, line| {
                    push(line, &this.names.labels[*label]);
                    line.push(b':');
                });
            }
            StmtKind::Goto(label) => self.code(span, |this, line| {
                push(line, "GOTO ");
                push(line, &this.names.labels[*label]);
            }),
            StmtKind::If(it) => {
                self.test("IF", &it.test, span);
                self.inner(&it.then);
                if let Some(otherwise) = &it.otherwise {
                    self.out.code("ELSE", Span::NONE);
                    self.inner(otherwise);
                }
                self.out.code("ENDIF", Span::NONE);
            }
            StmtKind::While(it) => {
                match &it.test {
                    LoopTest::When(test) => self.test("WHILE", test, span),
                    _ => self.out.code(self.endless_loop(), span),
                }
                self.inner(&it.body);
                self.out.code("ENDWHILE", Span::NONE);
            }
            StmtKind::Repeat(it) => self.repeat(it, span),
            StmtKind::Switch(it) => {
                self.with_integers("SWITCH", &[it.subject], span);
                self.out.depth += 1;
                it.cases.iter().for_each(|case| self.case(case));
                self.out.depth -= 1;
                self.out.code("ENDSWITCH", Span::NONE);
            }
            StmtKind::Break | StmtKind::BreakSwitch => self.out.code("BREAK", span),
            StmtKind::Continue => self.out.code("CONTINUE", span),
            StmtKind::Return(it) => match &**it {
                Return::KeepingFlag(values) => {
                    self.code(span, |this, line| this.routine_return(line, values))
                }
                Return::Nothing => self.code(span, |this, line| this.routine_return(line, &[])),
                _ => self.cannot_say(span, "this return"),
            },
            StmtKind::Data(data) => self.dump(data, span),
            StmtKind::EnterScope(_) => self.out.code("{", span),
            StmtKind::LeaveScope => self.out.code("}", span),
            StmtKind::Note(note) => self.note(note, span),
            StmtKind::Until(_) | StmtKind::For(_) | StmtKind::Function(_) => {
                self.cannot_say(span, "this block")
            }
        }
    }

    /// Where TRUE is a command, it is IS_PC_VERSION. Only a CLEO script for the PC can count on that.
    fn endless_loop(&self) -> &'static str {
        let dialect = self.dialect;
        let is_for_pc = self.program.kind != ProgramKind::Main && passes::is_for_pc(dialect);
        let is_command =
            command_named(dialect, b"TRUE", false).is_some_and(|it| dialect.is_available(it));
        match is_for_pc || !is_command {
            true => "WHILE TRUE",
            false => "WHILE TIMERA = TIMERA",
        }
    }

    fn test(&mut self, word: &str, test: &Test, span: Span) {
        let further = if test.join == Join::Or { "OR" } else { "AND" };
        for (index, condition) in test.conditions.iter().enumerate() {
            let word = if index == 0 { word } else { further };
            let span = Some(condition.span)
                .filter(|&it| it != Span::NONE)
                .unwrap_or(span);
            self.code(span, |this, line| {
                push(line, word);
                if index == 0 && test.inverted {
                    push(line, "NOT");
                }
                line.push(b' ');
                this.action(line, condition, true);
                line.truncate(line.trim_ascii_end().len());
            });
        }
    }

    fn with_integers(&mut self, word: &str, operands: &[Operand], span: Span) {
        self.code(span, |this, line| {
            push(line, word);
            for operand in operands {
                line.push(b' ');
                this.argument(line, operand, &INTEGER);
            }
        });
    }

    /// A limit that would be read as another kind of constant is written as its number.
    fn repeat(&mut self, it: &'a Repeat, span: Span) {
        let mut times = it.times;
        if self.as_read(times.value) != times.value {
            times.value = self
                .program
                .int_value(times.value, self.dialect)
                .map_or(times.value, Value::int);
        }
        self.with_integers("REPEAT", &[times, it.counter], span);
        self.inner(&it.body);
        self.out.code("ENDREPEAT", Span::NONE);
    }

    fn case(&mut self, case: &'a Case) {
        for value in &case.values {
            self.with_integers("CASE", &[*value], value.span);
        }
        if case.is_default {
            self.out.code("DEFAULT", case.span);
        }
        self.inner(&case.body);
    }

    fn dump(&mut self, data: &[Datum], span: Span) {
        self.out.code("DUMP", span);
        self.out.depth += 1;
        for datum in data {
            let bytes = match datum {
                Datum::Bytes(bytes) => bytes.clone(),
                Datum::Bare(operand) => match (
                    self.program.resolve(operand.value),
                    self.number(operand.value),
                ) {
                    (Value::Label(label), _) => {
                        self.out.line(format!("@{}", self.names.labels[label]));
                        continue;
                    }
                    (
                        Value::Var(scmc_ir::Place {
                            var,
                            subscript: scmc_ir::Subscript::None | scmc_ir::Subscript::Fixed(0),
                        }),
                        _,
                    ) => {
                        self.out.line(format!("${}", self.names.vars[var]));
                        continue;
                    }
                    (Value::Float(value), _) => value.to_le_bytes().to_vec(),
                    (_, Some(number)) => number.to_le_bytes().to_vec(),
                    _ => {
                        self.cannot_say(operand.span, "this operand among raw bytes");
                        continue;
                    }
                },
            };
            data_lines(&bytes)
                .into_iter()
                .for_each(|line| self.out.line(line));
        }
        self.out.depth -= 1;
        self.out.code("ENDDUMP", Span::NONE);
    }

    fn note(&mut self, note: &Note, span: Span) {
        match note {
            Note::Vars(vars) => self.variables(vars, span),
            Note::Const(id) => {
                let constant = &self.program.constants[*id];
                let word = if matches!(constant.value, Value::Float(_)) {
                    "CONST_FLOAT"
                } else {
                    "CONST_INT"
                };
                self.code(span, |this, line| {
                    push(line, format!("{word} {} ", this.names.constants[*id]));
                    this.constant_value(
                        line,
                        constant.value,
                        written_value(this.sources, constant.span),
                    );
                });
                self.declared[*id] = true;
            }
            Note::Require(id) => self
                .out
                .code(format!("REQUIRE {}", self.files.names[*id]), span),
            Note::Comment { text, is_trailing } => {
                self.out
                    .comment(&self.program.symbols[*text], *is_trailing, span)
            }
            Note::BlankLine if span == Span::NONE => self.out.separate(),
            Note::BlankLine => self.out.blank_line(),
            Note::Foreign(_) | Note::Import { .. } => {}
        }
    }

    fn variables(&mut self, vars: &[VarId], span: Span) {
        let program = self.program;
        let placement = |var: &Var| match (var.storage, analysis::slot_of(var)) {
            (Storage::Address(offset), _) => Some(format!(" AT_BYTE {offset}")),
            (_, slot) => slot.map(|slot| format!(" AT {slot}")),
        };
        let shares_line = |a: &VarId, b: &VarId| {
            let [a, b] = [a, b].map(|&it| &program.vars[it]);
            declaring_word(a) == declaring_word(b) && placement(a).or(placement(b)).is_none()
        };
        for run in vars.chunk_by(shares_line) {
            let word = declaring_word(&program.vars[run[0]]);
            let mut line = word.to_owned();
            for &id in run {
                if line.len() > LINE_LENGTH && span == Span::NONE {
                    self.out
                        .code(std::mem::replace(&mut line, word.to_owned()), span);
                }
                let var = &program.vars[id];
                line.extend([" ", &self.names.vars[id]]);
                line.extend(
                    var.length
                        .map(|length| format!("[{length}]"))
                        .into_iter()
                        .chain(placement(var)),
                );
            }
            self.out.code(line, span);
        }
    }
}

fn declaring_word(var: &Var) -> &'static str {
    let [int, float, text, long_text] = match var.storage {
        Storage::Local { .. } => [
            "LVAR_INT",
            "LVAR_FLOAT",
            "LVAR_TEXT_LABEL",
            "LVAR_TEXT_LABEL16",
        ],
        Storage::Global { saved: true, .. } => [
            "SAVE_VAR_INT",
            "SAVE_VAR_FLOAT",
            "SAVE_VAR_TEXT_LABEL",
            "SAVE_VAR_TEXT_LABEL",
        ],
        _ => ["VAR_INT", "VAR_FLOAT", "VAR_TEXT_LABEL", "VAR_TEXT_LABEL16"],
    };
    match var.typing.ty {
        Type::Int => int,
        Type::Float => float,
        Type::Text8 => text,
        Type::Text16 => long_text,
    }
}
