//! What a project fixes about one game's file, and the kinds of script that only some games have.

use scmc_dialects::Role;
use scmc_ir::{Announce, LoopTest, Note, Pins, Program, ScriptKind, Stmt, StmtKind};

use crate::Rules;

pub fn adapt(program: &mut Program, rules: &Rules) {
    let pins = std::mem::take(&mut program.pins);
    let has_same_cleo = rules.from.cleo_kind() == rules.to.cleo_kind();
    program.pins = Pins {
        first_free_global: pins.first_free_global,
        reserved_globals: pins.reserved_globals,
        extension: pins.extension.filter(|_| has_same_cleo),
        ..Pins::default()
    };
    // GOSUB_FILE both calls a file and makes it part of the project. A rule turns the call into a
    // GOSUB, so something else has to name the file.
    let has_gosub_file = rules.to.role(Role::GosubFile).is_some();
    let mut required = Vec::new();
    for id in program.scripts.ids() {
        match &mut program.scripts[id].kind {
            kind @ ScriptKind::Extension if !has_gosub_file => {
                *kind = ScriptKind::Continuation;
                required.push(id);
            }
            ScriptKind::Mission { exclusive, .. } if rules.to.limits().exclusive_missions == 0 => {
                *exclusive = false
            }
            _ => {}
        }
    }
    if let Some(main) = program.scripts.as_mut_slice().first_mut() {
        let span = main.body.last().map_or(main.span, |last| last.span);
        main.body.extend(
            required
                .into_iter()
                .map(|id| StmtKind::Note(Note::Require(id)).at(span)),
        );
    }
}

/// ANDOR's operand, which the Stories games count from 1 and the others from 0.
pub fn and_or(operand: i32, rules: &Rules) -> i32 {
    let first =
        |dialect: &scmc_dialects::Dialect| i32::from(dialect.features().andor_counts_from_one);
    operand
        .saturating_add(first(rules.to) - first(rules.from))
        .max(0)
}

pub fn adapt_test(stmt: &mut Stmt, rules: &Rules) {
    let test = match &mut stmt.kind {
        StmtKind::If(it) => &mut it.test,
        StmtKind::While(it) => match &mut it.test {
            LoopTest::When(test) => test,
            _ => return,
        },
        StmtKind::Until(it) => match &mut it.test {
            LoopTest::When(test) => test,
            _ => return,
        },
        _ => return,
    };
    test.announce = match test.announce {
        Announce::Exactly(operand) => Announce::Exactly(and_or(operand, rules)),
        other => other,
    };
}
