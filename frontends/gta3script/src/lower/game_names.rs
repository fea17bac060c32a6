//! The name of one of the game's functions, variables or fields, in quotes, in place of its number.

use scmc_ir::{Operand, game_names};

use super::{Lowering, Reported};
use crate::syntax::{Arg, TokenKind};

impl Lowering<'_> {
    /// For an argument that has to be an integer. `None` if it is no such name.
    pub(super) fn game_number(&mut self, arg: Arg) -> Option<Result<Operand, Reported>> {
        let TokenKind::String(text) = arg.kind else {
            return None;
        };
        let (dialect, name) = (self.context.dialect, self.unit.file.symbols.show(text));
        let is_meant = match self.may_suggest() {
            true => game_names::is_meant(dialect, &name),
            false => !dialect.address_book().named(&name).is_empty(),
        };
        if !is_meant || self.context.options.is_strict() {
            return None;
        }
        let value = game_names::value(dialect, &name, arg.span);
        self.extension(game_names::FEATURE, arg.span);
        Some(
            value
                .map(|it| it.at(arg.span))
                .map_err(|error| self.report(error)),
        )
    }
}
