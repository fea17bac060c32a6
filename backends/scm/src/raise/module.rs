//! The export table of a CLEO module. It stays as data unless every entry becomes a function.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};
use scmc_ir::passes::OuterCall;
use scmc_ir::{
    FunctionId, LabelId, Program, Refinement, Results, ScriptId, Type, Typing, is_identifier,
};

use crate::binary::{Binary, write_exports};

pub fn export_functions(
    program: &mut Program,
    binary: &Binary<'_>,
    labels: &[OuterCall],
    functions: &FxHashMap<LabelId, FunctionId>,
    dialect: &Dialect,
) {
    let (exports, unit) = (&binary.exports, binary.units[0]);
    let mut ids: Vec<FunctionId> = labels
        .iter()
        .filter_map(|it| functions.get(&it.0).copied())
        .collect();
    let in_order = ids.clone();
    ids.sort_unstable();
    ids.dedup();
    let is_regular = !exports.is_empty()
        && ids.len() == exports.len()
        && dialect.role(Role::CleoReturnWith).is_some()
        && write_exports(exports) == unit.bytes[..unit.entry as usize]
        && exports.is_sorted_by(|a, b| a.name.to_ascii_lowercase() < b.name.to_ascii_lowercase())
        && exports.iter().all(|it| {
            is_identifier(&it.name)
                && it
                    .inputs
                    .iter()
                    .chain(&it.outputs)
                    .all(|code| (1..=3).contains(code))
        });
    if !is_regular {
        return;
    }
    for (export, id) in exports.iter().zip(in_order) {
        let function = &mut program.functions[id];
        (function.name, function.is_exported) = (program.symbols.intern(&export.name), true);
        for (&param, code) in function.params.iter().zip(&export.inputs) {
            program.vars[param].typing = typing_of(code);
        }
        if let Results::Plain(values) | Results::Optional(values) = &mut function.results {
            *values = export.outputs.iter().map(typing_of).collect();
        }
    }
    program.scripts[ScriptId(0)].body.remove(0);
}

fn typing_of(code: &u8) -> Typing {
    match code {
        2 => Type::Float.into(),
        3 => Typing {
            ty: Type::Int,
            refinement: Refinement::TextPointer,
        },
        _ => Type::Int.into(),
    }
}
