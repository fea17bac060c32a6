//! The types of values.

use crate::*;

#[inline]
pub fn is_text(ty: Type) -> bool {
    matches!(ty, Type::Text8 | Type::Text16)
}

/// The type of a variable, or the one that a literal's spelling gives it.
#[inline]
pub fn type_of(value: Value, program: &Program) -> Type {
    match value {
        Value::Const(id, _) => type_of(program.constants[id].value, program),
        Value::Foreign(id) => program.foreigns[id]
            .address
            .map_or(Type::Int, |it| type_of(it, program)),
        Value::Var(place) => program.vars[place.var].typing.ty,
        Value::Float(_) => Type::Float,
        Value::Text(..) => Type::Text8,
        _ => Type::Int,
    }
}

/// The type that a conversion to `ty` starts from.
pub fn converted_from(ty: Type) -> Type {
    if ty == Type::Float {
        Type::Int
    } else {
        Type::Float
    }
}

/// Whether it is an integer that is known when the script is built.
pub fn is_int_constant(value: Value, program: &Program) -> bool {
    matches!(
        program.resolve(value),
        Value::Int(..) | Value::Builtin(..) | Value::Model(_) | Value::ScriptNumber(_)
    )
}

/// Whether it is a `string` parameter of the scope's function. CLEO frees such a text on return.
pub fn is_text_parameter(value: Value, program: &Program, scope: ScopeId) -> bool {
    matches!((program.resolve(value), &program.scopes[scope].kind),
        (Value::Var(place), &ScopeKind::Function(id))
            if program.vars[place.var].typing.refinement == Refinement::TextPointer
                && program.functions[id].params.contains(&place.var))
}
