//! The level models that a program uses, in the order of the header's table.

use rustc_hash::FxHashSet;

use crate::*;

/// The header's models from entry 1: the pinned ones, then the rest in order of first use.
pub fn model_table(program: &Program) -> Vec<Symbol> {
    model_table_for(program, &models_in_use(program))
}

/// As [`model_table`], for a caller that has the [`model_uses`] of all scripts.
pub fn model_table_for(program: &Program, uses: &[Symbol]) -> Vec<Symbol> {
    let mut table = program.pins.models.clone();
    let mut seen: FxHashSet<Symbol> = table.iter().map(|&it| model_symbol(program, it)).collect();
    table.extend(uses.iter().filter(|&&it| seen.insert(it)));
    table
}

/// The symbol by which operands name an entry of the table, which may be in any letter case.
pub fn model_symbol(program: &Program, entry: Symbol) -> Symbol {
    program
        .symbols
        .find(program.symbols[entry].to_ascii_uppercase())
        .unwrap_or(entry)
}

/// In order of first use.
pub fn models_in_use(program: &Program) -> Vec<Symbol> {
    let uses = parallel::map_scripts(program, |script| model_uses(program, script));
    first_uses(uses.iter().map(Vec::as_slice))
}

/// The [`models_in_use`], from the [`model_uses`] of each script.
pub fn first_uses<'u>(uses: impl Iterator<Item = &'u [Symbol]>) -> Vec<Symbol> {
    let mut seen = FxHashSet::default();
    uses.flatten()
        .copied()
        .filter(|&it| seen.insert(it))
        .collect()
}

/// Every use of a level model, in the order of the code.
pub fn model_uses(program: &Program, script: &Script) -> Vec<Symbol> {
    model_uses_in(&script.body, program)
}

pub fn model_uses_in(body: &Block, program: &Program) -> Vec<Symbol> {
    let mut models = Vec::new();
    walk_in_code_order(body, &mut |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Model(_) | Value::Const(..) | Value::Foreign(_) = operand.value
                && let Value::Model(name) = program.resolve(operand.value)
            {
                models.push(name);
            }
        })
    });
    models
}
