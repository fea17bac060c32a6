//! What calls of the script's own functions need in the other game.

use scmc_dialects::TextVariables;
use scmc_ir::analysis::{fill_arguments, is_text, takes_short_calls, type_of};
use scmc_ir::{ActionKind, Callee, Program, Refinement, each_stmt_mut};

use crate::classes::each_action;
use crate::notes::Notes;
use crate::{Rules, codes};

pub(crate) fn fill_short_calls(program: &mut Program, rules: &Rules) {
    if program.functions.is_empty() || takes_short_calls(rules.to) {
        return;
    }
    each_stmt_mut(program, |program, stmt| {
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &mut action.kind {
                fill_arguments(call, program, action.span);
            }
        });
    });
}

/// Where string variables hold their characters, CLEO writes returned text through a plain one.
pub(crate) fn note_text_results(program: &Program, rules: &Rules, notes: &mut Notes) {
    let is_inline =
        [rules.from, rules.to].map(|it| it.features().text_variables == TextVariables::Inline);
    if program.functions.is_empty() || is_inline != [false, true] {
        return;
    }
    each_action(program, |action| {
        let ActionKind::Call(call) = &action.kind else {
            return;
        };
        let Callee::Function(function) = call.callee else {
            return;
        };
        for (typing, target) in program.functions[function]
            .results
            .values()
            .iter()
            .zip(&call.results)
        {
            if typing.refinement == Refinement::TextPointer
                && !is_text(type_of(target.value, program))
            {
                let message = format!(
                    "in {} returned text needs a string variable: declare the one that takes it as longstring",
                    rules.to.title()
                );
                notes.add(codes::LOOK_OVER, message, target.span);
            }
        }
    });
}
