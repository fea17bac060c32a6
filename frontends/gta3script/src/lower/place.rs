//! Variables and the elements of arrays.

use scmc_dialects::Param;
use scmc_ir::{Diagnostic, Place, Subscript, Type, Value, VarId, codes};

use super::faults::Fault;
use super::operand::takes_type;
use super::{Context, Lowering};
use crate::syntax::{Arg, TokenKind};

impl Lowering<'_> {
    pub(super) fn variable(&self, arg: Arg, var: VarId, param: &Param) -> Result<Value, Fault> {
        let place = self.place(arg, var)?;
        let ty = self.context.program.vars[var].typing.ty;
        if !if self.context.program.is_global(var) {
            param.takes_global
        } else {
            param.takes_local
        } {
            Err(Fault::WrongStorage)
        } else if takes_type(param, ty, self.context.options.is_strict()) {
            Ok(Value::Var(place))
        } else {
            Err(Fault::WrongType(ty))
        }
    }

    pub(super) fn place(&self, arg: Arg, var: VarId) -> Result<Place, Fault> {
        let Context {
            program,
            dialect,
            options,
            ..
        } = *self.context;
        let is_lenient = !options.is_strict();
        let (length, written) = match (program.vars[var].length, arg.subscript) {
            (None, None) => {
                return Ok(Place {
                    var,
                    subscript: Subscript::None,
                });
            }
            (Some(_), None) if is_lenient => {
                return Ok(Place {
                    var,
                    subscript: Subscript::Fixed(0),
                });
            }
            (None, Some(written)) if is_lenient => (1, written),
            (Some(_), None) => return Err(Fault::NoSubscript),
            (None, Some(_)) => return Err(Fault::NotAnArray),
            (Some(length), Some(written)) => (length, written),
        };
        let value = match written {
            TokenKind::NumberSubscript(index) => Value::int(index),
            TokenKind::NameSubscript(name) => match self.var_named(name) {
                Some(index)
                    if program.vars[index].typing.ty == Type::Int
                        && program.vars[index].length.is_none() =>
                {
                    return Ok(Place {
                        var,
                        subscript: Subscript::Var(index),
                    });
                }
                Some(_) => return Err(Fault::BadSubscript),
                None => {
                    self.constant(name, None, true)
                        .ok_or(Fault::UnknownSubscript(name))?
                        .0
                }
            },
            _ => return Err(Fault::BadSubscript),
        };
        let index = program
            .int_value(value, dialect)
            .ok_or(Fault::BadSubscript)?;
        if index < 0 || index as u32 >= length {
            return Err(Fault::PastTheEnd { index, length });
        }
        let subscript = if program.vars[var].length.is_none() {
            Subscript::None
        } else if let Value::Const(constant, _) = value {
            Subscript::Const(constant)
        } else {
            Subscript::Fixed(index)
        };
        Ok(Place { var, subscript })
    }

    /// Rockstar's compiler lets a subscript be missing or needless, and its sources have both.
    pub(super) fn check_subscript(&mut self, arg: Arg, place: Place) {
        let message = match (self.context.program.vars[place.var].length, arg.subscript) {
            (Some(_), None) => "this array has no subscript, so its first element is used",
            (None, Some(_)) => {
                "this variable is not an array, so any subscript but 0 reaches past it"
            }
            _ => return,
        };
        self.report(Diagnostic::warning(codes::BAD_SUBSCRIPT, arg.span, message));
    }
}
