//! What names each label.

use rustc_hash::FxHashSet;
use scmc_dialects::{Dialect, Role};

use crate::analysis::twin_role;
use crate::parallel::map_bodies;
use crate::passes::driver::per_script::{edit_blocks, edit_bodies};
use crate::*;

#[derive(Clone, Copy, Default)]
pub struct LabelFacts {
    pub uses: u32,
    /// Something calls it, starts a script at it or takes its address.
    pub is_entry: bool,
    /// A constant or another script names it, so no block can take all its uses.
    is_public: bool,
}

/// The labels that one script places and names.
pub struct LabelUses {
    placed: Vec<LabelId>,
    /// Each with whether that makes it an entry.
    named: Vec<(LabelId, bool)>,
}

impl LabelUses {
    pub fn of(body: &Block, dialect: &Dialect) -> Self {
        use Role::*;
        Self::with(body, |action| {
            !matches!(action.kind, ActionKind::Command { command, .. } if matches!(
                twin_role(command, dialect),
                Some(GotoIfFalse | GotoIfTrue | SwitchStart | SwitchContinued | SkipCutsceneStart)
            ))
        })
    }

    fn with(body: &Block, enters: impl Fn(&Action) -> bool) -> Self {
        let (mut placed, mut named) = (Vec::new(), Vec::new());
        walk(body, &mut |stmt| match stmt.kind {
            StmtKind::Label(label) => placed.push(label),
            _ => each_use(stmt, |label, action| {
                named.push((label, action.is_some_and(&enters)))
            }),
        });
        Self { placed, named }
    }
}

pub fn drop_unused_labels(program: &mut Program) {
    let labels = label_facts(
        program,
        map_bodies(program, |_, body| LabelUses::with(body, |_| false)),
    );
    edit_bodies(program, |_, body| {
        keep_labels(body, |label| labels[label].uses > 0)
    });
}

/// Drops the labels that nothing names any more. `labels` is from before the blocks were found.
pub fn drop_spent_labels(body: &mut Block, labels: &IdVec<LabelId, LabelFacts>) {
    let mut named = FxHashSet::default();
    walk(body, &mut |stmt| {
        each_use(stmt, |label, _| {
            named.insert(label);
        })
    });
    keep_labels(body, |label| {
        labels[label].is_public || named.contains(&label)
    });
}

fn keep_labels(body: &mut Block, is_kept: impl Fn(LabelId) -> bool) {
    edit_blocks(body, &|block| {
        block.retain(|it| !matches!(it.kind, StmtKind::Label(label) if !is_kept(label)));
    });
}

/// Visits the labels that the statement names, each with the action that does.
#[inline(always)]
fn each_use(stmt: &Stmt, mut visit: impl FnMut(LabelId, Option<&Action>)) {
    if let StmtKind::Goto(label) = stmt.kind {
        return visit(label, None);
    }
    let mut add = |operand: &Operand, action: Option<&Action>| {
        if let Value::Label(label) = operand.value {
            visit(label, action);
        }
    };
    let mut has_actions = false;
    stmt.each_action(|action| {
        has_actions = true;
        action.each_operand(|operand| add(operand, Some(action)));
    });
    // A statement has either actions or operands of its own.
    if !has_actions {
        stmt.each_operand(|operand| add(operand, None));
    }
}

pub fn label_facts(program: &Program, scripts: Vec<LabelUses>) -> IdVec<LabelId, LabelFacts> {
    let mut homes: IdVec<LabelId, Option<ScriptId>> = program.labels.ids().map(|_| None).collect();
    for (script, uses) in program.scripts.ids().zip(&scripts) {
        uses.placed
            .iter()
            .for_each(|&label| homes[label] = Some(script));
    }
    let mut labels: IdVec<LabelId, LabelFacts> = program
        .labels
        .ids()
        .map(|_| LabelFacts::default())
        .collect();
    for (script, uses) in program.scripts.ids().zip(scripts) {
        for (label, is_entry) in uses.named {
            labels[label].uses += 1;
            labels[label].is_entry |= is_entry;
            labels[label].is_public |= homes[label] != Some(script);
        }
    }
    for constant in program.constants.as_slice() {
        if let Value::Label(label) = constant.value {
            labels[label].uses += 1;
            labels[label].is_public = true;
        }
    }
    labels
}
