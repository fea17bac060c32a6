//! Printing blocks.

use super::{Printer, flag, spaced};
use crate::text::words::Word;
use crate::*;

/// `text` has several lines only if it has several of the statement's conditions.
fn lines(text: &str, stmt: &Stmt, depth: usize, out: &mut Marked<Span>) {
    for (index, line) in text.split('\n').enumerate() {
        let condition = conditions_of(stmt).get(index).filter(|_| index > 0);
        out.mark(condition.map_or(stmt.span, |it| it.span));
        out.text.extend(std::iter::repeat_n("  ", depth));
        out.text.extend([line, "\n"]);
    }
}

fn conditions_of(stmt: &Stmt) -> &[Action] {
    let loop_test = match &stmt.kind {
        StmtKind::If(it) => return &it.test.conditions,
        StmtKind::While(it) => &it.test,
        StmtKind::Until(it) => &it.test,
        _ => return &[],
    };
    match loop_test {
        LoopTest::When(test) => &test.conditions,
        LoopTest::True | LoopTest::False => &[],
    }
}

impl Printer<'_> {
    pub(super) fn block(&self, block: &Block, depth: usize, out: &mut Marked<Span>) {
        for stmt in block {
            self.statement(stmt, depth, out);
        }
    }

    fn statement(&self, stmt: &Stmt, depth: usize, out: &mut Marked<Span>) {
        let show = |operand: &Operand| self.value(operand.value);
        let mut open = |head: &str, body: &Block| {
            lines(head, stmt, depth, out);
            self.block(body, depth + 1, out);
        };
        let last_line = match &stmt.kind {
            StmtKind::Do(action) => self.action(action),
            StmtKind::Label(label) => format!("{}:", self.labels[*label]),
            StmtKind::Goto(label) => format!("goto {}", self.labels[*label]),
            StmtKind::If(it) => {
                open(&format!("if{}", self.test(&it.test)), &it.then);
                if let Some(otherwise) = &it.otherwise {
                    open("else", otherwise);
                }
                "end".into()
            }
            StmtKind::While(it) => {
                let shape = flag(
                    it.continues_at == ContinueAt::ClosingJump,
                    "continue-at-end",
                );
                open(
                    &format!("while{shape}{}", self.loop_test(&it.test)),
                    &it.body,
                );
                "end".into()
            }
            StmtKind::Until(it) => {
                open("loop", &it.body);
                format!("until{}", self.loop_test(&it.test))
            }
            StmtKind::Repeat(it) => {
                open(
                    &format!("repeat {} {}", show(&it.counter), show(&it.times)),
                    &it.body,
                );
                "end".into()
            }
            StmtKind::For(it) => {
                let [counter, first, last, step] =
                    [&it.counter, &it.first, &it.last, &it.step].map(show);
                let to = if it.counts_down { "downto" } else { "to" };
                let (ty, guarded) = (it.ty.word(), flag(it.tests_on_entry, "guarded"));
                open(
                    &format!("for {ty} {counter} = {first} {to} {last} step {step}{guarded}"),
                    &it.body,
                );
                "end".into()
            }
            StmtKind::Switch(it) => {
                let (ty, shape) = (it.ty.word(), it.shape.word());
                open(
                    &format!("switch {ty} {} {shape}", show(&it.subject)),
                    &Block::new(),
                );
                for case in &it.cases {
                    let default = flag(case.is_default, "default");
                    open(
                        &format!("case{default}{}", self.operands(&case.values)),
                        &case.body,
                    );
                }
                "end".into()
            }
            StmtKind::Break => "break".into(),
            StmtKind::Continue => "continue".into(),
            StmtKind::BreakSwitch => "break-switch".into(),
            StmtKind::Function(it) => {
                let jumped = flag(it.is_jumped_over, "jumped-over");
                open(
                    &format!("define {}{jumped}", self.functions[it.function]),
                    &it.body,
                );
                "end".into()
            }
            StmtKind::Return(it) => match &**it {
                Return::Nothing => "return".into(),
                Return::Values(values) => format!("return values{}", self.operands(values)),
                Return::KeepingFlag(values) => {
                    format!("return keeping-flag{}", self.operands(values))
                }
                Return::Bool(value) => format!("return {value}"),
                Return::Condition(condition) => {
                    format!("return whether {}", self.action(condition))
                }
            },
            StmtKind::Data(data) => format!("data{}", spaced(data.iter().map(|it| self.datum(it)))),
            StmtKind::EnterScope(scope) => format!("enter ~{}", scope.0),
            StmtKind::LeaveScope => "leave".into(),
            StmtKind::Note(note) => format!("note {}", self.note(note)),
        };
        lines(&last_line, stmt, depth, out);
    }

    fn loop_test(&self, test: &LoopTest) -> String {
        match test {
            LoopTest::True => " true".into(),
            LoopTest::False => " false".into(),
            LoopTest::When(test) => self.test(test),
        }
    }

    /// Every condition after the first has a line of its own.
    fn test(&self, test: &Test) -> String {
        let mut text = flag(test.inverted, "inverted");
        text += &match test.announce {
            Announce::AsTheGame => String::new(),
            Announce::Always => " andor always".into(),
            Announce::Never => " andor never".into(),
            Announce::Exactly(operand) => format!(" andor {operand}"),
        };
        text += &flag(test.join == Join::Or && test.conditions.len() < 2, "or");
        for (index, condition) in test.conditions.iter().enumerate() {
            if index > 0 {
                text.extend(["\n", test.join.word()]);
            }
            text.extend([" ", &self.action(condition)]);
        }
        text
    }

    fn datum(&self, datum: &Datum) -> String {
        match datum {
            Datum::Bytes(bytes) => {
                let digits: String = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
                format!("hex:{digits}")
            }
            Datum::Bare(operand) => self.value(operand.value),
        }
    }

    fn note(&self, note: &Note) -> String {
        match note {
            Note::Vars(vars) => format!(
                "vars{}",
                spaced(vars.iter().map(|&it| self.vars[it].clone()))
            ),
            Note::Const(constant) => format!("const {}", self.constants[*constant]),
            Note::Foreign(foreign) => format!("foreign {}", self.foreigns[*foreign]),
            Note::Require(script) => format!("require {}", self.scripts[*script]),
            Note::Import { name, module } => {
                format!("import {} {}", self.quoted(*name), self.quoted(*module))
            }
            Note::Comment { text, is_trailing } => {
                format!(
                    "comment{} {}",
                    flag(*is_trailing, "trailing"),
                    self.quoted(*text)
                )
            }
            Note::BlankLine => "blank".into(),
        }
    }
}
