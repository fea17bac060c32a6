//! IF, WHILE and REPEAT, and the stack of open blocks.

use scmc_dialects::{Param, Role};
use scmc_ir::{
    ActionKind, Announce, Block, ContinueAt, Diagnostic, If, Join, LabelId, LoopTest, Operand,
    Repeat, Span, Stmt, StmtKind, Test, Value, While, codes,
};

use super::operand::{INT_LITERAL, INT_VARIABLE};
use super::switch::OpenSwitch;
use super::{Lowering, Reported};
use crate::names::command_named;
use crate::syntax::{Form, Keyword, Line, LineKind, Step};

pub struct Frame {
    pub open: Open,
    pub span: Span,
    /// The statements before this block, in the one around it.
    pub outer: Block,
}

pub enum Open {
    /// `then` is set once the ELSE has been seen.
    If {
        test: Test,
        then: Option<Block>,
    },
    While(LoopTest),
    /// The counter and the limit, unless they were in error.
    Repeat(Option<(Operand, Operand)>),
    Switch(OpenSwitch),
}

impl Open {
    fn closing_word(&self) -> Keyword {
        match self {
            Self::If { .. } => Keyword::EndIf,
            Self::While(_) => Keyword::EndWhile,
            Self::Repeat(_) => Keyword::EndRepeat,
            Self::Switch(_) => Keyword::EndSwitch,
        }
    }
}

