//! Comments that say what the game has at an address.

use scmc_dialects::Dialect;
use scmc_dialects::address_book::Kind;

use crate::*;

/// Also makes those numbers hexadecimal. A number that could be anything else, such as a sum of money
/// in an assignment, only counts if a function or a variable starts exactly there.
///
/// Unless the syntax `declares_functions`, a call of a foreign function will be printed with its address.
pub fn comment_addresses(
    program: &mut Program,
    dialect: &Dialect,
    declares_functions: bool,
    is_wanted: impl Fn(&Operand) -> bool,
) {
    if dialect.address_book().is_empty() {
        return;
    }
    let name_of = |foreign: &Foreign| {
        let address = program.int_value(foreign.address?, dialect)?;
        let entry = dialect.address_book().function_at(address as u32)?;
        Some(entry.name).filter(|_| !declares_functions)
    };
    let mut commenter = Commenter {
        callees: program.foreigns.as_slice().iter().map(name_of).collect(),
        symbols: &mut program.symbols,
        dialect,
        is_wanted: &is_wanted,
    };
    for script in program.scripts.as_mut_slice() {
        commenter.block(&mut script.body);
    }
}

struct Commenter<'a> {
    symbols: &'a mut Symbols,
    dialect: &'a Dialect,
    callees: IdVec<ForeignId, Option<&'a str>>,
    is_wanted: &'a dyn Fn(&Operand) -> bool,
}

impl Commenter<'_> {
    fn block(&mut self, block: &mut Block) {
        let mut comments = Vec::new();
        for index in 0..block.len() {
            // The author's own comment says more.
            let has_comment = block.get(index + 1).is_some_and(is_trailing_comment);
            let (stmt, mut names) = (&mut block[index], Vec::new());
            stmt.each_action_mut(|action| self.name_addresses(action, &mut names));
            stmt.each_block_mut(|inner| self.block(inner));
            if !names.is_empty() && !has_comment {
                let is_one_line = matches!(stmt.kind, StmtKind::Do(_));
                let comment = Note::Comment {
                    text: self.symbols.intern(format!(" {}", names.join(", "))),
                    is_trailing: is_one_line,
                };
                let before = index + usize::from(is_one_line);
                comments.push((before, StmtKind::Note(comment).at(stmt.span)));
            }
        }
        insert_all(block, comments);
    }

    fn name_addresses(&self, action: &mut Action, names: &mut Vec<String>) {
        let (dialect, book) = (self.dialect, self.dialect.address_book());
        let command = command_of(action);
        if command.is_some_and(|it| !dialect.is_extension(it) && dialect.operator_of(it).is_none())
        {
            return;
        }
        if let ActionKind::Call(call) = &action.kind
            && let Callee::Foreign {
                function,
                pointer: None,
            } = call.callee
        {
            names.extend(self.callees[function].map(str::to_owned));
        }
        let mut index = 0;
        action.each_operand_mut(|operand| {
            let is_address =
                command.is_some_and(|it| dialect.param_name(it, index) == Some("address"));
            index += 1;
            if let Value::Int(number, _) = operand.value
                && (self.is_wanted)(operand)
                && let Some(location) = book.locate(number as u32)
                && (is_address || location.offset == 0)
            {
                operand.value = Value::Int(number, Radix::Hexadecimal);
                let is_guess = location.entry.kind == Kind::Function && location.offset > 0;
                let near = if is_guess { "near " } else { "" };
                names.push(format!("{near}{}", book.describe(location)));
            }
        });
    }
}

/// Each of `added` goes before the statement with its index. They are in that order.
fn insert_all(block: &mut Block, added: Vec<(usize, Stmt)>) {
    if added.is_empty() {
        return;
    }
    let (mut old, mut done) = (std::mem::take(block).into_iter(), 0);
    for (index, stmt) in added {
        block.extend(old.by_ref().take(index - done));
        block.push(stmt);
        done = index;
    }
    block.extend(old);
}
