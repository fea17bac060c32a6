//! Each operand has the type at which it is used.

use scmc_dialects::Dialect;

use super::Faults;
use crate::analysis::{
    Expectations, Expected, OperandUse, index_of, is_text, type_of, walk_with_scopes,
};
use crate::*;

/// Which operands must have the type that is expected. An operation's variables always must.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strictness {
    literals_in_operations: bool,
    variable_arguments: bool,
    literal_arguments: bool,
}

impl Strictness {
    pub const EXACT: Self = Self {
        literals_in_operations: true,
        variable_arguments: true,
        literal_arguments: true,
    };
    /// Scripts give commands `0` for `0.0`, and the bytes show which it was.
    pub const OF_THE_IR: Self = Self {
        literal_arguments: false,
        ..Self::EXACT
    };
    pub const VARIABLES: Self = Self {
        literals_in_operations: false,
        ..Self::OF_THE_IR
    };

    pub fn without_arguments(self) -> Self {
        Self {
            variable_arguments: false,
            literal_arguments: false,
            ..self
        }
    }

    fn covers(self, value: Value, used: OperandUse) -> bool {
        match (value, used.is_handed_over) {
            (Value::Var(_), false) => true,
            (Value::Var(_), true) => self.variable_arguments,
            (_, false) => self.literals_in_operations,
            (_, true) => self.literal_arguments,
        }
    }
}

pub(super) fn faults(
    program: &Program,
    dialect: &Dialect,
    strictness: Strictness,
) -> Vec<Diagnostic> {
    let (mut faults, mut room) = (Faults::default(), Vec::new());
    let expectations = Expectations::of(program, dialect);
    for script in program.scripts.as_slice() {
        walk_with_scopes(script, program, &mut |stmt, scope| {
            stmt.each_action(|action| operation(action, &mut faults));
            if matches!(&stmt.kind, StmtKind::For(it) if is_text(it.ty)) {
                faults.add(stmt.span, "a loop cannot count in text");
            }
            expectations.each_use(stmt, scope, program, &mut room, |operand, used| {
                if strictness.covers(program.resolve(operand.value), used)
                    && !used.expected.admits(operand.value, program, dialect)
                {
                    let (found, needed) = (found(operand.value, program), needed(used.expected));
                    faults.add(operand.span, format!("{found} is used as {needed}"));
                }
                if let Some(index) = index_of(operand.value, program)
                    && !Expected::Int.admits(index, program, dialect)
                {
                    let found = found(index, program);
                    faults.add(operand.span, format!("{found} is used as a subscript"));
                }
            });
        });
    }
    faults.found
}

/// The operation exists at its type.
fn operation(action: &Action, faults: &mut Faults) {
    let of_binary = |op: BinaryOp| match op {
        BinaryOp::AddTimed | BinaryOp::SubtractTimed => Expected::Float,
        _ if op.is_for_integers() => Expected::Int,
        _ => Expected::Number,
    };
    let (ty, expected) = match &action.kind {
        ActionKind::Assign(it) => match it.op {
            AssignOp::Set => return,
            AssignOp::Convert => (it.ty, Expected::Number),
            AssignOp::Complement => (it.ty, Expected::Int),
            AssignOp::Update(op) => (it.ty, of_binary(op)),
        },
        ActionKind::Compute(it) => (it.ty, of_binary(it.op)),
        ActionKind::Compare(it) => match it.op {
            CompareOp::Equal | CompareOp::NotEqual => return,
            _ => (it.ty, Expected::Number),
        },
        ActionKind::Unary(it) => match it.op {
            UnaryOp::Abs => (it.ty, Expected::Number),
            UnaryOp::Complement => (it.ty, Expected::Int),
        },
        _ => return,
    };
    let exists = match expected {
        Expected::Int => ty == Type::Int,
        Expected::Float => ty == Type::Float,
        _ => !is_text(ty),
    };
    if !exists {
        let message = format!("this operation needs {}", needed(expected));
        faults.add(action.span, message);
    }
}

fn found(value: Value, program: &Program) -> &'static str {
    let is_variable = matches!(program.resolve(value), Value::Var(_));
    match (type_of(value, program), is_variable) {
        (Type::Int, true) => "an int variable",
        (Type::Float, true) => "a float variable",
        (Type::Text8, true) => "a text8 variable",
        (Type::Text16, true) => "a text16 variable",
        (Type::Int, false) => "an integer",
        (Type::Float, false) => "a float",
        (Type::Text8 | Type::Text16, false) => "text",
    }
}

fn needed(expected: Expected) -> &'static str {
    match expected {
        Expected::Anything | Expected::Number => "a number",
        Expected::Int => "an integer",
        Expected::Float => "a float",
        Expected::Text => "text",
        Expected::LongText => "a text16 variable",
        Expected::TextOrAddress => "text or its address",
    }
}
