//! Text variables as plain cells, whose address CLEO's commands are given.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use super::code::{Code, place_of};
use super::detours::{self, Detour, Lowering, uses_of};
use super::memory::{Memory, address_query};
use super::subscripts::address_in_array;
use super::texts::takes_address;
use super::{Fitter, Remark};
use crate::analysis::{Access, width_of};
use crate::*;

/// CLEO for III and VC does not know how long a buffer is. Its longest text is a path.
const SLACK_BYTES: u32 = 260;
/// Of STRING_FORMAT, after its buffer and its format.
const FIRST_ARGUMENT: usize = 2;

/// Without `has_buffers`, every use is reported.
pub(super) fn lower(
    program: &mut Program,
    fitter: &mut Fitter<'_>,
    vars: &[VarId],
    has_buffers: bool,
) {
    if vars.is_empty() {
        return;
    }
    let mut widths = FxHashMap::default();
    for &id in vars {
        let var = &mut program.vars[id];
        let width = width_of(var.typing.ty, fitter.games.from);
        widths.insert(id, width);
        var.typing = Type::Int.into();
        if has_buffers {
            var.length = Some(width.saturating_mul(var.length.unwrap_or(1)));
            // A pointer into the frame would lead to the callee's locals during a call.
            fitter.cells.buffers.insert(id, 0);
        }
    }
    let memory = fitter.memory.filter(|_| has_buffers);
    detours::apply(program, fitter, &Buffers { memory, widths });
}

struct Buffers {
    memory: Option<Memory>,
    /// The cells of one element of each variable.
    widths: FxHashMap<VarId, u32>,
}

const POINTER: Typing = Typing {
    ty: Type::Int,
    refinement: Refinement::TextPointer,
};

impl Buffers {
    fn buffer(&self, operand: &Operand, program: &Program) -> Option<Place> {
        place_of(operand, program).filter(|it| self.widths.contains_key(&it.var))
    }

    fn memory(&self, code: &Code<'_, '_>) -> Result<Memory, String> {
        let title = code.fitter.games.to.title();
        (self.memory).ok_or_else(|| {
            format!(
                "{title} has no text variables, and this one holds more than the script's own texts"
            )
        })
    }

    fn address(
        &self,
        code: &mut Code<'_, '_>,
        place: Place,
        into: Operand,
    ) -> Result<Block, String> {
        let (memory, width) = (self.memory(code)?, self.widths[&place.var]);
        Ok(address_in_array(code, memory, place, width, into))
    }

    /// Leaves room for a text that is longer than the variable.
    fn allow_overflow(&self, code: &mut Code<'_, '_>, place: Place) {
        let earlier = code.fitter.cells.buffers.insert(place.var, SLACK_BYTES);
        if earlier != Some(SLACK_BYTES) {
            let title = code.fitter.games.to.title();
            let message =
                format!("CLEO for {title} does not cut a text to the length of its variable");
            code.fitter
                .fitted
                .notes
                .push(Remark::new(code.span, message));
        }
    }

    fn copy(
        &self,
        code: &mut Code<'_, '_>,
        target: Place,
        mut text: Operand,
    ) -> Result<Block, String> {
        match code.program.resolve(text.value) {
            Value::Text(literal, _) => text.value = Value::Text(literal, TextForm::String),
            _ => self.allow_overflow(code, target),
        }
        let mut steps = self.read(code, &mut text)?;
        let buffer = code.holder("text_address", POINTER);
        steps.extend(self.address(code, target, buffer)?);
        steps.extend(self.format_into(code, buffer, text)?);
        Ok(steps)
    }

    /// Makes `operand` the address of a copy. CLEO for III and VC formats a text in place, and never
    /// gets to the end of an argument that it is writing over.
    fn read_copy(
        &self,
        code: &mut Code<'_, '_>,
        operand: &mut Operand,
        place: Place,
    ) -> Result<Block, String> {
        let cells = &mut code.fitter.cells;
        let copy = cells.new_local(code.program, code.scope, "text_copy", Type::Int.into());
        cells.buffers.insert(copy, SLACK_BYTES);
        code.program.vars[copy].length = Some(self.widths[&place.var]);
        let mut steps = self.read(code, operand)?;
        let text = std::mem::replace(operand, code.holder("copy_address", POINTER));
        let start = Place {
            var: copy,
            subscript: Subscript::Fixed(0),
        };
        steps.extend(address_in_array(
            code,
            self.memory(code)?,
            start,
            1,
            *operand,
        ));
        steps.extend(self.format_into(code, *operand, text)?);
        Ok(steps)
    }

