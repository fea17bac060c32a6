//! Functions as routines, and the calls and returns that the compiler's checks would refuse as
//! plain instructions.

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, Naming, TextVariables};
use scmc_ir::analysis::{is_text, type_of};
use scmc_ir::passes::{self, twin_of};
use scmc_ir::plan::Scheme;
use scmc_ir::printing::Fidelity;
use scmc_ir::{
    ActionKind, Call, Callee, Diagnostic, IdVec, Note, Operand, Program, ScopeId, ScopeKind, Stmt,
    StmtKind, Storage, Type, Value, VarId, analysis, codes, each_stmt, each_stmt_mut,
};

use super::contents::Contents;
use crate::check::{can_receive, receivers, returned};

/// Without any, [`make_routines`] at most changes the numbers of commands.
pub fn has_callees(program: &Program) -> bool {
    !program.functions.is_empty()
        || !program.foreigns.is_empty()
        || passes::has_routine_scope(program)
}

/// Returns the pin, if any, for the opcodes of CLEO's commands.
pub fn make_routines(
    program: &mut Program,
    dialect: &Dialect,
    has_calls: bool,
    fidelity: Fidelity,
) -> Vec<String> {
    let cleo_call = dialect.role(scmc_dialects::Role::CleoCall);
    let has_twins = cleo_call.is_some_and(|it| {
        twin_of(it, Naming::Gta3script, dialect) != twin_of(it, Naming::SannyLibrary, dialect)
    });
    let mut has_own =
        has_twins && (has_calls || has_callees(program)) && passes::has_routines(program);
    let mut has_foreign = !program.functions.is_empty();
    if cleo_call.is_none() {
        // Without CLEO's call a routine has to be one scope, and the bytes change in any case.
        passes::unnest_functions(program);
    }
    passes::functions_to_plain_routines(program, dialect, fidelity);
    passes::foreign_calls_to_commands(program, dialect, |_, _| false);
    if !has_twins {
        return Vec::new();
    }
    // The closing return of a function is a command by now.
    let is_return =
        |command| dialect.command(command).role == Some(scmc_dialects::Role::CleoReturn);
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            if let ActionKind::Command { command, .. } = action.kind {
                has_own |= !is_return(command)
                    && twin_of(command, Naming::SannyLibrary, dialect) != command;
                has_foreign |= twin_of(command, Naming::Gta3script, dialect) != command;
            }
        });
    });
    if has_own || !has_foreign {
        return Vec::new();
    }
    each_stmt_mut(program, |_, stmt| {
        stmt.each_action_mut(|action| {
            if let ActionKind::Command { command, .. } = &mut action.kind {
                *command = twin_of(*command, Naming::Gta3script, dialect);
            }
        });
    });
    vec!["cleo_opcodes sanny".to_owned()]
}

/// The types of each scope's results, if it has a return that says.
pub type Signatures = IdVec<ScopeId, Option<Vec<Type>>>;

/// The compiler takes a scope for a routine if it has a return, and the first one for its signature.
pub fn settle_returns(program: &mut Program, dialect: &Dialect, contents: &Contents) -> Signatures {
    let signatures = if contents.has_returns {
        find_signatures(program, dialect)
    } else {
        program.scopes.ids().map(|_| None).collect()
    };
    for (scope, outputs) in signatures.iter() {
        program.scopes[scope].kind =
            outputs
                .clone()
                .map_or(ScopeKind::Script, |outputs| ScopeKind::Routine {
                    inputs: 0,
                    outputs,
                });
    }
    signatures
}

