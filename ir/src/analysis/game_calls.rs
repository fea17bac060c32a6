//! Calls into the game's executable, and how they differ from what the function takes.

use scmc_dialects::address_book::Signature;
use scmc_dialects::{Dialect, Role};

use super::{command_of, is_text};
use crate::*;

/// One of CLEO's four commands that call machine code.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct CallCommand<'a> {
    pub address: &'a Operand,
    pub this: Option<&'a Operand>,
    /// How many arguments the script takes off the stack afterwards.
    pub popped: i32,
    /// In the order written, which is the reverse of C's.
    pub pushed: &'a [Operand],
    pub result: Option<&'a Operand>,
}

impl<'a> CallCommand<'a> {
    /// `None` also where the counts are not constants, or do not fit the operands.
    pub fn of(action: &'a Action, program: &Program, dialect: &Dialect) -> Option<Self> {
        let operands = match &action.kind {
            ActionKind::Command { args, .. } => args,
            ActionKind::Opcode(it) => &it.args,
            _ => return None,
        };
        let role = super::twin_role(command_of(action)?, dialect)?;
        Self::with(role, operands, |it| program.int_value(it.value, dialect))
    }

    #[inline]
    pub(crate) fn with(
        role: Role,
        operands: &'a [Operand],
        int_in: impl Fn(&Operand) -> Option<i32>,
    ) -> Option<Self> {
        let (is_method, has_result) = match role {
            Role::CallFunction => (false, false),
            Role::CallFunctionReturn => (false, true),
            Role::CallMethod => (true, false),
            Role::CallMethodReturn => (true, true),
            _ => return None,
        };
        let ([address, this @ ..], [count, popped, rest @ ..]) =
            operands.split_at_checked(1 + usize::from(is_method))?
        else {
            return None;
        };
        let (pushed, results) = rest.split_at_checked(usize::try_from(int_in(count)?).ok()?)?;
        (results.len() == usize::from(has_result)).then_some(Self {
            address,
            this: this.first(),
            popped: int_in(popped)?,
            pushed,
            result: results.first(),
        })
    }

    /// In the order of the C declaration.
    pub fn arguments(self) -> impl Iterator<Item = &'a Operand> {
        self.this.into_iter().chain(self.pushed.iter().rev())
    }
}

/// What a call does, whether a declaration or a command says it.
pub(crate) struct CallPlan {
    pub has_this: bool,
    /// In C's order. `None` where the value could be of either type.
    pub pushed: Vec<Option<Type>>,
    pub popped: i32,
}

impl CallPlan {
    pub fn of_declaration(foreign: &Foreign) -> Self {
        let cells = foreign.params.iter().flat_map(|param| {
            let is_typed = param.typing.refinement != Refinement::Untyped;
            let count = param.length.unwrap_or(1).min(256) as usize;
            std::iter::repeat_n(is_typed.then_some(param.typing.ty), count)
        });
        let has_this = foreign.convention == Convention::Thiscall;
        let pushed: Vec<_> = cells.skip(usize::from(has_this)).collect();
        let pops = foreign.convention == Convention::Cdecl;
        Self {
            has_this,
            popped: if pops { pushed.len() as i32 } else { 0 },
            pushed,
        }
    }

    /// The rest of a sentence that starts with the function's name. A call that only differs in
    /// form, such as a stdcall with no arguments for a cdecl, has no fault.
    pub fn fault(&self, signature: Signature) -> Option<String> {
        let (wanted, given) = (signature.pushed(), self.pushed.len());
        let convention = signature.convention.name();
        let to_pop = given.saturating_sub(signature.removed());
        if signature.needs_object() && !self.has_this {
            return Some("is a method, but gets no object".to_owned());
        } else if given < wanted || given > wanted && !signature.is_variadic {
            let plural = if wanted == 1 { "" } else { "s" };
            let beside = if self.has_this { " on the stack" } else { "" };
            return Some(format!(
                "takes {wanted} argument{plural}{beside}, not {given}"
            ));
        } else if self.popped != to_pop as i32 {
            let popped = self.popped;
            return Some(format!(
                "is {convention}, so the script has to pop {to_pop}, not {popped}"
            ));
        }
        let params = signature.params().skip(usize::from(signature.is_method()));
        let mut pairs = params.zip(&self.pushed).enumerate();
        pairs.find_map(|(index, ((ty, name), &given))| {
            let (wanted, given) = match (ty.is_float(), given?) {
                (true, given) if is_text(given) => ("a float", "text"),
                (true, Type::Int) => ("a float", "an integer"),
                (false, Type::Float) if ty.pointee().is_some() => ("an address", "a float"),
                (false, Type::Float) => ("an integer", "a float"),
                _ => return None,
            };
            Some(match name {
                "" => format!("takes {wanted} as argument {}, not {given}", index + 1),
                _ => format!("takes {wanted} for `{name}`, not {given}"),
            })
        })
    }
}

/// How a declaration is wrong for a function, as the rest of a sentence that starts with its name.
pub fn declaration_fault(foreign: &Foreign, signature: Signature) -> Option<String> {
    let result = foreign.result.map(|it| it.ty == Type::Float);
    let result_fault = match (signature.result.is_float(), result) {
        (true, None) => Some("returns a float, which has to be declared even if it is not used"),
        (true, Some(false)) => Some("returns a float, not an integer"),
        (false, Some(true)) => Some("returns no float"),
        _ => None,
    };
    let fault = CallPlan::of_declaration(foreign).fault(signature);
    fault.or(result_fault.map(str::to_owned))
}
