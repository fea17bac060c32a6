//! A call of one of the game's functions that does not fit its entry in the address book.

use scmc_dialects::Role;
use scmc_dialects::address_book::{Entry, LOWEST_ADDRESS, Signature};

use super::Context;
use super::codes::{FLOAT_RESULT, GAME_CALL};
use crate::analysis::{CallCommand, CallPlan, declaration_fault, twin_role, type_of};
use crate::*;

/// A larger integer may be the bits of a float.
const LARGEST_PLAIN_INTEGER: u32 = 0x10_0000;

pub(super) fn check_declarations(context: Context) -> impl Iterator<Item = Diagnostic> {
    let program = context.program;
    program
        .foreigns
        .as_slice()
        .iter()
        .filter_map(move |foreign| {
            let address = program.int_value(foreign.address?, context.dialect)?;
            let (entry, signature) = function_at(context, address)?;
            let fault = declaration_fault(foreign, signature)?;
            Some(warning(GAME_CALL, &entry, &fault, foreign.span))
        })
}

/// A name that stands where text is possible too stays text.
pub(super) fn check_text(context: Context, text: Symbol, span: Span, found: &mut Vec<Diagnostic>) {
    if context.program.symbols[text]
        .windows(2)
        .any(|it| it == b"::")
        && let name = context.program.symbols.show(text)
        && !context.dialect.address_book().named(&name).is_empty()
    {
        let message = format!("here {name} is text, and not its address or offset");
        let warning = Diagnostic::warning(crate::codes::TYPE_MISMATCH, span, message);
        found.push(
            warning.with_help("for the number, store it in a variable declared as `int` first"),
        );
    }
}

/// What the earlier lines of a script have left.
#[derive(Default)]
pub(super) struct Calls {
    /// The variable that the last assignment of an address went to, while that is sure to be there.
    address: Option<(Place, i32)>,
    /// A warning for each float result that still waits for its POP_FLOAT.
    floats: Vec<Diagnostic>,
}

impl Calls {
    #[inline]
    pub fn check(&mut self, context: Context, stmt: &Stmt, found: &mut Vec<Diagnostic>) {
        if matches!(stmt.kind, StmtKind::Label(_) | StmtKind::Function(_)) || is_loop(&stmt.kind) {
            self.address = None;
        }
        stmt.each_action(|action| {
            let command = command_of(action);
            if command.is_some_and(|it| context.dialect.is_extension(it)) {
                self.check_command(context, action, found);
            } else if let ActionKind::Call(call) = &action.kind {
                self.check_pointer_call(context, call, action.span, found);
            } else if !self.floats.is_empty()
                && role_of(action, context.dialect) == Some(Role::Wait)
            {
                found.append(&mut self.floats);
            }
            self.note_address(context, action);
        });
        if !matches!(stmt.kind, StmtKind::Do(_) | StmtKind::Note(_)) {
            self.address = None;
        }
    }

    pub fn finish(mut self, found: &mut Vec<Diagnostic>) {
        found.append(&mut self.floats);
    }

    #[inline]
    fn note_address(&mut self, context: Context, action: &Action) {
        if let Some((place, _)) = self.address {
            let mut is_kept = !matches!(action.kind, ActionKind::Call(_))
                && role_of(action, context.dialect).is_none();
            action.each_operand(|it| is_kept &= it.value != Value::Var(place));
            self.address = self.address.filter(|_| is_kept);
        }
        if let ActionKind::Assign(it) = &action.kind
            && let (AssignOp::Set, Value::Var(place)) = (it.op, it.target.value)
            && let Value::Int(number, _) = context.program.resolve(it.value.value)
            && number >= LOWEST_ADDRESS as i32
        {
            self.address = Some((place, number));
        }
    }

    fn callee<'p>(
        &self,
        context: Context<'p>,
        address: &Operand,
    ) -> Option<(Entry<'p>, Signature<'p>)> {
        let number = match self.address {
            Some((place, number)) if address.value == Value::Var(place) => number,
            _ => context.program.int_value(address.value, context.dialect)?,
        };
        function_at(context, number)
    }

    fn check_pointer_call(
        &self,
        context: Context,
        call: &Call,
        span: Span,
        found: &mut Vec<Diagnostic>,
    ) {
        if let Callee::Foreign {
            function,
            pointer: Some(pointer),
        } = &call.callee
            && let Some((entry, signature)) = self.callee(context, pointer)
            && let Some(fault) = declaration_fault(&context.program.foreigns[*function], signature)
        {
            found.push(warning(GAME_CALL, &entry, &fault, span));
        }
    }

    fn check_command(&mut self, context: Context, action: &Action, found: &mut Vec<Diagnostic>) {
        let role = command_of(action).and_then(|it| twin_role(it, context.dialect));
        if role == Some(Role::PopFloat) {
            self.floats.pop();
        }
        let Some(call) = CallCommand::of(action, context.program, context.dialect) else {
            return;
        };
        let Some((entry, signature)) = self.callee(context, call.address) else {
            return;
        };
        let types = call.pushed.iter().rev();
        let plan = CallPlan {
            has_this: call.this.is_some(),
            pushed: types.map(|it| sure_type(context, it.value)).collect(),
            popped: call.popped,
        };
        let fault = plan.fault(signature);
        found.extend(fault.map(|it| warning(GAME_CALL, &entry, &it, action.span)));
        if signature.result.is_float() {
            let fault = "returns a float, which nothing pops";
            let help =
                "call it without a result, and write POP_FLOAT with a variable on the next line";
            self.floats
                .push(warning(FLOAT_RESULT, &entry, fault, action.span).with_help(help));
        }
    }
}

fn function_at<'p>(context: Context<'p>, address: i32) -> Option<(Entry<'p>, Signature<'p>)> {
    let entry = context.dialect.address_book().function_at(address as u32)?;
    Some((entry, entry.signature?))
}

fn warning(code: &'static Code, entry: &Entry, fault: &str, span: Span) -> Diagnostic {
    Diagnostic::warning(code, span, format!("{} {fault}", entry.name))
        .with_help(format!("the game has `{entry}`"))
}

/// Both zeros have the same bits, and scripts keep anything in a numbered variable.
fn sure_type(context: Context, value: Value) -> Option<Type> {
    let is_sure = match context.program.resolve(value) {
        Value::Int(number, _) => (1..LARGEST_PLAIN_INTEGER).contains(&number.unsigned_abs()),
        Value::Float(number) => number != 0.0,
        Value::Var(place) => {
            let var = &context.program.vars[place.var];
            var.name.is_some() && var.typing.refinement != Refinement::Untyped
        }
        _ => true,
    };
    is_sure.then(|| type_of(value, context.program))
}
