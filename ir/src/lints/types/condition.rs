//! An assignment or a plain command where a condition belongs.

use scmc_dialects::{Attribute, Role, Support};

use crate::lints::Context;
use crate::lints::codes::NOT_A_CONDITION;
use crate::*;

/// The lines since an ANDOR that stands as a command, as in `if … jf @label`.
#[derive(Default)]
pub(in crate::lints) struct OpenList {
    announced: usize,
    lines: usize,
    warnings: Vec<Diagnostic>,
}

#[inline]
pub(in crate::lints) fn check(
    context: Context,
    stmt: &Stmt,
    open: &mut OpenList,
    found: &mut Vec<Diagnostic>,
) {
    let test = match &stmt.kind {
        StmtKind::Do(action) => return open.add(context, action, found),
        StmtKind::Note(_) => return,
        StmtKind::If(it) => Some(&it.test),
        StmtKind::While(it) => test_in(&it.test),
        StmtKind::Until(it) => test_in(&it.test),
        StmtKind::Return(it) => {
            if let Return::Condition(action) = &**it {
                found.extend(warning(context, action));
            }
            None
        }
        _ => None,
    };
    open.announced = 0;
    let Some(test) = test else { return };
    // Lines beyond the announced count prepare the conditions.
    if !matches!(test.announce, Announce::Exactly(it) if count_in(context, it) < test.conditions.len())
    {
        found.extend(test.conditions.iter().filter_map(|it| warning(context, it)));
    }
}

fn test_in(test: &LoopTest) -> Option<&Test> {
    match test {
        LoopTest::When(test) => Some(test),
        _ => None,
    }
}

/// ANDOR's tens say whether the list is an AND or an OR.
fn count_in(context: Context, operand: i32) -> usize {
    let counts_from_one = context.dialect.features().andor_counts_from_one;
    (operand.rem_euclid(10) as usize + usize::from(!counts_from_one)).max(1)
}

impl OpenList {
    fn add(&mut self, context: Context, action: &Action, found: &mut Vec<Diagnostic>) {
        match role_of(action, context.dialect) {
            Some(Role::AndOr) => {
                let operand = context.command_in(action).and_then(|it| it.args.first());
                let operand =
                    operand.and_then(|it| context.program.int_value(it.value, context.dialect));
                *self = Self {
                    announced: operand.map_or(0, |it| count_in(context, it)),
                    ..Self::default()
                };
            }
            _ if self.announced == 0 => {}
            Some(
                Role::GotoIfFalse | Role::GotoIfTrue | Role::GosubIfFalse | Role::ReturnIfFalse,
            ) => {
                if std::mem::take(&mut self.announced) == self.lines {
                    found.append(&mut self.warnings);
                }
            }
            _ => {
                self.lines += 1;
                self.warnings.extend(warning(context, action));
            }
        }
    }
}

fn warning(context: Context, action: &Action) -> Option<Diagnostic> {
    const TEST_AFTERWARDS: &str =
        "put it on a line of its own before the test, and compare its result";
    let message = match &action.kind {
        ActionKind::Assign(it) if it.op == AssignOp::Set => {
            return Some(assignment(context, it, action.span));
        }
        ActionKind::Assign(_) | ActionKind::Compute(_) | ActionKind::Unary(_) => {
            "this calculates, and tests nothing".to_owned()
        }
        _ => {
            let call = context.command_in(action)?;
            let command = call.command;
            let is_plain = !command.is_condition
                && command.support == Support::Implemented
                && !context.has(call, Attribute::MaySetFlag)
                && matches!(command.role, None | Some(Role::Wait));
            is_plain.then(|| format!("{} is not a condition", command.name))?
        }
    };
    Some(Diagnostic::warning(NOT_A_CONDITION, action.span, message).with_help(TEST_AFTERWARDS))
}

fn assignment(context: Context, assign: &Assign, span: Span) -> Diagnostic {
    let warning = Diagnostic::warning(NOT_A_CONDITION, span, "this assigns, and tests nothing")
        .with_help("write == to compare");
    let sign = assign.target.span.gap_to(assign.value.span);
    // After an opcode, the sign decides nothing.
    let starts_line = assign.target.span.start == span.start;
    match source_text(context.sources, sign).trim_ascii() {
        b"=" if starts_line => warning.with_fix(sign, " == "),
        _ => warning,
    }
}