impl Lowering<'_> {
    fn span_of_line(&self, index: usize) -> Span {
        self.unit.file.span(&self.unit.file.lines[index])
    }

    pub(super) fn open_block(&mut self, open: Open, span: Span) {
        self.frames.push(Frame {
            open,
            span,
            outer: std::mem::replace(&mut self.block, self.spare_blocks.pop().unwrap_or_default()),
        });
    }

    /// Reads the condition on line `index`, and the AND or OR lines after it.
    fn test(&mut self, index: usize, inverted: bool, first: Step) -> Test {
        let lines = &self.unit.file.lines;
        let further = (lines.iter().enumerate().skip(index + 1))
            .filter(|(_, line)| !line.kind.is_trivia())
            .map_while(|(at, line)| match line.kind {
                LineKind::Joined(join, step) => Some((at, line, join, step)),
                _ => None,
            });
        let mut conditions = Vec::with_capacity(1 + further.clone().count());
        conditions.push(self.action(&lines[index], first, true));
        let mut list_join = None;
        for (at, line, join, step) in further {
            if *list_join.get_or_insert(join) != join {
                let error = Diagnostic::error(
                    codes::SYNTAX,
                    self.unit.file.span(line),
                    "one list cannot have both AND and OR",
                );
                self.report(error.with_help("put one IF inside another"));
            }
            conditions.push(self.action(line, step, true));
            self.conditions_end = at + 1;
        }
        if inverted && self.context.dialect.role(Role::GotoIfTrue).is_none() {
            self.extension("IFNOT or WHILENOT for this game", self.span_of_line(index));
        }
        Test {
            join: list_join.unwrap_or(Join::And),
            conditions,
            inverted,
            announce: Announce::AsTheGame,
        }
    }

    pub(super) fn open_if(&mut self, index: usize, inverted: bool, step: Step) {
        let test = self.test(index, inverted, step);
        self.open_block(Open::If { test, then: None }, self.span_of_line(index));
    }

    pub(super) fn open_while(&mut self, index: usize, inverted: bool, step: Step) {
        let span = self.span_of_line(index);
        let test = if !inverted && self.is_true_without_command(index, step) {
            self.extension("WHILE TRUE", span);
            LoopTest::True
        } else {
            LoopTest::When(self.test(index, inverted, step))
        };
        self.open_block(Open::While(test), span);
    }

    /// Whether the whole test is the word TRUE, on a target that has no such command.
    fn is_true_without_command(&self, index: usize, step: Step) -> bool {
        let file = &self.unit.file;
        let mut args = file.args(&file.lines[index]);
        let (Some(name), None) = (args.next().and_then(|it| it.bare_name()), args.next()) else {
            return false;
        };
        let next = (file.lines[index + 1..].iter()).find(|line| !line.kind.is_trivia());
        let dialect = self.context.dialect;
        &file.symbols[name] == b"TRUE"
            && (step.form, step.negated) == (Form::Command, false)
            && !self.context.options.is_strict()
            && !next.is_some_and(|line| matches!(line.kind, LineKind::Joined(..)))
            && !command_named(dialect, b"TRUE", false).is_some_and(|it| dialect.is_available(it))
    }

    pub(super) fn open_repeat(&mut self, line: &Line) {
        let operands: Vec<Result<Operand, Reported>> = self
            .unit
            .file
            .args(line)
            .zip([INT_LITERAL, INT_VARIABLE])
            .map(|(arg, param): (_, Param)| self.argument(arg, &param))
            .collect();
        let header = if let [Ok(times), Ok(counter)] = operands[..] {
            Some((counter, self.as_compared(times)))
        } else {
            None
        };
        let span = self.unit.file.span(line);
        if let Some((
            Operand {
                value: Value::Var(place),
                ..
            },
            times,
        )) = header
        {
            if !self.context.program.is_global(place.var)
                && (self.context.options.is_strict()
                    || !self.context.dialect.features().indexed_arrays)
            {
                self.extension("REPEAT with a local", span);
            }
            if self
                .context
                .program
                .int_value(times.value, self.context.dialect)
                .is_some_and(|times| times < 1)
            {
                self.report(Diagnostic::warning(
                    codes::TYPE_MISMATCH,
                    times.span,
                    "the body of a REPEAT runs once whatever the count",
                ));
            }
        }
        self.open_block(Open::Repeat(header), span);
    }

    pub(super) fn if_goto(&mut self, index: usize, inverted: bool, step: Step) {
        let test = self.test(index, false, step);
        let target = self.unit.file.goto_target(&self.unit.file.lines[index]);
        if let Ok(label) = self.label(target) {
            self.branch(test, !inverted, label, self.span_of_line(index));
        }
    }

    pub(super) fn crossed_if(&mut self, index: usize, inverted: bool, step: Step, labels: u32) {
        let test = self.test(index, false, step);
        self.branch(
            test,
            inverted,
            self.made_label(labels),
            self.span_of_line(index),
        );
    }

    /// Jumps to `label` if the test comes out as `when`.
    fn branch(&mut self, test: Test, when: bool, label: LabelId, span: Span) {
        let dialect = self.context.dialect;
        let jump = dialect.role(if when {
            Role::GotoIfTrue
        } else {
            Role::GotoIfFalse
        });
        let (Some(jump), Some(and_or)) = (jump, dialect.role(Role::AndOr)) else {
            let then = vec![StmtKind::Goto(label).at(span)];
            return self.push(
                StmtKind::If(Box::new(If {
                    test: Test {
                        inverted: !when,
                        ..test
                    },
                    then,
                    otherwise: None,
                })),
                span,
            );
        };
        let command = |command, value: Value| {
            Stmt::from(
                ActionKind::Command {
                    command,
                    args: vec![value.at(span)],
                }
                .at(span),
            )
        };
        let (count, features) = (test.conditions.len() as i32, dialect.features());
        if count > 1 || features.andor_before_one_condition {
            let base = if test.join == Join::Or { 20 } else { 0 };
            self.block.push(command(
                and_or,
                Value::int(base + count - i32::from(!features.andor_counts_from_one)),
            ));
        }
        self.block
            .extend(test.conditions.into_iter().map(Stmt::from));
        self.block.push(command(jump, Value::Label(label)));
    }

    /// Makes the innermost block that `closing_word` would end the current one.
    pub(super) fn return_to(&mut self, closing_word: Keyword) -> Option<&mut Frame> {
        let depth = self
            .frames
            .iter()
            .rposition(|frame| frame.open.closing_word() == closing_word)?;
        self.close_blocks_to(depth + 1);
        self.frames.last_mut()
    }

    pub(super) fn start_else(&mut self) {
        if self.return_to(Keyword::EndIf).is_some()
            && let Some(Frame {
                open: Open::If {
                    then: then @ None, ..
                },
                ..
            }) = self.frames.last_mut()
        {
            *then = Some(fitted(&mut self.block));
        }
    }

    pub(super) fn close_block(&mut self, closing_word: Keyword) {
        if self.return_to(closing_word).is_some() {
            self.close_blocks_to(self.frames.len() - 1);
        }
    }

    pub(super) fn close_blocks_to(&mut self, depth: usize) {
        while self.frames.len() > depth
            && let Some(Frame { open, span, outer }) = self.frames.pop()
        {
            let body = fitted(&mut self.block);
            self.spare_blocks
                .push(std::mem::replace(&mut self.block, outer));
            let looping = |test, body| {
                StmtKind::While(Box::new(While {
                    test,
                    body,
                    continues_at: ContinueAt::Test,
                }))
            };
            let kind = match open {
                Open::If { test, then: None } => StmtKind::If(Box::new(If {
                    test,
                    then: body,
                    otherwise: None,
                })),
                Open::If {
                    test,
                    then: Some(then),
                } => StmtKind::If(Box::new(If {
                    test,
                    then,
                    otherwise: Some(body),
                })),
                Open::While(test) => looping(test, body),
                Open::Repeat(Some((counter, times))) => StmtKind::Repeat(Box::new(Repeat {
                    counter,
                    times,
                    body,
                })),
                Open::Repeat(None) => looping(LoopTest::True, body),
                Open::Switch(switch) => self.finish_switch(switch, body),
            };
            self.push(kind, span);
        }
    }

    /// BREAK or CONTINUE.
    pub(super) fn leave(&mut self, keyword: Keyword, span: Span) {
        let is_break = keyword == Keyword::Break;
        let target = self.frames.iter().rev().find_map(|frame| match frame.open {
            Open::While(_) | Open::Repeat(_) => Some(if is_break {
                StmtKind::Break
            } else {
                StmtKind::Continue
            }),
            Open::Switch(_) if is_break => Some(StmtKind::BreakSwitch),
            _ => None,
        });
        let Some(kind) = target else {
            let message = format!(
                "this {} is in no loop{}",
                keyword.text(),
                if is_break { " or SWITCH" } else { "" }
            );
            self.report(Diagnostic::error(codes::MISPLACED, span, message));
            return;
        };
        let ends_a_case = is_break
            && matches!(
                self.frames.last(),
                Some(Frame {
                    open: Open::Switch(_),
                    ..
                })
            );
        if !ends_a_case {
            let what = format!("{} here", keyword.text());
            self.diagnostics.extend(self.context.options.switched_off(
                |strict| strict.break_continue,
                "-fbreak-continue",
                &what,
                span,
            ));
        }
        if kind != StmtKind::BreakSwitch {
            self.extension("BREAK or CONTINUE in a loop", span);
        }
        self.push(kind, span);
    }
}

/// Most blocks hold a statement or two, so spare capacity would double the IR's size.
fn fitted(buffer: &mut Block) -> Block {
    let mut block = Vec::with_capacity(buffer.len());
    block.append(buffer);
    block
}
