//! What names each label.

use scmc_dialects::{Dialect, Role};

use crate::passes::flat::twin_role;
use crate::passes::per_script::{edit_blocks, gather};
use crate::*;

#[derive(Clone, Copy, Default)]
pub struct LabelFacts {
    pub uses: u32,
    /// Something calls it, starts a script at it or takes its address.
    pub is_entry: bool,
}

pub fn label_facts(program: &Program, dialect: &Dialect) -> IdVec<LabelId, LabelFacts> {
    use Role::*;
    survey(program, |action| {
        !matches!(action.kind, ActionKind::Command { command, .. } if matches!(
            twin_role(command, dialect),
            Some(GotoIfFalse | GotoIfTrue | SwitchStart | SwitchContinued | SkipCutsceneStart)
        ))
    })
}

pub fn drop_unused_labels(program: &mut Program) {
    let labels = survey(program, |_| false);
    edit_blocks(program, |_, block| {
        block.retain(|it| !matches!(it.kind, StmtKind::Label(label) if labels[label].uses == 0));
    });
}

fn survey(
    program: &Program,
    enters: impl Fn(&Action) -> bool + Sync,
) -> IdVec<LabelId, LabelFacts> {
    let uses = gather(program, |stmt, found| {
        let mut add = |operand: &Operand, action: Option<&Action>| {
            if let Value::Label(label) = operand.value {
                found.push((label, action.is_some_and(&enters)));
            }
        };
        let mut has_actions = false;
        stmt.each_action(|action| {
            has_actions = true;
            action.each_operand(|operand| add(operand, Some(action)));
        });
        match stmt.kind {
            StmtKind::Goto(label) => found.push((label, false)),
            // A statement has either actions or operands of its own.
            _ if !has_actions => stmt.each_operand(|operand| add(operand, None)),
            _ => {}
        }
    });
    let mut labels: IdVec<LabelId, LabelFacts> = program
        .labels
        .ids()
        .map(|_| LabelFacts::default())
        .collect();
    for (label, is_entry) in uses {
        labels[label].uses += 1;
        labels[label].is_entry |= is_entry;
    }
    for constant in program.constants.as_slice() {
        if let Value::Label(label) = constant.value {
            labels[label].uses += 1;
        }
    }
    labels
}
