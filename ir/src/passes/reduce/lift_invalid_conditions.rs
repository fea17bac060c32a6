//! Takes faulty conditions out of their lists, so that the rest can be printed as valid source.

use crate::passes::driver::rewrite::rewrite_where;
use crate::*;

/// Each becomes a faulty line before its statement. A list with no other condition never holds.
pub fn lift_invalid_conditions(program: &mut Program) {
    let mut timer = None;
    let is_faulty =
        |_: &Program, stmt: &Stmt| has_action(stmt, |it| matches!(it, ActionKind::Invalid));
    rewrite_where(program, is_faulty, |program, _, mut stmt, block| {
        let is_invalid = |action: &Action| action.kind == ActionKind::Invalid;
        let test = match &mut stmt.kind {
            StmtKind::If(it) => Some(&mut it.test),
            StmtKind::While(it) => it.test.as_mut(),
            StmtKind::Until(it) => it.test.as_mut(),
            StmtKind::Return(it) => {
                if let Return::Condition(action) = &**it
                    && is_invalid(action)
                {
                    block.push(action.clone().into());
                    **it = Return::Bool(false);
                }
                None
            }
            _ => None,
        };
        if let Some(test) = test.filter(|it| it.conditions.iter().any(is_invalid)) {
            block.extend(
                test.conditions
                    .extract_if(.., |it| is_invalid(it))
                    .map(Stmt::from),
            );
            if let Announce::Exactly(_) = test.announce {
                test.announce = Announce::Always;
            }
            if test.conditions.is_empty() {
                let timer = *timer.get_or_insert_with(|| {
                    let (typing, storage) = (Type::Int.into(), Storage::Timer(0));
                    program.vars.push(Var {
                        name: None,
                        typing,
                        length: None,
                        storage,
                        span: Span::NONE,
                    })
                });
                let timer = Value::var(timer).at(Span::NONE);
                test.conditions.push(
                    ActionKind::compare(CompareOp::Greater, Type::Int, timer, timer).at(Span::NONE),
                );
            }
        }
        block.push(stmt);
    });
}
