//! Moves addresses and field offsets to the other game's executable, by their names.

mod books;
mod held;
mod names;
mod tracer;
mod uses;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_ir::{ConstId, Diagnostic, Operand, Program, Radix, Span, Value, each_stmt_mut};

use crate::classes::{each_action, each_stmt};
use crate::lack::Lack;
use crate::{Question, Rules};
use books::Books;
use held::Literal;
pub use names::move_names;
use tracer::Tracer;

/// What became of a line that uses the game's memory or calls its code.
pub enum Verdict {
    /// With integers, it may pass or store a number that means something else there.
    Moved {
        has_integers: bool,
    },
    Stuck(Lack),
}

/// An operand that goes to or comes from the game's memory or code, and is a model or a constant.
#[derive(Clone, Debug)]
pub struct GroupedOperand {
    pub span: Span,
    pub group: String,
    pub is_result: bool,
}

/// By the span of the action.
pub type GroupedOperands = FxHashMap<Span, Vec<GroupedOperand>>;

#[derive(Default)]
pub struct Moves {
    /// By the span of the action. One whose address could not be traced has none.
    pub verdicts: FxHashMap<Span, Verdict>,
    /// Why the address of a declared function has no counterpart, by its declaration.
    pub stuck_functions: FxHashMap<Span, Lack>,
    /// The operands that were changed.
    pub changed: FxHashSet<Span>,
    /// The other lines that read a changed number from its variable.
    pub other_readers: Vec<Diagnostic>,
    pub grouped: GroupedOperands,
}

pub fn move_addresses(program: &mut Program, rules: &Rules) -> Moves {
    let books = Books::of(rules);
    if rules.from.id() == rules.to.id() {
        return Moves::default();
    }
    let (mut moves, edits) =
        match rules.from.address_book().is_empty() || !uses_addresses(program, rules) {
            true => Default::default(),
            false => Tracer::run(program, rules, books),
        };
    for id in program.foreigns.ids() {
        let address = program.foreigns[id].address;
        let Some(address) = address.and_then(|it| program.int_value(it, rules.from)) else {
            continue;
        };
        let foreign = &mut program.foreigns[id];
        let address = address as u32;
        let by_name = || books.function(address).map(|it| it.to.number);
        match rules.answered_address(address).map_or_else(by_name, Ok) {
            Ok(other) => foreign.address = Some(hexadecimal(other)),
            Err(lack) => {
                let lack = lack.asking(Question::Address(address));
                moves.stuck_functions.insert(foreign.span, lack);
            }
        }
    }
    if !edits.is_empty() {
        apply(program, &edits);
    }
    moves
}

/// The games' own scripts do not, and are too large to trace for nothing.
fn uses_addresses(program: &Program, rules: &Rules) -> bool {
    let mut found = !program.foreigns.is_empty();
    each_action(program, |action| {
        let command = scmc_ir::command_of(action);
        found = found
            || command.is_some_and(|id| rules.uses_address.contains(rules.from.command(id).name));
    });
    found
}

fn hexadecimal(number: u32) -> Value {
    Value::Int(number as i32, Radix::Hexadecimal)
}

/// A constant keeps its name where all its uses agree on the new number.
fn apply(program: &mut Program, edits: &FxHashMap<Literal, u32>) {
    let edit_of = |program: &Program, operand: &Operand| match program.resolve(operand.value) {
        Value::Int(number, _) if !matches!(operand.value, Value::Foreign(_)) => {
            let (span, number) = (operand.span, number as u32);
            edits.get(&Literal { span, number }).copied()
        }
        _ => None,
    };
    let mut agreed: FxHashMap<ConstId, Option<u32>> = FxHashMap::default();
    each_stmt(program, |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Const(id, _) = operand.value {
                let edit = edit_of(program, operand);
                let all = agreed.entry(id).or_insert(edit);
                *all = all.filter(|_| *all == edit);
            }
        })
    });
    each_stmt_mut(program, |program, stmt| {
        stmt.each_operand_mut(|operand| {
            let keeps_name = matches!(operand.value, Value::Const(id, _) if agreed[&id].is_some());
            if let Some(number) = edit_of(program, operand).filter(|_| !keeps_name) {
                operand.value = hexadecimal(number);
            }
        })
    });
    for (id, number) in agreed {
        if let Some(number) = number {
            program.constants[id].value = hexadecimal(number);
        }
    }
}
