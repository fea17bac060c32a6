//! An `if` as ANDOR, conditions and a jump.

use scmc_dialects::{Dialect, Role};

use super::edit::{goto, in_role, new_label, place, rewrite, when};
use crate::*;

/// The operand of ANDOR that announces `count` conditions.
pub fn andor_for(join: Join, count: usize, dialect: &Dialect) -> i32 {
    let base = if join == Join::Or && count > 1 { 20 } else { 0 };
    base + count as i32 - i32::from(!dialect.features().andor_counts_from_one)
}

/// The operand of the test's ANDOR, if it has one.
pub fn announced(test: &Test, dialect: &Dialect) -> Option<i32> {
    let count = test.conditions.len();
    match test.announce {
        Announce::Exactly(operand) => Some(operand),
        Announce::Never if count < 2 => None,
        Announce::AsTheGame if count < 2 && !dialect.features().andor_before_one_condition => None,
        _ => Some(andor_for(test.join, count, dialect)),
    }
}

/// Appends the instructions that jump to `target` unless the test holds.
pub(super) fn jump_unless(
    program: &mut Program,
    dialect: &Dialect,
    test: Test,
    target: LabelId,
    span: Span,
    block: &mut Block,
) {
    let instruction = |role, value: Value| {
        Stmt::from(in_role(dialect, role, vec![value.at(Span::NONE)]).at(span))
    };
    block.extend(announced(&test, dialect).map(|it| instruction(Role::AndOr, Value::int(it))));
    block.extend(test.conditions.into_iter().map(Stmt::from));
    if !test.inverted {
        block.push(instruction(Role::GotoIfFalse, Value::Label(target)));
    } else if dialect.role(Role::GotoIfTrue).is_some() {
        block.push(instruction(Role::GotoIfTrue, Value::Label(target)));
    } else {
        let holds = new_label(program, "then");
        block.extend([
            instruction(Role::GotoIfFalse, Value::Label(holds)),
            goto(target),
            place(holds),
        ]);
    }
}

/// Flattens each `if` whose test `can_say` refuses.
pub fn flatten_tests(program: &mut Program, dialect: &Dialect, can_say: impl Fn(&Test) -> bool) {
    rewrite(program, |program, _, stmt, block| {
        let If {
            mut test,
            then,
            otherwise,
        } = match stmt.kind {
            StmtKind::If(it) if !can_say(&it.test) => *it,
            _ => return block.push(stmt),
        };
        let mut end = new_label(
            program,
            if otherwise.is_some() {
                "else"
            } else {
                "end_if"
            },
        );
        let is_inverted = std::mem::take(&mut test.inverted);
        if is_inverted && dialect.role(Role::GotoIfTrue).is_none() && can_say(&test) {
            block.push(when(test, vec![goto(end)], stmt.span));
        } else {
            test.inverted = is_inverted;
            jump_unless(program, dialect, test, end, stmt.span, block);
        }
        block.extend(then);
        if let Some(otherwise) = otherwise {
            let start = std::mem::replace(&mut end, new_label(program, "end_if"));
            block.extend([goto(end), place(start)]);
            block.extend(otherwise);
        }
        block.push(place(end));
    });
}
