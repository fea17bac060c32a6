//! Gives numbered variables the names that constants gave them in the source.

use rustc_hash::FxHashMap;

use crate::*;

/// Also replaces every use of a constant that `can_declare` refuses by its value.
pub fn recall_names(
    program: &mut Program,
    sources: &SourceMap,
    can_declare: impl Fn(Value) -> bool,
) {
    if sources.is_empty() && program.constants.is_empty() {
        return;
    }
    let mut named: FxHashMap<(VarId, Vec<u8>), VarId> = FxHashMap::default();
    each_stmt_mut(program, |program, stmt| {
        stmt.each_operand_mut(|operand| {
            if let Value::Const(id, _) = operand.value
                && !can_declare(program.constants[id].value)
            {
                operand.value = program.constants[id].value;
            }
            let Value::Var(Place { var, subscript }) = &mut operand.value else {
                return;
            };
            if let Subscript::Const(id) = *subscript
                && let Value::Var(index) = program.constants[id].value
            {
                *subscript = Subscript::Var(index.var);
            }
            let own = &program.vars[*var];
            let written = source_text(sources, operand.span)
                .split(|&it| it == b'[')
                .next()
                .unwrap_or_default();
            if own.name.is_none()
                && own.span != Span::NONE
                && !matches!(own.storage, Storage::Timer(_))
                && is_identifier(written)
            {
                *var = *named
                    .entry((*var, written.to_ascii_lowercase()))
                    .or_insert_with(|| {
                        let name = Some(program.symbols.intern(written));
                        program.vars.push(Var {
                            name,
                            ..program.vars[*var].clone()
                        })
                    });
            }
        });
    });
}
