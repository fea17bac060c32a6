//! Comparing and showing what a script passes to the game.

use scmc_dialects::address_book::LOWEST_ADDRESS;
use scmc_dialects::{Dialect, ParamKind};
use scmc_vm::Value;
use scmc_vm::scm::Exchange;

/// A port may compute a float in other steps.
const FLOAT_TOLERANCE: f32 = 1e-4;

pub(super) fn are_alike(wanted: &Value, found: &Value) -> bool {
    match (wanted, found) {
        // The script's own memory lies elsewhere in each build.
        (Value::Address(_), Value::Address(_) | Value::Text(_)) => true,
        (Value::Text(_), Value::Address(_)) => true,
        // GTA3script writes some texts in upper case.
        (Value::Text(wanted), Value::Text(found)) => wanted.eq_ignore_ascii_case(found),
        (&Value::Float(wanted), &Value::Float(found)) => {
            wanted.to_bits() == found.to_bits()
                || (wanted - found).abs() <= FLOAT_TOLERANCE * wanted.abs().max(1.0)
        }
        // A cell has no type.
        (&Value::Float(float), &Value::Int(bits)) | (&Value::Int(bits), &Value::Float(float)) => {
            float.to_bits() == bits as u32
        }
        _ => wanted == found,
    }
}

/// Whether the operand is an address or an offset, which a port moves.
pub(super) fn is_about_the_executable(
    exchange: &Exchange,
    index: usize,
    dialect: &Dialect,
) -> bool {
    let command = dialect.command(exchange.command);
    let is_address = match exchange.operands.get(index).map(|it| &it.value) {
        Some(&Value::Int(number)) => (LOWEST_ADDRESS..1 << 31).contains(&(number as u32)),
        _ => false,
    };
    let is_offset = command
        .param(index)
        .is_some_and(|it| it.kind == ParamKind::Int)
        && dialect.param_name(command.id, index) == Some("offset");
    // No command of a game itself takes either.
    command.extension.is_some() && (is_address || is_offset)
}

pub(super) fn has_answer(exchange: &Exchange) -> bool {
    exchange.condition.is_some() || exchange.operands.iter().any(|it| it.is_output)
}

/// Such as GET_PLAYER_CHAR, which a port adds where it needs one.
pub(super) fn only_gives_handles(exchange: &Exchange, dialect: &Dialect) -> bool {
    let command = dialect.command(exchange.command);
    let mut outputs = command.params.iter().filter(|it| it.is_output).peekable();
    !command.is_condition && outputs.peek().is_some() && outputs.all(|it| it.entity.is_some())
}

/// As in `` `SET_TIME_OF_DAY 9 0` in frame 3 ``.
pub(super) fn shown(exchange: &Exchange, dialect: &Dialect) -> String {
    let inputs = exchange.operands.iter().filter(|it| !it.is_output);
    let inputs: String = inputs.map(|it| format!(" {}", it.value)).collect();
    let name = dialect.command(exchange.command).name;
    format!("`{name}{inputs}` in frame {}", exchange.frame)
}
