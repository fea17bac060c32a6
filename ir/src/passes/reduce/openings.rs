//! Steps that run when a script, a function or a routine begins.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};

use crate::model::build::{new_label, place};
use crate::*;

/// Each place is a label, a function or the start of a script. A label that also heads a loop is
/// left to the calls and starts, and the jumps get one after the steps.
pub(crate) fn open_with(program: &mut Program, dialect: &Dialect, openings: Vec<(Value, Block)>) {
    let (mut at_labels, mut at_functions) = (FxHashMap::default(), FxHashMap::default());
    for (place, steps) in openings {
        match place {
            Value::Label(label) => drop(at_labels.insert(label, steps)),
            Value::Function(function) => drop(at_functions.insert(function, steps)),
            Value::ScriptStart(script) => begin_with(steps, &mut program.scripts[script].body),
            _ => {}
        }
    }
    if at_labels.is_empty() && at_functions.is_empty() {
        return;
    }
    let mut loop_labels: FxHashMap<LabelId, LabelId> = FxHashMap::default();
    each_stmt_mut(program, |program, stmt| {
        each_jump_target(stmt, dialect, |label| {
            if let Some(steps) = at_labels.get_mut(label) {
                *label = *loop_labels.entry(*label).or_insert_with(|| {
                    let again = new_label(program, "again");
                    steps.push(place(again));
                    again
                });
            }
        });
        if let StmtKind::Function(it) = &mut stmt.kind
            && let Some(steps) = at_functions.remove(&it.function)
        {
            begin_with(steps, &mut it.body);
        }
    });
    for script in program.scripts.as_mut_slice() {
        if !at_labels.is_empty() {
            insert_after_labels(&mut script.body, &mut at_labels);
        }
    }
}

fn each_jump_target(stmt: &mut Stmt, dialect: &Dialect, mut visit: impl FnMut(&mut LabelId)) {
    use Role::*;
    if let StmtKind::Goto(label) = &mut stmt.kind {
        return visit(label);
    }
    stmt.each_action_mut(|action| {
        if let Some(
            Goto | GotoIfFalse | GotoIfTrue | Gosub | GosubFile | GosubIfFalse | SwitchStart
            | SwitchContinued,
        ) = role_of(action, dialect)
        {
            action.each_operand_mut(|operand| {
                if let Value::Label(label) = &mut operand.value {
                    visit(label);
                }
            });
        }
    });
}

/// The steps follow the declarations, and the start of a scope.
fn is_preamble(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::Note(_) | StmtKind::EnterScope(_))
}

fn begin_with(steps: Block, body: &mut Block) {
    let start = body.iter().take_while(|it| is_preamble(it)).count();
    body.splice(start..start, steps);
}

fn insert_after_labels(block: &mut Block, steps: &mut FxHashMap<LabelId, Block>) {
    let mut has_label = false;
    for stmt in block.iter_mut() {
        has_label |= matches!(&stmt.kind, StmtKind::Label(label) if steps.contains_key(label));
        stmt.each_block_mut(|inner| insert_after_labels(inner, steps));
    }
    if !has_label {
        return;
    }
    let mut waiting = Vec::new();
    for stmt in std::mem::take(block) {
        if !is_preamble(&stmt) {
            block.append(&mut waiting);
        }
        if let StmtKind::Label(label) = stmt.kind {
            waiting = steps.remove(&label).unwrap_or_default();
        }
        block.push(stmt);
    }
    block.append(&mut waiting);
}
