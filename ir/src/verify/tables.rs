//! The tables agree with each other, and following a name always ends.

use scmc_dialects::Dialect;

use super::Faults;
use crate::*;

pub(super) fn check(program: &Program, _: &Dialect, faults: &mut Faults) {
    faults.unless(
        !program.scripts.is_empty(),
        Span::NONE,
        "the program has no script",
    );
    let is_ascending = program.pins.reserved_globals.is_sorted();
    faults.unless(
        is_ascending,
        Span::NONE,
        "the reserved globals are not in ascending order",
    );

    for (id, script) in program.scripts.iter() {
        let holds = (id.0 == 0) == (script.kind == ScriptKind::Main);
        faults.unless(
            holds,
            script.span,
            "the first script, and no other, is the main one",
        );
        let is_function = matches!(program.scopes[script.scope].kind, ScopeKind::Function(_));
        faults.unless(
            !is_function,
            script.span,
            "a script cannot have a function's scope",
        );
    }
    for (id, var) in program.vars.iter() {
        faults.unless(var.length != Some(0), var.span, "an array needs an element");
        match var.storage {
            Storage::View(viewed) if viewed >= id => {
                faults.add(var.span, "a view has to be of an earlier variable");
            }
            Storage::Timer(2..) => faults.add(var.span, "there are only timers 0 and 1"),
            _ => {}
        }
    }
    for constant in program.constants.as_slice() {
        let is_alias = matches!(constant.value, Value::Const(..));
        faults.unless(
            !is_alias,
            constant.span,
            "a constant cannot be another declared constant",
        );
    }
    for foreign in program.foreigns.as_slice() {
        let ends = foreign
            .address
            .is_none_or(|address| resolves(program, address));
        faults.unless(
            ends,
            foreign.span,
            "the function's address is defined by itself",
        );
        let has_this = foreign.convention != Convention::Thiscall || !foreign.params.is_empty();
        faults.unless(
            has_this,
            foreign.span,
            "a thiscall function needs a parameter for `this`",
        );
    }
    for (id, function) in program.functions.iter() {
        let is_own = program.scopes[function.scope].kind == ScopeKind::Function(id);
        faults.unless(is_own, function.span, "the function's scope is not its own");
        let are_local = function.params.iter().all(|&param| {
            matches!(program.vars[param].storage, Storage::Local { scope, .. } if scope == function.scope)
        });
        faults.unless(
            are_local,
            function.span,
            "a parameter is not a local of the function",
        );
    }
}

/// Whether [`Program::resolve`] would end, and soon.
fn resolves(program: &Program, mut value: Value) -> bool {
    for _ in 0..MAX_NESTING {
        value = match value {
            Value::Const(constant, _) => program.constants[constant].value,
            Value::Foreign(foreign) => match program.foreigns[foreign].address {
                Some(address) => address,
                None => return true,
            },
            _ => return true,
        };
    }
    false
}