/// A return that does not fit its scope's signature becomes a command.
fn find_signatures(program: &mut Program, dialect: &Dialect) -> Signatures {
    let mut signatures: Signatures = program.scopes.ids().map(|_| None).collect();
    let mut has_outcomes = FxHashSet::default();
    let types = |program: &Program, values: &[Operand]| -> Vec<Type> {
        values.iter().map(|it| type_of(it.value, program)).collect()
    };
    let is_return = |_: &Program, stmt: &Stmt| returned(stmt, dialect).is_some();
    passes::edit_where(program, is_return, |program, scope, stmt| {
        if let Some(values) = returned(stmt, dialect) {
            let (own, known) = (types(program, values), &mut signatures[scope]);
            let is_plain = matches!(stmt.kind, StmtKind::Return(_));
            let fits =
                !own.iter().copied().any(is_text) && known.as_ref().is_none_or(|it| *it == own);
            if is_plain
                && !fits
                && let Some(command) = passes::return_command(values, Naming::Gta3script, dialect)
            {
                *stmt = command.at(stmt.span).into();
            } else if known.as_ref().is_none_or(|it| it.is_empty() && !is_plain) {
                has_outcomes.extend((!is_plain && !own.is_empty()).then_some(scope));
                *known = Some(own);
            }
        }
    });
    // Beside CLEO_RETURN_WITH, a return with no values can be written as usual.
    let empty = passes::return_command(&[], Naming::Gta3script, dialect);
    let is_empty = |_: &Program, stmt: &Stmt| matches!(&stmt.kind, StmtKind::Do(it) if !it.negated && Some(&it.kind) == empty.as_ref());
    passes::edit_where(program, is_empty, |program, scope, stmt| {
        // A function that nothing calls may have been left outside every `{ }`.
        let is_in_braces = program.scripts[program.scopes[scope].script].scope != scope;
        if has_outcomes.contains(&scope) && is_in_braces {
            stmt.kind = StmtKind::Return(Box::new(scmc_ir::Return::Nothing));
        }
    });
    signatures
}

pub fn settle_calls(program: &mut Program, dialect: &Dialect, signatures: &Signatures) {
    let scopes = analysis::label_scopes(program);
    let mut locals: IdVec<ScopeId, Vec<VarId>> = program.scopes.ids().map(|_| Vec::new()).collect();
    each_stmt(program, |stmt| {
        let StmtKind::Note(Note::Vars(vars)) = &stmt.kind else {
            return;
        };
        for &var in vars {
            if let Storage::Local { scope, .. } = program.vars[var].storage {
                locals[scope].push(var);
            }
        }
    });
    let mut inputs: FxHashMap<ScopeId, usize> = FxHashMap::default();
    let mut is_regular = |program: &Program, call: &Call| {
        let Callee::Routine(Operand {
            value: Value::Label(label),
            ..
        }) = call.callee
        else {
            return None;
        };
        let scope = scopes[label]?;
        let type_of = |operand: &Operand| type_of(operand.value, program);
        let is_passed = |(index, arg): (usize, &Operand)| {
            receivers(&locals[scope], index, program)
                .any(|it| can_receive(program.vars[it].typing.ty, type_of(arg), true, dialect))
        };
        let fits = call
            .results
            .iter()
            .map(type_of)
            .eq(signatures[scope].as_ref()?.iter().copied())
            && call.args.iter().enumerate().all(is_passed)
            && *inputs.entry(scope).or_insert(call.args.len()) == call.args.len();
        fits.then_some(())
    };
    each_stmt_mut(program, |program, stmt| {
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &action.kind
                && is_regular(program, call).is_none()
                && let Some(command) =
                    passes::call_command(call, Naming::Gta3script, program, dialect)
            {
                action.kind = command;
            }
        });
    });
}

/// For a function, the backend copies such a text. A routine would hand back a freed address.
pub fn returned_text_parameters(program: &Program, dialect: &Dialect) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    let frees_arguments = dialect.features().text_variables == TextVariables::Inline
        && Scheme::of(program, dialect).is_cleo()
        && !dialect.cleo_returns_text();
    if program.functions.is_empty() || !frees_arguments {
        return errors;
    }
    for script in program.scripts.as_slice() {
        analysis::walk_with_scopes(script, program, &mut |stmt, scope| {
            if matches!(&stmt.kind, StmtKind::Return(it) if !matches!(**it, scmc_ir::Return::Condition(_)))
            {
                stmt.each_operand(|it| {
                    if analysis::is_text_parameter(it.value, program, scope) {
                        let message = "before CLEO 5, a GTA3script routine cannot return the text that it was given";
                        let error = Diagnostic::error(codes::CANNOT_PRINT, it.span, message);
                        errors.push(error.with_help("let the caller use its own copy, or port with --to-cleo 5"));
                    }
                });
            }
        });
    }
    errors
}