    fn format_into(
        &self,
        code: &mut Code<'_, '_>,
        buffer: Operand,
        text: Operand,
    ) -> Result<Option<Stmt>, String> {
        let format = Value::Text(code.program.symbols.intern("%s"), TextForm::String);
        let args = vec![buffer, format.at(Span::NONE), text];
        Ok(self.memory(code)?.format.map(|it| code.command(it, args)))
    }

    /// Whether the operand at `index` is an argument of a STRING_FORMAT that writes over it.
    fn is_overwritten(
        &self,
        action: &Action,
        index: usize,
        program: &Program,
        dialect: &Dialect,
    ) -> bool {
        let is_format =
            command_of(action).is_some_and(|it| dialect.command(it).name == "STRING_FORMAT");
        let operands = action.operands();
        let var_at = |index: usize| self.buffer(operands.get(index)?, program).map(|it| it.var);
        let is_appended_to = || {
            let text = operands.get(1).map(|it| program.resolve(it.value));
            matches!(text, Some(Value::Text(text, _)) if program.symbols[text].starts_with(b"%s"))
        };
        is_format
            && index >= FIRST_ARGUMENT
            && var_at(0) == var_at(index)
            && !(index == FIRST_ARGUMENT && is_appended_to())
    }

    /// A call gives the address of a text, which is then copied.
    fn result(
        &self,
        code: &mut Code<'_, '_>,
        operand: &mut Operand,
        place: Place,
    ) -> Result<Block, String> {
        *operand = code.holder("returned_text", POINTER);
        self.copy(code, place, *operand)
    }
}

impl Lowering for Buffers {
    fn touches(&self, operand: &Operand, program: &Program) -> bool {
        self.buffer(operand, program).is_some()
    }

    fn action(
        &self,
        code: &mut Code<'_, '_>,
        action: &mut Action,
        is_tested: bool,
    ) -> Result<Detour, String> {
        let (dialect, original) = (code.fitter.games.to, action.clone());
        let mut detour = Detour::default();
        if let ActionKind::Assign(it) = &original.kind
            && let Some(target) = self.buffer(&it.target, code.program).filter(|_| !is_tested)
        {
            detour.before = self.copy(code, target, it.value)?;
            action.kind = ActionKind::Empty;
            return Ok(detour);
        }
        let uses = uses_of(&original, code.program, dialect);
        let mut operands = original.operands();
        for (index, operand) in operands.iter_mut().enumerate() {
            let Some(place) = self.buffer(operand, code.program) else {
                continue;
            };
            let is_written = uses.accesses[index] != Access::Read;
            if is_written && matches!(original.kind, ActionKind::Call(_)) {
                detour.after.extend(self.result(code, operand, place)?);
                detour.needs_success = uses.may_fail;
                continue;
            }
            self.memory(code)?;
            let is_result = is_written && role_of(&original, dialect).is_some();
            if is_result || !takes_address(&original, index, dialect) {
                let title = dialect.title();
                return Err(format!(
                    "{title} has no text variables, and this command takes no address of a text"
                ));
            } else if is_written {
                self.allow_overflow(code, place);
            }
            detour.before.extend(
                match self.is_overwritten(&original, index, code.program, dialect) {
                    true => self.read_copy(code, operand, place)?,
                    false => self.read(code, operand)?,
                },
            );
        }
        let mut changed = operands.iter().copied();
        action.each_operand_mut(|it| *it = changed.next().unwrap_or(*it));
        let is_answered = address_query(&original, dialect).is_some_and(|it| it[0] != operands[0]);
        match &mut action.kind {
            _ if is_answered => {
                action.kind =
                    ActionKind::assign(AssignOp::Set, Type::Int, operands[1], operands[0]);
            }
            ActionKind::Assign(it) if !detour.before.is_empty() => it.ty = Type::Int,
            _ => {}
        }
        Ok(detour)
    }

    fn read(&self, code: &mut Code<'_, '_>, operand: &mut Operand) -> Result<Block, String> {
        let Some(place) = self.buffer(operand, code.program) else {
            return Ok(Vec::new());
        };
        self.memory(code)?;
        *operand = code.holder("text_address", POINTER);
        self.address(code, place, *operand)
    }
}
