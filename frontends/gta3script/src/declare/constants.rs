//! CONST_INT and CONST_FLOAT.

use scmc_ir::{Const, Diagnostic, Symbol, Value, codes, game_names};

use super::{Declarer, Unit};
use crate::syntax::{Arg, Keyword, LineKind, TokenKind};

impl Declarer<'_> {
    pub(super) fn constants(&mut self, unit: &Unit) {
        for line in unit.file.outline() {
            let LineKind::Keyword(keyword @ (Keyword::ConstInt | Keyword::ConstFloat)) = line.kind
            else {
                continue;
            };
            let mut args = unit.file.args(line);
            let (Some(name), Some(value)) = (args.next(), args.next()) else {
                continue;
            };
            let off = self.options.switched_off(
                |strict| strict.constants,
                "-fconst",
                keyword.text(),
                unit.file.span(line),
            );
            self.diagnostics.extend(off);
            let value = self.constant_value(unit, value, keyword == Keyword::ConstFloat);
            match name.bare_name() {
                Some(symbol) => self.add_constant(unit.symbol(symbol), name, value),
                None => self.diagnostics.push(Diagnostic::error(
                    crate::codes::BAD_NAME,
                    name.span,
                    "this is not a name",
                )),
            }
        }
    }

    /// A wrong value becomes zero, so that the constant's uses raise no further errors.
    fn constant_value(&mut self, unit: &Unit, arg: Arg, is_float: bool) -> Value {
        let value = match arg.kind {
            TokenKind::Int(value, radix) => Some(Value::Int(value, radix)),
            TokenKind::Float(value) => Some(Value::Float(value)),
            TokenKind::String(name) if !is_float && !self.options.is_strict() => {
                Some(self.game_number(&unit.file.symbols.show(name), arg))
            }
            _ => arg
                .bare_name()
                .and_then(|name| self.value_of_constant(unit.symbol(name))),
        };
        value
            .filter(|value| matches!(value, Value::Float(_)) == is_float)
            .unwrap_or_else(|| {
                let wanted = if is_float {
                    "a float, such as 1.0"
                } else {
                    "a 32-bit integer"
                };
                self.diagnostics.push(Diagnostic::error(
                    codes::TYPE_MISMATCH,
                    arg.span,
                    format!("this constant needs {wanted}"),
                ));
                if is_float {
                    Value::Float(0.0)
                } else {
                    Value::int(0)
                }
            })
    }

    fn game_number(&mut self, name: &str, arg: Arg) -> Value {
        let refusal = self.options.extension(game_names::FEATURE, arg.span);
        self.diagnostics.extend(refusal);
        let value = game_names::value(self.dialect, name, arg.span);
        value.unwrap_or_else(|error| {
            self.diagnostics.push(error);
            Value::int(0)
        })
    }

    pub(super) fn value_of_constant(&self, name: Symbol) -> Option<Value> {
        let declared = self
            .names
            .meaning(name)
            .constant
            .map(|constant| self.program.constants[constant].value);
        declared.or_else(|| {
            Some(Value::int(
                self.dialect
                    .constants_named(&self.program.symbols[name])
                    .next()?
                    .value,
            ))
        })
    }

    fn add_constant(&mut self, name: Symbol, arg: Arg, value: Value) {
        if let Some(earlier) = self.names.meaning(name).constant {
            return self.duplicate(
                "a constant",
                name,
                arg.span,
                self.program.constants[earlier].span,
            );
        }
        if self.collides_for_gta3sc(name) {
            self.duplicate(
                "one of the game's constants or models",
                name,
                arg.span,
                scmc_ir::Span::NONE,
            );
        } else if self.names.meaning(name).is_game_constant
            && let Some(Value::Int(builtin, _)) = self.value_of_constant(name)
            && !matches!(value, Value::Int(own, _) if own == builtin)
        {
            let message = format!(
                "this hides the game's {}, which is {builtin}",
                self.program.symbols.show(name)
            );
            self.diagnostics.push(Diagnostic::warning(
                codes::DUPLICATE_NAME,
                arg.span,
                message,
            ));
        }
        let spelled = self.spelling(arg.span, self.program.symbols[name].len());
        self.meaning_mut(name).constant = Some(self.program.constants.push(Const {
            name: spelled,
            value,
            span: arg.span,
        }));
    }

    pub(super) fn collides_for_gta3sc(&self, name: Symbol) -> bool {
        self.options.has_switch(|strict| strict.constant_checks)
            && (self.names.meaning(name).is_game_constant
                || self.dialect.is_level_model(&self.program.symbols[name]))
    }
}
